#include "core/tracking/status.h"

#include "core/tracking/designflight.h"
#include "core/tracking/inspection.h"
#include "core/tracking/limits.h"
#include "core/tracking/severity.h"
#include "core/tracking/unloggedflying.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

using Kind = Reason::Kind;

// The flight hour from which the location has needed an inspection, if it does.
std::optional<double> inspectionNeededAt(const LocationState& state)
{
    std::optional<double> first = state.inspectionDueAt;
    for (const Alert& alert : state.alerts) {
        first = alert.stops() ? std::min(first.value_or(alert.when.hours), alert.when.hours) : first;
    }
    return first;
}

bool isOver(const DueAction& action, double hours)
{
    return action.kind != DueAction::Kind::Inspect && action.hours <= hours;
}

bool comesBefore(const DueAction& first, const DueAction& second, double hours)
{
    return std::tuple(first.advisory, !isOver(first, hours), first.hours) <
           std::tuple(second.advisory, !isOver(second, hours), second.hours);
}

// Follows the plan until something falls due or is planned for this location, or to its end.
DueAction nextActionWithPlan(const History& history, std::size_t location)
{
    const DesignBasis& basis = *history.basis;
    AircraftState state = history.flownState();
    const double flownHours = state.hours;
    DueAction action = nextAction(basis, state, location);
    for (std::size_t i = history.recordedCount(); i < history.entries.size(); ++i) {
        const auto* inspection = history.entries[i].as<Inspection>();
        if (inspection != nullptr && appliesTo(*inspection, basis.type, state, location) &&
            (inspection->restarts() ||
             (action.kind == DueAction::Kind::Inspect &&
              programmeAt(basis, state, location).earnsCredit(inspection->method)))) {
            action.plannedAt = state.hours;
            break;
        }
        const bool settled = inspectionNeededAt(state.locations[location]) || isOver(action, state.hours);
        state = history.outcomes[i].state;
        action = settled ? action : nextAction(basis, state, location, flownHours);
    }
    return action;
}

LocationStatus statusAt(const History& history, const LocationState& state, std::size_t index)
{
    const DesignBasis& basis = basisOfPart(*history.basis, index, state);
    const Location& location = basis.type.locations[index];
    const Limits limits(basis, index, state);
    LocationStatus status{.equivalentHours = state.pace() * limits.equivalentHours(),
                          .partHours = limits.partHours(),
                          .lifeUsed = state.crack.lifeUsed,
                          .next = nextActionWithPlan(history, index),
                          .safeLifeUsed =
                              location.safeLife ? std::optional(state.crack.lifeUsed) : std::nullopt};
    if (location.hasCrack()) {
        status.lifeUsed = limits.equivalentHours() / limits.curve().life();
        status.assessment =
            assess(location.model.part, state.crack.state.crack, basis.curves[index].checkStress());
    }
    if (const std::optional<double> service = basis.type.policy.serviceLifeHours) {
        const bool onlyEnd = basis.programmes[index].outlivesCrack() && !state.known;
        status.lifeUsed = std::max(onlyEnd ? 0 : status.lifeUsed, status.partHours / *service);
    }
    return status;
}

// The limits that a location has not yet reached.
void addComing(AircraftStatus& status, const DesignBasis& basis, std::size_t location)
{
    constexpr double noticeForInspection = 0.1;
    constexpr double noticeForEnd = 0.25;
    const double now = status.state.hours;
    const LocationState& state = status.state.locations[location];
    const DueAction& next = status.locations[location].next;
    const DueAction end =
        next.kind == DueAction::Kind::Inspect ? endAction(basis, status.state, location) : next;
    const bool ended = isOver(end, now + hourTolerance) && (state.expiredAt || state.known);
    // Any other end is the crack's own, and already tells of it.
    const bool wornOut =
        state.expiredAt && Limits(basis, location, state).end().cause == Limits::Ending::ServiceLife;
    if (state.known && (!ended || wornOut)) {
        status.reasons.push_back(
            {Reason::Kind::KnownCrack, Readiness::KnownCrack, {location}, state.known->found});
    }
    if (ended || !binds(basis, state)) {
        return;
    }
    const double oneFlight =
        std::ranges::min(basis.type.missionTypes, {}, &MissionType::hoursPerFlight).hoursPerFlight;
    // A review's factor shortens the interval, and must not shorten the notice.
    const double interval = programmeAt(basis, status.state, location).usualInterval() *
                            basis.type.locations[location].growthFactor();
    const auto addIfNear = [&](const DueAction& action, double notice, Reason::Kind kind, Readiness soon,
                               Readiness due) {
        if (const double left = action.hours - now; left < std::max(notice * interval, oneFlight)) {
            status.reasons.push_back(
                {kind, left < oneFlight ? due : soon, {location}, Occasion{action.hours}});
        }
    };
    // Where the approved hours come first, the task tells of them.
    const bool isByTask = std::ranges::any_of(status.tasks, [&](const TaskStatus& task) {
        return task.tied && task.tied->location == location && next.hours < task.tied->analysis.hours;
    });
    if (next.kind == DueAction::Kind::Inspect && !inspectionNeededAt(state) && !isByTask) {
        addIfNear(next, noticeForInspection, Reason::Kind::InspectionNear, Readiness::InspectionSoon,
                  Readiness::InspectionDue);
    }
    addIfNear(end, noticeForEnd, Reason::Kind::EndNear, Readiness::RetirementSoon, Readiness::DoNotFly);
}

void addNotes(AircraftStatus& status, const DesignBasis& basis, std::size_t location)
{
    const auto note = [&](Kind kind, std::optional<Occasion> when = {}, std::optional<double> value = {}) {
        addReason(status.reasons, {kind, Readiness::Fit, {location}, when, value});
    };
    for (const Alert& alert : status.state.locations[location].alerts) {
        if (!alert.stops()) {
            note(Kind::ClippedRecording, alert.when);
        }
    }
    if (!basis.type.spectraLeftBehind(location).empty()) {
        note(Kind::StressesLeftBehind);
    }
    if (!basis.type.locations[location].hasCrack()) {
        return;
    }
    const LocationStatus& locationStatus = status.locations[location];
    const LocationState& state = status.state.locations[location];
    const Programme& programme = programmeAt(basis, status.state, location);
    if (!state.oneOffReference.empty() && locationStatus.next.kind == DueAction::Kind::Inspect) {
        status.reasons.push_back({.kind = Kind::OneOffInspection,
                                  .locations = {location},
                                  .when = Occasion{nextAction(basis, status.state, location).hours},
                                  .note = state.oneOffReference});
    }
    if (const PartRepair* repair = state.undescribedRepair(); repair != nullptr && programme.repeats) {
        note(Kind::UndescribedRepair, repair->when);
    }
    if (basisOfPart(basis, location, state).isNeverInspected(location) &&
        !Limits(basis, location, state).hasInspectionAhead() && !state.known) {
        note(Kind::NeverInspected);
    }
    if (locationStatus.assessment && locationStatus.assessment->reserveFactor < 1) {
        note(Kind::LowReserve, {}, locationStatus.assessment->reserveFactor);
    }
    if (outrunsTable(basis, location, state)) {
        note(Kind::OutrunsTable);
    }
    if (locationStatus.safeLifeUsed > 1) {
        note(Kind::PastSafeLife);
    }
    if (!programme.earnsCredit({})) {
        note(Kind::MethodEarnsNothing);
    } else if (programme.creditOf({}) == nullptr) {
        note(Kind::AnyMethodCredited);
    }
}

Pace paceOf(const History& history, const AircraftState& flown, double hoursPerMonth)
{
    const AircraftType& type = history.basis->type;
    const Day today = history.upkeep.today;
    Pace pace(type, flown, today, hoursPerMonth, type.designUsage);
    for (std::size_t i = history.recordedCount(); i < history.entries.size(); ++i) {
        if (history.entries[i].as<Mission>() != nullptr) {
            pace.reach(history.outcomes[i].state, history.entries[i].when.date);
        }
    }
    return pace;
}

std::optional<Occasion> firstPlanned(const History& history, const TaskLedger& ledger, const TaskState& task)
{
    for (std::size_t i = history.recordedCount(); i < history.entries.size(); ++i) {
        const Entry& entry = history.entries[i];
        if (const auto* done = entry.as<TaskDone>();
            done != nullptr && task.isSignedBy(*done) && !ledger.hasLapsed(entry)) {
            return Occasion{history.outcomes[i].state.hours, entry.when.date};
        }
    }
    return {};
}

// Hard flying brings the task forward, and gentle flying never takes the location past the approved hours.
void tieToLocation(TaskStatus& line, AircraftStatus& status, const AircraftType& type, const Pace& pace)
{
    const auto found = std::ranges::find(type.locations, line.state.task.location, &Location::id);
    if (found == type.locations.end() || line.state.isClosed()) {
        return;
    }
    const auto index = static_cast<std::size_t>(found - type.locations.begin());
    LocationStatus& location = status.locations[index];
    const auto other = std::ranges::find_if(
        status.tasks, [&](const TaskStatus& task) { return task.tied && task.tied->location == index; });
    const DueAction analysis = other != status.tasks.end() ? other->tied->analysis : location.next;
    const std::optional<double> approved = line.state.hoursLimitOn(status.today);
    line.tied = {index, line.state.dueHours, analysis};
    if (approved && *approved < location.next.hours && !isOver(analysis, status.state.hours)) {
        location.next = {.location = index,
                         .hours = *approved,
                         .designHours = *approved,
                         .plannedAt = analysis.plannedAt,
                         .unscheduled = true};
        location.expectedDay = pace.at(*approved).day;
    } else if (!analysis.advisory && std::isfinite(analysis.hours) &&
               (!approved || analysis.hours < *approved)) {
        line.state.dueHours = analysis.hours;
        line.state.waitsForLater = false;
        line.state.dueDay = approved || !line.tied->approvedHours ? line.state.dueDay : std::nullopt;
        line.expected = pace.dueOf(line.state);
    }
}

void addTasks(AircraftStatus& status, const History& history, const Pace& pace)
{
    const TaskLedger ledger = history.ledgerBefore(history.recordedCount());
    const Counters now = countersOf(status.state);
    status.reasons = ledger.reasons(now);
    if (std::optional<Reason> check = hoursToCheck(history, status.state, ledger)) {
        status.reasons.push_back(std::move(*check));
    }
    for (const TaskState& task : ledger.tasks()) {
        TaskStatus line{task, pace.dueOf(task), firstPlanned(history, ledger, task)};
        tieToLocation(line, status, history.basis->type, pace);
        status.tasks.push_back(std::move(line));
    }
    for (const Installation& stay : ledger.dueList().installations()) {
        if (!stay.removal) {
            status.components.push_back(
                {stay.component, stay.fitted, stay.sinceNew(now), stay.sinceOverhaul(now)});
        }
    }
    status.notApplicable = history.upkeep.notApplicable;
    std::ranges::stable_sort(status.tasks, {}, [](const TaskStatus& taskStatus) {
        return taskStatus.expected ? taskStatus.expected->day : std::numeric_limits<double>::infinity();
    });
}

// One for each location, by its largest finding.
void addReviews(AircraftStatus& status, const History& history)
{
    for (std::size_t i = 0; i < status.locations.size(); ++i) {
        const UnreviewedFinding* largest = nullptr;
        for (const UnreviewedFinding& finding : history.upkeep.underReview) {
            largest = finding.location == i && (largest == nullptr || finding.length > largest->length)
                          ? &finding
                          : largest;
        }
        if (largest != nullptr) {
            status.reasons.push_back(
                {Kind::UnderReview,
                 history.basis->programmes[i].repeats ? Readiness::UnderReview : Readiness::Fit,
                 {i},
                 Occasion{status.state.hours, largest->date},
                 largest->length,
                 largest->tail});
        }
    }
}

void addReasons(AircraftStatus& status, const DesignBasis& basis)
{
    std::ranges::move(stopsOf(basis, status.state), std::back_inserter(status.reasons));
    if (!status.state.retired) {
        std::ranges::move(adviceOf(basis, status.state), std::back_inserter(status.reasons));
    }
    for (std::size_t i = 0; i < status.locations.size() && !status.state.retired; ++i) {
        addComing(status, basis, i);
        addNotes(status, basis, i);
    }
    if (status.refusedPlans > 0 && !status.state.retired) {
        status.reasons.push_back({.kind = Reason::Kind::RefusedPlans, .value = status.refusedPlans});
    }
    std::ranges::stable_sort(status.reasons, [](const Reason& first, const Reason& second) {
        return std::pair(second.readiness, first.kind) < std::pair(first.readiness, second.kind);
    });
    status.readiness = status.reasons.empty() ? Readiness::Fit : status.reasons.front().readiness;
}

} // namespace

DueAction endAction(const DesignBasis& basis, const AircraftState& state, std::size_t location)
{
    const LocationState& locationState = state.locations[location];
    const Limits limits(basis, location, locationState);
    const Limits::End end = limits.end();
    DueAction action{.kind = DueAction::Kind::Retire,
                     .location = location,
                     .hours =
                         locationState.expiredAt.value_or(state.hours + end.hours - limits.equivalentHours()),
                     .designHours = locationState.designOffsetHours + end.hours};
    if (end.cause == Limits::Ending::ServiceLife) {
        action.kind = DueAction::Kind::Replace;
    } else if (locationState.known) {
        action.designHours = locationState.designOffsetHours + limits.curve().life();
        // Under stages with monitoring, a crack that ends a life is a retirement like any other.
        const bool repairs = basis.programmes[location].repeats || !basis.type.policy.monitorsKnownCracks;
        action.kind = repairs ? DueAction::Kind::Repair : action.kind;
    }
    const std::optional<double> forbidden =
        limits.needsRelease() ? locationState.known->found.hours : limits.releasedUntil();
    if (forbidden && *forbidden < action.hours) {
        action = {DueAction::Kind::Repair, location, *forbidden, action.designHours};
    }
    action.unscheduled = action.kind == DueAction::Kind::Repair;
    action.advisory = !binds(basis, locationState);
    return action;
}

DueAction nextAction(const DesignBasis& basis, const AircraftState& state, std::size_t location,
                     double flownHours)
{
    const LocationState& locationState = state.locations[location];
    const Limits limits(basis, location, locationState);
    const std::optional<double> needed = inspectionNeededAt(locationState);
    DueAction end = endAction(basis, state, location);
    const bool inspectionLeads = needed && *needed < end.hours && end.hours > flownHours;
    if (isOver(end, state.hours) && !inspectionLeads) {
        // A finding does not forgive an inspection that was already overdue.
        end.hours = locationState.known ? std::min(end.hours, needed.value_or(end.hours)) : end.hours;
        return end;
    }
    const double target = std::min(locationState.dueEquivalentHours, limits.curve().life());
    const DueAction inspection{.location = location,
                               .hours = needed.value_or(state.hours + target - limits.equivalentHours()),
                               .designHours = locationState.designOffsetHours + target,
                               .unscheduled = locationState.known || !locationState.oneOffReference.empty() ||
                                              needed != locationState.inspectionDueAt,
                               .advisory = end.advisory &&
                                           std::ranges::none_of(locationState.alerts, &Alert::isExceedance)};
    return needed || (limits.hasInspectionAhead() && inspection.hours < end.hours) ? inspection : end;
}

std::optional<DueAction> firstAction(const DesignBasis& basis, const AircraftState& state, double flownHours)
{
    std::optional<DueAction> soonest;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        const DueAction action = nextAction(basis, state, i, flownHours);
        soonest =
            !soonest || comesBefore(action, *soonest, std::min(flownHours, state.hours)) ? action : soonest;
    }
    return soonest;
}

AircraftStatus statusOf(const History& history)
{
    const DesignBasis& basis = *history.basis;
    AircraftStatus status{.state = history.flownState(), .today = history.upkeep.today};
    const FlyingRate rate = recentRate(history, status.today).value_or(FlyingRate{usualHoursPerMonth});
    const Pace pace = paceOf(history, status.state, rate.hoursPerMonth);
    status.daysBehindRate = rate.days;
    status.plannedHours = history.stateBefore(history.entries.size()).hours - status.state.hours;
    for (std::size_t i = history.recordedCount(); i < history.entries.size(); ++i) {
        status.refusedPlans += history.outcomes[i].isRefused() ? 1 : 0;
    }
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        status.locations.push_back(statusAt(history, status.state.locations[i], i));
        status.locations[i].expectedDay = pace.at(status.locations[i].next.hours).day;
    }
    if (!status.state.retired) {
        addTasks(status, history, pace);
        addReviews(status, history);
        std::ranges::move(doubtsOf(status.state, history.upkeep), std::back_inserter(status.reasons));
    }
    for (std::size_t i = 0; i < status.locations.size(); ++i) {
        if (!status.governing || comesBefore(status.locations[i].next, *status.next(), status.state.hours)) {
            status.governing = i;
        }
    }
    addReasons(status, basis);
    status.severity = severityOf(status.state, basis);
    return status;
}

Reasons reasonsToCheckHours(const History& history)
{
    const AircraftState state = history.flownState();
    Reasons reasons = doubtsOf(state, history.upkeep);
    std::erase_if(reasons, [](const Reason& reason) { return reason.readiness != Readiness::CheckHours; });
    if (std::optional<Reason> check =
            hoursToCheck(history, state, history.ledgerBefore(history.recordedCount()))) {
        reasons.push_back(std::move(*check));
    }
    return reasons;
}

bool isStopped(const History& history)
{
    const AircraftState state = history.flownState();
    return !stopsOf(*history.basis, state).empty() ||
           std::ranges::any_of(history.ledgerBefore(history.recordedCount()).reasons(countersOf(state)),
                               [](const Reason& reason) {
                                   return reason.stops() && (!reason.hangar || reason.hangar->overruns);
                               });
}

} // namespace sparwatch
