#pragma once

#include "core/base/thinnedcurve.h"
#include "core/study/studyrun.h"

namespace sparwatch {

// Crack length against cycles. The upper curve ends early where no a* can be found for its next step.
struct CrackBounds {
    Curve lower;
    Curve upper;
    int steps = 0;
};

// Fast Crack Bounds (Boneschi, eq. 20), over the cycles of a run:
//   a₀ + a′(a₀)·N + ½·a″(x)·N²,  with x = a₀ for the lower bound and x = a* for the upper.
// The upper holds only while the crack is under a*, so a* is chosen to make that so: in one step where one
// will do, otherwise in many. The problem says why a study has no bounds.
Result<CrackBounds> crackBounds(const Study& study, const StudyRun& run);

} // namespace sparwatch
