#include "core/fleet/fleet.h"

#include "core/fleet/swapfollowing.h"
#include "core/io/files/files.h"
#include "core/store/fleetfile.h"
#include "core/store/schema.h"
#include "core/store/server/serverfleet.h"

#include <QDir>

namespace sparwatch {
namespace {

Message movedMessage()
{
    return Message::tr("This fleet has moved to %1. What is left here is out of date.");
}

ServerDatabase::Helpers helpersIn(const Environment& environment)
{
    return {environment.passwords, environment.wait, environment.warn};
}

std::unique_ptr<Database> openDatabase(const QString& path, const Environment& environment)
{
    if (isServerAddress(path)) {
        return openServerFleet(path, helpersIn(environment));
    }
    refuseMistypedAddress(path);
    const Result<bool> interrupted = attempt([&] { return clearInterruptedChange(path); });
    std::unique_ptr<Database> database = openFleetFile(path, environment.now());
    if (interrupted && *interrupted) {
        environment.warn(
            {.cause = Message::tr("A change was cut short before it was saved, and has been dropped. "
                                  "The record is as it was after the last change in its audit trail."),
             .file = path.toStdString()});
    }
    return database;
}

} // namespace

Environment Environment::under(Progress& progress) const
{
    Environment environment = *this;
    environment.wait = [&progress](const std::function<void(Progress&)>& work) { work(progress); };
    return environment;
}

QString newHomeIn(const Problem& problem)
{
    return problem.cause.phrase() == movedMessage().phrase()
               ? QString::fromStdString(std::get<std::string>(problem.cause.arguments().front()))
               : QString();
}

const std::vector<Choice>& actionChoices()
{
    static const std::vector<Choice> actions{{"add-aircraft", Message::tr("Add aircraft")},
                                             {"change-aircraft", Message::tr("Change aircraft")},
                                             {"remove-aircraft", Message::tr("Remove aircraft")},
                                             {"plan-mission", Message::tr("Plan mission")},
                                             {"record-mission", Message::tr("Record mission")},
                                             {"plan-entry", Message::tr("Plan maintenance")},
                                             {"record-entry", Message::tr("Record maintenance")},
                                             {"correct-entry", Message::tr("Update entry")},
                                             {"remove-entry", Message::tr("Remove entry")},
                                             {"move-entry", Message::tr("Reorder entry")},
                                             {"split-mission", Message::tr("Split mission")},
                                             {"swap-parts", Message::tr("Swap parts")},
                                             {"import-log", Message::tr("Import logbook")},
                                             {"import-recording", Message::tr("Import recording")},
                                             {"allocate", Message::tr("Allocate missions")},
                                             {"save-task", Message::tr("Save task")},
                                             {"remove-task", Message::tr("Remove task")},
                                             {"save-hangar-time", Message::tr("Book hangar time")},
                                             {"remove-hangar-time", Message::tr("Remove hangar time")},
                                             {"move-sortie", Message::tr("Move sortie")},
                                             {"name-operator", Message::tr("Name the operator")},
                                             {"save-type", Message::tr("Save aircraft type")},
                                             {"remove-type", Message::tr("Remove aircraft type")},
                                             {"restore", Message::tr("Restore from a backup")}};
    return actions;
}

QString systemUser()
{
    for (const char* variable : {"USER", "LOGNAME", "USERNAME"}) {
        if (!qEnvironmentVariableIsEmpty(variable)) {
            return qEnvironmentVariable(variable);
        }
    }
    // A scheduled job may have none of them.
    return QFileInfo(QDir::homePath()).owner();
}

void makeFleet(const QString& path, const Environment& environment,
               const std::function<void(Database&)>& fill)
{
    refuseMistypedAddress(path);
    isServerAddress(path) ? makeServerFleet(path, helpersIn(environment), fill) : makeFleetFile(path, fill);
}

Result<std::unique_ptr<Fleet>> Fleet::create(const QString& path, Environment environment)
{
    return attempt([&] {
        makeFleet(path, environment, [](Database& database) { FleetStore(database).markCachesCurrent(); });
        return open(path, environment).orFail();
    });
}

Result<std::unique_ptr<Fleet>> Fleet::open(const QString& path, Environment environment)
{
    return attempt([&] {
        std::unique_ptr<Fleet> fleet = openEvenIfMoved(path, environment).orFail();
        // Its statuses would go on saying "Can fly", whatever is found since.
        if (!fleet->m_newHome.isEmpty()) {
            failInFile(fleet->path(), *fleet->outage());
        }
        return fleet;
    });
}

Result<std::unique_ptr<Fleet>> Fleet::openEvenIfMoved(const QString& path, Environment environment)
{
    return attempt([&] {
        auto fleet = std::make_unique<Fleet>(openDatabase(path, environment), environment);
        fleet->m_seenHead = AuditLog(*fleet->m_database).head().hash;
        fleet->m_newHome = FleetStore(*fleet->m_database).newHome();
        if (!FleetStore(*fleet->m_database).cachesAreCurrent()) {
            fleet->tellOfUpgrade();
            fleet->refreshCaches();
        }
        return fleet;
    });
}

Fleet::Fleet(std::unique_ptr<Database> database, Environment environment)
    : m_database(std::move(database)), m_environment(std::move(environment))
{
    if (server() != nullptr) {
        m_environment.user = server()->login();
    }
}

FileDatabase* Fleet::file() const
{
    return dynamic_cast<FileDatabase*>(m_database.get());
}

ServerDatabase* Fleet::server() const
{
    return dynamic_cast<ServerDatabase*>(m_database.get());
}

Result<std::unique_ptr<Fleet>> Fleet::anotherConnection(Progress* progress) const
{
    return attempt([&] {
        if (file() != nullptr) {
            return std::make_unique<Fleet>(std::make_unique<FileDatabase>(file()->source()), m_environment);
        }
        const Environment environment = progress != nullptr ? m_environment.under(*progress) : m_environment;
        return std::make_unique<Fleet>(std::make_unique<ServerDatabase>(*server(), environment.wait),
                                       environment);
    });
}

std::optional<Message> Fleet::outage() const
{
    if (!m_newHome.isEmpty()) {
        return movedMessage().arg(m_newHome.toStdString());
    }
    return server() != nullptr ? server()->outage() : std::nullopt;
}

void Fleet::whileClosed(const std::function<void()>& work)
{
    file() != nullptr ? file()->whileClosed(work) : work();
}

void Fleet::checkStillCurrent()
{
    checkFormat(*m_database);
    if (const QString home = FleetStore(*m_database).newHome(); !home.isEmpty()) {
        failInFile(path(), movedMessage().arg(home.toStdString()));
    }
}

// A record that cannot be replayed must still open, for its check or its restore.
void Fleet::tellOfUpgrade()
{
    const auto changes = read([](FleetReader& reader) {
        return reader.store().cachesPredateFormat3() ? std::optional(statusChanges(reader)) : std::nullopt;
    });
    if (changes && *changes) {
        m_environment.upgraded(**changes);
    }
}

// This only saves time later, so it may fail: whatever is not cached is worked out when it is read.
void Fleet::refreshCaches()
{
    static_cast<void>(attempt([&] {
        if (!isReadOnly() && isFree()) {
            Transaction transaction(*m_database, Transaction::Kind::Write);
            FleetWriter(*m_database, m_environment.today(), nullptr).refreshCaches();
            transaction.commit();
        }
    }));
}

void Fleet::followReplacement()
{
    if (file() != nullptr && file()->wasReplaced()) {
        m_database = openFleetFile(QString(path()), m_environment.now());
        m_environment.warn({.cause = Message::tr("The fleet file has been replaced, as by a restore. Recent "
                                                 "changes may no longer be in it; see the audit trail."),
                            .file = path().toStdString()});
    }
}

Database& Fleet::database()
{
    followReplacement();
    return *m_database;
}

void Fleet::prepareToEdit()
{
    followReplacement();
    if (backupIsDue()) {
        backUp();
    }
}

Result<Aircraft> Fleet::aircraft(const QString& tail)
{
    return read([&](FleetReader& reader) { return reader.aircraft(tail); });
}

Result<std::vector<AircraftSummary>> Fleet::summaries()
{
    return read([](FleetReader& reader) { return reader.summaries(); });
}

Result<std::map<QString, QJsonObject>> Fleet::types()
{
    return read([](FleetReader& reader) { return reader.types(); });
}

Result<> Fleet::edit(const Action& action, const std::function<void(FleetWriter&)>& work, Progress* progress)
{
    return attempt([&] {
        prepareToEdit();
        Transaction transaction(*m_database, Transaction::Kind::Write);
        checkStillCurrent();
        FleetWriter writer(*m_database, m_environment.today(), progress);
        work(writer);
        followSwaps(writer);
        if (writer.hasChanges()) {
            const qint64 id = writer.audit().head().id + 1;
            commit(transaction, writer,
                   {.id = id, .action = action.key, .subject = action.subject, .nextUndo = id});
        }
    });
}

Result<> Fleet::rehearse(const std::function<void(FleetWriter&)>& work, Progress* progress)
{
    return attempt([&] {
        followReplacement();
        const Transaction neverCommitted(*m_database, Transaction::Kind::Write);
        FleetWriter writer(*m_database, m_environment.today(), progress);
        work(writer);
    });
}

Result<AuditRecord> Fleet::undo(Progress* progress, qint64 shownRow)
{
    return revert(AuditRecord::Step::Undo, progress, shownRow);
}

Result<AuditRecord> Fleet::redo(Progress* progress, qint64 shownRow)
{
    return revert(AuditRecord::Step::Redo, progress, shownRow);
}

// Each row points at the tops of the two stacks as it left them, so popping a row means taking the
// pointer of the row before it.
Result<AuditRecord> Fleet::revert(AuditRecord::Step step, Progress* progress, qint64 shownRow)
{
    return attempt([&] {
        prepareToEdit();
        Transaction transaction(*m_database, Transaction::Kind::Write);
        checkStillCurrent();
        FleetWriter writer(*m_database, m_environment.today(), progress);
        const bool undoing = step == AuditRecord::Step::Undo;
        const AuditRecord head = writer.audit().head();
        AuditRecord target = writer.audit().record(undoing ? head.nextUndo : head.nextRedo);
        if (shownRow != 0 && target.id != shownRow) {
            fail(Message::tr(
                "Someone else has changed the fleet meanwhile. Nothing was changed; look again."));
        }
        if (target.id == 0) {
            fail(undoing ? Message::tr("There is nothing to undo.")
                         : Message::tr("There is nothing to redo."));
        }
        for (const Change& change : inverted(writer.audit().changes(target.id))) {
            writer.apply(change);
        }
        const AuditRecord below = writer.audit().record(target.id - 1);
        const qint64 id = head.id + 1;
        commit(transaction, writer,
               {.id = id,
                .action = target.action,
                .subject = target.subject,
                .step = step,
                .nextUndo = undoing ? below.nextUndo : id,
                .nextRedo = undoing ? id : below.nextRedo});
        return target;
    });
}

void Fleet::commit(Transaction& transaction, FleetWriter& writer, AuditRecord record)
{
    record.time = m_environment.now();
    record.user = m_environment.user;
    const QString hash = writer.audit().append(record, writer.takeChangesText());
    transaction.commit();
    m_seenHead = hash;
    Q_EMIT changed();
}

void Fleet::noticeOutsideChanges()
{
    bool hasChanged = false;
    if (m_database->mayHaveChanged()) {
        QString head;
        // If it cannot be read, what was shown of it must go too.
        static_cast<void>(read([&](FleetReader& reader) {
            m_newHome = reader.store().newHome();
            head = reader.audit().head().hash;
        }));
        hasChanged = std::exchange(m_seenHead, head) != head;
    }
    if (std::exchange(m_seenOutage, outage()) != outage()) {
        Q_EMIT outageChanged();
    } else if (hasChanged) {
        Q_EMIT changed();
    }
}

} // namespace sparwatch
