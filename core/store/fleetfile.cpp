#include "core/store/fleetfile.h"

#include "core/io/files/fileaccess.h"
#include "core/io/files/files.h"
#include "core/io/files/stagedfile.h"
#include "core/store/backups.h"
#include "core/store/fleetstore.h"
#include "core/store/schema.h"

#include <QFileInfo>
#include <QThread>

namespace sparwatch {
namespace {

// Root may write anything, but a file with no write permission at all was protected on purpose. The journal
// needs the folder.
bool isProtected(const QFileInfo& file)
{
    return !file.isWritable() || !QFileInfo(file.canonicalPath()).isWritable() ||
           !(file.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther));
}

void checkPages(Database& database)
{
    if (const QString finding = database.value("PRAGMA quick_check(1)").toString(); finding != "ok") {
        failAsDamaged(database.path(), finding.simplified());
    }
}

// The smallest change that makes SQLite write its journal and sync the file.
void touch(Database& database)
{
    Transaction transaction(database, Transaction::Kind::Write);
    database.run(QString("PRAGMA user_version = %1").arg(formatVersion(database)));
    transaction.commit();
}

std::unique_ptr<FileDatabase> migratedCopy(FileDatabase& source, const RecordUpgrade& upgradeRecords)
{
    auto folder = std::make_shared<QTemporaryDir>();
    if (!folder->isValid()) {
        failToWrite(QDir::tempPath(), folder->errorString());
    }
    const QString copy = folder->filePath("fleet");
    copyFleetFile(source, copy);
    makeOwnCopyWritable(copy);
    migrate(*openAsItIs(copy, false), upgradeRecords);
    return std::make_unique<FileDatabase>(FileDatabase::Source{source.path(), true, copy, folder});
}

} // namespace

std::unique_ptr<FileDatabase> openAsItIs(const QString& path, bool readOnly)
{
    checkIsFile(path);
    auto database = std::make_unique<FileDatabase>(path, readOnly || isProtected(QFileInfo(path)));
    checkFormat(*database);
    // Reading all of a large file would make each command wait. Its rows are checked as they are read, and
    // its pages at each backup.
    constexpr qint64 mostBytesToCheck = 4 << 20;
    if (QFileInfo(path).size() <= mostBytesToCheck) {
        checkPages(*database);
    }
    return database;
}

std::unique_ptr<FileDatabase> openFleetFile(const QString& path, const QDateTime& now,
                                            const RecordUpgrade& upgradeRecords)
{
    std::unique_ptr<FileDatabase> database = openAsItIs(path, false);
    if (formatVersion(*database) == currentFormatVersion()) {
        return database;
    }
    if (database->isReadOnly()) {
        return migratedCopy(*database, upgradeRecords);
    }
    Backups(path).add(*database, Backup::Kind::BeforeMigration, now);
    migrate(*database, upgradeRecords);
    return database;
}

void copyFleetFile(FileDatabase& source, const QString& target)
{
    refuseExistingFile(target);
    checkPages(source);
    StagedFile staged(target);
    staged.build([&](const QString& path) {
        // The source has just been read through, so it is the copy that fails.
        if (const Result<> copied = attempt([&] { source.run("VACUUM INTO ?", {systemPath(path)}); });
            !copied) {
            throw Failure(
                {.cause = copied.problem().cause, .file = path.toStdString(), .kind = copied.problem().kind});
        }
        FileDatabase copy(path, false);
        checkPages(copy);
        if (FleetStore store(copy); !store.move().home.isEmpty()) {
            store.setMove({});
        }
        touch(copy);
    });
    staged.publish(source.path());
}

void makeOwnCopyWritable(const QString& copy)
{
    QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner);
}

QString journalOf(const QString& path)
{
    return resolvedPath(path) + "-journal";
}

bool clearInterruptedChange(const QString& path)
{
    const QFileInfo file(path);
    if (!file.isFile() || !QFile::exists(journalOf(path)) || isProtected(file)) {
        return false;
    }
    // A living writer's journal is gone, or another, within a moment.
    const auto journalTime = [&] { return QFileInfo(journalOf(path)).lastModified(); };
    const QDateTime seen = journalTime();
    QThread::msleep(100);
    if (!seen.isValid() || journalTime() != seen) {
        return false;
    }
    // If it is only slow, it still holds the lock.
    FileDatabase database(path, false);
    if (!database.isFree()) {
        return false;
    }
    checkFormat(database);
    touch(database);
    return true;
}

void makeFleetFile(const QString& path, const std::function<void(Database&)>& fill)
{
    refuseExistingFile(path);
    StagedFile staged(path);
    staged.build([&](const QString& temporary) {
        FileDatabase database(temporary, false);
        Transaction transaction(database, Transaction::Kind::Create);
        makeSchema(database);
        fill(database);
        transaction.commit();
    });
    staged.publish();
}

} // namespace sparwatch
