#pragma once

#include "core/initiation/stresstensor.h"

#include <functional>

namespace sparwatch {

// It is called from several threads at once.
using PlaneDamage = std::function<double(const ShearPlane&)>;

struct CriticalPlane {
    ShearPlane plane;
    double damage = 0;
    // Two grids in a row agreed within 0.1 %.
    bool settled = true;
};

// Under proportional loads the damage can find each plane's shear direction itself.
enum class ShearDirection { Searched, Known };

// Climbs from the best planes of a 15° grid, and refines the grid until that no longer changes the answer.
CriticalPlane findCriticalPlane(const PlaneDamage& damage,
                                ShearDirection direction = ShearDirection::Searched);

// The most damage over the shear directions: a row for each tilt from 0° to 90°, and a column for each
// azimuth from 0° to 360°.
std::vector<std::vector<double>> damageMap(const PlaneDamage& damage, int stepDegrees);

} // namespace sparwatch
