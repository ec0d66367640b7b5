#include "core/io/json/entryjson.h"
#include "core/loads/rainflow.h"
#include "tests/support/checks.h"
#include "tests/support/flights.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

Segment inBrief(Segment segment)
{
    segment.recordings.front() = segment.recordings.front().inBrief();
    return segment;
}

double sumOfPowers(const Segment& segment, double power)
{
    double sum = 0;
    for (const LoadBlock& cycle : cyclesIn(segment.recordings.front().loadFactors.history())) {
        sum += cycle.cycles * std::pow(cycle.range(), power);
    }
    return sum;
}

bool addsUpToOnePerCent(double ratio)
{
    return ratio >= 1 && ratio <= 1.01;
}

} // namespace

class CondensingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noPeakAndNoDamageIsLost()
    {
        std::vector<KindOfFlying> kinds = kindsOfFlying();
        kinds.push_back({"Still air", 1, 1.02, 0.01, 1.1, 0, 0.005});
        for (const KindOfFlying& kind : kinds) {
            const Segment whole = recordedHour(flightOf(kind, 1));
            const Segment brief = inBrief(whole);
            QCOMPARE(brief.recordings.front().peaks(), whole.recordings.front().peaks());
            for (const double power : {2.0, 2.8, 3.58, 4.0, 6.0}) {
                const double ratio = sumOfPowers(brief, power) / sumOfPowers(whole, power);
                QVERIFY2(addsUpToOnePerCent(ratio),
                         qPrintable(QString("%1, %2: %3").arg(kind.name).arg(power).arg(ratio)));
            }
            const Entry entry = flown({{brief}});

            QVERIFY(10 * storedForm(entry).size() < storedForm(flown({{whole}})).size());
            QVERIFY(entryFromJson(entryToJson(entry)).event == entry.event);
        }
    }

    void theCrackGrowsAsMuch()
    {
        const std::vector<QJsonObject> types{
            trainerDefinition(), trainerDefinition("light-trainer"), panelDefinition(),
            withInteraction(panelDefinition(), R"({"kind": "willenborg", "shut_off": 3})")};
        {
            for (const KindOfFlying& kind : kindsOfFlying()) {
                Mission whole;
                Mission brief;

                for (const unsigned seed : {2U, 3U}) {
                    whole.segments.push_back(recordedHour(flightOf(kind, seed)));
                    brief.segments.push_back(inBrief(whole.segments.back()));
                }
                for (const QJsonObject& definition : types) {
                    const AircraftType& type = sharedBasis(definition)->type;
                    for (std::size_t i = 0; i < type.locations.size(); ++i) {
                        const TrackedCrack start =
                            grown(type, i, {{{"TRA", 1}}}, {.state = {type.locations[i].model.initialCrack}});
                        const double ratio = (grown(type, i, brief, start).length() - start.length()) /
                                             (grown(type, i, whole, start).length() - start.length());
                        // The vector unit works in single precision.
                        QVERIFY2(
                            addsUpToOnePerCent(ratio + 1e-5),
                            qPrintable(QString("%1, %2: %3").arg(kind.name, type.id.c_str()).arg(ratio)));
                    }
                }
            }
        }
    }

    void itsPartsAddUpToTheWhole()
    {
        const Mission sortie{{inBrief(recordedHour(flightOf(kindsOfFlying().back(), 4)))}};
        const auto pooledCycles = [](const Mission& part) {
            double count = 0;
            for (const PooledCycles& cycles : part.segments[0].recordings[0].loadFactors.history().pooled) {
                count += cycles.count;
            }
            return count;
        };
        CHECK_CLOSE(pooledCycles(sortie.before(0.3)) + pooledCycles(sortie.after(0.3)), pooledCycles(sortie),
                    1e-9);
    }

    void aShortOrSteadyHistoryIsExact()
    {
        const std::vector<double> few{1, 3, 0.5, 2, 1};
        QVERIFY(condensed(few) == LoadHistory{few});
        std::vector<double> steady;
        for (int i = 0; i < 5000; ++i) {
            steady.insert(steady.end(), {0.5, 2.5});
        }
        const Blocks cycles = cyclesIn(condensed(steady));
        QVERIFY(cycles.size() < 200 && addsUpToOnePerCent(totalCycles(cycles) / 5000));
        QVERIFY(std::ranges::all_of(
            cycles, [](const LoadBlock& cycle) { return std::abs(cycle.range() - 2) < 1e-6; }));
    }
};

SUITE(CondensingTest)
#include "condensingtest.moc"
