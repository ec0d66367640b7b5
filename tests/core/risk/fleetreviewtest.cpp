#include "core/risk/fleetreview.h"

#include "core/io/json/objectreader.h"
#include "core/risk/detectioncurves.h"
#include "core/risk/riskcase.h"
#include "tests/support/checks.h"
#include "tests/support/panelentries.h"

#include <numbers>
#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using Records = std::map<QString, std::vector<Entry>>;

FleetReview reviewed(const Records& fleet, const Values& settings = {})
{
    std::vector<History> histories;
    histories.reserve(fleet.size());
    std::vector<TailRecord> records;
    for (const auto& [tail, entries] : fleet) {
        records.push_back({tail.toStdString(), &histories.emplace_back(replayed(panel(), entries))});
    }
    return reviewFleet(records, strong, settings);
}

FleetReview::Part partOn(const FleetReview& review, const std::string& tail)
{
    return *std::ranges::find(review.parts, tail,
                              [&](const FleetReview::Part& part) { return review.tails[part.aircraft]; });
}

double riskOf(const History& history, const QJsonObject& settings = {})
{
    const RiskCase risk = riskOfTail(history, 0, ObjectReader::whole(settings, [](ObjectReader& reader) {
                                         return reader.values(riskFields());
                                     }));
    return riskCurve(risk.model, risk.plan, risk.sampling).points.back().cumulative.value;
}

// Makes fleets of the strong panel from a known flaw and rate, with nothing of the code under test.
class KnownFleets {
public:
    static constexpr double medianFlaw = 0.25 * millimetre;

    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    // Empty if a part broke, which no review is asked about.
    Records fleet(double logFlaw, double logRate)
    {
        constexpr int tails = 8;
        Records records;
        for (int tail = 0; tail < tails; ++tail) {
            std::vector<Entry>& entries = records[QString::number(tail)];
            double crack = std::exp(logFlaw + 0.595 * normal());
            const double factor = std::exp(logRate + 0.2 * normal());
            int measurements = 0;
            for (int visit = 0; visit < 6 && measurements < 2; ++visit) {
                const double hours = std::round((measurements > 0 ? 300 : 600) * (1 + uniform()));
                crack = grownFor(crack, factor * hours);
                if (crack > critical) {
                    return {};
                }
                const double chance =
                    std::erfc(-(std::log(crack / 2.5e-3) / 0.256 + 1.28155) / std::numbers::sqrt2) / 2;
                measurements += measurements > 0 || uniform() < chance ? 1 : 0;
                entries.push_back(hoursOf("TRA", hours));
                entries.push_back(measurements > 0
                                      ? found("strong", crack * std::exp(0.1 * normal()) / millimetre)
                                      : clean());
            }
        }
        return records;
    }

private:
    static constexpr double critical = 19.91 * millimetre;

    double uniform() { return (static_cast<double>(m_random()) + 0.5) / 0x1p32; }

    // Paris's law with Feddersen's β, an hour at a time.
    static double grownFor(double crack, double hours)
    {
        const double perHour = 2e-10 * (20 * std::pow(60, 3) + 100 * std::pow(24, 3));
        const int steps = static_cast<int>(std::ceil(hours));
        for (int step = 0; step < steps && crack < critical; ++step) {
            crack += hours / steps * perHour *
                     std::pow(std::numbers::pi * crack / std::cos(std::numbers::pi * crack / 0.1), 1.5);
        }
        return crack;
    }

    std::mt19937 m_random{7}; // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must always be the same.
};

} // namespace

// The panel fleet's values are from a separate implementation: to 3 %, and hours to 5 % or 5 h.
class FleetReviewTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneFindingMovesTheWholeFleet()
    {
        const FleetReview review = reviewed(panelFleet());
        QVERIFY(review.isOpen);
        for (const auto& [actual, expected] : {std::pair(review.medianFlaw.low / millimetre, 0.210),
                                               {review.medianFlaw.median / millimetre, 0.469},
                                               {review.medianFlaw.high / millimetre, 0.960},
                                               {review.rateFactor.low, 0.673},
                                               {review.rateFactor.median, 1.22},
                                               {review.rateFactor.high, 2.18},
                                               {must(review.proposedFactor), 1.22}}) {
            CHECK_CLOSE(actual, expected, 0.03);
        }
        for (const auto& [tail, chance, hours] : {std::tuple("P-2", 0.097, 1159.0),
                                                  {"P-3", 0.256, 121.0},
                                                  {"P-4", 0.228, 51.0},
                                                  {"P-5", 0.117, 386.0},
                                                  {"P-6", 0.053, 1457.0},
                                                  {"P-7", 0.184, 555.0}}) {
            CHECK_CLOSE(partOn(review, tail).chanceOfFinding, chance, 0.03);
            CHECK_CLOSE(partOn(review, tail).openWithin, hours, 0.05);
            QVERIFY(partOn(review, tail).isProposed());
        }
        QCOMPARE(review.tails[review.parts.front().aircraft], "P-4");
        // The flaw that the design curve takes to 6 mm in 2,000 h.
        const DesignCurve& curve = panel()->curves[strong];
        CHECK_CLOSE(must(review.findings.at(0).equivalentFlaw),
                    curve.sizeAt(curve.equivalentHours(6 * millimetre) - 2000), quadrature);
        // A new part has the flaw of the prior, whose two scatters add up.
        CHECK_CLOSE(review.predictions.front().before.high,
                    0.0421e-3 * std::exp(1.645 * std::hypot(1, 0.595)), 0.01);
        QVERIFY(review.predictions.back().after.median > 5 * review.predictions.back().before.median);
    }

    void aCleanFleetProposesNothing()
    {
        const FleetReview review = reviewed(panelFleet(false));
        CHECK_CLOSE(review.medianFlaw.median, 0.0414 * millimetre, 0.03);
        CHECK_CLOSE(review.rateFactor.median, 0.998, 0.03);
        CHECK_CLOSE(partOn(review, "P-4").openWithin, 2315, 0.05);
        QVERIFY(!review.isOpen && !review.proposedFactor &&
                std::ranges::none_of(review.parts, &FleetReview::Part::isProposed));
    }

    void partsThatHaveGoneAndAPartsPastStillCount()
    {
        const double flaw = reviewed(panelFleet()).medianFlaw.median;
        Records changed = panelFleet();
        changed["P-1"].push_back({.event = Inspection{{"strong"}, Inspection::Finding::Replaced}});
        changed["P-2"].push_back(repair("strong", {.stressFactor = 0.9, .initialFlaw = 0.5 * millimetre}));
        changed["P-3"] = {joinedAt(4800, {3100})};
        changed["P-5"].push_back({.event = Retirement()});
        changed["P-6"].push_back({.event = UsedPart{"strong", "S-1", 3400, {3000, "penetrant"}}});
        changed.erase("P-7");
        const FleetReview review = reviewed(changed);
        CHECK_CLOSE(review.medianFlaw.median, flaw, 0.005);
        QCOMPARE(review.parts.size(), 5U);
        CHECK_CLOSE(partOn(review, "P-3").openWithin, 121, 0.05);
        CHECK_CLOSE(partOn(review, "P-6").openWithin, 555, 0.05);
        // Both are new, and the second has its own, gentler curve.
        QVERIFY(partOn(review, "P-2").openWithin > 1.3 * partOn(review, "P-1").openWithin);
    }

    void aDoublerSlowsOnlyTheGrowthAfterIt()
    {
        Records changed = panelFleet();
        changed["P-4"].push_back(repair("strong", {.stressFactor = 0.9}));
        const FleetReview::Part part = partOn(reviewed(changed), "P-4");
        CHECK_CLOSE(part.chanceOfFinding, 0.228, 0.03);
        QVERIFY(part.openWithin > 51 / 0.729 && part.openWithin < 200);
    }

    void wildFindingsStillGiveAReview()
    {
        for (const std::vector<Entry>& entries :
             {std::vector{hoursOf("TRA", 10), found("strong", 80)},
              {found("strong", 0.001)},
              {found("strong", 1), hoursOf("TRA", 2), found("strong", 15)},
              {found("strong", 9), hoursOf("TRA", 100), found("strong", 2)},
              {found("strong", 19), hoursOf("TRA", 9000)}}) {
            Records fleet = panelFleet(false);
            fleet["P-1"] = entries;
            const FleetReview review = reviewed(fleet);
            QVERIFY(review.medianFlaw.low > 0 && review.rateFactor.high < 100);
            QVERIFY(std::ranges::all_of(review.parts, [](const FleetReview::Part& part) {
                return part.openWithin >= 0 && part.chanceOfFinding >= 0 && part.chanceOfFinding < 1.0001;
            }));
        }
    }

    void theTruthLiesWithinItsBoundsNineTimesInTen()
    {
        constexpr int fleets = 200;
        KnownFleets known;
        Values settings;
        settings.set("flaw", KnownFleets::medianFlaw);
        std::array<double, 2> within{};
        double narrowing = 0;
        for (int made = 0; made < fleets;) {
            const double logFlaw = std::log(KnownFleets::medianFlaw) + known.normal();
            const double logRate = 0.35 * known.normal();
            if (const Records fleet = known.fleet(logFlaw, logRate); !fleet.empty()) {
                const FleetReview review = reviewed(fleet, settings);
                const auto holds = [](const Quantiles& bounds, double truth) {
                    return bounds.low < truth && truth < bounds.high ? 1.0 : 0.0;
                };
                within[0] += holds(review.medianFlaw, std::exp(logFlaw)) / fleets;
                within[1] += holds(review.rateFactor, std::exp(logRate)) / fleets;
                narrowing += std::log(review.medianFlaw.high / review.medianFlaw.low) / (2 * 1.645) / fleets;
                ++made;
            }
        }
        qInfo() << "Within the bounds:" << within[0] << within[1] << "Width over the prior's:" << narrowing;
        // Two and a half standard errors of 200 draws.
        CHECK_CLOSE(within[0], 0.9, 0.06);
        CHECK_CLOSE(within[1], 0.9, 0.06);
        // Bounds as wide as the prior's would hold the truth as often, and teach nothing.
        QVERIFY(narrowing < 0.7);
    }

    void detectionIsNineInTenAtTheDetectableSize()
    {
        const Location& place = panel()->type.locations[strong];
        for (const auto& [method, size, sigma] :
             {std::tuple("", 2.5, 0.256), {"penetrant", 5.0, 0.421}, {"visual", 25.0, 0.6}}) {
            CHECK_CLOSE(detectionAt(place, method).chance(std::log(size * millimetre)), 0.9, 1e-9);
            QCOMPARE(detectionAt(place, method).sigma, sigma);
        }
        QVERIFY(!detectionOfCleanResult(place, "x-ray").findsCracks());
        const QJsonObject own =
            with(with(panelDefinition(), "locations.0.a50", "1 mm"), "locations.0.detection_sigma", 0.4);
        QCOMPARE(detectionAt(sharedBasis(own)->type.locations[strong], "").medianLength, 1 * millimetre);
    }

    void aPoorerInspectionDoesNotLowerTheRisk()
    {
        const auto riskWith = [](const char* size, const QJsonObject& settings) {
            const QJsonObject type = with(trainerDefinition("light-trainer"),
                                          "locations.0.detectable_sizes.eddy-current-high", size);
            return riskOf(replayed(sharedBasis(type), {hoursOf("TRA", 100)}), settings);
        };
        // A larger size also shortens the interval, and that alone lowers the risk.
        const QJsonObject sameInterval{{"interval", 1500}};
        QVERIFY(riskWith("3 mm", sameInterval) > riskWith("1.91 mm", sameInterval));
        QVERIFY(riskWith("6 mm", sameInterval) > riskWith("3 mm", sameInterval));
        QVERIFY(riskWith("6 mm", {}) > riskWith("1.91 mm", {}));
    }

    void aTailsRiskCreditsItsOwnCleanInspectionsAndKnowsItsPace()
    {
        const auto soon = [](const std::vector<Entry>& entries) {
            RiskCase risk =
                riskOfTail(entered(panel(), entries), strong,
                           ObjectReader::whole(QJsonObject{{"flaw", "0.5 mm"}}, [](ObjectReader& reader) {
                               return reader.values(riskFields());
                           }));
            risk.model.horizon = 100;
            return riskCurve(risk.model, {risk.plan.detection}, risk.sampling).points.back().cumulative.value;
        };
        // A tenth of inspections are taken as not really done, which leaves a tenth of the risk.
        CHECK_CLOSE(soon({hoursOf("TRA", 3000), clean()}) / soon({hoursOf("TRA", 3000)}), 0.1, 0.5);
        QVERIFY(soon({found("strong", 3), hoursOf("TRA", 200), found("strong", 8)}) >
                20 * soon({hoursOf("TRA", 200), found("strong", 8)}));
    }
};

SUITE(FleetReviewTest)
#include "fleetreviewtest.moc"
