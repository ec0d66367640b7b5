#pragma once

#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

// The shortest length, from `start` on and in its shape, at which K at `stress` reaches the toughness.
// Empty when the geometry's range ends first.
std::optional<double> criticalLength(const CrackedPart& part, const Crack& start, double stress);

} // namespace sparwatch
