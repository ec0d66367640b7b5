#include "core/tracking/judge.h"

#include "core/base/search.h"
#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"
#include "core/tracking/raterule.h"
#include "core/tracking/severity.h"
#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Applies the verdict rules to one location, from one state.
class LocationJudge {
public:
    LocationJudge(const DesignBasis& basis, std::size_t location, const AircraftState& before)
        : m_basis(&basisOfPart(basis, location, before.locations[location])), m_location(location),
          m_before(&before.locations[location]), m_limits(basis, location, *m_before),
          m_startHours(before.hours)
    {
    }

    [[nodiscard]] std::pair<LocationState, LocationVerdict> judge(const Mission& mission,
                                                                  std::optional<Day> date) const
    {
        const bool carriesScreening = m_basis->type.policy.carriesScreening;
        const double hours = mission.hours();
        const std::vector<SegmentLoads> loads = loadsOf(mission);
        const MissionGrowth first = grow(loads, carriesScreening ? Pass::Screening : Pass::Refined);
        const bool screeningStands = carriesScreening && limitBroken(first, hours) == Ground::WithinLimits &&
                                     !isTooFast(pooled(first, hours));
        const bool screeningObjected = carriesScreening && !screeningStands;
        const MissionGrowth carried = screeningObjected ? grow(loads, Pass::Refined) : first;
        LocationState after = stateAfter(mission, carried, date);

        Ground ground = limitBroken(carried, hours);
        if (ground == Ground::WithinLimits && isTooFast(after.windows)) {
            ground = Ground::GrowthRate;
        }
        ground = binds(*m_basis, *m_before) ? ground : Ground::WithinLimits;

        return {std::move(after),
                LocationVerdict{.ground = ground,
                                .carried = screeningStands ? Pass::Screening : Pass::Refined,
                                .screeningLength = carriesScreening ? first.end.length() : 0,
                                .check = carried.check,
                                .reintegrated = screeningObjected && ground == Ground::WithinLimits}};
    }

    void screen(const Mission& mission, LocationVerdict& verdict) const
    {
        const MissionGrowth screening = grow(loadsOf(mission), Pass::Screening);
        verdict.screeningLength = screening.end.length();
        verdict.reintegrated = verdict.ground == Ground::WithinLimits &&
                               limitBroken(screening, mission.hours()) != Ground::WithinLimits;
    }

    [[nodiscard]] bool refuses(const Mission& mission) const
    {
        return binds(*m_basis, *m_before) && decisionFor(limitBroken(grow(loadsOf(mission), Pass::Refined),
                                                                     mission.hours())) >= Decision::Retire;
    }

private:
    [[nodiscard]] const Location& location() const { return m_basis->type.locations[m_location]; }
    [[nodiscard]] const DesignCurve& curve() const { return m_basis->curves[m_location]; }

    [[nodiscard]] std::vector<SegmentLoads> loadsOf(const Mission& mission) const
    {
        return m_basis->loads[m_location].loadsOf(m_basis->type, mission, m_before->crack);
    }

    [[nodiscard]] MissionGrowth grow(std::span<const SegmentLoads> loads, Pass pass) const
    {
        return growThrough(location(), loads, m_before->crack, pass);
    }

    [[nodiscard]] std::vector<RateWindow> pooled(const MissionGrowth& growth, double hours) const
    {
        return pooledWindows(*m_basis, m_location, *m_before, growth.end.length(), hours);
    }

    [[nodiscard]] bool isPastCurve(const MissionGrowth& growth) const
    {
        return growth.leftRange || growth.end.extent() > curve().finalSize();
    }

    [[nodiscard]] bool isCritical(const MissionGrowth& growth) const
    {
        return m_basis->programmes[m_location].repeats &&
               (isPastCurve(growth) ||
                growth.check.stress >= location().model.part.netYieldStress(growth.end.state.crack));
    }

    // Rules 1 and 2.
    [[nodiscard]] Ground limitBroken(const MissionGrowth& growth, double hours) const
    {
        if (growth.leftRange) {
            return Ground::GeometryRange;
        }
        if (growth.check.fails()) {
            return Ground::Toughness;
        }
        if (isCritical(growth)) {
            return Ground::CriticalSize;
        }
        if (const std::optional<double> until = m_limits.releasedUntil();
            until && m_startHours + hours > *until + hourTolerance) {
            return Ground::ReleaseRunsOut;
        }
        if (growth.end.extent() > m_limits.endSize()) {
            return Ground::FinalSize;
        }
        return growth.end.extent() > m_limits.inspectionSize() ? Ground::InspectionSize
                                                               : Ground::WithinLimits;
    }

    // Found by shortening the mission: the order of blocks within it says nothing about real time.
    [[nodiscard]] double hourAtSize(const Mission& mission, double size) const
    {
        if (m_before->leftRange || m_before->crack.extent() > size) {
            return m_startHours;
        }
        return m_startHours + narrow({0, mission.hours()}, hourTolerance, [&](double hours) {
                                  const MissionGrowth growth =
                                      grow(loadsOf(mission.before(hours)), Pass::Refined);
                                  return !growth.leftRange && growth.end.extent() <= size;
                              }).holds;
    }

    // Past the end of the curve a crack's size no longer tells the hours, and the service life still needs
    // them. They count in full, or more if the flying was harder than design.
    [[nodiscard]] double hoursPastCurve(const Mission& mission) const
    {
        return (m_startHours + mission.hours() - hourAtSize(mission, curve().finalSize())) *
               std::max(m_basis->designHoursOf(m_location, loadsOf(mission)) / mission.hours(), 1.0);
    }

    [[nodiscard]] LocationState stateAfter(const Mission& mission, const MissionGrowth& growth,
                                           std::optional<Day> date) const
    {
        const double endHours = m_startHours + mission.hours();
        LocationState after = *m_before;
        after.crack = growth.end;
        after.windows = pooled(growth, mission.hours());
        after.leftRange = after.leftRange || growth.leftRange;
        if (after.known) {
            noteFlying(*after.known, mission.hours(), m_basis->designHoursOf(m_location, loadsOf(mission)));
        }
        if (isCritical(growth)) {
            after.raise({Alert::Kind::CriticalSize, {endHours, date}});
        } else if (growth.check.fails()) {
            after.raise({Alert::Kind::Overstress, {endHours, date}});
        }
        if (!after.inspectionDueAt && growth.end.extent() > m_limits.inspectionSize()) {
            after.inspectionDueAt = hourAtSize(mission, m_limits.inspectionSize());
        }
        if (!after.inspectionDueAt && isTooFast(after.windows)) {
            after.inspectionDueAt = endHours;
        }
        if (isPastCurve(growth)) {
            after.countPastCurve(hoursPastCurve(mission), m_basis->programmes[m_location]);
        }
        if (!after.expiredAt && Limits(*m_basis, m_location, after).isPastEnd()) {
            after.expiredAt = hourAtSize(mission, std::min(m_limits.endSize(), curve().finalSize()));
        }
        return after;
    }

    const DesignBasis* m_basis;
    std::size_t m_location;
    const LocationState* m_before;
    Limits m_limits;
    double m_startHours;
};

// Rule 0.
void blockByStops(Verdict& verdict, const DesignBasis& basis, const AircraftState& before)
{
    for (const Reason& stop : stopsOf(basis, before)) {
        verdict.ground = std::max(verdict.ground, stop.traits().blocksAs);
        for (std::size_t i = 0; i < verdict.locations.size(); ++i) {
            if (stop.locations.empty() || std::ranges::count(stop.locations, i) > 0) {
                verdict.locations[i].ground = std::max(verdict.locations[i].ground, stop.traits().blocksAs);
            }
        }
    }
}

void takeMeasurements(Outcome& outcome, const DesignBasis& basis, const Segment& segment,
                      const Occasion& when)
{
    AircraftState& state = outcome.state;
    tallyMeasured(state, basis, segment);
    if (segment.counts) {
        std::tie(state.countsDoubt, state.counted) = std::tie(segment.counts->doubt, when);
    }
    const std::optional<double> excess = exceedanceIn(basis.type, segment);
    if (excess && state.locations.empty()) {
        state.exceedances.push_back({Alert::Kind::OverG, when, excess});
        outcome.verdict->ground = Ground::Exceedance;
    }
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        if (excess || std::ranges::any_of(segment.recordings, [&](const Recording& recording) {
                return overloads(basis.type, recording, i);
            })) {
            state.locations[i].raise({Alert::Kind::OverG, when, excess});
            Ground& ground = outcome.verdict->locations[i].ground;
            ground = std::max(ground, Ground::Exceedance);
        } else if (std::ranges::count(segment.recordings, Recording::Doubt::Clipped, &Recording::doubt) > 0) {
            state.locations[i].raise({Alert::Kind::ClippedRecording, when});
        }
    }
}

// The most severe decision; among equals, the location whose limit comes first.
std::size_t worstLocation(const Verdict& verdict, const AircraftState& after)
{
    const auto severity = [&](std::size_t i) {
        const LocationState& state = after.locations[i];
        const LocationVerdict& locationVerdict = verdict.locations[i];
        const double hour = state.expiredAt.value_or(state.inspectionDueAt.value_or(after.hours));
        return std::tuple(decisionFor(locationVerdict.ground), locationVerdict.ground >= Ground::Stopped,
                          state.expiredAt.has_value(), -hour, locationVerdict.check.ratio());
    };
    std::size_t worst = 0;
    for (std::size_t i = 1; i < after.locations.size(); ++i) {
        worst = severity(i) > severity(worst) ? i : worst;
    }
    return worst;
}

bool anyRefuses(const DesignBasis& basis, const AircraftState& before, const Mission& mission)
{
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        if (LocationJudge(basis, i, before).refuses(mission)) {
            return true;
        }
    }
    return false;
}

void addAdvice(Verdict& verdict, const DesignBasis& basis, const AircraftState& before,
               const Mission& mission)
{
    const double most = std::min(mission.hours(), basis.longestMission());
    const auto passes = [&](double hours) { return !anyRefuses(basis, before, mission.before(hours)); };
    verdict.passingHours = passes(most) ? most : narrow({0, most}, hourTolerance, passes).holds;
    if (mission.hours() > basis.longestMission()) {
        return;
    }
    for (const MissionType& type : basis.type.missionTypes) {
        if (!anyRefuses(basis, before, {{{type.id, mission.hours()}}})) {
            verdict.milderTypes.push_back(type.id);
        }
    }
}

} // namespace

void addScreening(Verdict& verdict, const DesignBasis& basis, const AircraftState& before,
                  const Mission& mission)
{
    for (std::size_t i = 0; i < basis.curves.size() && !basis.type.policy.carriesScreening; ++i) {
        LocationJudge(basis, i, before).screen(mission, verdict.locations[i]);
    }
}

bool isPlainlyRefused(const DesignBasis& basis, const AircraftState& before, const Mission& mission)
{
    return mission.hours() > basis.longestMission() || anyRefuses(basis, before, mission);
}

Outcome judgeMission(const DesignBasis& basis, const AircraftState& before, const Mission& mission,
                     bool planned, const Occasion& source)
{
    Outcome outcome{before, Verdict()};
    AircraftState& after = outcome.state;
    Verdict& verdict = *outcome.verdict;
    after.hours += mission.hours();
    verdict.locations.resize(basis.curves.size());
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        std::tie(after.locations[i], verdict.locations[i]) =
            LocationJudge(basis, i, before).judge(mission, source.date);
    }
    for (const Segment& segment : mission.segments) {
        after.flights += flightsIn(basis.type, segment);
        after.landings += landingsIn(basis.type, segment);
        after.hoursByType.add(segment.type, segment.hours);
        if (segment.isMeasured()) {
            takeMeasurements(outcome, basis, segment, {after.hours, source.date, source.entry});
        }
    }
    if (planned) {
        addScreening(verdict, basis, before, mission);
    }
    blockByStops(verdict, basis, before);
    if (!verdict.locations.empty()) {
        verdict.location = worstLocation(verdict, after);
        verdict.ground = verdict.locations[verdict.location].ground;
    }
    if (planned && verdict.decision() != Decision::Blocked) {
        if (mission.hours() > basis.longestMission()) {
            verdict.ground = Ground::TooLong;
        }
        if (verdict.refuses()) {
            addAdvice(verdict, basis, before, mission);
        }
    }
    return outcome;
}

} // namespace sparwatch
