#include "core/fleet/fleet.h"

#include "core/fleet/partswaps.h"
#include "core/fleet/recordcheck.h"
#include "core/io/files/stagedfile.h"
#include "core/store/backups.h"
#include "core/store/fleetfile.h"

#include <QTimeZone>

namespace sparwatch {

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

Result<std::unique_ptr<Fleet>> Fleet::create(const QString& path, Surroundings surroundings)
{
    return attempt([&] {
        refuseExistingFile(path);
        StagedFile staged(path);
        staged.build([](const QString& own) { FleetStore(*makeFleetFile(own)).markCachesCurrent(); });
        staged.publish();
        return open(path, surroundings).orFail();
    });
}

Result<std::unique_ptr<Fleet>> Fleet::open(const QString& path, Surroundings surroundings)
{
    return attempt([&] {
        const Result<bool> interrupted = attempt([&] { return clearInterruptedChange(path); });
        auto fleet = std::make_unique<Fleet>(openFleetFile(path, surroundings.now()), surroundings);
        if (interrupted && *interrupted) {
            surroundings.warn(
                {.cause = Message::tr("A change was cut short before it was saved, and has been dropped. "
                                      "The record is as it was after the last change in its audit trail."),
                 .file = path.toStdString()});
        }
        fleet->m_seenHead = AuditLog(*fleet->m_database).head().hash;
        fleet->tellOfUpgrade();
        fleet->refreshCaches();
        return fleet;
    });
}

Fleet::Fleet(std::unique_ptr<Database> database, Surroundings surroundings)
    : m_database(std::move(database)), m_surroundings(std::move(surroundings))
{
}

Result<std::unique_ptr<Fleet>> Fleet::anotherConnection() const
{
    return attempt([&] {
        return std::make_unique<Fleet>(std::make_unique<Database>(m_database->source()), m_surroundings);
    });
}

// A record that cannot be replayed must still open, for its check or its restore.
void Fleet::tellOfUpgrade()
{
    const auto changes = read([](FleetReader& reader) {
        return reader.store().cachesPredateFormat3() ? std::optional(statusChanges(reader)) : std::nullopt;
    });
    if (changes && *changes) {
        m_surroundings.upgraded(**changes);
    }
}

// This only saves time later, so it may fail: whatever is not cached is worked out when it is read.
void Fleet::refreshCaches()
{
    static_cast<void>(attempt([&] {
        if (!isReadOnly() && !FleetStore(*m_database).cachesAreCurrent() && isFree()) {
            Transaction transaction(*m_database, Transaction::Kind::Write);
            FleetWriter(*m_database, m_surroundings.today(), nullptr).refreshCaches();
            transaction.commit();
        }
    }));
}

void Fleet::followReplacement()
{
    if (m_database->wasReplaced()) {
        m_database = openFleetFile(QString(path()), m_surroundings.now());
        m_surroundings.warn({.cause = Message::tr("The fleet file has been replaced, as by a restore. Recent "
                                                  "changes may no longer be in it; see the audit trail."),
                             .file = path().toStdString()});
    }
}

void Fleet::prepareToEdit()
{
    followReplacement();
    if (backupIsDue()) {
        backUp();
    }
}

Result<> Fleet::backUpTo(const QString& target)
{
    return attempt([&] {
        followReplacement();
        copyFleetFile(*m_database, target);
        warnIfUnsound();
    });
}

bool Fleet::warnIfUnsound()
{
    const RecordCheck check = read([](FleetReader& reader) { return checkRecord(reader); }).orFail();
    if (!check.faults.empty()) {
        m_surroundings.warn(
            {.cause = Message::tr("The record fails its check, and so will this copy of it. %1")
                          .arg(check.faults.front()),
             .file = path().toStdString()});
    }
    return !check.faults.empty();
}

bool Fleet::backupIsDue()
{
    const Result<AuditRecord> head = read([](FleetReader& reader) { return reader.audit().head(); });
    const QDateTime now = m_surroundings.now();
    return head && head->id != 0 && !isReadOnly() &&
           head->time.toTimeZone(now.timeZone()).date() != now.date() &&
           !Backups(path()).newestHolds(head->id);
}

void Fleet::backUp()
{
    const Result<> done = attempt([&] {
        followReplacement();
        const Backups backups(path());
        if (const qint64 row = AuditLog(*m_database).lastId();
            row != 0 && !isReadOnly() && !backups.newestHolds(row)) {
            backups.add(*m_database, Backup::Kind::Automatic, m_surroundings.now());
            // Copies of a bad record must not push out the good ones.
            if (!warnIfUnsound()) {
                backups.rotate();
            }
        }
    });
    if (!done) {
        m_surroundings.warn(
            {.cause = Message::tr("The automatic backup was not made. %1").arg(done.problem().cause),
             .file = done.problem().file});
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
        FleetWriter writer(*m_database, m_surroundings.today(), progress);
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
        FleetWriter writer(*m_database, m_surroundings.today(), progress);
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
        FleetWriter writer(*m_database, m_surroundings.today(), progress);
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
    record.time = m_surroundings.now();
    record.user = m_surroundings.user;
    const QString hash = writer.audit().append(record, writer.takeChangesText());
    transaction.commit();
    m_seenHead = hash;
    Q_EMIT changed();
}

void Fleet::noticeOutsideChanges()
{
    if (!m_database->isFree(Transaction::Kind::Read)) {
        return;
    }
    const Result<AuditRecord> head = read([](FleetReader& reader) { return reader.audit().head(); });
    if (head && head->hash != m_seenHead) {
        m_seenHead = head->hash;
        Q_EMIT changed();
    }
}

} // namespace sparwatch
