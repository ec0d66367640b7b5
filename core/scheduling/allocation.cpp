#include "core/scheduling/allocation.h"

#include "core/base/parallel.h"

#include <numeric>
#include <utility>

namespace sparwatch {
namespace {

using Standing = Roster::Standing;

// Sorties with a start time go by the clock. Of the others the pinned and the longest go first, since they
// have the fewest tails to choose from.
std::vector<std::size_t> bookingOrder(std::span<const Demand> demands)
{
    return indicesBy(demands.size(), [&](std::size_t i) {
        return std::tuple(demands[i].day, demands[i].startMinute.value_or(minutesInDay),
                          !demands[i].pinnedTail, -demands[i].hours);
    });
}

double unevennessOf(std::vector<Standing> standings, Preference preference)
{
    std::erase_if(standings, [](const Standing& standing) { return standing.retired; });
    std::ranges::sort(standings, {}, &Standing::shareLeft);
    double sum = 0;
    for (std::size_t i = 0; i < standings.size(); ++i) {
        sum += std::pow(preference != Preference::Staggered
                            ? standings[i].wear
                            : standings[i].shareLeft - evenShare(i, standings.size()),
                        2);
    }
    return sum;
}

void count(Allocation& allocation, const Demand& demand, const Booking& booking, int sign)
{
    allocation.placed += sign;
    allocation.pinsPlaced += demand.pinnedTail ? sign : 0;
    allocation.inspections += booking.inspectsFirst() ? sign : 0;
    allocation.tasks += sign * booking.tasksFirst();
}

Placement firstThatFits(Roster& roster, const Demand& demand, const std::vector<std::size_t>& tails,
                        Inspecting inspecting)
{
    Placement placement;
    for (const std::size_t tail : tails) {
        auto offered = roster.offer(tail, demand, inspecting);
        if (auto* booking = std::get_if<Booking>(&offered)) {
            return {std::move(*booking)};
        }
        ++placement.obstacles[std::get<Obstacle>(offered)];
    }
    return placement;
}

bool lacksHangarDay(const Allocation& allocation)
{
    return std::ranges::any_of(allocation.placements, [](const Placement& placement) {
        return placement.obstacles.contains(Obstacle::NoHangarPlace);
    });
}

// Depth first through every tail for every mission, and through leaving it out.
class ExactSearch {
public:
    ExactSearch(std::span<const Demand> demands, Preference preference, Allocation& best, Progress* progress)
        : m_demands(demands), m_order(bookingOrder(demands)), m_preference(preference), m_best(&best),
          m_progress(progress), m_trial{std::vector<Placement>(demands.size())}
    {
    }

    // Returns whether it finished.
    bool search(Roster& roster, std::size_t depth)
    {
        if (cannotWin(depth)) {
            return true;
        }
        if (depth == m_order.size()) {
            m_trial.standings = roster.finalStandings();
            m_trial.unevenness = unevennessOf(m_trial.standings, m_preference);
            if (m_trial.isBetterThan(*m_best)) {
                *m_best = m_trial;
            }
            return true;
        }
        const Demand& demand = m_demands[m_order[depth]];
        Placement leftOut;
        bool fits = false;
        for (std::size_t tail = 0; tail < roster.size(); ++tail) {
            if (demand.pinnedTail.value_or(tail) != tail) {
                continue;
            }
            if (++m_offers > mostOffers) {
                return false;
            }
            report(m_progress, static_cast<double>(m_offers) / mostOffers);
            const auto offered = roster.offer(tail, demand, Inspecting::IfNeeded);
            if (const auto* obstacle = std::get_if<Obstacle>(&offered)) {
                ++leftOut.obstacles[*obstacle];
                continue;
            }
            fits = true;
            const auto& booking = std::get<Booking>(offered);
            if (!searchWith(roster, depth, booking) || !searchInspectingAhead(roster, depth, booking)) {
                return false;
            }
        }
        m_trial.placements[m_order[depth]] = fits ? Placement() : leftOut;
        return search(roster, depth + 1);
    }

private:
    // A count, and not a time, so that every machine gives the same answer.
    static constexpr int mostOffers = 8000;

    bool searchWith(Roster roster, std::size_t depth, const Booking& booking)
    {
        const Demand& demand = m_demands[m_order[depth]];
        roster.book(booking, demand);
        m_trial.placements[m_order[depth]] = {booking};
        count(m_trial, demand, booking, 1);
        const bool finished = search(roster, depth + 1);
        count(m_trial, demand, booking, -1);
        return finished;
    }

    bool searchInspectingAhead(Roster& roster, std::size_t depth, const Booking& plain)
    {
        ++m_trial.inspections;
        const bool pointless = plain.inspectsFirst() || depth + 1 == m_order.size() || cannotWin(depth);
        --m_trial.inspections;
        if (pointless) {
            return true;
        }
        ++m_offers;
        const auto offered = roster.offer(plain.tail, m_demands[m_order[depth]], Inspecting::AheadOfNeed);
        const auto* booking = std::get_if<Booking>(&offered);
        return booking == nullptr || searchWith(roster, depth, *booking);
    }

    [[nodiscard]] bool cannotWin(std::size_t depth) const
    {
        const auto left = std::span(m_order).subspan(depth);
        const auto pinsLeft =
            std::ranges::count_if(left, [&](std::size_t i) { return m_demands[i].pinnedTail.has_value(); });
        return std::tuple(m_trial.pinsPlaced + pinsLeft, m_trial.placed + std::ssize(left),
                          -m_trial.inspections) <
               std::tuple(m_best->pinsPlaced, m_best->placed, -m_best->inspections);
    }

    std::span<const Demand> m_demands;
    std::vector<std::size_t> m_order;
    Preference m_preference;
    Allocation* m_best;
    Progress* m_progress;
    Allocation m_trial;
    int m_offers = 0;
};

} // namespace

bool Allocation::isBetterThan(const Allocation& other) const
{
    return std::tuple(pinsPlaced, placed, -inspections, -tasks, -unevenness) >
           std::tuple(other.pinsPlaced, other.placed, -other.inspections, -other.tasks, -other.unevenness);
}

Allocation allocateInTurn(std::span<const History> records, std::span<const Demand> demands,
                          const Facilities& facilities, Preference preference, const Ranking& ranking,
                          bool sparesInspections, Progress* progress)
{
    Roster roster(records, facilities);
    Allocation allocation{std::vector<Placement>(demands.size())};
    for (const Demand& demand : demands) {
        roster.reserve(demand);
    }
    double done = 0;
    for (const std::size_t index : bookingOrder(demands)) {
        report(progress, ++done / static_cast<double>(demands.size()));
        const Demand& demand = demands[index];
        const std::vector<std::size_t> tails =
            demand.pinnedTail ? std::vector{*demand.pinnedTail} : ranking(roster, index);
        Placement& placement = allocation.placements[index];
        placement = firstThatFits(roster, demand, tails,
                                  sparesInspections ? Inspecting::Never : Inspecting::IfNeeded);
        if (!placement.booking && sparesInspections) {
            placement = firstThatFits(roster, demand, tails, Inspecting::IfNeeded);
        }
        if (placement.booking) {
            roster.book(*placement.booking, demand);
            count(allocation, demand, *placement.booking, 1);
        }
    }
    allocation.standings = roster.finalStandings();
    allocation.unevenness = unevennessOf(allocation.standings, preference);
    return allocation;
}

Allocation allocate(std::span<const History> records, std::span<const Demand> demands,
                    const Facilities& facilities, Preference preference, Progress* progress)
{
    const std::vector<Ranking> rankings = strategiesFor(records, demands, facilities.flying);
    const auto bestWith = [&](double taskLeadHours) {
        Facilities withLead = facilities;
        withLead.taskLeadHours = taskLeadHours;
        std::vector<Allocation> tried(rankings.size());
        inParallel(tried.size(), [&](std::size_t i) {
            tried[i] = allocateInTurn(records, demands, withLead, preference, rankings[i], true, progress);
        });
        return *std::ranges::min_element(tried, &Allocation::isBetterThan);
    };
    Allocation best = bestWith(0);
    // A tail that runs out of hours in the middle of its flying has no day left for the task, so try it
    // sooner: by about a day's flying, a few days', and a week's.
    const bool hasTasks =
        std::ranges::any_of(records, [](const History& history) { return !history.upkeep.tasks.empty(); });
    for (const double lead : {6, 15, 40}) {
        if (hasTasks && lacksHangarDay(best)) {
            best = std::min(best, bestWith(lead), std::mem_fn(&Allocation::isBetterThan));
        }
    }
    if (preference == Preference::WearFirst) {
        const Allocation sparing =
            allocateInTurn(records, demands, facilities, preference, rankings.front(), false, progress);
        return std::tie(sparing.pinsPlaced, sparing.placed) >= std::tie(best.pinsPlaced, best.placed) &&
                       sparing.unevenness < best.unevenness
                   ? sparing
                   : best;
    }
    constexpr std::size_t longestSearched = 20;
    if (demands.size() <= longestSearched) {
        Roster roster(records, facilities);
        const bool finished = ExactSearch(demands, preference, best, progress).search(roster, 0);
        // The search never tries a task early.
        best.provenBest = finished && (!hasTasks || std::cmp_equal(best.placed, demands.size()));
    }
    return best;
}

std::vector<Entry> withBookings(const History& record, std::size_t tail, const Allocation& allocation)
{
    std::vector<const Booking*> ofTail;
    for (const Placement& placement : allocation.placements) {
        if (placement.booking && placement.booking->tail == tail) {
            ofTail.push_back(&*placement.booking);
        }
    }
    // The latest first, so that each place is still that of the old record.
    std::ranges::sort(ofTail, std::greater{}, [](const Booking* booking) { return booking->sequence; });
    std::vector<Entry> entries = record.entries;
    for (const Booking* booking : ofTail) {
        entries.insert(entries.begin() + static_cast<std::ptrdiff_t>(booking->before),
                       booking->entries.begin(), booking->entries.end());
    }
    return entries;
}

} // namespace sparwatch
