#pragma once

#include "core/fleet/fleetwriter.h"

namespace sparwatch {

// Carries an edit's changes on to the parts that were swapped since: a receiver follows its donor's record,
// and a swap that has lost one side loses the other. A donor that has left the fleet can no longer change.
void followSwaps(FleetWriter& writer);

} // namespace sparwatch
