#include "core/types/loadcredit.h"
#include "tests/support/checks.h"
#include "tests/support/flights.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class SimulatedMeterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itsDamageIsNearThatOfTheRecordingAndIsWhatTheManualSays()
    {
        const std::vector<std::vector<double>> meters{{-1.5, -0.5, 0.25, 1.75, 2.5, 3.5, 5},
                                                      {0.05, 0.45, 0.75, 1.25, 1.55, 1.95, 2.35, 2.65},
                                                      {-1, 0, 2, 3, 4, 5},
                                                      {2.5, 3.5, 4.5, 5.5},
                                                      {}};
        const AircraftType& type = trainer()->type;
        const Harm harm = harmOfGrowth(type.locations[upper]);
        const QString manual = QString::fromUtf8(contentsOf(sourcePath("docs/validation.md")));
        for (const KindOfFlying& kind : kindsOfFlying()) {
            double recorded = 0;
            std::vector<double> counted(meters.size());
            for (unsigned seed = 1; seed <= 10; ++seed) {
                const std::vector<double> flight = flightOf(kind, seed, 20);
                recorded += harm.of(allLoadsMet(type, upper, recordedHour(flight, 20), harm));
                for (std::size_t i = 0; i < meters.size(); ++i) {
                    Segment segment{"TRA", 1, 1, 1};
                    if (!meters[i].empty()) {
                        segment.counts = {countedByMeter(flight, meters[i])};
                    }
                    counted[i] += harm.of(allLoadsMet(type, upper, segment, harm));
                }
            }
            QString row = QString("| %1 |").arg(kind.name);
            for (std::size_t i = 0; i < meters.size(); ++i) {
                row += QString(" %1 |").arg(counted[i] / recorded, 0, 'f', 2);
                // Only the second has levels that gusts reach.
                const bool isBlind = meters[i].empty() || (kind.gusts > 0.1 && i != 1);
                QVERIFY2(isBlind || counted[i] > 0.9 * recorded, qPrintable(row));
            }
            QVERIFY2(manual.contains(row), qPrintable(row));
        }
    }
};

SUITE(SimulatedMeterTest)
#include "simulatedmetertest.moc"
