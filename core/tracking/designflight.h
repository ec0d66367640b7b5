#pragma once

#include "core/record/entry.h"
#include "core/tracking/aircraftstate.h"

// Flying that follows the design curve exactly: an aircraft's past, and its future unless one is stated.

namespace sparwatch {

// From the flight hour `from`, for so many hours.
void flyToDesign(const DesignBasis& ofType, std::size_t location, LocationState& state, double from,
                 double hours);
AircraftState flownToDesign(const DesignBasis& basis, AircraftState state, double hours);

// Whether flying the design usage from here would break a limit sooner than a manufacturer's table says. The
// verdicts grow the crack and hold it against the table's sizes, so the table's hours are then too late.
bool outrunsTable(const DesignBasis& ofType, std::size_t location, const LocationState& state);

// Flies a past, with the work that it tells of, from one flight hour to another. Work at `to` itself is left
// to the next stretch unless this is the last.
void flyPast(const DesignBasis& basis, std::size_t location, LocationState& state, const Past& past,
             double from, double to, bool isLast, std::span<const EntryId> unanswered);
// A location at this flight hour, with as much of its past as lies before it.
LocationState withPast(const DesignBasis& basis, std::size_t location, const Past& past, double hours);

// The extent against design hours from this state on, inspected on time by the location's own method, up to
// the end of its life or the hour `until`. A programme that cuts the crack makes it a saw-tooth.
Curve programmePath(const DesignBasis& basis, std::size_t location, LocationState state, double until);

} // namespace sparwatch
