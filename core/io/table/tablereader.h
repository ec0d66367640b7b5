#pragma once

#include "core/base/progress.h"
#include "core/io/table/headings.h"
#include "core/io/table/numbercells.h"
#include "core/io/table/rowsource.h"

namespace sparwatch {

// What a user can say to settle a file that could be read two ways.
struct TableOptions {
    enum class DateOrder { Unknown, DayFirst, MonthFirst };

    // '.' or ','; 0 to tell from the file.
    char decimalMark = 0;
    DateOrder dateOrder = DateOrder::Unknown;
    QString sheet;
};

// The one reader under every import: CSV, TSV, text columns, .xlsx or the clipboard. First say where the
// table starts, then stream its rows. Every problem that it raises names the file and the line.
class TableReader {
public:
    TableReader(TableInput input, TableOptions options, Progress* progress = nullptr);

    // Starts below the first row that passes as headings. A row of units below it joins them.
    bool startAtHeadings(const std::function<bool(const Headings&)>& fits);
    // Starts at the first row that is mostly numbers, with any headings that stand above it.
    void startAtNumbers();

    [[nodiscard]] const Headings& headings() const { return m_headings; }
    // The first rows of the file, for titles and previews.
    [[nodiscard]] QStringList openingRow(std::size_t index) const;
    [[nodiscard]] std::size_t openingRowCount() const { return m_opening.size(); }
    // The columns that hold a number in the first row of data.
    [[nodiscard]] std::vector<std::size_t> numericColumns() const;
    // Raises a problem when the column has no unit of this kind.
    [[nodiscard]] double unitOf(std::size_t column, Dimension dimension) const;

    // Passes over empty rows, comments, repeated headings, and a last row that was cut short.
    bool next();
    [[nodiscard]] int line() const { return m_row.line; }
    [[nodiscard]] std::string_view cell(std::size_t column) const
    {
        return column < m_row.cells.size() ? m_row.cells[column] : std::string_view();
    }
    [[nodiscard]] QString text(std::size_t column) const;
    // Empty for a blank cell; anything else that is no number raises a problem.
    [[nodiscard]] std::optional<double> number(std::size_t column) const;
    [[nodiscard]] double requiredNumber(std::size_t column) const;
    // Raises a problem when the row's cells cannot be matched to the columns.
    void checkAligned() const;
    // The line of a last row that was cut short, or 0.
    [[nodiscard]] int cutLine() const { return m_cutLine; }
    // For a table of which every row matters.
    void refuseCutRow() const;

    [[nodiscard]] const TableOptions& options() const { return m_options; }
    [[nodiscard]] char delimiter() const { return m_source->delimiter(); }
    [[nodiscard]] const QString& path() const { return m_input.path; }
    [[noreturn]] void failHere(const Message& cause,
                               Problem::Question question = Problem::Question::None) const;

private:
    using StoredRow = std::vector<std::string>;

    [[nodiscard]] std::unique_ptr<RowSource> open() const;
    [[nodiscard]] bool isMostlyNumbers(const StoredRow& row) const;
    static bool isUnitRow(const StoredRow& row);
    [[nodiscard]] Headings headingsIn(std::size_t row) const;
    [[nodiscard]] std::string nameOf(std::size_t column) const;
    void startBelow(std::size_t headingRow);
    void startAt(std::size_t row);

    TableInput m_input;
    TableOptions m_options;
    Progress* m_progress;
    std::unique_ptr<RowSource> m_source;
    NumberCells m_numbers;
    // The first rows that are not empty.
    std::vector<StoredRow> m_opening;
    Headings m_headings;
    StoredRow m_headingCells;
    std::size_t m_firstData = 0;
    std::size_t m_width = 0;
    std::size_t m_previousWidth = 0;
    Row m_row;
    int m_cutLine = 0;
};

} // namespace sparwatch
