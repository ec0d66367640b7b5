#pragma once

#include "core/tracking/replay.h"

#include <map>
#include <set>

namespace sparwatch {

struct DayRules {
    int turnRoundMinutes = 30;
    // On a day when some sortie has no start time.
    int untimedSorties = 1;
};

// With no start, it takes as many days as its hours fill.
struct Slot {
    Day day;
    std::optional<int> startMinute;
    double hours = 0;

    [[nodiscard]] Day lastDay() const;
    // Both must have a start.
    [[nodiscard]] bool clashesWith(const Slot& other, const DayRules& rules) const;
};

// When one tail is taken.
class Diary {
public:
    Diary() = default;
    // With its plan, in which a visit closes so many days.
    Diary(const History& record, int daysPerVisit);

    void add(const Slot& slot);
    void close(Day firstDay, int days);
    [[nodiscard]] bool hasRoom(const Slot& slot, const DayRules& rules) const;

private:
    std::multimap<Day, Slot> m_slots;
    std::set<Day> m_closed;
};

} // namespace sparwatch
