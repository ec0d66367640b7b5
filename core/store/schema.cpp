#include "core/store/schema.h"

#include "core/io/files.h"

#include <QFileInfo>

namespace sparwatch {
namespace {

constexpr int applicationId = 0x53505257; // "SPRW"

QString refusal(const QString& table, const QString& verb)
{
    return QString(
               "CREATE TRIGGER %1_no_%2 BEFORE %2 ON %1 BEGIN SELECT RAISE(ABORT, '%1 is append-only'); END")
        .arg(table, verb);
}

// Migration n takes format n − 1 to format n. A released one is never edited.
const std::vector<QStringList>& migrations()
{
    static const std::vector<QStringList> steps{{
        QString("PRAGMA application_id = %1").arg(applicationId),
        "CREATE TABLE type_revision (id INTEGER PRIMARY KEY, definition TEXT NOT NULL)",
        "CREATE TABLE aircraft_type (id TEXT PRIMARY KEY, revision INTEGER NOT NULL REFERENCES type_revision "
        "(id))",
        R"(CREATE TABLE aircraft (id INTEGER PRIMARY KEY, tail TEXT NOT NULL, folded_tail TEXT NOT NULL UNIQUE,
                       type TEXT NOT NULL REFERENCES aircraft_type (id)))",
        R"(CREATE TABLE entry (id INTEGER PRIMARY KEY, aircraft INTEGER NOT NULL REFERENCES aircraft (id),
                    position INTEGER NOT NULL, planned INTEGER NOT NULL, record TEXT NOT NULL, outcome BLOB))",
        "CREATE INDEX entry_order ON entry (aircraft, position)",
        R"(CREATE TABLE audit (id INTEGER PRIMARY KEY, time TEXT NOT NULL, user TEXT NOT NULL, action TEXT NOT NULL,
                    subject TEXT NOT NULL, step TEXT NOT NULL, changes TEXT NOT NULL,
                    next_undo INTEGER NOT NULL, next_redo INTEGER NOT NULL))",
        "CREATE TABLE setting (key TEXT PRIMARY KEY, value NOT NULL)",
        "INSERT INTO setting VALUES ('last_id', 0)",
        refusal("audit", "update"),
        refusal("audit", "delete"),
        refusal("type_revision", "update"),
        refusal("type_revision", "delete"),
    }};
    return steps;
}

int formatVersion(Database& database)
{
    return database.value("PRAGMA user_version").toInt();
}

void migrate(Database& database)
{
    while (formatVersion(database) < currentFormatVersion()) {
        Transaction transaction(database, Transaction::Kind::Write);
        // Read again under the lock: another planner may have migrated meanwhile.
        if (const int version = formatVersion(database); version < currentFormatVersion()) {
            for (const QString& statement : migrations()[version]) {
                database.run(statement);
            }
            database.run(QString("PRAGMA user_version = %1").arg(version + 1));
        }
        transaction.commit();
    }
}

// Root may write anything, but a file with no write permission at all was protected on purpose.
bool isProtected(const QFileInfo& file)
{
    return !file.isWritable() ||
           !(file.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther));
}

void checkFleetFile(Database& database)
{
    const int version = formatVersion(database);
    if (database.value("PRAGMA application_id").toInt() != applicationId || version < 1) {
        failInFile(database.path(), Message::tr("This is not a Sparwatch fleet file."));
    }
    if (version > currentFormatVersion()) {
        failInFile(
            database.path(),
            Message::tr("The file was saved by a newer Sparwatch (format %1; this one reads up to %2). "
                        "It was left as it is.")
                .arg(version)
                .arg(currentFormatVersion()));
    }
    // Reading all of a large file would make each command wait. Its rows are checked as they are read.
    constexpr qint64 mostBytesToCheck = 4 << 20;
    if (QFileInfo(database.path()).size() > mostBytesToCheck) {
        return;
    }
    if (const QString finding = database.value("PRAGMA quick_check(1)").toString(); finding != "ok") {
        failAsDamaged(database.path(), finding.simplified());
    }
}

} // namespace

int currentFormatVersion()
{
    return static_cast<int>(migrations().size());
}

std::unique_ptr<Database> openFleetFile(const QString& path)
{
    checkIsFile(path);
    auto database = std::make_unique<Database>(path, isProtected(QFileInfo(path)));
    checkFleetFile(*database);
    migrate(*database);
    return database;
}

std::unique_ptr<Database> createFleetFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly)) {
        failInFile(
            path, file.exists()
                      ? Message::tr("A file of this name already exists. It was left as it is.")
                      : Message::tr("The file cannot be written: %1.").arg(file.errorString().toStdString()));
    }
    file.close();
    try {
        auto database = std::make_unique<Database>(path, false);
        migrate(*database);
        return database;
    } catch (const Failure&) {
        file.remove();
        throw;
    }
}

} // namespace sparwatch
