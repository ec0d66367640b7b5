#pragma once

#include <optional>
#include <string>

namespace sparwatch {

// Days since 1 January 1970. Empty for an entry with no date.
std::optional<int> dayOf(const std::string& isoDate);
// Empty beyond the year 9999.
std::string dateOf(double day);

// The same day of that month, or its last if it is shorter or `toMonthEnd`.
int monthsAfter(int day, int months, bool toMonthEnd);
// Raises a problem unless it is empty or a real YYYY-MM-DD.
void checkIsDate(const std::string& text);
// Those that so many hours of flying fill.
int daysFilledBy(double hours);

inline constexpr double daysInMonth = 365.25 / 12;
inline constexpr double hoursInDay = 24;
inline constexpr int minutesInDay = 1440;

} // namespace sparwatch
