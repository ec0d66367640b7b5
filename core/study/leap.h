#pragma once

#include "core/study/study.h"

namespace sparwatch {

struct Leap {
    // Whole repetitions of the loading.
    double cycles = 0;
    CrackState landing;
};

// Applies the loading once.
using Repetition = std::function<Stop(CrackGrower&)>;

// Whether every repetition is like the last, and one of them is enough to fill the load memory.
bool canLeap(const Study& study);

// Where a repetition moves the crack by under 0.1 %, integrates over many of them from the growth in a few.
// It lands some repetitions short of any stop, so that the last are still flown cycle by cycle. The observer,
// if there is one, sees one repetition at each step, with cycles counted from the start of the leap.
// The last repetition took the crack from `before` to `from`.
std::optional<Leap> leap(const Study& study, const Crack& before, const Crack& from, double cyclesLeft,
                         const Repetition& repeat, const GrowthObserver& observer);

} // namespace sparwatch
