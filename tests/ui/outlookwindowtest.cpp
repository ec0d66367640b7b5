#include "core/actions/aircraftactions.h"
#include "core/actions/upkeepactions.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/windowdriver.h"
#include "ui/widgets/tableview.h"

#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

int wholeHoursIn(const QString& cell)
{
    return qRound(cell.section(u' ', 0, 0).toDouble());
}

} // namespace

class OutlookWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theForecastIsListedAndExported()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.pickTab("screens", "Outlook");
        QCOMPARE(wholeHoursIn(user.cell("dueList", 0, "Hours")), 472);
        user.trigger("forecastCalendar", user.scratch.path("due.ics"));
        QCOMPARE(contentsOf(user.scratch.path("due.ics")).count("BEGIN:VEVENT"), 3);
        user.trigger("forecastCsv", user.scratch.path("due.csv"));
        CHECK_CONTAINS(contentsOf(user.scratch.path("due.csv")), "T-1,Inspect,upper edge,47");
        user.trigger("forecastReport");
        CHECK_CONTAINS(user.savePreview(), "What the forecast assumes");
    }

    void aScenarioStandsBesideThePlanAndStoresNothing()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        const QByteArray before = contentsOf(user.window->session().fleet()->path());
        user.pickTab("screens", "Outlook");
        user.pickTab("outlook", "What if");
        user.type("g_limit", "2");
        user.click("tryScenario");
        QCOMPARE(wholeHoursIn(user.cell("scenarioDates", 0, "As it stands")), 472);
        QVERIFY(seriesNamed(user.chart("scenarioChart"), "A").points.back().x > 1600);
        QCOMPARE(contentsOf(user.window->session().fleet()->path()), before);
    }

    void whatIsTypedOutlastsAnotherPlannersEditAndARestart()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.pickTab("screens", "Week");
        user.trigger("addWanted");
        user.type("wantedStart", "9:30");
        user.type("wantedHours", "2");
        user.submit();
        user.pickTab("weekViews", "Sorties to place (1)");
        user.find<QSpinBox>("turnRound").setValue(45);
        user.pickTab("screens", "Outlook");
        user.pickTab("outlook", "What if");
        user.type("g_limit", "2");
        user.click("tryScenario");
        user.type("hours_per_month", "55");

        must(addAircraft(scripted(*must(Fleet::open(user.window->session().fleet()->path()))), {"T-0"}));
        QTRY_COMPARE(user.find<QComboBox>("whatIfTail").count(), 2);
        for (int round = 0; round < 2; ++round) {
            user.pickTab("screens", "Outlook");
            user.pickTab("outlook", "What if");
            QTRY_COMPARE(user.find<TableView>("scenarioDates").table().headings.size(), 3);
            QCOMPARE(user.find<QComboBox>("whatIfTail").currentText(), "T-1");
            QCOMPARE(user.find<QLineEdit>("hours_per_month").text(), "55");
            user.pickTab("screens", "Week");
            user.pickTab("weekViews", "Sorties to place (1)");
            QCOMPARE(user.cell("allocationTable", 0, "Start"), "09:30");
            QCOMPARE(user.find<QSpinBox>("turnRound").value(), 45);
            user.restart();
        }
    }

    void anInspectionIsBroughtForwardIntoAVisit()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        must(addAircraft(scripted(fleet), {"T-2", "trainer", PriorService{400}}));
        must(saveTask(scripted(fleet), {.name = "100-hour", .everyHours = 100}, "T-2",
                      {{"T-2", {.hours = 350}}}));
        user.pickTab("screens", "Outlook");
        user.pickTab("forecastViews", "Share a visit (1)");
        // The inspection is due at 1,416.7 h / 3 = 472.2 h, and the 100-hour at 450 h.
        QCOMPARE(user.cell("visitOffers", 0, "Cost"), "23 h early");
        user.pickRow("visitOffers", 0);
        user.trigger("takeUpOffer");
        QCOMPARE(user.rowCount("visitOffers"), 0);
        const std::vector<Entry> entries = must(fleet.aircraft("T-2")).history.entries;
        QCOMPARE(entries.size(), 4U);
        QVERIFY(entries[2].planned && entries[2].as<TaskDone>() != nullptr &&
                entries[3].as<Inspection>() != nullptr);
        // 50 h at 30 h a month are 50.7 days.
        QCOMPARE(entries[3].when.date, day("2026-07-21"));
    }

    void missionsAreAllocatedPinnedAppliedAndUndone()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        must(addAircraft(scripted(fleet), {"T-2"}));
        user.pickTab("screens", "Week");
        user.pickTab("weekViews", "Sorties to place (0)");
        user.trigger("addWanted");
        user.type("wantedHours", "2");
        user.pick("wantedTail", "T-2");
        user.find<QSpinBox>("wantedDays").setValue(2);
        user.submit();
        QCOMPARE(user.cell("allocationTable", 1, "Tail"), "T-2 (pinned)");
        user.pickRow("allocationTable", 1);
        user.trigger("pinWanted");
        QCOMPARE(user.cell("allocationTable", 1, "Tail"), "T-1");
        user.trigger("importWanted",
                     user.scratch.write("more.csv", "date,mission,hours\n2027-01-05,nav,500\n"));
        CHECK_CONTAINS(user.cell("allocationTable", 2, "Why"), "Would be refused");
        user.click("applyAllocation");
        QCOMPARE(user.rowCount("allocationTable"), 1);
        QCOMPARE(must(fleet.summaries())[0].status.plannedHours +
                     must(fleet.summaries())[1].status.plannedHours,
                 4);
        user.trigger("undo");
        QCOMPARE(must(fleet.summaries())[0].status.plannedHours +
                     must(fleet.summaries())[1].status.plannedHours,
                 0);
    }

    void aRefusedMissionIsOfferedToAnotherTail()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        must(addAircraft(scripted(fleet), {"T-2"}));
        must(addEntry(scripted(fleet), "T-1", flown({{{"TRA", 600}}})));
        QCOMPARE(
            cli({"assign", fleet.path(), "T-1", "NAV=5", "--json"}).json().value("other_tails").toArray(),
            QJsonArray{"T-2"});
        user.type("hours_NAV", "5");
        user.click("offerToOthers");
        QCOMPARE(user.rowCount("otherTails"), 1);
        user.submit();
        QCOMPARE(must(fleet.summaries())[1].status.plannedHours, 5);
    }

    void aTailsRiskIsDrawnComparedAndReported()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.pickTab("screens", "Workbench");
        user.pickTab("analyses", "Risk");
        user.trigger("runRisk");
        QCOMPARE(user.chart("riskChart0").levels.at(0).at, 1e-7);
        CHECK_CONTAINS(user.find<QLabel>("riskAssumptions").text(),
                       "nine in ten at the detectable size of 1.91 mm");
        user.trigger("compareMethods");
        QCOMPARE(user.rowCount("riskMethods"), 10);
        user.trigger("riskReport");
        CHECK_CONTAINS(user.savePreview(), "P-3C");
    }

    void theCommandsGiveTheirFields()
    {
        Scratch scratch;
        const QString fleet = fleetWithOneTrainer(scratch.path("fleet.sparwatch"))->path();
        const QJsonObject forecast = cliJson({"forecast", fleet, "--hours-per-month", "30"});
        CHECK_CLOSE(forecast["aircraft"][0]["due"][0]["hours"].toDouble(), 472, 0.001);
        const QJsonObject allocated =
            cliJson({"allocate", fleet,
                     scratch.write("d.csv", "date,mission,hours\n2027-01-05,TRA,2\n2027-01-05,NAV,1\n")});
        QCOMPARE(allocated["assignments"][0]["verdict"].toString(), "accept");
        QCOMPARE(allocated["unassigned"].toArray().size(), 1);
        CHECK_CONTAINS(
            cli({"allocate", fleet, scratch.write("bad.csv", "date,mission,hours\n2027-01-05,TRA,-2\n")})
                .errors,
            "bad.csv, line 2");
        const QJsonObject risk =
            cliJson({"risk", sourcePath("tests/fixtures/studies/risk-initial-flaw.json")});
        CHECK_CLOSE(risk["probability_of_failure"].toDouble(), 1.511e-7, 0.05);
        QCOMPARE(cliJson({"risk", fleet, "T-1"}).value("locations").toObject().size(), 2);
    }
};

WINDOW_SUITE(OutlookWindowTest)
#include "outlookwindowtest.moc"
