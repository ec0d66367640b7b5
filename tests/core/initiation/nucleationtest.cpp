#include "core/io/json/nucleationfile.h"
#include "core/io/json/studyfile.h"
#include "core/loads/rainflow.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using std::numbers::pi;

const FatemiSocie& steel()
{
    static const FatemiSocie material = ObjectReader::whole(strainLifeMaterial("aisi-4340"), readStrainLife);
    return material;
}

CriticalPlane search(const StressHistory& history)
{
    return findCriticalPlane([&](const ShearPlane& plane) { return steel().damage(history, plane); });
}

StressHistory outOfPhase(double axial, double shear)
{
    StressHistory history;
    for (int step = 0; step < 24; ++step) {
        history.push_back({axial * std::sin(step * pi / 12), 0, 0, shear * std::cos(step * pi / 12)});
    }
    return history;
}

double resolved(const StressTensor& s, const UnitVector& n, const UnitVector& along)
{
    return along[0] * (s[0] * n[0] + s[3] * n[1] + s[5] * n[2]) +
           along[1] * (s[3] * n[0] + s[1] * n[1] + s[4] * n[2]) +
           along[2] * (s[5] * n[0] + s[4] * n[1] + s[2] * n[2]);
}

// For a history of one cycle, with its own angles about z and no counting. Symmetry leaves a quarter of the
// sphere.
double bruteForce(const StressHistory& history)
{
    double worst = 0;
    for (int polar = 0; polar <= 90; polar += 3) {
        for (int azimuth = 0; azimuth < 180; ++azimuth) {
            const double p = polar * pi / 180;
            const double a = azimuth * pi / 180;
            const UnitVector n{std::sin(p) * std::cos(a), std::sin(p) * std::sin(a), std::cos(p)};
            const UnitVector first{-std::sin(a), std::cos(a), 0};
            const UnitVector second{std::cos(p) * std::cos(a), std::cos(p) * std::sin(a), -std::sin(p)};
            // The widest range over all directions is the longest chord of the shear's path, here symmetric.
            double amplitude = 0;
            double normal = 0;
            for (const StressTensor& stress : history) {
                amplitude =
                    std::max(amplitude, std::hypot(resolved(stress, n, first), resolved(stress, n, second)));
                normal = std::max(normal, resolved(stress, n, n));
            }
            worst = std::max(worst, steel().cycleDamage(2 * amplitude, normal));
        }
    }
    return worst;
}

Result<NucleationResults> run(const QString& kind, const QByteArray& file, const QByteArray& cases = {})
{
    Scratch scratch;
    QJsonObject stresses{{"kind", kind}, {"file", scratch.write("history.csv", file)}};
    if (!cases.isEmpty()) {
        stresses["cases"] = scratch.write("cases.csv", cases);
    }
    return attempt([&] {
        return nucleate(
            readNucleationStudy({{"material", strainLifeMaterial("aisi-4340")}, {"stresses", stresses}}, {})
                .study);
    });
}

} // namespace

class NucleationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void uniaxialLivesAreTheKnownOnes()
    {
        const CriticalPlane reversed = search({{600}, {-600}});
        CHECK_CLOSE(1 / reversed.damage, 93700, 0.02);
        QCOMPARE(qRound(reversed.plane.tilt()), 42);
        CHECK_CLOSE(1 / search({{0}, {800}}).damage, 2.11e6, 0.02);
    }

    void torsionAndOutOfPhaseLoadsAgreeWithBruteForce()
    {
        for (const double axial : {0.0, 500.0}) {
            const StressHistory history = outOfPhase(axial, 400);
            const double found = search(history).damage;
            CHECK_CLOSE(found, bruteForce(history), 0.01);
        }
    }

    void theLifeDoesNotDependOnTheAxes()
    {
        std::mt19937 random(5);
        std::uniform_real_distribution<double> stress(-350, 350);
        for (int round = 0; round < 5; ++round) {
            StressHistory history(8);
            for (StressTensor& tensor : history) {
                std::ranges::generate(tensor, [&] { return stress(random); });
            }
            const ShearPlane frame = ShearPlane::at(stress(random), stress(random), stress(random));
            const UnitVector x = frame.normal;
            const UnitVector y = frame.shear;
            const UnitVector z = frame.across();
            StressHistory rotated;
            for (const StressTensor& stressTensor : history) {
                rotated.push_back({resolved(stressTensor, x, x), resolved(stressTensor, y, y),
                                   resolved(stressTensor, z, z), resolved(stressTensor, x, y),
                                   resolved(stressTensor, y, z), resolved(stressTensor, x, z)});
            }
            CHECK_CLOSE(search(rotated).damage, search(history).damage, 1e-4);
        }
    }

    void onOnePlaneTheCyclesAreThoseOfRainflow()
    {
        std::mt19937 random(3);
        for (int round = 0; round < 50; ++round) {
            std::vector<double> shears(30);
            StressHistory history;
            for (double& shear : shears) {
                // Few levels, so that plateaus and equal peaks are common.
                shear = 100.0 * static_cast<double>(random() % 9) - 50.0 * (round % 17);
                history.push_back({0, 0, 0, shear});
            }
            double expected = 0;
            for (const CountedCycle& cycle : rainflowCycles(turningPoints(shears), true)) {
                expected += cycle.count * steel().cycleDamage(cycle.range(), 0);
            }
            CHECK_CLOSE(steel().damage(history, {}), expected, 1e-9);
        }
    }

    void eachCycleTakesItsOwnHighestNormalStress()
    {
        const StressHistory history{{0, 0, 0, 400},   {0, 0, 0, -400}, {90, 0, 0, 300},
                                    {50, 0, 0, -300}, {0, 0, 0, 300},  {700, 0, 0, 350}};
        CHECK_CLOSE(steel().damage(history, {}), steel().cycleDamage(600, 90) + steel().cycleDamage(800, 700),
                    1e-12);
    }

    void confidenceLowersTheCurveByItsQuantile()
    {
        const double factor = 1 - 1.644854 * 0.08;
        CHECK_CLOSE(steel().atConfidence(0.95).cycleDamage(700 * factor, 0), steel().cycleDamage(700, 0),
                    1e-5);
    }

    void theLatticeGivesTheKnownLiftSlopes()
    {
        CHECK_CLOSE(solveVortexLattice({5, 1, 1, 45, 4}).liftSlope, 3.444, 0.001);
        const LiftDistribution rectangular = solveVortexLattice({6, 1});
        CHECK_CLOSE(rectangular.liftSlope, 4.216, 0.001);
        CHECK_CLOSE(rectangular.centre(), 0.445, 0.002);
    }

    void theRootCarriesTheLiftLessTheWingsWeight()
    {
        const Wing wing = readWing(parseJson(
            R"({"wing": {"span": "12 m", "root_chord": "2 m", "aircraft_mass": "1000 kg", "wing_mass": "200 kg",
            "mass_axis": 0.45, "elastic_axis": 0.35, "masses": {"unit": "kg", "rows": [[0.5, 0.15, 50]]}}})"));
        const SectionLoads root = wing.loadsAt(0);
        CHECK_CLOSE(root.shear, 9.80665 * (500 - 100 - 50), 1e-9);
        CHECK_CLOSE(root.bending, 9.80665 * 6 * (500 * 0.445 - 100 * 0.5 - 50 * 0.5), 0.003);
        CHECK_CLOSE(root.torsion, 9.80665 * 2 * (500 * 0.1 + 100 * 0.1 - 50 * 0.2), 1e-9);
        QVERIFY(std::abs(wing.loadsAt(6).shear) < 1e-6);
    }

    void unitLoadCasesSuperposeAndPointsAreRanked()
    {
        const NucleationResults results =
            must(run("load-cases", "time,pull\n0,6\n1,-6\n",
                     "point,case,sxx,syy,szz,sxy,syz,sxz\nweb,pull,10,0,0,0,0,0\nlug,pull,66.666667,0,0,0,0,"
                     "0\nweb,constant,0,0,0,0,0,0\nlug,constant,400,0,0,0,0,0\n"));
        QCOMPARE(results.ranking[0].name, "lug");
        CHECK_CLOSE(must(results.missions), 2.11e6, 0.02);
        CHECK_CLOSE(must(results.missionsBetweenInspections), 0.15 * must(results.missionsAtConfidence),
                    1e-12);
        QVERIFY(results.cautions.empty());
    }

    void theFlightOfTheExampleGivesTheStressesOfItsWing()
    {
        const NucleationInputs inputs =
            readNucleationStudy(must(openStudyDefinition(":/examples/nucleation/agricultural.json")), {});
        const SectionLoads perG = must(inputs.wing).loadsAt(0.4);
        const double lugPerG = (1.5 * perG.shear + 33 * perG.bending + 2 * perG.torsion) / 1000;
        CHECK_CLOSE(inputs.study.points.history(0)[5][0], -120 + inputs.loadFactors[5] * lugPerG, 1e-12);
        CHECK_CLOSE(must(inputs.study.hoursPerMission), 0.5, 0.001);
    }

    void whatIsOutsideTheModelIsSaid()
    {
        const QByteArray heading = "sxx,syy,szz,sxy,syz,sxz\n";
        CHECK_CONTAINS(
            translated(must(run("tensors", heading + "1200,0,0,0,0,0\n0,0,0,0,0,0\n")).cautions.at(0)),
            "outside the elastic model");
        QVERIFY(!must(run("tensors", heading + "100,100,100,0,0,0\n0,0,0,0,0,0\n")).missions);
        CHECK_CONTAINS(complaint(run("tensors", "sxx,syy,szz,sxy,syz\n1,0,0,0,0\n")), "no column “sxz”");
        CHECK_CONTAINS(complaint(run("tensors", heading + "1,0,0,0,0,0\n1,,0,0,0,0\n")), "line 3");
        CHECK_CONTAINS(complaint(run("tensors", heading + "6e8,0,0,0,0,0\n0,0,0,0,0,0\n")), "Check its unit");
        const QJsonObject lacking = with(strainLifeMaterial("aisi-4340"), "k", QJsonValue::Undefined);
        CHECK_CONTAINS(complaint(attempt([&] { return ObjectReader::whole(lacking, readStrainLife); })),
                       "sensitivity k” needs a value");
    }
};

SUITE(NucleationTest)
#include "nucleationtest.moc"
