#include "core/io/logbook/sheet.h"

#include "core/base/names.h"
#include "core/io/files/files.h"
#include "core/io/logbook/celllabels.h"
#include "core/record/meter.h"

namespace sparwatch {

Sheet::Sheet(TableReader& table) : m_table(&table), m_width(table.width())
{
    constexpr std::size_t mostRows = 500000;
    constexpr std::size_t mostCells = 200 * mostRows;
    // A workbook's shared strings, merged cells and ditto marks let a small file stand for a great deal.
    constexpr std::size_t mostMegabytes = 64;
    table.keepComments();
    while (table.next()) {
        if (m_rows.size() == mostRows || m_ends.size() > mostCells) {
            table.failHere(Message::tr("The table has more than the limit of %1 rows.")
                               .arg(static_cast<double>(m_rows.size())));
        }
        const std::vector<std::string_view>& cells = table.row().cells;
        if (cells.front().starts_with('#') && std::ranges::count(cells, "") + 1 == std::ssize(cells)) {
            continue;
        }
        keep(table.row());
        if (m_text.size() > mostMegabytes << 20) {
            table.failHere(Message::tr("The table has more text than the limit of %1 MB.")
                               .arg(static_cast<double>(mostMegabytes)));
        }
        if (const Result<> aligned = attempt([&] { table.checkAligned(); }); !aligned) {
            giveFault(m_rows.size() - 1, aligned.problem().cause);
        }
    }
}

void Sheet::keep(const Row& row)
{
    m_rows.push_back({row.line, m_text.size()});
    m_repeated.resize(m_ends.size() + m_width);
    for (const std::size_t column : row.repeated) {
        if (column < m_width) {
            m_repeated[m_ends.size() + column] = true;
        }
    }
    for (std::size_t column = 0; column < m_width; ++column) {
        const std::string_view written = column < row.cells.size() ? row.cells[column] : std::string_view();
        if (meansAsAbove(written)) {
            m_dittos.insert(m_ends.size());
            m_text += cellAbove(m_rows.size() - 1, column);
        } else {
            m_text += written;
        }
        m_ends.push_back(static_cast<std::uint32_t>(m_text.size() - m_rows.back().start));
    }
}

// A ditto mark reaches over blanks and rows of totals, for about a page.
std::string Sheet::cellAbove(std::size_t row, std::size_t column) const
{
    constexpr std::size_t reach = 100;
    const auto isLabelledTotal = [this](std::size_t above) {
        for (std::size_t other = 0; other < m_width; ++other) {
            if (totalLabelIn(cell(above, other)) > TotalLabel::Mention) {
                return true;
            }
        }
        return false;
    };
    for (std::size_t above = row; above > 0 && row - above < reach;) {
        --above;
        if (!cell(above, column).empty() && (wasDitto(above, column) || !isLabelledTotal(above))) {
            return std::string(cell(above, column));
        }
    }
    return {};
}

std::string Sheet::quoted(std::size_t row, std::size_t column) const
{
    constexpr qsizetype longest = 60;
    return text(row, column).left(longest).toStdString();
}

std::string_view Sheet::cell(std::size_t row, std::size_t column) const
{
    const std::size_t index = row * m_width + column;
    const std::size_t from = column == 0 ? 0 : m_ends[index - 1];
    return std::string_view(m_text).substr(m_rows[row].start + from, m_ends[index] - from);
}

std::string_view Sheet::amount(std::size_t row, std::size_t column) const
{
    const std::string_view written = cell(row, column);
    return m_repeated[row * m_width + column] || isBlankCell(written) ? std::string_view() : written;
}

double Sheet::shareOf(std::size_t column, const std::function<bool(std::string_view)>& fits) const
{
    constexpr double enough = 200;
    double seen = 0;
    double fitting = 0;
    for (std::size_t row = 0; row < rowCount() && seen < enough; ++row) {
        if (const std::string_view written = cell(row, column); !isBlankCell(written)) {
            ++seen;
            fitting += fits(written) ? 1 : 0;
        }
    }
    return fitting / std::max(seen, 1.0);
}

bool Sheet::holdsNumbers(std::size_t column) const
{
    return mostly(column, [this](std::string_view cell) { return m_table->numbers().isNumber(cell); });
}

bool Sheet::isBlank(std::size_t column) const
{
    return shareOf(column, [](std::string_view /*cell*/) { return true; }) == 0;
}

Message Sheet::examples(const std::string& name, std::size_t column) const
{
    constexpr qsizetype mostShown = 3;
    constexpr qsizetype longest = 20;
    QStringList shown;
    for (std::size_t row = 0; row < rowCount() && shown.size() < mostShown; ++row) {
        if (!amount(row, column).empty()) {
            shown.append(text(row, column).left(longest));
        }
    }
    return Message::tr("“%1” holds %2").arg(name).arg(shown.join("; ").toStdString());
}

RowValues Sheet::numbers(const Columns& columns)
{
    RowValues sums(rowCount());
    for (const std::size_t column : columns) {
        for (std::size_t row = 0; row < rowCount(); ++row) {
            const Result<std::optional<double>> number =
                attempt([&] { return m_table->numberIn(amount(row, column), column, line(row)); });
            if (number && *number) {
                sums[row] = sums[row].value_or(0) + **number;
            } else if (!number && number.problem().answers.empty()) {
                giveFault(row, number.problem().cause);
            } else if (!number) {
                throw Failure(number.problem());
            }
        }
    }
    return sums;
}

std::optional<Message> Sheet::fault(std::size_t row) const
{
    const auto found = m_faults.find(row);
    return found != m_faults.end() ? std::optional(found->second) : std::nullopt;
}

void checkNoLinesAreJoined(const Sheet& sheet)
{
    const char delimiter = sheet.table().delimiter();
    for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
        for (std::size_t column = 0; column < sheet.table().width(); ++column) {
            const std::string_view cell = sheet.cell(row, column);
            if ((cell.starts_with(delimiter) || cell.ends_with(delimiter)) &&
                cell.find_first_of("\r\n") != std::string_view::npos &&
                std::ranges::count(cell, delimiter) + 1 >= std::ssize(sheet.table().headings().all)) {
                failInFile(sheet.table().path(),
                           Message::tr("A quotation mark joins this line to the next. If it is a ditto mark, "
                                       "write “ditto” in its place."),
                           sheet.line(row));
            }
        }
    }
}

std::string listOfLines(const std::vector<int>& lines)
{
    constexpr std::size_t mostListed = 10;
    return listOfNames(std::span(lines).first(std::min(lines.size(), mostListed)),
                       [](int line) { return std::to_string(line); }) +
           (lines.size() > mostListed ? ", …" : "");
}

void noteLines(RoleFinder& finder, const Message& note, const std::vector<int>& lines)
{
    if (!lines.empty()) {
        finder.note(note.arg(listOfLines(lines)));
    }
}

bool accumulates(const RowValues& column, const RowValues& values, const Neighbours& before, double tolerance)
{
    int steps = 0;
    int fitting = 0;
    int larger = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
        if (!before[row] || !column[row] || !column[*before[row]]) {
            continue;
        }
        const double step = *column[row] - *column[*before[row]];
        const std::size_t later = step >= 0 ? row : *before[row];
        ++steps;
        fitting += values[later] && std::abs(std::abs(step) - *values[later]) <= tolerance ? 1 : 0;
        larger += *column[later] > values[later].value_or(0) + tolerance ? 1 : 0;
    }
    return steps > 0 && std::min(fitting, larger) >= shareOfARule * steps;
}

std::size_t steadySteps(const RowValues& column, const Neighbours& before)
{
    std::size_t steps = 0;
    std::size_t rises = 0;
    std::size_t falls = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
        if (before[row] && column[row] && column[*before[row]]) {
            ++steps;
            const double above = *column[*before[row]];
            const double own = *column[row];
            // A meter that rolls over has still gone on.
            rises += hoursRun(above, own) > 0.0 ? 1 : 0;
            falls += hoursRun(own, above) > 0.0 ? 1 : 0;
        }
    }
    return rises == steps || falls == steps ? steps : 0;
}

} // namespace sparwatch
