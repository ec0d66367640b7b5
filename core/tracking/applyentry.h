#pragma once

#include "core/record/timeline.h"
#include "core/tracking/judge.h"

// What one entry does to an aircraft.

namespace sparwatch {

// Of a plan, which counts on all that stands before it.
Outcome applyEntry(const DesignBasis& basis, const AircraftState& before, const Entry& entry);
// Of what has happened. A flight leaves out what `before` has flown of it already.
Outcome applyEntry(const DesignBasis& basis, const AircraftState& before, const Entry& entry,
                   const EntryPlace& place);

// The state so many hours into a sortie, or into the time before joining.
AircraftState flownInto(const DesignBasis& basis, const AircraftState& before, const Entry& flight,
                        const EntryPlace& place, double hours);

// The same place, for an entry that is to earn nothing there.
EntryPlace withoutCredit(const AircraftType& type, EntryPlace place);

} // namespace sparwatch
