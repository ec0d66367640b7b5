#include "core/loads/spectrumbuilder.h"

#include "core/base/result.h"

namespace sparwatch {
namespace {

// The levels on one side of zero, as magnitudes, the largest first. Zero itself counts as upward.
Curve side(const Curve& all, double sign)
{
    Curve curve;
    for (const Point& point : all) {
        if (point.y < 0) {
            fail(Message::tr("A count cannot be negative."));
        }
        if ((point.x >= 0) == (sign > 0)) {
            curve.push_back({sign * point.x, point.y});
        }
    }
    std::ranges::sort(curve, std::greater{}, &Point::x);
    return curve;
}

} // namespace

Curve occurrencesFromExceedances(const Curve& exceedances)
{
    Curve occurrences;
    for (const double sign : {1.0, -1.0}) {
        const Curve levels = side(exceedances, sign);
        for (std::size_t i = 0; i < levels.size(); ++i) {
            const Point outer = i > 0 ? levels[i - 1] : Point{levels[i].x, 0};
            if (levels[i].y < outer.y) {
                fail(Message::tr("Exceedances must fall as the level rises, and at %1 they do not. Are these "
                                 "occurrences?")
                         .arg(sign * outer.x));
            }
            occurrences.push_back({sign * (outer.x + levels[i].x) / 2, levels[i].y - outer.y});
        }
    }
    return occurrences;
}

Blocks pairedLoadFactors(const Curve& occurrences)
{
    Curve up = side(occurrences, 1);
    Curve down = side(occurrences, -1);
    constexpr double endless = std::numeric_limits<double>::infinity();
    up.push_back({0, endless});
    down.push_back({0, endless});
    Blocks cycles;
    for (auto rise = up.begin(), fall = down.begin(); std::isfinite(std::min(rise->y, fall->y));) {
        const double count = std::min(rise->y, fall->y);
        if (count > 0) {
            cycles.push_back({1 + rise->x, 1 - fall->x, count});
        }
        for (auto* level : {&rise, &fall}) {
            constexpr double rounding = 1e-9;
            (*level)->y -= count;
            *level += (*level)->y <= rounding * count ? 1 : 0;
        }
    }
    return cycles;
}

double limitGustIncrement(double wingLoading, double knots, double liftSlope)
{
    const double alleviation =
        wingLoading >= 16 ? 1.33 - 2.67 / std::pow(wingLoading, 0.75) : std::pow(wingLoading, 0.25) / 2;
    return 30 * alleviation * knots * liftSlope / (498 * wingLoading);
}

LoadBlock stressCycle(const LoadBlock& loadFactors, double stressAt1g)
{
    const auto [min, max] = std::minmax({loadFactors.max * stressAt1g, loadFactors.min * stressAt1g});
    return {max, min, loadFactors.cycles};
}

LoadBlock LandingResponse::cycle(double sinkSpeed, double count) const
{
    const double amplitude = std::abs(amplitudeAtRest + amplitudePerSpeed * std::max(sinkSpeed, leastSpeed));
    return {mean + amplitude, mean - amplitude, count};
}

LoadBlock groundAirGround(Blocks oneFlight, double groundStress)
{
    oneFlight.push_back({groundStress, groundStress, 1});
    const double highest = stressReachedOnce(oneFlight);
    for (LoadBlock& block : oneFlight) {
        block = stressCycle(block, -1);
    }
    return {highest, -stressReachedOnce(oneFlight), 1};
}

} // namespace sparwatch
