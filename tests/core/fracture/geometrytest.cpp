#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/samples.h"

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using std::numbers::pi;

constexpr const char* corner = R"({"kind": "corner-crack", "diameter": "20 mm", "thickness": "10 mm"})";

// Irwin's exact K for a buried ellipse, at the ends of its two axes.
PerTip irwin(const Crack& crack)
{
    const auto [minor, major] = std::minmax(crack.length, crack.depth);
    const double atMinor =
        std::sqrt(pi * minor) / std::comp_ellint_2(std::sqrt(1 - minor * minor / (major * major)));
    const double atMajor = atMinor * std::sqrt(minor / major);
    return crack.depth <= crack.length ? PerTip{atMajor, atMinor} : PerTip{atMinor, atMajor};
}

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void centreCrackFollowsIsidasSeries()
    {
        const GeometryPointer plate = geometryFrom(R"({"kind": "centre-crack", "width": "100 mm"})");
        for (const double x : {0.1, 0.3, 0.5}) {
            const double x2 = x * x;
            CHECK_CLOSE(plate->beta({x * 0.05}),
                        1 + x2 * (0.5948 + x2 * (0.4810 + x2 * (0.3963 + x2 * 0.3367))), 0.004);
        }
        CHECK_CLOSE(geometryFrom(R"({"kind": "centre-crack"})")->beta({0.3}), 1, 1e-12);
    }

    void bothEdgeCrackFormsAgreeAndMeetTheirLimits()
    {
        const GeometryPointer tada = geometryFrom(R"({"kind": "edge-crack", "width": "1 m"})");
        const GeometryPointer polynomial =
            geometryFrom(R"({"kind": "edge-crack", "width": "1 m", "solution": "polynomial"})");
        for (const double x : {1e-6, 0.1, 0.3, 0.45, 0.59}) {
            CHECK_CLOSE(tada->beta({x}), polynomial->beta({x}), 0.015);
        }
        CHECK_CLOSE(geometryFrom(R"({"kind": "edge-crack"})")->beta({0.01}), 1.1215, 0.001);
        // A deep crack bends its ligament: β·(1 − x)^1.5 tends to 1.12 again.
        CHECK_CLOSE(tada->beta({0.95}) * std::pow(0.05, 1.5), 1.1215, 0.01);
        QCOMPARE(polynomial->longestCrack(), 0.6);
    }

    void holeCracksStartAtThreeTimesAnEdgeCrackAndEndAsCentreCracks()
    {
        for (const int cracks : {1, 2}) {
            const GeometryPointer wide = geometryFrom(
                QString(R"({"kind": "hole-crack", "diameter": "2 mm", "cracks": %1})").arg(cracks).toUtf8());
            CHECK_CLOSE(wide->beta({1e-8}), 3 * 1.1215, 0.02);
            CHECK_CLOSE(wide->intensityPerStress({0.005}).length,
                        std::sqrt(pi * (0.002 + cracks * 0.005) / 2), 0.025);
        }
        const GeometryPointer narrow =
            geometryFrom(R"({"kind": "hole-crack", "diameter": "10 mm", "cracks": 2, "width": "80 mm"})");
        CHECK_CLOSE(
            narrow->intensityPerStress({0.02}).length,
            geometryFrom(R"({"kind": "centre-crack", "width": "80 mm"})")->intensityPerStress({0.025}).length,
            0.02);
    }

    void aFiniteWidthRaisesATinyHoleCrackAsHeywoodsFactorDoes()
    {
        const GeometryPointer narrow =
            geometryFrom(R"({"kind": "hole-crack", "diameter": "30 mm", "width": "100 mm"})");
        const double grossConcentration = (2 + std::pow(0.7, 3)) / 0.7;
        CHECK_CLOSE(narrow->beta({1e-8}), 1.1215 * grossConcentration, 0.01);
        QVERIFY(narrow->beta({narrow->longestCrack()}) > narrow->beta({0.02}));
    }

    void aSmallSurfaceCrackFollowsIrwinsEllipseInBothBranches()
    {
        const GeometryPointer thick = geometryFrom(R"({"kind": "surface-crack", "thickness": "10 m"})");
        for (const double aspect : {0.05, 0.3, 0.7, 1.0, 1.4, 2.0}) {
            const Crack crack{0.001, aspect * 0.001};
            const PerTip k = thick->intensityPerStress(crack);
            const PerTip buried = irwin(crack);
            // The free face adds from 13 % for a long shallow crack to almost nothing for a tall one, and 10
            // % more at the surface.
            const double face =
                aspect <= 1 ? std::lerp(1.13, 1.04, aspect) : std::lerp(1.0, 1.04, 1 / aspect);
            CHECK_CLOSE(k.depth, face * buried.depth, 0.003);
            CHECK_CLOSE(k.length, 1.1 * face * buried.length, 0.003);
        }
    }

    void aLongSurfaceCrackFeelsTheBackFaceAsAnEdgeCrackDoes()
    {
        const GeometryPointer surface = geometryFrom(R"({"kind": "surface-crack", "thickness": "10 mm"})");
        const GeometryPointer edge = geometryFrom(R"({"kind": "edge-crack", "width": "10 mm"})");
        for (const double depth : {0.001, 0.003, 0.005}) {
            CHECK_CLOSE(surface->intensityPerStress({5, depth}).depth,
                        edge->intensityPerStress({depth}).length, 0.06);
        }
    }

    void theTwoBranchesMeetAtARoundCrack()
    {
        for (const char* json :
             {R"({"kind": "surface-crack", "thickness": "10 mm", "width": "90 mm"})", corner}) {
            for (const double size : {0.001, 0.005, 0.009}) {
                const PerTip shallow = geometryFrom(json)->intensityPerStress({size, size});
                const PerTip tall = geometryFrom(json)->intensityPerStress({size * (1 - 1e-9), size});
                CHECK_CLOSE(tall.length, shallow.length, 0.005);
                CHECK_CLOSE(tall.depth, shallow.depth, 0.005);
            }
        }
    }

    void aSmallCornerCrackSitsInThreeTimesTheStress()
    {
        const GeometryPointer hole = geometryFrom(corner);
        for (const double aspect : {0.6, 1.0, 2.0}) {
            const Crack crack{1e-4, aspect * 1e-4};
            const PerTip k = hole->intensityPerStress(crack);
            // Two free faces raise a buried ellipse's K by at most 1.12². The equations were fitted to deeper
            // cracks, and at a hundredth of the thickness they fall up to a tenth short of it: see
            // docs/validation.md.
            for (const double factor :
                 {k.length / (3 * irwin(crack).length), k.depth / (3 * irwin(crack).depth)}) {
                QVERIFY2(factor > 0.9 && factor < 1.26, qPrintable(QString::number(factor)));
            }
        }
    }

    void aCornerCrackAboutToBreakThroughIsCloseToAThroughCrack()
    {
        for (const QByteArray count : {"1", "2"}) {
            const GeometryPointer hole =
                geometryFrom(QByteArray(corner).replace("}", R"(, "cracks": )" + count + "}"));
            CHECK_CLOSE(hole->intensityPerStress({0.012, 0.00999}).length,
                        hole->intensityPerStress({0.012}).length, 0.15);
        }
    }

    void aPartThroughCrackGrowsOnAsAThroughCrack()
    {
        GrowthModel model = widePlate(R"({"kind": "none"})", 0.002);
        model.part.geometry = geometryFrom(R"({"kind": "surface-crack", "thickness": "3 mm"})");
        model.initialCrack.depth = 0.001;
        const Crack through = grownThrough(model, {{{100, 0, 60000}}});
        QCOMPARE(through.depth, 0.0);
        QVERIFY(through.length > 0.003);
        CHECK_CLOSE(model.geometry().beta(through), 1, 1e-12);

        const Crack plain = grownThrough(model, {{{100, 0, 1}}});
        model.part.geometry =
            geometryFrom(R"({"kind": "surface-crack", "thickness": "3 mm", "surface_factor": true})");
        const Crack reduced = grownThrough(model, {{{100, 0, 1}}});
        CHECK_CLOSE((reduced.length - 0.002) / (plain.length - 0.002), 0.729, 1e-6);
        QCOMPARE(reduced.depth, plain.depth);
    }

    // With m = 3 and no threshold, 0.9 on ΔK alone is 0.9³ on the rate, however near K_max is to Kc.
    void theSurfaceFactorLeavesTheInstabilityTermAlone()
    {
        for (
            const char* law :
            {R"({"kind": "forman", "units": "m,MPa", "C": 1e-9, "m": 3, "Kc": 5})",
             R"({"kind": "nasgro", "units": "m,MPa", "C": 1e-10, "m": 3, "p": 0, "q": 1, "Kc": 5, "dK0": 0.01,
                  "Cth": 0, "alpha": 2, "smax_over_flow": 0.3})"}) {
            const auto lengthening = [&](bool withFactor) {
                QJsonObject study = with(studyDefinition("paris-surface"), "material.law", parseJson(law));
                const GrowthModel model = studyFrom(with(study, "geometry.surface_factor", withFactor)).model;
                const double stress = 4.5 / model.geometry().intensityPerStress(model.initialCrack).length;
                return model.interaction.start(model.part, {}, Pass::Refined)
                    ->rate({stress, 0, 1}, model.initialCrack, 0)
                    .length;
            };
            CHECK_CLOSE(lengthening(true) / lengthening(false), 0.729, 1e-9);
        }
    }

    void aTableGivesItsOwnValuesAndRange()
    {
        const GeometryPointer table = geometryFrom(
            R"({"kind": "table", "points": {"unit": "in", "rows": [[0.1, 3], [0.2, 2], [0.4, 1.5], [1, 1.5]]}})");
        CHECK_CLOSE(table->beta({0.2 * inch}), 2, 1e-12);
        CHECK_CLOSE(table->beta({0.7 * inch}), 1.5, 1e-12);
        CHECK_CONTAINS(complaint(attempt([&] { table->checkLength(0.001); })), "from 2.54 mm to 25.4 mm");
    }
};

SUITE(GeometryTest)
#include "geometrytest.moc"
