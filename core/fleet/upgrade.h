#pragma once

#include "core/fleet/environment.h"
#include "core/fleet/fleetreader.h"

namespace sparwatch {

// An aircraft that today's rules judge otherwise than those that its file was saved under.
struct StatusChange {
    QString tail;
    BasisPointer basis;
    // Empty where the file does not hold what the earlier release made of it.
    std::optional<AircraftStatus> before;
    AircraftStatus after;
    // The location whose due hour moved: the one that now governs, if it is among them.
    std::size_t location = 0;
    // What in its record the rules now treat differently.
    std::vector<Message> causes;
};

// Gives the entries of an earlier format what their places implied, with an audit row if that changes any,
// and replays them. The caller holds the transaction.
std::vector<StatusChange> upgradeRecords(Database& database, const Environment& environment);

} // namespace sparwatch
