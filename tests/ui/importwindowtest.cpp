#include "core/io/json/typefile.h"
#include "tests/support/checks.h"
#include "tests/support/tables.h"
#include "tests/support/windowdriver.h"

#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

void drop(WindowDriver& user, const QString& path)
{
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(user.window.get(), &enter);
    QDropEvent dropped({9, 9}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(user.window.get(), &dropped);
}

} // namespace

class ImportWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDroppedLogbookIsPreviewedMappedAndUndone()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        drop(user,
             user.scratch.write(
                 "log.csv", "date;tail;mission;hours\n03/02/2026;T-1;Circuits;1:30\n04/02/2026;T-9;NAV;2\n"));
        QTRY_VERIFY(user.isShown("logbookSummary"));
        QCOMPARE(user.prompts.questions.size(), 1);
        QCOMPARE(user.rowCount("logbookRows"), 2);
        user.pick("mission_circuits", "TRA");
        user.click("addsAircraft");
        CHECK_CONTAINS(user.banner("logbookSummary"), "hours flown before joining");
        user.submit();
        user.pickTab("screens", "Fleet");
        QTRY_COMPARE(user.rowCount("fleetTable"), 2);
        CHECK_CONTAINS(user.cell("fleetTable", 0, "Hours"), "1.5");
        user.trigger("undo");
        QTRY_COMPARE(user.rowCount("fleetTable"), 1);
    }

    void aSheetWithNoKnownDurationIsShownSoThatItsColumnCanBeChosen()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        QString sheet = "Date,Tail,Exercise,Zeit\n";
        for (int exercise = 0; exercise < 200; ++exercise) {
            sheet +=
                QString("2026-03-02,T-1,%1 %2,30\n").arg(exercise % 2 == 0 ? "Ex" : "Route").arg(exercise);
        }
        user.trigger("importLogbook", user.scratch.write("log.csv", sheet.toUtf8()));
        QCOMPARE(user.cell("logbookRows", 0, "Zeit"), "30");
        user.pick("column_hours", "Zeit");
        CHECK_CONTAINS(user.prompts.questions.at(0), "what unit");
        CHECK_CONTAINS(user.find<QLabel>("logbookReading").text(), "“Zeit” (minutes)");
        user.type("missionPattern", "route*");
        user.pick("patternMission", "NAV");
        CHECK_CONTAINS(user.banner("logbookSummary"), "New flights: 100, with 50 h");
        user.pick("otherMissions", "TRA");
        user.submit();
        QTRY_COMPARE(must(user.window->session().fleet()->summaries()).at(0).status.state.hours, 100);
    }

    void aCorrectionIsShownBeforeItIsStored()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        for (const char* hours : {"1.0", "1.4"}) {
            user.trigger(
                "importLogbook",
                user.scratch.write("log.csv", QByteArray("Date,Tail,Take-off,Hours\n2026-03-02,T-1,09:00,") +
                                                  hours + '\n'));
            CHECK_CONTAINS(user.cell("logbookRows", 0, "Result"),
                           QByteArray(hours) == "1.0" ? "New" : "from TRA 1 h to TRA 1.4 h");
            user.submit();
        }
        QTRY_COMPARE(must(user.window->session().fleet()->summaries()).at(0).status.state.hours, 1.4);
    }

    void aDueListBringsItsAircraftAndGoesWithOneUndo()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.trigger("importDueList", sourcePath("resources/examples/data/due-list.csv"));
        CHECK_CONTAINS(user.banner("dueListSummary"), "The fleet lacks these aircraft: G-ZZZA");
        user.click("addsAircraft");
        CHECK_CONTAINS(user.banner("dueListSummary"), "New items: 200.");
        user.takePicture("due-list");
        user.submit();
        user.pickTab("screens", "Fleet");
        QTRY_COMPARE(user.rowCount("fleetTable"), 9);
        user.trigger("undo");
        QTRY_COMPARE(user.rowCount("fleetTable"), 1);
    }

    void aDroppedDueListAsksForWhatItLacks()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        drop(user, user.scratch.write("due.csv", "Tail,Item,Interval,Last done,Wanted by\nG-ZZZA,Oil,50 "
                                                 "h,4480,4520\nG-ZZZA,Hoses,see manual,,\n"));
        QTRY_VERIFY(user.isShown("dueListSummary"));
        user.click("addsAircraft");
        CHECK_CONTAINS(user.banner("dueListSummary"), "were left out: Wanted by");
        user.type("hours_G-ZZZA", "4500");
        user.click("choosesColumns");
        user.pick("column_next-hours", "Wanted by");
        CHECK_CONTAINS(user.cell("dueListRows", 0, "Result"), "the sheet's binds");
        user.pickRow("dueListRows", 0);
        CHECK_CONTAINS(user.find<QLabel>("dueListResult").text(), "4,520 h, is earlier");
        user.submit();
        CHECK_CONTAINS(user.prompts.questions.at(0), "“see manual”");
        QTRY_COMPARE(must(user.window->session().fleet()->summaries()).size(), 2);
    }

    void aRemarkIsRaisedUnlessItIsUnticked()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.trigger("importLogbook",
                     user.scratch.write("log.csv", "Date,Tail,Hours,Remarks\n2026-03-02,T-1,1,Bird strike "
                                                   "avoidance\n2026-03-03,T-1,1,Prop strike - DO NOT FLY\n"));
        CHECK_CONTAINS(user.banner("logbookSummary"), "New defects: 2.");
        user.find<QListWidget>("logbookRemarks").item(0)->setCheckState(Qt::Unchecked);
        QTRY_VERIFY(user.banner("logbookSummary").contains("New defects: 1."));
        user.submit();
        QTRY_VERIFY(!must(user.window->session().fleet()->summaries()).at(0).status.canFly());
    }

    void aDroppedRecorderLogIsShownAndImported()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        drop(user, user.scratch.write("flight.csv", recorderLog(Recorder::G1000)));
        QTRY_VERIFY(user.isShown("recordingSummary"));
        CHECK_CONTAINS(user.banner("recordingSummary"), "1 g is added");
        QCOMPARE(std::ranges::max(user.chart("traceChart").series.at(0).points, {}, &Point::y).y, 3);
        user.pickTab("recordingViews", "Rainflow matrix");
        QVERIFY(user.rowCount("rainflowMatrix") > 0);
        user.submit();
        user.trigger("showUsage");
        CHECK_CONTAINS(user.banner("severity"), "Severity");
        user.pickTab("usageViews", "Each flight");
        QCOMPARE(std::ranges::max(user.chart("traceChart").series.at(0).points, {}, &Point::y).y, 3);
    }

    void aSpectrumIsBuiltFromPastedOccurrences()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.pickTab("screens", "Library");
        user.openPart("gust");
        user.pick("spectrumSource", "Load-factor increments");
        user.pick("counts", "Occurrences");
        QApplication::clipboard()->setText("1\t4\n0.5\t20\n");
        user.trigger("levelsPaste");
        user.trigger("exportType", user.scratch.path("type.json"));
        const QJsonObject type = must(importTypeFile(user.scratch.path("type.json")));
        QCOMPARE(type["spectra"][1]["recipe"]["kind"], "increments");
        const Blocks built = readAircraftType(type).spectra[1].blocks[upper];
        QCOMPARE(totalCycles(built), 24);
        CHECK_CLOSE(built[0].max, 2 * 2.013 * ksi, 1e-9);
    }
};

WINDOW_SUITE(ImportWindowTest)
#include "importwindowtest.moc"
