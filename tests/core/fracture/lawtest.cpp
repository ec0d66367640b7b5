#include "core/fracture/laws/newmanopening.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

TipCycle cycle(double kMax, double kMin)
{
    return {kMax, kMin, kMax - std::max(kMin, 0.0), 1};
}

} // namespace

class LawTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSameLawInEachUnitGivesTheSameRate()
    {
        // 1 ksi√in = 1.098843 MPa√m; 1 MPa√m = √1000 MPa√mm.
        const double expected = 1e-9 * std::pow(8, 3) / (0.8 * 50 - 8);
        const auto forman = [](const char* units, double c, double kc) {
            return lawFrom(QString(R"({"kind": "forman", "units": "%1", "C": %2, "m": 3, "Kc": %3})")
                               .arg(units)
                               .arg(c, 0, 'g', 15)
                               .arg(kc, 0, 'g', 15)
                               .toUtf8())
                ->rate(cycle(10, 2));
        };
        CHECK_CLOSE(forman("m,MPa", 1e-9, 50), expected, 1e-9);
        CHECK_CLOSE(forman("mm,MPa", 1e-9, 50 * std::sqrt(1000)), expected, 1e-9);
        CHECK_CLOSE(forman("in,ksi", 1e-9 / 0.0254 * 1.098843 * 1.098843, 50 / 1.098843), expected, 1e-5);
    }

    void walkerHoldsItsRatio()
    {
        const LawPointer walker =
            lawFrom(R"({"kind": "walker", "units": "m,MPa", "C": 1e-10, "m": 2, "gamma": 0.5})");
        CHECK_CLOSE(walker->rate(cycle(10, 7.5)), 1e-10 * 25, 1e-12);
        CHECK_CLOSE(walker->rate(cycle(10, -10)), 1e-10 * 100, 1e-12);
        CHECK_CLOSE(walker->rate(cycle(10, 9.99)), 1e-10 * 0.01, 1e-9);
    }

    void formanIsUnstableAtItsKcWhateverTheRatio()
    {
        const LawPointer forman =
            lawFrom(R"({"kind": "forman", "units": "m,MPa", "C": 1e-9, "m": 3, "Kc": 50})");
        for (const double kMin : {-40.0, 0.0, 40.0}) {
            QVERIFY(std::isfinite(forman->rate(cycle(49.9, kMin))) &&
                    std::isinf(forman->rate(cycle(50, kMin))));
        }
    }

    void klesnilLukasHasAThreshold()
    {
        const LawPointer law =
            lawFrom(R"({"kind": "klesnil-lukas", "units": "m,MPa", "C": 1e-10, "m": 2, "dKth": 3})");
        CHECK_CLOSE(law->rate(cycle(5, 0)), 16e-10, 1e-12);
        QCOMPARE(law->rate(cycle(2.9, 0)), 0.0);
    }

    void newmansFunctionMeetsItsEnds()
    {
        const NewmanOpening planeStress(1, 0);
        CHECK_CLOSE(planeStress.at(0.0), 0.535, 1e-12);
        CHECK_CLOSE(planeStress.at(1.0), 1, 1e-12);
        QCOMPARE(NewmanOpening(3, 0.3).at(0.8), 0.8);
        QCOMPARE(NewmanOpening(2, 0.3).at(-5.0), NewmanOpening(2, 0.3).at(-2.0));
    }

    void nasgroTakesEitherThreshold()
    {
        const auto nasgro = [](const QByteArray& threshold) {
            return lawFrom(
                R"({"kind": "nasgro", "units": "m,MPa", "C": 1e-10, "m": 3, "p": 0.5, "q": 1, "Kc": 70, "Cth": 1.5, "alpha": 2, "smax_over_flow": 0.3, )" +
                threshold + "}");
        };
        const LawPointer atZero = nasgro(R"("dK0": 3)");
        QVERIFY(atZero->rate(cycle(2.99, 0)) == 0 && atZero->rate(cycle(3.01, 0)) > 0);
        // As R → 1 the threshold becomes ΔK1.
        const LawPointer atOne = nasgro(R"("dK1": 0.05)");
        QVERIFY(atOne->rate(cycle(50, 49.951)) == 0 && atOne->rate(cycle(50, 49.949)) > 0);
    }

    void aTableOfAWalkerLawGivesThatLawEverywhere()
    {
        const LawPointer walker =
            lawFrom(R"({"kind": "walker", "units": "mm,MPa", "C": 1e-12, "m": 3, "gamma": 0.6})");
        QStringList rows;
        for (const double ratio : {0.6, 0.1}) {
            for (const double deltaK : {100 - 50 * ratio, 300.0, 900.0}) {
                rows.append(QString("[%1, %2, %3]")
                                .arg(ratio)
                                .arg(deltaK)
                                .arg(1e-12 * std::pow(deltaK / std::pow(1 - ratio, 0.4), 3), 0, 'g', 15));
            }
        }
        const LawPointer table =
            lawFrom(R"({"kind": "table", "units": "mm,MPa", "gamma": 0.6, "points": {"rows": [)" +
                    rows.join(u',').toUtf8() + "]}}");
        for (const double ratio : {-1.0, 0.0, 0.1, 0.35, 0.6, 0.9}) {
            for (const double kMax : {1.0, 8.0, 60.0}) {
                CHECK_CLOSE(table->rate(cycle(kMax, ratio * kMax)), walker->rate(cycle(kMax, ratio * kMax)),
                            1e-9);
            }
        }
        CHECK_CLOSE(table->exponent(), 3, 1e-9);
    }

    // At one K_max, R = −1 grows eight times as fast as R = 0.
    void aTableTakesNegativeRatiosInEitherConvention()
    {
        const auto table = [](const QByteArray& stated, const QByteArray& rows) {
            return lawFrom(R"({"kind": "table", "units": "m,MPa", "gamma": 0.5, )" + stated +
                           R"("points": {"rows": [[0, 10, 1e-8], [0, 100, 1e-5], )" + rows + "]}}");
        };
        const QByteArray inTension = "[-1, 5, 1e-8], [-1, 50, 1e-5]";
        for (const LawPointer& law :
             {table(R"("negative_range": "tension", )", inTension),
              table(R"("negative_range": "full", )", "[-1, 10, 1e-8], [-1, 100, 1e-5]")}) {
            CHECK_CLOSE(law->rate(cycle(10, 0)), 1e-8, 1e-9);
            CHECK_CLOSE(law->rate(cycle(10, -5)), 1.5 * 1.5 * 1.5e-8, 1e-9);
            CHECK_CLOSE(law->rate(cycle(10, -10)), 8e-8, 1e-9);
            CHECK_CLOSE(law->rate({10, -10, 20, 1}), 8e-8, 1e-9);
            CHECK_CLOSE(law->rate(cycle(10, -30)), 8e-8, 1e-9);
            CHECK_CLOSE(law->rate(cycle(40, 30)), 8e-8, 1e-9);
            CHECK_CONTAINS(translated(must(law->caution())), "below R = -1");
        }
        QString refusal;
        try {
            table({}, inTension);
        } catch (const std::runtime_error& error) {
            refusal = QString::fromUtf8(error.what());
        }
        CHECK_CONTAINS(refusal, "the full range, or K_max");
    }

    void aTableBendsAtItsPoints()
    {
        const LawPointer table = lawFrom(
            R"({"kind": "table", "units": "m,MPa", "points": {"rows": [[0, 1, 1e-12], [0, 10, 1e-7], [0, 100, 1e-5]]}})");
        CHECK_CLOSE(table->rate(cycle(2, 0)), 32e-12, 1e-9);
        CHECK_CLOSE(table->rate(cycle(40, 20)), 4e-7, 1e-9);
    }
};

SUITE(LawTest)
#include "lawtest.moc"
