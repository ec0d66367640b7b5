#include "core/fleet/restore.h"

#include "core/fleet/recordcheck.h"
#include "core/io/filekind.h"
#include "core/io/files.h"
#include "core/io/stagedfile.h"
#include "core/store/backups.h"
#include "core/store/fleetfile.h"
#include "core/store/schema.h"

#include <filesystem>

namespace sparwatch {
namespace {

void prepare(const QString& copy, const QString& backup, const Surroundings& surroundings, Progress* progress)
{
    copyFleetFile(*openAsItIs(backup, true), copy);
    const std::unique_ptr<Database> database = openAsItIs(copy, false);
    migrate(*database);
    Transaction transaction(*database, Transaction::Kind::Write);
    FleetReader reader(*database);
    const RecordCheck check = checkRecord(reader, progress);
    if (!check.faults.empty()) {
        failInFile(backup, Message::tr("This backup fails its check, so nothing was restored. %1")
                               .arg(check.faults.front()));
    }
    reader.audit().append({.id = check.head.id + 1,
                           .time = surroundings.now(),
                           .user = surroundings.user,
                           .action = "restore",
                           .subject = QFileInfo(backup).fileName(),
                           .nextUndo = check.head.nextUndo},
                          {});
    transaction.commit();
}

// A second name for the same file also holds whatever is committed between now and its replacement.
void keepAs(const QString& path, const QString& kept)
{
    std::error_code error;
    std::filesystem::create_hard_link(QFileInfo(path).filesystemAbsoluteFilePath(),
                                      QFileInfo(kept).filesystemAbsoluteFilePath(), error);
    if (QFile file(path); error && !file.copy(kept)) {
        failToWrite(kept, file.errorString());
    }
}

QString replace(StagedFile& staged, const QString& path, const QDateTime& now)
{
    // A damaged file may not open, but then nobody is writing to it.
    Result<std::unique_ptr<Database>> old = attempt([&] { return openAsItIs(path, false); });
    if (!old && old.problem().kind != Problem::Kind::BadInput) {
        throw Failure(old.problem());
    }
    const Result<qint64> row = attempt([&] { return old ? AuditLog(**old).lastId() : 0; });
    QString kept = Backups(path).newPath(Backup::Kind::BeforeRestore, row ? *row : 0, now);
    keepAs(path, kept);
    std::optional<Transaction> noWriter;
    if (old) {
        noWriter.emplace(**old, Transaction::Kind::Write);
    }
    // SQLite would play a leftover journal into the new file.
    QFile::rename(journalOf(path), journalOf(kept));
    staged.replaceTarget();
    return kept;
}

} // namespace

Result<QString> restoreFleet(const QString& path, const QString& backup, const Surroundings& surroundings,
                             Progress* progress)
{
    return attempt([&] {
        const QString target = resolvedPath(path);
        if (QFileInfo(target) == QFileInfo(backup)) {
            failInFile(backup, Message::tr("This is the fleet file itself, and not a backup of it."));
        }
        const bool exists = QFileInfo::exists(target);
        if (exists && !(QFileInfo(target).isFile() && kindOfFile(target) == FileKind::Fleet)) {
            failInFile(path, Message::tr("This is not a Sparwatch fleet file."));
        }
        StagedFile staged(target);
        staged.build([&](const QString& copy) { prepare(copy, backup, surroundings, progress); });
        if (exists) {
            return replace(staged, target, surroundings.now());
        }
        QFile::remove(journalOf(target));
        staged.publish();
        return QString();
    });
}

} // namespace sparwatch
