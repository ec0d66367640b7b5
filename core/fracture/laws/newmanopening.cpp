#include "core/fracture/laws/newmanopening.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

double a0AtNoStress(double alpha)
{
    return 0.825 - 0.34 * alpha + 0.05 * alpha * alpha;
}

double a1AtFlowStress(double alpha)
{
    return 0.415 - 0.071 * alpha;
}

} // namespace

// At the flow stress the crack no longer closes, and it stays so above it.
NewmanOpening::NewmanOpening(double alpha, double stressOverFlow)
    : m_a0(a0AtNoStress(alpha) *
           std::pow(std::cos(std::numbers::pi / 2 * std::min(stressOverFlow, 1.0)), 1 / alpha)),
      m_a1(a1AtFlowStress(alpha) * std::min(stressOverFlow, 1.0))
{
}

VectorColumn NewmanOpening::ofEach(double alpha, const VectorColumn& stressOverFlow,
                                   const VectorColumn& ratios, std::size_t rows)
{
    VectorColumn cosines;
    for (std::size_t i = 0; i < rows; ++i) {
        const float stress = stressOverFlow[i];
        cosines[i] = std::numbers::pi_v<float> / 2 * (1 - std::min(stress, 1.0F));
    }
    takeSines(cosines, rows);
    VectorColumn shares;
    multiplyPowers(shares, rows, a0AtNoStress(alpha), {{&cosines, 1 / alpha}});
    const auto a1 = static_cast<float>(a1AtFlowStress(alpha));
    for (std::size_t i = 0; i < rows; ++i) {
        const float stress = stressOverFlow[i];
        shares[i] = with(shares[i], a1 * std::min(stress, 1.0F), ratios[i]);
    }
    return shares;
}

} // namespace sparwatch
