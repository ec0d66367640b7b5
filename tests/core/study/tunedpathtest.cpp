#include "core/base/vectormath.h"
#include "core/study/plainrun.h"
#include "core/types/missiongrowth.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/samples.h"

#include <hwy/targets.h>
#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr double promised = 0.001;

const QByteArrayList& laws()
{
    static const QByteArrayList all{
        R"({"kind": "paris", "units": "m,MPa", "C": 4e-11, "m": 3})",
        R"({"kind": "walker", "units": "m,MPa", "C": 1e-11, "m": 3.5, "gamma": 0.6})",
        R"({"kind": "klesnil-lukas", "units": "m,MPa", "C": 6e-11, "m": 3, "dKth": 3})",
        R"({"kind": "forman", "units": "m,MPa", "C": 3e-9, "m": 2.9, "Kc": 210})",
        R"({"kind": "nasgro", "units": "m,MPa", "C": 2e-10, "m": 3, "p": 0.5, "q": 1, "Kc": 210, "dK0": 2,
            "Cth": 1.5, "Cth_negative": 0.1, "alpha": 2, "smax_over_flow": 0.3})",
        R"({"kind": "table", "units": "m,MPa", "points": {"rows": [[0, 1, 1e-11], [0, 8, 3e-8], [0, 60, 1e-5]]}})"};
    return all;
}

// The last two have a depth.
const QByteArrayList& geometries()
{
    static const QByteArrayList all{
        R"({"kind": "centre-crack", "width": "100 mm"})",
        R"({"kind": "edge-crack", "width": "60 mm"})",
        R"({"kind": "hole-crack", "diameter": "6 mm"})",
        R"({"kind": "elliptical-hole", "semi_axis_along": "10 mm", "semi_axis_across": "2 mm", "half_width": "60 mm"})",
        R"({"kind": "table", "points": {"unit": "mm", "rows": [[1, 1.6], [5.1, 1.1], [5.3, 1.3], [30, 1.2]]}})",
        R"({"kind": "surface-crack", "thickness": "5 mm"})",
        R"({"kind": "corner-crack", "diameter": "10 mm", "thickness": "5 mm"})"};
    return all;
}

const QByteArrayList& interactions()
{
    static const QByteArrayList all{R"({"kind": "none"})",
                                    R"({"kind": "closure", "plastic_zone": true, "alpha": 1.7})",
                                    R"({"kind": "wheeler", "exponent": 1})",
                                    R"({"kind": "none", "full_range": true})",
                                    R"({"kind": "closure", "U": "newman", "splice": "none"})",
                                    R"({"kind": "willenborg", "shut_off": 3})",
                                    R"({"kind": "closure", "U": "elber"})",
                                    R"({"kind": "closure", "overload_memory": true})"};
    return all;
}

enum class Shape { ShortRepeating, NeverRepeating, CountedBlocks };

// Each has a rare high peak.
Loading randomLoading(Shape shape, std::mt19937& random)
{
    constexpr int cyclesBetweenPeaks = 1000;
    Blocks blocks(shape == Shape::NeverRepeating ? 60000 : 20);
    for (LoadBlock& block : blocks) {
        block = {static_cast<double>(70 + random() % 50), static_cast<double>(random() % 60) - 20,
                 shape == Shape::CountedBlocks ? static_cast<double>(random() % 40) / 8 : 1};
    }
    for (std::size_t i = random() % 20; i < blocks.size(); i += cyclesBetweenPeaks) {
        blocks[i] = {170, 0, 1};
    }
    return {.missions = {blocks}, .repeats = shape != Shape::NeverRepeating};
}

Study randomStudy(int round, std::mt19937& random)
{
    const auto geometry = static_cast<int>(round % geometries().size());
    Study study{.model = widePlate(interactions()[round % interactions().size()], 0.003),
                .loading = randomLoading(static_cast<Shape>(round % 3), random)};
    study.model.part.geometry = geometryFrom(geometries()[geometry]);
    study.model.part.material.law = lawFrom(laws()[static_cast<int>(random() % laws().size())]);
    study.model.initialCrack.depth = geometry >= geometries().size() - 2 ? 0.002 : 0;
    // By turns the rare peak breaks the part, or the crack reaches a size.
    const double firstPeak = study.model.geometry().peakIntensity(study.model.initialCrack, 170);
    study.stop = {.length = 0.007, .stopsAtFailure = true};
    Material& material = study.model.part.material;
    material.toughness = material.partThroughToughness = random() % 2 == 0 ? 1.08 * firstPeak : 200.0;
    return study;
}

// The larger share by which the life or the growth differs.
double differenceOf(const Study& study, const StudyRun& tuned, const StudyRun& plain)
{
    const double first = study.model.initialCrack.length;
    return std::max(std::abs(tuned.cycles / plain.cycles - 1),
                    std::abs((tuned.crack.length - first) / (plain.crack.length - first) - 1));
}

double lumpedOverEveryCycle(const Loading& loading)
{
    Study study{.model = widePlate(R"({"kind": "strip-yield", "alpha": 1.73})", 0.003),
                .loading = loading,
                .stop = {.length = 0.005}};
    const double lumped = runStudy(study).cycles;
    study.model.interaction = interactionFrom(R"({"kind": "strip-yield", "alpha": 1.73, "step": 0})");
    return lumped / runPlainly(study).cycles;
}

// Every instruction set that this processor has, from the widest to none.
void onEachVectorUnit(const std::function<void()>& check)
{
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace

class TunedPathTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // 168 rounds meet every geometry with every interaction and every shape of loading.
    void theTunedPathGivesTheLifeOfOneStepACycle()
    {
        std::mt19937 random(7);
        double worst = 0;
        int fractures = 0;
        for (int round = 0; round < 168; ++round) {
            const Study study = randomStudy(round, random);
            const StudyRun tuned = runStudy(study);
            const StudyRun plain = runPlainly(study);
            QVERIFY2(tuned.stop == plain.stop, QByteArray::number(round));
            const double error = differenceOf(study, tuned, plain);
            QVERIFY2(error < promised, qPrintable(QString("round %1: %2").arg(round).arg(error)));
            worst = std::max(worst, error);
            if (plain.stop == Stop::Fracture && round % 3 != static_cast<int>(Shape::CountedBlocks)) {
                const double period = totalCycles(study.loading.missions[0]);
                QCOMPARE(std::fmod(tuned.cycles, period), std::fmod(plain.cycles, period));
                ++fractures;
            }
        }
        qInfo("worst error %.4f %%; %d fractures on their cycle", 100 * worst, fractures);
        QVERIFY(fractures >= 30);
    }

    void loadedHolesAndBendingKeepTheSameBound()
    {
        const QByteArrayList through{
            R"({"kind": "lug", "diameter": "20 mm", "width": "50 mm"})",
            R"({"kind": "hole-crack", "diameter": "8 mm", "width": "60 mm", "bearing_ratio": 1})"};
        const QByteArrayList withDepth{
            R"({"kind": "lug", "diameter": "20 mm", "width": "50 mm", "thickness": "6 mm"})",
            R"({"kind": "corner-crack", "diameter": "8 mm", "thickness": "5 mm", "width": "60 mm",
                "bearing_ratio": 1, "bending_ratio": 0.3})",
            R"({"kind": "surface-crack", "thickness": "5 mm", "bending_ratio": 0.5, "surface_factor": true})"};
        const QByteArrayList all = through + withDepth;
        std::mt19937 random(14);
        for (int round = 0; round < 120; ++round) {
            Study study = randomStudy(round, random);
            const auto geometry = round % all.size();
            study.model.part.geometry = geometryFrom(all[geometry]);
            study.model.initialCrack.depth = geometry >= through.size() ? 0.002 : 0;
            study.model.part.material.toughness = study.model.part.material.partThroughToughness = 200;
            const StudyRun tuned = runStudy(study);
            const StudyRun plain = runPlainly(study);
            QVERIFY2(tuned.stop == plain.stop, QByteArray::number(round));
            QVERIFY2(differenceOf(study, tuned, plain) < promised,
                     qPrintable(QString("round %1: %2 in %3 cycles")
                                    .arg(round)
                                    .arg(differenceOf(study, tuned, plain))
                                    .arg(plain.cycles)));
        }
    }

    void aLeapDoesNotPassOverAPeakOrDipOfBeta()
    {
        std::mt19937 random(13);
        for (int round = 0; round < 16; ++round) {
            Study study{.model = widePlate(interactions()[std::array{0, 2, 5, 1}[round % 4]], 0.004),
                        .loading =
                            randomLoading(round < 8 ? Shape::ShortRepeating : Shape::CountedBlocks, random),
                        .stop = {.length = 0.007}};
            study.model.part.material.law = lawFrom(laws()[0]);
            study.model.part.geometry = geometryFrom(
                R"({"kind": "table", "points": {"unit": "mm", "rows": [[1, 1], [5.2, 1], [5.25, )" +
                QByteArray(round % 8 < 4 ? "1.3" : "0.8") + "], [5.3, 1], [30, 1]]}}");
            CHECK_CLOSE(runStudy(study).cycles, runPlainly(study).cycles, promised);
        }
    }

    void keepingATraceChangesNoResult()
    {
        std::mt19937 random(8);
        for (int round = 0; round < 12; ++round) {
            const Study study = randomStudy(round, random);
            const StudyRun traced = runStudy(study, Trace::Keep);
            const StudyRun bare = runStudy(study);
            QVERIFY(traced.crack == bare.crack && traced.cycles == bare.cycles);
            QVERIFY(std::ranges::is_sorted(traced.trace, {}, &GrowthSample::cycles));
        }
    }

    void sortiesGrowAsWithOneStepACycle()
    {
        std::mt19937 random(9);
        const AircraftType& type = trainer()->type;
        for (int round = 0; round < 20; ++round) {
            Mission sorties;
            while (sorties.segments.size() < 30) {
                sorties.segments.push_back({type.missionTypes[random() % 3].id,
                                            0.1 * static_cast<double>(1 + random() % 30), 1,
                                            static_cast<double>(1 + random() % 8)});
            }
            const std::size_t location = round % 2;
            Study study{.model = type.locations[location].model};
            const double first = study.model.initialCrack.length *= 1 + round / 4.0;
            for (const SegmentLoads& loads : trainer()->loads[location].loadsOf(type, sorties)) {
                study.loading.missions.push_back(loads.blocks);
            }
            CHECK_CLOSE(grown(type, location, sorties, {{study.model.initialCrack}}).length() - first,
                        runPlainly(study).crack.length - first, promised);
        }
    }

    void stripYieldStaysWithinTwoPercentOfSolvingEveryCycle()
    {
        std::mt19937 random(10);
        const Loading flights = studyFrom(studyDefinition("long-walker")).loading;
        const Loading constant{.missions = {{{100, 10, GrowthLimits::none}}}};
        for (const Loading& loading : {flights, constant, randomLoading(Shape::NeverRepeating, random)}) {
            CHECK_CLOSE(lumpedOverEveryCycle(loading), 1, 0.02);
        }
    }

    void soItDoesUnderOverloads()
    {
        std::mt19937 random(10);
        for (const Shape shape : {Shape::ShortRepeating, Shape::CountedBlocks}) {
            CHECK_CLOSE(lumpedOverEveryCycle(randomLoading(shape, random)), 1, 0.02);
        }
        for (const Blocks& blocks :
             {Blocks{{100, 10, 300}, {170, 10, 1}}, Blocks{{120, 50, 149}, {187, 50, 1}},
              Blocks{{100, 10, 99}, {160, 10, 1}, {100, -100, 1}}, Blocks{{100, 10, 2500}, {160, 10, 1}},
              Blocks{{100, 10, 1000}, {180, 10, 1}},
              Blocks{{80, 20, 200}, {110, 10, 30}, {150, 0, 3}, {110, 10, 30}}}) {
            CHECK_CLOSE(lumpedOverEveryCycle({.missions = {blocks}, .repeats = true}), 1, 0.02);
        }
    }

    void onlyPeaksThatStandClearAndComeOftenAreFrequentOverloads()
    {
        const auto has = [](const Blocks& blocks) { return hasFrequentOverloads({&blocks, 1}); };
        QVERIFY(has({{100, 0, 790}, {120, 0, 1}}));
        QVERIFY(has({{100, 0, 20}, {160, 0, 1}, {170, 0, 1}}));
        QVERIFY(!has({{100, 0, 810}, {120, 0, 1}}));
        QVERIFY(!has({{100, 0, 20}, {108, 0, 1}}));
        QVERIFY(!has({{100, 0, 1}, {170, 0, 1}}));
        QVERIFY(!has({{100, 0, GrowthLimits::none}, {170, 0, 1}}));
        QVERIFY(!has({{-10, -100, 5}}));
        QVERIFY(!hasFrequentOverloads(studyFrom(studyDefinition("long-walker")).loading.missions));
    }

    void everyVectorUnitSolvesALinearSystem()
    {
        onEachVectorUnit([] {
            for (const std::size_t size : {1, 7, 8, 9, 30}) {
                // b is made from x = 1, 2, 3 and so on.
                const std::size_t rows = paddedRows(size);
                std::vector<double> system(rows * (size + 1));
                for (std::size_t j = 0; j < size; ++j) {
                    for (std::size_t i = 0; i < size; ++i) {
                        system[j * rows + i] = i == j ? 5 : 1.0 / static_cast<double>(1 + 2 * i + j);
                        system[size * rows + i] += system[j * rows + i] * static_cast<double>(j + 1);
                    }
                }
                eliminate(system, size);
                for (std::size_t i = 0; i < size; ++i) {
                    CHECK_CLOSE(system[size * rows + i], static_cast<double>(i + 1), 1e-12);
                }
            }
        });
    }

    void everyVectorUnitGivesTheLawsOwnRates()
    {
        std::mt19937 random(11);
        TipCycles cycles{.rows = 251};
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            cycles.kMax[i] =
                std::uniform_real_distribution(0.5F, 230.0F)(random) / (i % 2 == 0 ? 1.0F : 30.0F);
            cycles.kMin[i] = cycles.kMax[i] * std::uniform_real_distribution(-3.0F, 0.999F)(random);
            cycles.deltaK[i] = cycles.kMax[i] - std::max(cycles.kMin[i], 0.0F);
            cycles.crackSize[i] = 0.003F;
        }
        onEachVectorUnit([&] {
            for (
                const QByteArray& json :
                laws() +
                    QByteArrayList{
                        R"({"kind": "paris-instability", "units": "m,MPa", "C": 4e-11, "m": 3, "q": 1, "Kc": 210})",
                        R"({"kind": "paris-instability", "units": "m,MPa", "C": 4e-11, "m": 3, "q": 0.5, "Kc": 210})"}) {
                const LawPointer law = lawFrom(json);
                VectorColumn rates{};
                law->rates(cycles, rates);
                for (std::size_t i = 0; i < cycles.rows; ++i) {
                    const double expected =
                        law->rate({cycles.kMax[i], cycles.kMin[i], cycles.deltaK[i], cycles.crackSize[i]});
                    QVERIFY2(std::isinf(expected) ? std::isinf(rates[i])
                                                  : std::abs(rates[i] - expected) <= 1e-4 * expected,
                             json);
                }
            }
        });
    }

    void theTabulatedIntensityKeepsItsBound()
    {
        std::mt19937 random(12);
        for (const QByteArray& json : geometries()) {
            const GeometryPointer geometry = geometryFrom(json);
            std::uniform_real_distribution logLength(std::log(std::max(geometry->shortestCrack(), 1e-6)),
                                                     std::log(geometry->longestCrack()));
            for (int trial = 0; trial < 5000; ++trial) {
                const double length = std::exp(logLength(random));
                // At a kink the middle of a cell may show only half of its error.
                CHECK_CLOSE(geometry->intensityTable().at(length),
                            geometry->intensityPerStress({length}).length, 2 * IntensityTable::mostError);
            }
        }
    }

    void billionsOfCyclesGiveTheClosedFormAndStopOnTheCycle()
    {
        Study study{.model = widePlate(R"({"kind": "none"})", 0.002),
                    .loading = {.missions = {{{3, 0, 1}, {2, 0, 10}}}, .repeats = true},
                    .stop = {.length = 0.02}};
        const double fallEachCycle = 0.5 * 5e-10 * std::pow(std::numbers::pi, 1.5) * (27 + 80) / 11;
        CHECK_CLOSE(runStudy(study).cycles, (1 / std::sqrt(0.002) - 1 / std::sqrt(0.02)) / fallEachCycle,
                    1e-5);
        study.stop.cycles = 500000003;
        const StudyRun run = runStudy(study);
        QCOMPARE(run.cycles, 500000003);
        CHECK_CLOSE(run.crack.length, std::pow(1 / std::sqrt(0.002) - 5e8 * fallEachCycle, -2), 1e-5);
    }
};

SUITE(TunedPathTest)
#include "tunedpathtest.moc"
