#pragma once

#include "core/planning/aircrafttype.h"

namespace sparwatch {

double flightsIn(const AircraftType& type, const Segment& segment);
double landingsIn(const AircraftType& type, const Segment& segment);

// One block for each spectrum row, with n = rate × exposure, in the order of the type's tables.
Blocks spectrumBlocks(const AircraftType& type, std::size_t location, const Segment& segment);

// The blocks as the crack meets them. `sequence` counts the segments before, to vary a random order.
Blocks appliedBlocks(const AircraftType& type, std::size_t location, const Segment& segment,
                     std::uint64_t sequence);

// The highest stress met at least once in the longer of the segment and the check horizon, so that
// cutting a mission into sorties does not get it accepted. A location may fix it instead.
double checkStress(const AircraftType& type, std::size_t location, const Segment& segment);

} // namespace sparwatch
