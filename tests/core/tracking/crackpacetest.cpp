#include "core/scheduling/forecast.h"
#include "core/tracking/knowncrack.h"
#include "tests/support/checks.h"
#include "tests/support/panelentries.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

Entry foundAt(const char* hole, double millimetres, double depthMillimetres = 0)
{
    return {.event = Inspection{.locations = {"spar-cap"},
                                .finding = Inspection::Finding::Crack,
                                .foundLength = millimetres * millimetre,
                                .foundDepth = depthMillimetres * millimetre,
                                .hole = hole}};
}

Entry dated(Entry entry, const char* date)
{
    entry.when.date = day(date);
    return entry;
}

double paceAfter(const std::vector<Entry>& entries, const BasisPointer& basis = panel())
{
    return statusAfter(basis, entries).state.locations[0].pace();
}

} // namespace

class CrackPaceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void twoMeasurementsGiveTheCrackItsPace()
    {
        std::vector entries{found("strong", 3), release("strong"), hoursOf("TRA", 200), found("strong", 8)};
        QVERIFY(has(statusAfter(panel(), entries), Reason::Kind::CrackNotReleased));
        entries.push_back(release("strong"));
        const History history = entered(panel(), entries);
        const AircraftStatus status = statusOf(history);
        QCOMPARE(status.readiness, Readiness::KnownCrack);
        CHECK_CLOSE(status.state.locations[strong].pace(), 10.0, quadrature);
        CHECK_CLOSE(hoursLeft(status, strong), 56.6, quadrature);
        CHECK_CLOSE(status.locations[strong].partHours, 200, 1e-3);
        CHECK_CLOSE(forecast(history, {}).due.front().action.hours, 256.6, 0.002);
        QCOMPARE(must(propose(history, planned({{{"TRA", 55}}})).outcome().verdict).decision(),
                 Decision::Accept);
        QCOMPARE(must(propose(history, planned({{{"TRA", 58}}})).outcome().verdict).decision(),
                 Decision::Inspect);

        // Flown on, it grows at that pace, and the next interval is half of the 63.2 h that are then left.
        entries.insert(entries.end(), {hoursOf("TRA", 50), clean()});
        const AircraftStatus later = statusAfter(panel(), entries);
        CHECK_CLOSE(hoursLeft(later, strong), 31.6, 0.01);
        CHECK_CLOSE(later.locations[strong].partHours, 250, 1e-3);
    }

    void theHoursBetweenAreEquivalentHours()
    {
        CHECK_CLOSE(paceAfter({found("strong", 3), hoursOf("NAV", 200), found("strong", 8)}), 10.0 / 0.2424,
                    quadrature);
    }

    void oneMeasurementSetsNoPaceButBeatsThePrediction()
    {
        const History history =
            entered(panel(), {hoursOf("TRA", 1000), found("strong", 8), release("strong")});
        const LocationState state = history.flownState().locations[strong];
        QCOMPARE(state.pace(), 1.0);
        QVERIFY(beatingMeasurement(*state.known) != nullptr);
        // 8 mm is 6,398 − 2 × 567 design hours, reached in 1,000.
        CHECK_CLOSE(must(hoursIfAllGrowth(*panel(), strong, state)), 567 / 5.264, quadrature);

        const LocationState small =
            entered(panel(), {hoursOf("TRA", 3000), found("strong", 2)}).flownState().locations[strong];
        QVERIFY(beatingMeasurement(*small.known) == nullptr && !hoursIfAllGrowth(*panel(), strong, small));
    }

    void measurementsWithNoFlyingBetweenAreOneTheLarger()
    {
        QCOMPARE(paceAfter({found("strong", 3), found("strong", 8)}), 1.0);
        CHECK_CLOSE(
            paceAfter({found("strong", 2), found("strong", 3), hoursOf("TRA", 200), found("strong", 8)}),
            10.0, quadrature);
    }

    void theHighestPaceStands()
    {
        CHECK_CLOSE(paceAfter({found("strong", 3), hoursOf("TRA", 200), found("strong", 8),
                               hoursOf("TRA", 20), found("strong", 8)}),
                    10.0, quadrature);
        QCOMPARE(paceAfter({found("strong", 3), hoursOf("TRA", 500), found("strong", 3.1)}), 1.0);
    }

    void aCrackUnderTheInitialSizeHasAPaceToo()
    {
        // By Paris's law in closed form it is 37.6; the curve is carried on more gently than that.
        const double pace = paceAfter({found("strong", 0.6), hoursOf("TRA", 100), found("strong", 1.2)});
        QVERIFY(pace > 20 && pace < 37.6);
    }

    void aLateEarlierFindingNeedsANewRelease()
    {
        std::vector entries{flown({{{"TRA", 200}}}, "2026-02-01"), dated(found("strong", 8), "2026-03-01"),
                            dated(release("strong"), "2026-03-02")};
        QVERIFY(statusAfter(panel(), entries).canFly());
        entries.push_back(dated(found("strong", 3), "2026-01-01"));
        QVERIFY(has(statusAfter(panel(), entries), Reason::Kind::CrackNotReleased));
        entries.push_back(release("strong"));
        CHECK_CLOSE(hoursLeft(statusAfter(panel(), entries), strong), 56.6, quadrature);
    }

    void flyingThatMayHaveComeFirstDoesNotSlowThePace()
    {
        CHECK_CLOSE(
            paceAfter({flown({{{"TRA", 20}}}, "2026-01-01"), dated(found("strong", 3), "2026-01-01"),
                       flown({{{"TRA", 200}}}, "2026-02-01"), dated(found("strong", 8), "2026-03-01")}),
            10.0, quadrature);
    }

    void aSparCapThatQuadruplesIsNotLeftForAThousandHours()
    {
        const AircraftStatus status = statusAfter(
            trainer("light-trainer"), {flown({{{"TRA", 100}}}), foundAt("", 1.5), release("spar-cap"),
                                       flown({{{"TRA", 100}}}), foundAt("", 6), release("spar-cap")});
        QVERIFY(status.state.locations[0].pace() > 5 && hoursLeft(status, 0) < 200);
    }

    void cracksAtDifferentHolesAreDifferentCracks()
    {
        const BasisPointer basis = trainer("light-trainer");
        const auto between = [&](const char* first, const char* second) {
            return paceAfter({foundAt(first, 1.5), flown({{{"TRA", 100}}}), foundAt(second, 6)}, basis);
        };
        QCOMPARE(between("12", "13"), 1.0);
        QVERIFY(between("12", "12") > 5);
        for (const char* same : {"Hole #012", "H12", "12 fwd", "row 2, hole 12", "outboard"}) {
            QCOMPARE(between(same, "12"), between("12", "12"));
        }
        QCOMPARE(between("", "12"), between("12", "12"));
        QVERIFY(has(statusAfter(basis, {foundAt("12", 3), release("spar-cap"), foundAt("13", 2)}),
                    Reason::Kind::CrackNotReleased));
        QVERIFY(statusAfter(basis, {foundAt("12", 3), release("spar-cap"), foundAt("12", 2)}).canFly());
        QVERIFY(!statusAfter(basis, {foundAt("", 3), release("spar-cap"), foundAt("12", 2)}).canFly());
        QVERIFY(statusAfter(basis, {foundAt("", 3), release("spar-cap"), foundAt("", 2)}).canFly());
    }

    // With 8 mm, the panel's K reaches 50 MPa√m at 310 MPa, and its net section yields at 290 MPa, or 9.7 g.
    void aLoadAboveItsStrengthEndsACracksRelease()
    {
        const auto after = [](double loadFactor) {
            return statusAfter(panel(), {found("strong", 8),
                                         release("strong"),
                                         {.event = Incident{Incident::Kind::OverG, loadFactor}},
                                         clean()});
        };
        QVERIFY(after(9).canFly());
        QVERIFY(has(after(10), Reason::Kind::CrackNotReleased));
    }

    void aDeepCrackCountsAsTheDesignCrackOfThatDepth()
    {
        const BasisPointer basis = trainer("light-trainer");
        const auto released = [&](double depth) {
            return statusAfter(basis, {foundAt("", 1.5, depth), release("spar-cap")});
        };
        QCOMPARE(hoursLeft(released(0.5), 0), hoursLeft(released(0), 0));
        QVERIFY(hoursLeft(released(4), 0) < hoursLeft(released(0), 0) - 100);
        CHECK_CLOSE(released(4).state.locations[0].crack.state.crack.depth, 4 * millimetre, 0.02);
        QCOMPARE(released(4).state.locations[0].known->length, 1.5 * millimetre);
        QVERIFY(has(statusAfter(basis, {foundAt("", 1.5, 2), release("spar-cap"), foundAt("", 1.5, 4)}),
                    Reason::Kind::CrackNotReleased));
    }

    void aPartThatIsNeverInspectedSaysSo()
    {
        const BasisPointer basis = sharedBasis(with(panelDefinition(), "policy.service_life_hours", 3500));
        const AircraftStatus status = statusAfter(basis, {});
        QCOMPARE(status.reasons.size(), 1U);
        QCOMPARE(status.reasons.front().kind, Reason::Kind::NeverInspected);
        QCOMPARE(status.reasons.front().locations, std::vector{soft});
        CHECK_CONTAINS(Formats().message(basis->cautions(soft).back()), "never inspected");
        QVERIFY(basis->cautions(strong).empty());
    }
};

SUITE(CrackPaceTest)
#include "crackpacetest.moc"
