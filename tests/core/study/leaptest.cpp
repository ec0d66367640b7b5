#include "core/study/studyrun.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/samples.h"

#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr int cyclesEach = 20;

// Single cycles, so that the grower takes one step for each, with one high peak among them.
Blocks randomCycles(std::mt19937& random)
{
    Blocks cycles;
    while (cycles.size() < cyclesEach) {
        cycles.push_back({static_cast<double>(70 + random() % 50), static_cast<double>(random() % 40), 1});
    }
    cycles[random() % cyclesEach].max = 170;
    return cycles;
}

} // namespace

class LeapTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void leapingGivesTheLifeOfOneStepACycle()
    {
        const QByteArrayList laws{
            R"({"kind": "paris", "units": "m,MPa", "C": 4e-11, "m": 3})",
            R"({"kind": "walker", "units": "m,MPa", "C": 1e-11, "m": 3.5, "gamma": 0.6})",
            R"({"kind": "klesnil-lukas", "units": "m,MPa", "C": 6e-11, "m": 3, "dKth": 3})"};
        const QByteArrayList geometries{R"({"kind": "centre-crack", "width": "100 mm"})",
                                        R"({"kind": "hole-crack", "diameter": "6 mm"})",
                                        R"({"kind": "surface-crack", "thickness": "5 mm"})"};
        const QByteArrayList interactions{R"({"kind": "none"})", R"({"kind": "closure"})",
                                          R"({"kind": "wheeler", "exponent": 1})",
                                          R"({"kind": "willenborg", "shut_off": 3})"};
        std::mt19937 random(7);
        for (int round = 0; round < 24; ++round) {
            Study study{.model = widePlate(interactions[round % 4], 0.003),
                        .loading = {.missions = {randomCycles(random)}, .repeats = true}};
            study.model.part.geometry = geometryFrom(geometries[round % 3]);
            study.model.part.material.law = lawFrom(laws[static_cast<int>(random() % 3)]);
            study.model.initialCrack.depth = round % 3 == 2 ? 0.002 : 0;
            // By turns the rare peak breaks the part, or the crack reaches a size.
            study.stop = {.length = 0.015, .toughness = round < 12 ? 30.0 : 200.0};
            const StudyRun leapt = runStudy(study, Trace::Keep);
            CrackGrower plain(study.model, {study.model.initialCrack}, Pass::Refined, study.stop);
            Stop stop = Stop::EndOfLoading;
            while (stop == Stop::EndOfLoading && plain.cycles() < 2 * leapt.cycles) {
                stop = plain.applySegment(study.loading.missions[0]);
            }
            QCOMPARE(leapt.stop, stop);
            CHECK_CLOSE(leapt.cycles, plain.cycles(), 0.001);
            QVERIFY(std::ranges::is_sorted(leapt.trace, {}, &GrowthSample::cycles));
            if (stop == Stop::Fracture) {
                QCOMPARE(std::fmod(leapt.cycles, cyclesEach), std::fmod(plain.cycles(), cyclesEach));
            }
        }
    }

    void billionsOfCyclesGiveTheClosedFormAndStopOnTheCycle()
    {
        Study study{.model = widePlate(R"({"kind": "none"})", 0.002),
                    .loading = {.missions = {{{3, 0, 1}, {2, 0, 10}}}, .repeats = true},
                    .stop = {.length = 0.02}};
        const double fallEachCycle = 0.5 * 5e-10 * std::pow(std::numbers::pi, 1.5) * (27 + 80) / 11;
        CHECK_CLOSE(runStudy(study).cycles, (1 / std::sqrt(0.002) - 1 / std::sqrt(0.02)) / fallEachCycle,
                    1e-5);
        study.stop.cycles = 500000003;
        const StudyRun run = runStudy(study);
        QCOMPARE(run.cycles, 500000003);
        CHECK_CLOSE(run.crack.length, std::pow(1 / std::sqrt(0.002) - 5e8 * fallEachCycle, -2), 1e-5);
    }
};

QTEST_GUILESS_MAIN(LeapTest)
#include "leaptest.moc"
