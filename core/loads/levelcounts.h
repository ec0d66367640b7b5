#pragma once

#include "core/loads/blocks.h"

#include <map>

// What a fatigue meter, or counting accelerometer, tells.

namespace sparwatch {

// For each of its levels in g, the times that the load factor passed it, going away from 1 g.
using LevelCounts = std::map<double, double>;

// Raises a problem for a level or a count that no meter has.
void checkCounts(const LevelCounts& counts);

// False where an outer level has more than an inner one, which it cannot be reached without.
bool fallOutwards(const LevelCounts& counts);
LevelCounts scaledBy(LevelCounts counts, double factor);
void addTo(LevelCounts& sum, const LevelCounts& counts);

// The load factors between which a meter counts nothing.
struct QuietBand {
    double lowest = -std::numeric_limits<double>::infinity();
    double highest = std::numeric_limits<double>::infinity();

    static QuietBand of(const LevelCounts& counts);
    [[nodiscard]] bool isLeftBy(const LoadBlock& loadFactors) const;
    auto operator<=>(const QuietBand&) const = default;
};

// What a meter with these levels would count of these cycles of load factor.
LevelCounts countsOf(std::span<const LoadBlock> loadFactors, LevelCounts levels);

// As a spectrum is built from exceedances: the counts lie midway between levels, and half a spacing beyond
// the outermost, and upward ones are paired with downward ones from the rarest. An inner level is taken to
// have at least the counts of an outer one. Where the levels stop more than a spacing short of the aircraft's
// limits, nothing says how far a load went, so each limit serves as one more level.
Blocks cyclesOf(const LevelCounts& counts, const QuietBand& limits = {1, 1});

} // namespace sparwatch
