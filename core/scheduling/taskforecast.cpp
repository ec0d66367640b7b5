#include "core/scheduling/taskforecast.h"

#include <cmath>

namespace sparwatch {
namespace {

ForecastItem itemFor(const TaskState& task, const Moment& due)
{
    return {.action = {.hours = due.hours, .designHours = due.hours, .unscheduled = true},
            .expected = due,
            .early = due,
            .late = due,
            .task = task};
}

void addPlanned(std::vector<ForecastItem>& items, const History& history, const Pace& pace,
                TaskLedger& ledger)
{
    for (std::size_t i = history.recordedCount(); i < history.entries.size(); ++i) {
        const Entry& entry = history.entries[i];
        const AircraftState& state = history.outcomes[i].state;
        const auto* done = ledger.hasLapsed(entry) ? nullptr : entry.as<TaskDone>();
        for (const TaskState& task : ledger.tasks()) {
            if (const std::optional<Moment> due =
                    done != nullptr && task.isSignedBy(*done) ? pace.dueOf(task) : std::nullopt) {
                Moment when = *due;
                when.day = std::min(when.day,
                                    entry.when.date ? dayNumber(*entry.when.date) : pace.at(state.hours).day);
                items.emplace_back(itemFor(task, when)).action.plannedAt = state.hours;
            }
        }
        ledger.take(entry, countersOf(state));
    }
}

// More flying brings a limit in hours nearer, and less puts it off; but never past one in the calendar.
void addSpread(ForecastItem& item, const TaskState& task, const Moment& endOfPlan, double spread)
{
    if (item.expected.day <= endOfPlan.day || (!task.dueHours && !task.dueLandings)) {
        return;
    }
    item.early.day = std::lerp(endOfPlan.day, item.expected.day, 1 / (1 + spread));
    item.late.day = std::lerp(endOfPlan.day, item.expected.day, 1 / (1 - spread));
    item.late.day = task.dueDay ? std::min(item.late.day, dayNumber(*task.dueDay)) : item.late.day;
}

void addDeferrals(std::vector<ForecastItem>& items, const TaskLedger& ledger, const Pace& pace)
{
    for (const Reason& defect : ledger.deferrals()) {
        if (const std::optional<Moment> end = defect.task ? pace.dueOf(*defect.task) : std::nullopt) {
            items.emplace_back(itemFor(*defect.task, *end)).endsDeferral = true;
        }
    }
}

bool areOfOneTask(const ForecastItem& one, const ForecastItem& other)
{
    return one.task && other.task && one.task->task == other.task->task;
}

// The task's line takes in the location's advice, and the inspection that is planned with it.
void absorbInspections(ForecastItem& line, std::vector<ForecastItem>& due)
{
    const auto isAbsorbed = [&](const ForecastItem& item) {
        return item.action.location == line.action.location && item.action.kind == DueAction::Kind::Inspect &&
               (item.action.advisory ||
                (item.action.plannedAt && item.action.plannedAt == line.action.plannedAt));
    };
    if (const auto found = std::ranges::find_if(due, isAbsorbed);
        found != due.end() && !found->action.advisory && found->action.hours < line.action.hours) {
        line = {found->action, found->expected, found->early, found->late, false, line.task, true};
    }
    std::erase_if(due, isAbsorbed);
}

std::vector<VisitOffer> visitsOf(const History& history, const Forecast& forecast, const Pace& pace)
{
    std::vector<VisitOffer> visits;
    for (const ForecastItem& item : forecast.tasks) {
        Moment when = item.expected;
        when.hours = std::max(item.action.plannedAt.value_or(when.hours), pace.start().hours);
        if (item.task && !item.endsDeferral) {
            visits.push_back({.task = item.task->toSign(), .when = when});
        }
    }
    for (const HangarTime& time : history.upkeep.hangar) {
        if (dayNumber(time.to) >= pace.today()) {
            visits.push_back({.when = pace.at(std::max(dayNumber(time.from), pace.today()), &Moment::day)});
        }
    }
    return visits;
}

} // namespace

std::vector<ForecastItem> comingTasks(const History& history, const Pace& pace,
                                      const ForecastOptions& options, const Moment& endOfPlan)
{
    constexpr int mostOfOne = 60;
    std::vector<ForecastItem> items;
    TaskLedger ledger = history.ledgerBefore(history.recordedCount());
    if (options.followsPlan) {
        addPlanned(items, history, pace, ledger);
    }
    const HoursByType byType =
        history.stateBefore(options.followsPlan ? history.entries.size() : history.recordedCount())
            .hoursByType;
    for (TaskState task : ledger.tasks()) {
        for (int count = 0; count < mostOfOne; ++count) {
            const std::optional<Moment> due = pace.dueOf(task);
            // Nothing says when an item with only an expiry falls due again.
            if (!due || (count > 0 && (task.unknown || due->day > dayNumber(options.today + recentDays))) ||
                !dayAt(due->day)) {
                break;
            }
            addSpread(items.emplace_back(itemFor(task, *due)), task, endOfPlan, options.spread);
            task.signOff({Counters{std::max(due->hours, pace.start().hours),
                                   std::max(due->landings, pace.start().landings), byType},
                          dayAt(due->day)});
        }
    }
    addDeferrals(items, ledger, pace);
    std::ranges::stable_sort(items, {}, [](const ForecastItem& item) { return item.expected.day; });
    return items;
}

std::optional<std::size_t> locationOf(const AircraftType& type, const Task& task)
{
    const auto found = std::ranges::find(type.locations, task.location, &Location::id);
    return found != type.locations.end() ? std::optional<std::size_t>(found - type.locations.begin())
                                         : std::nullopt;
}

void joinTiedLines(Forecast& forecast, const AircraftType& type, Day today)
{
    std::vector<ForecastItem> flown;
    const auto isFlown = [&](const ForecastItem& line) {
        return std::ranges::any_of(flown,
                                   [&](const ForecastItem& other) { return areOfOneTask(line, other); });
    };
    for (const ForecastItem& item : forecast.due) {
        if (item.isTied && (!isFlown(item) || item.expected.day <= dayNumber(today + recentDays))) {
            flown.push_back(item);
        }
    }
    std::erase_if(forecast.due, [](const ForecastItem& item) { return item.isTied; });
    std::erase_if(forecast.tasks,
                  [&](const ForecastItem& line) { return !line.action.plannedAt && isFlown(line); });
    for (ForecastItem& line : forecast.tasks) {
        if (const std::optional<std::size_t> location =
                line.task ? locationOf(type, line.task->task) : std::nullopt) {
            line.isTied = true;
            line.action.location = *location;
            absorbInspections(line, forecast.due);
        }
    }
    forecast.tasks.insert(forecast.tasks.end(), flown.begin(), flown.end());
    std::ranges::stable_sort(forecast.tasks, {}, [](const ForecastItem& item) { return item.expected.day; });
}

std::vector<VisitOffer> visitOffers(const History& history, const Forecast& forecast, const Pace& pace)
{
    constexpr double mostWasted = 0.25;
    const std::vector<VisitOffer> visits = visitsOf(history, forecast, pace);
    std::vector<VisitOffer> offers;
    const AircraftState flown = history.flownState();
    for (std::size_t location = 0; location < flown.locations.size(); ++location) {
        const Programme& programme = programmeAt(*history.basis, flown, location);
        const auto next = std::ranges::find(forecast.due, location,
                                            [](const ForecastItem& item) { return item.action.location; });
        if (next == forecast.due.end() || next->action.kind != DueAction::Kind::Inspect ||
            next->action.advisory || next->action.plannedAt || !programme.earnsCredit({}) ||
            next->action.hours <= pace.start().hours ||
            next->expected.day > dayNumber(history.upkeep.today + recentDays)) {
            continue;
        }
        std::optional<VisitOffer> best;
        for (const VisitOffer& visit : visits) {
            const double cost = next->action.hours - visit.when.hours;
            if (cost >= 0 && cost <= (best ? best->costHours : mostWasted * programme.usualInterval())) {
                best = {location, visit.task, visit.when, cost};
            }
        }
        if (best) {
            offers.push_back(*best);
        }
    }
    return offers;
}

} // namespace sparwatch
