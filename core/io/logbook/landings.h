#pragma once

#include "core/io/logbook/sheet.h"

namespace sparwatch {

// Each row's landings, from whatever the sheet has of totals, day and night, full stops and touch-and-goes,
// with none of them counted twice.
RowValues readLandings(Sheet& sheet, RoleFinder& finder, const Neighbours& before);

// Every flight ends in a landing, though a pilot who did not make it logs none. A negative count is left for
// the entry's check to refuse.
std::optional<double> oneLandingEachAtLeast(std::optional<double> landings, std::optional<double> flights);

} // namespace sparwatch
