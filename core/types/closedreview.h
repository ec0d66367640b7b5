#pragma once

#include "core/base/days.h"

#include <string>
#include <vector>

namespace sparwatch {

// exp(N(ln median, σ)).
struct Lognormal {
    double median = 1;
    double sigma = 0;

    bool operator==(const Lognormal&) const = default;
};

// A fleet review of one location, as an engineer approved it. The type keeps it, since it holds for every
// part.
struct ClosedReview {
    struct Finding {
        std::int64_t entry = 0;
        double length = 0;
        double depth = 0;

        bool operator==(const Finding&) const = default;
    };

    std::string by;
    std::string reference;
    Day day;
    // On the growth of every crack there; 1 where it proposed none.
    double growthFactor = 1;
    // Of any one part: the scatter among parts, with what was still not known of the fleet.
    Lognormal flaw;
    Lognormal rate;
    // Those that it weighed. One that is not here, or not at this size, opens another review.
    std::vector<Finding> findings;

    bool operator==(const ClosedReview&) const = default;
};

} // namespace sparwatch
