#include "core/loads/condensing.h"

#include "core/loads/rainflow.h"

#include <queue>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>

namespace sparwatch {
namespace {

// These stay exact and in their order, which retardation and the splice depend on.
constexpr std::size_t cyclesKept = 100;
constexpr std::size_t mostPointsLeftWhole = 600;
// Shares of the damage: what pooling is estimated to change, and what is added so that it never loses any.
constexpr double poolingError = 0.005;
constexpr double safetyMargin = 0.003;

struct Cycle {
    double range = 0;
    double mean = 0;
    // As a share of the history's turning points.
    double position = 0;
    double count = 1;
};

// Takes out the closed cycles of up to this range, by the four-point rule. Returns the indices of the rest.
std::vector<std::size_t> takeSmallCycles(std::span<const double> points, double gate,
                                         std::vector<Cycle>& taken)
{
    std::vector<std::size_t> kept;
    for (std::size_t i = 0; i < points.size(); ++i) {
        while (kept.size() >= 3) {
            const std::span last = std::span(kept).last(3);
            const auto [min, max] = std::minmax(points[last[1]], points[last[2]]);
            const auto [outerMin, outerMax] = std::minmax(points[last[0]], points[i]);
            if (max - min > gate || min < outerMin || max > outerMax) {
                break;
            }
            const std::size_t peak = points[last[1]] == max ? last[1] : last[2];
            taken.push_back(
                {max - min, (max + min) / 2, static_cast<double>(peak) / static_cast<double>(points.size())});
            kept.resize(kept.size() - 2);
        }
        kept.push_back(i);
    }
    return kept;
}

// What all of a history's cycles come to.
struct Totals {
    double count = 0;
    double squares = 0;
    double fourths = 0;
    double largest = 0;

    void add(const Cycle& cycle)
    {
        const double square = cycle.range * cycle.range;
        count += cycle.count;
        squares += cycle.count * square;
        fourths += cycle.count * square * square;
        largest = std::max(largest, cycle.range);
    }
};

// Cycles that one block stands for.
class Pool {
public:
    Pool(std::span<Cycle> cycles, const Totals& all, bool mayBeSpliced)
        : m_cycles(cycles), m_mayBeSpliced(mayBeSpliced)
    {
        Totals own;
        double sixths = 0;
        for (const Cycle& cycle : cycles) {
            const double square = cycle.range * cycle.range;
            own.add(cycle);
            sixths += cycle.count * square * square * square;
            m_block.mean += cycle.count * square * square * cycle.mean;
            m_block.position += cycle.count * cycle.position;
        }
        // A power mean rises with its power, so this range loses no damage for any power up to 6.
        m_block = {std::pow(sixths / own.count, 1.0 / 6), m_block.mean / own.fourths,
                   m_block.position / own.count, own.count};
        Totals pooled;
        pooled.add(m_block);
        const double damage = std::max(own.squares / all.squares, own.fourths / all.fourths);
        const double meanScale = std::clamp(std::abs(m_block.mean), m_block.range, all.largest);
        // Fitted to the closure models: how far damage is bent by the mean, and by the place in the splice.
        constexpr double weightOfMean = 2;
        const double weightOfPosition = mayBeSpliced ? 6 : 0;
        m_errors = {std::max((pooled.squares - own.squares) / all.squares,
                             (pooled.fourths - own.fourths) / all.fourths),
                    weightOfMean * damage * variance(&Cycle::mean) / (meanScale * meanScale),
                    weightOfPosition * (damage + own.count / all.count) * variance(&Cycle::position)};
    }

    [[nodiscard]] const Cycle& block() const { return m_block; }
    [[nodiscard]] bool mayBeSpliced() const { return m_mayBeSpliced; }
    [[nodiscard]] double error() const { return m_errors[0] + m_errors[1] + m_errors[2]; }
    bool operator<(const Pool& other) const { return error() < other.error(); }

    // In two, by whichever measure makes most of its error.
    [[nodiscard]] std::array<std::span<Cycle>, 2> halves() const
    {
        const double Cycle::* measure = std::array{&Cycle::range, &Cycle::mean, &Cycle::position}.at(
            static_cast<std::size_t>(std::ranges::max_element(m_errors) - m_errors.begin()));
        const auto [least, most] = std::ranges::minmax(m_cycles, {}, measure);
        const double middle = std::midpoint(least.*measure, most.*measure);
        const auto upper = std::ranges::stable_partition(
            m_cycles, [&](const Cycle& cycle) { return cycle.*measure < middle; });
        const std::size_t lower = std::max<std::size_t>(m_cycles.size() - upper.size(), 1);
        return {m_cycles.first(lower), m_cycles.subspan(lower)};
    }

private:
    [[nodiscard]] double variance(double Cycle::* measure) const
    {
        double sum = 0;
        for (const Cycle& cycle : m_cycles) {
            const double offset = cycle.*measure - m_block.*measure;
            sum += cycle.count * offset * offset;
        }
        return sum / m_block.count;
    }

    std::span<Cycle> m_cycles;
    bool m_mayBeSpliced;
    Cycle m_block{.count = 0};
    // By range, mean and position, as shares of the history's damage.
    std::array<double, 3> m_errors{};
};

// Where order matters. Cycles are flown from the highest stress on, which is at the highest or the lowest
// point or on the ground, and S_op is spliced over the first tenth of them.
class SpliceZones {
public:
    explicit SpliceZones(std::span<const double> points)
        : m_starts{0, positionOf(std::ranges::max_element(points), points),
                   positionOf(std::ranges::min_element(points), points)}
    {
    }

    [[nodiscard]] bool hold(double position) const
    {
        return std::ranges::any_of(m_starts,
                                   [=](double start) { return std::fmod(position - start + 1, 1) < length; });
    }

    // No pool reaches across these, so that the cycles which are kept have as many before them as they had.
    [[nodiscard]] std::set<double> cuts(std::span<const std::size_t> kept, double points) const
    {
        std::set<double> all{1};
        for (const double start : m_starts) {
            all.insert({start, std::fmod(start + length, 1)});
        }
        for (const std::size_t i : kept) {
            if (const double position = static_cast<double>(i) / points; hold(position)) {
                all.insert(position);
            }
        }
        return all;
    }

private:
    // With room for the assumed cycles that follow a recording.
    static constexpr double length = 0.13;

    static double positionOf(std::span<const double>::iterator point, std::span<const double> points)
    {
        return static_cast<double>(point - points.begin()) / static_cast<double>(points.size());
    }

    std::array<double, 3> m_starts;
};

// The pool with the most error is halved, until all of them together are near enough.
std::vector<Cycle> pooledInOrder(std::vector<Cycle> cycles, const Totals& all, const SpliceZones& zones,
                                 const std::set<double>& cuts)
{
    std::ranges::stable_sort(cycles, {}, &Cycle::position);
    std::priority_queue<Pool> pools;
    double error = 0;
    const auto add = [&](std::span<Cycle> part, bool mayBeSpliced) {
        const Pool pool(part, all, mayBeSpliced);
        error += pool.error();
        pools.push(pool);
    };
    for (auto first = cycles.begin(); first != cycles.end();) {
        const auto end = std::ranges::lower_bound(first, cycles.end(), *cuts.upper_bound(first->position), {},
                                                  &Cycle::position);
        add({first, end}, zones.hold(first->position));
        first = end;
    }
    while (error > poolingError) {
        const Pool worst = pools.top();
        pools.pop();
        error -= worst.error();
        for (const std::span<Cycle> half : worst.halves()) {
            add(half, worst.mayBeSpliced());
        }
    }
    std::vector<Cycle> blocks;
    for (; !pools.empty(); pools.pop()) {
        blocks.push_back(pools.top().block());
    }
    std::ranges::sort(blocks, {}, [](const Cycle& block) { return std::tie(block.position, block.range); });
    return blocks;
}

LoadBlock blockOf(const PooledCycles& cycles, const StressLaw& law)
{
    const auto [min, max] = std::minmax({law.of(cycles.min), law.of(cycles.max)});
    return {max, min, cycles.count};
}

} // namespace

LoadHistory LoadHistory::between(double from, double to) const
{
    const auto indexAt = [this](double share) {
        return static_cast<std::uint32_t>(
            std::lround(std::clamp(share, 0.0, 1.0) * static_cast<double>(points.size())));
    };
    const std::uint32_t first = indexAt(from);
    const std::uint32_t end = indexAt(to);
    LoadHistory part{{points.begin() + first, points.begin() + end}};
    for (const PooledCycles& cycles : pooled) {
        if (cycles.place > first && cycles.place <= end) {
            part.pooled.emplace_back(cycles).place -= first;
        }
    }
    return part;
}

LoadHistory condensed(std::vector<double> turningPoints)
{
    if (turningPoints.size() <= mostPointsLeftWhole) {
        return {std::move(turningPoints)};
    }
    const auto length = static_cast<double>(turningPoints.size());
    std::vector<Cycle> largest;
    Totals all;
    countRainflow(turningPoints, false, [&](const CountedCycle& cycle, std::size_t peak) {
        all.add(largest.emplace_back(
            Cycle{cycle.range(), cycle.mean(), static_cast<double>(peak) / length, cycle.count}));
    });
    std::ranges::nth_element(largest, largest.begin() + cyclesKept, std::greater{}, &Cycle::range);
    const double gate = largest[cyclesKept].range;
    std::vector<Cycle> small;
    const std::vector<std::size_t> kept = takeSmallCycles(turningPoints, gate, small);
    if (small.empty()) {
        return {std::move(turningPoints)};
    }
    for (Cycle& cycle : small) {
        cycle.count += safetyMargin;
    }
    for (const Cycle& cycle : largest) {
        if (cycle.range > gate) {
            small.emplace_back(cycle).count *= safetyMargin;
        }
    }
    LoadHistory history;
    std::ranges::transform(kept, std::back_inserter(history.points),
                           [&](std::size_t i) { return turningPoints[i]; });
    const auto [lowest, highest] = std::ranges::minmax(history.points);
    const SpliceZones zones(turningPoints);
    for (const Cycle& block : pooledInOrder(std::move(small), all, zones, zones.cuts(kept, length))) {
        const auto before =
            std::ranges::upper_bound(kept, static_cast<std::size_t>(std::lround(block.position * length)));
        // A pool invents no peak.
        const double min = std::max(std::min(block.mean - block.range / 2, highest - block.range), lowest);
        history.pooled.push_back({static_cast<float>(min + block.range), static_cast<float>(min),
                                  static_cast<float>(block.count),
                                  static_cast<std::uint32_t>(before - kept.begin())});
    }
    return history;
}

Blocks cyclesIn(const LoadHistory& history, StressLaw law, std::optional<double> restStress)
{
    TurningPoints stresses;
    if (restStress) {
        stresses.add(*restStress);
    }
    // The cycles begin after so many of the points.
    std::size_t start = 0;
    double highest = restStress.value_or(-std::numeric_limits<double>::infinity());
    for (std::size_t i = 0; i < history.points.size(); ++i) {
        const double stress = law.of(history.points[i]);
        stresses.add(stress);
        start = stress > highest ? i + 1 : start;
        highest = std::max(highest, stress);
    }
    std::vector<PooledCycles> pooled = history.pooled;
    std::ranges::rotate(pooled, std::ranges::lower_bound(pooled, start, {}, &PooledCycles::place));
    auto next = pooled.begin();
    Blocks blocks;
    blocks.reserve(pooled.size() + history.points.size() / 2 + 2);
    std::size_t passed = 0;
    for (const CountedCycle& cycle : rainflowCycles(std::move(stresses).points(), true)) {
        blocks.push_back({cycle.max, cycle.min, cycle.count});
        passed += 2;
        for (; next != pooled.end() &&
               next->place + (next->place < start ? history.points.size() : 0) - start < passed;
             ++next) {
            blocks.push_back(blockOf(*next, law));
        }
    }
    std::transform(next, pooled.end(), std::back_inserter(blocks),
                   [&](const PooledCycles& cycles) { return blockOf(cycles, law); });
    return blocks;
}

} // namespace sparwatch
