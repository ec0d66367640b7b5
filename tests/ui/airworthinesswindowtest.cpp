#include "tests/support/checks.h"
#include "tests/support/tables.h"
#include "tests/support/windowdriver.h"

#include <QCheckBox>
#include <QDateEdit>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// A fleet with the trainer T-1 and the type "panel", on the Fleet screen.
void startWithThePanel(WindowDriver& user)
{
    user.startWithOneTrainer();
    user.pickTab("screens", "Library");
    user.trigger("importType", sourcePath("tests/fixtures/data/panel.json"));
    user.pickTab("screens", "Fleet");
}

QString topOfReport(WindowDriver& user, const QString& action)
{
    user.trigger(action);
    return user.savePreview().left(700);
}

} // namespace

class AirworthinessWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHardLandingIsClearedByAVisitWithAResultForEachLocation()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.trigger("recordHardLanding");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Do not fly");
        user.type("hours_TRA", "1");
        CHECK_CONTAINS(user.banner("verdict"), "Blocked Hard landing");

        user.trigger("recordInspection");
        user.pick("finding_upper", "Crack found");
        user.type("found_upper", "4");
        user.pick("method_lower", "Visual (earns nothing)");
        user.tickAnswers();
        user.submit();
        QCOMPARE(user.cell("timeline", 1, "Entry"), "Crack of 4 mm found: upper edge");
        QCOMPARE(user.cell("timeline", 2, "Verdict"), "No credit");
        CHECK_CONTAINS(user.banner("aircraftStatus"), "need an inspection that earns credit: lower edge.");
        QCOMPARE(seriesNamed(user.chart("crackChart"), "Measured").points, (Curve{{0, 4}}));
        user.trigger("undo");
        QCOMPARE(user.rowCount("timeline"), 1);
        user.trigger("redo");

        user.trigger("recordInspection");
        QVERIFY(!user.find<QCheckBox>("location_upper").isChecked());
        user.tickAnswers();
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Known crack");
    }

    void aFindingAndARecordedOverGLeadTheFleetScreenAndTheReports()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.trigger("recordInspection");
        user.pick("finding_upper", "Crack found");
        user.type("found_upper", "5.41");
        user.submit();
        user.trigger("importRecording",
                     user.scratch.write(
                         "flight.csv", recorderLog(Recorder::G1000, {{.date = "2026-06-01", .pull = 6.75}})));
        user.submit();
        const QString report = topOfReport(user, "aircraftReport");
        user.pickTab("screens", "Fleet");
        QCOMPARE(user.cell("fleetTable", 0, "Status"), "Do not fly");
        for (const QString& shown :
             {user.cell("fleetTable", 0, "Why"), report, topOfReport(user, "fleetReport")}) {
            CHECK_CONTAINS(shown, "Over-g of 6.75 g");
            CHECK_CONTAINS(shown, "5.41");
        }
        user.pickRow("fleetTable", 0);
        CHECK_CONTAINS(user.banner("fleetAction"), "Loads measured: 0.5 h, of which 0 h earned credit.");
    }

    void anOldAircraftJoinsAndItsCrackIsReleasedThenSwapped()
    {
        WindowDriver user;
        startWithThePanel(user);
        for (const char* tail : {"P-2", "P-1"}) {
            user.trigger("addAircraft");
            user.type("tail", tail);
            user.pick("type", "Test panel");
            user.type("priorHours", "8000");
            user.type("lastInspection", "7500");
            user.click("pastDiffers");
            user.type("repairedAt_soft", "7900");
            user.submit();
        }
        QCOMPARE(user.cell("fleetTable", 0, "Status"), "Can fly");
        CHECK_CONTAINS(user.cell("fleetTable", 0, "Structure"), "1,43");
        user.trigger("openAircraft");
        CHECK_CONTAINS(user.cell("timeline", 0, "Entry"),
                       "soft panel: last inspected at 7,500 h, repaired at 7,900 h");
        user.pick("span", "Whole life");
        const Curve teeth = seriesNamed(user.chart("crackChart"), "Design curve").points;
        const auto cut = std::ranges::adjacent_find(teeth, std::greater{}, &Point::y);
        QVERIFY(cut != teeth.end());
        CHECK_CLOSE(cut->x, 9433, 0.005);
        CHECK_CLOSE(std::next(cut)->y, 2.5, 1e-6);

        user.trigger("recordInspection");
        user.pick("finding_strong", "Crack found");
        user.type("found_strong", "8");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Do not fly");
        user.trigger("recordRelease");
        user.type("releasedBy", "Chief engineer");
        user.submit();
        CHECK_CONTAINS(user.banner("problem"), "a reference");
        user.type("releaseReference", "EO-12");
        user.type("releaseHours", "");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Inspect the strong panel at 8,56");

        user.trigger("swapPart");
        user.tickAnswers();
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Can fly");
        user.pickTab("screens", "Fleet");
        QCOMPARE(user.cell("fleetTable", 1, "Status"), "Do not fly");
        QVERIFY(user.cell("fleetTable", 1, "Why").startsWith("Crack of 8 mm, strong panel"));
        QCOMPARE(user.prompts.complaints, QStringList());
    }

    void oldPaperworkIsNotCreditedAtTheHoursOfJoiningUnasked()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.trigger("recordPriorService");
        user.type("priorHours", "600");
        user.submit();
        user.trigger("recordInspection");
        user.find<QDateEdit>("date").setDate({2019, 1, 1});
        user.prompts.choice = -1;
        user.submit();
        CHECK_CONTAINS(user.prompts.questions.value(0), "counts ahead of");
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Overdue");
    }

    void aGroundingAndAUsedPartAreEntered()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.trigger("recordGrounding");
        user.type("note", "Bird strike");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Grounded: Bird strike");
        user.trigger("liftGrounding");
        user.submit();
        user.trigger("fitUsedPart");
        user.type("serial", "SN-7");
        user.type("partHours", "400");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Can fly 0 h flown. Inspect the upper edge at 72.2 h");
    }

    void theLibraryShowsAndExportsTheProgramme()
    {
        WindowDriver user;
        startWithThePanel(user);
        user.pickTab("screens", "Library");
        user.trigger("showProgramme");
        QCOMPARE(user.cell("programmeTable", 0, "Threshold (h)"), "3,199.0");
        QCOMPARE(user.cell("programmeTable", 2, "Interval (h)"), "earns nothing");
        QCOMPARE(user.cell("programmeTable", 3, "Set by"), "net-section yield");
        user.trigger("programmeTableCsv", user.scratch.path("programme.csv"));
        CHECK_CONTAINS(contentsOf(user.scratch.path("programme.csv")), "Liquid penetrant,other,5,1019.");
        CHECK_CONTAINS(topOfReport(user, "programmeReport"), "inspection programme of Test panel");
    }

    void anUpgradeSaysWhichStatusesChangedAndWhy()
    {
        WindowDriver user;
        user.trigger("openFleet", user.scratch.write(
                                      "old.sparwatch",
                                      contentsOf(sourcePath("tests/fixtures/format-2-findings.sparwatch"))));
        QTRY_VERIFY(user.isShown("statusChanges"));
        QCOMPARE(user.cell("statusChanges", 0, "Tail"), "found");
        CHECK_CONTAINS(user.cell("statusChanges", 0, "Before"), "Can fly; Retire");
        CHECK_CONTAINS(user.cell("statusChanges", 0, "Now"), "Known crack; Inspect");
        CHECK_CONTAINS(user.cell("statusChanges", 0, "Why"), "A finding is now a known crack");
    }
};

WINDOW_SUITE(AirworthinessWindowTest)
#include "airworthinesswindowtest.moc"
