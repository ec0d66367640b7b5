#include "core/loads/rainflow.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparwatch {

void TurningPoints::keepRecent()
{
    m_points.insert(m_points.end(), m_recent.begin(), m_recent.begin() + m_recentCount);
    m_recentCount = 0;
}

std::vector<double> TurningPoints::points() &&
{
    keepRecent();
    if (!std::isnan(m_last)) {
        m_points.push_back(m_last);
    }
    return std::move(m_points);
}

std::vector<double> turningPoints(std::span<const double> samples)
{
    TurningPoints reduced;
    reduced.reserve(samples.size());
    for (const double sample : samples) {
        reduced.add(sample);
    }
    return std::move(reduced).points();
}

std::vector<double> closedLoop(std::span<const double> points)
{
    const auto highest = static_cast<std::size_t>(std::ranges::max_element(points) - points.begin());
    TurningPoints loop;
    loop.reserve(points.size() + 1);
    for (std::size_t i = 0; i <= points.size() && !points.empty(); ++i) {
        loop.add(points[(highest + i) % points.size()]);
    }
    return std::move(loop).points();
}

std::vector<CountedCycle> rainflowCycles(std::span<const double> points, bool repeating)
{
    const std::vector<double> loop = repeating ? closedLoop(points) : std::vector<double>();
    const std::span<const double> used = repeating ? loop : points;
    // Counting twice, first for the place of each peak's cycles, is quicker than sorting them.
    std::vector<std::size_t> places(used.size() / 2 + 2);
    countRainflow(used, repeating,
                  [&](const CountedCycle& /*cycle*/, std::size_t peak) { ++places[peak / 2 + 1]; });
    std::partial_sum(places.begin(), places.end(), places.begin());
    std::vector<CountedCycle> cycles(places.back());
    countRainflow(used, repeating,
                  [&](const CountedCycle& cycle, std::size_t peak) { cycles[places[peak / 2]++] = cycle; });
    return cycles;
}

std::vector<CountedCycle> risingCycles(std::span<const double> points, bool repeating)
{
    const std::vector<double> loop = repeating ? closedLoop(points) : std::vector<double>();
    const std::span<const double> used = repeating ? loop : points;
    std::vector<CountedCycle> cycles;
    for (std::size_t i = 1; i < used.size(); ++i) {
        if (used[i] > used[i - 1]) {
            cycles.push_back({used[i], used[i - 1]});
        }
    }
    return cycles;
}

} // namespace sparwatch
