#pragma once

#include "core/record/alert.h"

#include <algorithm>
#include <string>

namespace sparwatch {

// The flying that is placed after a finding, and may have come before it.
struct OpenFlying {
    // In flight hours: what is still to come of it.
    double hours = 0;
    // In flight or equivalent hours, whichever is less. 0 with none.
    double leastSortie = 0;

    void noteSortie(double length) { leastSortie = leastSortie > 0 ? std::min(leastSortie, length) : length; }
    bool operator==(const OpenFlying&) const = default;
};

// One finding of a known crack, and the flying since.
struct Measurement {
    double length = 0;
    Occasion when;
    // 0 and empty where they were not stated.
    double depth = 0;
    std::string hole;
    // The calculated crack just before, if this was larger: it then beat the prediction. Otherwise 0.
    double predicted = 0;
    // The calculated crack just after.
    double calculated = 0;
    // Equivalent hours that surely came after it.
    double hoursSince = 0;
    OpenFlying open;

    bool operator==(const Measurement&) const = default;
};

// What is known of a crack besides its length. A release covers no more than its engineer saw.
struct CrackSeverity {
    double pace = 1;
    double depth = 0;
    // The holes that its findings name, and one more if some name none.
    int holes = 0;

    [[nodiscard]] bool isWorseThan(const CrackSeverity& seen) const
    {
        // The pace moves a little with each change of the type's loads.
        constexpr double samePace = 1.01;
        return pace > samePace * seen.pace || depth > seen.depth || holes > std::max(seen.holes, 1);
    }
    bool operator==(const CrackSeverity&) const = default;
};

} // namespace sparwatch
