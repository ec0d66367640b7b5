#pragma once

#include "core/record/entrykind.h"
#include "core/record/record.h"
#include "core/tracking/applyentry.h"
#include "core/tracking/taskledger.h"

namespace sparwatch {

// An aircraft's record in its order, with the outcome of each entry beside it. To change it, change a Record.
struct History {
    BasisPointer basis;
    std::vector<Entry> entries;
    std::vector<Outcome> outcomes;
    Upkeep upkeep;
    // Of the entries that have happened. An excerpt has none.
    std::vector<EntryPlace> places;

    [[nodiscard]] Record toRecord(Record::NewId newId) const;
    // Takes these entries in the place of its own, and replays from the first that this bears on. Returns
    // that one.
    std::size_t adopt(Timeline timeline, Progress* progress = nullptr);
    // Keeps the outcomes before `first` and works out the rest; then holds every verdict to the upkeep.
    void replayFrom(std::size_t first, Progress* progress = nullptr);

    [[nodiscard]] AircraftState stateBefore(std::size_t index) const;
    // With the part of the next flight that comes before an entry within it.
    [[nodiscard]] AircraftState stateAt(std::size_t index) const;
    [[nodiscard]] AircraftState flownState() const { return stateBefore(recordedCount()); }
    [[nodiscard]] TaskLedger ledgerBefore(std::size_t index) const { return ledgerBefore(index, upkeep); }
    [[nodiscard]] TaskLedger ledgerBefore(std::size_t index, const Upkeep& heldTo) const;
    // For showing: see withRepairNamed().
    [[nodiscard]] Entry asApplied(std::size_t index) const;
    // The same, and a sortie with its share of a fatigue meter's reading. That must not be stored.
    [[nodiscard]] Entry asCounted(std::size_t index) const;

    // How many entries have happened; the rest are planned.
    [[nodiscard]] std::size_t recordedCount() const;
    [[nodiscard]] bool isExcerpt() const { return places.size() < recordedCount(); }
    // Past the last, for one that is not there.
    [[nodiscard]] std::size_t indexOf(EntryId id) const;
    // The first sortie, or the joining, from this entry on. There must be one.
    [[nodiscard]] std::size_t flightFrom(std::size_t index) const;
    // Null for an aircraft that joined new.
    [[nodiscard]] const Entry* joining() const;
    // Credit that is dated after today, and earns nothing yet. Outcomes from the first such on are not
    // cached.
    [[nodiscard]] bool isPending(std::size_t index) const;
    [[nodiscard]] std::size_t firstPending() const;
};

} // namespace sparwatch
