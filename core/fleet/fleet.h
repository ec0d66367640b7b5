#pragma once

#include "core/fleet/fleetwriter.h"
#include "core/fleet/upgrade.h"

#include <QObject>

namespace sparwatch {

QString systemUser();

// Who is editing, and what time it is. Tests put in their own.
struct Surroundings {
    std::function<QDateTime()> now = [] { return QDateTime::currentDateTime(); };
    QString user = systemUser();
    // For what the user should know although the work goes on. It may be called on any thread.
    std::function<void(const Problem&)> warn = [](const Problem&) {};
    // Likewise, when a file from before format 3 has been opened.
    std::function<void(const std::vector<StatusChange>&)> upgraded = [](const std::vector<StatusChange>&) {};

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

// An open fleet file: the one way in for the window and the command line. It keeps no copy of the record,
// so nothing it says is stale. It belongs to one thread; another thread takes another connection.
class Fleet : public QObject {
    Q_OBJECT

public:
    static Result<std::unique_ptr<Fleet>> create(const QString& path, Surroundings surroundings = {});
    static Result<std::unique_ptr<Fleet>> open(const QString& path, Surroundings surroundings = {});

    Fleet(std::unique_ptr<Database> database, Surroundings surroundings);

    // The same file, for the calling thread.
    [[nodiscard]] Result<std::unique_ptr<Fleet>> anotherConnection() const;

    [[nodiscard]] const QString& path() const { return m_database->path(); }
    [[nodiscard]] bool isReadOnly() const { return m_database->isReadOnly(); }
    [[nodiscard]] const Surroundings& surroundings() const { return m_surroundings; }

    // Runs `query` on one consistent view of the file.
    template <typename Query>
    auto read(const Query& query)
    {
        return attempt([&] {
            followReplacement();
            const Transaction transaction(*m_database, Transaction::Kind::Read);
            FleetReader reader(*m_database, m_surroundings.today());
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

    // A copy of the file as it is now. It never replaces a file.
    Result<> backUpTo(const QString& target);
    // For a restore, which on Windows cannot replace an open file.
    void whileClosed(const std::function<void()>& work) { m_database->whileClosed(work); }
    // An automatic backup, unless the latest one holds the record as it is. A failure is only a warning.
    void backUp();
    // For after a copy has been made. Returns whether it warned.
    bool warnIfUnsound();
    // The first edit of a day starts with backUp().
    bool backupIsDue();
    // Whether an edit could start without waiting for another planner.
    bool isFree() { return m_database->isFree(Transaction::Kind::Write); }

    // Signals a change if the file has been edited through another connection. It never waits.
    void noticeOutsideChanges();

Q_SIGNALS:
    void changed();

private:
    Result<AuditRecord> revert(AuditRecord::Step step, Progress* progress, qint64 shownRow);
    void followReplacement();
    void prepareToEdit();
    void tellOfUpgrade();
    void refreshCaches();
    void commit(Transaction& transaction, FleetWriter& writer, AuditRecord record);

    std::unique_ptr<Database> m_database;
    Surroundings m_surroundings;
    // The hash of the last row that a signal has told of.
    QString m_seenHead;
};

} // namespace sparwatch
