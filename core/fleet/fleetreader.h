#pragma once

#include "core/fleet/facts.h"
#include "core/io/files/qtdays.h"
#include "core/store/auditlog.h"
#include "core/tracking/status.h"

namespace sparwatch {

struct Aircraft {
    AircraftRow row;
    qint64 revision = 0;
    History history;
    // How many outcomes the file holds; the rest were worked out on loading.
    std::size_t cachedCount = 0;
    // The last row of the audit trail when it was read.
    AuditRecord asOf;
    // Empty unless the stored positions are not the order of the entries, which the check reports.
    std::vector<Entry> asStored;

    [[nodiscard]] const DesignBasis& basis() const { return *history.basis; }
    [[nodiscard]] const AircraftType& type() const { return history.basis->type; }
};

// So much of a record as one job needs; see ExcerptScope. It costs next to nothing however long the record
// is.
struct Excerpt {
    Aircraft partial;
    // How many entries it leaves out. All stand before the last that has happened.
    std::size_t omitted = 0;

    [[nodiscard]] const History& history() const { return partial.history; }
    // A plan, or a sortie that follows all that has happened, is judged on it as on the whole record.
    [[nodiscard]] bool canTake(const Entry& entry) const;
};

struct AircraftSummary {
    AircraftRow row;
    BasisPointer basis;
    AircraftStatus status;
};

// Reads a fleet inside a transaction. Raises problems; Fleet turns them into results.
class FleetReader {
public:
    FleetReader(Database& database, Day today)
        : m_database(&database), m_store(database), m_audit(database), m_today(today)
    {
    }

    // From now on, each aircraft is as it stood at the end of that day. Raises a problem for a day still to
    // come.
    void lookBackTo(Day day);
    [[nodiscard]] bool looksBack() const { return m_looksBack; }

    AircraftRow findAircraft(const QString& tail);
    Aircraft aircraft(const QString& tail) { return aircraft(findAircraft(tail)); }
    Aircraft aircraft(const AircraftRow& row);
    std::vector<Aircraft> allAircraft();
    std::vector<Excerpt> excerpts(const std::vector<AircraftRow>& rows, ExcerptScope wanted);
    std::vector<AircraftSummary> summaries() { return summaries(m_store.allAircraft()); }
    std::vector<AircraftSummary> summaries(const std::vector<AircraftRow>& rows);

    // The fleet's own types, and the bundled ones that it has not taken up.
    std::map<QString, QJsonObject> types();
    qint64 revisionOf(const QString& typeId);
    BasisPointer basis(qint64 revision);

    const Facts& facts();
    Upkeep upkeepOf(const AircraftRow& row) { return facts().upkeepOf(row, m_today); }
    // By type.
    const std::map<QString, std::vector<UnreviewedFinding>>& unreviewed();
    // The upkeep, with the reviews that findings on other aircraft have opened.
    Upkeep upkeepForStatus(const AircraftRow& row);

    [[nodiscard]] Day today() const { return m_today; }
    Database& database() { return *m_database; }
    FleetStore& store() { return m_store; }
    AuditLog& audit() { return m_audit; }

protected:
    void forgetFacts() { m_facts.reset(); }
    void forgetFindings() { m_unreviewed.reset(); }

private:
    Database* m_database;
    FleetStore m_store;
    AuditLog m_audit;
    Day m_today;
    bool m_looksBack = false;
    std::optional<Facts> m_facts;
    std::optional<std::map<QString, std::vector<UnreviewedFinding>>> m_unreviewed;
};

// Design curves take a moment, so the latest few are kept, by their definition.
BasisPointer sharedBasis(const QJsonObject& definition, Progress* progress = nullptr);

} // namespace sparwatch
