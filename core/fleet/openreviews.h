#pragma once

#include "core/fleet/fleetreader.h"

namespace sparwatch {

// By type, as of the reader's day. It reads only the findings and their cached outcomes, so a status never
// waits for a review. A type that is proposed stands in for the fleet's own.
std::map<QString, std::vector<UnreviewedFinding>> unreviewedFindings(FleetReader& reader,
                                                                     const BasisPointer& proposed = {});
// Those of these aircraft's statuses, were their type as proposed.
std::vector<Upkeep> upkeepsUnder(FleetReader& reader, const BasisPointer& proposed,
                                 std::span<const AircraftRow> rows);

} // namespace sparwatch
