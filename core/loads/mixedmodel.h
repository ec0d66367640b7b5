#pragma once

#include "core/loads/blocks.h"

namespace sparwatch {

// Godoy 2011, eq. 6.12, in MPa:  S_eq = [Σ n·(S_max·(1 − R)^γ)^m / Σ n]^(1/m),
// with γ = 0.68 for R ≥ 0 and 0.2 below (2024-T3). A block with S_max ≤ 0 adds only its cycles.
double equivalentStress(std::span<const LoadBlock> blocks, double exponent);

// Godoy 2011, §6.4: blocks with a range under S_eq become 0 → S_eq cycles, and closure starts
// at the first kept block of at least one cycle. The blocks must already be in order.
Blocks withMixedModel(Blocks blocks, double exponent);

} // namespace sparwatch
