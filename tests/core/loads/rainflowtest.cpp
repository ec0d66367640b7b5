#include "core/loads/rainflow.h"

#include "tests/support/checks.h"

#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using Counts = std::map<double, double>;

Counts byRange(const std::vector<double>& samples, bool repeating = false)
{
    Counts counts;
    for (const CountedCycle& cycle : rainflowCycles(turningPoints(samples), repeating)) {
        counts[cycle.range()] += cycle.count;
    }
    return counts;
}

} // namespace

class RainflowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theExampleOfAstmE1049()
    {
        const Counts expected{{3, 0.5}, {4, 1.5}, {6, 0.5}, {8, 1}, {9, 0.5}};
        QCOMPARE(byRange({-2, 1, -3, 5, -1, 3, -4, 4, -2}), expected);
    }

    void itsRepeatingFormClosesEveryCycle()
    {
        const std::vector<CountedCycle> inOrderOfPeaks{{5, -4, 1}, {3, -1, 1}, {4, -3, 1}, {1, -2, 1}};
        QVERIFY(rainflowCycles(std::vector<double>{-2, 1, -3, 5, -1, 3, -4, 4, -2}, true) == inOrderOfPeaks);
    }

    void shortFlatAndMonotonicSeries()
    {
        for (const bool repeating : {false, true}) {
            QCOMPARE(byRange({}, repeating), Counts());
            QCOMPARE(byRange({3}, repeating), Counts());
            QCOMPARE(byRange({3, 3, 3}, repeating), Counts());
            QCOMPARE(byRange({1, 4}, repeating), (Counts{{3, repeating ? 1 : 0.5}}));
            QCOMPARE(byRange({9, 7, 7, 4, 0}, repeating), (Counts{{9, repeating ? 1 : 0.5}}));
        }
    }

    void aPlateauIsOneReversal()
    {
        QCOMPARE(byRange({0, 0, 2, 2, 2, 1, 1, 3, 3, 0, 0}), (Counts{{1, 1}, {3, 1}}));
    }

    void theLargestNumbersAreCountedAsSmallOnesAre()
    {
        constexpr double huge = 3e307;
        std::vector<double> series{-2, 1, -3, 5, -1, 3, -4, 4, -2};
        std::vector<CountedCycle> expected = rainflowCycles(series, false);
        for (double& sample : series) {
            sample *= huge;
        }
        for (CountedCycle& cycle : expected) {
            cycle = {cycle.max * huge, cycle.min * huge, cycle.count};
            QVERIFY(std::isfinite(cycle.mean()));
        }
        QVERIFY(rainflowCycles(series, false) == expected);
    }

    void everyReversalIsCountedOnce()
    {
        std::mt19937 random(2);
        for (int trial = 0; trial < 200; ++trial) {
            std::vector<double> samples(2 + random() % 60);
            std::ranges::generate(samples, [&] { return static_cast<double>(random() % 7); });
            double path = 0;
            for (std::size_t i = 1; i < samples.size(); ++i) {
                path += std::abs(samples[i] - samples[i - 1]);
            }
            for (const bool repeating : {false, true}) {
                double counted = 0;
                for (const auto& [range, count] : byRange(samples, repeating)) {
                    counted += 2 * range * count;
                }
                QCOMPARE(counted, path + (repeating ? std::abs(samples.back() - samples.front()) : 0));
            }
        }
    }
};

SUITE(RainflowTest)
#include "rainflowtest.moc"
