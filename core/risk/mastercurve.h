#pragma once

#include "core/base/progress.h"
#include "core/types/designbasis.h"

namespace sparwatch {

// The time to each crack size under loads that repeat, from far below the initial crack up to the geometry's
// limit. A crack that starts at another size is the same curve, entered later.
struct MasterCurve {
    struct Sample {
        double time = 0;
        double logLength = 0;
        // ln of K for a unit stress.
        double logIntensity = 0;
    };

    // Time is 0 at the end of the curve.
    std::vector<Sample> samples;

    // Held to the ends of the curve.
    [[nodiscard]] double timeAt(double logLength) const;
    [[nodiscard]] double logLengthAt(double time) const;
    // `cursor` remembers the place for the next, later, time. Empty beyond the end.
    [[nodiscard]] std::optional<Sample> at(double time, std::size_t& cursor) const;
};

// Measures the growth in one repetition of the segments, which takes `duration`, at sizes 2 % apart.
MasterCurve masterCurve(const GrowthModel& model, const std::vector<Blocks>& segments, double duration,
                        double smallestLength, double referenceLength, Progress* progress);
// That of a location under the design usage, in equivalent hours.
MasterCurve masterCurve(const DesignBasis& basis, std::size_t location, double smallestLength,
                        double referenceLength, Progress* progress);

} // namespace sparwatch
