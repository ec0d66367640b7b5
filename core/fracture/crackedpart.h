#pragma once

#include "core/fracture/geometry/geometry.h"
#include "core/fracture/material.h"

namespace sparwatch {

struct CrackedPart {
    GeometryPointer geometry;
    Material material;

    // The material's, for a through or a part-through crack.
    [[nodiscard]] double toughnessAt(const Crack& crack) const;
    [[nodiscard]] const GrowthLaw& lawAt(const Crack& crack) const;
    // The K at which this crack ends the part: the toughness, or less where it would link up with a
    // neighbour.
    [[nodiscard]] double criticalIntensity(const Crack& crack) const;
    [[nodiscard]] bool linksUpFirst(const Crack& crack) const
    {
        return criticalIntensity(crack) < toughnessAt(crack);
    }
    // K over that. The part fails at 1.
    [[nodiscard]] double fractureRatio(const Crack& crack, double stress) const;
    // The stress at which what is left of the section yields; infinite with no yield strength.
    [[nodiscard]] double netYieldStress(const Crack& crack) const;
};

} // namespace sparwatch
