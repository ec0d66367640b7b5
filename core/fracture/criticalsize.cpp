#include "core/fracture/criticalsize.h"

#include "core/base/search.h"

#include <algorithm>

namespace sparwatch {

std::optional<double> criticalLength(const CrackedPart& part, const Crack& start, double stress)
{
    const Geometry& geometry = *part.geometry;
    const auto holds = [&](double length) {
        return geometry.peakIntensity(geometry.resized(start, length), stress) < part.material.toughness;
    };
    if (!holds(start.length)) {
        return start.length;
    }
    // K need not rise all the way (a user's β may dip), so walk to the first crossing.
    constexpr double stride = 1.01;
    constexpr double relativeTolerance = 1e-12;
    for (double length = start.length; length < geometry.longestCrack();) {
        const double next = std::min(length * stride, geometry.longestCrack());
        if (!holds(next)) {
            return narrow({length, next}, relativeTolerance * length, holds).holds;
        }
        length = next;
    }
    return {};
}

} // namespace sparwatch
