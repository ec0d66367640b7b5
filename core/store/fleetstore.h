#pragma once

#include "core/store/database.h"
#include "core/store/storedrecord.h"

#include <QJsonObject>

namespace sparwatch {

struct AircraftRow {
    qint64 id = 0;
    QString tail;
    QString typeId;

    bool operator==(const AircraftRow&) const = default;
};

// Two tails are the same aircraft when these are equal.
QString foldedTail(const QString& tail);

// How much of what has happened a task needs: each has what the one before it has. The plan always comes
// whole.
enum class ExcerptScope {
    // The last entry, the joining, the visits, and the components that went on and off.
    ForPlanning,
    // What recentRate() reads.
    ForStatus,
    // Each change of a part, and the entry before it.
    ForReview,
};

QString digestOf(const QByteArray& contents);

// What a move has marked on the copy that it leaves behind.
struct FleetMove {
    // Empty unless the fleet has moved, or has started to.
    QString home;
    bool isUnfinished = false;
};

// The queries on types, aircraft and entries. The caller holds the transaction.
class FleetStore {
public:
    explicit FleetStore(Database& database) : m_database(&database) {}

    // No identifier up to this may be used again, even if what had it has been removed.
    qint64 lastId();
    void setLastId(qint64 id);

    FleetMove move();
    void setMove(const FleetMove& move);

    // Whether this engine has been through all the cached outcomes.
    bool cachesAreCurrent();
    void markCachesCurrent();

    // Conveniences that are no part of the record, such as a logbook's mapping.
    QJsonObject preference(const QString& key);
    void setPreference(const QString& key, const QJsonObject& value);
    QJsonObject preferences();

    // The part of the record that has no place in a timeline, such as tasks and hangar time.
    std::map<QString, QJsonObject> facts();
    // An empty value removes it.
    void setFact(const QString& key, const QJsonObject& value);

    // Attached files are kept by their SHA-256, which this returns.
    QString addAttachment(const QByteArray& contents);
    // Raises a problem when it is missing or has been altered.
    QByteArray attachment(const QString& digest);
    QStringList attachmentDigests();

    // The revision in force, by type.
    std::map<QString, qint64> typeRevisions();
    QJsonObject definition(qint64 revision);
    qint64 addRevision(const QJsonObject& definition);
    // As the text that is stored and hashed.
    std::map<qint64, QString> allRevisions();
    void insertRevision(qint64 revision, const QString& definition);
    // Revision 0 removes the type.
    void setTypeRevision(const QString& typeId, qint64 revision);

    // In the order that people sort tails: T-9 before T-10.
    std::vector<AircraftRow> allAircraft();
    std::vector<AircraftRow> aircraftOfType(const QString& typeId);
    // Tails match whatever their case.
    std::optional<AircraftRow> findAircraft(const QString& tail);
    AircraftRow aircraft(qint64 id);
    // Those whose records hold an entry of one of these kinds.
    std::vector<AircraftRow> aircraftWith(std::initializer_list<EntryKind> kinds);
    void saveAircraft(const AircraftRow& row);
    void removeAircraft(qint64 id);

    StoredRecord record(qint64 aircraft, std::size_t first = 0);
    // The entries from `first` on, and as many of their outcomes as the cache can vouch for. No basis is set.
    History history(qint64 aircraft, qint64 revision, std::size_t first = 0);
    // Whether the columns beside each stored entry say what these do.
    bool columnsAgreeWith(qint64 aircraft, std::span<const EntryColumns> columns);
    // For an upgrade: the same entry, in this format's form.
    void rewriteEntry(const Entry& entry);
    // By aircraft, in runs of entries that follow each other. `recent` is the first date that counts towards
    // the rate of flying.
    std::map<qint64, std::vector<StoredRecord>> excerpts(const std::vector<AircraftRow>& rows,
                                                         ExcerptScope wanted, Day recent);
    // Each finding of the fleet, as a run of one entry.
    std::vector<std::pair<AircraftRow, StoredRecord>> findings();
    // Replaces `removed` entries at `position` by the `inserted` ones that `record` has there, and saves the
    // outcomes of its other rows.
    void spliceEntries(qint64 aircraft, const StoredRecord& record, std::size_t position, std::size_t removed,
                       std::size_t inserted);

    void saveOutcomes(const StoredRecord& record);

private:
    std::vector<AircraftRow> aircraftWhere(const QString& condition, const QVariantList& values);

    Database* m_database;
};

} // namespace sparwatch
