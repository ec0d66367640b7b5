#include "core/upkeep/task.h"

#include "core/base/result.h"
#include "core/types/designcurve.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

// Sums of tenths must not tip a limit.
constexpr double roundingOfSums = 1e-6;

// What a task that falls once is set against, having no interval.
constexpr double usualHours = 100;
constexpr double usualDays = 365;

// An interval counts from when the task was done, less the tolerance that was used.
double startOfInterval(double done, std::optional<double> due, double tolerance, bool dueWasReal)
{
    const double late = std::max(done - due.value_or(done), 0.0);
    return done - (dueWasReal || late <= tolerance ? std::min(late, tolerance) : 0);
}

void checkWithin(std::optional<double> value, double least, double most, const Message& name)
{
    if (value && !(*value >= least && *value <= most)) {
        fail(Message::tr("%1: this must be from %2 to %3.").arg(name).arg(least).arg(most));
    }
}

} // namespace

TaskState::TaskState(Task taskToFollow)
    : task(std::move(taskToFollow)), dueHours(task.firstHours), dueDay(task.firstDate)
{
    if (!dueHours && !dueDay) {
        dueHours = task.everyHours;
        dueLandings = task.everyLandings;
        unknown = task.everyMonths || !task.recurs();
    }
}

// One that is entered twice must not give back the tolerance that the first one used.
void TaskState::signOff(const SignOff& latest)
{
    const bool real = done || task.firstHours || task.firstDate;
    const auto renew = [&](std::optional<double>& due, std::optional<double> every,
                           double Counters::* counter, double tolerance) {
        if (!every || !latest.at) {
            due.reset();
        } else if (!done || !done->at ||
                   std::abs(*latest.at.*counter - *done->at.*counter) > roundingOfSums) {
            due = startOfInterval(*latest.at.*counter, due, tolerance, real) + *every;
        }
    };
    renew(dueHours, task.everyHours, &Counters::hours, task.toleranceHours);
    renew(dueLandings, task.everyLandings, &Counters::landings, task.toleranceLandings);
    if (!task.everyMonths || !latest.day) {
        dueDay.reset();
    } else if (!done || done->day != latest.day) {
        const double start =
            startOfInterval(dayNumber(*latest.day), dueDay ? std::optional(dayNumber(*dueDay)) : std::nullopt,
                            task.toleranceDays, real);
        dueDay = monthsAfter(*dayAt(start), *task.everyMonths, task.toMonthEnd);
    }
    unknown = (task.everyMonths && !latest.day) || (task.countsFlying() && !latest.at);
    done = latest;
}

bool TaskState::isPast(Counters at, Day day) const
{
    return (dueHours && at.hours > *dueHours + roundingOfSums) ||
           (dueLandings && at.landings > *dueLandings + roundingOfSums) || (dueDay && day > *dueDay);
}

bool TaskState::isOverdue(Counters at, Day day) const
{
    return isPast({at.hours - task.toleranceHours, at.landings - task.toleranceLandings},
                  day - Days(task.toleranceDays));
}

bool TaskState::forbids(Counters at, Day day, Counters more) const
{
    return unknown || isOverdue({at.hours + more.hours, at.landings + more.landings}, day);
}

bool TaskState::isNear(Counters at, Day day) const
{
    constexpr double notice = 0.1;
    return !isClosed() && shareLeft(at, day) < notice;
}

double TaskState::shareLeft(Counters at, Day day) const
{
    double share = unknown ? 0 : 1;
    if (dueHours) {
        share = std::min(share, (*dueHours - at.hours) / task.everyHours.value_or(usualHours));
    }
    if (dueLandings) {
        share = std::min(share, (*dueLandings - at.landings) / *task.everyLandings);
    }
    if (dueDay) {
        share = std::min(share, static_cast<double>((*dueDay - day).count()) /
                                    (task.everyMonths ? *task.everyMonths * daysInMonth : usualDays));
    }
    return std::max(share, 0.0);
}

void checkTask(const Task& task)
{
    constexpr double most = 200000;
    constexpr std::size_t longestName = 100;
    const auto isControl = [](unsigned char c) { return c < ' '; };
    if (task.name.empty() || task.name.size() > longestName || std::ranges::any_of(task.name, isControl)) {
        fail(Message::tr("A task needs a name of one short line."));
    }
    checkWithin(task.everyHours, 1, most, Message::tr("The interval in hours"));
    checkWithin(task.everyLandings, 1, most, Message::tr("The interval in landings"));
    checkWithin(task.everyMonths, 1, 600, Message::tr("The interval in months"));
    checkWithin(task.firstHours, 0, most, Message::tr("The hours when it is first due"));
    if (task.toMonthEnd && !task.everyMonths) {
        fail(Message::tr("Only an interval in months can run to the end of a month."));
    }
    if ((task.toleranceHours != 0 && !task.everyHours && !task.firstHours) ||
        (task.toleranceLandings != 0 && !task.everyLandings) ||
        (task.toleranceDays != 0 && !task.everyMonths && !task.firstDate)) {
        fail(Message::tr("A tolerance needs a limit of its own kind: hours, landings or a date."));
    }
    // More than half of an interval is no tolerance, but a slip.
    checkWithin(task.toleranceHours, 0, task.everyHours.value_or(usualHours) / 2,
                Message::tr("The tolerance in hours"));
    checkWithin(task.toleranceLandings, 0, task.everyLandings.value_or(0) / 2,
                Message::tr("The tolerance in landings"));
    checkWithin(task.toleranceDays, 0, std::floor(task.everyMonths.value_or(12) * daysInMonth / 2),
                Message::tr("The tolerance in days"));
}

void checkHangarTime(const HangarTime& time)
{
    constexpr Days mostDays{3660};
    if (time.to < time.from || time.to - time.from > mostDays) {
        fail(Message::tr(
            "Hangar time needs a first day, and a last day that is not before it nor over ten years after."));
    }
}

} // namespace sparwatch
