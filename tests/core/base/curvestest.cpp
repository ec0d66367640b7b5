#include "core/base/monotonecurve.h"
#include "tests/support/checks.h"

#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

class CurvesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thinningKeepsEndsAndPeaksInBoundedMemory()
    {
        ThinnedCurve collector(200);
        for (int i = 0; i <= 100000; ++i) {
            collector.add({static_cast<double>(i), i == 31337 ? 9.0 : (i == 70001 ? -9.0 : std::sin(i))});
        }
        const Curve curve = collector.points();
        QVERIFY(curve.size() <= 200);
        QVERIFY(std::ranges::is_sorted(curve, {}, &Point::x));
        QCOMPARE(curve.front().x, 0);
        QCOMPARE(curve.back().x, 100000);
        QCOMPARE(std::ranges::max(curve, {}, &Point::y).x, 31337);
        QCOMPARE(std::ranges::min(curve, {}, &Point::y).x, 70001);
    }

    void aShortCurveIsKeptWhole()
    {
        const Curve curve{{0, 1}, {1, 5}, {1, 2}, {3, 4}};
        QVERIFY(thinned(curve, 100) == curve);
        QVERIFY(thinned({}, 100).empty());
    }

    void interpolationNeverOvershootsAndInverts()
    {
        // The published design table, whose steps would make an ordinary spline dip.
        const MonotoneCurve curve({{0, 1.27}, {1260, 1.6}, {2520, 10.43}, {3780, 12.8}});
        for (int hours = 10; hours <= 3780; hours += 10) {
            QVERIFY(curve.at(hours) > curve.at(hours - 10));
            CHECK_CLOSE(curve.inverse(curve.at(hours)), hours, 1e-6);
        }
        QCOMPARE(curve.at(1260), 1.6);
        QCOMPARE(MonotoneCurve({{0, 1}, {10, 3}}).at(5), 2.0);
    }
};

SUITE(CurvesTest)
#include "curvestest.moc"
