#pragma once

#include "core/base/days.h"

#include <QDate>

namespace sparwatch {

inline Day dayOf(QDate date)
{
    return Day(Days(QDate(1970, 1, 1).daysTo(date)));
}

// Empty for a date that is not valid.
inline std::optional<Day> dayIfValid(QDate date)
{
    return date.isValid() ? std::optional(dayOf(date)) : std::nullopt;
}

// Not valid for none.
inline QDate dateOf(std::optional<Day> day)
{
    return day ? QDate(1970, 1, 1).addDays(day->time_since_epoch().count()) : QDate();
}

} // namespace sparwatch
