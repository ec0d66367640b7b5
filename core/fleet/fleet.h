#pragma once

#include "core/fleet/fleetwriter.h"
#include "core/fleet/upgrade.h"
#include "core/store/server/serverdatabase.h"

#include <QObject>

namespace sparwatch {

class FileDatabase;

QString systemUser();

// Who is editing, and what time it is. Tests put in their own.
struct Environment {
    std::function<QDateTime()> now = [] { return QDateTime::currentDateTime(); };
    // On a server, the login takes its place.
    QString user = systemUser();
    // For what the user should know although the work goes on. It may be called on any thread.
    std::function<void(const Problem&)> warn = [](const Problem&) {};
    // Likewise, when a file from before format 3 has been opened.
    std::function<void(const std::vector<StatusChange>&)> upgraded = [](const std::vector<StatusChange>&) {};
    std::shared_ptr<Passwords> passwords = std::make_shared<Passwords>();
    Waiter wait = waitPlainly;

    // For work in the background, whose cancelling also ends a wait for a server.
    [[nodiscard]] Environment under(Progress& progress) const;
    [[nodiscard]] QDate today() const { return now().date(); }
    // As an entry has it.
    [[nodiscard]] std::string isoToday() const { return today().toString(Qt::ISODate).toStdString(); }
};

// What an audit row says was done: a key from actionChoices(), and the tail or type.
struct Action {
    QString key;
    QString subject;
};

const std::vector<Choice>& actionChoices();

// Where a fleet has gone, if the problem is that it has moved; otherwise empty.
QString newHomeIn(const Problem& problem);

// Makes a fleet at a path or an address, and lets `fill` write its rows. It appears whole or not at all.
void makeFleet(const QString& path, const Environment& environment,
               const std::function<void(Database&)>& fill);

// An open fleet, in a file or on a server: the one way in for the window and the command line. It keeps no
// copy of the record, so nothing it says is stale. It belongs to one thread; another thread takes another
// connection.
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

    // Every edit: one transaction with its audit row, then one signal. An edit that changes nothing leaves no
    // trace.
    Result<> edit(const Action& action, const std::function<void(FleetWriter&)>& work,
                  Progress* progress = nullptr);

    // Does the work and rolls it back, so that a preview is exactly what the edit would do.
    Result<> rehearse(const std::function<void(FleetWriter&)>& work, Progress* progress = nullptr);

    // Each adds an audit row and erases none. They return the row that was reverted.
    // Given the row that the user was shown, they refuse to revert any other.
    Result<AuditRecord> undo(Progress* progress = nullptr, qint64 shownRow = 0);
    Result<AuditRecord> redo(Progress* progress = nullptr, qint64 shownRow = 0);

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
    Result<AuditRecord> revert(AuditRecord::Step step, Progress* progress, qint64 shownRow);
    [[nodiscard]] FileDatabase* file() const;
    [[nodiscard]] ServerDatabase* server() const;
    void followReplacement();
    void tellOfUpgrade();
    void refreshCaches();
    void commit(Transaction& transaction, FleetWriter& writer, AuditRecord record);

    std::unique_ptr<Database> m_database;
    Environment m_environment;
    // The hash of the last row that a signal has told of.
    QString m_seenHead;
    QString m_newHome;
    std::optional<Message> m_seenOutage;
};

} // namespace sparwatch
