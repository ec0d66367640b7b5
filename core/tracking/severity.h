#pragma once

#include "core/tracking/aircraftstate.h"

// How hard an aircraft's measured flying has been.

namespace sparwatch {

// Adds a segment to the state's measured hours, and to the growth in them.
void tallyMeasured(AircraftState& state, const DesignBasis& basis, const Segment& segment);

// The growth in an hour of it, over that of the design usage's loads in flight. Empty with none measured.
std::optional<double> severityOf(const AircraftState& state, const DesignBasis& basis);

} // namespace sparwatch
