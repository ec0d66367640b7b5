#pragma once

#include "core/fleet/fleet.h"
#include "core/tracking/proposal.h"

namespace sparwatch {

// An aircraft's entries as the user was shown them. Given these, an edit is refused if anything has been
// recorded since, for a release, a lifting or an inspection would then answer for what the user never saw. So
// is the correction of a plan that someone else has changed.
using AsShown = std::optional<std::vector<Entry>>;

struct AddOptions {
    bool dryRun = false;
    bool split = false;
    AsShown asShown;
};

struct Addition {
    // For a mission, its history may be only an excerpt.
    Proposal proposal;
    bool stored = false;
};

// Adds a mission, an inspection or a retirement. A planned mission that is refused is judged but not stored.
Result<Addition> addEntry(Fleet& fleet, const QString& tail, const Entry& entry,
                          const AddOptions& options = {});

// Replaces the entry that has the same identifier. It moves if its date changes, or if it is no longer
// planned.
Result<> correctEntry(Fleet& fleet, const QString& tail, const Entry& corrected, const AsShown& asShown = {});
Result<> removeEntry(Fleet& fleet, const QString& tail, qint64 id);

// The results of one visit, in one edit. The first corrects the entry with its identifier, if it has one.
// Returns the identifier of the last.
Result<qint64> saveVisit(Fleet& fleet, const QString& tail, std::vector<Entry> entries,
                         const AsShown& asShown = {});

enum class Direction { Earlier, Later };
Result<> moveEntry(Fleet& fleet, const QString& tail, qint64 id, Direction direction);

// Cuts a planned mission where an inspection falls due, and plans the inspection between the parts.
Result<> splitAtInspection(Fleet& fleet, const QString& tail, qint64 id);
// Cuts any mission in two after so many of its hours.
Result<> splitMission(Fleet& fleet, const QString& tail, qint64 id, double hours);

} // namespace sparwatch
