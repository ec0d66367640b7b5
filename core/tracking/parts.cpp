#include "core/tracking/parts.h"

#include "core/base/result.h"
#include "core/tracking/designflight.h"
#include "core/tracking/inspection.h"
#include "core/tracking/limits.h"

#include <algorithm>

namespace sparwatch {
namespace {

PartCondition withWearOf(const PartCondition& other, PartCondition part)
{
    part.crack = {std::max(part.crack.length, other.crack.length),
                  std::max(part.crack.depth, other.crack.depth)};
    part.lifeUsed = std::max(part.lifeUsed, other.lifeUsed);
    part.hoursToInspection = std::min(part.hoursToInspection, other.hoursToInspection);
    part.hoursOffCurve = std::max(part.hoursOffCurve, other.hoursOffCurve);
    part.hoursBeforeRepair = std::max(part.hoursBeforeRepair, other.hoursBeforeRepair);
    return part;
}

} // namespace

PartCondition conditionOf(const DesignBasis& basis, std::size_t location, const LocationState& state)
{
    const Limits limits(basis, location, state);
    // On the other aircraft they are answered as part of the swap.
    std::vector<Alert> alerts;
    for (const Alert& alert : state.alerts) {
        alerts.push_back({alert.kind, {alert.when.hours, alert.when.date}, alert.loadFactor});
    }
    return {.crack = state.crack.state.crack,
            .lifeUsed = state.crack.lifeUsed,
            .hoursToInspection = state.dueEquivalentHours - limits.equivalentHours(),
            .hoursOffCurve = state.hoursOffCurve,
            .hoursBeforeRepair = state.hoursBeforeRepair,
            .inspectionDue = state.inspectionDueAt.has_value(),
            .expired = state.expiredAt.has_value(),
            .hadBadNews = state.hadBadNews,
            .knownCrack = state.known ? std::optional(state.known->length) : std::nullopt,
            .needsRelease = state.known && state.known->permit,
            .alerts = alerts};
}

PartCondition conditionOf(const DesignBasis& basis, const UsedPart& part)
{
    const std::size_t location = basis.type.locationIndex(part.location);
    LocationState state = withPast(basis, location, part.past, part.hours);
    if (part.knownCrack) {
        noteCrack(basis, location, state, *part.knownCrack, {});
    }
    return conditionOf(basis, location, state);
}

PartCondition withStopsOf(const PartCondition& other, PartCondition part)
{
    part.inspectionDue = part.inspectionDue || other.inspectionDue;
    part.expired = part.expired || other.expired;
    part.hadBadNews = part.hadBadNews || other.hadBadNews;
    part.knownCrack = std::max(part.knownCrack, other.knownCrack);
    part.needsRelease = part.needsRelease || other.needsRelease;
    for (const Alert& alert : other.alerts) {
        if (std::ranges::count(part.alerts, alert.kind, &Alert::kind) == 0) {
            part.alerts.push_back(alert);
        }
    }
    return part;
}

LocationState withPart(const DesignBasis& basis, std::size_t location, const LocationState& before,
                       PartCondition part, const std::string& serial, const Visit& visit)
{
    if (!visit.mayEarnCredit) {
        PartCondition former = conditionOf(basis, location, before);
        // These stay under their own entries, below.
        former.knownCrack.reset();
        std::erase_if(former.alerts, std::mem_fn(&Alert::isExceedance));
        part = withStopsOf(former, withWearOf(former, part));
    }
    const Occasion& when = visit.when;
    const Location& place = basis.type.locations[location];
    LocationState state = newLocation(basis, location, when.hours);
    // The type may have changed since the condition was worked out.
    if (place.hasCrack() && part.crack.length > state.crack.length()) {
        state.crack.state.crack = place.model.geometry().heldInRange(part.crack);
        state.leftRange = !place.model.geometry().covers(part.crack);
    }
    state.crack.lifeUsed = part.lifeUsed;
    const double equivalent = Limits(basis, location, state).equivalentHours();
    state.dueEquivalentHours = equivalent + part.hoursToInspection;
    state.designOffsetHours = when.hours - equivalent;
    state.hoursOffCurve = part.hoursOffCurve;
    state.hoursBeforeRepair = part.hoursBeforeRepair;
    state.windows = {{.startLength = state.crack.length()}};
    state.inspectionDueAt = part.inspectionDue ? std::optional(when.hours) : std::nullopt;
    state.expiredAt = part.expired ? std::optional(when.hours) : std::nullopt;
    state.hadBadNews = part.hadBadNews;
    state.serial = serial;
    if (part.knownCrack) {
        state.known = {*part.knownCrack,
                       when,
                       part.needsRelease ? std::optional(KnownCrack::Permit()) : std::nullopt,
                       {{*part.knownCrack, when}}};
    }
    keepUnansweredCracks(basis, location, state, before, visit);
    // An exceedance stops the aircraft until the place is inspected, whichever part is in it.
    std::ranges::copy_if(before.alerts, std::back_inserter(state.alerts), &Alert::isExceedance);
    for (Alert alert : part.alerts) {
        alert.when = {when.hours, alert.when.date, when.entry};
        state.raise(alert);
    }
    notePassedLimits(basis, location, state, when.hours);
    return state;
}

} // namespace sparwatch
