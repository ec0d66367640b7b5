#include "core/loads/mixedmodel.h"
#include "core/types/missionloads.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// The reference values come from a separate implementation of docs/methods.md.
constexpr double tenthOfAPercent = 0.001;
constexpr double onePercent = 0.01;

} // namespace

class TrainerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void beta()
    {
        const Geometry& geometry = trainer()->type.locations[upper].model.geometry();
        CHECK_CLOSE(geometry.beta({1.27e-3}), 1.6950, tenthOfAPercent);
        CHECK_CLOSE(geometry.beta({5e-3}), 1.9145, tenthOfAPercent);
        CHECK_CLOSE(geometry.beta({10e-3}), 2.4300, tenthOfAPercent);
        CHECK_CLOSE(geometry.beta({15e-3}), 3.8548, tenthOfAPercent);
    }

    void oneSyllabusInBothPasses()
    {
        const Outcome outcome = replayed(trainer(), {planned(syllabus())}).outcomes[0];
        CHECK_CLOSE(crackMm(outcome.state, upper), 1.4796, tenthOfAPercent);
        CHECK_CLOSE(crackMm(outcome.state, lower), 1.3031, tenthOfAPercent);
        CHECK_CLOSE(must(outcome.verdict).locations[upper].screeningLength, 2.0948e-3, tenthOfAPercent);
        CHECK_CLOSE(must(outcome.verdict).locations[lower].screeningLength, 1.4069e-3, tenthOfAPercent);
    }

    void theSyllabusAs42Sorties()
    {
        std::vector<Entry> sorties;
        for (const Segment& segment : syllabus().segments) {
            sorties.insert(sorties.end(), qRound(segment.hours / 1.5), flown({{{segment.type, 1.5}}}));
        }
        QCOMPARE(sorties.size(), 42U);
        const AircraftState state = replayed(trainer(), sorties).flownState();
        CHECK_CLOSE(crackMm(state, upper), 1.4806, tenthOfAPercent);
        CHECK_CLOSE(crackMm(state, lower), 1.3031, tenthOfAPercent);
    }

    void checkStresses()
    {
        const AircraftType& type = trainer()->type;
        for (const Segment& segment :
             {Segment{"TRA", 39}, Segment{"TRA", 1.5}, Segment{"FOR", 19.5}, Segment{"NAV", 4.5}}) {
            CHECK_CLOSE(LoadTable(type, upper).loadsOf(type, {{segment}})[0].checkStress, 9.95 * ksi,
                        tenthOfAPercent);
            CHECK_CLOSE(LoadTable(type, lower).loadsOf(type, {{segment}})[0].checkStress,
                        (segment.type == "TRA" ? 11.53 : 8.21) * ksi, tenthOfAPercent);
        }
    }

    void designCurves()
    {
        const std::vector<std::pair<double, std::vector<double>>> expected{{1416, {3.02, 5.40, 9.57}},
                                                                           {7390, {2.70, 4.50, 7.08}}};
        for (const std::size_t location : {upper, lower}) {
            const DesignCurve& curve = trainer()->curves[location];
            CHECK_CLOSE(curve.life(), expected[location].first, onePercent);
            QCOMPARE(curve.stageEnds().size(), 3U);
            for (std::size_t stage = 0; stage < 3; ++stage) {
                CHECK_CLOSE(curve.stageEnds()[stage].y / millimetre, expected[location].second[stage],
                            onePercent);
            }
        }
    }

    void sevenSyllabusesPassAndTheEighthIsInspectedAt472Hours()
    {
        const History history = replayed(trainer(), std::vector(8, planned(syllabus())));
        for (std::size_t i = 0; i < 8; ++i) {
            QCOMPARE(must(history.outcomes[i].verdict).decision(),
                     i < 7 ? Decision::Accept : Decision::Inspect);
        }
        CHECK_CLOSE(must(history.outcomes[7].state.locations[upper].inspectionDueAt), 472, tenthOfAPercent);
    }

    void publishedEquivalentStress()
    {
        Blocks blocks;
        for (const Segment& segment : syllabus().segments) {
            std::ranges::copy(spectrumBlocks(trainer("trainer-published")->type, upper, segment),
                              std::back_inserter(blocks));
        }
        // The reference is given to three digits.
        QCOMPARE(qRound(100 * equivalentStress(blocks, 3.58) / ksi), 260);
    }

    void thePublishedTypeReschedulesTheSyllabus()
    {
        const BasisPointer basis = trainer("trainer-published");
        QCOMPARE(must(replayed(basis, {planned(syllabus())}).outcomes[0].verdict).ground, Ground::Toughness);
        QCOMPARE(basis->curves[upper].life(), 3780.0);
        CHECK_CLOSE(basis->curves[upper].stageEnds()[1].y, 10.43e-3, 1e-12);
    }

    void thePublishedTypeCarriesTheScreeningPass()
    {
        const Outcome outcome =
            replayed(trainer("trainer-published"), {planned({{{"NAV", 1.5}}})}).outcomes[0];
        QCOMPARE(must(outcome.verdict).decision(), Decision::Accept);
        QCOMPARE(outcome.state.locations[upper].crack.length(),
                 must(outcome.verdict).locations[upper].screeningLength);
    }
};

SUITE(TrainerTest)
#include "trainertest.moc"
