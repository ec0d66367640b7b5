#include "core/scheduling/rankings.h"

#include "core/base/parallel.h"

#include <cmath>

namespace sparwatch {
namespace {

using Standing = Roster::Standing;

Ranking rankedBy(double Standing::* measure, double sign)
{
    return [=](const Roster& roster, std::size_t /*demand*/) {
        return indicesBy(roster.size(), [&](std::size_t i) { return sign * roster.standing(i).*measure; });
    };
}

std::vector<std::size_t> furthestAboveEvenSpacing(const Roster& roster, std::size_t demand)
{
    const std::vector<std::size_t> byShare = rankedBy(&Standing::shareLeft, 1)(roster, demand);
    std::vector<double> shortfall(roster.size());
    for (std::size_t rank = 0; rank < byShare.size(); ++rank) {
        shortfall[byShare[rank]] = evenShare(rank, byShare.size()) - roster.standing(byShare[rank]).shareLeft;
    }
    return indicesBy(roster.size(), [&](std::size_t i) { return shortfall[i]; });
}

// The design hours that each hour of it is worth, on the first type with a structure that can fly it.
double harshnessOf(std::span<const History> records, const Demand& demand)
{
    for (const History& record : records) {
        const DesignBasis& basis = *record.basis;
        if (!basis.curves.empty() &&
            std::ranges::count(basis.type.missionTypes, demand.type, &MissionType::id) > 0) {
            const std::size_t location = basis.shortestLived();
            return basis.designHoursOf(
                       location, basis.loads[location].loadsOf(basis.type, *demand.entry().as<Mission>())) /
                   demand.hours;
        }
    }
    return 0;
}

// A sortie competes for a tail with those that overlap it, or with no start time with its share of the day's.
// For each, how many of its rivals are harder.
std::vector<double> harderRivals(std::span<const History> records, std::span<const Demand> demands,
                                 const DayRules& rules)
{
    std::vector<double> harshness(demands.size());
    inParallelBatches(demands.size(),
                      [&](std::size_t i) { harshness[i] = harshnessOf(records, demands[i]); });
    std::multimap<Day, std::size_t> byDay;
    for (const Demand& demand : demands) {
        byDay.emplace(demand.day, byDay.size());
    }
    std::vector<double> rivals(demands.size());
    for (std::size_t i = 0; i < demands.size(); ++i) {
        const auto [first, last] = byDay.equal_range(demands[i].day);
        for (const auto& [day, other] : std::ranges::subrange(first, last)) {
            const bool timed = demands[i].startMinute && demands[other].startMinute;
            if (harshness[other] > harshness[i]) {
                rivals[i] +=
                    timed ? static_cast<double>(demands[i].slot().clashesWith(demands[other].slot(), rules))
                          : 1.0 / rules.untimedSorties;
            }
        }
    }
    return rivals;
}

// A sortie first tries to leave one of the best tails to each of its harder rivals.
Ranking hardestToBest(Ranking bestFirst, std::vector<double> rivals)
{
    return
        [best = std::move(bestFirst), harder = std::move(rivals)](const Roster& roster, std::size_t demand) {
            std::vector<std::size_t> tails = best(roster, demand);
            const auto left =
                tails.begin() + std::min(static_cast<std::ptrdiff_t>(harder[demand]), std::ssize(tails));
            // Failing that, the better ones from the nearest up, and only then the worse.
            std::reverse(tails.begin(), left == tails.end() ? left : std::next(left));
            return tails;
        };
}

} // namespace

Ranking inTurn()
{
    return [turn = std::size_t(0)](const Roster& roster, std::size_t /*demand*/) mutable {
        const std::size_t first = turn++ % std::max<std::size_t>(roster.size(), 1);
        return indicesBy(roster.size(), [first](std::size_t i) { return i < first; });
    };
}

Ranking leastHoursFirst()
{
    return rankedBy(&Standing::hours, 1);
}

std::vector<Ranking> strategiesFor(std::span<const History> records, std::span<const Demand> demands,
                                   const DayRules& rules)
{
    const std::vector<double> rivals = harderRivals(records, demands, rules);
    return {hardestToBest(rankedBy(&Standing::wear, 1), rivals), furthestAboveEvenSpacing,
            rankedBy(&Standing::hoursLeft, 1), hardestToBest(rankedBy(&Standing::hoursLeft, -1), rivals)};
}

} // namespace sparwatch
