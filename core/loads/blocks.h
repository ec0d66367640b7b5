#pragma once

#include "core/base/fields.h"

#include <cstdint>
#include <span>

namespace sparwatch {

// Cycles between two stresses (MPa). The count stays fractional, so that rare loads are not lost.
struct LoadBlock {
    // Whether a retardation model may store it as an overload.
    enum class Stored : std::uint8_t { IfMetOnce, Always, Never };

    double max = 0;
    double min = 0;
    double cycles = 0;
    // Set by the mixed model on the blocks that it integrates elastically.
    bool withoutClosure = false;
    // One of the two halves that an ordering made of a block.
    bool halved = false;
    Stored stored = Stored::IfMetOnce;

    [[nodiscard]] double range() const { return max - min; }
    // A load met less than once may never happen, so it leaves no overload behind.
    [[nodiscard]] bool leavesMemory() const
    {
        return stored == Stored::IfMetOnce ? cycles >= (halved ? 0.5 : 1) : stored == Stored::Always;
    }
    bool operator==(const LoadBlock&) const = default;
};

using Blocks = std::vector<LoadBlock>;

// Raises a problem for a block that cannot be real.
void checkBlock(const LoadBlock& block);

enum class BlockOrder { AsGiven, LowHighLow, HighLow, Random };

std::vector<Choice> blockOrderChoices();
BlockOrder blockOrderFromKey(const std::string& key);

// Low-high-low applies half of each block going up and half coming down; Random shuffles those halves.
Blocks ordered(Blocks blocks, BlockOrder order, std::uint64_t seed = 0);
// The same for blocks that already rise in severity.
Blocks arranged(Blocks blocks, BlockOrder order, std::uint64_t seed);
std::pair<double, double> severity(const LoadBlock& block);

// Joins the blocks in each cell of a grid of maximum and minimum, at their mean values.
Blocks pooled(std::span<const LoadBlock> blocks, double step);

double totalCycles(std::span<const LoadBlock> blocks);

// Whether a few peaks stand clear above the rest, by 12 % or more, and the highest come at least once in 800
// cycles.
bool hasFrequentOverloads(std::span<const Blocks> missions);
// Whether the load changes less than once in 20 cycles.
bool hasLongRuns(std::span<const Blocks> missions);

// The highest maximum that is reached or exceeded at least once; the lowest one if none is.
double stressReachedOnce(Blocks blocks);

} // namespace sparwatch
