#pragma once

#include "core/fleet/fleetreader.h"

namespace sparwatch {

// By type, as of the reader's day. It reads only the findings and their cached outcomes, so a status never
// waits for a review.
std::map<QString, std::vector<UnreviewedFinding>> unreviewedFindings(FleetReader& reader);

} // namespace sparwatch
