#include "core/actions/aircraftactions.h"
#include "core/actions/entryactions.h"
#include "core/actions/upkeepactions.h"
#include "core/store/filedatabase.h"
#include "tests/support/checks.h"
#include "tests/support/windowdriver.h"
#include "ui/week/weekboard.h"

#include <QDateEdit>
#include <QPushButton>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// Today is Monday 1 June 2026.
const QStringList tails{"N101", "N102", "N103", "N104", "N105", "N106"};
constexpr std::array joinedWith{820, 1400, 2100, 2950, 3300, 4200};

void setDate(WindowDriver& user, const QString& name, QDate date)
{
    if (user.isShown(name + "Given") && !user.find<QAbstractButton>(name + "Given").isChecked()) {
        user.click(name + "Given");
    }
    user.find<QDateEdit>(name).setDate(date);
}

void addSixUsedAircraft(WindowDriver& user)
{
    for (int i = 0; i < tails.size(); ++i) {
        user.trigger("addAircraft");
        user.type("tail", tails[i]);
        user.pick("type", "Light trainer");
        user.type("serialNumber", QString("LT-%1").arg(400 + i));
        setDate(user, "joined", {2026, 5, 24});
        user.type("priorHours", QString::number(joinedWith.at(i)));
        user.type("lastInspection", i < 3 ? "" : "2600");
        if (i == 3) {
            user.takePicture("add-aircraft");
        }
        user.submit();
    }
}

void addTasks(WindowDriver& user)
{
    user.trigger("addTask");
    user.type("taskName", "100-hour");
    user.type("everyHours", "100");
    for (int i = 0; i < tails.size(); ++i) {
        user.type("lastHours_" + tails[i], QString::number(joinedWith.at(i) - (i == 0 ? 88 : 5 * i)));
    }
    user.takePicture("add-task");
    user.submit();
    user.trigger("addTask");
    user.type("taskName", "Annual");
    user.type("everyMonths", "12");
    user.click("toMonthEnd");
    for (int i = 0; i < tails.size(); ++i) {
        setDate(user, "lastDate_" + tails[i], QDate(2025, 8, 12).addMonths(i));
    }
    user.submit();
}

// Each tail flies 1.2 h on each of last week's five days.
QByteArray hobbsSheet()
{
    QString sheet = "Date,Tail,Hobbs out,Hobbs in,Landings,Mission\n";
    for (int day = 0; day < 5; ++day) {
        for (int i = 0; i < tails.size(); ++i) {
            const double out = joinedWith.at(i) + 1.2 * day;
            sheet += QString("2026-05-%1,%2,%3,%4,3,TRA\n")
                         .arg(25 + day)
                         .arg(tails[i])
                         .arg(out, 0, 'f', 1)
                         .arg(out + 1.2, 0, 'f', 1);
        }
    }
    return sheet.toUtf8();
}

// Three waves of five on each of five days.
QByteArray sortieList()
{
    QString list = "date,start,mission,hours,landings\n";
    for (int day = 1; day <= 5; ++day) {
        for (const char* wave : {"08:00", "11:00", "14:00"}) {
            for (const char* sortie : {"TRA,1.2,6", "TRA,1.4,4", "FOR,1.3,1", "NAV,2.0,1", "TRA,1.1,5"}) {
                list += QString("2026-06-0%1,%2,%3\n").arg(day).arg(wave, sortie);
            }
        }
    }
    return list.toUtf8();
}

struct Spot {
    WeekBoard::Place place;
    std::size_t item = 0;
};

Spot spotOf(WeekBoard& board, int row, const QString& label)
{
    for (int day = 0; day < daysInWeek; ++day) {
        const std::vector<WeekSheet::Item>& items = board.sheet().rows.at(row).days.at(day).items;
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (items[i].label.text.contains(label)) {
                return {{row, day}, i};
            }
        }
    }
    throw std::runtime_error("the board does not show " + label.toStdString());
}

void press(WeekBoard& board, const Spot& spot)
{
    board.scrollTo(board.model()->index(spot.place.row, 0));
    QTest::mousePress(board.viewport(), Qt::LeftButton, {}, board.areaOf(spot.place, spot.item).center());
}

void dragTo(WeekBoard& board, WeekBoard::Place place)
{
    const QPointF point = board.areaOf(place, 0).center();
    QMouseEvent move(QEvent::MouseMove, point, point, Qt::NoButton, Qt::LeftButton, {});
    QCoreApplication::sendEvent(board.viewport(), &move);
}

void release(WeekBoard& board, WeekBoard::Place place)
{
    QTest::mouseRelease(board.viewport(), Qt::LeftButton, {}, board.areaOf(place, 0).center());
}

} // namespace

class WeekTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlannersFirstWeek()
    {
        WindowDriver user;
        user.window->resize(1280, 700);
        user.prompts.answers.enqueue(user.scratch.path("school.sparwatch"));
        user.click("newFleetButton");
        user.trigger("nameOperator", "Hilltop Flight School");
        addSixUsedAircraft(user);
        addTasks(user);
        user.trigger("importLogbook", user.scratch.write("hobbs.csv", hobbsSheet()));
        QTRY_COMPARE(user.rowCount("logbookRows"), 30);
        user.takePicture("logbook");
        user.submit();
        QTRY_COMPARE(user.cell("fleetTable", 0, "Hours"), "826 h");
        QCOMPARE(user.cell("fleetTable", 0, "100-hour"), "6 h left");
        QCOMPARE(user.cell("fleetTable", 0, "Status"), "Inspection soon");
        QCOMPARE(user.detail("fleetTable", 1, "Annual"), "on 2026-09-30");

        user.pickTab("screens", "Week");
        user.trigger("addHangarTime");
        user.pick("hangarTail", "N103");
        setDate(user, "hangarFrom", {2026, 6, 4});
        setDate(user, "hangarTo", {2026, 6, 5});
        user.type("hangarNote", "Radio");
        user.submit();
        user.trigger("importWanted", user.scratch.write("week.csv", sortieList()));
        QTRY_VERIFY(user.isShown("applyAllocation"));
        CHECK_CONTAINS(user.banner("allocationState"),
                       "Placed: 75 of 75. Structural inspections added: 0. Tasks added: 1.");
        user.takePicture("week");
        user.click("applyAllocation");

        Fleet& fleet = *user.window->session().fleet();
        double hours = 0;
        for (const AircraftSummary& summary : must(fleet.summaries())) {
            hours += summary.status.plannedHours;
            QCOMPARE(summary.status.refusedPlans, 0);
        }
        CHECK_CLOSE(hours, 15 * 7.0, 1e-9);
        QVERIFY(must(fleet.aircraft("N103")).history.entries.back().when.date < day("2026-06-04"));
        user.trigger("printWeek");
        const QString sheet = user.savePreview();
        QCOMPARE(sheet.count(QRegularExpression(R"(\d\d:00 (TRA|FOR|NAV))")), 75);
        CHECK_CONTAINS(sheet, "Page 1 of 1");

        auto& board = user.find<WeekBoard>("weekBoard");
        const Spot visit = spotOf(board, 0, "100-hour");
        press(board, visit);
        release(board, visit.place);
        user.trigger("weekCard");
        const QString card = user.savePreview();
        CHECK_CONTAINS(card, "Hilltop Flight School Light trainer LT-400");
        CHECK_CONTAINS(card, "Due at 832 h");

        user.trigger("weekDone");
        user.type("workOrder", "WO-2231");
        user.prompts.answers.enqueue(user.scratch.path("preview.pdf"));
        user.click("attach");
        user.submit();
        const History history = must(fleet.aircraft("N101")).history;
        const Paperwork& paperwork = history.entries[history.recordedCount() - 1].paperwork;
        QVERIFY(paperwork.workOrder == "WO-2231" && paperwork.attachments.size() == 1);
        user.pickTab("screens", "Fleet");
        QCOMPARE(user.cell("fleetTable", 0, "100-hour"), "100 h left");
        QCOMPARE(user.cell("fleetTable", 0, "Status"), "Can fly");
        QCOMPARE(user.prompts.questions + user.prompts.complaints, QStringList());
    }

    void aStructuralCardIsPrintedAndItsFindingEntered()
    {
        WindowDriver user;
        user.window->resize(1280, 700);
        user.trigger("openDemo");
        user.pickRow("fleetTable", 4);
        user.takePicture("fleet");
        user.trigger("openAircraft");
        user.type("hours_TRA", "12");
        user.takePicture("aircraft");
        user.pick("timelineKinds", "Maintenance");
        user.type("timelineSearch", "annual");
        QCOMPARE(user.rowCount("timeline"), 1);
        user.pickTab("aircraftLists", "What is due");
        user.pickRow("aircraftDue", 1);
        QCOMPARE(user.cell("aircraftDue", 1, "What"), "Inspect: spar cap");
        user.trigger("dueCard");
        user.takePicture("work-card");
        CHECK_CONTAINS(user.savePreview(), "Method High-frequency eddy current");
        user.trigger("enterResult");
        user.pick("finding_spar-cap", "Crack found");
        user.type("found_spar-cap", "3");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Do not fly");

        user.pickTab("aircraftLists", "History, plan and curves");
        user.type("timelineSearch", "crack of");
        QTest::keyClick(&user.find<QWidget>("timeline"), Qt::Key_Down);
        user.trigger("correctEntry");
        user.type("found_spar-cap", "3.5");
        user.submit();
        CHECK_CONTAINS(user.banner("problem"), "Give the reason");
        user.type("correctionReason", "Misread card");
        user.submit();
        user.trigger("showAuditTrail");
        CHECK_CONTAINS(user.cell("auditChanges", 0, "After"), "corrected: Misread card");
    }

    void aSortieIsJudgedAsItIsDragged()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Fleet& fleet = *user.window->session().fleet();
        must(addAircraft(scripted(fleet), {"T-2"}));
        must(saveTask(scripted(fleet), {.name = "AD", .firstDate = day("2026-06-03")}, "T-2"));
        must(addEntry(scripted(fleet), "T-1", planned({{{"NAV", 2}}}, "2026-06-02")));
        user.pickTab("screens", "Week");
        auto& board = user.find<WeekBoard>("weekBoard");
        press(board, spotOf(board, 0, "NAV"));
        dragTo(board, {1, 3});
        CHECK_CONTAINS(user.banner("weekDetail"), "T-2: Blocked AD: due on 2026-06-03.");
        release(board, {1, 3});
        CHECK_CONTAINS(user.banner("weekDetail"), "Not moved");
        press(board, spotOf(board, 0, "NAV"));
        dragTo(board, {1, 2});
        CHECK_CONTAINS(user.banner("weekDetail"), "T-2: Accept");
        release(board, {1, 2});
        QTRY_COMPARE(must(fleet.summaries())[1].status.plannedHours, 2);
        QCOMPARE(must(fleet.summaries())[0].status.plannedHours, 0);
        QCOMPARE(spotOf(board, 1, "NAV").place, (WeekBoard::Place{1, 2}));
    }

    void aReadOnlyFleetOffersNoEdit()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        Session& session = user.window->session();
        must(addEntry(scripted(*session.fleet()), "T-1", planned({{{"NAV", 2}}}, "2026-06-02")));
        session.setFleet(std::make_unique<Fleet>(
            std::make_unique<FileDatabase>(session.fleet()->path(), true), fixedEnvironment()));
        user.pickRow("fleetTable", 0);
        user.pickTab("screens", "Week");
        auto& board = user.find<WeekBoard>("weekBoard");
        press(board, spotOf(board, 0, "NAV"));
        release(board, {0, 1});
        user.pickTab("screens", "Aircraft");
        user.pickRow("timeline", 0);
        user.type("hours_TRA", "1");
        QVERIFY(!user.find<QPushButton>("commit").isEnabled());
        for (const char* name :
             {"undo",         "addAircraft",   "changeAircraft",  "removeAircraft", "addTask",
              "nameOperator", "importLogbook", "importRecording", "addHangarTime",  "planTask",
              "weekDone",     "weekMove",      "weekChange",      "weekRemove",     "recordInspection",
              "markDone",     "correctEntry",  "splitEntry",      "removeEntry",    "enterResult",
              "addOwnTask",   "guideType",     "removeType"}) {
            QVERIFY2(!user.window->findChild<QAction*>(name)->isEnabled(), name);
        }
        user.trigger("aircraftReport");
        CHECK_CONTAINS(user.savePreview(), "Can fly");
    }
};

WINDOW_SUITE(WeekTest)
#include "weektest.moc"
