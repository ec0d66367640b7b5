#include "core/types/designcurve.h"

#include "core/base/search.h"
#include "core/types/initiationdamage.h"
#include "core/types/missiongrowth.h"
#include "core/types/missionloads.h"

#include <algorithm>
#include <deque>
#include <set>
#include <utility>

namespace sparwatch {
namespace {

constexpr int mostRepetitions = 20000;

double designCheckStress(const AircraftType& type, std::size_t location)
{
    double highest = 0;
    for (const SegmentLoads& segment : LoadTable(type, location).loadsOf(type, type.designUsage)) {
        highest = std::max(highest, segment.checkStress);
    }
    return highest;
}

// When a location's crack is critical.
class Strength {
public:
    Strength(const AircraftType& type, std::size_t location)
        : m_model(&type.locations[location].model), m_stress(designCheckStress(type, location)),
          m_holdsNetSection(type.repeatsAt(location))
    {
    }

    [[nodiscard]] double stress() const { return m_stress; }
    [[nodiscard]] double intensity(const Crack& crack) const
    {
        return m_model->geometry().peakIntensity(crack, m_stress);
    }

    [[nodiscard]] double fractureRatio(const Crack& crack) const
    {
        return m_model->part.fractureRatio(crack, m_stress);
    }

    // Empty while the part holds.
    [[nodiscard]] std::optional<DesignCurve::End> failure(const Crack& crack) const
    {
        if (fractureRatio(crack) >= 1) {
            return m_model->part.linksUpFirst(crack) ? DesignCurve::End::LinkUp : DesignCurve::End::Toughness;
        }
        return m_holdsNetSection && m_stress >= m_model->part.netYieldStress(crack)
                   ? std::optional(DesignCurve::End::NetSection)
                   : std::nullopt;
    }

    void checkInitialCrack() const
    {
        const std::optional<DesignCurve::End> end = failure(m_model->initialCrack);
        if (end == DesignCurve::End::NetSection) {
            fail(Message::tr("The initial crack is already critical: at %1, the net section yields.")
                     .arg(m_stress, Dimension::Stress),
                 "initial_crack");
        }
        if (end) {
            fail(Message::tr("The initial crack is already critical: at the check stress of %1, K is %2.")
                     .arg(m_stress, Dimension::Stress)
                     .arg(intensity(m_model->initialCrack), Dimension::StressIntensity),
                 "initial_crack");
        }
    }

private:
    const GrowthModel* m_model;
    double m_stress;
    bool m_holdsNetSection;
};

double firstInspectionFactor(const AircraftType& type, std::size_t location)
{
    return type.repeatsAt(location) ? type.policy.thresholdFactor : type.policy.inspectionFactor;
}

// For the next so many hours. Near its end the curve is too steep for one sample to each design usage, and it
// has a kink where the crack breaks through.
void addSamples(std::vector<DesignCurve::Sample>& samples, double hours,
                const std::function<MissionGrowth(double)>& flown)
{
    constexpr int steps = 8;
    if (hours <= 0) {
        return;
    }
    const double start = samples.back().hours;
    const MissionGrowth whole = flown(hours);
    std::set<double> stops;
    for (int step = 1; step < steps; ++step) {
        stops.insert(hours * step / steps);
    }
    if (whole.lastPartThrough) {
        const double width = hours / (steps * steps);
        const Bracket kink =
            narrow({0, hours}, width, [&](double part) { return !flown(part).lastPartThrough; });
        stops.insert({kink.holds - width, kink.holds, kink.fails, kink.fails + width});
    }
    for (const double stop : stops) {
        if (start + stop < samples.back().hours + hourTolerance || stop > hours - hourTolerance) {
            continue;
        }
        const Crack crack = flown(stop).end.state.crack;
        if (crack.length > samples.back().crack.length && crack.length < whole.end.length()) {
            samples.push_back({start + stop, crack});
        }
    }
    samples.push_back({start + hours, whole.end.state.crack});
}

DesignCurve computedCurve(const AircraftType& type, std::size_t location, const Crack& flaw,
                          Progress* progress)
{
    const Strength strength(type, location);
    strength.checkInitialCrack();
    const auto failure = [&](const MissionGrowth& growth) {
        const auto earlier =
            growth.lastPartThrough ? strength.failure(*growth.lastPartThrough) : std::nullopt;
        if (earlier) {
            return earlier;
        }
        return growth.leftRange ? DesignCurve::End::GeometryRange : strength.failure(growth.end.state.crack);
    };
    const auto survives = [&](const MissionGrowth& growth) { return !failure(growth); };
    TrackedCrack crack{.state = {.crack = flaw}};
    const Mission& usage = type.designUsage;
    const LoadTable table(type, location);
    const auto flyFrom = [&](const TrackedCrack& start, const Mission& mission) {
        return growThrough(type.locations[location], table.loadsOf(type, mission, start), start,
                           Pass::Refined);
    };
    std::vector<DesignCurve::Sample> samples{{0, crack.state.crack}};
    // The crack at the start of each of the last repetitions, which get closer samples.
    constexpr std::size_t steepRepetitions = 3;
    std::deque<TrackedCrack> previous;
    for (int repetition = 1; repetition <= mostRepetitions; ++repetition) {
        const MissionGrowth growth = flyFrom(crack, usage);
        if (!survives(growth)) {
            const auto shortened = [&](double hours) { return flyFrom(crack, usage.before(hours)); };
            const Bracket last = narrow({0, usage.hours()}, hourTolerance * hourTolerance,
                                        [&](double hours) { return survives(shortened(hours)); });
            const double steepFrom = (repetition - static_cast<double>(previous.size()) - 1) * usage.hours();
            std::erase_if(samples, [&](const DesignCurve::Sample& sample) {
                return sample.hours > steepFrom + hourTolerance;
            });
            for (const TrackedCrack& start : previous) {
                addSamples(samples, usage.hours(),
                           [&](double hours) { return flyFrom(start, usage.scaledTo(hours)); });
            }
            addSamples(samples, last.holds, shortened);
            if (samples.size() == 1) {
                fail(Message::tr("The crack becomes critical at once under the design usage."));
            }
            return {samples, firstInspectionFactor(type, location), strength.stress(),
                    failure(shortened(last.fails)).value_or(DesignCurve::End::Toughness),
                    MonotoneCurve::Start::Smooth};
        }
        if (growth.end.length() <= crack.length()) {
            fail(Message::tr("The crack does not grow under the design usage, so it has no design curve."));
        }
        if (growth.lastPartThrough) {
            addSamples(samples, usage.hours(),
                       [&](double hours) { return flyFrom(crack, usage.scaledTo(hours)); });
        } else {
            samples.push_back({repetition * usage.hours(), growth.end.state.crack});
        }
        previous.push_back(std::exchange(crack, growth.end));
        if (previous.size() > steepRepetitions) {
            previous.pop_front();
        }
        report(progress, (static_cast<double>(location) + strength.fractureRatio(crack.state.crack)) /
                             static_cast<double>(type.locations.size()));
    }
    fail(Message::tr(
             "The crack is still not critical after %1 hours of design usage. Check the stresses and the "
             "law's units, or give a longer design usage.")
             .arg(samples.back().hours));
}

// The initial crack stands for any flaw that fits within it. A deep one may break through while it is still
// short, and so pass a peak of K at which a shallower one fails.
DesignCurve curveOfWorstFlaw(const AircraftType& type, std::size_t location, Progress* progress)
{
    const Crack& initial = type.locations[location].model.initialCrack;
    DesignCurve worst = computedCurve(type, location, initial, progress);
    if (initial.depth <= initial.length || worst.finalCrack().depth > 0) {
        return worst;
    }
    const auto failsPartThrough = [&](double depth) {
        const DesignCurve curve = computedCurve(type, location, {initial.length, depth}, progress);
        worst = curve.life() < worst.life() ? curve : worst;
        return curve.finalCrack().depth > 0;
    };
    if (constexpr double share = 0.01; failsPartThrough(initial.length)) {
        narrow({initial.length, initial.depth}, share * initial.length, failsPartThrough);
    }
    return worst;
}

DesignCurve tabulatedCurve(const AircraftType& type, std::size_t location)
{
    const GrowthModel& model = type.locations[location].model;
    std::vector<DesignCurve::Sample> samples;
    for (const auto& row : type.locations[location].designTable) {
        if (!samples.empty() && (row[0] <= samples.back().hours || row[1] <= samples.back().crack.length)) {
            fail(Message::tr("Hours and crack size must both rise from row to row; row %1 does not.")
                     .arg(static_cast<double>(samples.size() + 1)));
        }
        model.geometry().checkLength(row[1]);
        samples.push_back({row[0], model.geometry().resized(model.initialCrack, row[1])});
    }
    constexpr double sameSize = 1e-3;
    if (samples.size() < 2 || samples.front().hours != 0 ||
        std::abs(samples.front().crack.length / model.initialCrack.length - 1) > sameSize) {
        fail(Message::tr(
            "The table needs at least two rows, and must start at 0 hours with the initial crack."));
    }
    const Strength strength(type, location);
    const double factor = firstInspectionFactor(type, location);
    DesignCurve whole(samples, factor, strength.stress(), DesignCurve::End::LastRow);
    const auto failureAt = [&](double hours) {
        return strength.failure(whole.crackAt(model.geometry(), hours));
    };
    if (!type.repeatsAt(location) || !failureAt(whole.life())) {
        return whole;
    }
    strength.checkInitialCrack();
    const Bracket end =
        narrow({0, whole.life()}, hourTolerance, [&](double hours) { return !failureAt(hours); });
    std::erase_if(samples, [&](const DesignCurve::Sample& sample) { return sample.hours >= end.fails; });
    samples.push_back({end.fails, whole.crackAt(model.geometry(), end.fails)});
    return {samples, factor, strength.stress(), failureAt(end.fails).value_or(DesignCurve::End::Toughness)};
}

// A safe life has no inspections: the part is retired at its end.
DesignCurve initiationCurve(const AircraftType& type, std::size_t location)
{
    const double life = 1 / designLifeUsed(type, location);
    if (!std::isfinite(life)) {
        fail(Message::tr("The design usage does no damage here, so the location has no life to track."));
    }
    const std::optional<LocationNucleation>& nucleation = type.locations[location].nucleation;
    return {{{0, {0}}, {life, {1}}},
            nucleation ? 1 / nucleation->inspectionShare() : 1,
            0,
            DesignCurve::End::LifeUsed};
}

Curve lengths(const std::vector<DesignCurve::Sample>& samples)
{
    Curve curve;
    for (const DesignCurve::Sample& sample : samples) {
        curve.push_back({sample.hours, sample.crack.length});
    }
    return curve;
}

} // namespace

DesignCurve::DesignCurve(std::vector<Sample> samples, double inspectionFactor, double checkStress, End end,
                         MonotoneCurve::Start start)
    : m_samples(std::move(samples)), m_curve(lengths(m_samples), start), m_inspectionFactor(inspectionFactor),
      m_checkStress(checkStress), m_end(end)
{
}

Crack DesignCurve::crackAt(const Geometry& geometry, double hours) const
{
    const auto after =
        std::ranges::upper_bound(std::next(m_samples.begin()), m_samples.end(), hours, {}, &Sample::hours);
    const Crack& before = std::prev(after)->crack;
    const double length = sizeAt(hours);
    if (after == m_samples.end() || after->crack.depth == 0) {
        return geometry.resized(before, length);
    }
    const auto slope = [](const Crack& from, const Crack& to) {
        return (to.depth - from.depth) / (to.length - from.length);
    };
    // The shape changes fast at first, so a third sample bends the line (Newton's divided differences).
    const auto third = std::next(after);
    const double bend = third == m_samples.end() || third->crack.depth == 0
                            ? 0
                            : (slope(after->crack, third->crack) - slope(before, after->crack)) /
                                  (third->crack.length - before.length);
    const double depth = before.depth + (length - before.length) * (slope(before, after->crack) +
                                                                    bend * (length - after->crack.length));
    return {length, std::clamp(depth, before.depth, std::max(before.depth, after->crack.depth))};
}

std::vector<Crack> DesignCurve::cracks() const
{
    std::vector<Crack> all;
    std::ranges::transform(m_samples, std::back_inserter(all), &Sample::crack);
    return all;
}

std::optional<DesignCurve::Sample> DesignCurve::breakThrough(const Geometry& geometry) const
{
    const auto through =
        std::ranges::find(m_samples, 0, [](const Sample& sample) { return sample.crack.depth; });
    if (through == m_samples.begin() || through == m_samples.end()) {
        return {};
    }
    const Sample& before = *std::prev(through);
    return Sample{before.hours, {before.crack.length, geometry.thickness()}};
}

DesignCurve DesignCurve::faster(double factor) const
{
    std::vector<Sample> samples = m_samples;
    for (Sample& sample : samples) {
        sample.hours /= factor;
    }
    return {std::move(samples), m_inspectionFactor, m_checkStress, m_end, m_curve.start()};
}

bool DesignCurve::isInspection(double hours) const
{
    // Inspecting a few minutes early must not add one more inspection a few minutes before retirement.
    constexpr double sameAsLife = 1e-3;
    return hours < life() * (1 - sameAsLife);
}

std::vector<Point> DesignCurve::stageEnds() const
{
    std::vector<Point> ends;
    for (int stage = 1; isInspection(stage * interval()); ++stage) {
        ends.push_back({stage * interval(), sizeAt(stage * interval())});
    }
    ends.push_back(samples().back());
    return ends;
}

double DesignCurve::stageMeanSlope(double size) const
{
    const std::vector<Point> ends = stageEnds();
    const auto end = std::ranges::upper_bound(ends.begin(), std::prev(ends.end()), size, {}, &Point::y);
    const Point start = end == ends.begin() ? samples().front() : *std::prev(end);
    return (end->y - start.y) / (end->x - start.x);
}

DesignCurve makeDesignCurve(const AircraftType& type, std::size_t location, Progress* progress)
{
    if (!type.locations[location].hasCrack()) {
        return initiationCurve(type, location);
    }
    return type.locations[location].designTable.empty()
               ? curveOfWorstFlaw(type, location, progress)
               : withinField("design_table", [&] { return tabulatedCurve(type, location); });
}

} // namespace sparwatch
