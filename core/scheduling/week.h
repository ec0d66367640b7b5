#pragma once

#include "core/scheduling/roster.h"

namespace sparwatch {

inline constexpr int daysInWeek = 7;

struct TailDay {
    // Places in the record.
    std::vector<std::size_t> entries;
    std::optional<HangarTime> hangar;
    // At the end of the day, and from there to its nearest limit in hours.
    AircraftState state;
    double hoursLeft = 0;
    // What would keep it on the ground at the end of the day.
    Reasons stops;
};

std::array<TailDay, daysInWeek> weekOf(const History& history, Day firstDay);

} // namespace sparwatch
