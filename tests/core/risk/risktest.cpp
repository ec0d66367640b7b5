#include "core/io/json/objectreader.h"
#include "core/risk/riskcase.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

Values settings(const QByteArray& json)
{
    return ObjectReader::whole(parseJson(json),
                               [](ObjectReader& reader) { return reader.values(riskFields()); });
}

RiskCase caseOf(const QByteArray& json)
{
    return riskOfStudy(studyFrom(studyDefinition("risk-initial-flaw")), settings(json));
}

RiskCurve curveOf(const RiskCase& risk)
{
    return riskCurve(risk.model, risk.plan, risk.sampling);
}

// One part, flight by flight. With β = 1 and m = 3, 1/√a falls by the same amount in each.
bool fails(std::mt19937_64& random)
{
    std::normal_distribution<double> normal;
    std::uniform_real_distribution<double> uniform;
    double inverseRoot = 0;
    double fall = 0;
    double toughness = 0;
    bool isNew = true;
    for (int flight = 1; flight <= 1100; ++flight) {
        if (std::exchange(isNew, false)) {
            inverseRoot = 1 / std::sqrt(1e-3 * std::exp(0.595 * normal(random)));
            fall = 100 * 0.5 * 1e-10 * 1e6 * std::pow(std::numbers::pi, 1.5) * std::exp(0.3 * normal(random));
            toughness = 60 * std::exp(0.15 * normal(random));
        }
        inverseRoot -= fall;
        const double intensity = 100 * std::sqrt(std::numbers::pi) / inverseRoot;
        // Below half the toughness, a peak would have to be 7σ high.
        if (inverseRoot <= 0 ||
            (intensity > toughness / 2 && intensity * std::exp(0.1 * normal(random)) >= toughness)) {
            return true;
        }
        isNew = flight % 250 == 0 && uniform(random) < 0.6 &&
                std::pow(inverseRoot, -2) > 2e-3 * std::exp(0.5 * normal(random));
    }
    return false;
}

} // namespace

class RiskTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aScatteredFlawGivesItsClosedForm()
    {
        const RiskCase risk = caseOf("{}");
        const Probability found = curveOf(risk).points.back().cumulative;
        CHECK_CLOSE(found.value, 1.511e-7, 0.02);
        QVERIFY(found.error < 0.02 * found.value);
        QCOMPARE(curveOf(risk).points.back().cumulative.value, found.value);
    }

    void theCurveDoesNotDependOnTheThreads()
    {
        const auto onThreads = [](const char* count) {
            qputenv("SPARWATCH_THREADS", count);
            const Probability found = curveOf(caseOf(R"({"rate_sigma": 0.3})")).points.back().cumulative;
            qunsetenv("SPARWATCH_THREADS");
            return std::array{found.value, found.error};
        };
        QVERIFY(onThreads("1") == onThreads("3"));
    }

    void inspectionsAndRepairsAgreeWithPlainMonteCarlo()
    {
        const RiskCurve curve = curveOf(caseOf(
            R"({"flaw": "1 mm", "rate_sigma": 0.3, "toughness_sigma": 0.15, "peak_sigma": 0.1, "cycles_per_flight": 100,
            "interval": 25000, "a50": "2 mm", "detection_sigma": 0.5, "chance_done": 0.6})"));
        std::mt19937_64 random(1);
        constexpr int parts = 20000;
        double failures = 0;
        for (int part = 0; part < parts; ++part) {
            failures += fails(random) ? 1 : 0;
        }
        const Probability found = curve.points.back().cumulative;
        QCOMPARE(curve.inspections.size(), 4);
        QVERIFY(failures > 1000);
        CHECK_CLOSE(found.value, failures / parts, 3 / std::sqrt(failures));
    }

    // crackR 0.3-9 gave these ranges, over three seeds of 20,000 particles.
    void aPeerProgramAgrees()
    {
        for (const auto& [interval, low, high] :
             {std::tuple("", 0.221, 0.230),
              {R"(, "interval": 40000, "chance_done": 0.9)", 0.0189, 0.0198},
              {R"(, "interval": 20000, "chance_done": 1)", 1.02e-5, 1.10e-5}}) {
            const RiskCase risk =
                riskOfStudy(studyFrom(studyDefinition("risk-crackr")),
                            settings(R"({"cycles_per_flight": 100, "a50": "2 mm", "detection_sigma": 0.5)" +
                                     QByteArray(interval) + "}"));
            CHECK_CLOSE(curveOf(risk).points.back().cumulative.value, (low + high) / 2, 0.05);
        }
    }

    void theChancesOfTheFlightsAddUpToTheWhole()
    {
        const RiskCurve curve = curveOf(caseOf(R"({"rate_sigma": 0.2, "cycles_per_flight": 50})"));
        double sum = 0;
        for (const RiskPoint& point : curve.points) {
            sum += point.perFlight.value * (point.time - point.from) / 50;
        }
        CHECK_CLOSE(sum, curve.points.back().cumulative.value, 0.01);
    }

    void theLongestIntervalHoldsTheLimitAndALongerOneDoesNot()
    {
        RiskCase risk = caseOf(R"({"flaw": "0.2 mm", "rate_sigma": 0.2, "cycles_per_flight": 100})");
        risk.sampling.samples = 16384;
        risk.plan.interval = must(longestInterval(risk.model, risk.plan, 1e-7, risk.sampling));
        QVERIFY(curveOf(risk).worstFlight().perFlight.value <= 1e-7);
        risk.plan.interval *= 1.2;
        QVERIFY(curveOf(risk).worstFlight().perFlight.value > 1e-7);
    }

    void theMasterCurveOfATailIsItsDesignCurve()
    {
        const MasterCurve curve = riskOfTail(replayed(trainer(), {}), upper, settings("{}")).model.curve;
        CHECK_CLOSE(curve.timeAt(std::log(9.57e-3)) - curve.timeAt(std::log(1.27e-3)), 1416, 0.01);
    }

    void aFoundCrackRaisesATailsRiskAndARepairLowersIt()
    {
        const auto worst = [](std::vector<Entry> later) {
            later.insert(later.begin(), {.event = PriorService{400}});
            return curveOf(riskOfTail(replayed(trainer(), later), upper, settings("{}")))
                .points.front()
                .perFlight.value;
        };
        const Entry found = inspection(Inspection::Finding::Crack, 0.004);
        QVERIFY(worst({found}) > worst({}));
        QVERIFY(worst({found, inspection(Inspection::Finding::Repaired)}) <= worst({}));
    }

    void aTailIsInspectedByItsOwnMethodAndOneWithNoCurveFindsNothing()
    {
        const auto riskBy = [](const char* method, const char* given) {
            return riskOfTail(
                replayed(sharedBasis(with(panelDefinition(), "locations.0.method", method)), {}), 0,
                settings(given));
        };
        const Detection penetrant = riskBy("penetrant", "{}").plan.detection;
        // Nine in ten at the location's size for it, of the nine in ten that are really done.
        const double size = sharedBasis(panelDefinition())->type.locations[0].detectableSizes.at("penetrant");
        CHECK_CLOSE(penetrant.chance(std::log(size)), 0.9 * 0.9, 1e-4);
        QCOMPARE(penetrant.sigma, 0.421);
        const RiskCase unsized = riskBy("visual", R"({"method": "x-ray"})");
        QCOMPARE(unsized.plan.detection.chance(std::log(0.05)), 0);
        QVERIFY(std::ranges::any_of(unsized.assumptions, [](const Message& assumption) {
            return translated(assumption).contains("no published curve");
        }));
        CHECK_CLOSE(riskBy("visual", R"({"a50": "10 mm"})").plan.detection.chance(std::log(0.01)), 0.45,
                    1e-9);
    }

    void fittedScatterIsUsedAndSaid()
    {
        const RiskCase risk = riskOfStudy(
            studyFrom(with(studyDefinition("risk-initial-flaw"), "material.scatter", 0.07)), settings("{}"));
        QCOMPARE(risk.model.scatter.growthRate, 0.07);
        CHECK_CONTAINS(translated(risk.assumptions[1]), "the material's scatter");
    }
};

SUITE(RiskTest)
#include "risktest.moc"
