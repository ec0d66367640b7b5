#pragma once

#include "core/tracking/visit.h"

namespace sparwatch {

// A repair or a replacement that names no location is of those with a known crack, if there are any.
bool appliesTo(const Inspection& inspection, const AircraftType& type, const AircraftState& before,
               std::size_t location);

// A repair that names no location, and so mends the known cracks, with those named. Any other entry as it is.
Entry withRepairNamed(const AircraftType& type, const AircraftState& before, Entry entry);

// A location after an inspection, a repair or a replacement that applies to it.
LocationState inspected(const DesignBasis& basis, std::size_t location, LocationState state,
                        const Inspection& inspection, const Visit& visit);
// After a repair that nobody has described, or a replacement, that starts its crack again.
LocationState restarted(const DesignBasis& basis, std::size_t location, const LocationState& before,
                        const Inspection& work, const Visit& visit);

} // namespace sparwatch
