#include "core/study/studyrun.h"

#include "core/fracture/residualstrength.h"
#include "core/loads/mixedmodel.h"

namespace sparwatch {
namespace {

constexpr std::size_t traceCapacity = 12000;

// The life left in a crack goes about as 1/√size.
double shareDone(const Study& study, const CrackGrower& grower, double lastLength)
{
    const auto left = [&](double length) { return 1 / std::sqrt(length) - 1 / std::sqrt(lastLength); };
    return std::max(grower.cycles() / study.stop.cycles,
                    1 - left(grower.crack().length) / left(study.model.initialCrack.length));
}

Stop applyLoading(const Study& study, CrackGrower& grower, const std::function<void()>& beforeEach)
{
    const Loading& loading = study.loading;
    std::vector<Blocks> missions(loading.missions.size());
    std::uint64_t sequence = 0;
    // One idle repetition may only be the load memory settling.
    for (int idle = 0; idle < 2;) {
        const Crack before = grower.crack();
        for (std::size_t i = 0; i < missions.size(); ++i, ++sequence) {
            if (missions[i].empty() || loading.order == BlockOrder::Random) {
                missions[i] = appliedBlocks(study, i, sequence);
            }
            beforeEach();
            const Stop stop =
                loading.spliced ? grower.applySegment(missions[i]) : grower.applyBlocks(missions[i]);
            if (stop != Stop::EndOfLoading) {
                return stop;
            }
        }
        if (!loading.repeats) {
            return Stop::EndOfLoading;
        }
        idle = grower.crack() == before ? idle + 1 : 0;
    }
    return Stop::Arrest;
}

} // namespace

Blocks appliedBlocks(const Study& study, std::size_t mission, std::uint64_t sequence)
{
    const Loading& loading = study.loading;
    Blocks blocks = ordered(loading.missions[mission], loading.order, loading.seed + sequence);
    return loading.mixedModel ? withMixedModel(std::move(blocks), study.model.material().law->exponent())
                              : blocks;
}

StudyRun runStudy(const Study& study, Trace trace, Progress* progress)
{
    const GrowthModel& model = study.model;
    const double highest = study.loading.highestStress();
    const double lastLength = std::min(
        study.stop.length,
        criticalLength(model.part, model.initialCrack, highest).value_or(model.geometry().longestCrack()));

    CrackGrower grower(model, {model.initialCrack}, Pass::Refined, study.stop);
    Thinned<GrowthSample> samples(traceCapacity);
    const auto reportProgress = [&] {
        report(progress, lastLength > model.initialCrack.length ? shareDone(study, grower, lastLength) : 0);
    };
    if (trace == Trace::Keep) {
        constexpr unsigned samplesBetweenReports = 256;
        grower.observe([&, count = 0U](const GrowthSample& sample) mutable {
            samples.add(sample);
            if (++count % samplesBetweenReports == 0) {
                reportProgress();
            }
        });
    }
    const Stop stop = applyLoading(study, grower, reportProgress);

    // A part-through crack is judged in the shape that it grew into.
    const Crack shape{model.initialCrack.length,
                      grower.crack().depth * model.initialCrack.length / grower.crack().length};
    return {stop, grower.cycles(), grower.crack(), criticalLength(model.part, shape, highest),
            samples.points()};
}

} // namespace sparwatch
