#include "core/fracture/residualstrength.h"

#include "core/base/search.h"

#include <algorithm>
#include <numbers>

namespace sparwatch {

std::optional<double> criticalLength(const CrackedPart& part, const Crack& start, double stress)
{
    const Geometry& geometry = *part.geometry;
    const auto holds = [&](double length) {
        return part.fractureRatio(geometry.resized(start, length), stress) < 1;
    };
    constexpr double relativeTolerance = 1e-12;
    if (!holds(start.length)) {
        return narrow({0, start.length}, relativeTolerance * start.length, holds).holds;
    }
    // K need not rise all the way (a user's β may dip), so walk to the first crossing.
    constexpr double stride = 1.01;
    for (double length = start.length; length < geometry.longestCrack();) {
        const double next = std::min(length * stride, geometry.longestCrack());
        if (!holds(next)) {
            return narrow({length, next}, relativeTolerance * length, holds).holds;
        }
        length = next;
    }
    return {};
}

double assessmentLine(double collapseRatio)
{
    using std::numbers::pi;
    if (collapseRatio <= 0 || collapseRatio >= 1) {
        return collapseRatio <= 0 ? 1 : 0;
    }
    // ln sec θ, in a form that keeps its digits for small θ.
    const double logSecant = std::log1p(std::pow(std::tan(pi / 2 * collapseRatio), 2)) / 2;
    return collapseRatio / std::sqrt(8 / (pi * pi) * logSecant);
}

std::optional<Assessment> assess(const CrackedPart& part, const Crack& crack, double stress)
{
    using std::numbers::pi;
    const std::optional<double> flow = part.material.flowStress();
    if (!flow || stress <= 0) {
        return {};
    }
    const double fracture = part.fractureRatio(crack, stress);
    const double collapse = part.geometry->netStress(crack, stress) / *flow;
    // Along the ray K_r/S_r is fixed, so the line can be solved for S_r.
    const double atLine = 2 / pi * std::acos(std::exp(-pi * pi / 8 * std::pow(collapse / fracture, 2)));
    return Assessment{fracture, collapse, atLine / collapse};
}

ResidualStrength residualStrength(const CrackedPart& part, std::span<const Crack> path, double longest)
{
    ResidualStrength strength;
    const auto add = [&](const Crack& crack) {
        const auto extend = [&](Curve& curve, double stress) {
            curve.push_back({crack.length, curve.empty() ? stress : std::min(stress, curve.back().y)});
        };
        extend(strength.fracture, 1 / part.fractureRatio(crack, 1));
        if (const auto unit = assess(part, crack, 1)) {
            extend(strength.collapse, 1 / unit->collapseRatio);
            extend(strength.combined, unit->reserveFactor);
        }
    };
    std::ranges::for_each(path, add);
    constexpr double stride = 1.01;
    for (double length = path.back().length; length < longest;) {
        length = std::min(stride * length, longest);
        add(part.geometry->resized(path.back(), length));
    }
    return strength;
}

} // namespace sparwatch
