#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace sparwatch {

using Day = std::chrono::sys_days;
using Days = std::chrono::days;

// No date lies outside these.
inline constexpr Day firstKnownDay{std::chrono::year(1903) / 1 / 1};
inline constexpr Day lastKnownDay{std::chrono::year(9999) / 12 / 31};

inline constexpr double daysInMonth = 365.25 / 12;
inline constexpr double hoursInDay = 24;
inline constexpr int minutesInDay = 1440;

// From YYYY-MM-DD; empty for empty text. Raises a problem for anything else.
std::optional<Day> parseDay(const std::string& text);
// YYYY-MM-DD; empty for none.
std::string isoDate(std::optional<Day> day);

// An estimate falls between days, so it counts them from 1 January 1970.
constexpr double dayNumber(Day day)
{
    return static_cast<double>(day.time_since_epoch().count());
}
// Empty for one that is too far off.
std::optional<Day> dayAt(double number);

// The same day of that month, or its last if it is shorter or `toMonthEnd`.
Day monthsAfter(Day day, int months, bool toMonthEnd);
// Those that so many hours of flying fill.
Days daysFilledBy(double hours);

} // namespace sparwatch
