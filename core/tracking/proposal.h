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

    // Of the first new mission that is refused, otherwise of the last new entry.
    [[nodiscard]] const Outcome& outcome() const;
    [[nodiscard]] bool refused() const;
};

// With `split`, a planned mission goes in as splitToFit() cuts it. A release goes in with the size that it is
// for, and a repair with the cracks that it mends. A release or a lifting with nothing to act on is a
// problem.
Proposal propose(const History& history, const Entry& entry, bool split = false,
                 const std::string& today = {});

// Raises a problem unless a sign-off is of a task that the aircraft has, and says all that the task needs.
// Any other entry comes back as it is.
Entry checkedSignOff(const History& history, Entry entry);

// What splitToFit() makes of a planned mission at this place, cut again wherever a task falls due, and with
// that task planned there.
std::vector<Entry> piecesAt(const History& history, std::size_t place, const Entry& mission);

// Cuts a planned mission into pieces no longer than the type allows, with a planned inspection wherever
// one falls due. Once a piece is refused, the rest stays whole.
std::vector<Entry> splitToFit(const DesignBasis& basis, AircraftState state, const Entry& mission);

} // namespace sparwatch
