#include "core/io/table/mergedcells.h"
#include "core/io/table/workbookcells.h"
#include "core/io/table/xmlpart.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <limits>
#include <utility>

// The spreadsheets of OpenDocument (.ods), which keep all their sheets in one part.

namespace sparwatch {
namespace {

constexpr const char* contentPart = "content.xml";

// Of an attribute that is 1 where it is left out.
int countIn(XmlPart& part, const char* attribute)
{
    return std::max(part.attribute(attribute).toInt(), 1);
}

int linesAfter(int line, int count)
{
    return static_cast<int>(std::min<qint64>(qint64{line} + count, std::numeric_limits<int>::max()));
}

// Goes to the next sheet. The tables within one, such as a chart's, are passed over with it.
bool nextSheet(XmlPart& content)
{
    if (content.xml.isStartElement() && content.xml.name() == u"table") {
        content.skipElement();
    }
    while (content.nextTag(u"spreadsheet")) {
        if (content.xml.name() == u"table") {
            return true;
        }
        content.skipElement();
    }
    return false;
}

// Goes to where the sheets begin, and returns the styles that hide one.
QSet<QString> enterSpreadsheet(XmlPart& content)
{
    QSet<QString> hiding;
    QString style;
    while (content.nextTag() && content.xml.name() != u"spreadsheet") {
        if (content.xml.name() == u"style") {
            style = content.attribute("name").toString();
        } else if (content.xml.name() == u"table-properties" && content.attribute("display") == u"false") {
            hiding.insert(style);
        }
    }
    return hiding;
}

// A cell's paragraphs, without its comment and its drawings. It leaves the cell.
QString shownText(XmlPart& content)
{
    QString text;
    for (int depth = 0; depth >= 0 && content.nextToken();) {
        const QStringView name = content.xml.name();
        if (content.xml.isCharacters() && depth > 0) {
            content.appendText(text, content.xml.text());
        } else if (content.xml.isEndElement()) {
            --depth;
        } else if (content.xml.isStartElement() && depth == 0 && name != u"p" && name != u"h") {
            content.skipElement();
        } else if (content.xml.isStartElement()) {
            content.appendText(text, depth == 0 || name == u"line-break"
                                         ? u"\n"
                                         : (name == u"s" || name == u"tab" ? u" " : u""));
            ++depth;
        }
    }
    return text.trimmed();
}

// By what it shows, since its format may lie in any of several styles.
bool showsMinutesAndSeconds(const QString& shown, const QString& held)
{
    static const QRegularExpression twoParts(R"(^(\d+):(\d\d)$)");
    const QRegularExpressionMatch match = twoParts.match(shown);
    return match.hasMatch() &&
           held.section(u':', 1) == match.captured(1).rightJustified(2, u'0') + u':' + match.captured(2);
}

class OpenDocumentRows final : public RowSource {
public:
    OpenDocumentRows(const Package& package, qsizetype tab, MinuteTimes minuteTimes)
        : m_path(package.path), m_content(package, contentPart, mostSheetBytes),
          m_minuteTimes(std::move(minuteTimes))
    {
        enterSpreadsheet(m_content);
        for (qsizetype i = 0; i <= tab; ++i) {
            nextSheet(m_content);
        }
    }

    bool next(Row& row) override
    {
        if (m_repeatsLeft == 0 && !readRow()) {
            return false;
        }
        --m_repeatsLeft;
        m_line = linesAfter(m_line, 1);
        m_cells = m_written;
        row.repeated = m_merges.fill(m_line, m_cells);
        row.cells.assign(m_cells.begin(), m_cells.end());
        row.line = m_line;
        // Each sheet ends in a million empty rows.
        if (m_written.empty()) {
            m_line = linesAfter(m_line, std::exchange(m_repeatsLeft, 0));
        }
        return true;
    }

    [[nodiscard]] double shareRead() const override { return m_content.shareRead(); }
    void checkMinuteTimes() const override { m_minuteTimes.check(m_path); }

private:
    bool readRow()
    {
        while (!m_hasEnded && m_content.nextTag(u"table")) {
            if (m_content.xml.name() == u"table-row") {
                m_repeatsLeft = countIn(m_content, "number-rows-repeated");
                const qint64 start = m_content.xml.characterOffset();
                readCells();
                const qint64 bytes = m_content.xml.characterOffset() - start + std::ssize(m_written);
                m_content.expandBy(m_written.empty() ? 0 : bytes * (m_repeatsLeft - 1));
                return true;
            }
            if (m_content.xml.name() == u"shapes") {
                m_content.skipElement();
            }
        }
        m_hasEnded = true;
        return false;
    }

    void readCells()
    {
        m_written.clear();
        const int line = linesAfter(m_line, 1);
        std::size_t bytes = 0;
        for (std::size_t column = 0; m_content.nextTag(u"table-row");) {
            const auto repeats = static_cast<std::size_t>(countIn(m_content, "number-columns-repeated"));
            const int rows = countIn(m_content, "number-rows-spanned");
            const int columns = countIn(m_content, "number-columns-spanned");
            // What a merged range covers is not seen.
            const bool isSeen = m_content.xml.name() == u"table-cell";
            const std::string text = cellText(line).toStdString();
            if (isSeen && !text.empty()) {
                bytes += repeats * text.size();
                checkRowSize(column + repeats, bytes, m_path, line);
                m_written.resize(column);
                m_written.resize(column + repeats, text);
                if (rows > 1 || columns > 1) {
                    m_merges.add(line, linesAfter(line, rows - 1), column, column + columns - 1);
                }
            }
            column += repeats;
        }
    }

    // A number is read as it is held and not as it is rounded for show. It leaves the cell.
    QString cellText(int line)
    {
        const QString type = m_content.attribute("value-type").toString();
        const QString formula = m_content.attribute("formula").toString();
        const QByteArray holder =
            type == "date" || type == "time" || type == "string" ? type.toLatin1() + "-value" : "value";
        const QString held = m_content.attribute(holder.constData()).toString();
        QString shown = shownText(m_content);
        // A formula that was never worked out must not be taken for a blank.
        if (type.isEmpty() && shown.isEmpty() && !formula.isEmpty()) {
            return formula.mid(formula.indexOf(u'='));
        }
        // A formula that failed may hold 0.
        const bool isError = !formula.isEmpty() && (shown.startsWith("Err:") ||
                                                    (shown.startsWith(u'#') && !shown.startsWith("##")));
        if (held.isEmpty() || isError) {
            return shown;
        }
        return type == "string" ? held.trimmed() : valueText(type, held, shown, line);
    }

    QString valueText(const QString& type, const QString& held, const QString& shown, int line)
    {
        static const QRegularExpression clock(R"(^\d+:\d\d$)");
        const QDate dayZero(1899, 12, 30);
        if (type == "time") {
            const QString text = isoCellText(held, Shown::Duration, dayZero);
            return showsMinutesAndSeconds(shown, text) ? m_minuteTimes.take(text, line) : text;
        }
        if (type == "date") {
            // A bare time may be kept as one on the first days.
            return isoCellText(held, held < "1900-02" ? Shown::Duration : Shown::Date, dayZero);
        }
        const bool hasColonPutIn =
            shown.contains(clock) && QString(shown).remove(u':').toDouble() == held.toDouble();
        return numberCellText(held, hasColonPutIn ? Shown::HoursAndMinutes : Shown::Number, dayZero);
    }

    QString m_path;
    XmlPart m_content;
    MergedCells m_merges;
    MinuteTimes m_minuteTimes;
    // As the file has the row, and with its merged cells filled.
    std::vector<std::string> m_written;
    std::vector<std::string> m_cells;
    int m_repeatsLeft = 0;
    int m_line = 0;
    bool m_hasEnded = false;
};

class OpenDocument final : public Workbook {
public:
    explicit OpenDocument(Package package) : m_package(std::move(package))
    {
        XmlPart content(m_package, contentPart, mostSheetBytes);
        const QSet<QString> hiding = enterSpreadsheet(content);
        while (nextSheet(content)) {
            m_tabs.append({content.attribute("name").toString(),
                           hiding.contains(content.attribute("style-name").toString())});
        }
        // A wrong checksum shows only at the end.
        while (content.nextTag()) {
        }
    }

    [[nodiscard]] QList<Tab> tabs() const override { return m_tabs; }
    [[nodiscard]] std::unique_ptr<RowSource> rowsOf(qsizetype tab, MinuteTimes minuteTimes) const override
    {
        return std::make_unique<OpenDocumentRows>(m_package, tab, std::move(minuteTimes));
    }

private:
    Package m_package;
    QList<Tab> m_tabs;
};

} // namespace

std::unique_ptr<Workbook> openOpenDocument(Package package)
{
    return std::make_unique<OpenDocument>(std::move(package));
}

} // namespace sparwatch
