#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace sparwatch {

// Reduces samples to their peaks and valleys as they arrive. The end points count as reversals.
class TurningPoints {
public:
    void add(double sample)
    {
        const std::size_t count = m_points.size();
        if (count > 0 && sample == m_points.back()) {
            return;
        }
        if (count >= 2 && (sample > m_points.back()) == (m_points.back() > m_points[count - 2])) {
            m_points.back() = sample;
        } else {
            m_points.push_back(sample);
        }
    }

    [[nodiscard]] const std::vector<double>& points() const& { return m_points; }
    [[nodiscard]] std::vector<double> points() && { return std::move(m_points); }

private:
    std::vector<double> m_points;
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
    const auto report = [&](std::size_t from, std::size_t to, double count) {
        const bool falling = points[from] > points[to];
        sink(CountedCycle{points[falling ? from : to], points[falling ? to : from], count},
             falling ? from : to);
    };
    std::vector<std::size_t> open;
    std::size_t start = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        while (open.size() >= start + 2) {
            const std::size_t first = open[open.size() - 2];
            const std::size_t second = open.back();
            // The new range is at least the last one. Comparing points cannot overflow, as subtracting them
            // could.
            if (points[first] > points[second] ? points[i] < points[first] : points[i] > points[first]) {
                break;
            }
            if (open.size() == start + 2 && !closesEveryCycle) {
                report(first, second, 0.5);
                ++start;
            } else {
                report(first, second, 1);
                open.resize(open.size() - 2);
            }
        }
        open.push_back(i);
    }
    for (std::size_t i = start; i + 1 < open.size(); ++i) {
        report(open[i], open[i + 1], 0.5);
    }
}

// A history that repeats, rotated to start and end at its highest peak, so that every cycle closes.
std::vector<double> closedLoop(std::span<const double> points);

// These take turning points, and give the cycles in the order of their peaks.
std::vector<CountedCycle> rainflowCycles(std::span<const double> points, bool repeating);
// Each rise from a valley to the next peak.
std::vector<CountedCycle> risingCycles(std::span<const double> points, bool repeating);

} // namespace sparwatch
