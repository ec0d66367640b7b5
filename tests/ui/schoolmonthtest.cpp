#include "core/actions/aircraftactions.h"
#include "core/actions/typeactions.h"
#include "core/actions/upkeepactions.h"
#include "tests/support/checks.h"
#include "tests/support/windowdriver.h"
#include "ui/week/weekboard.h"
#include "ui/widgets/tableview.h"

#include <QAbstractButton>
#include <QDateEdit>
#include <QJsonArray>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr QSize smallScreen{1366, 768};
// What a title bar and a task bar leave of it.
constexpr QSize roomOnSmallScreen{1366, 700};

void pickDate(WindowDriver& user, const QString& name, QDate date)
{
    if (user.isShown(name + "Given") && !user.find<QAbstractButton>(name + "Given").isChecked()) {
        user.click(name + "Given");
    }
    user.find<QDateEdit>(name).setDate(date);
    ++user.valuesTyped;
}

void pickRowWith(WindowDriver& user, const QString& table, const QString& start)
{
    const QList<QList<Cell>> rows = user.find<TableView>(table).table().rows;
    const auto found = std::ranges::find_if(
        rows, [&](const QList<Cell>& row) { return row.front().text.startsWith(start); });
    if (found == rows.end()) {
        throw std::runtime_error("no row starts with " + start.toStdString());
    }
    user.pickRow(table, static_cast<int>(found - rows.begin()));
}

bool dialogFitsSmallScreen(WindowDriver& user)
{
    const QWidget& dialog = *user.window->session().topWindow();
    return dialog.height() <= roomOnSmallScreen.height() && dialog.width() <= smallScreen.width();
}

// Two waves of four on each of five days, from Monday 1 June 2026, which is today.
QByteArray lessons()
{
    QString list = "date,start,mission,hours,student\n";
    for (int day = 1; day <= 5; ++day) {
        for (const char* wave : {"09:00", "14:00"}) {
            for (const char* lesson :
                 {"TRA,1.0,Student A", "TRA,1.2,Student B", "NAV,1.8,Student C", "TRA,1.1,Student D"}) {
                list += QString("2026-06-0%1,%2,%3\n").arg(day).arg(wave, lesson);
            }
        }
    }
    return list.toUtf8();
}

AircraftStatus statusOfTail(WindowDriver& user, const QString& tail)
{
    return statusOf(must(user.window->session().fleet()->aircraft(tail)).history);
}

TaskState taskOfTail(WindowDriver& user, const QString& tail, const std::string& name)
{
    return taskNamed(must(user.window->session().fleet()->aircraft(tail)).history, name);
}

double plannedInFleet(WindowDriver& user)
{
    double hours = 0;
    for (const AircraftSummary& summary : must(user.window->session().fleet()->summaries())) {
        hours += summary.status.plannedHours;
    }
    return hours;
}

void bringInAndPlan(WindowDriver& user)
{
    user.prompts.answers.enqueue(user.scratch.path("school.sparwatch"));
    user.click("newFleetButton");
    user.trigger("nameOperator", "Hilltop Flight School");
    user.trigger("importDueList", sourcePath("resources/examples/data/due-list.csv"));
    if (!user.find<QAbstractButton>("addsAircraft").isChecked()) {
        user.click("addsAircraft");
    }
    QTRY_VERIFY(user.banner("dueListSummary").contains("New items: 200."));
    user.submit();
    QTRY_COMPARE(user.rowCount("fleetTable"), 8);
    user.takePicture("school-fleet");
    user.pickTab("screens", "Week");
    user.trigger("importWanted", user.scratch.write("week.csv", lessons()));
    QTRY_VERIFY(user.isShown("applyAllocation"));
    CHECK_CONTAINS(user.banner("allocationState"), "Placed: 40 of 40.");
    user.click("applyAllocation");
    CHECK_CLOSE(plannedInFleet(user), 10 * 5.1, 1e-9);
}

void raiseAndDefer(WindowDriver& user)
{
    for (const char* words : {"Left tyre worn", "Landing light out"}) {
        user.trigger("raiseDefect");
        user.type("note", words);
        user.submit();
    }
    CHECK_CONTAINS(user.banner("aircraftStatus"), "Do not fly");
    pickRowWith(user, "aircraftDue", "Defect: Landing light");
    user.trigger("deferDefect");
    pickDate(user, "deferUntil", {2026, 6, 20});
    user.type("restriction", "day only");
    user.type("deferredBy", "AML 0001");
    user.type("deferralReference", "MEL 33-1");
    user.takePicture("defer");
    user.submit();
    CHECK_CONTAINS(user.banner("aircraftStatus"), "Do not fly");
}

void signOffFiveItems(WindowDriver& user)
{
    user.trigger("enterVisit");
    for (const char* item :
         {"visitTask_50-hour check", "visitTask_100-hour inspection", "visitTask_Oil and filter change",
          "visitTask_Exhaust inspection", "visitDefect_Left tyre worn"}) {
        user.click(item);
    }
    user.click("workPack");
    const QString pack = user.savePreview();
    CHECK_CONTAINS(pack, "Exhaust inspection");
    CHECK_CONTAINS(pack, "Left tyre worn");
    user.type("airframeHours", "4003.8");
    user.type("doneBy", "AML 0007");
    user.type("workOrder", "WO 2231");
    QVERIFY(dialogFitsSmallScreen(user));
    user.takePicture("visit");
    user.submit();
    const TaskState exhaust = taskOfTail(user, "G-ZZZA", "Exhaust inspection");
    CHECK_CLOSE(must(exhaust.dueHours), 4203.8, 1e-12);
    QVERIFY(must(exhaust.done).by == "AML 0007" && must(exhaust.done).workOrder == "WO 2231");
    CHECK_CLOSE(must(taskOfTail(user, "G-ZZZA", "50-hour check").dueHours), 4053.8, 1e-12);
    QCOMPARE(statusOfTail(user, "G-ZZZA").readiness, Readiness::Restricted);
    user.takePicture("what-is-due");
}

// By the sheet, its overhaul has 4,865 − 4,003.8 h left, and the other aircraft has 4,211.1 h.
void moveAnEngine(WindowDriver& user)
{
    user.pickTab("aircraftLists", "Components");
    pickRowWith(user, "components", "E-4100");
    user.trigger("moveComponent");
    user.pick("componentPlace", "G-ZZZB");
    user.find<QComboBox>("componentReplaces").setCurrentIndex(1);
    user.takePicture("move-component");
    user.submit();
    CHECK_CLOSE(must(taskOfTail(user, "G-ZZZB", "Engine overhaul").dueHours), 4211.1 + 861.2, 1e-9);
    QVERIFY(statusOfTail(user, "G-ZZZB").canFly() && !statusOfTail(user, "G-ZZZA").canFly());
}

QJsonObject panelWithLocations(int count)
{
    QJsonObject type = panelInG();
    QJsonArray locations;
    for (int i = 0; i < count; ++i) {
        locations.append(
            with(with(type["locations"].toArray().first().toObject(), "id", QString("hole-%1").arg(i)),
                 "name", QString("hole %1").arg(i)));
    }
    type["locations"] = locations;
    return type;
}

} // namespace

class SchoolMonthTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSchoolBringsItsSpreadsheetAndRunsOnIt()
    {
        WindowDriver user;
        user.window->resize(roomOnSmallScreen);
        bringInAndPlan(user);
        QVERIFY(user.valuesTyped < 60);

        user.pickTab("screens", "Aircraft");
        user.pickTab("aircraftLists", "What is due");
        raiseAndDefer(user);
        signOffFiveItems(user);
        QCOMPARE(user.window->size(), roomOnSmallScreen);
        moveAnEngine(user);

        user.pickTab("screens", "Week");
        user.find<WeekBoard>("weekBoard").setCurrentCell(1, 2);
        user.trigger("cancelDay");
        CHECK_CLOSE(plannedInFleet(user), 8 * 5.1, 1e-9);

        user.trigger("complianceList");
        pickDate(user, "complianceDate", {2026, 5, 28});
        user.submit();
        const QString list = user.savePreview("compliance.pdf");
        CHECK_CONTAINS(list, "WO 1260201");
        QVERIFY(!list.contains("WO 2231") && !list.contains("Landing light"));
        QCOMPARE(user.prompts.complaints, QStringList());
    }

    void aTaskFromOneAircraftsScreenIsThatAircrafts()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        must(addAircraft(scripted(*user.window->session().fleet()), {"T-2", "trainer"}));
        user.pickTab("aircraftLists", "What is due");
        user.trigger("addOwnTask");
        user.pick("readyTask", "US 100-hour");
        QVERIFY(dialogFitsSmallScreen(user));
        user.submit();
        const Task task = taskOfTail(user, "T-1", "100-hour").task;
        QVERIFY(task.everyHours == 100 && task.toleranceHours == 10 && task.ferryOnly);
        QVERIFY(statusOfTail(user, "T-2").tasks.empty());

        pickRowWith(user, "aircraftDue", "100-hour");
        user.trigger("notApplicable");
        user.type("notApplicableReason", "Not flown for hire");
        user.submit();
        QVERIFY(statusOfTail(user, "T-1").tasks.empty());
    }

    void aDirectiveAndItsLocationAreOneLineAndOneSignOff()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.pickTab("aircraftLists", "What is due");
        user.trigger("addOwnTask");
        user.type("taskName", "Spar AD");
        user.type("everyHours", "100");
        user.pickTab("taskPages", "More");
        user.pick("taskLocation", "upper edge");
        user.submit();
        QCOMPARE(user.rowCount("aircraftDue"), 2);
        CHECK_CONTAINS(user.cell("aircraftDue", 0, "Rule"), "The analysis would allow");
        user.trigger("enterResult");
        user.submit();
        CHECK_CONTAINS(user.banner("problem"), "Choose the result at the upper edge");
        user.pick("finding_upper", "No finding");
        user.submit();
        const std::vector<Entry> record =
            must(user.window->session().fleet()->aircraft("T-1")).history.entries;
        QVERIFY(std::ranges::count(record, EntryKind::SignOff, kindOf) == 1 &&
                std::ranges::count(record, EntryKind::Inspection, kindOf) == 1);
    }

    void aRenewalAsksForItsNextExpiry()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        must(saveTask(scripted(*user.window->session().fleet()),
                      {.name = "Insurance", .firstDate = day("2026-06-30"), .lacksInterval = true}, "T-1"));
        user.pickTab("aircraftLists", "What is due");
        user.trigger("enterVisit");
        user.click("visitTask_Insurance");
        user.submit();
        QTRY_VERIFY(user.isShown("nextDueDialog"));
        pickDate(user, "nextDue_Insurance", {2027, 6, 30});
        user.submit();
        QVERIFY(taskOfTail(user, "T-1", "Insurance").dueDay == day("2027-06-30") &&
                statusOfTail(user, "T-1").canFly());
    }

    void thirtyLocationsLeaveSaveOnTheScreen()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        must(saveType(scripted(fleet), panelWithLocations(30)));
        must(addAircraft(scripted(fleet), {"P-1", "panel"}));
        user.pick("tails", "P-1");
        for (const char* action : {"recordInspection", "recordTask"}) {
            user.trigger(action);
            QVERIFY(dialogFitsSmallScreen(user));
            user.cancel();
        }
    }
};

WINDOW_SUITE(SchoolMonthTest)
#include "schoolmonthtest.moc"
