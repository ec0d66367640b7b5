#include "core/tracking/replay.h"

#include "core/record/entrykind.h"
#include "core/tracking/inspection.h"

#include <algorithm>

namespace sparwatch {
namespace {

void holdToUpkeep(History& history)
{
    TaskLedger ledger(history.basis->type, history.upkeep);
    Counters before;
    for (std::size_t i = 0; i < history.entries.size(); ++i) {
        Outcome& outcome = history.outcomes[i];
        Counters after = countersOf(outcome.state);
        if (outcome.verdict) {
            outcome.verdict->holds = ledger.holdsOn(history.entries[i], before, after);
        }
        if (!history.isPending(i)) {
            ledger.take(history.entries[i], outcome);
        }
        before = std::move(after);
    }
}

Outcome outcomeOf(const History& history, std::size_t index)
{
    const DesignBasis& basis = *history.basis;
    const Entry& entry = history.entries[index];
    if (entry.as<Mission>() != nullptr && index > 0) {
        // Nearly all are these, so they spare the copy of a state. One at the end of an excerpt has no place.
        const AircraftState& before = history.outcomes[index - 1].state;
        return entry.planned
                   ? applyEntry(basis, before, entry)
                   : applyEntry(basis, before, entry,
                                index < history.places.size() ? history.places[index] : EntryPlace());
    }
    const AircraftState before = history.stateAt(index);
    if (entry.planned) {
        return applyEntry(basis, before, entry);
    }
    EntryPlace place =
        entry.as<Mission>() != nullptr && history.places.empty() ? EntryPlace() : history.places.at(index);
    if (history.isPending(index)) {
        place = withoutCredit(basis.type, std::move(place));
        place.doubts.push_back(Doubt::NotYetCounted);
    }
    return applyEntry(basis, before, entry, place);
}

} // namespace

Record History::toRecord(Record::NewId newId) const
{
    return isExcerpt() ? Record::atEndOf(entries, upkeep.today, std::move(newId))
                       : Record({entries, places}, upkeep.today, std::move(newId));
}

std::size_t History::adopt(Timeline timeline, Progress* progress)
{
    auto first =
        static_cast<std::size_t>(std::ranges::mismatch(entries, timeline.entries).in1 - entries.begin());
    if (const auto [old, now] = std::ranges::mismatch(places, timeline.places);
        old != places.end() && now != timeline.places.end()) {
        first = std::min(first, static_cast<std::size_t>(old - places.begin()));
    }
    // Those within a flight have flown a part of it.
    for (first = std::min(first, outcomes.size());
         first > 0 && outcomes[first - 1].state.hoursIntoFlight > 0;) {
        --first;
    }
    entries = std::move(timeline.entries);
    places = std::move(timeline.places);
    replayFrom(first, progress);
    return first;
}

void History::replayFrom(std::size_t first, Progress* progress)
{
    outcomes.resize(std::min({first, outcomes.size(), entries.size()}));
    for (std::size_t i = outcomes.size(); i < entries.size(); ++i) {
        report(progress, static_cast<double>(i) / static_cast<double>(entries.size()));
        outcomes.push_back(outcomeOf(*this, i));
    }
    upkeep.markOverruns(basis->type, entries);
    holdToUpkeep(*this);
}

AircraftState History::stateBefore(std::size_t index) const
{
    return index == 0 ? newAircraft(*basis) : outcomes[index - 1].state;
}

AircraftState History::stateAt(std::size_t index) const
{
    const double hours = index < places.size() ? places[index].hoursIntoFlight : 0;
    AircraftState state = stateBefore(index);
    if (hours <= state.hoursIntoFlight) {
        return state;
    }
    const std::size_t flight = flightFrom(index);
    return flownInto(*basis, state, entries[flight], places[flight], hours);
}

std::size_t History::flightFrom(std::size_t index) const
{
    while (!traitsOf(entries.at(index)).has(EntryTraits::Flying)) {
        ++index;
    }
    return index;
}

TaskLedger History::ledgerBefore(std::size_t index, const Upkeep& heldTo) const
{
    TaskLedger ledger(basis->type, heldTo);
    for (std::size_t i = 0; i < index; ++i) {
        if (!isPending(i)) {
            ledger.take(entries[i], outcomes[i]);
        }
    }
    return ledger;
}

Entry History::asApplied(std::size_t index) const
{
    const Entry& entry = entries[index];
    return entry.as<Inspection>() != nullptr ? withRepairNamed(basis->type, stateBefore(index), entry)
                                             : entry;
}

Entry History::asCounted(std::size_t index) const
{
    Entry entry = asApplied(index);
    if (auto* sortie = std::get_if<Mission>(&entry.event); sortie != nullptr && index < places.size()) {
        *sortie = sparwatch::asCounted(std::move(*sortie), places[index]);
    }
    return entry;
}

std::size_t History::recordedCount() const
{
    return static_cast<std::size_t>(std::ranges::partition_point(entries, std::not_fn(&Entry::planned)) -
                                    entries.begin());
}

std::size_t History::indexOf(EntryId id) const
{
    return static_cast<std::size_t>(std::ranges::find(entries, id, &Entry::id) - entries.begin());
}

const Entry* History::joining() const
{
    const auto found = std::ranges::find_if(
        entries, [](const Entry& entry) { return traitsOf(entry).has(EntryTraits::Flying); });
    return found != entries.end() && found->as<PriorService>() != nullptr ? &*found : nullptr;
}

bool History::isPending(std::size_t index) const
{
    const Entry& entry = entries[index];
    return !entry.planned && entry.when.latest() > upkeep.today && traitsOf(entry).has(EntryTraits::Credit);
}

std::size_t History::firstPending() const
{
    std::size_t index = 0;
    while (index < entries.size() && !isPending(index)) {
        ++index;
    }
    return index;
}

} // namespace sparwatch
