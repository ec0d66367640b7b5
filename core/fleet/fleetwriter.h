#pragma once

#include "core/fleet/fleetreader.h"
#include "core/fleet/fleetreplay.h"

namespace sparwatch {

// Applies changes inside a write transaction, replays what follows them, and lists them for the audit row.
class FleetWriter : public FleetReader {
public:
    FleetWriter(Database& database, QDate today, Progress* progress)
        : FleetReader(database, today), m_progress(progress)
    {
    }

    void apply(const Change& change);
    // Unless it would change nothing.
    void setFact(const FactChange& change);

    // Makes `entries` the aircraft's record, in the file and in `aircraft`. New entries get their
    // identifiers.
    // Their outcomes may be given, if they have been worked out already.
    void setEntries(Aircraft& aircraft, std::vector<Entry> entries, std::vector<Outcome> outcomes = {});
    // Copies a bundled type into the file on first use. Raises a problem for an unknown one.
    void takeUpType(const QString& typeId);
    // Replays every aircraft. The record stays as it is, so this is no change for the audit trail.
    void refreshCaches();

    [[nodiscard]] const std::vector<Change>& changes() const { return m_changes; }
    std::vector<Change> takeChanges() { return std::move(m_changes); }

private:
    void write(const TypeChange& change);
    void write(const AircraftChange& change);
    void write(const TimelineChange& change);
    void write(const FactChange& change);
    void splice(Aircraft& aircraft, const TimelineChange& change, std::vector<Outcome> outcomes = {});
    // All of one type.
    void replayWhole(const std::vector<AircraftRow>& rows);

    Progress* m_progress;
    std::vector<Change> m_changes;
};

// Raises a problem for a date that is not one, or for a record of something that has not happened yet.
void checkDate(const Entry& entry, QDate today);

} // namespace sparwatch
