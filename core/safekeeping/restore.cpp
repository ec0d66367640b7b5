#include "core/safekeeping/restore.h"

#include "core/fleet/recordcheck.h"
#include "core/io/files/fileaccess.h"
#include "core/io/files/filekind.h"
#include "core/io/files/files.h"
#include "core/io/files/stagedfile.h"
#include "core/store/backups.h"
#include "core/store/fleetfile.h"
#include "core/store/schema.h"

#include <QScopeGuard>

#include <filesystem>

namespace sparwatch {
namespace {

// Returns the hash of the first audit row, which all the backups of one fleet share.
QString prepare(const QString& copy, const QString& backup, const Environment& environment,
                Progress* progress)
{
    copyFleetFile(*openAsItIs(backup, true), copy);
    makeOwnCopyWritable(copy);
    const std::unique_ptr<FileDatabase> database = openAsItIs(copy, false);
    migrate(*database, [&](Database& old) { environment.upgraded(upgradeRecords(old, environment)); });
    Transaction transaction(*database, Transaction::Kind::Write);
    FleetReader reader(*database, environment.today());
    const RecordCheck check = checkRecord(reader, progress);
    if (!check.faults.empty()) {
        failInFile(backup, Message::tr("This backup fails its check, so nothing was restored. %1")
                               .arg(check.faults.front()));
    }
    reader.audit().append({.id = check.head.id + 1,
                           .time = environment.now(),
                           .user = environment.user,
                           .action = "restore",
                           .subject = QFileInfo(backup).fileName()},
                          "[]");
    QString firstHash = reader.audit().record(1).hash;
    transaction.commit();
    return firstHash;
}

// None for a file that is too damaged to say, or of another format.
std::vector<AircraftSummary> statusesIn(const QString& path, const Environment& environment)
{
    const auto statuses = attempt([&] {
        const std::unique_ptr<FileDatabase> database = openAsItIs(path, true);
        const Transaction transaction(*database, Transaction::Kind::Read);
        return FleetReader(*database, environment.today()).summaries();
    });
    return statuses ? *statuses : std::vector<AircraftSummary>();
}

// A second name for the same file is made in an instant, but not every file system has them.
bool linkAs(const QString& path, const QString& kept)
{
    std::error_code error;
    std::filesystem::create_hard_link(systemPath(path).toStdU16String(), systemPath(kept).toStdU16String(),
                                      error);
    return !error;
}

QString replace(StagedFile& staged, const QString& path, const QString& backupsFirstHash,
                const QDateTime& now)
{
    // A damaged file may not open or lock, but then nobody is writing to it.
    const auto unlessDamaged = [](const auto& work) {
        if (const Result<> done = attempt(work); !done && done.problem().kind != Problem::Kind::BadInput) {
            throw Failure(done.problem());
        }
    };
    std::unique_ptr<FileDatabase> old;
    qint64 row = 0;
    QString firstHash;
    unlessDamaged([&] {
        old = openAsItIs(path, false);
        row = AuditLog(*old).lastId();
        firstHash = AuditLog(*old).record(1).hash;
    });
    if (old && old->isReadOnly()) {
        failInFile(path, Message::tr("The fleet file, or its folder, is read-only. Nothing was changed."));
    }
    if (!firstHash.isEmpty() && firstHash != backupsFirstHash) {
        failInFile(
            path,
            Message::tr(
                "That backup is of another fleet, so nothing was restored. It can be opened as it is."));
    }
    if (openFilesAreHeld) {
        // Nobody else has the file open, or it cannot be replaced, so there is no writer to lock out.
        old.reset();
        failIfHeld(path);
    }
    std::optional<Transaction> noWriter;
    const auto lock = [&] {
        if (old) {
            unlessDamaged([&] { noWriter.emplace(*old, Transaction::Kind::Write); });
        }
    };
    lock();
    QString kept = Backups(path).newPath(Backup::Kind::BeforeRestore, row, now);
    auto unkept = qScopeGuard([&] {
        QFile::rename(journalOf(kept), journalOf(path));
        QFile::remove(kept);
    });
    if (!linkAs(path, kept)) {
        if (QFile file(path); !file.copy(kept)) {
            failToWrite(kept, file.errorString());
        }
        copyAccess(path, kept);
        // Closing a file drops all of this process's locks on it.
        lock();
    }
    syncFolderOf(kept);
    // SQLite would play a leftover journal into the new file.
    QFile::rename(journalOf(path), journalOf(kept));
    staged.replaceTarget();
    unkept.dismiss();
    return kept;
}

} // namespace

Result<QString> restoreFleet(const QString& path, const QString& backup, const Environment& environment,
                             const Consent& consent, Progress* progress)
{
    return attempt([&] {
        refuseMistypedAddress(path);
        if (isServerAddress(path)) {
            // Nobody may take rows out of a server's audit trail, so its fleet is never replaced.
            makeFleetThroughFile(
                path, environment,
                [&](const QString& copy, const Environment& there) {
                    prepare(copy, backup, there, progress);
                },
                progress);
            return QString();
        }
        const QString target = resolvedPath(path);
        if (QFileInfo(target) == QFileInfo(backup)) {
            failInFile(backup, Message::tr("This is the fleet file itself, and not a backup of it."));
        }
        const bool exists = QFileInfo::exists(target);
        if (exists && !(QFileInfo(target).isFile() && kindOfFile(target) == FileKind::Fleet)) {
            failInFile(path, Message::tr("This is not a Sparwatch fleet file."));
        }
        // Without even its backups, the name is more likely a slip than a fleet that was lost.
        if (!exists && Backups(target).list().empty()) {
            checkIsFile(path);
        }
        StagedFile staged(target);
        QString firstHash;
        staged.build([&](const QString& copy) {
            firstHash = prepare(copy, backup, environment, progress);
            if (!consent(improvements(statusesIn(target, environment), statusesIn(copy, environment)))) {
                throw Failure({.kind = Problem::Kind::Cancelled});
            }
        });
        if (exists) {
            return replace(staged, target, firstHash, environment.now());
        }
        QFile::remove(journalOf(target));
        staged.publish(backup);
        return QString();
    });
}

} // namespace sparwatch
