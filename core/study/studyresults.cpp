#include "core/study/studyresults.h"

#include <algorithm>

namespace sparwatch {
namespace {

bool highestSurelyHappens(const Loading& loading)
{
    const double highest = loading.highestStress();
    return std::ranges::any_of(loading.missions, [&](const Blocks& blocks) {
        return std::ranges::any_of(
            blocks, [&](const LoadBlock& block) { return block.max == highest && block.leavesMemory(); });
    });
}

} // namespace

std::optional<double> StudyResults::hours() const
{
    return study.loading.cyclesPerHour ? std::optional(run.cycles / *study.loading.cyclesPerHour)
                                       : std::nullopt;
}

StudyResults analyse(Study study, Trace trace, Progress* progress)
{
    StudyRun run = runStudy(study, trace, progress);
    return analyse(std::move(study), std::move(run));
}

StudyResults analyse(Study study, StudyRun run)
{
    const GrowthModel& model = study.model;
    const double highest = study.loading.highestStress();
    const std::optional<Assessment> first = assess(model.part, model.initialCrack, highest);
    const std::optional<Assessment> last = assess(model.part, run.crack, highest);

    std::vector<Message> cautions = cautionsFor(study, run);
    if (highest > model.material().yield.value_or(GrowthLimits::none)) {
        cautions.push_back(Message::tr("The highest stress is above the yield strength, where linear-elastic "
                                       "fracture mechanics does not hold."));
    }
    if (model.interaction.retards && !highestSurelyHappens(study.loading)) {
        cautions.push_back(Message::tr("The highest stress is met less than once in its block, so it adds "
                                       "growth but leaves no overload or closure behind."));
    }
    // At fracture the factor is always a little under 1.
    constexpr double clearlyEarlier = 0.95;
    if (last && last->reserveFactor < clearlyEarlier) {
        cautions.push_back(Message::tr("By the failure assessment diagram the part fails before the run "
                                       "ends: its last crack has a reserve factor of %1.")
                               .arg(std::round(100 * last->reserveFactor) / 100));
    }
    std::vector<Estimate> estimates = quickEstimates(study, run);
    Result<CrackBounds> bounds = crackBounds(study, run);
    return {std::move(study),   std::move(run), std::move(estimates), std::move(bounds), first, last,
            std::move(cautions)};
}

} // namespace sparwatch
