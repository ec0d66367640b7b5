#include "core/actions/typeactions.h"
#include "core/fracture/laws/newmanopening.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr std::array memoryModels{
    R"({"kind": "wheeler", "exponent": 1.5})", R"({"kind": "willenborg", "shut_off": 3})",
    R"({"kind": "closure", "overload_memory": true})", R"({"kind": "strip-yield", "alpha": 2})"};

QByteArray stripYield(int alpha, int elements = 10)
{
    return QString(R"({"kind": "strip-yield", "alpha": %1, "elements": %2})")
        .arg(alpha)
        .arg(elements)
        .toUtf8();
}

double openingAfter(const QByteArray& interaction, const Blocks& blocks, double length = GrowthLimits::none)
{
    const GrowthModel model = widePlate(interaction, 0.005);
    CrackGrower grower(model, {model.initialCrack}, Pass::Refined, {.length = length});
    double opening = 0;
    grower.observe([&](const GrowthSample& sample) { opening = sample.openingStress; });
    grower.applySegment(blocks);
    return opening;
}

} // namespace

class InteractionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachOpeningRuleGivesItsFormula()
    {
        CHECK_CLOSE(openingAfter(R"({"kind": "closure", "U": "elber"})", {{100, 50, 1}}), 65, 1e-12);
        CHECK_CLOSE(openingAfter(R"({"kind": "closure", "U": "elber"})", {{100, -100, 1}}), 49.4, 1e-12);
        CHECK_CLOSE(openingAfter(R"({"kind": "closure", "U": 0.7})", {{100, 20, 1}}), 44, 1e-12);
        // α = 1 and S_max/flow = 1/3: A0 = 0.535·cos 30°.
        CHECK_CLOSE(openingAfter(R"({"kind": "closure", "U": "newman"})", {{400.0 / 3, 0, 1}}),
                    400.0 / 3 * 0.535 * std::sqrt(0.75), 1e-12);
    }

    void justAfterAnOverloadEachModelGivesItsOwnFactor()
    {
        const auto factor = [](const QByteArray& json) {
            GrowthModel model = widePlate(json, 0.01);
            // So slow that the overload does not move the tip.
            model.part.material.law = lawFrom(R"({"kind": "paris", "units": "m,MPa", "C": 1e-20, "m": 3})");
            const std::unique_ptr<Interaction> interaction =
                model.interaction.start(model.part, {}, Pass::Refined);
            const double before = interaction->rate({100, 0, 1}, {0.01}, 0).length;
            interaction->remember({150, 0, 0.99}, {0.01}, 0);
            const bool shareIgnored = interaction->rate({100, 0, 1}, {0.01}, 0).length == before;
            interaction->remember({150, 0, 1}, {0.01}, 0);
            return shareIgnored ? interaction->rate({100, 0, 1}, {0.01}, 0).length / before : -1;
        };
        CHECK_CLOSE(factor(R"({"kind": "wheeler", "exponent": 1.5})"), std::pow(1 / 2.25, 1.5), 1e-9);
        CHECK_CLOSE(factor(R"({"kind": "willenborg"})"), std::pow(0.5, 3), 1e-9);
        CHECK_CLOSE(factor(R"({"kind": "willenborg", "shut_off": 3})"), std::pow(0.75, 3), 1e-9);
        CHECK_CLOSE(factor(R"({"kind": "closure", "overload_memory": true})"), std::pow((100 - 67.5) / 55, 3),
                    1e-9);
    }

    void anOverloadThatAnOrderingHalvesStillRetards()
    {
        const std::vector<Blocks> loads(20, ordered({{180, 0, 1}, {100, 0, 100}}, BlockOrder::LowHighLow));
        const double plain = grownThrough(widePlate(R"({"kind": "none"})", 0.002), loads).length - 0.002;
        QVERIFY(grownThrough(widePlate(R"({"kind": "willenborg"})", 0.002), loads).length - 0.002 <
                plain / 5);
    }

    void overloadMemoryRelaxesAcrossTheZone()
    {
        const GrowthModel model =
            widePlate(R"({"kind": "closure", "overload_memory": true, "relaxation_exponent": 2})", 0.01);
        const std::unique_ptr<Interaction> interaction =
            model.interaction.start(model.part, {}, Pass::Refined);
        interaction->remember({200, 0, 1}, {0.01}, 0);
        // The zone is (200/400)²·10 mm.
        CHECK_CLOSE(interaction->openingStress({100, 0, 1}, {0.01 + 0.0025 / 2}, 0), 90 - 45.0 / 4, 1e-9);
        CHECK_CLOSE(interaction->openingStress({100, 0, 1}, {0.01 + 0.0025}, 0), 45, 1e-9);
    }

    void twiceTheLoadShutsOffTheOriginalWillenborgModel()
    {
        const GrowthModel model = widePlate(R"({"kind": "willenborg"})", 0.001);
        CrackGrower grower(model, {model.initialCrack});
        QCOMPARE(grower.applySegment(Blocks{{210, 0, 1}, {100, 0, GrowthLimits::none}}), Stop::Arrest);
    }

    void aBlockEqualsItsCyclesOneByOne()
    {
        for (const char* json : memoryModels) {
            const GrowthModel model = widePlate(json, 0.005);
            Blocks single(2000, {80, 8, 1});
            single.push_back({130, 8, 1});
            single.insert(single.end(), 12000, {80, 8, 1});
            // The strip is solved at whole cycles, which fall a little differently in the two runs.
            const double tolerance = json == memoryModels.back() ? 0.01 : 0.002;
            const double stepped = grownThrough(model, {single}).length - 0.005;
            CHECK_CLOSE(grownThrough(model, {{{80, 8, 2000}, {130, 8, 1}, {80, 8, 12000}}}).length - 0.005,
                        stepped, tolerance);
        }
    }

    void theScreeningPassOfSingleCyclesIsNotRetarded()
    {
        Blocks cycles(2000, {80, 8, 1});
        cycles[10].max = 130;
        const double unretarded =
            grownThrough(widePlate(R"({"kind": "none"})", 0.005), {cycles}).length - 0.005;
        for (const char* json : {memoryModels[0], memoryModels[1], memoryModels[3]}) {
            const GrowthModel model = widePlate(json, 0.005);
            CrackGrower grower(model, {model.initialCrack}, Pass::Screening, {});
            double highestOpening = 0;
            grower.observe([&](const GrowthSample& sample) {
                highestOpening = std::max(highestOpening, sample.openingStress);
            });
            grower.applyBlocks(cycles);
            CHECK_CLOSE(grower.crack().length - 0.005, unretarded, 0.001);
            QCOMPARE(highestOpening, 8);
        }
    }

    void memoryPassesThroughTheFleetFile()
    {
        for (const char* json : memoryModels) {
            const QJsonObject definition =
                with(trainerDefinition(), "locations.0.interaction", parseJson(json));
            const Scratch scratch;
            const QString path = scratch.path("fleet");
            must(saveType(scripted(*fleetWithOneTrainer(path)),
                          with(definition, "locations.0.design_table",
                               parseJson(R"({"unit": "mm", "rows": [[0, 1.27], [3000, 9]]})"))));
            const std::vector<Entry> entries{flown(syllabus()), flown({{{"NAV", 3}}}), flown({{{"TRA", 2}}})};
            for (const Entry& entry : entries) {
                must(addEntry(scripted(*must(Fleet::open(path))), "T-1", entry));
            }
            const History stored = must(must(Fleet::open(path))->aircraft("T-1")).history;
            const auto locationsOf = [](const Outcome& outcome) { return outcome.state.locations; };
            QVERIFY(std::ranges::equal(stored.outcomes, replayed(stored.basis, entries).outcomes, {},
                                       locationsOf, locationsOf));
            const double remembering =
                crackMm(stored.outcomes[1].state, upper) - crackMm(stored.outcomes[0].state, upper);
            TrackedCrack forgetful = stored.outcomes[0].state.locations[upper].crack;
            forgetful.state.memory.clear();
            QVERIFY2(remembering <
                         1000 * (grown(stored.basis->type, upper, {{{"NAV", 3}}}, forgetful).length() -
                                 forgetful.length()),
                     json);
        }
    }

    void stripYieldSettlesAtNewmansFunction()
    {
        for (const int alpha : {1, 2, 3}) {
            for (const double ratio : {-1.0, 0.0, 0.5}) {
                const double settled =
                    openingAfter(stripYield(alpha), {{120, 120 * ratio, GrowthLimits::none}}, 0.008) / 120;
                const double expected = NewmanOpening(alpha, 0.3).at(ratio);
                qInfo("α %d, R %4.1f: %.3f against %.3f", alpha, ratio, settled, expected);
                QVERIFY(std::abs(settled - expected) < 0.05);
            }
        }
    }

    void stripYieldConvergesWithItsMesh()
    {
        std::vector<double> settled;
        for (const int elements : {5, 10, 20, 40}) {
            settled.push_back(openingAfter(stripYield(2, elements), {{120, 0, GrowthLimits::none}}, 0.0056) /
                              120);
            qInfo("%d elements: %.4f", elements, settled.back());
        }
        QVERIFY(std::ranges::max(settled) - std::ranges::min(settled) < 0.003);
    }

    void stripYieldRetardsLateAndAnUnderloadUndoesSomeOfIt()
    {
        struct Response {
            double cycles = 0;
            double firstRate = 0;
            GrowthSample slowest{.rate = 1};
        };
        const auto after = [](const Blocks& spike) {
            const GrowthModel model = widePlate(stripYield(2), 0.005);
            CrackGrower grower(model, {model.initialCrack}, Pass::Refined, {.length = 0.009});
            grower.applySegment(Blocks{{100, 0, 2000}});
            grower.applySegment(spike);
            Response response;
            grower.observe([&, start = grower.crack().length](GrowthSample sample) {
                sample.crack.length -= start;
                response.firstRate = response.firstRate > 0 ? response.firstRate : sample.rate;
                response.slowest = sample.rate < response.slowest.rate ? sample : response.slowest;
            });
            grower.applySegment(Blocks{{100, 0, GrowthLimits::none}});
            response.cycles = grower.cycles();
            return response;
        };
        const Response steady = after({{100, 0, 1}});
        const Response overload = after({{170, 0, 1}});
        const Response both = after({{170, 0, 1}, {100, -170, 1}});
        qInfo("cycles: %.0f steady, %.0f overload, %.0f with underload; slowest after %.3f mm", steady.cycles,
              overload.cycles, both.cycles, 1000 * overload.slowest.crack.length);
        QVERIFY(overload.firstRate > steady.firstRate);
        QVERIFY(overload.slowest.rate < steady.firstRate / 2 && overload.slowest.crack.length > 1e-5);
        QVERIFY(overload.cycles > both.cycles && both.cycles > steady.cycles);
    }
};

SUITE(InteractionTest)
#include "interactiontest.moc"
