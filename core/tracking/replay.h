#pragma once

#include "core/record/entry.h"
#include "core/tracking/judge.h"
#include "core/tracking/taskledger.h"

namespace sparwatch {

Outcome applyEntry(const DesignBasis& basis, const AircraftState& before, const Entry& entry);

// An aircraft's record, with the outcome of each entry beside it.
struct History {
    BasisPointer basis;
    std::vector<Entry> entries;
    std::vector<Outcome> outcomes;
    Upkeep upkeep;

    // Keeps the outcomes before `first` and works out the rest; then holds every verdict to the upkeep.
    void replayFrom(std::size_t first, Progress* progress = nullptr);

    [[nodiscard]] AircraftState stateBefore(std::size_t index) const;
    [[nodiscard]] TaskLedger ledgerBefore(std::size_t index) const;
    // For showing: see withRepairNamed().
    [[nodiscard]] Entry asApplied(std::size_t index) const;
    // How many entries have happened; the rest are planned.
    [[nodiscard]] std::size_t recordedCount() const;
    [[nodiscard]] AircraftState flownState() const { return stateBefore(recordedCount()); }
    // Where a new entry belongs: in date order within its part of the record, otherwise last. An inspection
    // dated before `today` also goes before bad news with no date, since nothing says that it came later.
    [[nodiscard]] std::size_t placeFor(const Entry& entry, const std::string& today = {}) const;
    // Whether this is an inspection or a repair of an earlier day that would earn credit at the hours of
    // joining, although it may lie anywhere within them.
    [[nodiscard]] bool mayPredateJoining(const Entry& entry, const std::string& today) const;
};

void insertInOrder(History& history, const Entry& entry, const std::string& today = {});

// The curves of one location over the entries from `first` up to `last`.
GrowthTrace traceEntries(const History& history, std::size_t location, std::size_t first, std::size_t last);

} // namespace sparwatch
