#include "core/actions/aircraftactions.h"
#include "core/actions/partswaps.h"
#include "core/actions/typeactions.h"
#include "core/fleet/recordcheck.h"
#include "core/safekeeping/fleetexport.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class PartSwapTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // T-1 has flown one syllabus, which takes its upper edge to 1.4796 mm. The others are new.
    void init()
    {
        m_fleet.reset();
        m_scratch.emplace();
        m_fleet = fleetWithOneTrainer(m_scratch->fleet());
        must(addAircraft(*m_fleet, {"T-2"}));
        must(addAircraft(*m_fleet, {"T-3"}));
        must(addEntry(*m_fleet, "T-1", flown(syllabus(), "2026-01-10")));
    }

    void cleanup()
    {
        QVERIFY(must(m_fleet->read([](FleetReader& reader) { return checkRecord(reader); })).faults.empty());
    }

    void theDamageGoesWithThePartInOneEdit()
    {
        swap("T-1", "T-2");
        CHECK_CLOSE(crack("T-2"), 1.4796, 0.001);
        CHECK_CLOSE(status("T-2").next().hours, 472.2 - 63, 0.001);
        QCOMPARE(status("T-2").state.locations[upper].serial, "SN-1");
        QCOMPARE(crack("T-1"), 1.27);
        CHECK_CLOSE(crackMm(status("T-1").state, lower), 1.3031, 0.001);
        must(m_fleet->undo());
        QCOMPARE(crack("T-2"), 1.27);
        CHECK_CLOSE(crack("T-1"), 1.4796, 0.001);
    }

    void aCorrectionOfTheDonorFollowsThePartFromTailToTail()
    {
        swap("T-1", "T-2");
        swap("T-2", "T-3", "2026-03-01");
        Entry finding = inspection(Inspection::Finding::Crack, 0.0095);
        finding.date = "2026-01-20";
        must(addEntry(*m_fleet, "T-1", finding));
        QCOMPARE(status("T-3").readiness, Readiness::DoNotFly);
        QCOMPARE(must(status("T-3").state.locations[upper].known).length, 0.0095);
        QVERIFY(status("T-1").readiness == Readiness::Fit && status("T-2").readiness == Readiness::Fit);
        must(m_fleet->undo());
        CHECK_CLOSE(crack("T-3"), 1.4796, 0.001);
    }

    void aChangeOfTheTypeFollowsItToo()
    {
        swap("T-1", "T-2");
        const QJsonObject faster = with(trainerDefinition(), "locations.0.material.law.C", 2e-9);
        must(saveType(*m_fleet, faster));
        QCOMPARE(crack("T-2"),
                 crackMm(replayed(sharedBasis(faster), {flown(syllabus())}).flownState(), upper));
    }

    void anExceedanceStopsBothAircraftAndAReleaseStaysBehind()
    {
        must(addEntry(*m_fleet, "T-1", {.event = Incident{Incident::Kind::HardLanding}}));
        must(addEntry(*m_fleet, "T-1", {.event = Inspection{{"lower"}}}));
        swap("T-1", "T-2");
        QVERIFY(!status("T-1").canFly() && !status("T-2").canFly());

        must(addEntry(*m_fleet, "T-2", inspection(Inspection::Finding::Crack, 0.004)));
        must(addEntry(*m_fleet, "T-2", {.event = Release{"upper", "engineer", "EO-1", 10}}));
        QVERIFY(status("T-2").canFly());
        swap("T-2", "T-3", "2026-03-01");
        QCOMPARE(status("T-3").reasons.front().kind, Reason::Kind::CrackNotReleased);
    }

    void removingOneSideRemovesBothButARemovedDonorLeavesItsPart()
    {
        must(removeEntry(*m_fleet, "T-2", swap("T-2", "T-1")));
        CHECK_CLOSE(crack("T-1"), 1.4796, 0.001);
        QCOMPARE(crack("T-2"), 1.27);
        swap("T-1", "T-2");
        must(removeAircraft(*m_fleet, "T-1"));
        CHECK_CLOSE(crack("T-2"), 1.4796, 0.001);
    }

    void whatCannotHaveHappenedIsRefused()
    {
        CHECK_CONTAINS(complaint(swapParts(*m_fleet, {"T-1", "t-1", "upper"})), "two different aircraft");
        CHECK_CONTAINS(complaint(swapParts(*m_fleet, {"T-1", "T-2", "wing"})), "no location");
        swap("T-1", "T-2");
        Entry moved = must(m_fleet->aircraft("T-2")).history.entries[0];
        moved.date = "2026-02-02";
        CHECK_CONTAINS(complaint(correctEntry(*m_fleet, "T-2", moved)), "remove the swap");
    }

    void aSwapSurvivesAnExport()
    {
        swap("T-1", "T-2");
        must(exportFleet(*m_fleet, m_scratch->path("all.json")));
        must(importFleet(m_scratch->path("all.json"), m_scratch->fleet("copy")));
        QVERIFY(must(must(Fleet::open(m_scratch->fleet("copy")))->aircraft("T-2")).history.flownState() ==
                status("T-2").state);
    }

private:
    qint64 swap(const QString& tail, const QString& other, const std::string& date = "2026-02-01")
    {
        return must(swapParts(*m_fleet, {tail, other, "upper", "SN-1", {}, date}));
    }

    AircraftStatus status(const QString& tail) { return statusOf(must(m_fleet->aircraft(tail)).history); }
    double crack(const QString& tail) { return crackMm(status(tail).state, upper); }

    std::optional<Scratch> m_scratch;
    std::unique_ptr<Fleet> m_fleet;
};

SUITE(PartSwapTest)
#include "partswaptest.moc"
