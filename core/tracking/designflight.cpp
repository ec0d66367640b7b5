#include "core/tracking/designflight.h"

#include "core/tracking/inspection.h"
#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"
#include "core/types/initiationdamage.h"
#include "core/types/missionloads.h"

#include <algorithm>

namespace sparwatch {

void flyToDesign(const DesignBasis& ofType, std::size_t location, LocationState& state, double from,
                 double hours)
{
    const DesignBasis& basis = basisOfPart(ofType, location, state);
    const DesignCurve& curve = basis.curves[location];
    const Location& place = basis.type.locations[location];
    const Limits limits(basis, location, state);
    const double start = limits.equivalentHours();
    const auto passedAt = [&](double equivalent) {
        return start + hours > equivalent + hourTolerance
                   ? std::optional(from + std::max(equivalent - start, 0.0))
                   : std::nullopt;
    };
    if (!state.inspectionDueAt && limits.hasInspectionAhead()) {
        state.inspectionDueAt = passedAt(state.dueEquivalentHours);
    }
    if (!state.expiredAt) {
        state.expiredAt = passedAt(limits.end().hours);
    }
    if (const std::optional<double> critical = passedAt(curve.life())) {
        state.countPastCurve(start + hours - curve.life(), basis.programmes[location]);
        if (basis.programmes[location].outlivesCrack()) {
            state.raise({Alert::Kind::CriticalSize, {*critical}});
        }
    }
    if (place.hasCrack() && start < curve.life()) {
        state.crack.state = {.crack = curve.crackAt(place.model.geometry(), start + hours)};
    }
    state.crack.lifeUsed +=
        hours * (place.hasCrack() ? designLifeUsed(basis.type, location) : 1 / curve.life());
    state.windows = {{.startLength = state.crack.length()}};
    if (state.known) {
        noteFlying(*state.known, hours, hours);
    }
}

AircraftState flownToDesign(const DesignBasis& basis, AircraftState state, double hours)
{
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        flyToDesign(basis, i, state.locations[i], state.hours, hours);
    }
    state.hours += hours;
    const double repetitions = hours / basis.type.designUsage.hours();
    for (const Segment& segment : basis.type.designUsage.segments) {
        state.flights += repetitions * flightsIn(basis.type, segment);
        state.landings += repetitions * landingsIn(basis.type, segment);
    }
    return state;
}

bool outrunsTable(const DesignBasis& ofType, std::size_t location, const LocationState& state)
{
    const DesignBasis& basis = basisOfPart(ofType, location, state);
    const Location& place = basis.type.locations[location];
    if (place.designTable.empty()) {
        return false;
    }
    constexpr double samePace = 1.02;
    const DesignCurve& curve = basis.curves[location];
    const Mission& usage = basis.type.designUsage;
    const MissionGrowth growth =
        growThrough(place, basis.loads[location].loadsOf(basis.type, usage, state.crack), state.crack,
                    basis.type.policy.carriesScreening ? Pass::Screening : Pass::Refined);
    return place.model.part.fractureRatio(state.crack.state.crack, curve.checkStress()) > 1 ||
           curve.equivalentHours(growth.end.length()) - curve.equivalentHours(state.crack.length()) >
               samePace * usage.hours();
}

void flyPast(const DesignBasis& basis, std::size_t location, LocationState& state, const Past& past,
             double from, double to, bool isLast, std::span<const EntryId> unanswered)
{
    using Finding = Inspection::Finding;
    // At the same hour, the inspection is what led to the repair.
    std::multimap<double, Inspection> visits;
    for (const auto& [at, finding] :
         {std::pair(past.inspectedAt, Finding::None), std::pair(past.repairedAt, Finding::Repaired),
          std::pair(past.replacedAt, Finding::Replaced)}) {
        if (at >= from && (*at < to || (isLast && *at == to))) {
            visits.emplace(*at, Inspection{.finding = finding, .method = past.method});
        }
    }
    double now = from;
    for (const auto& [at, visit] : visits) {
        flyToDesign(basis, location, state, now, at - now);
        now = at;
        // An engineer has described this very repair, in an entry at its hours.
        if (visit.finding == Finding::Repaired && !state.repairs.empty() &&
            std::abs(state.repairs.back().when.hours - at) < loggedRounding) {
            continue;
        }
        // Only the last inspection is given, so it is not late: there were others before it.
        if (Limits(basis, location, state).programme().earnsCredit(visit.method)) {
            state.dueEquivalentHours =
                std::max(state.dueEquivalentHours, Limits(basis, location, state).equivalentHours());
        }
        state = visit.restarts() ? restarted(basis, location, state, visit, {{at}, unanswered})
                                 : inspected(basis, location, state, visit, {{at}, unanswered});
    }
    flyToDesign(basis, location, state, now, to - now);
}

LocationState withPast(const DesignBasis& basis, std::size_t location, const Past& past, double hours)
{
    LocationState state = newLocation(basis, location, 0);
    flyPast(basis, location, state, past, 0, hours, true, {});
    return state;
}

Curve programmePath(const DesignBasis& basis, std::size_t location, LocationState state, double until)
{
    constexpr int mostTeeth = 200;
    constexpr int stepsInLife = 200;
    const DesignCurve& curve = Limits(basis, location, state).curve();
    const Programme& programme = Limits(basis, location, state).programme();
    Curve path;
    for (int tooth = 0; tooth < mostTeeth; ++tooth) {
        const Limits limits(basis, location, state);
        const double start = limits.equivalentHours();
        const bool inspects = limits.hasInspectionAhead() && programme.earnsCredit({}) && !state.expiredAt;
        const double last = std::min(inspects ? state.dueEquivalentHours : limits.end().hours, curve.life());
        const double stop = std::max(std::min(last, until - state.designOffsetHours), start);
        const int steps = 4 + static_cast<int>(stepsInLife * (stop - start) / curve.life());
        for (int step = 0; step <= steps; ++step) {
            const double equivalent = start + (stop - start) * step / steps;
            path.push_back({state.designOffsetHours + equivalent, curve.sizeAt(equivalent)});
        }
        if (!inspects || stop < last) {
            break;
        }
        flyToDesign(basis, location, state, 0, stop - start);
        state = inspected(basis, location, state, {}, {});
    }
    return path;
}

} // namespace sparwatch
