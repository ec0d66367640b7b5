#include "core/imports/duelistimport.h"

#include "core/actions/upkeepactions.h"
#include "core/scheduling/forecast.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using DueFate = ImportedItem::Fate;

// Today is 1 June 2026, and T-1 has not flown.
struct ListedSchool {
    [[nodiscard]] Result<DueImport> bring(const QString& sheet,
                                          const DueImportOptions& options = {.addsAircraft = true}) const
    {
        return importDueList(scripted(*fleet), must(openDueList(*fleet, {"due.csv", sheet}, {})), options);
    }

    // The item, its interval, last done and next due, on G-ZZZA at 4,500 h.
    [[nodiscard]] ImportedItem item(const QString& cells, const TableOptions& answers = {}) const
    {
        return must(bring("Tail,TTAF,Item,Interval,Last done,Next due\nG-ZZZA,4500," + cells + u'\n',
                          {.addsAircraft = true, .answers = answers}))
            .items.at(0);
    }

    [[nodiscard]] AircraftStatus status(const QString& tail = "G-ZZZA") const
    {
        return must(
            fleet->read([&](FleetReader& reader) { return statusOf(reader.aircraft(tail).history); }));
    }

    [[nodiscard]] qint64 edits() const
    {
        return must(fleet->read([](FleetReader& reader) { return reader.audit().head().id; }));
    }

    void signOff(const std::string& name) const
    {
        must(addEntry(scripted(*fleet), "G-ZZZA",
                      {.event = TaskDone{name}, .when = {.date = day("2026-06-01"), .hours = 4500}}));
    }

    Scratch scratch;
    std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.fleet());
};

QString cautionsOf(const ImportedItem& item)
{
    QStringList all;
    std::ranges::transform(item.row.cautions, std::back_inserter(all), translated);
    return all.join(u' ');
}

} // namespace

class DueListImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theExampleComesInOnceAndGoesWithOneUndo()
    {
        const ListedSchool school;
        const QString sheet = contentsOf(sourcePath("resources/examples/data/due-list.csv"));
        const DueImport first = must(school.bring(sheet));
        QCOMPARE(first.count(DueFate::Added), 200);
        QCOMPARE(first.aircraft.size(), 8);
        for (const ImportedItem& item : first.items) {
            QCOMPARE(cautionsOf(item), QString());
            const TaskStanding standing = item.state ? TaskStanding(*item.state) : TaskStanding();
            QCOMPARE(standing.dueDay, item.row.next.date);
            QCOMPARE(standing.dueHours.value_or(0), item.row.next.hours.value_or(0));
        }
        QVERIFY(std::ranges::all_of(first.aircraft, &AircraftStatus::canFly, &AircraftSummary::status));
        QCOMPARE(school.status().state.hours, 4003.8);
        QCOMPARE(school.status().components.at(0).sinceNew.hours, 3138.8);
        QCOMPARE(school.status("G-ZZZH").notApplicable.at(0).reason, "no autopilot is fitted");

        const qint64 edits = school.edits();
        QCOMPARE(must(school.bring(sheet)).count(DueFate::Known), 200);
        QCOMPARE(school.edits(), edits);
        must(scripted(*school.fleet).undo());
        QCOMPARE(must(school.fleet->summaries()).size(), 1);
    }

    void theEarlierNextDueBinds()
    {
        const ListedSchool school;
        const ImportedItem earlier = school.item("A,100 h / 12 months,2026-05-14 4480 h,2027-05-31 4550 h");
        QCOMPARE(must(earlier.state).dueHours, 4550);
        QCOMPARE(must(earlier.state).dueDay, day("2027-05-14"));
        CHECK_CONTAINS(cautionsOf(earlier), "is earlier than");
        CHECK_CONTAINS(cautionsOf(earlier), "2027-05-31, is later than");
        QCOMPARE(school.item("A,100 h / 12 months,2026-05-14 4480 h,2027-05-31 4550 h").fate, DueFate::Known);

        QCOMPARE(must(school.item("B,100 h,2026-05-14,4560").state).dueHours, 4560);
        QCOMPARE(must(school.item("C,12 months,,Mar 2027").state).dueDay, day("2027-03-01"));
        QCOMPARE(must(school.item("D,12 months,2026-03-14,Mar 2027").state).dueDay, day("2027-03-14"));
        QCOMPARE(must(school.item("E,100 h,,45600").state).dueHours, 4600);
        QCOMPARE(must(school.item("F,100 h,4470,").state).dueHours, 4570);
        QVERIFY(must(school.item("G,one time,complied,").state).isClosed());
        QVERIFY(school.status().canFly());
    }

    void halfARecordEarnsNothing()
    {
        for (const QString cells : {"A,100 h,2026-05-14,", "A,12 months,4480 h,",
                                    "A,100 h / 12 months,,2027-01-14", "A,100 h,done,", "A,one time,,"}) {
            const ListedSchool school;
            QCOMPARE(school.item(cells).fate, DueFate::Added);
            QVERIFY2(!school.status().canFly(), qPrintable(cells));
        }
    }

    void aGrownSheetUpdatesAndAnOldOneTakesNothingBack()
    {
        const ListedSchool school;
        const QString old = "A,100 h,2026-03-14 4400 h,4490";
        QCOMPARE(school.item(old).fate, DueFate::Added);
        QVERIFY(!school.status().canFly());
        const ImportedItem grown = school.item("A,100 h,2026-05-24 4488 h,4588");
        QCOMPARE(grown.fate, DueFate::Updated);
        QCOMPARE(must(grown.state).dueHours, 4588);
        QCOMPARE(must(school.item(old).state).dueHours, 4588);
        const ImportedItem corrected = school.item("A,100 h,2026-05-24 4489 h,");
        QCOMPARE(must(corrected.state).dueHours, 4589);
        CHECK_CONTAINS(cautionsOf(corrected), "later than it did");

        QCOMPARE(must(school.item("B,100 h,,4510").state).dueHours, 4510);
        school.signOff("B");
        QCOMPARE(must(school.item("B,100 h,,4510").state).dueHours, 4600);
    }

    void aRowThatCannotBeReadStopsTheImportOrTheAircraft()
    {
        for (const QString cells :
             {"A,9000 h,see log,", "A,see manual,4480 h,", "A,12 months,2027-01-14,", "A,0.5 h,4500,"}) {
            const ListedSchool school;
            CHECK_CONTAINS(complaint(school.bring("Tail,TTAF,Item,Interval,Last done,Next due\nG-ZZZA,4500," +
                                                  cells + u'\n')),
                           "due.csv, line 2: ");
            QCOMPARE(must(school.fleet->summaries()).size(), 1);
            QCOMPARE(school.item(cells, {.rulings = {{"unreadable-rows", "due"}}}).fate, DueFate::Added);
            QVERIFY2(!school.status().canFly(), qPrintable(cells));
            school.signOff("A");
            CHECK_CONTAINS(cautionsOf(school.item(cells)), "stays as it is");
            // With no interval, nothing says when it is due again.
            QCOMPARE(school.status().canFly(), cells.contains("9000 h") || cells.contains("12 months"));
        }
    }

    void anAircraftJoinsOnlyWhenAskedAndWithItsHours()
    {
        const ListedSchool school;
        const QString sheet = "Tail,Item,Interval,Last done\nG-ZZZA,A,100 h,4480\n";
        CHECK_CONTAINS(complaint(school.bring(sheet, {})), "lacks these aircraft: G-ZZZA");
        CHECK_CONTAINS(complaint(school.bring(sheet)), "need their present hours: G-ZZZA");
        const DueListFile typed =
            must(openDueList(*school.fleet, {"due.csv", sheet}, {}, {.hours = {{"gzzza", 4590}}}));
        must(importDueList(scripted(*school.fleet), typed, {.addsAircraft = true}));
        QVERIFY(!school.status().canFly());
    }

    void oldHoursAreDoubtedHoweverLongAgoTheLastSignOffWas()
    {
        for (const char* lastDone : {"2026-02-01,1000", "2025-12-01,1000", ",1000"}) {
            const ListedSchool school;
            must(
                school.bring(QString("As of 1 March 2026\nTail,TTAF,Item,Interval,Last done,Last done hours\n"
                                     "G-ZZZA,1080,100-hour,100 h,%1\n")
                                 .arg(lastDone)));
            QCOMPARE(school.status().readiness, Readiness::CheckHours);
        }
    }

    void aStatusThatIsBadStopsTheAircraftAndOneThatIsUnknownIsToldOf()
    {
        const auto withStatus = [](const ListedSchool& school, const QString& status) {
            return cautionsOf(
                must(school.bring("Tail,TTAF,Item,Next due,Status\nG-ZZZA,4500,ELT battery,2027-01-01," +
                                  status + u'\n'))
                    .items.at(0));
        };
        for (const char* status : {"Failed", "Red-tagged", "DNF", "Down", "Offline"}) {
            const ListedSchool school;
            CHECK_CONTAINS(withStatus(school, status), "raises a defect");
            QVERIFY(!school.status().canFly());
        }
        CHECK_CONTAINS(withStatus({}, "See the chief"), "not understood");
        QVERIFY(!withStatus({}, "Current").contains("not understood"));
    }

    void anExpiryWithNoIntervalIsForecastOnce()
    {
        const ListedSchool school;
        static_cast<void>(school.item("ELT battery,,,2026-09-01"));
        QCOMPARE(forecast(must(school.fleet->aircraft("G-ZZZA")).history, {day("2026-06-01")}).tasks.size(),
                 1);
    }

    void aTypeThatOnlySharesABundledTypesNameIsToldOf()
    {
        const DueImport done = must(ListedSchool().bring(
            "Tail,Type,TTAF,Item,Next due\nG-ZZZA,Light trainer,4500,ELT battery,2027-01-01\n"));
        CHECK_CONTAINS(translated(done.cautions.at(0)), "its structure is not tracked");
    }

    void hoursAboveTheRecordAreShownAndCount()
    {
        const ListedSchool school;
        CHECK_CONTAINS(cautionsOf(school.item("A,100 h,2026-06-01 4520 h,")),
                       "done at 4,520 h, but the aircraft has only 4,500 h");
        const QString later = "Tail,TTAF,Item,Interval,Last done\nG-ZZZA,4630,A,100 h,2026-06-01 4520 h\n";
        QCOMPARE(must(school.bring(later)).cautions.size(), 1);
        QCOMPARE(school.status().state.hours, 4630);
        QVERIFY(!school.status().canFly());
        QCOMPARE(must(school.bring(later)).cautions.size(), 0);
    }

    void aToleranceAllowsNoSortieUnlessItIsForPlanning()
    {
        for (const bool plans : {false, true}) {
            const ListedSchool school;
            must(school.bring("Tail,TTAF,Item,Interval,Tolerance,Last done\nG-ZZZA,4503,A,100 h,10%,4400\n",
                              {true, plans}));
            QCOMPARE(school.status().tasks.at(0).state.task.toleranceHours, 10);
            QCOMPARE(school.status().canFly(), plans);
        }
    }

    void aTaskOfTheTypeIsSignedOrSetAsideAndNotAddedAgain()
    {
        const ListedSchool school;
        must(saveTask(scripted(*school.fleet), {.name = "Annual", .typeId = "trainer", .everyMonths = 12}));
        must(saveTask(scripted(*school.fleet), {.name = "Hook", .typeId = "trainer", .everyMonths = 12}));
        must(school.bring("Tail,Item,Interval,Last done,Status\nT-1,ANNUAL,1 "
                          "year,2026-03-14,\nT-1,Hook,,,N/A not fitted\n"));
        QCOMPARE(school.status("T-1").tasks.size(), 1);
        QCOMPARE(school.status("T-1").tasks.at(0).state.dueDay, day("2027-03-14"));
        QCOMPARE(school.status("T-1").notApplicable.size(), 1);
    }

    void aComponentsLimitsAreInTheAirframesHours()
    {
        const ListedSchool school;
        const QString headings = "Tail,TTAF,Item,S/N,Interval,TSO,Next due\n";
        const DueImport twin = must(school.bring(
            headings +
            "G-ZZZA,800,Engine overhaul,L-1,2000 h,1900,\nG-ZZZA,800,Engine overhaul,L-2,2000 h,,1500\n"));
        QCOMPARE(must(twin.items.at(0).state).dueHours, 900);
        QCOMPARE(must(twin.items.at(1).state).dueHours, 1500);
        QCOMPARE(school.status().components.size(), 2);
        CHECK_CONTAINS(complaint(school.bring(headings + "T-1,0,Engine overhaul,L-1,2000 h,1900,\n")),
                       "L-1 is not on T-1");
    }

    void landingsCountFromWhatIsLeft()
    {
        const ListedSchool school;
        const QString sheet =
            "Tail,TTAF,Total landings,Item,Interval,Last done\nG-ZZZA,4500,9000,Gear,1000 landings,8300\n";
        const ImportedItem gear = must(school.bring(sheet)).items.at(0);
        QCOMPARE(std::ceil(must(must(gear.state).dueLandings) - gear.now.landings), 300);
        QVERIFY(school.status().canFly());
        QCOMPARE(must(school.bring(sheet)).items.at(0).fate, DueFate::Known);
    }
};

SUITE(DueListImportTest)
#include "duelistimporttest.moc"
