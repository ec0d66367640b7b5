#pragma once

#include "core/base/thinnedcurve.h"
#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

// The shortest length, from `start` on and in its shape, at which K at `stress` reaches the toughness.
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

// The stress that the part can carry, against crack length. The last two need a yield strength.
struct ResidualStrength {
    Curve fracture;
    Curve collapse;
    Curve combined;
};

ResidualStrength residualStrength(const CrackedPart& part, const Crack& start, double longest);

} // namespace sparwatch
