#pragma once

#include "core/base/thinnedcurve.h"
#include "core/fracture/crackedpart.h"

#include <span>

namespace sparwatch {

// The shortest length, from `start` on and in its shape, at which the part fails under `stress`.
// Empty when the geometry's range ends first.
std::optional<double> criticalLength(const CrackedPart& part, const Crack& start, double stress);

// The strip-yield line of the failure assessment diagram (Alvarez 2020, eq. 5, whose 8/π is a misprint):
//   K_r = S_r·[(8/π²)·ln sec(π S_r/2)]^(−1/2),  for 0 ≤ S_r ≤ 1.
double assessmentLine(double collapseRatio);

struct Assessment {
    // K/toughness, and stress/collapse stress.
    double fractureRatio = 0;
    double collapseRatio = 0;
    // By how much the stress can be multiplied before the point reaches the line.
    double reserveFactor = 0;
};

// The collapse stress is the flow stress on what is left of the section. Empty without a yield strength,
// or for a stress that does not open the crack.
std::optional<Assessment> assess(const CrackedPart& part, const Crack& crack, double stress);

// The stress that the part can carry, against crack length. The last two need a yield strength. A crack that
// breaks through may leave the part stronger than it was just before; the curves take no credit for that.
struct ResidualStrength {
    Curve fracture;
    Curve collapse;
    Curve combined;
};

// Along the shapes that a crack took, which must not be empty, and on in the last of them.
ResidualStrength residualStrength(const CrackedPart& part, std::span<const Crack> path, double longest);

} // namespace sparwatch
