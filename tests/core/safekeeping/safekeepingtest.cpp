#include "core/actions/aircraftactions.h"
#include "core/actions/typeactions.h"
#include "core/demos/demofleet.h"
#include "core/fleet/recordcheck.h"
#include "core/imports/usagemerge.h"
#include "core/io/files/fileaccess.h"
#include "core/io/files/jsonfile.h"
#include "core/safekeeping/fleetcopies.h"
#include "core/safekeeping/fleetexport.h"
#include "core/safekeeping/restore.h"
#include "core/store/backups.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <QSignalSpy>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// The demo, then a change of type, a renaming, a removal and an undo.
std::unique_ptr<Fleet> busyFleet(const QString& path)
{
    must(createDemoFleet(path, Demo::Thesis, fixedEnvironment()));
    std::unique_ptr<Fleet> fleet = must(Fleet::open(path, fixedEnvironment()));
    must(saveType(scripted(*fleet), with(trainerDefinition(), "locations.0.material.law.C", 1.1e-9)));
    must(changeAircraft(scripted(*fleet), "T-101", "Ñ \"1\"", "trainer"));
    must(removeAircraft(scripted(*fleet), "T-102"));
    must(removeAircraft(scripted(*fleet), "T-104"));
    must(scripted(*fleet).undo());
    FleetStore(*databaseAt(path)).setPreference("missions", {{"circuits", "TRA"}});
    return fleet;
}

RecordCheck checkOf(Fleet& fleet)
{
    return must(fleet.read([](FleetReader& reader) { return checkRecord(reader); }));
}

QString faultsInWords(Fleet& fleet)
{
    QStringList faults;
    for (const Message& fault : checkOf(fleet).faults) {
        faults.append(Formats().message(fault));
    }
    return faults.join(u' ');
}

double hoursFlown(Fleet& fleet, const QString& tail)
{
    return must(fleet.aircraft(tail)).history.flownState().hours;
}

QString copyOfFixture(Scratch& scratch, const QString& name)
{
    return scratch.write("old.sparwatch", contentsOf(sourcePath("tests/fixtures/" + name + ".sparwatch")));
}

} // namespace

class SafekeepingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anHonestRecordPassesAfterAnyEdits()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = busyFleet(scratch.fleet());
        const RecordCheck check = checkOf(*fleet);
        QVERIFY(check.faults.empty());
        QCOMPARE(check.aircraft, 7U);
        QCOMPARE(check.uncached, 0U);
        while (scripted(*fleet).undo()) {
            QVERIFY(checkOf(*fleet).faults.empty());
        }
    }

    void eachKindOfTamperingIsFound()
    {
        Scratch scratch;
        const QString honest = busyFleet(scratch.path("honest"))->path();
        const QList<std::pair<QString, QString>> cases{
            {"UPDATE audit SET user = 'someone' WHERE id = 2", "Row 2 of the audit trail"},
            {"UPDATE audit SET changes = '[' WHERE id = 2", "Row 2 of the audit trail does not follow"},
            {"DELETE FROM audit WHERE id = 2", "missing from the audit trail before row 3"},
            {"DELETE FROM audit WHERE id > 1", "not what the audit trail says"},
            {"UPDATE type_revision SET definition = replace(definition, '66 ksi', '99 ksi')",
             "an aircraft type that it saved"},
            {"UPDATE aircraft_type SET revision = 1", "types in force"},
            {"UPDATE aircraft SET tail = 'X' WHERE tail = 'T-103'", "list of aircraft"},
            {"UPDATE entry SET record = replace(record, '\"hours\":60', '\"hours\":6')",
             "From entry 1 on, the record of T-103"},
            {"UPDATE entry SET planned = 0", "not what the entries say"},
            {"UPDATE entry SET record = '{' WHERE position = 1", "damaged"},
            {"DELETE FROM entry WHERE planned = 1", "not what the audit trail says"}};
        for (const auto& [sql, expected] : cases) {
            const QString path = scratch.fleetFrom(honest);
            for (const QString& statement :
                 QStringList{"DROP TRIGGER audit_no_update", "DROP TRIGGER audit_no_delete",
                             "DROP TRIGGER type_revision_no_update", sql}) {
                databaseAt(path)->run(statement);
            }
            CHECK_CONTAINS(faultsInWords(*must(Fleet::open(path))), expected);
        }
    }

    void aLargeFleetsReportVouchesForItsOwnTailAndTheTrailSince()
    {
        Scratch scratch;
        qputenv("XDG_CACHE_HOME", scratch.path("cache").toUtf8());
        const QString honest = scratch.path("honest");
        must(createDemoFleet(honest, Demo::Thesis, fixedEnvironment()));
        must(scripted(*must(Fleet::open(honest, fixedEnvironment())))
                 .edit({"import-log", "sheet"}, [](FleetWriter& writer) {
                     Aircraft aircraft = addAircraft(writer, {"BUSY"});
                     addAll(writer, aircraft, std::vector(5000, flown({{{"NAV", 0.1}}})));
                 }));
        const QString path = scratch.fleet();
        const auto isVouchedFor = [&](const QString& tail) {
            return !must(must(Fleet::open(path))->read([&](FleetReader& reader) {
                        return verifiedHead(reader, tail);
                    })).hash.isEmpty();
        };
        const auto verifyThenTamper = [&](const QString& sql) {
            scratch.fleetFrom(honest);
            QVERIFY(isVouchedFor("T-101"));
            must(addAircraft(scripted(*must(Fleet::open(path, fixedEnvironment()))), {"LATER"}));
            for (const QString& statement :
                 QStringList{"DROP TRIGGER audit_no_update", "DROP TRIGGER type_revision_no_update", sql}) {
                databaseAt(path)->run(statement);
            }
        };
        verifyThenTamper("UPDATE entry SET record = replace(record, '\"hours\":60', '\"hours\":6') WHERE "
                         "aircraft = (SELECT id FROM aircraft WHERE tail = 'T-103')");
        QVERIFY(isVouchedFor("LATER"));
        QVERIFY(!isVouchedFor("T-103"));
        // Once a fault is found, nothing is taken on trust.
        QVERIFY(!isVouchedFor("LATER"));
        for (const char* sql :
             {"UPDATE audit SET user = 'someone' WHERE subject = 'LATER'",
              "UPDATE type_revision SET definition = replace(definition, '66 ksi', '99 ksi')"}) {
            verifyThenTamper(sql);
            QVERIFY2(!isVouchedFor("T-101"), sql);
        }
    }

    void aWellSealedButWrongCacheIsFound()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = busyFleet(scratch.fleet());
        Aircraft aircraft = must(fleet->aircraft("T-103"));
        aircraft.history.outcomes[2].state.locations[upper].crack.state.crack.length *= 0.999;
        const std::unique_ptr<Database> database = databaseAt(fleet->path());
        FleetStore store(*database);
        StoredRecord record = store.record(aircraft.row.id);
        record.setOutcomes(aircraft.revision, aircraft.history.outcomes);
        store.saveOutcomes(record);
        CHECK_CONTAINS(faultsInWords(*fleet), "At entry 3, the stored state of T-103 differs");
    }

    // The hash was worked out from docs/reference.md with Python's hashlib.
    void theChainIsTheDocumentedOneAndSurvivesMigration()
    {
        for (const char* fixture : {"format-1", "format-2"}) {
            Scratch scratch;
            const std::unique_ptr<Fleet> fleet =
                must(Fleet::open(scratch.fleetFrom(copyOfFixture(scratch, fixture))));
            const RecordCheck check = checkOf(*fleet);
            QVERIFY(check.faults.empty());
            QCOMPARE(check.uncached, 0U);
            must(addAircraft(scripted(*fleet), {"T-3"}));
            const auto find = [&](const QString& hash) {
                return fleet->read([&](FleetReader& reader) { return rowWithHash(reader, hash); });
            };
            // The row before that of the upgrade.
            QCOMPARE(must(find("1a6a5b8a19659e3915f68711ed4435f647b018e31781017ac75ffcb286c43f0f")).id,
                     check.head.id - 1);
            QCOMPARE(must(find(check.head.hash.left(12).toUpper())).id, check.head.id);
            CHECK_CONTAINS(complaint(find(QString(64, u'0'))), "No row");
            CHECK_CONTAINS(complaint(find(check.head.hash.left(4))), "at least the first 12");
        }
    }

    void anOlderFileIsBackedUpBeforeItIsMigrated()
    {
        Scratch scratch;
        const QString path = copyOfFixture(scratch, "format-1");
        const QString blocked = scratch.write("old.sparwatch.backups", "in the way");
        const QByteArray before = contentsOf(path);
        CHECK_CONTAINS(complaint(Fleet::open(path)), "folder for backups");
        QCOMPARE(contentsOf(path), before);
        QFile::remove(blocked);
        must(Fleet::open(path));
        const Backup backup = Backups(path).list().at(0);
        QCOMPARE(backup.kind, Backup::Kind::BeforeMigration);
        QCOMPARE(databaseAt(backup.path)->value("PRAGMA user_version").toInt(), 1);
        must(restoreFleet(path, backup.path, fixedEnvironment(), alwaysConsent));
        QCOMPARE(hoursFlown(*must(Fleet::open(path)), "T-2"), 600.0);
    }

    void anOlderReadOnlyFileOpensWholeAndUntouched()
    {
        Scratch scratch;
        const QString path = copyOfFixture(scratch, "format-1");
        QFile::setPermissions(path, QFile::ReadOwner);
        const QByteArray before = contentsOf(path);
        const std::unique_ptr<Fleet> second = must(must(Fleet::open(path))->anotherConnection());
        QCOMPARE(hoursFlown(*second, "T-2"), 600.0);
        QVERIFY(checkOf(*second).faults.empty());
        CHECK_CONTAINS(complaint(addAircraft(scripted(*second), {"T-3"})),
                       path + ": The fleet file, or its folder, is read-only");
        QCOMPARE(contentsOf(path), before);
    }

    void aBackupDuringAWriteHoldsTheLastCommit()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.fleet());
        const std::unique_ptr<Fleet> other = must(fleet->anotherConnection());
        must(scripted(*fleet).edit({"add-aircraft", "T-2"}, [&](FleetWriter& writer) {
            addAircraft(writer, {"T-2"});
            must(backUpTo(*other, scratch.path("copy")));
        }));
        const RecordCheck check = checkOf(*must(Fleet::open(scratch.path("copy"))));
        QVERIFY(check.faults.empty());
        QCOMPARE(check.aircraft, 1U);
        CHECK_CONTAINS(complaint(backUpTo(*fleet, scratch.path("copy"))), "already exists");
        CHECK_CONTAINS(complaint(backUpTo(*fleet, scratch.path("no/folder"))), "cannot be written");
    }

    void automaticBackupsRotate()
    {
        Scratch scratch;
        QDateTime now({2025, 1, 1}, {12, 0}, Qt::UTC);
        const std::unique_ptr<Fleet> fleet =
            must(Fleet::create(scratch.path("fleet"), {[&] { return now; }, "planner"}));
        must(addAircraft(scripted(*fleet), {"T-1"}));
        must(addAircraft(scripted(*fleet), {"T-2"}));
        QVERIFY(Backups(fleet->path()).list().empty());
        QDir(scratch.path("")).mkdir("fleet.backups");
        const QString usersFile = scratch.write("fleet.backups/mine.sparwatch", "not ours to remove");
        for (int step = 0; step < 25; ++step) {
            now = step < 15 ? now.addMonths(1) : now.addDays(1);
            must(addEntry(scripted(*fleet), "T-1", flown({{{"NAV", 1}}})));
            must(addEntry(scripted(*fleet), "T-2", flown({{{"NAV", 1}}})));
        }
        // 5 to 11 April 2026, and the first of each month from May 2025 to March.
        const std::vector<Backup> kept = Backups(fleet->path()).list();
        QCOMPARE(kept.size(), 7U + 11U);
        QCOMPARE(kept[6].time.date(), QDate(2026, 4, 5));
        QCOMPARE(kept.back().time.date(), QDate(2025, 5, 1));
        QCOMPARE(hoursFlown(*must(Fleet::open(kept.front().path)), "T-2"), 24.0);
        QVERIFY(QFile::exists(usersFile));
    }

    void aFailedAutomaticBackupWarnsButDoesNotStopTheWork()
    {
        Scratch scratch;
        const QString path = fleetWithOneTrainer(scratch.path("fleet"))->path();
        scratch.write("fleet.backups", "in the way");
        QString warning;
        const Environment later{
            .warn = [&](const Problem& problem) { warning = Formats().problem(problem); }};
        must(addAircraft(scripted(*must(Fleet::open(path, later))), {"T-2"}));
        CHECK_CONTAINS(warning, "The automatic backup was not made");
    }

    void aRestoreReachesOtherPlannersAndKeepsWhatItReplaces()
    {
        if (openFilesAreHeld) {
            QSKIP("Here a file that another planner has open cannot be restored.");
        }
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.path("fleet"));
        must(backUpTo(*fleet, scratch.path("copy")));
        must(addEntry(scripted(*fleet), "T-1", flown(syllabus())));
        const QSignalSpy changed(fleet.get(), &Fleet::changed);
        const QString kept =
            must(restoreFleet(fleet->path(), scratch.path("copy"), fixedEnvironment(), alwaysConsent));
        fleet->noticeOutsideChanges();
        QCOMPARE(changed.count(), 1);
        QCOMPARE(checkOf(*fleet).head.action, "restore");
        must(addEntry(scripted(*fleet), "T-1", flown({{{"NAV", 2}}})));
        QCOMPARE(hoursFlown(*must(Fleet::open(fleet->path())), "T-1"), 2.0);
        QCOMPARE(hoursFlown(*must(Fleet::open(kept)), "T-1"), 63.0);
        QVERIFY(checkOf(*fleet).faults.empty());
    }

    void aRuinedFileCanBeRestoredButOnlyFromASoundBackup()
    {
        Scratch scratch;
        const QByteArray sound = contentsOf(busyFleet(scratch.path("sound"))->path());
        const QByteArray ruin(9000, 'x');
        const QString path = scratch.write("fleet.sparwatch", ruin);
        databaseAt(scratch.write("tampered", sound))->run("DELETE FROM entry WHERE planned = 1");
        CHECK_CONTAINS(complaint(restoreFleet(path, scratch.path("tampered"), {}, alwaysConsent)),
                       "fails its check");
        CHECK_CONTAINS(complaint(restoreFleet(path, scratch.write("text", "words"), {}, alwaysConsent)),
                       "not a Sparwatch fleet");
        CHECK_CONTAINS(
            complaint(restoreFleet(scratch.path("text"), scratch.path("sound"), {}, alwaysConsent)),
            "not a Sparwatch fleet");
        QCOMPARE(contentsOf(path), ruin);
        QCOMPARE(contentsOf(must(restoreFleet(path, scratch.path("sound"), {}, alwaysConsent))), ruin);
        QCOMPARE(checkOf(*must(Fleet::open(path))).aircraft, 7U);
        QFile::setPermissions(path, QFile::ReadOwner);
        CHECK_CONTAINS(complaint(restoreFleet(path, scratch.path("sound"), {}, alwaysConsent)), "read-only");
        QCOMPARE(Backups(path).list().size(), 1U);
    }

    void aRestoreRefusesAnotherFleetAndAMistypedName()
    {
        Scratch scratch;
        const QString path = fleetWithOneTrainer(scratch.path("fleet"))->path();
        const QString other = busyFleet(scratch.path("other"))->path();
        CHECK_CONTAINS(complaint(restoreFleet(path, other, {}, alwaysConsent)), "of another fleet");
        QVERIFY(Backups(path).list().empty());
        CHECK_CONTAINS(complaint(restoreFleet(scratch.path("flet"), path, {}, alwaysConsent)),
                       "no such file");
        must(Fleet::open(path))->backUp();
        QFile::remove(path);
        must(restoreFleet(path, Backups(path).list().at(0).path, {}, alwaysConsent));
        CHECK_CONTAINS(complaint(scripted(*must(Fleet::open(path))).undo()), "nothing to undo");
    }

    void anExportImportsBackEqual()
    {
        Scratch scratch;
        busyFleet(scratch.fleet("busy"));
        must(Fleet::create(scratch.fleet("empty")));
        scratch.fleetFrom(copyOfFixture(scratch, "format-1-imported"), "imported");
        for (const QString name : {"busy", "empty", "imported"}) {
            const QString path = scratch.fleet(name);
            const QString json = scratch.path(name + ".json");
            must(exportFleet(*must(Fleet::open(path)), json));
            must(importFleet(json, scratch.fleet(name + "-again")));
            QCOMPARE(cellsOf(scratch.fleet(name + "-again")), cellsOf(path));
            CHECK_CONTAINS(complaint(importFleet(json, path)),
                           isServerAddress(path) ? "needs an empty database" : "already exists");
        }
    }

    void anExportOfTheFourthFormatIsUpgradedAsItIsImported()
    {
        Scratch scratch;
        must(importFleet(sourcePath("tests/fixtures/format-4-late.json"), scratch.fleet()));
        const std::vector<AircraftSummary> fleet = must(must(Fleet::open(scratch.fleet()))->summaries());
        QCOMPARE(fleet.size(), 5U);
        for (const AircraftSummary& summary : fleet) {
            QCOMPARE(summary.status.canFly(), summary.row.tail == "in-order");
        }
    }

    void aChangedExportIsRefusedAndLeavesNoFile()
    {
        Scratch scratch;
        must(exportFleet(*busyFleet(scratch.path("fleet")), scratch.path("export")));
        const QJsonObject honest = parseJson(contentsOf(scratch.path("export")));
        const QList<std::tuple<QString, QJsonValue, QString>> cases{
            {"aircraft.0.entries.0.segments.0.hours", 1, "The export has been changed"},
            {"aircraft.0.entries.0.segments.0.hours", "one",
             "aircraft[0].entries[0].segments[0].hours: A plain number"},
            {"aircraft.1.id", honest["aircraft"][0]["id"], "changed.json"},
            {"audit.0.user", "someone", "Row 1 of the audit trail"},
            {"types.0.revision", 99, "changed.json, line"},
            {"last_id", 1, "last_id"},
            {"_sparwatch_fleet", 2, "newer Sparwatch"}};
        for (const auto& [field, value, expected] : cases) {
            const QString path = scratch.write("changed.json", readableJson(with(honest, field, value)));
            CHECK_CONTAINS(complaint(importFleet(path, scratch.path("new"))), expected);
            QCOMPARE(QDir(scratch.path("")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                     QStringList({"changed.json", "export", "fleet"}));
        }
    }
};

SUITE(SafekeepingTest)
#include "safekeepingtest.moc"
