#include "core/tracking/taskledger.h"

#include "core/record/days.h"
#include "core/types/missionloads.h"

namespace sparwatch {
namespace {

using Kind = Reason::Kind;

// A task that has less than this left allows no flying at all.
constexpr Counters leastFlying{0.01, 0.01};

Reason about(const TaskState& task, Kind kind, Readiness readiness)
{
    Reason reason{.kind = kind, .readiness = readiness, .task = task};
    if (task.dueHours && !task.unknown) {
        reason.when = {*task.dueHours, task.dueDay ? dateOf(*task.dueDay) : std::string()};
    }
    return reason;
}

Reason outstanding(const TaskState& task, Counters at, int day)
{
    return about(task, Kind::TaskOutstanding,
                 task.isOverdue(at, day) ? Readiness::Overdue : Readiness::InspectionDue);
}

} // namespace

TaskLedger::TaskLedger(const AircraftType& type, const Upkeep& upkeep)
    : m_type(&type), m_upkeep(&upkeep), m_tasks(upkeep.tasks.begin(), upkeep.tasks.end()), m_day(upkeep.today)
{
}

bool TaskLedger::hasLapsed(const Entry& entry) const
{
    return entry.planned && !entry.date.empty() && dayOf(entry.date) < m_upkeep->today;
}

int TaskLedger::dayOfPlan(const Entry& entry) const
{
    return std::max(m_day, dayOf(entry.date).value_or(m_day));
}

void TaskLedger::take(const Entry& entry, Counters after)
{
    m_day = entry.planned ? dayOfPlan(entry) : m_day;
    if (entry.as<TaskDone>() != nullptr && !hasLapsed(entry)) {
        signOff(entry, after);
    } else if (entry.as<PriorService>() != nullptr) {
        // The landings before joining are only an estimate.
        for (TaskState& task : m_tasks) {
            task.unknown = task.unknown || task.dueLandings;
        }
    }
}

void TaskLedger::signOff(const Entry& entry, Counters now)
{
    const TaskDone& done = *entry.as<TaskDone>();
    Counters at{done.atHours.value_or(now.hours), now.landings};
    if (at.hours < now.hours) {
        // Within a sortie or the hours before joining, the record cannot say how many landings came since, so
        // they count at the highest rate known.
        double rate = now.landings / now.hours;
        for (const MissionType& mission : m_type->missionTypes) {
            rate = std::max(rate, mission.landingsPerFlight / mission.hoursPerFlight);
        }
        at.landings = std::max(now.landings - rate * (now.hours - at.hours), 0.0);
    }
    for (TaskState& task : m_tasks) {
        // Identifiers only rise, and a directive is not met by what was signed under its name before it was
        // added.
        const bool predates = !task.task.recurs() && entry.id > 0 && entry.id < task.task.id;
        if (task.task.name == done.name && !predates) {
            task.signOff({done.hoursUnknown ? std::nullopt : std::optional(at),
                          entry.planned ? m_day : dayOf(entry.date)});
        }
    }
}

Reasons TaskLedger::inHangar(int firstDay, int lastDay) const
{
    Reasons reasons;
    for (const HangarTime& time : m_upkeep->hangar) {
        if (time.touches(firstDay, lastDay)) {
            reasons.push_back({.kind = Kind::InHangar, .readiness = Readiness::InHangar, .hangar = time});
        }
    }
    return reasons;
}

Reasons TaskLedger::reasons(Counters now) const
{
    const int today = m_upkeep->today;
    const Counters oneFlight{
        std::ranges::min(m_type->missionTypes, {}, &MissionType::hoursPerFlight).hoursPerFlight, 1};
    Reasons all = inHangar(today, today);
    for (const TaskState& task : m_tasks) {
        const Readiness coming =
            task.forbids(now, today, oneFlight) ? Readiness::InspectionDue : Readiness::InspectionSoon;
        if (task.forbids(now, today, leastFlying)) {
            all.push_back(outstanding(task, now, today));
        } else if (task.isPast(now, today)) {
            all.push_back(about(task, Kind::TaskPassed, coming));
        } else if (task.isNear(now, today) || coming == Readiness::InspectionDue) {
            all.push_back(about(task, Kind::TaskNear, coming));
        }
    }
    return all;
}

Reasons TaskLedger::holdsOn(const Entry& mission, Counters before, Counters after) const
{
    const int more = daysFilledBy(after.hours - before.hours + mission.startMinute.value_or(0) / 60.0) - 1;
    const int day = mission.planned ? dayOfPlan(mission)
                                    : dayOf(mission.date).value_or(std::numeric_limits<int>::min() / 2);
    Reasons holds = mission.planned ? inHangar(day, day + more) : Reasons();
    for (const TaskState& task : m_tasks) {
        // What was flown before a task's record begins is not held against it.
        if (!mission.planned && (!task.done || task.unknown)) {
            continue;
        }
        if (task.forbids(before, day, leastFlying)) {
            holds.push_back(outstanding(task, before, day));
        } else if (task.isPast(after, day + more)) {
            holds.push_back(about(task, Kind::TaskPassed, Readiness::InspectionDue));
        } else if (mission.planned && task.isNear(after, day)) {
            holds.push_back(about(task, Kind::TaskNear, Readiness::InspectionSoon));
        }
    }
    return holds;
}

Counters countersAfter(const AircraftType& type, Counters counters, const Mission& mission)
{
    for (const Segment& segment : mission.segments) {
        counters = {counters.hours + segment.hours, counters.landings + landingsIn(type, segment)};
    }
    return counters;
}

std::vector<std::string> tasksInTheWay(const Reasons& holds)
{
    std::vector<std::string> names;
    for (const Reason& hold : holds) {
        if (hold.task && !hold.task->unknown && hold.kind != Kind::TaskNear &&
            std::ranges::count(names, hold.task->task.name) == 0) {
            names.push_back(hold.task->task.name);
        }
    }
    return names;
}

} // namespace sparwatch
