#include "core/io/files/jsonfile.h"
#include "core/io/json/materiallibrary.h"
#include "core/io/json/modelreader.h"
#include "core/io/json/studyfile.h"
#include "core/study/studyresults.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <QJsonArray>

#include <numbers>
#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

QJsonObject twoLevels()
{
    return with(studyDefinition("paris-wide-plate"), "loading",
                parseJson(R"({"kind": "blocks", "unit": "MPa", "repeat": true,
        "missions": [[{"max": 80, "min": 20, "cycles": 30}, {"max": 120, "min": -10, "cycles": 10}]]})"));
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void outsideAnswers_data()
    {
        QTest::addColumn<QStringList>("row");
        for (const QString& line :
             QString::fromUtf8(contentsOf(sourcePath("tests/fixtures/studies/expected.csv")))
                 .trimmed()
                 .split(u'\n')
                 .mid(1)) {
            QTest::newRow(qPrintable(line)) << line.split(u',');
        }
    }

    void outsideAnswers()
    {
        QFETCH(const QStringList, row);
        const StudyRun run = runStudy(studyFrom(studyDefinition(row[0])));
        const QMap<QString, double> fields{
            {"cycles", run.cycles},
            {"crack_mm", run.crack.length / millimetre},
            {"critical_crack_mm", run.criticalLength.value_or(0) / millimetre}};
        CHECK_CLOSE(fields[row[1]], row[2].toDouble(), row[3].toDouble());
    }

    void theCometsAssessmentReproduces()
    {
        const CrackedPart part = studyFrom(studyDefinition("comet-window")).model.part;
        const Assessment at50 = must(assess(part, {0.05}, 70));
        QCOMPARE(qRound(1000 * at50.fractureRatio), 868);
        QCOMPARE(qRound(1000 * at50.collapseRatio), 149);
        CHECK_CLOSE(at50.reserveFactor, 1.145, 0.001);
        CHECK_CLOSE(at50.reserveFactor * at50.fractureRatio,
                    assessmentLine(at50.reserveFactor * at50.collapseRatio), 1e-9);
        // Alvarez 2020, table 2: a, β, K_r, S_r.
        const Table printed{{0.009, 1.1189, 0.3658, 0.1440}, {0.020, 1.1189, 0.5454, 0.1453},
                            {0.031, 1.1204, 0.6799, 0.1466}, {0.042, 1.1233, 0.7934, 0.1479},
                            {0.053, 1.1275, 0.8946, 0.1493}, {0.064, 1.1329, 0.9878, 0.1507},
                            {0.075, 1.1395, 1.0755, 0.1521}, {0.086, 1.1472, 1.1595, 0.1535},
                            {0.097, 1.1560, 1.2408, 0.1549}};
        for (const auto& row : printed) {
            const Assessment assessment = must(assess(part, {row[0]}, 70));
            CHECK_CLOSE(part.geometry->beta({row[0]}), row[1], 0.0005);
            CHECK_CLOSE(assessment.fractureRatio, row[2], 0.0005);
            CHECK_CLOSE(assessment.collapseRatio, row[3], 0.0005);
        }
        const ResidualStrength strength = residualStrength(part, std::array{Crack{0.001}}, 0.0655);
        CHECK_CLOSE(strength.fracture.back().y, 70, 0.002);
        QVERIFY(strength.combined.front().y <
                std::min(strength.fracture.front().y, strength.collapse.front().y));
    }

    void toughnessFromJ()
    {
        QJsonObject comet =
            with(studyDefinition("comet-window"), "material.toughness", QJsonValue::Undefined);
        comet = with(with(comet, "material.toughness_j", "20 kN/m"), "material.modulus", "72 GPa");
        CHECK_CLOSE(studyFrom(comet).model.material().toughness, 37.95, 0.0005);
        CHECK_CLOSE(must(runStudy(studyFrom(comet)).criticalLength), 0.0723, 0.001);
        CHECK_CLOSE(studyFrom(with(comet, "material.poisson", 0.3)).model.material().toughness,
                    37.95 / std::sqrt(0.91), 0.0005);
    }

    void aCrackThatStartsPastCriticalStillGivesTheCriticalSize()
    {
        const Study study = studyFrom(with(studyDefinition("comet-window"), "initial_crack", "80 mm"));
        CHECK_CLOSE(must(runStudy(study).criticalLength), 0.0655, 0.002);
    }

    void theFuselageBoundsTakeOneStep()
    {
        const StudyResults results = analyse(studyFrom(studyDefinition("fuselage-bounds")), Trace::Skip);
        const CrackBounds bounds = must(results.bounds);
        QCOMPARE(bounds.steps, 1);
        CHECK_CLOSE(bounds.lower.back().y, 2.1051e-3, 0.0001);
        // a* = a₀·(1 + x) + a*·x²/2, with x = C·π·ΔS²·N.
        const double x = 7e-12 * std::numbers::pi * 200 * 200 * 900000;
        CHECK_CLOSE(bounds.upper.back().y, 1e-3 * (1 + x) / (1 - x * x / 2), 1e-6);
    }

    void theBoundsAlwaysEncloseTheIntegratedCurve()
    {
        std::mt19937 random(3);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        const QStringList studies{"paris-wide-plate", "virkler-panel", "walker-edge", "forman-to-fracture",
                                  "nasgro-positive-ratio"};
        int stepped = 0;
        for (int trial = 0; trial < 60; ++trial) {
            Study study = studyFrom(
                with(studyDefinition(studies[trial % studies.size()]), "material.law.m", between(2, 4)));
            study.model.initialCrack.length = between(0.004, 0.012);
            study.loading.missions[0][0] = {between(60, 100), between(0, 30), GrowthLimits::none};
            study.stop.length = study.model.initialCrack.length * between(1.05, 6);
            const CrackBounds bounds = must(crackBounds(study, runStudy(study)));
            stepped += bounds.steps > 1 ? 1 : 0;
            for (const Curve* bound : {&bounds.lower, &bounds.upper}) {
                for (std::size_t i = 1; i < bound->size(); i += 1 + bound->size() / 8) {
                    study.stop = {.cycles = (*bound)[i].x};
                    // No more than the integration's own tolerance.
                    const double excess = ((*bound)[i].y / runStudy(study).crack.length - 1) *
                                          (bound == &bounds.upper ? 1 : -1);
                    QVERIFY2(excess > -1e-5, qPrintable(QString("trial %1: %2").arg(trial).arg(excess)));
                }
            }
        }
        QVERIFY(stepped > 10 && stepped < 60);
    }

    void theBoundsRefuseWhereBetaFalls()
    {
        for (const char* name : {"walker-hole", "comet-window"}) {
            CHECK_CONTAINS(complaint(analyse(studyFrom(studyDefinition(name)), Trace::Skip).bounds),
                           "need β and its slope to rise");
        }
        CHECK_CONTAINS(complaint(analyse(studyFrom(studyDefinition("splice-off")), Trace::Skip).bounds),
                       "constant amplitude");
    }

    void quickEstimatesFollowTheirDefinitions()
    {
        const StudyResults results = analyse(studyFrom(twoLevels()), Trace::Skip);
        // Paris with m = 3: life goes as 1/ΔS³, from the 77,666 cycles that a peer gives at 100 MPa.
        const auto life = [](double range) { return 77666 * std::pow(100 / range, 3); };
        const std::array ranges{std::cbrt(0.75 * 216000 + 0.25 * 1728000),
                                std::sqrt(0.75 * 3600 + 0.25 * 14400),
                                std::sqrt(0.75 * 6400 + 0.25 * 14400) - std::sqrt(0.75 * 400),
                                std::cbrt(0.75 * 216000 + 0.25 * 1728000)};
        for (std::size_t i = 0; i < ranges.size(); ++i) {
            CHECK_CLOSE(must(results.estimates.at(i).cycles), life(ranges.at(i)), 0.002);
        }
        CHECK_CLOSE(results.run.cycles, life(ranges[0]), 0.002);
        CHECK_CLOSE(
            must(analyse(studyFrom(studyDefinition("walker-history")), Trace::Skip).estimates.back().cycles),
            73996, 0.005);
    }

    void withNoMemoryTheOrderOfBlocksHardlyMatters()
    {
        const double asGiven = runStudy(studyFrom(twoLevels())).cycles;
        for (const char* order : {"low-high-low", "high-low", "random"}) {
            const double cycles = runStudy(studyFrom(with(twoLevels(), "loading.order", order))).cycles;
            QVERIFY(cycles != asGiven);
            CHECK_CLOSE(cycles, asGiven, 0.001);
        }
        QVERIFY(runStudy(studyFrom(with(twoLevels(), "loading.mixed_model", true))).cycles < 0.8 * asGiven);
    }

    void anArrestEndsTheRunAtOnce()
    {
        const StudyRun constant =
            runStudy(studyFrom(with(studyDefinition("nasgro-positive-ratio"), "loading.max", "20 MPa")));
        QCOMPARE(constant.stop, Stop::Arrest);
        QCOMPARE(constant.cycles, 0.0);
        const StudyRun history =
            runStudy(studyFrom(with(studyDefinition("willenborg-history"), "loading.scale", "5 MPa")));
        QCOMPARE(history.stop, Stop::Arrest);
        QVERIFY(history.cycles < 5000);
        // K falls as this crack grows, so it creeps up to the size where ΔK meets the threshold: β·√(π c) =
        // 0.05.
        QJsonObject falling =
            with(studyDefinition("paris-wide-plate"), "material.law",
                 parseJson(R"({"kind": "klesnil-lukas", "units": "m,MPa", "C": 1e-10, "m": 3, "dKth": 5})"));
        falling =
            with(falling, "geometry",
                 parseJson(R"({"kind": "table", "points": {"unit": "mm", "rows": [[1, 2], [9, 0.01]]}})"));
        const StudyRun creeping = runStudy(studyFrom(falling));
        QCOMPARE(creeping.stop, Stop::Arrest);
        CHECK_CLOSE(studyFrom(falling).model.geometry().peakIntensity(creeping.crack, 100), 5, 1e-4);
    }

    void aLongTraceStaysSmallAndKeepsItsPeaks()
    {
        const StudyRun run = runStudy(studyFrom(studyDefinition("willenborg-history")), Trace::Keep);
        QVERIFY(run.trace.size() <= 12000);
        QCOMPARE(run.trace.back().cycles, run.cycles);
        const double highest = std::ranges::max(run.trace, {}, [](const GrowthSample& sample) {
                                   return sample.block.max;
                               }).block.max;
        QVERIFY(std::ranges::count(run.trace, highest,
                                   [](const GrowthSample& sample) { return sample.block.max; }) >= 60);
    }

    void aRunCanBeCancelled()
    {
        Progress progress;
        progress.cancel();
        QCOMPARE(
            attempt([&] { runStudy(studyFrom(studyDefinition("long-willenborg")), Trace::Skip, &progress); })
                .problem()
                .kind,
            Problem::Kind::Cancelled);
    }

    void aStudyThatCannotRunSaysWhichFieldAndWhy()
    {
        const std::vector<std::tuple<QString, QString, QJsonValue, QString>> cases{
            {"paris-wide-plate", "loading.min", "120 MPa",
             "loading.max: The maximum stress is below the minimum"},
            {"paris-wide-plate", "stop.crack", "0.5 mm", "stop.crack: The crack is already"},
            {"paris-wide-plate", "stop.depth", "2 mm", "stop.depth: A depth to stop at needs"},
            {"paris-wide-plate", "initial_depth", "1 mm", "initial_depth: Only a surface or corner crack"},
            {"paris-wide-plate", "geometry.widht", "1 m", "geometry.widht: Unknown key"},
            {"paris-wide-plate", "material.law.units", QJsonValue::Undefined,
             "material.law.units: “Units of the constants” needs a value"},
            {"paris-surface", "initial_depth", "10 mm", "initial_depth: The depth must be less"},
            {"walker-edge", "initial_crack", "60 mm", "initial_crack: A crack of 60 mm is outside"},
            {"nasgro-reversed", "material.law.dK1", 1, "either as ΔK0 or as ΔK1"},
            {"willenborg-overload", "material.yield", QJsonValue::Undefined,
             "material.yield: This load interaction needs"},
            {"splice-off", "loading.missions.1.0.cycles", -1, "loading.missions[1][0]: The number of cycles"},
            {"walker-history", "loading.file", "gone.txt", "gone.txt: There is no such file"}};
        Scratch scratch;
        for (const auto& [name, path, value, expected] : cases) {
            CHECK_CONTAINS(complaint(openStudy(scratch.write(
                               "study.json", readableJson(with(studyDefinition(name), path, value))))),
                           expected);
        }
    }

    void everyBundledMaterialNamesItsSourceUnitsAndBasis()
    {
        const Scratch scratch;
        const auto materials = must(MaterialLibrary(scratch.path("none")).materials());
        QVERIFY(materials.size() >= 6);
        for (const auto& [name, material] : materials) {
            QVERIFY2(material.contains("basis") && material["source"].toString().size() > 20,
                     qPrintable(name));
            QVERIFY(ObjectReader::whole(MaterialLibrary::isComplete(material)
                                            ? material
                                            : with(material, "toughness", "30 MPa√m"),
                                        [](ObjectReader& item) { return readMaterial(item, 0); })
                        .law->rate({10, 0, 10, 0.01}) >
                    (name.contains("steel") || name.startsWith("Ti-") ? 1e-9 : 1e-8));
        }
    }
};

SUITE(StudyTest)
#include "studytest.moc"
