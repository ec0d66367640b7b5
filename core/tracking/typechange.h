#pragma once

#include "core/tracking/replay.h"

// An entry that leaves its locations or its method to the type meant those of the type of its day. So that a
// change of the type earns it no new credit, they are written into it first.

namespace sparwatch {

// Whether the new type has a location that the old one lacks, or another usual method for one.
bool reinterpretsEntries(const AircraftType& before, const AircraftType& after);

// Makes the entries of a history, in its record, mean under the new type what they meant under its own.
void pinEntries(Record& record, const History& history, const AircraftType& after);

} // namespace sparwatch
