#include "core/tracking/raterule.h"

#include <algorithm>

namespace sparwatch {
namespace {

// The stage mean alone would alarm on an aircraft flown to design, whose curve bends upward. It also jumps
// at the start of a stage, where a larger crack would be let off; so after bad news it can only tighten.
double designSlope(const Policy& policy, const DesignCurve& curve, double from, double to, bool hadBadNews)
{
    const double stageMean = curve.stageMeanSlope(from);
    const double designHours = curve.equivalentHours(to) - curve.equivalentHours(from);
    if (designHours <= 0) {
        return stageMean;
    }
    const double slope = (to - from) / designHours;
    const double usual = policy.rateFollowsCurve ? std::max(stageMean, slope) : stageMean;
    return hadBadNews ? std::min(usual, slope) : usual;
}

} // namespace

std::vector<RateWindow> pooledWindows(const DesignBasis& basis, std::size_t location,
                                      const LocationState& before, double length, double hours)
{
    const Policy& policy = basis.type.policy;
    std::vector<RateWindow> windows;
    std::optional<int> fastInARow;
    for (RateWindow window : before.windows) {
        window.hours += hours;
        if (window.hours < policy.rateWindowHours - hourTolerance) {
            windows.push_back(window);
            continue;
        }
        const bool fast =
            length > 0 && (length - window.startLength) / window.hours >
                              policy.rateFactor * designSlope(policy, basis.curves[location],
                                                              window.startLength, length, before.hadBadNews);
        fastInARow = std::max(fastInARow.value_or(0), fast ? window.fastInARow + 1 : 0);
    }
    // Those that end together go on as one.
    if (fastInARow) {
        windows.push_back({.startLength = length, .fastInARow = *fastInARow});
    }
    return windows;
}

bool isTooFast(std::span<const RateWindow> windows)
{
    return std::ranges::any_of(windows, [](const RateWindow& window) { return window.fastInARow >= 2; });
}

} // namespace sparwatch
