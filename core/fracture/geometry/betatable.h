#pragma once

#include "core/base/monotonecurve.h"
#include "core/fracture/geometry/geometry.h"

namespace sparwatch {

// The user's β against size, joined by a cubic that does not overshoot. Valid from the first row to the last.
class BetaTable : public Geometry {
public:
    static Fields fields();
    explicit BetaTable(const Values& values);

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override;
    [[nodiscard]] double shortestCrack() const override { return m_beta.points().front().x; }
    [[nodiscard]] double longestCrack() const override { return m_beta.points().back().x; }
    [[nodiscard]] double ligamentShare(const Crack& crack) const override
    {
        return 1 - crack.length / m_ligament;
    }

private:
    MonotoneCurve m_beta;
    double m_ligament;
};

} // namespace sparwatch
