#include "core/store/schema.h"

#include "core/io/files/files.h"
#include "core/store/auditlog.h"

namespace sparwatch {
namespace {

constexpr int applicationId = 0x53505257; // "SPRW"

QString refusal(const QString& table, const QString& verb)
{
    return QString(
               "CREATE TRIGGER %1_no_%2 BEFORE %2 ON %1 BEGIN SELECT RAISE(ABORT, '%1 is append-only'); END")
        .arg(table, verb);
}

void makeTables(Database& database)
{
    const QStringList statements{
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
    };
    for (const QString& statement : statements) {
        database.run(statement);
    }
}

void addHashChain(Database& database)
{
    database.run("ALTER TABLE audit ADD COLUMN hash TEXT NOT NULL DEFAULT ''");
    database.run("DROP TRIGGER IF EXISTS audit_no_update");
    AuditLog audit(database);
    std::vector<std::pair<qint64, QString>> hashes;
    audit.forEachRow([&](const AuditRow& row) {
        hashes.emplace_back(row.id, audit.hashOf(row, hashes.empty() ? QString() : hashes.back().second));
    });
    for (const auto& [id, hash] : hashes) {
        database.run("UPDATE audit SET hash = ? WHERE id = ?", {hash, id});
    }
    database.run(refusal("audit", "update"));
    // An older Sparwatch may still have the file open.
    database.run("CREATE TRIGGER audit_needs_hash BEFORE INSERT ON audit WHEN new.hash = '' "
                 "BEGIN SELECT RAISE(ABORT, 'an audit row needs its hash'); END");
}

// Format 3 has new kinds of entry and safer rules, so the releases before it must refuse the file.
void addSwapIndex(Database& database)
{
    database.run(
        R"(CREATE INDEX entry_swaps ON entry (aircraft) WHERE instr(record, '"kind":"part-swap"') > 0)");
}

void addFactsAndFiles(Database& database)
{
    const QStringList statements{
        "CREATE TABLE fact (key TEXT PRIMARY KEY, value TEXT NOT NULL)",
        "CREATE TABLE attachment (sha256 TEXT PRIMARY KEY, contents BLOB NOT NULL)",
        refusal("attachment", "update"), refusal("attachment", "delete"),
        R"(CREATE INDEX entry_sign_offs ON entry (aircraft, position) WHERE instr(record, '"kind":"task-done"') > 0)"};
    for (const QString& statement : statements) {
        database.run(statement);
    }
}

// An entry with no date has an empty day. RecordUpgrade fills both columns.
void addKindsAndDays(Database& database)
{
    for (const char* statement :
         {"ALTER TABLE entry ADD COLUMN kind TEXT NOT NULL DEFAULT ''",
          "ALTER TABLE entry ADD COLUMN day TEXT NOT NULL DEFAULT ''", "DROP INDEX IF EXISTS entry_swaps",
          "DROP INDEX IF EXISTS entry_sign_offs", "DROP INDEX IF EXISTS entry_dates",
          "CREATE INDEX entry_kinds ON entry (aircraft, kind) WHERE kind <> 'sortie'",
          "CREATE INDEX entry_days ON entry (aircraft, day, position) WHERE kind = 'sortie' AND planned = "
          "0"}) {
        database.run(statement);
    }
}

// Migration n takes format n − 1 to format n. A released one is never edited.
constexpr std::array migrations{makeTables, addHashChain, addSwapIndex, addFactsAndFiles, addKindsAndDays};

void migrateFrom(int version, Database& database)
{
    migrations.at(version)(database);
    database.run(QString("PRAGMA user_version = %1").arg(version + 1));
}

} // namespace

int currentFormatVersion()
{
    return static_cast<int>(migrations.size());
}

int formatVersion(Database& database)
{
    return database.value("PRAGMA user_version").toInt();
}

int checkFormat(Database& database)
{
    const int version = formatVersion(database);
    if (database.value("PRAGMA application_id").toInt() != applicationId || version < 1) {
        failInFile(database.path(), Message::tr("This is not a Sparwatch fleet file."));
    }
    if (version > currentFormatVersion()) {
        failInFile(
            database.path(),
            Message::tr("The fleet was saved by a newer Sparwatch (format %1; this one reads up to %2). "
                        "It was left as it is.")
                .arg(version)
                .arg(currentFormatVersion()));
    }
    return version;
}

void makeSchema(Database& database)
{
    for (int version = 0; version < currentFormatVersion(); ++version) {
        migrateFrom(version, database);
    }
}

void migrate(Database& database, const RecordUpgrade& upgradeRecords)
{
    while (formatVersion(database) < currentFormatVersion()) {
        Transaction transaction(database, Transaction::Kind::Write);
        // Read again under the lock: another planner may have migrated meanwhile.
        if (const int version = formatVersion(database); version < currentFormatVersion()) {
            migrateFrom(version, database);
            if (version + 1 == formatOfWhen) {
                upgradeRecords(database);
            }
        }
        transaction.commit();
    }
}

} // namespace sparwatch
