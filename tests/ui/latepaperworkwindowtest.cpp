#include "core/actions/aircraftactions.h"
#include "tests/support/checks.h"
#include "tests/support/windowdriver.h"

#include <QCheckBox>
#include <QDateEdit>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// Today is 1 June 2026.
EntryId reported(Fleet& fleet, Incident::Kind kind, const std::string& date, const std::string& note = {})
{
    return must(
        saveVisit(scripted(fleet), "T-1", {{.event = Incident{kind}, .when = {day(date)}, .note = note}}));
}

std::unique_ptr<Fleet> inAnotherWindow(WindowDriver& user)
{
    return must(Fleet::open(user.scratch.path("school.sparwatch"), fixedEnvironment()));
}

} // namespace

class LatePaperworkWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aTypedCrackSizeIsAFinding()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.trigger("recordInspection");
        user.type("found_upper", "4");
        user.submit();
        QCOMPARE(user.cell("timeline", 0, "Entry"), "Crack of 4 mm found: upper edge");
    }

    void anInspectionOfTheSameDayAnswersOnlyWhatIsTicked()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        const EntryId overG = reported(*user.window->session().fleet(), Incident::Kind::OverG, "2026-05-20");
        for (const bool ticks : {false, true}) {
            user.trigger("recordInspection");
            user.find<QDateEdit>("date").setDate({2026, 5, 20});
            QVERIFY(!user.find<QCheckBox>(QString("answers_%1").arg(overG)).isChecked());
            if (ticks) {
                user.tickAnswers();
            }
            user.submit();
            CHECK_CONTAINS(user.banner("aircraftStatus"), ticks ? "Can fly" : "Do not fly");
        }
    }

    void anInspectionNeedsADateOrHours()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        must(
            addEntry(scripted(*user.window->session().fleet()), "T-1", flown({{{"TRA", 20}}}, "2026-05-01")));
        reported(*user.window->session().fleet(), Incident::Kind::OverG, "2026-05-20");
        user.trigger("recordInspection");
        user.type("airframeHours", "10");
        QVERIFY(!user.find<QCheckBox>("dateGiven").isChecked());
        user.click("dateGiven");
        user.click("dateGiven");
        user.type("airframeHours", "");
        user.submit();
        CHECK_CONTAINS(user.banner("problem"), "Give the date");
        user.type("airframeHours", "10");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Do not fly");
    }

    void theGroundingToLiftIsChosen()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        const EntryId brake = reported(fleet, Incident::Kind::Grounded, "2026-05-01", "brake");
        reported(fleet, Incident::Kind::Grounded, "2026-05-02", "prop strike");
        user.trigger("liftGrounding");
        user.submit();
        CHECK_CONTAINS(user.banner("problem"), "Tick what this answers");
        user.click(QString("answers_%1").arg(brake));
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Grounded: prop strike");
        QVERIFY(!user.banner("aircraftStatus").contains("brake"));
    }

    void undoAsksBeforeItTakesAwayAnotherWindowsGrounding()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        reported(*inAnotherWindow(user), Incident::Kind::Grounded, "2026-05-02", "prop strike");
        QTRY_VERIFY(user.banner("aircraftStatus").contains("Do not fly"));
        user.prompts.choice = -1;
        user.trigger("undo");
        CHECK_CONTAINS(user.prompts.questions.value(0), "Grounding of T-1: prop strike");
        CHECK_CONTAINS(user.prompts.questions.value(0), "Can fly");
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Do not fly");
        user.prompts.choice = 0;
        user.trigger("undo");
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Can fly");
    }

    void aSwapIsNotMadeOnARecordThatHasChanged()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        must(addAircraft(scripted(*user.window->session().fleet()), {"T-2"}));
        user.trigger("swapPart");
        reported(*inAnotherWindow(user), Incident::Kind::HardLanding, "2026-05-02");
        user.submit();
        CHECK_CONTAINS(user.banner("problem"), "has changed since");
    }

    void theFleetIsShownAndPrintedAsItStoodOnAPastDay()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        must(addEntry(scripted(fleet), "T-1", {.event = Inspection(), .when = {day("2026-05-28")}}));
        reported(fleet, Incident::Kind::HardLanding, "2026-05-12");
        user.pickTab("screens", "Fleet");
        QCOMPARE(user.cell("fleetTable", 0, "Status"), "Can fly");
        user.click("statusDayGiven");
        user.find<QDateEdit>("statusDay").setDate({2026, 5, 20});
        QTRY_COMPARE(user.cell("fleetTable", 0, "Status"), "Do not fly");
        user.trigger("fleetReport");
        const QString printed = user.savePreview();
        CHECK_CONTAINS(printed, "Do not fly");
        CHECK_CONTAINS(printed, "2026-05-20");
    }
};

WINDOW_SUITE(LatePaperworkWindowTest)
#include "latepaperworkwindowtest.moc"
