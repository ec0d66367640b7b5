#include "core/fracture/crackedpart.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {

double CrackedPart::toughnessAt(const Crack& crack) const
{
    return crack.depth > 0 ? material.partThroughToughness : material.toughness;
}

const GrowthLaw& CrackedPart::lawAt(const Crack& crack) const
{
    return crack.depth > 0 && material.partThroughLaw ? *material.partThroughLaw : *material.law;
}

// Two equal plastic zones touch when each spans half of the gap. A zone is Irwin's (K/σ_y)²/π, in plane
// stress.
double CrackedPart::criticalIntensity(const Crack& crack) const
{
    const std::optional<double> gap = geometry->gapToNeighbour(crack);
    return gap && material.yield
               ? std::min(toughnessAt(crack),
                          *material.yield * std::sqrt(std::numbers::pi * std::max(*gap, 0.0) / 2))
               : toughnessAt(crack);
}

double CrackedPart::fractureRatio(const Crack& crack, double stress) const
{
    return geometry->peakIntensity(crack, stress) / criticalIntensity(crack);
}

double CrackedPart::netYieldStress(const Crack& crack) const
{
    return material.yield.value_or(std::numeric_limits<double>::infinity()) / geometry->netStress(crack, 1);
}

} // namespace sparwatch
