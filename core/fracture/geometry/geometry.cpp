#include "core/fracture/geometry/geometry.h"

#include "core/base/result.h"
#include "core/fracture/geometry/recipes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {

double Geometry::beta(const Crack& crack) const
{
    return intensityPerStress(crack).length / std::sqrt(std::numbers::pi * (crack.length + sizeOffset()));
}

double Geometry::peakIntensity(const Crack& crack, double stress) const
{
    const PerTip perStress = intensityPerStress(crack);
    return stress * std::max(perStress.length, perStress.depth);
}

double Geometry::netStress(const Crack& crack, double stress) const
{
    return stress * grossPerStress() / ligamentShare(crack);
}

Crack Geometry::heldInRange(const Crack& crack) const
{
    return {std::min(crack.length, longestCrack()), std::min(crack.depth, thickness())};
}

Crack Geometry::resized(const Crack& crack, double length) const
{
    const double depth = crack.depth * length / crack.length;
    return {length, depth < thickness() ? depth : 0};
}

void Geometry::checkLength(double length) const
{
    if (!(length > 0) || length < shortestCrack() || length >= longestCrack()) {
        fail(Message::tr("A crack of %1 is outside the geometry, which holds from %2 to %3.")
                 .arg(length, Dimension::Length)
                 .arg(shortestCrack(), Dimension::Length)
                 .arg(longestCrack(), Dimension::Length));
    }
}

const IntensityTable& Geometry::intensityTable() const
{
    std::call_once(m_tabulated, [this] {
        m_table.emplace([this](double length) { return intensityPerStress({length}).length; },
                        shortestCrack(), longestCrack());
    });
    return *m_table;
}

const Catalogue<GeometryPointer>& geometryCatalogue()
{
    static const Catalogue<GeometryPointer> catalogue{
        centreCrackRecipe(),    edgeCrackRecipe(), holeCrackRecipe(),       surfaceCrackRecipe(),
        cornerCrackRecipe(),    lugRecipe(),       holeRowRecipe(),         ellipticalHoleRecipe(),
        compactTensionRecipe(), betaTableRecipe(), partThroughTableRecipe()};
    return catalogue;
}

} // namespace sparwatch
