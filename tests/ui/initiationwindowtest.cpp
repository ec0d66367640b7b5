#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/windowdriver.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class InitiationWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSafeLifeIsShownTriedOutAndReported()
    {
        WindowDriver user;
        user.pickTab("screens", "Workbench");
        user.pickTab("analyses", "Safe life");
        CHECK_CONTAINS(user.banner("safeLifeState"), "upper edge is 1,006");
        CHECK_CONTAINS(user.banner("safeLifeState"), "Mild acrobatics × 0.11");
        user.type("scatter_factor", "4");
        CHECK_CONTAINS(user.banner("safeLifeState"), "upper edge is 2,012");

        user.click("safeLifeReport");
        CHECK_CONTAINS(user.savePreview(), "scatter factor of 4");
    }

    void theExampleRunsIsSavedAndGivesTheSameOnTheCommandLine()
    {
        WindowDriver user;
        user.pickTab("screens", "Workbench");
        user.pickTab("analyses", "Nucleation");
        user.trigger("exampleAgricultural");
        CHECK_CONTAINS(user.banner("nucleationState"), "Synthetic");
        QCOMPARE(user.rowCount("rankedPoints"), 4);
        QCOMPARE(user.chart("damageMap0").map.rows.size(), 16);
        user.trigger("nucleationReport");
        CHECK_CONTAINS(user.savePreview(), "AISI 4340");
        user.trigger("saveNucleation", user.scratch.path("study.json"));
        const QJsonObject result = cliJson({"nucleate", user.scratch.path("study.json")});
        QCOMPARE(user.cell("rankedPoints", 0, "Missions"), Formats::number(result["repeats"].toDouble()));
        CHECK_CLOSE(cliJson({"wing-loads", user.scratch.path("study.json")})
                        .value("stations")[0]["shear_n"]
                        .toDouble(),
                    9.80665 * (900 - 110 - 60), 1e-9);
    }

    void aLocationIsSwitchedToSafeLifeInTheLibrary()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.pickTab("screens", "Library");
        user.openPart("upper");
        user.pick("tracked_by", "Safe life alone");
        QTRY_VERIFY(user.banner("typeState").contains("upper edge: 1,006"));
        user.click("applyType");
        user.submit();
        user.pickTab("screens", "Aircraft");
        user.pick("location", "upper edge");
        user.type("hours_TRA", "50");
        QTRY_COMPARE(user.chart("crackChart").yLabel, "Life used (%)");
        QVERIFY(!user.isShown("intensityChart"));
        user.click("commit");
        user.trigger("aircraftReport");
        CHECK_CONTAINS(user.savePreview(), "Life used: upper edge");
    }

    void theCommandsGiveTheKnownLives()
    {
        CHECK_CLOSE(cliJson({"safe-life"}).value("locations")["lower"]["life_hours"].toDouble(), 1791, 0.002);
        Scratch scratch;
        const QString table =
            scratch.write("s.csv", "sxx,syy,szz,sxy,syz,sxz\n600,0,0,0,0,0\n-600,0,0,0,0,0\n");
        CHECK_CLOSE(cliJson({"nucleate", table, "--material", "aisi-4340"})["repeats"].toDouble(), 93700,
                    0.02);
        CHECK_CONTAINS(cli({"nucleate", table, "--material", "oak"}).errors, "aisi-4340");
    }
};

WINDOW_SUITE(InitiationWindowTest)
#include "initiationwindowtest.moc"
