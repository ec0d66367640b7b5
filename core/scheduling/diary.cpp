#include "core/scheduling/diary.h"

namespace sparwatch {

bool Slot::clashesWith(const Slot& other, const DayRules& rules) const
{
    const auto start = [](const Slot& slot) {
        return dayNumber(slot.day) * minutesInDay + *slot.startMinute;
    };
    // Less half a minute, for hours such as 1.33 that stand for 1:20.
    const auto free = [&](const Slot& slot) {
        return start(slot) + 60 * slot.hours + rules.turnRoundMinutes - 0.5;
    };
    return start(*this) < free(other) && start(other) < free(*this);
}

Day Slot::lastDay() const
{
    return day + daysFilledBy(hours + startMinute.value_or(0) / 60.0) - Days(1);
}

Diary::Diary(const History& record, int daysPerVisit)
{
    for (const Entry& entry : std::span(record.entries).subspan(record.recordedCount())) {
        const std::optional<Day> day = entry.when.date;
        if (day && entry.as<Mission>() != nullptr) {
            add({*day, entry.when.minute, entry.as<Mission>()->hours()});
        } else if (day >= record.upkeep.today) {
            close(*day, daysPerVisit);
        }
    }
}

void Diary::add(const Slot& slot)
{
    for (Day day = slot.day; day <= slot.lastDay(); day += Days(1)) {
        m_slots.emplace(day, slot);
    }
}

void Diary::close(Day firstDay, int days)
{
    for (Day day = firstDay; day < firstDay + Days(days); day += Days(1)) {
        m_closed.insert(day);
    }
}

bool Diary::hasRoom(const Slot& slot, const DayRules& rules) const
{
    const Day last = slot.lastDay();
    if (m_closed.lower_bound(slot.day) != m_closed.upper_bound(last)) {
        return false;
    }
    int sharing = 0;
    bool allTimed = slot.startMinute.has_value();
    double hours = slot.hours;
    // A turn-round may reach across midnight.
    for (auto booked = m_slots.lower_bound(slot.day - Days(1)); booked != m_slots.upper_bound(last + Days(1));
         ++booked) {
        const auto& [day, other] = *booked;
        if (slot.startMinute && other.startMinute && slot.clashesWith(other, rules)) {
            return false;
        }
        if (day >= slot.day && day <= last) {
            ++sharing;
            allTimed = allTimed && other.startMinute;
            hours += other.hours + rules.turnRoundMinutes / 60.0;
        }
    }
    return sharing == 0 || allTimed || (sharing < rules.untimedSorties && hours <= hoursInDay);
}

} // namespace sparwatch
