#pragma once

#include "core/base/progress.h"
#include "core/study/study.h"

namespace sparwatch {

struct StudyRun {
    Stop stop = Stop::EndOfLoading;
    double cycles = 0;
    Crack crack;
    // At the loading's highest stress. Empty when the geometry's range ends first.
    std::optional<double> criticalLength;
    // Thinned, with its peaks kept. Empty unless it was asked for.
    std::vector<GrowthSample> trace;
    // The crack as it broke through, if it did.
    std::optional<Crack> lastPartThrough;
};

// The study's model, or the finer one that its loading calls for.
GrowthModel modelToRun(const Study& study);

// One mission of the loading, as the crack meets it. `sequence` counts those before, to vary a random order.
Blocks appliedBlocks(const Study& study, std::size_t mission, std::uint64_t sequence);

// The missions of a study's loading, flown over and over.
class MissionSequence {
public:
    explicit MissionSequence(const Study& study) : m_study(&study), m_made(study.loading.missions.size()) {}

    // Gives each mission to `fly`, until that returns a stop.
    Stop flyOnce(const std::function<Stop(const Blocks&)>& fly);

private:
    const Study* m_study;
    std::vector<Blocks> m_made;
    std::uint64_t m_flown = 0;
};

// What a reader should know of the model, and of K along the run.
std::vector<Message> cautionsFor(const Study& study, const StudyRun& run);

// With no trace.
StudyRun endOfRun(const Study& study, Stop stop, double cycles, const Crack& crack);

enum class Trace { Skip, Keep };

StudyRun runStudy(const Study& study, Trace trace = Trace::Skip, Progress* progress = nullptr);

} // namespace sparwatch
