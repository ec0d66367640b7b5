#pragma once

#include <QIODevice>

#include <string>
#include <vector>

namespace sparwatch {

// From 1, for a reference such as "AB12"; 0 where it has no letters.
std::size_t columnOfReference(QStringView reference);

// Gives each cell of a merged range the text of its first, as a sheet's rows go by.
class MergedCells {
public:
    static constexpr std::size_t mostRanges = 2000000;

    MergedCells() = default;
    // Of an .xlsx sheet. The ranges stand after the rows in its XML, so they take a pass of their own. It
    // stops once there are more than `mostRanges`.
    MergedCells(QIODevice& sheet, qint64 mostBytes);

    [[nodiscard]] std::size_t rangesAhead() const { return m_ahead.size(); }
    // A range that starts in the row that is to be filled next.
    void add(int firstLine, int lastLine, std::size_t firstColumn, std::size_t lastColumn);
    // Returns the columns that were filled.
    std::vector<std::size_t> fill(int line, std::vector<std::string>& cells);

private:
    struct Range {
        int firstLine = 0;
        int lastLine = 0;
        std::size_t firstColumn = 0;
        std::size_t lastColumn = 0;
        std::string text;
    };

    void takeRangesIn(const QByteArray& xml);

    // The last starts first.
    std::vector<Range> m_ahead;
    std::vector<Range> m_open;
};

} // namespace sparwatch
