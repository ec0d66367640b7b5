#pragma once

#include "core/record/chronology.h"
#include "core/record/entry.h"
#include "core/tracking/reasons.h"

namespace sparwatch {

inline Counters countersOf(const AircraftState& state)
{
    return {state.hours, state.landings};
}

// Follows an aircraft's tasks down its record, and says how they and its hangar time bear on flying.
class TaskLedger {
public:
    // Both must outlive it.
    TaskLedger(const AircraftType& type, const Upkeep& upkeep);

    // Each entry in turn, with the counters after it, or those at which a sign-off counts.
    void take(const Entry& entry, Counters after);

    // For a status: as things stand today.
    [[nodiscard]] Reasons reasons(Counters now) const;
    // For a verdict, on a mission that comes next.
    [[nodiscard]] Reasons holdsOn(const Entry& mission, Counters before, Counters after) const;

    [[nodiscard]] const std::vector<TaskState>& tasks() const { return m_tasks; }
    // A plan whose day has passed has not been done, and cannot be counted on.
    [[nodiscard]] bool hasLapsed(const Entry& entry) const;

private:
    struct Signed {
        EntryId entry = 0;
        std::string task;
        TaskState::SignOff signOff;
        bool statesHours = false;
    };

    void signOff(const Signed& done);
    // Of a task's sign-offs that state their hours, the one with the latest date.
    struct Stated {
        Extent::Minute until = Extent::Minute::min();
        std::int64_t sequence = 0;
        Counters at;
    };

    Counters creditedAt(const Entry& signOff, Counters placed);
    void takeJoining(Counters joined);
    [[nodiscard]] Day dayOfPlan(const Entry& entry) const;
    [[nodiscard]] Reasons inHangar(Day firstDay, Day lastDay) const;

    const AircraftType* m_type;
    const Upkeep* m_upkeep;
    std::vector<TaskState> m_tasks;
    // Today, or the latest date in the plan so far.
    std::map<std::string, Stated> m_stated;
    Day m_day;
    // The sign-offs so far, until there is flying. A joining may yet show them to be of its past.
    std::optional<std::vector<Signed>> m_beforeFlying{std::in_place};
};

Counters countersAfter(const AircraftType& type, Counters counters, const Mission& mission);

// The tasks that, done first, would lift these holds. One with no record is for a person to settle.
std::vector<std::string> tasksInTheWay(const Reasons& holds);

} // namespace sparwatch
