#pragma once

#include "core/tracking/replay.h"

namespace sparwatch {

// What a new entry would do to a record, before anything is stored.
struct Proposal {
    // The record as it would be. The new entries are those from `first` up to `last`.
    History history;
    std::size_t first = 0;
    std::size_t last = 0;
    // Later plans that pass today and would then be refused.
    int plansSpoiled = 0;
    // Those that are accepted today, and would then pass the limit of an inspection or a task.
    int plansPushed = 0;

    // Of the first new mission that is refused, otherwise of the last new entry.
    [[nodiscard]] const Outcome& outcome() const;
    [[nodiscard]] bool refused() const;
};

// With `split`, a planned mission goes in as piecesAt() cuts it. `record` is that of the history, and takes
// the entry.
Proposal propose(const History& history, Record& record, const Entry& entry, bool split);
// For what is only looked at.
Proposal propose(const History& history, const Entry& entry, bool split = false);
// Its new entries get identifiers that no stored one has.
Record draftOf(const History& history);

// Commits a changed record of this history. Raises a problem, besides its own, for a sign-off of a task that
// the aircraft does not have, that lacks what the task needs, or that names an event which it cannot clear;
// and for a ream that would leave the known crack. A new release is given what its engineer saw.
Timeline committed(const History& history, const Record& record);

// What splitToFit() makes of a planned mission at this place, cut again wherever a task falls due, and with
// that task planned there.
std::vector<Entry> piecesAt(const History& history, std::size_t place, const Entry& mission);

// Cuts a planned mission into pieces no longer than the type allows, with a planned inspection wherever
// one falls due. Once a piece is refused, the rest stays whole.
std::vector<Entry> splitToFit(const DesignBasis& basis, AircraftState state, const Entry& mission);

} // namespace sparwatch
