#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

namespace sparwatch {

// Reduces samples to their peaks and valleys as they arrive. The end points count as reversals.
class TurningPoints {
public:
    void reserve(std::size_t samples) { m_points.reserve(samples); }

    // Whether noise turns cannot be foreseen, so this does not branch on it.
    void add(double sample)
    {
        if (sample == m_last) {
            return;
        }
        const int direction = static_cast<int>(sample > m_last) - static_cast<int>(sample < m_last);
        m_recent[m_recentCount] = m_last;
        m_recentCount += static_cast<std::size_t>(direction != m_direction);
        m_direction = direction;
        m_last = sample;
        if (m_recentCount == m_recent.size()) {
            keepRecent();
        }
    }

    [[nodiscard]] std::vector<double> points() &&;

private:
    void keepRecent();

    std::vector<double> m_points;
    std::array<double, 256> m_recent{};
    std::size_t m_recentCount = 0;
    // Before the first sample nothing is above or below it, so the direction stays 0.
    double m_last = std::numeric_limits<double>::quiet_NaN();
    int m_direction = 0;
};

std::vector<double> turningPoints(std::span<const double> samples);

struct CountedCycle {
    double max = 0;
    double min = 0;
    // 1, or 0.5 for a half cycle.
    double count = 1;

    [[nodiscard]] double range() const { return max - min; }
    // Halved first, so that the largest numbers do not overflow.
    [[nodiscard]] double mean() const { return max / 2 + min / 2; }
    bool operator==(const CountedCycle&) const = default;
};

// Rainflow counting to ASTM E1049, §5.4.4, with the residue as half cycles. `sink(cycle, peak)` also gets the
// index of the cycle's peak among the turning points.
template <typename Sink>
void countRainflow(std::span<const double> points, bool closesEveryCycle, const Sink& sink)
{
    // Peaks and valleys alternate, so the parity of an index tells which it is. With the valleys' signs
    // turned, one comparison serves both, and noise has no branch to mislead.
    const std::size_t peakParity = points.size() > 1 && points[0] < points[1] ? 1 : 0;
    const auto isValley = [&](std::size_t index) { return (index ^ peakParity) & 1U; };
    const auto report = [&](std::size_t from, std::size_t to, double count) {
        const std::array ends{from, to};
        const std::size_t peak = ends[isValley(from)];
        sink(CountedCycle{points[peak], points[from + to - peak], count}, peak);
    };
    struct Open {
        std::size_t index;
        double height;
    };
    std::vector<Open> open;
    std::size_t start = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double height = points[i] * (1 - 2 * static_cast<double>(isValley(i)));
        // The new range is at least the last one. Comparing points cannot overflow, as subtracting them
        // could.
        while (open.size() >= start + 2 && height >= open[open.size() - 2].height) {
            const bool half = open.size() == start + 2 && !closesEveryCycle;
            report(open[open.size() - 2].index, open.back().index, half ? 0.5 : 1);
            if (half) {
                ++start;
            } else {
                open.pop_back();
                open.pop_back();
            }
        }
        open.push_back({i, height});
    }
    for (std::size_t i = start; i + 1 < open.size(); ++i) {
        report(open[i].index, open[i + 1].index, 0.5);
    }
}

// A history that repeats, rotated to start and end at its highest peak, so that every cycle closes.
std::vector<double> closedLoop(std::span<const double> points);

// These take turning points, and give the cycles in the order of their peaks.
std::vector<CountedCycle> rainflowCycles(std::span<const double> points, bool repeating);
// Each rise from a valley to the next peak.
std::vector<CountedCycle> risingCycles(std::span<const double> points, bool repeating);

} // namespace sparwatch
