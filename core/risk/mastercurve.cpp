#include "core/risk/mastercurve.h"

#include "core/fracture/grower.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

struct Probe {
    Crack from;
    Crack to;
    bool inRange = true;

    [[nodiscard]] double growth() const { return std::log1p((to.length - from.length) / from.length); }
};

Probe probe(const GrowthModel& model, const std::vector<Blocks>& segments, const Crack& crack)
{
    CrackGrower grower(model, {crack});
    const auto repeat = [&] {
        const Crack from = grower.crack();
        const bool inRange = std::ranges::all_of(segments, [&](const Blocks& blocks) {
            return grower.applySegment(blocks) == Stop::EndOfLoading;
        });
        return Probe{from, grower.crack(), inRange};
    };
    // The first repetition only fills the load memory, unless it moves the crack too far for a second.
    constexpr double mostForSecond = 0.05;
    const Probe first = repeat();
    return first.inRange && first.growth() < mostForSecond ? repeat() : first;
}

} // namespace

double MasterCurve::timeAt(double logLength) const
{
    const auto after =
        std::ranges::lower_bound(samples.begin() + 1, samples.end() - 1, logLength, {}, &Sample::logLength);
    const Sample& before = *std::prev(after);
    return std::lerp(
        before.time, after->time,
        std::clamp((logLength - before.logLength) / (after->logLength - before.logLength), 0.0, 1.0));
}

double MasterCurve::logLengthAt(double time) const
{
    std::size_t cursor = 0;
    return at(std::max(time, samples.front().time), cursor).value_or(samples.back()).logLength;
}

std::optional<MasterCurve::Sample> MasterCurve::at(double time, std::size_t& cursor) const
{
    if (time >= samples.back().time) {
        return {};
    }
    if (cursor == 0) {
        cursor = std::ranges::upper_bound(samples.begin() + 1, samples.end(), time, {}, &Sample::time) -
                 samples.begin();
    }
    while (samples[cursor].time <= time) {
        ++cursor;
    }
    const Sample& before = samples[cursor - 1];
    const Sample& after = samples[cursor];
    const double share = (time - before.time) / (after.time - before.time);
    return Sample{time, before.logLength + share * (after.logLength - before.logLength),
                  before.logIntensity + share * (after.logIntensity - before.logIntensity)};
}

MasterCurve masterCurve(const GrowthModel& model, const std::vector<Blocks>& segments, double duration,
                        double smallestLength, double referenceLength, Progress* progress)
{
    constexpr double stride = 1.02;
    // A crack that stands still is given a life beyond any horizon.
    constexpr double leastGrowth = 1e-18;
    const Geometry& geometry = model.geometry();
    const double start = std::max(smallestLength, geometry.shortestCrack());
    MasterCurve curve;
    std::vector<double> slowness;
    for (Crack crack = geometry.resized(model.initialCrack, start); geometry.covers(crack);) {
        report(progress, 0);
        const Probe probed = probe(model, segments, crack);
        if (!probed.inRange) {
            break;
        }
        const double logLength = std::log(probed.from.length) + probed.growth() / 2;
        if (curve.samples.empty() || logLength > curve.samples.back().logLength) {
            // A crack that fails below the through crack's toughness counts as having a K so much the higher.
            const double ratio = model.part.fractureRatio(
                geometry.heldInRange(geometry.resized(probed.from, std::exp(logLength))), 1);
            curve.samples.push_back({0, logLength, std::log(ratio * model.material().toughness)});
            slowness.push_back(duration / std::max(probed.growth(), leastGrowth));
        }
        // A part-through crack changes its shape as it grows.
        const double depthShare =
            probed.growth() > 0 && probed.to.depth > 0
                ? (probed.to.depth - probed.from.depth) / (probed.to.length - probed.from.length)
                : crack.depth / crack.length;
        const double depth = crack.depth + depthShare * (stride - 1) * crack.length;
        crack = {stride * crack.length, depth < geometry.thickness() ? depth : 0};
    }
    std::vector<MasterCurve::Sample>& samples = curve.samples;
    if (samples.size() < 2 || samples.back().logLength <= std::log(referenceLength)) {
        fail(Message::tr(
            "The crack leaves its geometry within one repetition of the loads, so there is no risk curve."));
    }
    // Counted from the fast end, where the times are small, so that the slow end cannot swamp their digits.
    for (std::size_t i = samples.size() - 1; i > 0; --i) {
        samples[i - 1].time = samples[i].time - (samples[i].logLength - samples[i - 1].logLength) *
                                                    std::sqrt(slowness[i] * slowness[i - 1]);
    }
    return curve;
}

MasterCurve masterCurve(const DesignBasis& basis, std::size_t location, double smallestLength,
                        double referenceLength, Progress* progress)
{
    std::vector<Blocks> segments;
    for (SegmentLoads& segment : basis.loads[location].loadsOf(basis.type, basis.type.designUsage)) {
        segments.push_back(std::move(segment.blocks));
    }
    return masterCurve(basis.type.locations[location].model, segments, basis.type.designUsage.hours(),
                       smallestLength, referenceLength, progress);
}

} // namespace sparwatch
