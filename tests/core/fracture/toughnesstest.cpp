#include "core/base/search.h"
#include "core/io/json/materiallibrary.h"
#include "core/io/json/studyfile.h"
#include "core/io/json/typefile.h"
#include "core/study/plainrun.h"
#include "core/study/studyresults.h"
#include "core/types/missiongrowth.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

QJsonObject surfaceCrackStudy()
{
    return parseJson(
        R"({"geometry": {"kind": "surface-crack", "thickness": "10 mm"}, "initial_crack": "2 mm", "initial_depth": "2 mm",
        "material": {"law": {"kind": "paris", "units": "m,MPa", "C": 1e-10, "m": 3}, "toughness": "60 MPa√m", "yield": "500 MPa"},
        "loading": {"kind": "constant", "max": "200 MPa", "min": "0 MPa"}})");
}

} // namespace

class ToughnessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // DOT/FAA/AR-05/15 gives these values of Kc, and no A or B.
    void theLibrarysAAndBGiveThePublishedToughness()
    {
        const auto materials = must(MaterialLibrary(Scratch().path("none")).materials());
        const auto inKsi = [&](const char* name, const char* thickness) {
            const QJsonObject study = with(with(surfaceCrackStudy(), "material", materials.at(name)),
                                           "geometry.thickness", thickness);
            return studyFrom(study).model.material().toughness / ksiRootInch;
        };
        CHECK_CLOSE(inKsi("Al 2024-T3 sheet, L-T (NASGRO)", "0.1 in"), 74.3, 0.002);
        CHECK_CLOSE(inKsi("Al 7075-T651 plate, L-T (NASGRO)", "0.45 in"), 49.9, 0.002);
        CHECK_CLOSE(inKsi("15-5PH H900 steel plate, C-R (NASGRO)", "3 in"), 50, 1e-6);
        QVERIFY(MaterialLibrary::isComplete(materials.at("Ti-6Al-4V mill-annealed plate, L-T (NASGRO)")));
    }

    void aAndBNeedK1cAndNeverRaiseAStatedToughness()
    {
        const QJsonObject withB = with(surfaceCrackStudy(), "material.bk", 2);
        CHECK_CONTAINS(complaint(attempt([&] { readStudy(withB, {}); })), "k1c");
        QCOMPARE(studyFrom(with(withB, "material.k1c", "50 MPa√m")).model.material().toughness, 60);
    }

    void aPartThroughCrackIsHeldAgainstK1eAndAThroughOneAgainstKc()
    {
        const auto kAtFracture = [](const char* k1e, const auto& run) {
            const Study study = studyFrom(with(surfaceCrackStudy(), "material.k1e", k1e));
            const StudyRun end = run(study);
            return end.stop == Stop::Fracture ? study.model.geometry().peakIntensity(end.crack, 200) : 0;
        };
        const auto tuned = [](const Study& study) { return runStudy(study); };
        CHECK_CLOSE(kAtFracture("25 MPa√m", tuned), 25, 1e-6);
        CHECK_CLOSE(kAtFracture("25 MPa√m", runPlainly), 25, 1e-3);
        CHECK_CLOSE(kAtFracture("55 MPa√m", tuned), 60, 1e-6);
        CHECK_CLOSE(kAtFracture("80 MPa√m", tuned), 60, 1e-6);
    }

    void aLawNearsInstabilityAtK1eWhileTheCrackIsPartThrough()
    {
        const QJsonObject law = parseJson(
            R"({"kind": "paris-instability", "units": "m,MPa", "C": 1e-10, "m": 3, "q": 1, "Kc": 60})");
        const CrackedPart part =
            studyFrom(with(with(surfaceCrackStudy(), "material.law", law), "material.k1e", "40 MPa√m"))
                .model.part;
        CHECK_CLOSE(part.lawAt({0.002, 0.002}).rate({20, 0, 20}), 8e-7 * 2, 1e-9);
        CHECK_CLOSE(part.lawAt({0.002}).rate({20, 0, 20}), 8e-7 * 1.5, 1e-9);
    }

    // K1e is reached only in the last hundredth of the thickness, which takes far less than one design usage.
    void aWeakMomentBeforeBreakThroughIsNotSteppedOver()
    {
        QJsonObject type = with(panelDefinition(), "locations.0.geometry",
                                parseJson(R"({"kind": "surface-crack", "thickness": "4 mm"})"));
        type = with(type, "locations.0.initial_depth", "1 mm");
        const BasisPointer strong = sharedBasis(type);
        const Geometry& geometry = strong->type.locations[0].model.geometry();
        const DesignCurve& whole = strong->curves[0];
        const double hours = narrow({0, whole.life()}, 0.01, [&](double at) {
                                 const double depth = whole.crackAt(geometry, at).depth;
                                 return depth > 0 && depth < 0.00399;
                             }).holds;
        const double k1e = geometry.peakIntensity(whole.crackAt(geometry, hours), whole.checkStress());
        const BasisPointer weak =
            sharedBasis(with(type, "locations.0.material.k1e", QString::number(k1e) + " MPa√m"));
        CHECK_CLOSE(weak->curves[0].life(), hours, 0.002);

        const TrackedCrack start{.state = {whole.crackAt(geometry, hours - 10)}};
        const MissionGrowth growth =
            growThrough(weak->type.locations[0], weak->loads[0].loadsOf(weak->type, weak->type.designUsage),
                        start, Pass::Refined);
        QVERIFY(growth.end.state.crack.depth == 0 && growth.check.fails());
    }

    void aDeeperFlawNeverOutlivesAShallowerOne()
    {
        const QJsonObject type =
            with(bundledTypes().at("light-trainer"), "locations.0.material.k1e", "22 ksi√in");
        double before = std::numeric_limits<double>::infinity();
        for (const char* depth : {"1.27 mm", "3 mm", "4 mm", "4.8 mm"}) {
            const double life =
                makeDesignCurve(readAircraftType(with(type, "locations.0.initial_depth", depth)), 0, nullptr)
                    .life();
            QVERIFY2(life < 1.02 * before && life < 1100, depth);
            before = life;
        }
        const BasisPointer close = sharedBasis(with(type, "locations.0.material.k1e", "25 ksi√in"));
        CHECK_CONTAINS(Formats().message(close->cautions(0).at(0)),
                       "Just before the crack at the spar cap breaks through");
    }

    void residualStrengthFollowsTheShapeAndNeverRises()
    {
        const CrackedPart part = studyFrom(with(surfaceCrackStudy(), "material.k1e", "30 MPa√m")).model.part;
        const std::array path{Crack{0.002, 0.002}, Crack{0.01, 0.005}, Crack{0.012, 0.0099}, Crack{0.0121}};
        const Curve strength = residualStrength(part, path, 0.05).fracture;
        CHECK_CLOSE(strength[1].y, 30 / part.geometry->peakIntensity(path[1], 1), 1e-12);
        QVERIFY(std::ranges::is_sorted(strength, std::greater{}, &Point::y));
        CHECK_CLOSE(strength.back().y, 60 / std::sqrt(std::numbers::pi * 0.05), 1e-9);
    }

    // In a wide plate d = a·(1 + γ·(sec(π S/2σ_y) − 1)) is a fixed multiple of a, so the life has a closed
    // form.
    void theDeltaJLawTakesItsKWithThePlasticZone()
    {
        QJsonObject study = parseJson(
            R"({"geometry": {"kind": "centre-crack"}, "initial_crack": "1 mm", "stop": {"crack": "4 mm"},
            "material": {"toughness": "200 MPa√m", "yield": "400 MPa"},
            "loading": {"kind": "blocks", "unit": "MPa", "repeat": true, "missions": [[{"max": 300, "min": 30, "cycles": 10}]]}})");
        const double perLength = 270.0 * 270 * std::numbers::pi *
                                 (1 + 0.25 * (1 / std::cos(3 * std::numbers::pi / 8) - 1)) / 70000;
        const double life =
            2 * (1 / std::sqrt(0.001) - 1 / std::sqrt(0.004)) / (2e-3 * std::pow(perLength, 1.5));
        const double kipPerInch = ksi * inch;
        for (const auto& [units, c] : {std::pair("m,MPa", 2e-3),
                                       {"mm,MPa", 2 * std::pow(1e-3, 1.5)},
                                       {"in,ksi", 2e-3 / inch * std::pow(kipPerInch, 1.5)}}) {
            study = with(
                study, "material.law",
                QJsonObject{
                    {"kind", "delta-j"}, {"units", units}, {"C", c}, {"m", 1.5}, {"modulus", "70000 MPa"}});
            CHECK_CLOSE(runStudy(studyFrom(study)).cycles, life, 0.001);
        }
        const auto problem = [&](const char* path, const QJsonValue& value) {
            return complaint(attempt([&] { readStudy(with(study, path, value), {}); }));
        };
        CHECK_CONTAINS(problem("material.yield", QJsonValue::Undefined), "needs the yield strength");
        CHECK_CONTAINS(problem("interaction", parseJson(R"({"kind": "closure", "plastic_zone": true})")),
                       "zone of its own");
    }

    // The steel of Cunningham et al. lasted 2.73 times as long with an overload of 1.56 in every 150 cycles.
    void retardationIsWarnedOfWhereItOverstatesATest()
    {
        const QJsonObject test = parseJson(
            R"({"geometry": {"kind": "centre-crack"}, "initial_crack": "3.64 mm", "stop": {"crack": "9.76 mm"},
            "material": {"law": {"kind": "paris", "units": "m,MPa", "C": 7.3e-12, "m": 3.1}, "toughness": "200 MPa√m", "yield": "840 MPa"},
            "loading": {"kind": "blocks", "unit": "MPa", "repeat": true, "missions": [[{"max": 234, "min": 15, "cycles": 1}, {"max": 150, "min": 15, "cycles": 149}]]}})");
        for (const auto& [model, isSafe] :
             {std::pair(R"({"kind": "willenborg"})", false),
              {R"({"kind": "willenborg", "shut_off": 3})", true},
              {R"({"kind": "closure", "overload_memory": true})", false},
              {R"({"kind": "closure", "overload_memory": true, "U": "newman", "alpha": 2})", true},
              {R"({"kind": "strip-yield"})", false},
              {R"({"kind": "strip-yield", "alpha": 2})", true},
              {R"({"kind": "strip-yield", "refines": false})", false},
              {R"({"kind": "strip-yield", "refines": false, "alpha": 2})", true}}) {
            const QJsonObject study = with(test, "interaction", parseJson(model));
            const double overTest = runStudy(studyFrom(study)).cycles /
                                    runStudy(studyFrom(with(study, "loading.missions.0.0.max", 150))).cycles /
                                    2.73;
            QVERIFY2(isSafe ? overTest > 0.6 && overTest < 1 : overTest > 2,
                     QByteArray(model) + QByteArray::number(overTest));
            QCOMPARE(studyFrom(study).model.interaction.cautions.empty(), isSafe);
        }
    }
};

SUITE(ToughnessTest)
#include "toughnesstest.moc"
