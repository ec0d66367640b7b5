#pragma once

#include "core/io/table/tablereader.h"

#include <QDate>

namespace sparwatch {

// A date as it was written. 03/04/2026 has two readings, which only the rest of its column can choose
// between.
struct WrittenDate {
    QDate dayFirst;
    QDate monthFirst;
    // Of a time of day that follows the date.
    std::optional<int> seconds;

    // Takes ISO dates, numbers in either order, month names in English, Spanish and Portuguese, and a
    // spreadsheet's day count. Neither reading is valid for anything else.
    static WrittenDate from(const QString& text);

    [[nodiscard]] bool isValid() const { return dayFirst.isValid() || monthFirst.isValid(); }
    [[nodiscard]] bool isAmbiguous() const
    {
        return dayFirst.isValid() && monthFirst.isValid() && dayFirst != monthFirst;
    }
    [[nodiscard]] QDate in(TableOptions::DateOrder order) const
    {
        return order == TableOptions::DateOrder::MonthFirst ? monthFirst : dayFirst;
    }
};

// Settles the order of day and month from a whole column.
class DateOrderFinder {
public:
    void add(const WrittenDate& date, const TableReader& table, std::size_t column);
    // Raises a problem, with its question, where neither the column nor the user has said.
    [[nodiscard]] TableOptions::DateOrder order(const TableReader& table) const;

private:
    struct Example {
        std::string text;
        int line = 0;
    };

    Example m_dayFirst;
    Example m_monthFirst;
    Example m_ambiguous;
};

// "14:05", "14:05:30.5" or "2:05 PM" as seconds since midnight.
std::optional<double> timeOfDay(std::string_view text);

} // namespace sparwatch
