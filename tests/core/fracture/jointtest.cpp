#include "core/io/json/studyfile.h"
#include "core/study/plainrun.h"
#include "core/study/studyresults.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// With a diameter of 10 mm.
GeometryPointer twoCracks(bool inRow, double widthOverDiameter, double bearing)
{
    return geometryFrom(QString(R"({"kind": %1: "%2 mm", "diameter": "10 mm", "bearing_ratio": %3})")
                            .arg(inRow ? R"("hole-row", "pitch")" : R"("hole-crack", "cracks": 2, "width")")
                            .arg(10 * widthOverDiameter)
                            .arg(bearing)
                            .toUtf8());
}

QJsonObject jointStudy(const QByteArray& geometry, const QByteArray& more = {})
{
    return parseJson(R"({"material": {"law": {"kind": "paris", "units": "m,MPa", "C": 1e-10, "m": 3},
                                      "toughness": "90 MPa√m", "yield": "300 MPa"}, "initial_crack": "1 mm",
                         "loading": {"kind": "constant", "max": "80 MPa", "min": "0 MPa"}, "geometry": )" +
                     geometry + more + "}");
}

// β is 1 + a/10 in depth and 2 − c/20 on the face, with the sizes in mm; through, it is 1.5.
QByteArray tableOfTwoTips(const char* basis, bool byAspect)
{
    QJsonArray rows;
    for (const double depth : {4.0, 0.5, 2.0}) {
        for (const double column : {0.5, 1.0, 4.0}) {
            const double length = byAspect ? column * depth : 3 * column - 1;
            rows.append(QJsonArray{depth, length, 1 + depth / 10, 2 - length / 20});
        }
    }
    return R"({"kind": "part-through-table", "thickness": "5 mm", "beta_on": ")" + QByteArray(basis) +
           R"(", "points": {"unit": "mm", "rows": [[2, 1.5], [30, 1.5]]}, "tips": {"unit": "mm", "rows": )" +
           QJsonDocument(rows).toJson() + "}}";
}

double rootOfPi(double size)
{
    return std::sqrt(std::numbers::pi * size);
}

} // namespace

class JointTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // By the elements that made the tables, at other widths and cracks. A strip's tension is Newman's
    // formula.
    void twoCracksAgreeWithPlaneElementsBetweenTheRows()
    {
        for (const auto& row : numbersIn("two-cracks-between-rows.csv")) {
            const bool inRow = row[0] == 1;
            const Crack crack{row[2] * (row[1] - 1) / 2 * 0.01};
            const double open = twoCracks(inRow, row[1], 0)->beta(crack);
            const double pin = twoCracks(inRow, row[1], 1)->beta(crack) - open;
            const QByteArray ratios =
                QByteArray::number(open / row[3]) + ' ' + QByteArray::number(pin / row[4]);
            QVERIFY2(open > 0.98 * row[3] && pin > 0.99 * row[4], ratios);
            QVERIFY2(open < (inRow ? 1.01 : 1.5) * row[3] && pin < (inRow ? 1.01 : 1.5) * row[4], ratios);
        }
    }

    // Collinear cracks of half length a at a pitch p: K = S·√(p·tan(π a/p)), and F/√((p/2)·sin(2π a/p)) for a
    // wedge.
    void longCracksInARowForgetTheirHoles()
    {
        constexpr double pitch = 0.15;
        for (const double half : {0.04, 0.06, 0.07}) {
            const double tension = std::sqrt(pitch * std::tan(std::numbers::pi * half / pitch));
            const double wedge = 0.01 / std::sqrt(pitch / 2 * std::sin(2 * std::numbers::pi * half / pitch));
            const double open = twoCracks(true, 15, 0)->peakIntensity({half - 0.005}, 1);
            CHECK_CLOSE(open, tension, 0.01);
            CHECK_CLOSE(twoCracks(true, 15, 1)->peakIntensity({half - 0.005}, 1) - open,
                        (wedge + tension / 15) / 2, 0.02);
        }
    }

    void aRowEndsWhenThePlasticZonesTouch()
    {
        const QJsonObject definition =
            jointStudy(R"({"kind": "hole-row", "diameter": "4 mm", "pitch": "20 mm", "bearing_ratio": 1})");
        const Study study = studyFrom(definition);
        for (const StudyRun& run : {runStudy(study), runPlainly(study)}) {
            QCOMPARE(run.stop, Stop::LinkUp);
            const double zone =
                std::pow(study.model.geometry().peakIntensity(run.crack, 80) / 300, 2) / std::numbers::pi;
            CHECK_CLOSE(2 * zone, 0.016 - 2 * run.crack.length, 0.002);
            CHECK_CLOSE(must(run.criticalLength), run.crack.length, 0.001);
        }
        const auto problem = [&](const char* path, const QJsonValue& value) {
            return complaint(attempt([&] { readStudy(with(definition, path, value), {}); }));
        };
        CHECK_CONTAINS(problem("material.yield", QJsonValue::Undefined), "needs the yield strength");
        CHECK_CONTAINS(problem("geometry.pitch", "5 mm"), "at least 1.5 diameters");
    }

    void aTableOfTwoTipsIsReadOnEitherGridAndEitherBasis()
    {
        const Crack crack{0.0025, 0.0013};
        for (const bool byAspect : {false, true}) {
            const PerTip own = geometryFrom(tableOfTwoTips("own", byAspect))->intensityPerStress(crack);
            CHECK_CLOSE(own.length, (2 - 2.5 / 20) * rootOfPi(crack.length), 1e-9);
            CHECK_CLOSE(own.depth, 1.13 * rootOfPi(crack.depth), 1e-9);
            const GeometryPointer onDepth = geometryFrom(tableOfTwoTips("depth", byAspect));
            CHECK_CLOSE(onDepth->intensityPerStress(crack).length, (2 - 2.5 / 20) * rootOfPi(crack.depth),
                        1e-9);
            QVERIFY(onDepth->cautions(crack).empty());
        }
    }

    void pastThatTableKIsNeverLowerAndItSaysSo()
    {
        const GeometryPointer table = geometryFrom(tableOfTwoTips("own", false));
        CHECK_CLOSE(table->intensityPerStress({0.005, 0.0045}).depth, 1.5 * rootOfPi(0.005), 1e-9);
        CHECK_CLOSE(table->intensityPerStress({0.001, 0.0001}).depth, 1.05 * rootOfPi(0.0005), 1e-9);
        const StudyResults results = analyse(
            studyFrom(jointStudy(tableOfTwoTips("own", false), R"(, "initial_depth": "1 mm")")), Trace::Skip);
        QVERIFY(results.run.stop == Stop::GeometryLimit && results.run.crack.depth == 0);
        CHECK_CONTAINS(Formats().message(results.cautions.at(0)), "leaves your table");
    }

    void aFaultyTableOfTwoTipsIsRefused()
    {
        const QJsonObject study = jointStudy(tableOfTwoTips("own", false), R"(, "initial_depth": "1 mm")");
        const auto problem = [&](const char* path, const QJsonValue& value) {
            return complaint(attempt([&] { readStudy(with(study, path, value), {}); }));
        };
        CHECK_CONTAINS(problem("geometry.beta_on", QJsonValue::Undefined), "needs a value");
        CHECK_CONTAINS(problem("geometry.tips.rows.1", QJsonArray{4, 0.5, 1, 1}), "rows[1]: An earlier row");
        CHECK_CONTAINS(problem("geometry.tips.rows.1", QJsonArray{6, 0.5, 1, 1}), "at most the thickness");
        CHECK_CONTAINS(problem("geometry.tips.rows.1", QJsonArray{3, 0.5, 1, 1}), "depth of 3 mm");
    }
};

SUITE(JointTest)
#include "jointtest.moc"
