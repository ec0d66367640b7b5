#include "core/loads/blocks.h"

#include "core/base/result.h"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>
#include <ranges>
#include <unordered_map>
#include <utility>

namespace sparwatch {
namespace {

Blocks upAndDown(Blocks rising)
{
    for (LoadBlock& block : rising) {
        block.cycles /= 2;
        block.halved = true;
    }
    const auto count = std::ssize(rising);
    rising.resize(2 * rising.size());
    std::reverse_copy(rising.begin(), rising.begin() + count, rising.begin() + count);
    return rising;
}

// std::shuffle differs between standard libraries, and a fleet file must replay alike everywhere.
Blocks shuffled(Blocks blocks, std::uint64_t seed)
{
    std::mt19937_64 random(seed);
    for (std::size_t left = blocks.size(); left > 1; --left) {
        std::swap(blocks[left - 1], blocks[random() % left]);
    }
    return blocks;
}

} // namespace

void checkBlock(const LoadBlock& block)
{
    constexpr double mostCycles = 1e15;
    // Far above the strength of any material: such a figure is in the wrong unit.
    constexpr double mostStress = 1e5;
    if (!(block.cycles >= 0 && block.cycles <= mostCycles)) {
        fail(Message::tr("The number of cycles must be from 0 to %1.").arg(mostCycles));
    }
    if (!(std::abs(block.max) <= mostStress && std::abs(block.min) <= mostStress)) {
        fail(Message::tr("A stress beyond %1 cannot be right. Check its unit.")
                 .arg(mostStress, Dimension::Stress));
    }
    if (block.max < block.min) {
        fail(Message::tr("The maximum stress is below the minimum."));
    }
}

std::vector<Choice> blockOrderChoices()
{
    return {{"as-given", Message::tr("As given")},
            {"low-high-low", Message::tr("Low-high-low")},
            {"high-low", Message::tr("High-low")},
            {"random", Message::tr("Seeded random")}};
}

BlockOrder blockOrderFromKey(const std::string& key)
{
    const auto choices = blockOrderChoices();
    return static_cast<BlockOrder>(std::ranges::find(choices, key, &Choice::key) - choices.begin());
}

// Ranges that are equal as typed must tie, whatever the unit conversion did to their last bits.
std::pair<double, double> severity(const LoadBlock& block)
{
    constexpr double stepsPerMegapascal = 1e9;
    return {std::round(block.range() * stepsPerMegapascal), block.max};
}

Blocks ordered(Blocks blocks, BlockOrder order, std::uint64_t seed)
{
    if (order != BlockOrder::AsGiven) {
        std::ranges::stable_sort(blocks, {}, severity);
    }
    return arranged(std::move(blocks), order, seed);
}

Blocks arranged(Blocks blocks, BlockOrder order, std::uint64_t seed)
{
    if (order == BlockOrder::AsGiven) {
        return blocks;
    }
    if (order == BlockOrder::HighLow) {
        std::ranges::reverse(blocks);
        return blocks;
    }
    blocks = upAndDown(std::move(blocks));
    return order == BlockOrder::Random ? shuffled(std::move(blocks), seed) : std::move(blocks);
}

Blocks pooled(std::span<const LoadBlock> blocks, double step)
{
    using Cell = std::pair<double, double>;
    std::unordered_map<Cell, LoadBlock, boost::hash<Cell>> sums;
    for (const LoadBlock& block : blocks) {
        LoadBlock& sum = sums[{std::round(block.max / step), std::round(block.min / step)}];
        sum = {sum.max + block.cycles * block.max, sum.min + block.cycles * block.min,
               sum.cycles + block.cycles};
    }
    Blocks means;
    for (const auto& [cell, sum] : std::map<Cell, LoadBlock>(sums.begin(), sums.end())) {
        if (sum.cycles > 0) {
            means.push_back({sum.max / sum.cycles, sum.min / sum.cycles, sum.cycles});
        }
    }
    return means;
}

double totalCycles(std::span<const LoadBlock> blocks)
{
    double total = 0;
    for (const LoadBlock& block : blocks) {
        total += block.cycles;
    }
    return total;
}

bool hasFrequentOverloads(std::span<const Blocks> missions)
{
    constexpr double leastShare = 1.0 / 800;
    constexpr double leastGap = 1.12;
    constexpr std::size_t levels = 100;
    constexpr std::size_t topLevels = 10;
    double highest = 0;
    for (const LoadBlock& block : std::views::join(missions)) {
        highest = std::max(highest, block.cycles > 0 ? block.max : 0);
    }
    // From the highest peak down to nothing.
    std::array<double, levels> counts{};
    for (const LoadBlock& block : std::views::join(missions)) {
        if (block.max > 0 && block.cycles > 0) {
            counts.at(std::min(static_cast<std::size_t>(levels * (1 - block.max / highest)), levels - 1)) +=
                block.cycles;
        }
    }
    const double total = std::reduce(counts.begin(), counts.end());
    if (std::reduce(counts.begin(), counts.begin() + topLevels) < leastShare * total) {
        return false;
    }
    double above = 0;
    for (std::size_t level = 0, last = 0; level < levels && above <= total / 3; above += counts.at(level++)) {
        if (counts.at(level) > 0 && static_cast<double>(levels - std::exchange(last, level)) >=
                                        leastGap * static_cast<double>(levels - level)) {
            return true;
        }
    }
    return false;
}

bool hasLongRuns(std::span<const Blocks> missions)
{
    constexpr double leastCyclesInRun = 20;
    double cycles = 0;
    double runs = 0;
    LoadBlock last;
    for (const LoadBlock& block : std::views::join(missions)) {
        cycles += block.cycles;
        runs += block.max != last.max || block.min != last.min ? 1 : 0;
        last = block;
    }
    return cycles >= leastCyclesInRun * runs;
}

double stressReachedOnce(Blocks blocks)
{
    // A count of exactly one may come out a few bits short of it.
    constexpr double once = 1 - 1e-9;
    if (!std::ranges::is_sorted(blocks, std::greater{}, &LoadBlock::max)) {
        std::ranges::sort(blocks, std::greater{}, &LoadBlock::max);
    }
    double exceedances = 0;
    for (const LoadBlock& block : blocks) {
        exceedances += block.cycles;
        if (exceedances >= once) {
            return block.max;
        }
    }
    return blocks.empty() ? 0 : blocks.back().max;
}

} // namespace sparwatch
