#pragma once

#include "core/initiation/stresstensor.h"
#include "core/loads/blocks.h"

namespace sparwatch {

// Liberatto et al., eq. 1, for elastic stresses in MPa:
//   Δγ/2·(1 + k·σ_n,max/σ_y) = τ′_f/G·(2N)^b + γ′_f·(2N)^c,  with τ′_f = σ′_f/√3 and γ′_f = √3·ε′_f.
class FatemiSocie {
public:
    static const Fields& fields();
    explicit FatemiSocie(const Values& values);

    // With the right-hand side lowered to what this share of parts exceed, for a normal scatter.
    [[nodiscard]] FatemiSocie atConfidence(double confidence) const;
    [[nodiscard]] double yield() const { return m_yield; }

    // 1/N.
    [[nodiscard]] double cycleDamage(double shearRange, double highestNormal) const;
    // Of one pass through a history that repeats: rainflow on the shear, each cycle with the highest normal
    // stress that is met before its loop closes.
    [[nodiscard]] double damage(const StressHistory& history, const ShearPlane& plane) const;

private:
    double m_shearModulus;
    double m_yield;
    double m_sensitivity;
    double m_elastic;
    double m_elasticExponent;
    double m_plastic;
    double m_plasticExponent;
    double m_scatter;
};

} // namespace sparwatch
