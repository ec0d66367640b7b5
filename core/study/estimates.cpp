#include "core/study/estimates.h"

#include "core/fracture/sweep.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

// Each block's cycles become its share of all. A long history is pooled on a fine grid of maximum and
// minimum.
Blocks sharesOf(const Loading& loading)
{
    constexpr double gridSteps = 200;
    if (loading.isConstant()) {
        return {{loading.missions[0][0].max, loading.missions[0][0].min, 1}};
    }
    const double step = loading.highestStress() / gridSteps;
    Blocks all;
    for (const Blocks& mission : loading.missions) {
        std::ranges::copy(pooled(mission, step), std::back_inserter(all));
    }
    Blocks shares = pooled(all, step);
    const double total = totalCycles(shares);
    for (LoadBlock& share : shares) {
        share.cycles /= total;
    }
    return shares;
}

// Averages the rate of a model that is never told what has happened, so that it keeps no memory.
class MeanRate final : public Interaction {
public:
    MeanRate(const CrackedPart& part, std::unique_ptr<Interaction> fresh, bool retards, const Blocks& shares)
        : Interaction(part), m_part(&part), m_fresh(std::move(fresh)), m_retards(retards), m_shares(&shares)
    {
    }

    [[nodiscard]] PerTip rate(const LoadBlock& /*block*/, const Crack& crack,
                              double /*position*/) const override
    {
        if (m_fresh->sweeps(crack)) {
            return Sweep(*m_part, *m_fresh, m_retards).growthAt(*m_shares, crack);
        }
        PerTip mean;
        for (const LoadBlock& share : *m_shares) {
            const PerTip rates = m_fresh->rate(share, crack, 0);
            mean = {mean.length + share.cycles * std::min(rates.length, crack.length),
                    mean.depth + share.cycles * std::min(rates.depth, crack.depth)};
        }
        return mean;
    }

    [[nodiscard]] double openingStress(const LoadBlock& /*block*/, const Crack& /*crack*/,
                                       double /*position*/) const override
    {
        return 0;
    }

private:
    const CrackedPart* m_part;
    std::unique_ptr<Interaction> m_fresh;
    bool m_retards;
    const Blocks* m_shares;
};

std::optional<double> cyclesToReach(const Study& study, const Blocks& shares, double length)
{
    GrowthModel averaged = study.model;
    averaged.interaction.retards = false;
    averaged.interaction.start = [&](const CrackedPart& part, const LoadMemory&, Pass pass) {
        return std::make_unique<MeanRate>(part, study.model.interaction.start(part, {}, pass),
                                          study.model.interaction.retards, shares);
    };
    CrackGrower grower(averaged, {averaged.initialCrack}, Pass::Refined, {.length = length});
    const Stop stop = grower.applySegment(Blocks{{.cycles = GrowthLimits::none}});
    return stop == Stop::Arrest ? std::nullopt : std::optional(grower.cycles());
}

// Compression does not open a crack, so stresses count from zero.
template <typename Measure>
double powerMean(const Blocks& shares, double power, const Measure& measure)
{
    double sum = 0;
    for (const LoadBlock& share : shares) {
        sum += share.cycles *
               std::pow(measure(LoadBlock{std::max(share.max, 0.0), std::max(share.min, 0.0)}), power);
    }
    return std::pow(sum, 1 / power);
}

} // namespace

std::vector<Estimate> quickEstimates(const Study& study, const StudyRun& run)
{
    using Method = Estimate::Method;
    if (run.crack.length <= study.model.initialCrack.length) {
        return {};
    }
    const Blocks shares = sharesOf(study.loading);
    const auto range = std::mem_fn(&LoadBlock::range);
    const double valley = powerMean(shares, 1, std::mem_fn(&LoadBlock::min));
    std::vector<Estimate> estimates{
        {Method::EquivalentRange,
         LoadBlock{valley + powerMean(shares, study.model.material().law->exponent(), range), valley, 1}},
        {Method::RmsRange, LoadBlock{valley + powerMean(shares, 2, range), valley, 1}},
        {Method::RmsPeaks, LoadBlock{powerMean(shares, 2, std::mem_fn(&LoadBlock::max)),
                                     powerMean(shares, 2, std::mem_fn(&LoadBlock::min)), 1}},
        {Method::MeanRate}};
    for (Estimate& estimate : estimates) {
        estimate.cycles =
            cyclesToReach(study, estimate.standIn ? Blocks{*estimate.standIn} : shares, run.crack.length);
    }
    return estimates;
}

} // namespace sparwatch
