#pragma once

#include "core/record/entry.h"
#include "core/tracking/aircraftstate.h"

namespace sparwatch {

// A repair or a replacement that names no location is of those with a known crack, if there are any.
bool appliesTo(const Inspection& inspection, const AircraftType& type, const AircraftState& before,
               std::size_t location);

// A repair that names no location, and so mends the known cracks, with those named. Any other entry as it is.
Entry withRepairNamed(const AircraftType& type, const AircraftState& before, Entry entry);

// The circumstances of work at one location.
struct Visit {
    Occasion when;
    // The bad news that it leaves standing.
    std::span<const EntryId> unanswered;
    bool mayEarnCredit = true;
    std::span<const StandingDoubt> doubts;
};

// A location after an inspection, a repair or a replacement that applies to it.
LocationState inspected(const DesignBasis& basis, std::size_t location, LocationState state,
                        const Inspection& inspection, const Visit& visit);
// After a repair or a replacement that starts its crack again.
LocationState restarted(const DesignBasis& basis, std::size_t location, const LocationState& before,
                        const Inspection& work, const Visit& visit);
// Marks a part that has just come in with the findings which may have been made on it, and not on the one
// before.
void keepUnansweredCracks(const DesignBasis& basis, std::size_t location, LocationState& state,
                          const LocationState& before, const Visit& visit);

// Takes a measured crack into the state. That earns nothing, and may bring the next inspection forward.
void noteCrack(const DesignBasis& basis, std::size_t location, LocationState& state, double length,
               const Occasion& when);

// Marks the limits that a state has passed without flying there.
void notePassedLimits(const DesignBasis& basis, std::size_t location, LocationState& state, double hours);

} // namespace sparwatch
