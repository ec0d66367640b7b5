#include "core/tracking/reasons.h"

#include "core/tracking/limits.h"
#include "core/tracking/verdict.h"

#include <algorithm>
#include <array>

namespace sparwatch {
namespace {

using Kind = Reason::Kind;

Kind reasonKindOf(Alert::Kind kind)
{
    switch (kind) {
    case Alert::Kind::OverG: return Kind::OverG;
    case Alert::Kind::HardLanding: return Kind::HardLanding;
    case Alert::Kind::Overstress: return Kind::Overstress;
    case Alert::Kind::CriticalSize: return Kind::CriticalSize;
    case Alert::Kind::ClippedRecording: break;
    }
    return Kind::ClippedRecording;
}

Kind reasonKindOf(Limits::Ending ending)
{
    if (ending == Limits::Ending::ServiceLife) {
        return Kind::ServiceLifeEnded;
    }
    return ending == Limits::Ending::NearCritical ? Kind::NearCritical : Kind::LifeEnded;
}

Reason reasonFor(const Alert& alert, std::vector<std::size_t> locations)
{
    return {reasonKindOf(alert.kind), Readiness::DoNotFly, std::move(locations), alert.when,
            alert.loadFactor};
}

// Those of its crack and its life.
void addStops(Reasons& reasons, const DesignBasis& basis, const AircraftState& aircraft, std::size_t location)
{
    const LocationState& state = aircraft.locations[location];
    const Limits limits(basis, location, state);
    const EntryId finding = state.known ? state.known->found.entry : 0;
    if (state.expiredAt) {
        reasons.push_back({reasonKindOf(limits.end().cause),
                           Readiness::DoNotFly,
                           {location},
                           Occasion{*state.expiredAt, {}, finding}});
    } else if (limits.needsRelease()) {
        reasons.push_back({Kind::CrackNotReleased, Readiness::DoNotFly, {location}, state.known->found});
    } else if (const std::optional<double> until = limits.releasedUntil();
               until && aircraft.hours > *until - hourTolerance) {
        reasons.push_back(
            {Kind::ReleaseEnded, Readiness::DoNotFly, {location}, Occasion{*until, {}, finding}});
    }
    for (const Alert& alert : state.alerts) {
        // Once the part's life is over, no inspection can answer for its own weakness.
        if (!alert.isExceedance() && alert.stops() && !state.expiredAt) {
            addReason(reasons, reasonFor(alert, {location}));
        }
    }
    if (state.inspectionDueAt && !state.expiredAt) {
        const bool overdue = *state.inspectionDueAt < aircraft.hours - hourTolerance;
        // Only the growth-rate rule calls for an inspection before the crack has reached its size.
        const bool early = limits.equivalentHours() < state.dueEquivalentHours - 1;
        reasons.push_back({early ? Kind::FastGrowth : Kind::InspectionOutstanding,
                           overdue ? Readiness::Overdue : Readiness::InspectionDue,
                           {location},
                           Occasion{*state.inspectionDueAt}});
    }
}

} // namespace

const ReasonTraits& Reason::traits() const
{
    using enum Ground;
    static constexpr auto inOrderOfKind = std::to_array<ReasonTraits>({
        {"retired", Retired},
        {"grounded", Stopped},
        {"defect", Stopped},
        {"deferral-ended", Stopped},
        {"component-missing", Stopped},
        {"over-g", Stopped},
        {"hard-landing", Stopped},
        {"overstress", Overstressed},
        {"critical-size", Overstressed},
        {"life-ended", LifeExpired},
        {"service-life-ended", Stopped},
        {"crack-near-critical", Stopped},
        {"known-crack-not-released", Stopped},
        {"known-crack-release-ended", Stopped},
        {"in-hangar", Stopped},
        {"task-outstanding", Stopped},
        {"fast-growth", InspectionOutstanding},
        {"inspection-outstanding", InspectionOutstanding},
        {"check-hours", WithinLimits},
        {"known-crack", WithinLimits},
        {"defect-deferred", WithinLimits},
        {"task-in-tolerance", WithinLimits},
        {"task-near", WithinLimits},
        {"inspection-near", WithinLimits},
        {"end-near", WithinLimits},
        {"under-review", WithinLimits},
        {"refused-plans", WithinLimits},
        {"one-off-inspection", WithinLimits},
        {"undescribed-repair", WithinLimits},
        {"never-inspected", WithinLimits},
        {"advisory", WithinLimits},
        {"unlogged-flying", WithinLimits},
        {"order-open", WithinLimits},
        {"before-joining", WithinLimits},
        {"which-part", WithinLimits},
        {"may-be-answered", WithinLimits},
        {"hours-against-date", WithinLimits},
        {"hours-jump", WithinLimits},
        {"meter-break", WithinLimits},
        {"meter-jump", WithinLimits},
        {"not-yet-counted", WithinLimits},
        {"counts-ran-backwards", WithinLimits},
        {"counts-out-of-order", WithinLimits},
        {"counts-too-few", WithinLimits},
        {"clipped-recording", WithinLimits},
        {"stresses-left-behind", WithinLimits},
        {"outruns-table", WithinLimits},
        {"method-earns-nothing", WithinLimits},
        {"low-reserve", WithinLimits},
        {"past-safe-life", WithinLimits},
        {"any-method-credited", WithinLimits},
    });
    static_assert(inOrderOfKind.size() == static_cast<std::size_t>(Kind::AnyMethodCredited) + 1);
    return inOrderOfKind.at(static_cast<std::size_t>(kind));
}

bool Reason::stops() const
{
    return traits().blocksAs != Ground::WithinLimits;
}

Reasons doubtsOf(const AircraftState& state, const Upkeep& upkeep)
{
    Reasons reasons;
    if (state.unloggedHours > 0) {
        reasons.push_back({.kind = Kind::UnloggedFlying, .value = state.unloggedHours});
    }
    if (state.countsDoubt != MeterCounts::Doubt::None) {
        reasons.push_back({.kind = static_cast<Kind>(static_cast<int>(Kind::CountsRanBackwards) +
                                                     static_cast<int>(state.countsDoubt) - 1),
                           .when = state.counted});
    }
    for (const StandingDoubt& doubt : state.doubts) {
        const Reason reason{
            .kind = static_cast<Kind>(static_cast<int>(Kind::OrderOpen) + static_cast<int>(doubt.kind)),
            .readiness = doubt.kind == Doubt::MeterJump ? Readiness::CheckHours : Readiness::Fit,
            .locations = doubt.locations,
            .when = doubt.when,
            .note = doubt.isOfComponent ? std::string() : doubt.task,
            .component = doubt.isOfComponent ? doubt.task : std::string()};
        // The hours of a sign-off are nothing to a task in the calendar.
        const bool matters = reason.note.empty() || upkeep.anyTask([&](const Task& task) {
            return (task.name == doubt.task || task.key == doubt.task) && task.countsFlying();
        });
        const auto same = std::ranges::find_if(reasons, [&](const Reason& other) {
            return other.kind == reason.kind && other.when->hours == doubt.when.hours &&
                   other.when->date == doubt.when.date;
        });
        if (matters && same == reasons.end()) {
            reasons.push_back(reason);
        }
    }
    return reasons;
}

void addReason(Reasons& reasons, Reason reason)
{
    const auto same = std::ranges::find_if(reasons, [&](const Reason& other) {
        return other.kind == reason.kind && other.when == reason.when && other.value == reason.value;
    });
    if (same == reasons.end()) {
        reasons.push_back(std::move(reason));
    } else if (same->locations.back() != reason.locations.front()) {
        same->locations.push_back(reason.locations.front());
    }
}

Reasons stopsOf(const DesignBasis& basis, const AircraftState& state)
{
    if (state.retired) {
        return {{Kind::Retired, Readiness::Retired}};
    }
    Reasons reasons;
    for (const Grounding& grounding : state.groundings) {
        if (!grounding.deferral) {
            reasons.push_back({grounding.isDefect ? Kind::Defect : Kind::Grounded,
                               Readiness::DoNotFly,
                               {},
                               grounding.when,
                               {},
                               grounding.reason});
        }
    }
    for (const Alert& alert : state.exceedances) {
        reasons.push_back(reasonFor(alert, {}));
    }
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        for (const Alert& alert : state.locations[i].alerts) {
            if (alert.isExceedance()) {
                addReason(reasons, reasonFor(alert, {i}));
            }
        }
        if (binds(basis, state.locations[i])) {
            addStops(reasons, basis, state, i);
        }
    }
    return reasons;
}

Reasons adviceOf(const DesignBasis& basis, const AircraftState& state)
{
    Reasons advice;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        Reasons passed;
        if (!binds(basis, state.locations[i])) {
            addStops(passed, basis, state, i);
        }
        if (!passed.empty()) {
            advice.push_back({Kind::Advisory, Readiness::Fit, {i}, passed.front().when});
        }
    }
    return advice;
}

} // namespace sparwatch
