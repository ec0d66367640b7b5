#include "core/tracking/unloggedflying.h"

#include "core/tracking/designflight.h"
#include "core/tracking/limits.h"
#include "core/tracking/status.h"

namespace sparwatch {
namespace {

// Whether it was neither grounded nor in the hangar.
bool wasFreeOn(Day day, const AircraftState& state, const Upkeep& upkeep)
{
    return std::ranges::none_of(
               upkeep.hangar, [day](const HangarTime& time) { return time.from <= day && day <= time.to; }) &&
           std::ranges::none_of(state.groundings,
                                [day](const Grounding& open) {
                                    return open.when.date && open.when.date <= day && !open.deferral;
                                }) &&
           std::ranges::none_of(state.knownHours.groundings, [day](const KnownHours::Stop& stop) {
               return stop.from <= day && day < stop.until;
           });
}

struct ProbableFlying {
    Counters counters;
    // The same hours at a location whose plans were harsher than the design usage count for more.
    std::vector<double> equivalentHours;
};

// Until it flies on record, the dated hours of the work that it joined with are all that tells of its rate.
// With none, it flies at the usual rate.
double hoursPerDayBeforeJoining(const History& history, const AircraftState& flown)
{
    constexpr Days shortestSpan{7};
    const Entry* joining = history.joining();
    if (joining == nullptr || !joining->when.date || joining->when.date != flown.knownHours.asOf) {
        return 0;
    }
    std::optional<double> most;
    for (const Entry& entry : std::span(history.entries.data(), joining)) {
        const Days span = *joining->when.date - entry.when.earliest();
        if (entry.as<TaskDone>() != nullptr && entry.when.hours && entry.when.date) {
            most = std::max(most.value_or(0), (hoursFlownIn(*joining) - *entry.when.hours) /
                                                  static_cast<double>(std::max(span, shortestSpan).count()));
        }
    }
    return std::min(most.value_or(usualHoursPerMonth / daysInMonth), hoursInDay);
}

// The more of the plans whose day has passed, and of the recent rate.
ProbableFlying probableFlying(const History& history, const AircraftState& flown)
{
    const DesignBasis& basis = *history.basis;
    const KnownHours& known = flown.knownHours;
    const Day today = history.upkeep.today;
    ProbableFlying flying{{}, std::vector<double>(flown.locations.size())};
    for (std::size_t i = history.recordedCount(); i < history.entries.size(); ++i) {
        const Entry& plan = history.entries[i];
        if (plan.as<Mission>() != nullptr && plan.when.date > known.asOf && plan.when.date < today &&
            wasFreeOn(*plan.when.date, flown, history.upkeep)) {
            flying.counters = countersAfter(basis.type, flying.counters, *plan.as<Mission>());
            const AircraftState before = history.stateBefore(i);
            for (std::size_t at = 0; at < flown.locations.size(); ++at) {
                flying.equivalentHours[at] +=
                    Limits(basis, at, history.outcomes[i].state.locations[at]).equivalentHours() -
                    Limits(basis, at, before.locations[at]).equivalentHours();
            }
        }
    }
    const double perDay = std::max(known.hoursPerDay(flown.hours), hoursPerDayBeforeJoining(history, flown));
    double atRate = 0;
    for (Day day = today; perDay > 0 && day > known.asOf; day -= Days(1)) {
        atRate += wasFreeOn(day, flown, history.upkeep) ? perDay : 0;
    }
    flying.counters = {std::max(flying.counters.hours, atRate),
                       std::max(flying.counters.landings, atRate * known.landingsPerHour)};
    return flying;
}

} // namespace

AircraftState withUnlogged(const DesignBasis& basis, const AircraftState& before, const EntryPlace& place)
{
    AircraftState after = flownToDesign(basis, before, place.unloggedHours);
    after.unloggedHours += place.unloggedHours;
    after.hoursByType.add({}, place.unloggedHours);
    if (place.recentMix.segments.empty()) {
        return after;
    }
    AircraftState asUsual =
        judgeMission(basis, before, place.recentMix.scaledTo(place.unloggedHours), false).state;
    after.flights = std::max(after.flights, asUsual.flights);
    after.landings = std::max(after.landings, asUsual.landings);
    for (std::size_t i = 0; i < after.locations.size(); ++i) {
        const auto wear = [&](const AircraftState& state) {
            return Limits(basis, i, state.locations[i]).equivalentHours() + state.locations[i].hoursOffCurve;
        };
        if (wear(asUsual) > wear(after)) {
            after.locations[i] = std::move(asUsual.locations[i]);
        }
    }
    return after;
}

std::optional<Reason> hoursToCheck(const History& history, const AircraftState& flown,
                                   const TaskLedger& ledger)
{
    const auto [more, equivalentHours] = probableFlying(history, flown);
    if (more.hours == 0) {
        return {};
    }
    const Counters now = countersOf(flown);
    const Counters probably = now.after(more.hours, more.landings);
    const Day today = history.upkeep.today;
    Reason reason{.kind = Reason::Kind::CheckHours,
                  .readiness = Readiness::CheckHours,
                  .when = Occasion{flown.hours, flown.knownHours.asOf},
                  .value = more.hours};
    std::vector<TaskState> limits = ledger.tasks();
    std::ranges::transform(ledger.deferrals(), std::back_inserter(limits),
                           [](const Reason& defect) { return *defect.task; });
    for (const TaskState& task : limits) {
        if ((task.isPast(probably, today) && !task.isPast(now, today)) ||
            (task.isOverdue(probably, today) && !task.isOverdue(now, today))) {
            reason.task = task;
            return reason;
        }
    }
    for (std::size_t i = 0; i < flown.locations.size(); ++i) {
        const double left = nextAction(*history.basis, flown, i).hours - flown.hours;
        if (binds(*history.basis, flown.locations[i]) && left > 0 &&
            left < std::max(more.hours, equivalentHours[i])) {
            reason.locations.push_back(i);
        }
    }
    return reason.locations.empty() ? std::nullopt : std::optional(reason);
}

} // namespace sparwatch
