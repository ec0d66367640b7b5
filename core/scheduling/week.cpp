#include "core/scheduling/week.h"

#include "core/record/days.h"

namespace sparwatch {
namespace {

// A day that has passed ends with what was recorded by then, and any other with what is planned by then.
std::size_t endOfDay(const History& history, int day)
{
    const std::size_t recorded = history.recordedCount();
    const bool isPast = day < history.upkeep.today;
    const std::string date = dateOf(day);
    const auto first = history.entries.begin() + static_cast<std::ptrdiff_t>(isPast ? 0 : recorded);
    const auto last =
        isPast ? history.entries.begin() + static_cast<std::ptrdiff_t>(recorded) : history.entries.end();
    return static_cast<std::size_t>(
        std::find_if(first, last, [&](const Entry& entry) { return entry.date > date; }) -
        history.entries.begin());
}

} // namespace

std::array<TailDay, daysInWeek> weekOf(const History& history, int firstDay)
{
    std::array<TailDay, daysInWeek> week;
    for (int day = firstDay; day < firstDay + daysInWeek; ++day) {
        TailDay& tailDay = week.at(day - firstDay);
        const std::string date = dateOf(day);
        for (std::size_t i = 0; i < history.entries.size(); ++i) {
            if (history.entries[i].date == date && history.entries[i].as<PriorService>() == nullptr) {
                tailDay.entries.push_back(i);
            }
        }
        const std::vector<HangarTime>& hangar = history.upkeep.hangar;
        if (const auto time = std::ranges::find_if(
                hangar, [day](const HangarTime& span) { return span.touches(day, day); });
            time != hangar.end()) {
            tailDay.hangar = *time;
        }
        const std::size_t end = endOfDay(history, day);
        const AircraftState& state = tailDay.state = history.stateBefore(end);
        const TaskLedger ledger = history.ledgerBefore(end);
        tailDay.hoursLeft = hoursToNearestLimit(*history.basis, state, ledger);
        if (day >= history.upkeep.today) {
            tailDay.stops = stopsOf(*history.basis, state);
            std::ranges::copy_if(
                ledger.holdsOn({.planned = true, .date = date}, countersOf(state), countersOf(state)),
                std::back_inserter(tailDay.stops),
                [](const Reason& hold) { return hold.kind == Reason::Kind::TaskOutstanding; });
        }
    }
    return week;
}

} // namespace sparwatch
