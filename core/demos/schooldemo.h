#pragma once

#include "core/actions/allocating.h"
#include "core/fleet/fleetwriter.h"

namespace sparwatch {

// Ten light trainers and their last year, sortie by sortie. It is the same year whatever today is.
void enterSchoolDemo(FleetWriter& writer, Day today, Progress* progress);

// What that school wants flown in the seven days from tomorrow.
std::vector<WantedMission> schoolDemoWeek(Day today);

} // namespace sparwatch
