#include "core/fracture/residualstrength.h"
#include "core/io/json/studyfile.h"
#include "core/study/studyresults.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/samples.h"

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr double diameter = 0.01;

GeometryPointer hole(double edge, double offset, double bearing, const QString& more = {})
{
    return geometryFrom(
        QString(
            R"({"kind": "%1", "diameter": "10 mm", "edge_distance": "%2 mm", "width": "%3 mm", "bearing_ratio": %4%5})")
            .arg(more.isEmpty() ? "hole-crack" : "corner-crack")
            .arg(10 * edge)
            .arg(20 * edge * offset)
            .arg(bearing)
            .arg(more)
            .toUtf8());
}

GeometryPointer lug(double width, const QString& more = {})
{
    return geometryFrom(QString(R"({"kind": "lug", "diameter": "10 mm", "width": "%1 mm"%2})")
                            .arg(10 * width)
                            .arg(more)
                            .toUtf8());
}

// Ours over the finite-element value.
struct Comparison {
    double ratio = 0;
    bool cautioned = false;
    bool inTable = false;
};

std::vector<Comparison> compared(const QString& suffix)
{
    std::vector<Comparison> all;
    for (const auto& row : numbersIn("hole" + suffix)) {
        const Crack crack{row[2] * (row[0] - 0.5) * diameter};
        const GeometryPointer open = hole(row[0], row[1], 0);
        const bool inTable = row[0] >= 1 && row[0] <= 10 && row[1] <= 5 && row[2] <= 0.8;
        const bool cautioned = !open->cautions({crack.length * (1 - 1e-9)}).empty();
        all.push_back({open->beta(crack) / row[3], cautioned, inTable});
        all.push_back(
            {(hole(row[0], row[1], 1)->beta(crack) - open->beta(crack)) / row[4], cautioned, inTable});
    }
    for (const auto& row : numbersIn("lug" + suffix)) {
        const Crack crack{row[1] * (row[0] - 1) / 2 * diameter};
        all.push_back({lug(row[0])->beta(crack) / row[2],
                       !lug(row[0])->cautions({crack.length * (1 - 1e-9)}).empty(),
                       row[0] >= 1.5 && row[0] <= 6 && row[1] <= 0.8});
    }
    return all;
}

QJsonObject studyOf(const QByteArray& geometry, const QByteArray& rest)
{
    return parseJson(R"({"material": {"law": {"kind": "paris", "units": "m,MPa", "C": 1e-10, "m": 3},
                                      "toughness": "30 MPa√m", "yield": "400 MPa"}, "geometry": )" +
                     geometry + ", " + rest + "}");
}

} // namespace

class HoleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void throughCracksGiveEveryRowOfTheTables()
    {
        const std::vector<Comparison> all = compared(".csv");
        QCOMPARE(all.size(), 2 * 216 + 54);
        for (const Comparison& comparison : all) {
            CHECK_CLOSE(comparison.ratio, 1, 1e-9);
            QVERIFY(!comparison.cautioned);
        }
    }

    // The values are from a second finite-element model: see docs/validation.md.
    void betweenTheRowsTheyAreCloseAndPastThemNeverLow()
    {
        int between = 0;
        for (const Comparison& comparison : compared("-between-rows.csv")) {
            QCOMPARE(comparison.cautioned, !comparison.inTable);
            QVERIFY2(comparison.ratio > 0.99 && (!comparison.inTable || comparison.ratio < 1.01),
                     qPrintable(QString::number(comparison.ratio)));
            between += comparison.inTable ? 1 : 0;
        }
        QCOMPARE(between, 114);
    }

    void aPinInAWidePlateStartsAtItsStressConcentration()
    {
        const auto beta = [](int bearing) {
            return geometryFrom(QString(R"({"kind": "hole-crack", "diameter": "10 mm", "bearing_ratio": %1})")
                                    .arg(bearing)
                                    .toUtf8())
                ->beta({1e-6});
        };
        // Bickley's 8/π² for a cosine pressure.
        CHECK_CLOSE(beta(1) - beta(0), 1.1215 * 8 / std::pow(std::numbers::pi, 2), 0.03);
    }

    void theHandbooksCornerCrackBreaksThroughWithNoStepInK()
    {
        for (const char* more : {R"(, "thickness": "4 mm", "solution": "handbook")",
                                 R"(, "thickness": "25 mm", "bending_ratio": 0.7, "solution": "handbook")"}) {
            for (const GeometryPointer& part : {hole(3, 1, 0, more), hole(2, 4, 3, more), lug(4, more)}) {
                for (const double length : {0.002, 0.005, 0.012}) {
                    const PerTip last = part->intensityPerStress({length, part->thickness() * (1 - 1e-9)});
                    CHECK_CLOSE(last.length, part->intensityPerStress({length}).length, 1e-6);
                    CHECK_CLOSE(last.depth, last.length, 1e-6);
                }
            }
        }
    }

    // The handbook's equation, worked out separately at its 10° and 80° with W = 80 mm, a = c = 2 mm and t =
    // 5 mm, and scaled by the finite-element through crack over its own.
    void aCornerCrackIsALittleAboveTheHandbooks()
    {
        const auto k = [](double bearing, double bending) {
            return hole(4, 1, bearing,
                        QString(R"(, "thickness": "5 mm", "bending_ratio": %1, "solution": "handbook")")
                            .arg(bending))
                ->intensityPerStress({0.002, 0.002});
        };
        const PerTip tension = k(0, 0);
        for (const double ratio :
             {tension.length / 0.1082, tension.depth / 0.1371, (k(0, 1).length - tension.length) / 0.07236,
              (k(0, 1).depth - tension.depth) / 0.03872, (k(1, 0).length - tension.length) / 0.02861,
              (k(1, 0).depth - tension.depth) / 0.04343}) {
            QVERIFY2(ratio > 0.95 && ratio < 1.25, qPrintable(QString::number(ratio)));
        }
    }

    void aSurfaceCrackInBendingGivesNewmanAndRajusElements()
    {
        const auto plate = [](int bending) {
            return geometryFrom(
                QString(R"({"kind": "surface-crack", "thickness": "10 mm", "bending_ratio": %1})")
                    .arg(bending)
                    .toUtf8());
        };
        for (const auto& [aspect, share, atSurface, deepest] :
             {std::array{0.2, 0.2, 0.572, 0.862}, std::array{1.0, 0.2, 1.076, 0.742},
              std::array{1.0, 0.6, 1.003, 0.207}}) {
            const Crack crack{0.01 * share / aspect, 0.01 * share};
            const double root =
                std::sqrt(std::numbers::pi * crack.depth / (1 + 1.464 * std::pow(aspect, 1.65)));
            const PerTip bent = plate(1)->intensityPerStress(crack);
            const PerTip pulled = plate(0)->intensityPerStress(crack);
            CHECK_CLOSE((bent.length - pulled.length) / root, atSurface, 0.05);
            CHECK_CLOSE((bent.depth - pulled.depth) / root, deepest, 0.05);
        }
    }

    void thickAndNarrowPartsGrowToFractureAndSaySo()
    {
        for (const auto& [geometry, caution] :
             {std::pair(
                  R"({"kind": "corner-crack", "diameter": "5 mm", "thickness": "14 mm", "width": "40 mm"})",
                  "D/t from 0.4 to 6"),
              std::pair(
                  R"({"kind": "corner-crack", "diameter": "12 mm", "thickness": "4 mm", "width": "20 mm"})",
                  "B/D from 1 to 10"),
              std::pair(R"({"kind": "lug", "diameter": "30 mm", "thickness": "10 mm", "width": "42 mm"})",
                        "W/D from 1.5 to 6"),
              std::pair(R"({"kind": "surface-crack", "thickness": "20 mm", "width": "30 mm"})",
                        "half length of 7.5 mm")}) {
            const QJsonObject study =
                studyOf(geometry, R"("initial_crack": "0.3 mm", "initial_depth": "0.3 mm",
                "loading": {"kind": "constant", "max": "100 MPa", "min": "0 MPa"})");
            const StudyResults results = analyse(studyFrom(study), Trace::Skip);
            QCOMPARE(results.run.stop, Stop::Fracture);
            CHECK_CONTAINS(Formats().message(results.cautions.at(0)), caution);
        }
    }

    void theNetSectionCarriesThePinsLoad()
    {
        // (100 MPa × 40 mm + 300 MPa × 10 mm) on 25 mm; and 100 MPa × 10 mm on 15 mm.
        CHECK_CLOSE(hole(2, 1, 3)->netStress({0.005}, 100), 280, 1e-12);
        CHECK_CLOSE(lug(3)->netStress({0.005}, 100), 200.0 / 3, 1e-12);
    }

    void aHoleThatCannotBeIsRefused()
    {
        const auto problem = [](const QByteArray& keys) {
            return complaint(attempt([&] {
                readStudy(studyOf(R"({"kind": "hole-crack", "diameter": "10 mm", )" + keys + "}",
                                  R"("initial_crack": "1 mm")"),
                          {});
            }));
        };
        CHECK_CONTAINS(problem(R"("width": "10 mm")"), "narrower than the part");
        CHECK_CONTAINS(problem(R"("width": "40 mm", "edge_distance": "25 mm")"), "to the nearer edge");
        CHECK_CONTAINS(problem(R"("edge_distance": "5 mm")"), "more than the hole's radius");
        CHECK_CONTAINS(problem(R"("cracks": 2, "width": "40 mm", "edge_distance": "15 mm")"),
                       "only at a central hole");
    }

    void aCompactSpecimensLawIsFittedFromItsForces()
    {
        const QJsonObject definition = studyOf(
            R"({"kind": "compact-tension", "width": "50 mm", "thickness": "10 mm"})",
            R"("initial_crack": "10 mm", "loading": {"kind": "constant", "max": "4 kN", "min": "0 kN"})");
        const Study study = studyFrom(definition);
        // K·B·√W/P is 9.66 at a/W = 0.5, the value that the standards print.
        const double perForce = 4e-3 / (0.01 * std::sqrt(0.05));
        CHECK_CLOSE(study.model.geometry().peakIntensity({0.025}, study.loading.highestStress()),
                    9.66 * perForce, 0.001);

        QByteArray readings = "cycles,crack (mm)\n";
        double cycles = 0;
        for (int step = 0; step <= 80; ++step) {
            readings += QByteArray::number(cycles, 'f', 3) + "," + QByteArray::number(10 + step / 4.0) + "\n";
            const double x = (10.125 + step / 4.0) / 50;
            const double k =
                perForce * (2 + x) / std::pow(1 - x, 1.5) *
                (0.886 + 4.64 * x - 13.32 * x * x + 14.72 * std::pow(x, 3) - 5.6 * std::pow(x, 4));
            cycles += 0.25e-3 / (3e-11 * std::pow(k, 3.4));
        }
        Scratch scratch;
        const StudyFit fit = must(fitStudy(definition, {scratch.write("test.csv", readings)}, {}));
        CHECK_CLOSE(fit.fit.constants[0].value, 3e-11, 0.001);
        CHECK_CLOSE(fit.fit.constants[1].value, 3.4, 0.001);
        CHECK_CONTAINS(complaint(attempt([&] { readStudy(with(definition, "loading.max", "40 MPa"), {}); })),
                       "is not a unit that fits");
    }
};

SUITE(HoleTest)
#include "holetest.moc"
