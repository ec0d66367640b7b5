#include "core/tracking/parts.h"

#include "core/base/result.h"
#include "core/tracking/designflight.h"
#include "core/tracking/inspection.h"
#include "core/tracking/knowncrack.h"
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

// Since it was new or repaired.
double ageOf(const DesignBasis& basis, std::size_t location, const PartCondition& part)
{
    const DesignBasis& own = basis.ofPart(
        location, part.repairs.empty() ? Configuration() : part.repairs.back().configuration, part.pace);
    return part.hoursOffCurve + (basis.type.locations[location].hasCrack()
                                     ? own.curves[location].equivalentHours(part.crack.length)
                                     : 0);
}

// On this aircraft its findings are answered as part of the entry that fitted it.
KnownCrack knownCrackOf(const PartCondition& part, const Occasion& fitted)
{
    KnownCrack known{*part.knownCrack, fitted,
                     part.needsRelease ? std::optional(KnownCrack::Permit()) : std::nullopt,
                     part.measurements, part.pace};
    if (std::ranges::count(known.findings, known.length, &Measurement::length) == 0) {
        known.findings.push_back({known.length});
    }
    for (Measurement& finding : known.findings) {
        finding.when = fitted;
    }
    return known;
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
    const auto withoutEntries = [](auto items) {
        std::ranges::for_each(items, [](auto& item) { item.when.entry = 0; });
        return items;
    };
    // The flying that is still open is this aircraft's.
    std::vector<Measurement> measurements = withoutEntries(state.known.value_or(KnownCrack()).findings);
    std::ranges::for_each(measurements, [](Measurement& finding) { finding.open.hours = 0; });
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
            .alerts = alerts,
            .repairs = withoutEntries(state.repairs),
            .measurements = measurements,
            .pace = state.pace(),
            .oneOffReference = state.oneOffReference};
}

PartCondition conditionOf(const DesignBasis& basis, const UsedPart& part)
{
    const std::size_t location = basis.type.locationIndex(part.location);
    LocationState state = withPast(basis, location, part.past, part.hours);
    if (part.knownCrack) {
        noteCrack(basis, location, state, {*part.knownCrack});
        // Nothing was predicted of a part from outside the fleet.
        state.known->findings.back().predicted = 0;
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
    part.pace = std::max(part.pace, other.pace);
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
        const auto lifeWith = [&](const std::vector<PartRepair>& repairs) {
            return Limits(basis, location, newLocation(basis, location, 0, repairs)).curve().life();
        };
        const double age = std::max(ageOf(basis, location, former), ageOf(basis, location, part));
        part.repairs = lifeWith(former.repairs) < lifeWith(part.repairs) ? former.repairs : part.repairs;
        part = withStopsOf(former, withWearOf(former, part));
        // A steeper curve reaches the same crack in fewer hours.
        part.hoursOffCurve += std::max(age - ageOf(basis, location, part), 0.0);
    }
    const Occasion& when = visit.when;
    LocationState state = newLocation(basis, location, when.hours, part.repairs);
    if (part.knownCrack) {
        state.known = knownCrackOf(part, when);
    }
    const Location& place = basisOfPart(basis, location, state).type.locations[location];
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
    state.hadBadNews = state.hadBadNews || part.hadBadNews;
    state.serial = serial;
    state.start = {state.crack.length(), Limits(basis, location, state).partHours()};
    state.oneOffReference = part.oneOffReference;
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
