#include "core/tracking/taskledger.h"

#include "core/types/missionloads.h"

#include <utility>

namespace sparwatch {
namespace {

using Kind = Reason::Kind;

// A task that has less than this left allows no flying at all.
constexpr Counters leastFlying{0.01, 0.01};

Reason about(const TaskState& task, Kind kind, Readiness readiness)
{
    Reason reason{.kind = kind, .readiness = readiness, .task = task};
    if (task.dueHours && !task.unknown) {
        reason.when = {*task.dueHours, task.dueDay};
    }
    return reason;
}

Reason outstanding(const TaskState& task, Counters at, Day day)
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
    return entry.planned && entry.when.date && *entry.when.date < m_upkeep->today;
}

Day TaskLedger::dayOfPlan(const Entry& entry) const
{
    return std::max(m_day, entry.when.date.value_or(m_day));
}

void TaskLedger::take(const Entry& entry, Counters after)
{
    m_day = entry.planned ? dayOfPlan(entry) : m_day;
    if (const auto* done = entry.as<TaskDone>(); done != nullptr && !hasLapsed(entry)) {
        const Signed latest{entry.id,
                            done->name,
                            {done->hoursUnknown ? std::nullopt : std::optional(creditedAt(entry, after)),
                             entry.planned ? m_day : entry.when.date},
                            entry.when.hours.has_value()};
        signOff(latest);
        if (m_beforeFlying) {
            m_beforeFlying->push_back(latest);
        }
    } else if (entry.as<PriorService>() != nullptr) {
        takeJoining(after);
    } else if (entry.as<Mission>() != nullptr) {
        m_beforeFlying.reset();
    }
}

// A sign-off with no hours of its own earns no more than one that states them and may have come later.
Counters TaskLedger::creditedAt(const Entry& signOff, Counters placed)
{
    const When& when = signOff.when;
    const Extent extent = extentOf(signOff);
    Stated& stated = m_stated[signOff.as<TaskDone>()->name];
    if (when.hours && when.date && extent.until > stated.until) {
        stated = {extent.until, when.sequence, placed};
    }
    const bool isLater =
        signOff.planned || extent.from >= stated.until || (when.isNow() && when.sequence > stated.sequence);
    return when.hours || isLater || placed.hours < stated.at.hours ? placed : stated.at;
}

// The landings before joining are only an estimate. So a task in landings has no record unless it was signed
// off, and those since a sign-off count at the highest rate known.
void TaskLedger::takeJoining(Counters joined)
{
    double rate = joined.landings / joined.hours;
    for (const MissionType& mission : m_type->missionTypes) {
        rate = std::max(rate, mission.landingsPerFlight / mission.hoursPerFlight);
    }
    for (TaskState& task : m_tasks) {
        task = TaskState(task.task);
        task.unknown = task.unknown || task.dueLandings;
    }
    for (Signed& past : std::exchange(m_beforeFlying, {}).value_or(std::vector<Signed>())) {
        std::optional<Counters>& at = past.signOff.at;
        at = past.statesHours && at
                 ? std::optional(Counters{at->hours,
                                          std::max(joined.landings - rate * (joined.hours - at->hours), 0.0)})
                 : std::nullopt;
        signOff(past);
    }
}

void TaskLedger::signOff(const Signed& done)
{
    for (TaskState& task : m_tasks) {
        // Identifiers only rise, and a directive is not met by what was signed under its name before it was
        // added.
        const bool predates = !task.task.recurs() && done.entry > 0 && done.entry < task.task.id;
        if (task.task.name == done.task && !predates) {
            task.signOff(done.signOff);
        }
    }
}

Reasons TaskLedger::inHangar(Day firstDay, Day lastDay) const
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
    const Day today = m_upkeep->today;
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
    const Days more =
        daysFilledBy(after.hours - before.hours + mission.when.minute.value_or(0) / 60.0) - Days(1);
    const Day day = mission.planned ? dayOfPlan(mission) : mission.when.earliest();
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
