#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

namespace sparwatch {

struct Point {
    double x = 0;
    double y = 0;

    [[nodiscard]] double position() const { return x; }
    [[nodiscard]] std::array<double, 1> measures() const { return {y}; }
    bool operator==(const Point&) const = default;
};

using Curve = std::vector<Point>;

// Collects a series of any length in bounded memory. Of each stretch of position(), which must not
// decrease, it keeps the first and last sample and those with the highest and lowest of each measure.
template <typename Sample>
class Thinned {
public:
    explicit Thinned(std::size_t capacity) : m_mostStretches(capacity / keptInStretch) {}

    void add(const Sample& sample)
    {
        place(sample);
        if (m_stretches.size() > m_mostStretches) {
            widen();
        }
    }

    [[nodiscard]] std::vector<Sample> points() const
    {
        std::vector<Sample> all;
        for (Stretch stretch : m_stretches) {
            std::ranges::sort(stretch, {}, &Kept::sequence);
            for (const Kept& kept : stretch) {
                if (all.empty() || !(all.back() == kept.sample)) {
                    all.push_back(kept.sample);
                }
            }
        }
        return all;
    }

private:
    static constexpr std::size_t measureCount = std::tuple_size_v<decltype(Sample().measures())>;
    static constexpr std::size_t keptInStretch = 2 + 2 * measureCount;

    struct Kept {
        Sample sample;
        std::size_t sequence = 0;
    };
    // The first, the last, then the lowest and highest of each measure.
    using Stretch = std::array<Kept, keptInStretch>;

    void place(const Sample& sample)
    {
        const Kept kept{sample, m_placed++};
        if (m_stretches.empty() || sample.position() >= m_stretches.back()[0].sample.position() + m_width) {
            m_stretches.emplace_back().fill(kept);
            return;
        }
        Stretch& stretch = m_stretches.back();
        stretch[1] = kept;
        const auto measures = sample.measures();
        for (std::size_t i = 0; i < measureCount; ++i) {
            if (measures[i] < stretch[2 + 2 * i].sample.measures()[i]) {
                stretch[2 + 2 * i] = kept;
            } else if (measures[i] > stretch[3 + 2 * i].sample.measures()[i]) {
                stretch[3 + 2 * i] = kept;
            }
        }
    }

    // Halves the number of stretches, or better.
    void widen()
    {
        const std::vector<Sample> kept = points();
        const double end = kept.back().position();
        const double least = std::max(std::abs(end), 1.0) * std::numeric_limits<double>::epsilon();
        m_width = std::max(2 * (end - kept.front().position()) / static_cast<double>(m_mostStretches), least);
        m_stretches.clear();
        for (const Sample& sample : kept) {
            place(sample);
        }
    }

    std::size_t m_mostStretches;
    std::size_t m_placed = 0;
    double m_width = 0;
    std::vector<Stretch> m_stretches;
};

using ThinnedCurve = Thinned<Point>;

Curve thinned(const Curve& curve, std::size_t capacity);

} // namespace sparwatch
