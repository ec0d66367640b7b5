#pragma once

#include "core/fracture/geometry/holecrack.h"

// A quarter-elliptical crack at a hole, by Newman and Raju's equations and the handbook's.

namespace sparwatch {

// At both tips, for each of the two loads.
struct CornerLoads {
    PerTip tension;
    PerTip pin;
};

// K for a unit remote stress and a unit bearing stress. It is the through crack's K, which holds the width,
// the offset and the pin, times the effect of the crack's shape in a wide plate. That shape is for
// 0.2 ≤ a/c ≤ 2 and 1 ≤ D/t ≤ 4. `through` is the hole's β at the crack's length.
CornerLoads cornerByFormulas(const HoleCrack& hole, const HoleBetas& through, double thickness,
                             const Crack& crack);

// K under bending over K under tension.
PerTip cornerBendingShare(const Crack& crack, double thickness);

} // namespace sparwatch
