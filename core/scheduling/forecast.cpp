#include "core/scheduling/forecast.h"

#include "core/scheduling/future.h"
#include "core/scheduling/taskforecast.h"
#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"
#include "core/types/missionloads.h"

#include <set>
#include <utility>

namespace sparwatch {
namespace {

// Flying that does next to no harm has no end to find.
constexpr int mostSteps = 3000;

// When it is to be done: when it falls due, unless it is planned before that.
double hourOf(const ForecastItem& item)
{
    return std::min(item.action.hours, item.action.plannedAt.value_or(item.action.hours));
}

Mission mixOfLastYear(const History& history, Day today)
{
    const AircraftType& type = history.basis->type;
    Mission mix;
    for (const Entry& entry : std::span(history.entries).first(history.recordedCount())) {
        const auto* mission = entry.as<Mission>();
        if (mission == nullptr || entry.when.date < today - recentDays) {
            continue;
        }
        for (const Segment& segment : mission->segments) {
            addToMix(type, mix, segment);
        }
    }
    return mix;
}

// As long as the design usage, so that the two compare; longer only where a life would take too many.
Mission oneRepetition(const DesignBasis& basis, const Mission& mix)
{
    constexpr double mostInLife = 300;
    const double life = basis.curves.empty() ? 0 : basis.curves[basis.shortestLived()].life();
    return mix.scaledTo(std::max(basis.type.designUsage.hours(), life / mostInLife));
}

// The design curves stay as they are: a limit changes the flying, and not what it is held against.
// An advisory structure is forecast as if its advice were followed.
AircraftType typeToFly(AircraftType type, std::optional<double> limit)
{
    type.policy.advisory = false;
    if (!limit || type.locations.empty()) {
        return type;
    }
    withinField("g_limit", [&] { missionTypeFields().back().checkRange(*limit); });
    type.checkTakesLoadFactorLimit();
    for (MissionType& mission : type.missionTypes) {
        mission.loadFactorLimit = limit;
    }
    return type;
}

std::vector<DueAction> designSchedule(const DesignBasis& basis, const AircraftState& start, double horizon)
{
    std::vector<DueAction> actions;
    for (std::size_t i = 0; i < basis.curves.size() && !start.retired; ++i) {
        LocationState state = start.locations[i];
        forgetKnownCrack(basis, i, state);
        const Limits limits(basis, i, state);
        const double end = state.designOffsetHours + limits.end().hours;
        const double last = std::isfinite(end) ? end : horizon;
        for (int n = 0; n < mostSteps && limits.hasInspectionAhead() &&
                        state.designOffsetHours + state.dueEquivalentHours <= last;
             ++n) {
            actions.push_back(
                {DueAction::Kind::Inspect, i, state.designOffsetHours + state.dueEquivalentHours});
            state.dueEquivalentHours += limits.programme().usualInterval();
        }
        if (std::isfinite(end)) {
            actions.push_back({DueAction::Kind::Retire, i, end});
        }
    }
    std::ranges::stable_sort(actions, {}, &DueAction::hours);
    return actions;
}

void addFixedSchedule(Forecast& result, const DesignBasis& basis, const AircraftState& start,
                      const Future& future)
{
    double bothCover = future.now().hours;
    for (const DueAction& action : designSchedule(basis, start, bothCover + hourTolerance)) {
        result.fixedSchedule.push_back({action, future.pace().at(action.hours)});
        if (action.kind == DueAction::Kind::Retire) {
            bothCover = std::min(bothCover, action.hours);
            break;
        }
    }
    // An approved task would be done under either schedule.
    std::set<std::size_t> tied;
    for (const ForecastItem& item : result.due) {
        if (item.isTied) {
            tied.insert(item.action.location);
        }
    }
    const auto counts = [&](const ForecastItem& item) {
        return item.action.kind == DueAction::Kind::Inspect && !tied.contains(item.action.location) &&
               hourOf(item) <= bothCover + hourTolerance;
    };
    result.inspectionsSaved = static_cast<int>(std::ranges::count_if(result.fixedSchedule, counts) -
                                               std::ranges::count_if(result.due, counts));
}

double horizonOf(const DesignBasis& basis)
{
    constexpr double lives = 2;
    if (basis.curves.empty()) {
        return 0;
    }
    const auto isCutBack = [](const Programme& programme) {
        return programme.cuts && programme.creditOf({}) != nullptr;
    };
    const bool endless =
        !basis.type.policy.serviceLifeHours && std::ranges::all_of(basis.programmes, isCutBack);
    return endless ? lives * basis.curves[basis.shortestLived()].life()
                   : std::numeric_limits<double>::infinity();
}

Moment sooner(const Moment& expected, const Moment& endOfPlan, double factor)
{
    if (expected.hours <= endOfPlan.hours) {
        return expected;
    }
    return {std::lerp(endOfPlan.hours, expected.hours, 1 / factor),
            std::lerp(endOfPlan.flights, expected.flights, 1 / factor),
            std::lerp(endOfPlan.day, expected.day, 1 / (factor * factor))};
}

void tieTasks(Future& future, const History& history, const ForecastOptions& options)
{
    const DesignBasis& basis = *history.basis;
    const TaskLedger ledger =
        history.ledgerBefore(options.followsPlan ? history.entries.size() : history.recordedCount());
    const AircraftState flown = history.flownState();
    for (const TaskState& task : ledger.tasks()) {
        if (const std::optional<std::size_t> location = locationOf(basis.type, task.task);
            location && binds(basis, flown.locations[*location]) &&
            programmeAt(basis, flown, *location).earnsCredit({})) {
            future.tie(*location, task);
        }
    }
}

// A known crack binds, and so does the inspection that an exceedance calls for. No advice may hide those.
void markAdvice(Forecast& result, const History& history, const Pace& pace)
{
    const AircraftState flown = history.flownState();
    for (std::size_t i = 0; i < flown.locations.size() && !flown.retired; ++i) {
        const DueAction next = nextAction(*history.basis, flown, i);
        bool isFirst = true;
        for (ForecastItem& item : result.due) {
            if (item.action.location == i) {
                const bool isNext = std::exchange(isFirst, false);
                item.action.advisory = isNext ? next.advisory : !binds(*history.basis, flown.locations[i]);
            }
        }
        if (isFirst && !next.advisory) {
            const Moment due = pace.at(next.hours);
            result.due.push_back({next, due, due, due});
        }
    }
    std::ranges::stable_sort(result.due, {}, hourOf);
}

// The flying counts from the day of which the hours are known, so it may have reached a limit by now.
void dateNoEarlierThan(Forecast& result, Day today)
{
    for (std::vector<ForecastItem>* items : {&result.due, &result.tasks, &result.fixedSchedule}) {
        for (ForecastItem& item : *items) {
            for (Moment* moment : {&item.expected, &item.early, &item.late}) {
                moment->day = std::max(moment->day, dayNumber(today));
            }
        }
    }
}

} // namespace

Forecast forecast(const History& history, const ForecastOptions& options, Progress* progress)
{
    constexpr double hoursInMonth = 744;
    withinField("hours_per_month", [&] {
        Field::number({}, {}).within(0.01, hoursInMonth).checkRange(options.hoursPerMonth.value_or(1));
    });
    withinField("spread", [&] { Field::number({}, {}).within(0, 0.9).checkRange(options.spread); });
    const auto flownBasis = history.basis->flownAs(typeToFly(history.basis->type, options.loadFactorLimit));
    const DesignBasis& basis = *flownBasis;
    const std::optional<FlyingRate> flown = sparwatch::recentRate(history, options.today);
    const std::optional<double> recentRate = flown ? std::optional(flown->hoursPerMonth) : std::nullopt;
    Forecast result{recentRate ? Forecast::Rate::Recent : Forecast::Rate::Assumed,
                    recentRate.value_or(usualHoursPerMonth)};
    if (options.hoursPerMonth) {
        result = {Forecast::Rate::Stated, *options.hoursPerMonth};
    }
    const Mission usual =
        options.recentMix && recentRate ? mixOfLastYear(history, options.today) : basis.type.designUsage;
    const Mission& mix = options.mix.segments.empty() ? usual : options.mix;
    if (&mix == &options.mix) {
        checkEntry(basis.type, {.event = mix, .planned = true});
    }
    result.usage = oneRepetition(basis, mix);

    Future future(basis, history.flownState(), result, options.today);
    for (std::size_t i = history.recordedCount(); i < history.entries.size() && options.followsPlan; ++i) {
        future.follow(history.entries[i]);
    }
    const Moment endOfPlan = future.now();
    tieTasks(future, history, options);
    const bool toDesign = mix == basis.type.designUsage && !options.loadFactorLimit;
    const double horizon = endOfPlan.hours + horizonOf(basis);
    for (int i = 0; i < mostSteps && !future.hasEnded() && future.now().hours < horizon; ++i) {
        stopIfCancelled(progress);
        toDesign ? future.flyToNextAction() : future.fly(result.usage);
    }
    std::ranges::stable_sort(result.due, {}, hourOf);
    for (ForecastItem& item : result.due) {
        const bool isPlanned = item.action.plannedAt.has_value();
        item.early = isPlanned ? item.expected : sooner(item.expected, endOfPlan, 1 + options.spread);
        // Milder flying never takes a tied location past what is approved.
        item.late =
            isPlanned || item.isTied ? item.expected : sooner(item.expected, endOfPlan, 1 - options.spread);
    }
    if (history.basis->type.policy.advisory) {
        markAdvice(result, history, future.pace());
    } else {
        addFixedSchedule(result, basis, history.flownState(), future);
    }
    if (!history.flownState().retired) {
        result.tasks = comingTasks(history, future.pace(), options, endOfPlan);
        joinTiedLines(result, history.basis->type, options.today);
        result.offers = visitOffers(history, result, future.pace());
    }
    dateNoEarlierThan(result, options.today);
    return result;
}

std::vector<ForecastItem> Forecast::everything() const
{
    std::vector<ForecastItem> all = due;
    all.insert(all.end(), tasks.begin(), tasks.end());
    if (!tasks.empty()) {
        std::ranges::stable_sort(all, {}, [](const ForecastItem& item) { return item.expected.day; });
    }
    return all;
}

} // namespace sparwatch
