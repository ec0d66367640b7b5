#include "core/store/fleetfile.h"

#include "core/actions/aircraftactions.h"
#include "core/fleet/recordcheck.h"
#include "core/store/schema.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

void execute(const QString& path, const QString& sql)
{
    databaseAt(path)->run(sql);
}

QString flownFleet(const QString& path)
{
    const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(path);
    for (int i = 0; i < 3; ++i) {
        must(addEntry(scripted(*fleet), "T-1", flown(syllabus())));
    }
    return fleet->path();
}

} // namespace

class FleetFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFileThatCannotBeUsedIsRefusedUntouched()
    {
        Scratch scratch;
        const auto refusal = [](const QString& path) {
            const QByteArray before = contentsOf(path);
            const QString problem = complaint(Fleet::open(path));
            return contentsOf(path) == before && problem.startsWith(path) ? problem : "changed, or not named";
        };
        CHECK_CONTAINS(refusal(scratch.write("empty", "")), "not a Sparwatch fleet file");
        CHECK_CONTAINS(refusal(scratch.write("text", QByteArray(5000, 'x'))), "not a Sparwatch fleet file");
        execute(scratch.path("foreign"), "CREATE TABLE other (x)");
        CHECK_CONTAINS(refusal(scratch.path("foreign")), "not a Sparwatch fleet file");

        QByteArray good = contentsOf(flownFleet(scratch.path("fleet")));
        CHECK_CONTAINS(refusal(scratch.write("cut", good.left(good.size() / 2))), "damaged");
        CHECK_CONTAINS(refusal(scratch.write("overwritten",
                                             QByteArray(good).replace(8192, 8192, QByteArray(8192, '\x55')))),
                       "damaged");
        execute(scratch.write("newer", good), "PRAGMA user_version = 99");
        CHECK_CONTAINS(refusal(scratch.path("newer")), "saved by a newer Sparwatch (format 99");

        CHECK_CONTAINS(complaint(Fleet::open(scratch.path("missing"))), "no such file");
        QVERIFY(!QFile::exists(scratch.path("missing")));
        CHECK_CONTAINS(complaint(Fleet::create(scratch.path("text"))), "already exists");
    }

    void aReadOnlyFileCanBeReadButNotChanged()
    {
        Scratch scratch;
        const QString path = flownFleet(scratch.path("fleet"));
        QFile::setPermissions(path, QFile::ReadOwner);
        const QByteArray before = contentsOf(path);
        const std::unique_ptr<Fleet> fleet = must(Fleet::open(path));
        QCOMPARE(must(fleet->summaries())[0].status.state.hours, 189.0);
        CHECK_CONTAINS(complaint(addAircraft(scripted(*fleet), {"T-2"})), "read-only");
        QCOMPARE(contentsOf(path), before);
    }

    void theCacheIsNeverTrustedOverTheRecord()
    {
        Scratch scratch;
        const QString path = flownFleet(scratch.fleet());
        const auto crack = [&] {
            return crackMm(must(must(Fleet::open(path))->summaries())[0].status.state, upper);
        };
        const double right = crack();
        execute(path, "UPDATE entry SET outcome = (SELECT outcome FROM entry WHERE position = 0)");
        QCOMPARE(crack(), right);
        execute(path, "UPDATE entry SET outcome = NULL");
        QCOMPARE(crack(), right);
        execute(path, "DELETE FROM entry WHERE position = 1");
        CHECK_CONTAINS(complaint(must(Fleet::open(path))->aircraft("T-1")), "damaged");
    }

    void theAuditTrailIsAppendOnly()
    {
        Scratch scratch;
        const QString path = flownFleet(scratch.fleet());
        CHECK_CONTAINS(complaint(attempt([&] { execute(path, "DELETE FROM audit"); })), "append-only");
        CHECK_CONTAINS(complaint(attempt([&] { execute(path, "UPDATE audit SET user = 'x'"); })),
                       "append-only");
    }

    void importedFlightsOfTheFirstFormatOpenWhole()
    {
        Scratch scratch;
        const QString path = scratch.fleetFrom(sourcePath("tests/fixtures/format-1-imported.sparwatch"));
        const History history = must(must(Fleet::open(path))->aircraft("T-1")).history;
        QCOMPARE(history.flownState().hours, 2.5);
        QVERIFY(history.entries[0].from<SortieMark>() != nullptr);
        QCOMPARE(std::ranges::max(history.entries[0].as<Mission>()->recordings().at(0).loadFactors.values()),
                 1.4);
        QCOMPARE(history.basis->type.locations[upper].safeLife.scatterFactor, 8);
    }

    // The hours are those that the release of format 2 gave for this file.
    void anUpgradeMovesOnlyTheTailsWithBadNewsAndSaysSoOnce()
    {
        Scratch scratch;
        const QString path = scratch.write(
            "old.sparwatch", contentsOf(sourcePath("tests/fixtures/format-2-findings.sparwatch")));
        std::vector<StatusChange> told;
        const Environment environment{.upgraded = [&](const std::vector<StatusChange>& changes) {
            told.insert(told.end(), changes.begin(), changes.end());
        }};
        must(Fleet::open(path, environment));
        const std::unique_ptr<Fleet> fleet = must(Fleet::open(path, environment));
        const QList<std::tuple<QString, double, double>> unchanged{{"plain", 913.82336, 2918.22359},
                                                                   {"plain-joined", 942.56999, 2934.34279},
                                                                   {"plain-late", 1416.77855, 3464.34279},
                                                                   {"plain-overdue", 471.72615, 2464.34279},
                                                                   {"plain-repaired", 661.25952, 2653.34279}};
        for (const auto& [tail, upperDue, lowerDue] : unchanged) {
            const AircraftStatus status = statusOf(must(fleet->aircraft(tail)).history);
            CHECK_CLOSE(status.locations[upper].next.hours, upperDue, 1e-5);
            CHECK_CLOSE(status.locations[lower].next.hours, lowerDue, 1e-5);
        }
        // The file's last sorties are long ago, so three tails are told of only for that.
        QCOMPARE(std::erase_if(told,
                               [](const StatusChange& change) {
                                   return change.tail.startsWith("plain") &&
                                          change.after.readiness == Readiness::CheckHours;
                               }),
                 3U);
        QCOMPARE(told.size(), 3U);
        CHECK_CLOSE(must(told[0].before).next()->hours, 940.61483, 1e-5);
        QCOMPARE(told[0].after.readiness, Readiness::KnownCrack);
        QVERIFY(must(told[1].before).canFly() && !told[1].after.canFly());
        CHECK_CONTAINS(translated(told[1].causes.at(0)), "load factor past the limits");
        QCOMPARE(told[2].location, lower);
        CHECK_CONTAINS(translated(told[2].causes.at(told[2].causes.size() - 2)), "names no location");
        QVERIFY(must(fleet->read([](FleetReader& reader) { return checkRecord(reader); })).faults.empty());
    }

    void theEntriesOfTheThirdFormatOpenWhole()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet =
            must(Fleet::open(scratch.fleetFrom(sourcePath("tests/fixtures/format-3.sparwatch"))));
        const History donor = must(fleet->aircraft("T-3")).history;
        QCOMPARE(donor.entries[0].as<PriorService>()->past, (Past{800, "penetrant", 500}));
        const Recording recording = donor.entries[1].as<Mission>()->recordings().at(0);
        QVERIFY(recording.rateHertz == 0.4 && recording.peaks().back() == 6.75);
        QCOMPARE(*donor.entries[3].as<Release>(), (Release{"upper", "Chief engineer", "EO-1", 50, 0.004}));
        QCOMPARE(donor.flownState().groundings.at(0).reason, "Bird strike");
        const AircraftState receiver = must(fleet->aircraft("T-4")).history.flownState();
        QCOMPARE(must(receiver.locations[upper].known).length, 0.004);
        QCOMPARE(receiver.locations[lower].serial, "SN-7");
        QCOMPARE(receiver.locations[lower].alerts.at(0).kind, Alert::Kind::HardLanding);
    }

    void theFactsAndFilesOfTheFourthFormatOpenWhole()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet =
            must(Fleet::open(scratch.fleetFrom(sourcePath("tests/fixtures/format-4.sparwatch"))));
        const History history = must(fleet->aircraft("T-5")).history;
        const Task& task = history.upkeep.tasks.at(0);
        QVERIFY(task.reference == "AD-1" && task.everyHours == 100 && task.everyMonths == 12 &&
                task.toleranceHours == 10);
        QCOMPARE(history.upkeep.hangar.at(0).to, day("2026-07-03"));
        QCOMPARE(*history.entries.at(0).as<TaskDone>(), TaskDone{"100-hour"});
        QCOMPARE(history.entries.at(0).when.hours, 250);
        QCOMPARE(history.entries.at(2).when.minute, 570);
        must(fleet->read([&](FleetReader& reader) {
            QCOMPARE(reader.facts().operatorName(), "Flight school");
            QCOMPARE(reader.facts().serialOf(reader.findAircraft("T-5").id), "S-5");
            QCOMPARE(reader.store().attachment(text(history.entries[0].paperwork.attachments.at(0).digest)),
                     "No finding.\n");
        }));
    }

    void theTimesAndAnswersOfTheFifthFormatOpenWhole()
    {
        Scratch scratch;
        const History history =
            must(must(Fleet::open(scratch.fleetFrom(sourcePath("tests/fixtures/format-5.sparwatch"))))
                     ->aircraft("T-6"))
                .history;
        const std::vector<Entry>& entries = history.entries;
        QCOMPARE(entries.at(1).from<SortieMark>()->startMinute, 15 * 60);
        QCOMPARE(entries.at(2).as<Incident>()->sortie, entries[1].id);
        QCOMPARE(entries.at(3).answers, std::vector{entries[2].id});
        const When& when = entries.at(4).when;
        QVERIFY(when.minute == 570 && when.hours == 200 && when.hoursConfirmed &&
                when.entered == day("2026-12-25"));
        CHECK_CLOSE(history.flownState().unloggedHours, 98.8, 1e-9);
    }

    // The release of format 4 said “Can fly” of each of these, and only that of the first was right.
    void anUpgradeListsWhatLatePaperworkHadCleared()
    {
        Scratch scratch;
        const QString path =
            scratch.write("old.sparwatch", contentsOf(sourcePath("tests/fixtures/format-4-late.sparwatch")));
        QStringList told;
        const auto tell = [&](const std::vector<StatusChange>& changes) {
            std::ranges::transform(changes, std::back_inserter(told), &StatusChange::tail);
        };
        const std::unique_ptr<Fleet> fleet = must(Fleet::open(path, {.upgraded = tell}));
        for (const AircraftSummary& summary : must(fleet->summaries())) {
            QVERIFY2(summary.status.canFly() == (summary.row.tail == "in-order"),
                     qPrintable(summary.row.tail));
        }
        // The first has a repair that no engineer has described.
        QCOMPARE(told,
                 (QStringList{"in-order", "lifted-twice", "old-part", "release-passed", "visual-repair"}));
        QVERIFY(must(fleet->read([](FleetReader& reader) { return checkRecord(reader); })).faults.empty());
    }

    void everyFormatsFixtureOpensWhole()
    {
        for (int version = 1; version <= currentFormatVersion(); ++version) {
            Scratch scratch;
            const QString fixture = sourcePath(QString("tests/fixtures/format-%1.sparwatch").arg(version));
            QCOMPARE(formatVersion(*openAsItIs(fixture, true)), version);
            const std::unique_ptr<Fleet> fleet = must(Fleet::open(scratch.fleetFrom(fixture)));

            const History first = must(fleet->aircraft("T-1")).history;
            QCOMPARE(first.entries.size(), 4U);
            CHECK_CLOSE(crackMm(first.outcomes[0].state, upper), 1.4796, 0.001);
            QCOMPARE(first.entries[0].when.date, day("2026-01-05"));
            QCOMPARE(first.entries[1].as<Inspection>()->inspector, "NDI shop");
            QCOMPARE(crackMm(first.outcomes[1].state, upper), 2.0);
            QCOMPARE(first.flownState().landings, 127.0);
            QVERIFY(first.entries[3].planned);
            QCOMPARE(must(fleet->aircraft("T-2")).history.flownState().hours, 600.0);

            must(scripted(*fleet).redo());
            QCOMPARE(must(fleet->aircraft("T-1")).history.entries.size(), 5U);
            while (scripted(*fleet).undo()) {
            }
            QVERIFY(must(fleet->summaries()).empty());
        }
    }
};

SUITE(FleetFileTest)
#include "fleetfiletest.moc"
