#include "core/study/studyrun.h"

#include "core/fracture/residualstrength.h"
#include "core/loads/mixedmodel.h"
#include "core/study/leap.h"

namespace sparwatch {
namespace {

constexpr std::size_t traceCapacity = 12000;

// Applies a study's loading until something stops it.
class Runner {
public:
    Runner(const Study& study, Trace trace, Progress* progress)
        : m_study(&study), m_model(modelToRun(study)), m_trace(trace), m_progress(progress),
          m_missions(study),
          m_lastLength(std::min(study.stop.length, criticalLength(study.model.part, study.model.initialCrack,
                                                                  study.loading.highestStress())
                                                       .value_or(study.model.geometry().longestCrack())))
    {
        startAt({study.model.initialCrack});
    }

    Stop run()
    {
        // A leap that fails costs a few repetitions, so each try waits twice as long as the last.
        constexpr std::uint64_t shortestWait = 30;
        std::uint64_t wait = shortestWait;
        std::uint64_t nextTry = 2;
        // One idle repetition may only be the load memory settling.
        int idle = 0;
        for (std::uint64_t done = 1; idle < 2; ++done) {
            const Crack before = crack();
            if (const Stop stop = repeat(*m_grower);
                stop != Stop::EndOfLoading || !m_study->loading.repeats) {
                return stop;
            }
            idle = crack() == before ? idle + 1 : 0;
            if (done == nextTry && canLeap(*m_study)) {
                wait = tryLeap(before) ? shortestWait : 2 * wait;
                nextTry += wait;
            }
        }
        return Stop::Arrest;
    }

    [[nodiscard]] double cycles() const { return m_cyclesBefore + m_grower->cycles(); }
    [[nodiscard]] const Crack& crack() const { return m_grower->crack(); }
    [[nodiscard]] std::optional<Crack> lastPartThrough() const
    {
        return m_lastPartThrough ? m_lastPartThrough : m_grower->lastPartThrough();
    }
    [[nodiscard]] std::vector<GrowthSample> samples() const { return m_samples.points(); }

private:
    Stop repeat(CrackGrower& grower)
    {
        return m_missions.flyOnce([&](const Blocks& blocks) {
            reportProgress();
            return m_study->loading.spliced ? grower.applySegment(blocks) : grower.applyBlocks(blocks);
        });
    }

    bool tryLeap(const Crack& before)
    {
        const Repetition once = [this](CrackGrower& grower) { return repeat(grower); };
        if (const std::optional<Leap> made = leap(*m_study, before, crack(), m_study->stop.cycles - cycles(),
                                                  once, observerFrom(cycles()))) {
            m_cyclesBefore = cycles() + made->cycles;
            m_lastPartThrough = lastPartThrough();
            startAt(made->landing);
            return true;
        }
        return false;
    }

    void startAt(const CrackState& state)
    {
        GrowthLimits limits = m_study->stop;
        limits.cycles -= m_cyclesBefore;
        m_grower = std::make_unique<CrackGrower>(m_model, state, Pass::Refined, limits);
        m_grower->observe(observerFrom(m_cyclesBefore));
    }

    GrowthObserver observerFrom(double start)
    {
        if (m_trace == Trace::Skip) {
            return {};
        }
        constexpr unsigned samplesBetweenReports = 256;
        return [this, start, count = 0U](GrowthSample sample) mutable {
            sample.cycles += start;
            m_samples.add(sample);
            if (++count % samplesBetweenReports == 0) {
                reportProgress();
            }
        };
    }

    // The life left in a crack goes about as 1/√size.
    void reportProgress() const
    {
        const double first = m_study->model.initialCrack.length;
        const auto left = [&](double length) { return 1 / std::sqrt(length) - 1 / std::sqrt(m_lastLength); };
        report(m_progress, m_lastLength > first ? std::max(cycles() / m_study->stop.cycles,
                                                           1 - left(crack().length) / left(first))
                                                : 0);
    }

    const Study* m_study;
    GrowthModel m_model;
    Trace m_trace;
    Progress* m_progress;
    MissionSequence m_missions;
    double m_lastLength;
    std::unique_ptr<CrackGrower> m_grower;
    // Before the present grower started.
    double m_cyclesBefore = 0;
    std::optional<Crack> m_lastPartThrough;
    Thinned<GrowthSample> m_samples{traceCapacity};
};

} // namespace

GrowthModel modelToRun(const Study& study)
{
    GrowthModel model = study.model;
    if (const auto& finer = study.model.interaction.byRuns;
        finer && (hasFrequentOverloads(study.loading.missions) || hasLongRuns(study.loading.missions))) {
        model.interaction = *finer;
    }
    return model;
}

Blocks appliedBlocks(const Study& study, std::size_t mission, std::uint64_t sequence)
{
    const Loading& loading = study.loading;
    Blocks blocks = ordered(loading.missions[mission], loading.order, loading.seed + sequence);
    return loading.mixedModel ? withMixedModel(std::move(blocks), study.model.material().law->exponent())
                              : blocks;
}

Stop MissionSequence::flyOnce(const std::function<Stop(const Blocks&)>& fly)
{
    const Loading& loading = m_study->loading;
    // A history may be millions of cycles long, so it is not copied.
    const bool asGiven = loading.order == BlockOrder::AsGiven && !loading.mixedModel;
    for (std::size_t i = 0; i < m_made.size(); ++i, ++m_flown) {
        if (!asGiven && (m_made[i].empty() || loading.order == BlockOrder::Random)) {
            m_made[i] = appliedBlocks(*m_study, i, m_flown);
        }
        if (const Stop stop = fly(asGiven ? loading.missions[i] : m_made[i]); stop != Stop::EndOfLoading) {
            return stop;
        }
    }
    return Stop::EndOfLoading;
}

std::vector<Message> cautionsFor(const Study& study, const StudyRun& run)
{
    std::vector<Crack> cracks{study.model.initialCrack, run.crack};
    if (run.lastPartThrough) {
        cracks.insert(cracks.end(), {*run.lastPartThrough, {run.lastPartThrough->length}});
    }
    std::vector<Message> all = cautionsFor(study.model.geometry(), cracks);
    std::ranges::copy(cautionsFor(study.model), std::back_inserter(all));
    return all;
}

StudyRun endOfRun(const Study& study, Stop stop, double cycles, const Crack& crack)
{
    // A part-through crack is judged in the shape that it grew into.
    const Crack& first = study.model.initialCrack;
    const Crack shape{first.length, crack.depth * first.length / crack.length};
    return {stop, cycles, crack, criticalLength(study.model.part, shape, study.loading.highestStress())};
}

StudyRun runStudy(const Study& study, Trace trace, Progress* progress)
{
    Runner runner(study, trace, progress);
    const Stop stop = runner.run();
    StudyRun run = endOfRun(study, stop, runner.cycles(), runner.crack());
    run.trace = runner.samples();
    run.lastPartThrough = runner.lastPartThrough();
    return run;
}

} // namespace sparwatch
