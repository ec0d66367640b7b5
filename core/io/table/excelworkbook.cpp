#include "core/io/files/files.h"
#include "core/io/table/mergedcells.h"
#include "core/io/table/workbookcells.h"
#include "core/io/table/xmlpart.h"

#include <QDir>
#include <QHash>

#include <algorithm>
#include <limits>

namespace sparwatch {
namespace {

constexpr qint64 mostOtherPartBytes = 128LL * 1024 * 1024;

struct CellContents {
    QString text;
    std::optional<QString> formula;
};

// Of a string or a cell, without its phonetic hints.
CellContents contentsOf(XmlPart& part, QStringView element)
{
    CellContents contents;
    while (part.nextTag(element)) {
        if (part.xml.name() == u"rPh") {
            part.skipElement();
        } else if (part.xml.name() == u"t" || part.xml.name() == u"v") {
            part.appendText(contents.text, unescapedCellText(part.elementText()));
        } else if (part.xml.name() == u"f") {
            contents.formula = part.elementText();
        }
    }
    return contents;
}

// The parts that one part refers to (ECMA-376, part 2). Their names are only a habit of most writers.
class Relationships {
public:
    // An empty name stands for the package itself.
    Relationships(const Package& package, const QString& source)
    {
        const QString folder = source.left(source.lastIndexOf(u'/') + 1);
        const QString name = folder + "_rels/" + source.mid(folder.size()) + ".rels";
        for (XmlPart links(package, name, mostOtherPartBytes); links.nextTag();) {
            const QString target = links.attribute("Target").toString().replace(u'\\', u'/');
            const QString kind = links.attribute("Type").toString().section(u'/', -1);
            const QString part = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
            m_byId.insert(links.attribute("Id").toString(), {kind, part});
            m_byKind.insert(kind, part);
        }
    }

    [[nodiscard]] QString partOfKind(const QString& kind, const QString& usual) const
    {
        return m_byKind.value(kind, usual);
    }
    [[nodiscard]] QString partOf(const QString& id) const { return m_byId.value(id).part; }
    [[nodiscard]] bool holdsCells(const QString& id) const
    {
        return !QStringList{"chartsheet", "dialogsheet", "xlMacrosheet"}.contains(m_byId.value(id).kind);
    }

private:
    struct Link {
        QString kind;
        QString part;
    };

    QHash<QString, Link> m_byId;
    QHash<QString, QString> m_byKind;
};

// What all the sheets of a workbook share.
struct SharedParts {
    Package package;
    QDate dayZero{1899, 12, 30};
    QStringList strings;
    QList<Shown> styles;
};

MergedCells mergesIn(const Package& package, const QString& part)
{
    ZipPart file(package.zip, part);
    MergedCells merges(file, mostSheetBytes);
    if (!file.isOpen() || file.isDamaged()) {
        failAsNoWorkbook(package.path);
    }
    if (merges.rangesAhead() > MergedCells::mostRanges) {
        failInFile(package.path, Message::tr("A sheet has more merged ranges than the limit of %1.")
                                     .arg(static_cast<double>(MergedCells::mostRanges)));
    }
    return merges;
}

class ExcelRows final : public RowSource {
public:
    ExcelRows(const SharedParts& shared, const QString& part, MinuteTimes minuteTimes)
        : m_shared(&shared), m_sheet(shared.package, part, mostSheetBytes),
          m_merges(mergesIn(shared.package, part)), m_minuteTimes(std::move(minuteTimes))
    {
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
    void checkMinuteTimes() const override { m_minuteTimes.check(m_shared->package.path); }

private:
    void readCells()
    {
        m_cells.clear();
        std::size_t bytes = 0;
        while (m_sheet.nextTag(u"row")) {
            if (m_sheet.xml.name() != u"c") {
                continue;
            }
            const std::size_t column =
                std::max(columnOfReference(m_sheet.attribute("r")), m_cells.size() + 1);
            const QString type = m_sheet.attribute("t").toString();
            const Shown shown = m_shared->styles.value(m_sheet.attribute("s").toInt(), Shown::Number);
            const QString text = cellText(type, shown, contentsOf(m_sheet, u"c")).trimmed();
            bytes += text.size();
            checkRowSize(column, bytes, m_shared->package.path, m_line);
            m_cells.resize(column);
            m_cells.back() = text.toStdString();
        }
    }

    // A formula that was never worked out is given as it stands, so that it is not taken for a blank.
    QString cellText(const QString& type, Shown shown, const CellContents& contents)
    {
        const QString& stored = contents.text;
        if (stored.isEmpty()) {
            return contents.formula && type != "str" ? u'=' + *contents.formula : QString();
        }
        if (type == "s") {
            bool isNumber = false;
            const qsizetype index = stored.toUInt(&isNumber);
            if (!isNumber || index >= m_shared->strings.size()) {
                failAsNoWorkbook(m_shared->package.path);
            }
            m_sheet.expandBy(m_shared->strings[index].size());
            return m_shared->strings[index];
        }
        if (!type.isEmpty() && type != "n" && type != "d") {
            return stored;
        }
        const QString text = type == "d" ? isoCellText(stored, shown, m_shared->dayZero)
                                         : numberCellText(stored, shown, m_shared->dayZero);
        return shown == Shown::MinutesAndSeconds ? m_minuteTimes.take(text, m_line) : text;
    }

    const SharedParts* m_shared;
    XmlPart m_sheet;
    MergedCells m_merges;
    MinuteTimes m_minuteTimes;
    std::vector<std::string> m_cells;
    int m_line = 0;
};

class ExcelWorkbook final : public Workbook {
public:
    explicit ExcelWorkbook(Package package) : m_shared{std::move(package)}
    {
        const QString book =
            Relationships(m_shared.package, {}).partOfKind("officeDocument", "xl/workbook.xml");
        const Relationships links(m_shared.package, book);
        readTabs(book, links);
        readStrings(links.partOfKind("sharedStrings", "xl/sharedStrings.xml"));
        readStyles(links.partOfKind("styles", "xl/styles.xml"));
    }

    [[nodiscard]] QList<Tab> tabs() const override { return m_tabs; }
    [[nodiscard]] std::unique_ptr<RowSource> rowsOf(qsizetype tab, MinuteTimes minuteTimes) const override
    {
        return std::make_unique<ExcelRows>(m_shared, m_parts[tab], std::move(minuteTimes));
    }

private:
    void readTabs(const QString& part, const Relationships& links)
    {
        for (XmlPart book(m_shared.package, part, mostOtherPartBytes); book.nextTag();) {
            if (book.xml.name() == u"workbookPr" &&
                QStringList{"1", "true"}.contains(book.attribute("date1904"))) {
                m_shared.dayZero = QDate(1904, 1, 1);
            } else if (const QString id = book.attribute("id").toString();
                       book.xml.name() == u"sheet" && links.holdsCells(id)) {
                m_tabs.append({unescapedCellText(book.attribute("name").toString()),
                               book.attribute("state").contains(u"idden")});
                m_parts.append(links.partOf(id));
            }
        }
    }

    void readStrings(const QString& part)
    {
        for (XmlPart strings(m_shared.package, part, mostOtherPartBytes); strings.nextTag();) {
            if (strings.xml.name() == u"si") {
                m_shared.strings.append(contentsOf(strings, u"si").text);
                // Even an empty one takes memory.
                strings.expandBy(m_shared.strings.back().isEmpty() ? sizeof(QString) : 0);
            }
        }
    }

    void readStyles(const QString& part)
    {
        QHash<int, QString> codes;
        for (XmlPart styles(m_shared.package, part, mostOtherPartBytes); styles.nextTag();) {
            if (styles.xml.name() == u"numFmt") {
                const int format = styles.attribute("numFmtId").toInt();
                codes[format] = styles.attribute("formatCode").toString();
            } else if (styles.xml.name() == u"cellXfs") {
                while (styles.nextTag(u"cellXfs")) {
                    if (styles.xml.name() == u"xf") {
                        const int format = styles.attribute("numFmtId").toInt();
                        m_shared.styles.append(shownBy(format, codes.value(format)));
                    }
                }
            }
        }
    }

    SharedParts m_shared;
    QList<Tab> m_tabs;
    QStringList m_parts;
};

} // namespace

std::unique_ptr<Workbook> openExcelWorkbook(Package package)
{
    return std::make_unique<ExcelWorkbook>(std::move(package));
}

} // namespace sparwatch
