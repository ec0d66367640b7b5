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
        QVERIFY(user.find<QCheckBox>("location_upper").isChecked());
        user.type("found_lower", "4");
        user.submit();
        QCOMPARE(user.rowCount("timeline"), 1);
        QCOMPARE(user.cell("timeline", 0, "Entry"), "Crack of 4 mm found: lower edge");
    }

    void aDateThatCannotBeReadDoesNotBecomeToday()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        for (const auto& [typed, key] :
             {std::pair("11/05/2026", Qt::Key_Tab), std::pair("11.5.26", Qt::Key_Return),
              std::pair("2026-05-11", Qt::Key_Tab)}) {
            QCOMPARE(user.rowCount("timeline"), 0);
            user.trigger("recordInspection");
            auto& date = user.find<QDateEdit>("date");
            date.window()->activateWindow();
            date.setFocus();
            QTRY_VERIFY(date.hasFocus());
            date.selectAll();
            QTest::keyClicks(&date, typed);
            QTest::keyClick(&date, key);
            user.submit();
            if (user.isShown("problem")) {
                CHECK_CONTAINS(user.banner("problem"), "Give the date");
                user.cancel();
            }
        }
        QCOMPARE(user.cell("timeline", 0, "Date"), "2026-05-11");
    }

    void aReleaseCanBeTypedAfterTheRepair()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        using Finding = Inspection::Finding;
        must(addEntry(scripted(fleet), "T-1",
                      {.event = Inspection{{"lower"}, Finding::Crack, 0.002}, .when = {day("2026-05-01")}}));
        must(addEntry(scripted(fleet), "T-1",
                      {.event = Inspection{{"lower"}, Finding::Repaired}, .when = {day("2026-05-20")}}));
        user.trigger("recordRelease");
        user.find<QDateEdit>("date").setDate({2026, 5, 2});
        user.type("releasedBy", "Engineer");
        user.type("releaseReference", "EO-1");
        user.submit();
        const History history = must(fleet.aircraft("T-1")).history;
        QCOMPARE(history.entries.at(1).answers, std::vector{history.entries[0].id});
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
        user.find<QDateEdit>("date").setDate({2026, 5, 1});
        QVERIFY(!user.find<QCheckBox>(QString("answers_%1").arg(brake)).isChecked());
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
