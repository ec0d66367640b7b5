#pragma once

#include "core/scheduling/roster.h"

#include <functional>
#include <numeric>

namespace sparwatch {

// Orders the tails for the mission with this index, the likeliest first.
using Ranking = std::function<std::vector<std::size_t>(const Roster&, std::size_t)>;

// The two rules of thumb that allocation is measured against.
Ranking inTurn();
Ranking leastHoursFirst();

// Those that allocation tries.
std::vector<Ranking> strategiesFor(std::span<const History> records, std::span<const Demand> demands,
                                   const DayRules& rules);

// Of so many tails whose inspections are evenly spaced, the share of an interval that this one has left.
inline double evenShare(std::size_t rank, std::size_t count)
{
    return (static_cast<double>(rank) + 0.5) / static_cast<double>(count);
}

template <typename Key>
std::vector<std::size_t> indicesBy(std::size_t count, const Key& key)
{
    std::vector<std::size_t> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    std::ranges::stable_sort(indices, {}, key);
    return indices;
}

} // namespace sparwatch
