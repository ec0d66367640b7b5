#include "core/io/table/mergedcells.h"

#include "core/io/table/rowsource.h"

#include <QRegularExpression>

namespace sparwatch {

std::size_t columnOfReference(QStringView reference)
{
    std::size_t column = 0;
    for (const QChar letter : reference) {
        if (letter >= u'A' && letter <= u'Z' && column <= mostColumns) {
            column = 26 * column + letter.unicode() - u'A' + 1;
        }
    }
    return column;
}

// A search of the bytes takes a small share of the time that parsing them would.
MergedCells::MergedCells(QIODevice& sheet, qint64 mostBytes)
{
    constexpr qint64 chunkBytes = 256 * 1024;
    QByteArray xml;
    for (qint64 read = 0; sheet.isOpen() && read < mostBytes && m_ahead.size() <= mostRanges;
         read += chunkBytes) {
        const QByteArray chunk = sheet.read(chunkBytes);
        if (chunk.isEmpty()) {
            break;
        }
        xml += chunk;
        const qsizetype whole = xml.size() > 2 * chunkBytes ? xml.size() : xml.lastIndexOf('>') + 1;
        if (xml.contains("mergeCell")) {
            takeRangesIn(xml.left(whole));
        }
        xml.remove(0, whole);
    }
    std::ranges::stable_sort(m_ahead, std::greater{}, &Range::firstLine);
}

void MergedCells::takeRangesIn(const QByteArray& xml)
{
    static const QRegularExpression range(
        R"(<(?:[\w.-]+:)?mergeCell\s+ref\s*=\s*["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7}))");
    for (const QRegularExpressionMatch& match : range.globalMatch(QString::fromLatin1(xml))) {
        m_ahead.push_back({match.captured(2).toInt(), match.captured(4).toInt(),
                           columnOfReference(match.captured(1)) - 1,
                           std::min(columnOfReference(match.captured(3)), mostColumns) - 1});
    }
}

void MergedCells::add(int firstLine, int lastLine, std::size_t firstColumn, std::size_t lastColumn)
{
    m_ahead.push_back({firstLine, lastLine, firstColumn, std::min(lastColumn, mostColumns - 1)});
}

std::vector<std::size_t> MergedCells::fill(int line, std::vector<std::string>& cells)
{
    std::erase_if(m_open, [line](const Range& range) { return range.lastLine < line; });
    for (; !m_ahead.empty() && m_ahead.back().firstLine <= line; m_ahead.pop_back()) {
        Range& range = m_ahead.back();
        // Ranges may not overlap, so a row has no more of them than it has columns.
        if (range.firstLine == line && range.firstColumn < cells.size() && m_open.size() < mostColumns) {
            range.text = cells[range.firstColumn];
            m_open.push_back(range);
        }
    }
    std::vector<std::size_t> filled;
    std::size_t bytes = 0;
    for (const Range& range : m_open) {
        for (std::size_t column = range.firstColumn + (range.firstLine == line ? 1 : 0);
             column <= range.lastColumn && filled.size() < mostColumns && bytes < mostRowBytes; ++column) {
            cells.resize(std::max(cells.size(), column + 1));
            cells[column] = range.text;
            bytes += range.text.size();
            filled.push_back(column);
        }
    }
    return filled;
}

} // namespace sparwatch
