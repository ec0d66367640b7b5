#pragma once

#include "core/fracture/geometry/geometry.h"

namespace sparwatch {

// A width that is left out is infinite.
Field widthField();
double widthIn(const Values& values);

// Feddersen's β = √sec(π c/W), c the half length. Within 1 % up to 2c/W = 0.8, and used up to 0.95.
class CentreCrack : public Geometry {
public:
    explicit CentreCrack(double width) : m_width(width) {}

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override;
    [[nodiscard]] double longestCrack() const override;
    [[nodiscard]] double ligamentShare(const Crack& crack) const override
    {
        return 1 - 2 * crack.length / m_width;
    }

protected:
    [[nodiscard]] double width() const { return m_width; }

private:
    double m_width;
};

// One or two through cracks at a central open hole, c from its edge. Fits to Bowie's results, for c/r ≤ 10:
//   one: β = 0.6762 + 0.8734/(0.3246 + c/r)        two: β = 0.9439 + 0.6865/(0.2772 + c/r)
// times Newman's width correction, for 2r/W ≤ 0.5 and 2(r + c)/W ≤ 0.95.
class HoleCrack : public Geometry {
public:
    static Fields fields();
    explicit HoleCrack(const Values& values);

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override;
    [[nodiscard]] double longestCrack() const override;
    [[nodiscard]] double ligamentShare(const Crack& crack) const override;

protected:
    // √[sec(π r/W)·sec(π (2r + n c)/(2W − 4c + 2n c)·√(a/t))], with a/t = 1 for a through crack.
    [[nodiscard]] double widthCorrection(double length, double depthShare) const;

    [[nodiscard]] double radius() const { return m_radius; }
    [[nodiscard]] double width() const { return m_width; }
    [[nodiscard]] double count() const { return m_count; }

private:
    double m_radius;
    double m_width;
    double m_count;
};

} // namespace sparwatch
