#pragma once

#include "core/fleet/facts.h"
#include "core/store/auditlog.h"
#include "core/tracking/status.h"

namespace sparwatch {

int dayOf(QDate date);
QDate dateOfDay(int day);

struct Aircraft {
    AircraftRow row;
    qint64 revision = 0;
    History history;
    // How many outcomes the file holds; the rest were worked out on loading.
    std::size_t cachedCount = 0;
    // The last row of the audit trail when it was read.
    AuditRecord asOf;
    // Of an excerpt: how many entries it leaves out. All stand before the last that has happened.
    std::size_t omitted = 0;

    [[nodiscard]] const DesignBasis& basis() const { return *history.basis; }
    [[nodiscard]] const AircraftType& type() const { return history.basis->type; }
};

struct AircraftSummary {
    AircraftRow row;
    BasisPointer basis;
    AircraftStatus status;
};

// Reads a fleet inside a transaction. Raises problems; Fleet turns them into results.
class FleetReader {
public:
    FleetReader(Database& database, QDate today)
        : m_database(&database), m_store(database), m_audit(database), m_today(today)
    {
    }

    AircraftRow findAircraft(const QString& tail);
    Aircraft aircraft(const QString& tail) { return aircraft(findAircraft(tail)); }
    Aircraft aircraft(const AircraftRow& row);
    std::vector<Aircraft> allAircraft();
    // All that is needed to judge and add this entry. For a mission that goes after all that has happened,
    // that is an excerpt.
    Aircraft aircraftToTake(const QString& tail, const Entry& entry);
    // For each of these. They cost next to nothing however long the records are, and must never be stored.
    std::vector<History> excerpts(const std::vector<AircraftRow>& rows, Excerpt wanted);
    std::vector<AircraftSummary> summaries() { return summaries(m_store.allAircraft()); }
    std::vector<AircraftSummary> summaries(const std::vector<AircraftRow>& rows);

    // The fleet's own types, and the bundled ones that it has not taken up.
    std::map<QString, QJsonObject> types();
    qint64 revisionOf(const QString& typeId);
    BasisPointer basis(qint64 revision);

    const Facts& facts();
    Upkeep upkeepOf(const AircraftRow& row) { return facts().upkeepOf(row, dayOf(m_today)); }

    [[nodiscard]] QDate today() const { return m_today; }
    Database& database() { return *m_database; }
    FleetStore& store() { return m_store; }
    AuditLog& audit() { return m_audit; }

protected:
    void forgetFacts() { m_facts.reset(); }

private:
    std::vector<Aircraft> aircraftInExcerpt(const std::vector<AircraftRow>& rows, Excerpt wanted);

    Database* m_database;
    FleetStore m_store;
    AuditLog m_audit;
    QDate m_today;
    std::optional<Facts> m_facts;
};

// Design curves take a moment, so the latest few are kept, by their definition.
BasisPointer sharedBasis(const QJsonObject& definition, Progress* progress = nullptr);

} // namespace sparwatch
