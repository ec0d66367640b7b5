#pragma once

#include "core/record/timeline.h"

// Which flying a fatigue meter's counts are of, and whether they can be trusted.

namespace sparwatch {

// Fills in EntryPlace::counts. The entries have happened, and are in order.
void shareCounts(const AircraftType& type, std::span<const Entry> entries, std::span<EntryPlace> places);

// The sortie with these counts, shared among its segments by their assumed severity; with none, without any.
Mission withCounts(const AircraftType& type, Mission sortie, const LevelCounts& counts);

} // namespace sparwatch
