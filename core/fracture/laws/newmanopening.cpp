#include "core/fracture/laws/newmanopening.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {

// At the flow stress the crack no longer closes, and it stays so above it.
NewmanOpening::NewmanOpening(double alpha, double stressOverFlow)
    : m_a0((0.825 - 0.34 * alpha + 0.05 * alpha * alpha) *
           std::pow(std::cos(std::numbers::pi / 2 * std::min(stressOverFlow, 1.0)), 1 / alpha)),
      m_a1((0.415 - 0.071 * alpha) * std::min(stressOverFlow, 1.0))
{
}

} // namespace sparwatch
