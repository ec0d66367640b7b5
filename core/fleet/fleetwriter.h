#pragma once

#include "core/fleet/fleetreader.h"
#include "core/fleet/fleetreplay.h"

#include <set>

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

    void setEntries(Aircraft& aircraft, std::vector<Entry> entries);
    // The same for many aircraft, on all cores and with few in memory at a time. Both functions are called in
    // order.
    void setEntriesOfMany(std::size_t count,
                          const std::function<std::pair<Aircraft, std::vector<Entry>>(std::size_t)>& next,
                          const std::function<void(const Aircraft&)>& done);
    // Copies a bundled type into the file on first use. Raises a problem for an unknown one.
    void takeUpType(const QString& typeId);
    // Replays every aircraft. The record stays as it is, so this is no change for the audit trail.
    void refreshCaches();

    [[nodiscard]] bool hasChanges() const { return m_changesText.size() > 1; }
    QByteArray takeChangesText() { return std::move(m_changesText.append(']')); }
    // Whether the changes so far may have put this aircraft's part swaps out of step.
    [[nodiscard]] bool hasTouched(qint64 aircraft) const
    {
        return m_touchedAll || m_touched.contains(aircraft);
    }

private:
    // What a change of one record writes. Making it does not touch the file.
    struct Splice {
        StoredRecord rows;
        QByteArray changeText;

        static Splice of(Aircraft& aircraft, const TimelineChange& change, Progress* progress);
    };

    void write(const TypeChange& change);
    void write(const AircraftChange& change);
    void write(const TimelineChange& change);
    void write(const FactChange& change);
    TimelineChange changeTo(const Aircraft& aircraft, std::vector<Entry> entries);
    void writeSplice(Aircraft& aircraft, const TimelineChange& change, const Splice& splice);
    void list(const QByteArray& changeText);
    // All of one type.
    void replayWhole(const std::vector<AircraftRow>& rows);

    Progress* m_progress;
    // As text, since an import's entries would not fit in memory.
    QByteArray m_changesText = "[";
    std::set<qint64> m_touched;
    bool m_touchedAll = false;
};

// Raises a problem for a date that is not one, or for a record of something that has not happened yet.
void checkDate(const Entry& entry, QDate today);

} // namespace sparwatch
