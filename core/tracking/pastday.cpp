#include "core/tracking/pastday.h"

namespace sparwatch {
namespace {

// Without its joining, a used aircraft would pass for a new one.
bool countsOn(const History& history, std::size_t index, Day day)
{
    const Entry& entry = history.entries[index];
    const bool onlyEarns = traitsOf(entry).has(EntryTraits::Credit) && kindOf(entry) != EntryKind::Finding;
    return (onlyEarns ? history.places[index].latest : history.places[index].earliest) <= day ||
           entry.as<PriorService>() != nullptr;
}

} // namespace

History historyOn(History history, Day day)
{
    std::vector<Entry> kept;
    for (std::size_t i = 0; i < history.recordedCount(); ++i) {
        if (countsOn(history, i, day)) {
            When& when = kept.emplace_back(history.entries[i]).when;
            when.notAfter =
                when.latest() > day && history.places[i].latest <= day ? std::optional(day) : when.notAfter;
        }
    }
    history.upkeep.today = day;
    history.outcomes.resize(std::min(history.outcomes.size(), history.firstPending()));
    history.adopt(inOrder(history.basis->type, std::move(kept)));
    return history;
}

std::optional<std::size_t> entriesUpTo(const History& history, Day day)
{
    std::size_t count = 0;
    for (std::size_t i = 0; i < history.places.size(); ++i) {
        // A later reading has changed the sorties before it.
        if (countsOn(history, i, day) ? count++ != i : history.entries[i].as<FatigueReading>() != nullptr) {
            return {};
        }
    }
    return count;
}

} // namespace sparwatch
