#include "core/io/files/files.h"
#include "core/io/table/mergedcells.h"
#include "core/io/table/rowsource.h"
#include "core/io/table/workbookcells.h"
#include "core/io/table/zippart.h"

#include <QHash>
#include <QXmlStreamReader>

namespace sparwatch {
namespace {

constexpr qint64 mostSheetBytes = 1024LL * 1024 * 1024;
constexpr qint64 mostOtherPartBytes = 128LL * 1024 * 1024;

struct Workbook {
    QString path;
    QByteArray zip;
};

[[noreturn]] void failAsForeign(const Workbook& workbook)
{
    failInFile(workbook.path, Message::tr("This is not an .xlsx workbook, or it is damaged."));
}

// One XML file inside the workbook's zip.
class Part {
public:
    Part(const Workbook& workbook, const QString& name, qint64 mostBytes)
        : m_path(workbook.path), m_file(workbook.zip, name), m_mostBytes(mostBytes)
    {
        if (exists()) {
            checkSize(m_file.unpackedBytes());
            xml.setDevice(&m_file);
        }
    }

    [[nodiscard]] bool exists() const { return m_file.isOpen(); }
    [[nodiscard]] double shareRead() const
    {
        return static_cast<double>(xml.characterOffset()) /
               static_cast<double>(std::max<qint64>(m_file.unpackedBytes(), 1));
    }
    // With any prefix.
    [[nodiscard]] QStringView attribute(const char* name)
    {
        m_attributes = xml.attributes();
        const auto found = std::ranges::find_if(m_attributes, [&](const QXmlStreamAttribute& attribute) {
            return attribute.name() == QLatin1String(name);
        });
        return found != m_attributes.end() ? found->value() : QStringView();
    }

    // Goes to the next start tag of any name; false at the end of the part, or of the element `within`.
    bool nextTag(QStringView within = {})
    {
        while (exists() && !xml.atEnd()) {
            const QXmlStreamReader::TokenType token = xml.readNext();
            // The size that a zip declares can be wrong.
            checkSize(xml.characterOffset());
            if (m_file.isDamaged() || token == QXmlStreamReader::DTD) {
                failAsForeign({m_path});
            }
            if (xml.hasError()) {
                failInFile(m_path,
                           Message::tr("The workbook is damaged: %1").arg(xml.errorString().toStdString()));
            }
            if (token == QXmlStreamReader::StartElement ||
                (token == QXmlStreamReader::EndElement && xml.name() == within)) {
                return token == QXmlStreamReader::StartElement;
            }
        }
        return false;
    }

    struct Contents {
        QString text;
        std::optional<QString> formula;
    };

    // Of a string or a cell, without its phonetic hints.
    Contents contentsOf(QStringView element)
    {
        Contents contents;
        while (nextTag(element)) {
            if (xml.name() == u"rPh") {
                xml.skipCurrentElement();
            } else if (xml.name() == u"t" || xml.name() == u"v") {
                contents.text += xml.readElementText(QXmlStreamReader::SkipChildElements);
            } else if (xml.name() == u"f") {
                contents.formula = xml.readElementText(QXmlStreamReader::SkipChildElements);
            }
        }
        return contents;
    }

    QXmlStreamReader xml;

private:
    void checkSize(qint64 bytes) const
    {
        if (bytes > m_mostBytes) {
            failInFile(m_path, Message::tr("Unpacked, the workbook is larger than the limit of %1 MB.")
                                   .arg(static_cast<double>(m_mostBytes >> 20)));
        }
    }

    QString m_path;
    ZipPart m_file;
    qint64 m_mostBytes;
    QXmlStreamAttributes m_attributes;
};

MergedCells mergesIn(const Workbook& workbook, const QString& part)
{
    ZipPart file(workbook.zip, part);
    MergedCells merges(file, mostSheetBytes);
    if (!file.isOpen() || file.isDamaged()) {
        failAsForeign(workbook);
    }
    return merges;
}

class WorkbookRows final : public RowSource {
public:
    WorkbookRows(const QString& path, const QString& sheet)
        : m_workbook{path, readWholeFile(path, mostSheetBytes)}, m_part(sheetPart(sheet)),
          m_sheet(m_workbook, m_part, mostSheetBytes), m_merges(mergesIn(m_workbook, m_part))
    {
        for (Part strings(m_workbook, "xl/sharedStrings.xml", mostOtherPartBytes); strings.nextTag();) {
            if (strings.xml.name() == u"si") {
                m_strings.append(strings.contentsOf(u"si").text);
            }
        }
        readStyles();
    }

    bool next(Row& row) override
    {
        while (m_sheet.nextTag()) {
            if (m_sheet.xml.name() == u"row") {
                m_line = std::max(m_sheet.attribute("r").toInt(),
                                  std::min(m_line, std::numeric_limits<int>::max() - 1) + 1);
                readCells();
                row.repeated = m_merges.fill(m_line, m_cells);
                row.cells.assign(m_cells.begin(), m_cells.end());
                row.line = m_line;
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] double shareRead() const override { return m_sheet.shareRead(); }
    [[nodiscard]] QStringList otherSheets() const override { return m_otherSheets; }

private:
    QString sheetPart(const QString& wanted)
    {
        QStringList names;
        QString link;
        for (Part book(m_workbook, "xl/workbook.xml", mostOtherPartBytes); book.nextTag();) {
            if (book.xml.name() == u"workbookPr" &&
                QStringList{"1", "true"}.contains(book.attribute("date1904"))) {
                m_dayZero = QDate(1904, 1, 1);
            } else if (book.xml.name() == u"sheet") {
                names.append(book.attribute("name").toString());
                const bool fits = wanted.isEmpty() ? !book.attribute("state").contains(u"idden")
                                                   : names.back().compare(wanted, Qt::CaseInsensitive) == 0;
                if (fits && !link.isEmpty()) {
                    m_otherSheets.append(names.back());
                }
                link = link.isEmpty() && fits ? book.attribute("id").toString() : link;
            }
        }
        if (link.isEmpty() && !wanted.isEmpty() && !names.isEmpty()) {
            failInFile(m_workbook.path, Message::tr("There is no sheet “%1”. The sheets are: %2.")
                                            .arg(wanted.toStdString())
                                            .arg(names.join(", ").toStdString()));
        }
        for (Part links(m_workbook, "xl/_rels/workbook.xml.rels", mostOtherPartBytes); links.nextTag();) {
            if (!link.isEmpty() && links.attribute("Id") == link) {
                const QString target = links.attribute("Target").toString();
                return target.startsWith(u'/') ? target.mid(1) : "xl/" + target;
            }
        }
        failAsForeign(m_workbook);
    }

    void readStyles()
    {
        QHash<int, QString> codes;
        for (Part styles(m_workbook, "xl/styles.xml", mostOtherPartBytes); styles.nextTag();) {
            if (styles.xml.name() == u"numFmt") {
                const int format = styles.attribute("numFmtId").toInt();
                codes[format] = styles.attribute("formatCode").toString();
            } else if (styles.xml.name() == u"cellXfs") {
                while (styles.nextTag(u"cellXfs")) {
                    if (styles.xml.name() == u"xf") {
                        const int format = styles.attribute("numFmtId").toInt();
                        m_styles.append(shownBy(format, codes.value(format)));
                    }
                }
            }
        }
    }

    void readCells()
    {
        m_cells.clear();
        std::size_t bytes = 0;
        while (m_sheet.nextTag(u"row")) {
            if (m_sheet.xml.name() != u"c") {
                continue;
            }
            const std::size_t column = columnOfReference(m_sheet.attribute("r"));
            const QString type = m_sheet.attribute("t").toString();
            const Shown shown = m_styles.value(m_sheet.attribute("s").toInt(), Shown::Number);
            const QString text = cellText(type, shown, m_sheet.contentsOf(u"c")).trimmed();
            bytes += text.size();
            if (column > mostColumns || m_cells.size() >= mostColumns || bytes > mostRowBytes) {
                failInFile(m_workbook.path,
                           Message::tr("A row is beyond the limit of %1 columns or 1 MB.")
                               .arg(static_cast<double>(mostColumns)),
                           m_line);
            }
            m_cells.resize(std::max(column, m_cells.size() + 1));
            m_cells.back() = text.toStdString();
        }
    }

    // A formula that was never worked out is given as it stands, so that it is not taken for a blank.
    [[nodiscard]] QString cellText(const QString& type, Shown shown, const Part::Contents& contents) const
    {
        const QString& stored = contents.text;
        if (stored.isEmpty()) {
            return contents.formula && type != "str" ? u'=' + *contents.formula : QString();
        }
        if (type == "s") {
            bool isNumber = false;
            const qsizetype index = stored.toUInt(&isNumber);
            if (!isNumber || index >= m_strings.size()) {
                failAsForeign(m_workbook);
            }
            return m_strings[index];
        }
        if (type == "d") {
            return isoCellText(stored, shown, m_dayZero);
        }
        return type.isEmpty() || type == "n" ? numberCellText(stored, shown, m_dayZero) : stored;
    }

    Workbook m_workbook;
    QDate m_dayZero{1899, 12, 30};
    QStringList m_otherSheets;
    QString m_part;
    Part m_sheet;
    MergedCells m_merges;
    QStringList m_strings;
    QList<Shown> m_styles;
    std::vector<std::string> m_cells;
    int m_line = 0;
};

} // namespace

std::unique_ptr<RowSource> openWorkbookRows(const QString& path, const QString& sheet)
{
    return std::make_unique<WorkbookRows>(path, sheet);
}

} // namespace sparwatch
