#include "core/base/days.h"

#include "core/base/result.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {

std::optional<Day> parseDay(const std::string& text)
{
    if (text.empty()) {
        return {};
    }
    const auto fits = [](char written, char form) {
        return form == '-' ? written == '-' : written >= '0' && written <= '9';
    };
    if (std::ranges::equal(text, std::string_view("0000-00-00"), fits)) {
        const auto date =
            std::chrono::year(std::stoi(text)) / std::stoi(text.substr(5)) / std::stoi(text.substr(8));
        if (date.ok() && Day(date) >= firstKnownDay) {
            return date;
        }
    }
    fail(Message::tr("“%1” is not a date. Write it as YYYY-MM-DD.").arg(text));
}

std::string isoDate(std::optional<Day> day)
{
    if (!day) {
        return {};
    }
    const std::chrono::year_month_day date(*day);
    const auto padded = [](unsigned number, unsigned above) {
        return std::to_string(above + number).substr(1);
    };
    return padded(static_cast<int>(date.year()), 10000) + '-' +
           padded(static_cast<unsigned>(date.month()), 100) + '-' +
           padded(static_cast<unsigned>(date.day()), 100);
}

std::optional<Day> dayAt(double number)
{
    return number >= dayNumber(firstKnownDay) && number <= dayNumber(lastKnownDay)
               ? std::optional(Day(Days(static_cast<int>(std::floor(number)))))
               : std::nullopt;
}

Day monthsAfter(Day day, int months, bool toMonthEnd)
{
    const auto later = std::chrono::year_month_day(day) + std::chrono::months(months);
    return later.ok() && !toMonthEnd ? Day(later) : Day(later.year() / later.month() / std::chrono::last);
}

Days daysFilledBy(double hours)
{
    return Days(std::max(static_cast<int>(std::ceil(hours / hoursInDay)), 1));
}

} // namespace sparwatch
