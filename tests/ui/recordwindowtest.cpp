#include "core/actions/aircraftactions.h"
#include "core/io/files/fileaccess.h"
#include "core/store/backups.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/windowdriver.h"

#include <QLabel>
#include <QListWidget>
#include <QProgressDialog>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

void fly(WindowDriver& driver, const QString& hours)
{
    driver.find<QAbstractButton>("alreadyFlown").setChecked(true);
    driver.type("hours_TRA", hours);
    driver.click("commit");
}

double hoursOnShow(WindowDriver& driver)
{
    return must(driver.window->session().fleet()->aircraft("T-1")).history.flownState().hours;
}

} // namespace

class RecordWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlannerBacksUpChecksAndRestores()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        driver.trigger("backUp", driver.scratch.path("copy.sparwatch"));
        fly(driver, "12");
        driver.trigger("checkRecord");
        CHECK_CONTAINS(driver.banner("checkResult"), "The record is sound");
        driver.type("printedHash",
                    cliJson({"check", driver.scratch.path("copy.sparwatch")})["hash"].toString());
        CHECK_CONTAINS(driver.find<QLabel>("tie").text(), "hash of row 1");
        driver.find<QDialog>("checkDialog").close();

        driver.trigger("restore");
        driver.submit();
        CHECK_CONTAINS(driver.banner("problem"), "Choose a backup");
        driver.prompts.answers.enqueue(driver.scratch.path("copy.sparwatch"));
        driver.click("otherBackup");
        driver.submit();
        QCOMPARE(hoursOnShow(driver), 0.0);
        driver.trigger("restore");
        QCOMPARE(driver.cell("backups", 0, "Why"), "Replaced by a restore");
        driver.pickRow("backups", 0);
        driver.submit();
        QCOMPARE(hoursOnShow(driver), 12.0);
        QCOMPARE(driver.prompts.complaints, QStringList());
    }

    void closingBacksUpAndADamagedFileIsRestoredFromTheStartScreen()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        fly(driver, "12");
        driver.trigger("closeFleet");
        const QString path = driver.scratch.write(
            "school.sparwatch", contentsOf(driver.scratch.path("school.sparwatch")).left(9000));
        driver.trigger("openFleet", path);
        CHECK_CONTAINS(driver.prompts.questions.value(0), "restore a backup");
        driver.pickRow("backups", 0);
        driver.submit();
        QCOMPARE(hoursOnShow(driver), 12.0);
    }

    void theWholeFleetGoesOutAndComesBack()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        fly(driver, "12");
        driver.trigger("exportFleet", driver.scratch.path("all.json"));
        driver.prompts.answers.enqueue(driver.scratch.path("second.sparwatch"));
        driver.window->openFiles({driver.scratch.path("all.json")});
        CHECK_CONTAINS(driver.window->windowTitle(), "second.sparwatch");
        QCOMPARE(hoursOnShow(driver), 12.0);
    }

    void anOpenDialogOrReportDoesNotOutliveAnothersFinding()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        const std::unique_ptr<Fleet> other =
            must(Fleet::open(driver.scratch.path("school.sparwatch"), fixedEnvironment()));
        driver.trigger("aircraftReport");
        must(
            addEntry(scripted(*other), "T-1", {.event = Incident{Incident::Kind::Grounded}, .note = "Hail"}));
        QTRY_VERIFY(driver.isShown("outOfDate") && !driver.isShown("print"));
        driver.submit();
        CHECK_CONTAINS(driver.savePreview(), "Do not fly");

        driver.trigger("recordInspection");
        must(addEntry(scripted(*other), "T-1", {.event = Incident{Incident::Kind::HardLanding}}));
        driver.submit();
        CHECK_CONTAINS(driver.banner("problem"), "has changed since you were shown it");
    }

    void anotherPlannersChangeAppearsWithWhoAndWhat()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        fly(driver, "12");
        const std::unique_ptr<Fleet> other = must(
            Fleet::open(driver.scratch.path("school.sparwatch"), {fixedEnvironment().now, "second planner"}));
        Entry entry = must(other->aircraft("T-1")).history.entries[0];
        entry.event = Mission{{{"TRA", 14}}};
        must(correctEntry(scripted(*other), "T-1", entry));
        QTRY_VERIFY(driver.banner("aircraftStatus").contains("14 h flown"));

        driver.prompts.choice = -1;
        driver.trigger("undo");
        CHECK_CONTAINS(driver.prompts.questions.value(0), "taken by second planner");
        CHECK_CONTAINS(driver.prompts.questions.value(0), "TRA 14 h");
        driver.trigger("showAuditTrail");
        QCOMPARE(driver.cell("auditTrail", 0, "Who"), "second planner");
        CHECK_CONTAINS(driver.cell("auditChanges", 0, "Before"), "TRA 12 h");
        CHECK_CONTAINS(driver.cell("auditChanges", 0, "After"), "TRA 14 h");
    }

    void anotherPlannersRestoreIsAnnounced()
    {
        if (openFilesAreHeld) {
            QSKIP("Here a file that a window has open cannot be restored.");
        }
        WindowDriver driver;
        driver.startWithOneTrainer();
        driver.trigger("backUp", driver.scratch.path("copy.sparwatch"));
        fly(driver, "12");
        cliJson({"restore", driver.scratch.path("school.sparwatch"), driver.scratch.path("copy.sparwatch")});
        QTRY_COMPARE(driver.prompts.complaints.size(), 1);
        CHECK_CONTAINS(driver.prompts.complaints[0], "has been replaced");
        QCOMPARE(driver.rowCount("timeline"), 0);
        fly(driver, "5");
        cliJson({"restore", driver.scratch.path("school.sparwatch"), driver.scratch.path("copy.sparwatch")});
        QTRY_COMPARE(driver.prompts.complaints.size(), 2);
    }

    void waitingForAnotherWriterKeepsTheWindowAliveAndCanBeCancelled()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        const std::unique_ptr<Database> other = databaseAt(driver.scratch.path("school.sparwatch"));
        for (const bool cancels : {true, false}) {
            std::optional<Transaction> writing(std::in_place, *other, Transaction::Kind::Write);
            QTimer watch;
            connect(&watch, &QTimer::timeout, this, [&] {
                if (auto* dialog = driver.window->findChild<QProgressDialog*>();
                    dialog != nullptr && cancels) {
                    dialog->findChild<QPushButton*>()->click();
                } else if (dialog != nullptr) {
                    writing.reset();
                }
            });
            watch.start(20);
            fly(driver, "12");
            QCOMPARE(hoursOnShow(driver), cancels ? 0.0 : 12.0);
        }
        QCOMPARE(driver.prompts.complaints, QStringList());
    }

    void helpOpensTheManualAtTheScreenOnShowAndFollowsItsLinks()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        driver.trigger("showManual");
        auto& text = driver.find<QTextBrowser>("manualText");
        QCOMPARE(text.textCursor().block().text(), "Assigning a mission");
        Q_EMIT text.anchorClicked(QUrl("reference.md#backups"));
        QCOMPARE(text.textCursor().block().text(), "Backups");
        Q_EMIT text.anchorClicked(QUrl("../resources/types/trainer.json"));
        CHECK_CONTAINS(text.toPlainText(), "\"design_usage\"");
        auto& pages = driver.find<QListWidget>("manualPages");
        QCOMPARE(pages.count(), 1 + QDir(sourcePath("docs")).entryList({"*.md"}).size());
        for (int page = 0; page < pages.count(); ++page) {
            pages.setCurrentRow(page);
            QVERIFY(text.toPlainText().size() > 1000);
        }
    }
};

WINDOW_SUITE(RecordWindowTest)
#include "recordwindowtest.moc"
