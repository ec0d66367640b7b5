#pragma once

#include "core/fleet/environment.h"
#include "core/fleet/fleetwriter.h"
#include "core/fleet/upgrade.h"

#include <QObject>

namespace sparwatch {

class FileDatabase;

// The state of a fleet that someone saw: a row of its audit trail.
struct Revision {
    qint64 row = 0;
    QString hash;

    static Revision of(const AuditRecord& head) { return {head.id, head.hash}; }
    // For a command, which decides on whatever it finds once it holds the lock.
    static Revision latest() { return {-1}; }
    bool operator==(const Revision&) const = default;
};

// Why the copy that is left behind is no longer in use. Empty if it is.
std::optional<Message> newsOf(const FleetMove& move);
// Where a fleet has gone, if the problem is that it has moved; otherwise empty.
QString newHomeIn(const Problem& problem);

// Makes a fleet at a path or an address, and lets `fill` write its rows. It appears whole or not at all.
void makeFleet(const QString& path, const Environment& environment,
               const std::function<void(Database&)>& fill);
// The same, as a copy of the fleet file that `build` makes at a temporary path.
void makeFleetThroughFile(const QString& path, Environment environment,
                          const std::function<void(const QString&, const Environment&)>& build,
                          Progress* progress);

// An open fleet, in a file or on a server: the window and the command line read it here, and change it
// through a Gate. It keeps no copy of the record, so nothing it says is stale. It belongs to one thread;
// another thread takes another connection.
class Fleet : public QObject {
    Q_OBJECT

public:
    static Result<std::unique_ptr<Fleet>> create(const QString& path, Environment environment = {});
    static Result<std::unique_ptr<Fleet>> open(const QString& path, Environment environment = {});
    // Also the copy that a move has left behind, which can then be checked and backed up but not edited.
    static Result<std::unique_ptr<Fleet>> openEvenIfMoved(const QString& path, Environment environment = {});

    Fleet(std::unique_ptr<Database> database, Environment environment);

    // The same fleet, for the calling thread. Cancelling ends its waits for a server.
    [[nodiscard]] Result<std::unique_ptr<Fleet>> anotherConnection(Progress* progress = nullptr) const;

    [[nodiscard]] const QString& path() const { return m_database->path(); }
    [[nodiscard]] bool isReadOnly() const { return m_database->isReadOnly(); }
    [[nodiscard]] LoginRole role() const { return m_database->role(); }
    // The last that a signal has told of. Whatever has been read since is at least as new.
    [[nodiscard]] const Revision& seen() const { return m_seen; }
    // Why nothing can be said of it now: its server is out of reach, or it has moved.
    [[nodiscard]] std::optional<Message> outage() const;
    [[nodiscard]] const Environment& environment() const { return m_environment; }

    // Runs `query` on one consistent view of the file.
    template <typename Query>
    auto read(const Query& query)
    {
        return attempt([&] {
            followReplacement();
            const Transaction transaction(*m_database, Transaction::Kind::Read);
            FleetReader reader(*m_database, m_environment.today());
            return query(reader);
        });
    }

    Result<Aircraft> aircraft(const QString& tail);
    Result<std::vector<AircraftSummary>> summaries();
    Result<std::map<QString, QJsonObject>> types();
    // The hash of its first audit row, which its backups share and a move keeps.
    Result<QString> identity();

    // For work on the whole database, such as a copy.
    Database& database();
    // What an edit does before it takes the lock, and first under it.
    void prepareToEdit();
    void checkStillCurrent();
    // For a restore, which on Windows cannot replace an open file.
    void whileClosed(const std::function<void()>& work);
    // An automatic backup of a file, unless the latest one holds the record as it is. A failure is only a
    // warning.
    void backUp();
    // For after a copy has been made. Returns whether it warned.
    bool warnIfUnsound();
    // The first edit of a day starts with backUp().
    bool backupIsDue();
    // Whether an edit could start without waiting for another planner.
    bool isFree() { return m_database->isFree(); }

    // Signals a change if the fleet has been edited through another connection. It never waits for a writer,
    // and it connects to a lost server again without waiting for that.
    void noticeOutsideChanges();

Q_SIGNALS:
    void changed();
    // In the place of changed(), when outage() changes.
    void outageChanged();

private:
    friend class Gate;

    [[nodiscard]] FileDatabase* file() const;
    [[nodiscard]] ServerDatabase* server() const;
    void followReplacement();
    void refreshCaches();
    void commit(Transaction& transaction, FleetWriter& writer, AuditRecord record);

    std::unique_ptr<Database> m_database;
    Environment m_environment;
    Revision m_seen;
    FleetMove m_move;
    std::optional<Message> m_seenOutage;
};

} // namespace sparwatch
