#include "core/actions/usageactions.h"
#include "core/io/json/baselinejson.h"
#include "core/types/missionloads.h"
#include "tests/support/checks.h"
#include "tests/support/flights.h"
#include "tests/support/panelfleet.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr double gusts = 51.2;
constexpr double designHour = 160 + gusts;

// Each count at 2.5 g is a cycle from 1 to 3 g.
double severityWith(double pulls)
{
    return (8 * pulls + gusts) / designHour;
}

std::vector<Entry> hoursWith(double pulls, std::size_t hours)
{
    return {hours, counted(flown({{{"TRA", 1, 1}}}), atUsualLevels({0, 0, 0, pulls, pulls, 0, 0}))};
}

Usage usageIn(const PanelFleet& school, const QString& tail = {})
{
    return must(school.fleet().read([&](FleetReader& reader) { return usageOf(reader, "panel", tail); }));
}

Result<Usage> adopt(const PanelFleet& school)
{
    return adoptBaseline(school.gate(), "panel", {}, {"Engineer", "BL-1"});
}

double used(const PanelFleet& school, const QString& tail)
{
    return school.status(tail).locations[strong].equivalentHours;
}

} // namespace

class BaselineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMilderPoolIsAdoptedAtItsUpperBoundForUnmeasuredSorties()
    {
        const PanelFleet school({{"M-1", hoursWith(4, 20)},
                                 {"M-2", hoursWith(6, 20)},
                                 {"M-3", hoursWith(8, 20)},
                                 {"U-1", {hoursOf("TRA", 100)}},
                                 {"U-2", {joinedAt(500), hoursOf("NAV", 100)}}});
        const UsagePool pool = usageIn(school).pools.at(0);
        QVERIFY(pool.baseline.hours == 60 && pool.baseline.flights == 60 && pool.baseline.tails == 3 &&
                pool.isEnough());
        CHECK_CLOSE(pool.severity, severityWith(6), 1e-6);
        // Three tails with a standard deviation of 2, and Student's t of 1.886 for two degrees of freedom.
        const double high = severityWith(6 + 1.886 * 2 / std::sqrt(3));
        CHECK_CLOSE(pool.severityHigh, high, 1e-4);

        const double measured = used(school, "M-1");
        const double other = used(school, "U-2");
        CHECK_CONTAINS(complaint(adoptBaseline(school.gate(), "panel", {}, {" ", "BL-1"})),
                       "engineer's name");
        must(adopt(school));
        CHECK_CLOSE(used(school, "U-1"), 100 * high, quadrature);
        CHECK_CLOSE(used(school, "M-1"), measured, 1e-6);
        CHECK_CLOSE(used(school, "U-2"), other, 1e-6);
        CHECK_CLOSE(school.history("U-1").basis->curves[strong].life(), 6398, quadrature);
        QVERIFY(school.passesItsCheck());

        // It does not compound, and outlives a file that knows nothing of it.
        must(adopt(school));
        must(saveType(school.gate(), panelDefinition()));
        CHECK_CLOSE(used(school, "U-1"), 100 * high, quadrature);
        must(saveType(school.gate(), withBaseline(panelDefinition(), "TRA", {})));
        CHECK_CLOSE(used(school, "U-1"), 100, quadrature);
    }

    void aMilderPoolNeedsHoursFlightsAndTails()
    {
        const Entry longFlight = counted(flown({{{"TRA", 20, 1}}}), atUsualLevels({0, 0, 0, 80, 80, 0, 0}));
        std::vector doubtful(20, counted(flown({{{"TRA", 1, 1}}}), atUsualLevels({})));
        using Records = std::map<QString, std::vector<Entry>>;
        for (const Records& records :
             {Records{{"A", hoursWith(4, 16)}, {"B", hoursWith(4, 16)}, {"C", hoursWith(4, 17)}},
              Records{{"A", hoursWith(4, 60)}, {"B", hoursWith(4, 1)}, {"C", hoursWith(4, 1)}},
              Records{{"A", {longFlight}}, {"B", {longFlight}}, {"C", {longFlight}}},
              Records{{"A", hoursWith(4, 30)}, {"B", hoursWith(4, 30)}, {"C", doubtful}}}) {
            CHECK_CONTAINS(complaint(adopt(PanelFleet(records))),
                           "That takes 50 h, 20 flights and 3 aircraft");
        }
    }

    void hardFlyingThatIsDoubtedStillRaisesThePool()
    {
        std::vector<Entry> entries = hoursWith(4, 10);
        entries.insert(entries.end(), 10,
                       counted(flown({{{"TRA", 1, 1}}}), atUsualLevels({0, 0, 0, 59, 60, 0, 0})));
        const UsagePool pool = usageIn(PanelFleet({{"M-1", entries}})).pools.at(0);
        CHECK_CLOSE(pool.severity, (severityWith(4) + severityWith(60)) / 2, 0.02);
        QVERIFY(pool.baseline.hours == 10 && pool.baseline.flights == 10);
    }

    void heavyFlyingWithholdsThePoolsCredit()
    {
        const BasisPointer basis = sharedBasis(with(panelDefinition(), "reference_mass", "1000 kg"));
        for (const auto& [mass, high] :
             {std::pair(900.0, severityWith(6)), {1100, 1.331 * severityWith(6)}, {1500, 1}}) {
            std::vector<Entry> entries = hoursWith(6, 20);
            for (Entry& entry : entries) {
                std::get<Mission>(entry.event).segments[0].mass = mass;
            }
            const History one = replayed(basis, entries);
            CHECK_CLOSE(poolUsage(basis->type, std::array{&one, &one, &one}).at(0).severityHigh, high, 1e-4);
        }
    }

    void aHarsherPoolNeedsNothing()
    {
        const PanelFleet school({{"M-1", hoursWith(60, 1)}, {"U-1", {hoursOf("TRA", 10)}}});
        must(adopt(school));
        CHECK_CLOSE(used(school, "U-1"), 10 * 1.5 * severityWith(60), quadrature);
    }

    void whatIsRareOrWasNotMeasuredStaysAsDesigned()
    {
        const Segment recorded = recordedHour(flightOf(kindsOfFlying().front(), 1, 10), 10);
        const QJsonObject type = trainerDefinition("light-trainer");
        const History one = replayed(sharedBasis(type), std::vector(20, flown({{recorded}})));
        const std::array histories{&one, &one, &one};
        const UsagePool pool = poolUsage(one.basis->type, histories).at(0);
        const AircraftType& adopted = sharedBasis(withBaseline(type, "TRA", pool.baseline))->type;
        const auto timesAnHour = [&](double level, bool isDesign) {
            return countsOf(assumedLoadFactors(adopted, {.type = "TRA", .hours = 1, .isDesign = isDesign}),
                            {{level, 0}})
                .at(level);
        };
        // In the thesis's table, 4.88 g is the highest that 60 h meet once.
        CHECK_CLOSE(timesAnHour(4.9, false), 0.00116 + 0.002 + 0.00345 + 0.00596, 1e-6);
        // Circuits stay under 3 g, so all that is left there is rare.
        QVERIFY(timesAnHour(3, true) > 1 && timesAnHour(3, false) < 1.0 / 60);
        QCOMPARE(std::ranges::count(adopted.missionType("TRA").spectra, 4U), 1);
    }

    void oneCalmHourCannotBeSavedAsAMissionTypeAndAHardOneKeepsTheFin()
    {
        const auto saved = [](const std::vector<double>& loadFactors) {
            const PanelFleet school({{"P-1", std::vector<Entry>()}});
            must(saveType(school.gate(), panelWithFin()));
            school.add("P-1", {flown({{recordedHour(loadFactors)}})});
            return school.fleet().read([usage = usageIn(school, "P-1")](FleetReader& reader) {
                return definitionWithMeasuredType(reader, usage, "REC", "TRA");
            });
        };
        CHECK_CONTAINS(complaint(saved({1, 1.2, 0.9, 1})), "is milder than what is assumed");
        const AircraftStatus status =
            statusAfter(sharedBasis(must(saved({1, 5.5, -1, 5.5, -1, 5.5, 1}))), {hoursOf("REC", 10)});
        // From the ground and below it, three cycles rise to 5.5 g.
        CHECK_CLOSE(status.locations[strong].equivalentHours, 10 * 1.5 * 3 * std::pow(5.5, 3) / designHour,
                    0.01);
        CHECK_CLOSE(status.locations[2].equivalentHours, 10, quadrature);
    }
};

SUITE(BaselineTest)
#include "baselinetest.moc"
