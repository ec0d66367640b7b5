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
        : m_study(&study), m_trace(trace), m_progress(progress), m_missions(study.loading.missions.size()),
          m_lastLength(std::min(study.stop.length, criticalLength(study.model.part, study.model.initialCrack,
                                                                  study.loading.highestStress())
                                                       .value_or(study.model.geometry().longestCrack())))
    {
        startAt({study.model.initialCrack});
    }

    Stop run()
    {
        // A leap that fails costs a few repetitions, so each try waits twice as long as the last.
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
                tryLeap();
                nextTry = 2 * nextTry + 30;
            }
        }
        return Stop::Arrest;
    }

    [[nodiscard]] double cycles() const { return m_cyclesBefore + m_grower->cycles(); }
    [[nodiscard]] const Crack& crack() const { return m_grower->crack(); }
    [[nodiscard]] std::vector<GrowthSample> samples() const { return m_samples.points(); }

private:
    Stop repeat(CrackGrower& grower)
    {
        const Loading& loading = m_study->loading;
        for (std::size_t i = 0; i < m_missions.size(); ++i, ++m_sequence) {
            if (m_missions[i].empty() || loading.order == BlockOrder::Random) {
                m_missions[i] = appliedBlocks(*m_study, i, m_sequence);
            }
            reportProgress();
            if (const Stop stop =
                    loading.spliced ? grower.applySegment(m_missions[i]) : grower.applyBlocks(m_missions[i]);
                stop != Stop::EndOfLoading) {
                return stop;
            }
        }
        return Stop::EndOfLoading;
    }

    void tryLeap()
    {
        const Repetition once = [this](CrackGrower& grower) { return repeat(grower); };
        if (const std::optional<Leap> made =
                leap(*m_study, crack(), m_study->stop.cycles - cycles(), once, observerFrom(cycles()))) {
            m_cyclesBefore = cycles() + made->cycles;
            startAt(made->landing);
        }
    }

    void startAt(const CrackState& state)
    {
        GrowthLimits limits = m_study->stop;
        limits.cycles -= m_cyclesBefore;
        m_grower = std::make_unique<CrackGrower>(m_study->model, state, Pass::Refined, limits);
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
    Trace m_trace;
    Progress* m_progress;
    std::vector<Blocks> m_missions;
    double m_lastLength;
    std::uint64_t m_sequence = 0;
    std::unique_ptr<CrackGrower> m_grower;
    // Before the present grower started.
    double m_cyclesBefore = 0;
    Thinned<GrowthSample> m_samples{traceCapacity};
};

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
    Runner runner(study, trace, progress);
    const Stop stop = runner.run();
    // A part-through crack is judged in the shape that it grew into.
    const Crack& first = study.model.initialCrack;
    const Crack shape{first.length, runner.crack().depth * first.length / runner.crack().length};
    return {stop, runner.cycles(), runner.crack(),
            criticalLength(study.model.part, shape, study.loading.highestStress()), runner.samples()};
}

} // namespace sparwatch
