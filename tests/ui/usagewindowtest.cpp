#include "core/actions/typeactions.h"
#include "core/io/json/typefile.h"
#include "tests/support/checks.h"
#include "tests/support/flights.h"
#include "tests/support/panelfleet.h"
#include "tests/support/windowdriver.h"

#include <QLineEdit>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

void open(WindowDriver& user, const PanelFleet& school)
{
    user.trigger("openFleet", school.fleet().path());
    user.pickTab("screens", "Aircraft");
}

void typeCounts(WindowDriver& user, const LevelCounts& counts)
{
    int column = 0;
    for (const auto& [level, count] : counts) {
        user.type("countLevel" + QString::number(column), QString::number(level));
        user.type("count" + QString::number(column++), QString::number(count));
    }
}

} // namespace

class UsageWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void countsAndAMassAreTypedAndImported()
    {
        const PanelFleet school({{"P-1", std::vector<Entry>()}});
        must(saveType(school.gate(), with(panelDefinition(), "reference_mass", "1000 kg")));
        WindowDriver user;
        open(user, school);
        user.trigger("recordFatigueReading");
        typeCounts(user, atUsualLevels({}));
        QCOMPARE(user.find<QLineEdit>("count0").nextInFocusChain()->objectName(), "count1");
        user.submit();
        user.trigger("recordMission");
        user.type("segmentHours0", "10");
        user.type("mass", "1100");
        user.click("isCounted");
        typeCounts(user, atUsualLevels({0, 0, 10, 100, 30, 5, 0}));
        user.submit();
        CHECK_CLOSE(school.status("P-1").locations[strong].equivalentHours, 6.11 * 1.331, quadrature);
        CHECK_CONTAINS(user.cell("timeline", 1, "Entry"), "1,100 kg, counted 10 at 0.25 g; 100 at 1.75 g");

        user.trigger("importCounts",
                     user.scratch.write("counts.csv", "date,tail,1.75 g,2.5 g,7 g\n2026-01-01,P-1,500,80,0\n"
                                                      "2026-01-31,P-1,600,90,1\n"));
        CHECK_CONTAINS(user.cell("logbookRows", 1, "Result"), "An over-g of 7 g");
        QCOMPARE(user.cell("logbookRows", 1, "Counts at 1.75 / 2.5 / 7 g"), "600 / 90 / 1");
        user.submit();
        QTRY_VERIFY(user.banner("aircraftStatus").contains("Over-g", Qt::CaseInsensitive));
    }

    void theDemosUsageIsShownAndItsBaselineAdopted()
    {
        WindowDriver user;
        user.trigger("openDemo");
        user.trigger("showFleetUsage");
        QCOMPARE(seriesNamed(user.chart("exceedanceChart"), "Counted").points.front().x, -0.5);
        user.takePicture("usage");
        user.pickTab("usageViews", "Aircraft");
        QCOMPARE(user.rowCount("usageTails"), 10);
        QCOMPARE(user.cell("usageTails", 6, "Severity"), "");
        user.pickTab("usageViews", "Baseline");
        QCOMPARE(user.cell("usagePools", 0, "In force"), Formats::percent(1));
        const QString bound = user.cell("usagePools", 0, "Upper bound");
        user.click("adoptBaseline");
        QVERIFY(user.rowCount("baselineChanges") > 0);
        user.type("approvedBy", "Chief engineer");
        user.type("approvalReference", "BL-1");
        user.submit();
        QTRY_VERIFY(user.cell("usagePools", 0, "In force") != Formats::percent(1));
        QVERIFY(std::abs(user.cell("usagePools", 0, "In force").left(2).toInt() - bound.left(2).toInt()) <=
                1);
    }

    void aHardRecordingIsSavedAsAMissionType()
    {
        Segment flight = recordedHour(flightOf(kindsOfFlying().at(3), 1));
        flight.recordings.front() = flight.recordings.front().inBrief();
        const PanelFleet school({{"P-1", {flown({{flight}})}}});
        WindowDriver user;
        open(user, school);
        user.trigger("showUsage");
        // No peak of the plot lies beyond the flight's own.
        QVERIFY(seriesNamed(user.chart("exceedanceChart"), "Recorded").points.back().x <=
                flight.recordings[0].peaks().back());
        user.pickTab("usageViews", "Baseline");
        user.click("saveMissionType");
        user.type("missionId", "REC");
        user.submit();
        QVERIFY(school.history("P-1").basis->type.missionType("REC").baseline);
    }

    void aTableKeepsToItsOwnLocationsAndTakesAChannel()
    {
        const PanelFleet school({{"P-1", std::vector<Entry>()}});
        must(saveType(school.gate(), panelWithFin()));
        WindowDriver user;
        open(user, school);
        user.pickTab("screens", "Library");
        user.openPart("gust");
        user.click("loads_soft");
        user.openPart("side-loads");
        user.click("hasChannel");
        user.type("column", "LatAc");
        user.type("slope_fin", "120");
        user.trigger("exportType", user.scratch.path("type.json"));
        const AircraftType type = readAircraftType(must(importTypeFile(user.scratch.path("type.json"))));
        QVERIFY(type.spectra[1].blocks[soft].empty() && type.spectra[1].blocks[strong].size() == 1);
        QCOMPARE(must(must(type.spectra[2].channel).laws[2]).slope, 120);
    }
};

WINDOW_SUITE(UsageWindowTest)
#include "usagewindowtest.moc"
