#include "core/loads/levelcounts.h"

#include "core/base/result.h"
#include "core/loads/spectrumbuilder.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace sparwatch {
namespace {

// The levels above or below 1 g, as distances from it, the outermost first.
Curve sideOf(const LevelCounts& counts, double sign)
{
    Curve side;
    for (const auto& [level, count] : counts) {
        if (sign * (level - 1) > 0) {
            side.push_back({sign * (level - 1), count});
        }
    }
    std::ranges::sort(side, std::greater{}, &Point::x);
    return side;
}

} // namespace

void checkCounts(const LevelCounts& counts)
{
    constexpr double furthestLevel = 20;
    constexpr double mostCounts = 1e9;
    for (const auto& [level, count] : counts) {
        if (!(std::abs(level) <= furthestLevel) || level == 1) {
            fail(Message::tr(
                     "A fatigue meter has no level at %1 g. Give load factors, with level flight at 1.")
                     .arg(level));
        }
        if (!(count >= 0 && count <= mostCounts)) {
            fail(Message::tr("The count at %1 g must be from 0 to %2.").arg(level).arg(mostCounts));
        }
    }
}

bool fallOutwards(const LevelCounts& counts)
{
    // Counts that were shared out and added up again may differ in their last bits.
    const auto falls = [](const Point& outer, const Point& inner) { return outer.y > inner.y * (1 + 1e-9); };
    return std::ranges::all_of(std::array{1.0, -1.0}, [&](double sign) {
        const Curve side = sideOf(counts, sign);
        return std::ranges::adjacent_find(side, falls) == side.end();
    });
}

LevelCounts scaledBy(LevelCounts counts, double factor)
{
    for (auto& [level, count] : counts) {
        count *= factor;
    }
    return counts;
}

void addTo(LevelCounts& sum, const LevelCounts& counts)
{
    for (const auto& [level, count] : counts) {
        sum[level] += count;
    }
}

QuietBand QuietBand::of(const LevelCounts& counts)
{
    QuietBand band;
    for (const auto& [level, count] : counts) {
        band = level > 1 ? QuietBand{band.lowest, std::min(band.highest, level)}
                         : QuietBand{std::max(band.lowest, level), band.highest};
    }
    return band;
}

// A cycle that only touches a level may not have tripped its counter.
bool QuietBand::isLeftBy(const LoadBlock& loadFactors) const
{
    constexpr double rounding = 1e-6;
    return loadFactors.max > highest + rounding || loadFactors.min < lowest - rounding;
}

LevelCounts countsOf(std::span<const LoadBlock> loadFactors, LevelCounts levels)
{
    for (auto& [level, count] : levels) {
        const QuietBand band = QuietBand::of({{level, 0}});
        count = 0;
        for (const LoadBlock& cycle : loadFactors) {
            count += band.isLeftBy(cycle) ? cycle.cycles : 0;
        }
    }
    return levels;
}

Blocks cyclesOf(const LevelCounts& counts, const QuietBand& limits)
{
    Curve exceedances;
    for (const double sign : {1.0, -1.0}) {
        const Curve side = sideOf(counts, sign);
        if (side.empty()) {
            continue;
        }
        const double spacing = side[0].x - (side.size() > 1 ? side[1].x : 0);
        const double limit = sign > 0 ? limits.highest - 1 : 1 - limits.lowest;
        exceedances.push_back({sign * std::max(side[0].x + spacing, limit), 0});
        for (const Point& level : side) {
            exceedances.push_back({sign * level.x, std::max(level.y, exceedances.back().y)});
        }
    }
    return pairedLoadFactors(occurrencesFromExceedances(exceedances));
}

} // namespace sparwatch
