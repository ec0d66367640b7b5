#include "core/loads/mixedmodel.h"
#include "tests/support/checks.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class BlocksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lowHighLowSortsByRangeThenMaximumAndHalves()
    {
        const Blocks blocks{{10, 0, 4}, {7, 5, 100}, {3, 1, 0.5}};
        Blocks expected{{3, 1, 0.25}, {7, 5, 50}, {10, 0, 2}, {10, 0, 2}, {7, 5, 50}, {3, 1, 0.25}};
        for (LoadBlock& half : expected) {
            half.halved = true;
        }
        QVERIFY(ordered(blocks, BlockOrder::LowHighLow) == expected);
        QVERIFY(ordered(blocks, BlockOrder::HighLow) == (Blocks{{10, 0, 4}, {7, 5, 100}, {3, 1, 0.5}}));
    }

    void randomOrderFollowsItsSeedAndKeepsEveryCycle()
    {
        Blocks blocks;
        for (int i = 1; i <= 10; ++i) {
            blocks.push_back({static_cast<double>(i), 0, 2});
        }
        const Blocks shuffled = ordered(blocks, BlockOrder::Random, 7);
        QVERIFY(shuffled == ordered(blocks, BlockOrder::Random, 7));
        QVERIFY(shuffled != ordered(blocks, BlockOrder::Random, 8));
        QVERIFY(std::ranges::is_permutation(shuffled, ordered(blocks, BlockOrder::LowHighLow)));
    }

    void rareLoadsAddUpToTheStressReachedOnce()
    {
        QCOMPARE(stressReachedOnce({{10, 0, 0.4}, {30, 0, 0.3}, {20, 0, 0.3}, {5, 0, 50}}), 10.0);
        QCOMPARE(stressReachedOnce({{10, 0, 0.4}, {30, 0, 1}}), 30.0);
    }

    void mixedModelReplacesSmallBlocksAndDelaysClosure()
    {
        // With R = 0 and m = 2: S_eq² = (98·1 + 0.5·100 + 1.5·400)/100.
        const Blocks mixed = withMixedModel({{1, 0, 49}, {10, 0, 0.5}, {20, 0, 1.5}, {1, 0, 49}}, 2);
        CHECK_CLOSE(mixed[0].max, std::sqrt(7.48), 1e-12);
        QCOMPARE(mixed[1].max, 10.0);
        QCOMPARE(mixed[3].max, mixed[0].max);
        QVERIFY(mixed[0].withoutClosure && mixed[1].withoutClosure && !mixed[2].withoutClosure &&
                !mixed[3].withoutClosure);
    }
};

SUITE(BlocksTest)
#include "blockstest.moc"
