#include "core/fracture/geometry/intensitytable.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace sparwatch {
namespace {

// A float's exponent and the top 7 of its 23 bits of fraction count the cells.
constexpr int bitsWithinCell = 16;
constexpr double shortestTabulated = 1e-5;
constexpr float unknown = std::numeric_limits<float>::quiet_NaN();

std::uint32_t cellOf(float length)
{
    return std::bit_cast<std::uint32_t>(length) >> bitsWithinCell;
}

double startOf(std::uint32_t cell)
{
    return std::bit_cast<float>(cell << bitsWithinCell);
}

} // namespace

IntensityTable::IntensityTable(std::function<double(double)> solution, double shortest, double longest)
    : m_solution(std::move(solution)), m_longest(longest),
      m_firstCell(cellOf(static_cast<float>(std::max(shortest, shortestTabulated))) + 1)
{
    for (std::uint32_t cell = m_firstCell; startOf(cell + 1) <= longest; ++cell) {
        const double from = startOf(cell);
        const double to = startOf(cell + 1);
        const double first = m_solution(from);
        const double last = m_solution(to);
        const double slope = (last - first) / (to - from);
        const bool fits = std::abs((first + last) / 2 / m_solution((from + to) / 2) - 1) <= mostError;
        m_lines.push_back(
            {static_cast<float>(first - slope * from), fits ? static_cast<float>(slope) : unknown});
    }
    m_lines.push_back({0, unknown});
}

// A length below the first cell wraps round to beyond the last.
float IntensityTable::onLine(float length) const
{
    const Line& line = m_lines[std::min<std::size_t>(cellOf(length) - m_firstCell, m_lines.size() - 1)];
    return line.atZero + line.slope * length;
}

double IntensityTable::at(double length) const
{
    const float tabulated = onLine(static_cast<float>(length));
    return std::isnan(tabulated) ? m_solution(length) : tabulated;
}

void IntensityTable::holdAndLookUp(std::span<float> lengths, std::span<float> perStress) const
{
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        perStress[i] = onLine(lengths[i]);
        if (std::isnan(perStress[i])) [[unlikely]] {
            const double held = std::min<double>(lengths[i], m_longest);
            lengths[i] = static_cast<float>(held);
            perStress[i] = static_cast<float>(m_solution(held));
        }
    }
}

} // namespace sparwatch
