#pragma once

#include "core/study/studyrun.h"

namespace sparwatch {

// The same study with one step for every cycle, and none of the engine's short cuts: the check on runStudy(),
// and the baseline of its speed. It keeps no trace.
StudyRun runPlainly(const Study& study);

} // namespace sparwatch
