#pragma once

#include "core/base/vectormath.h"

#include <algorithm>
#include <concepts>

namespace sparwatch {

// Newman's crack-opening function f = S_op/S_max, for constraint 1 ≤ α ≤ 3 and s = S_max/flow stress below 1:
//   A0 = (0.825 − 0.34α + 0.05α²)·cos(πs/2)^(1/α),  A1 = (0.415 − 0.071α)·s
//   A3 = 2A0 + A1 − 1,  A2 = 1 − A0 − A1 − A3
//   f = max(R, A0 + A1 R + A2 R² + A3 R³) for R ≥ 0, else A0 + A1·max(R, −2)
class NewmanOpening {
public:
    NewmanOpening(double alpha, double stressOverFlow);

    template <std::floating_point Real>
    [[nodiscard]] Real at(Real ratio) const
    {
        return with(static_cast<Real>(m_a0), static_cast<Real>(m_a1), ratio);
    }

    // For many cycles, each with its own s and R.
    static VectorColumn ofEach(double alpha, const VectorColumn& stressOverFlow, const VectorColumn& ratios,
                               std::size_t rows);

private:
    template <std::floating_point Real>
    static Real with(Real a0, Real a1, Real ratio)
    {
        const Real a3 = 2 * a0 + a1 - 1;
        const Real a2 = 1 - a0 - a1 - a3;
        const Real inCompression = a0 + a1 * std::max(ratio, Real(-2));
        const Real inTension = std::max(ratio, a0 + ratio * (a1 + ratio * (a2 + ratio * a3)));
        return ratio < 0 ? inCompression : inTension;
    }

    double m_a0;
    double m_a1;
};

} // namespace sparwatch
