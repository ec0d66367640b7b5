#pragma once

#include <array>
#include <numbers>
#include <vector>

namespace sparwatch {

// In MPa, in the order of stressComponents.
using StressTensor = std::array<double, 6>;
using StressHistory = std::vector<StressTensor>;
using UnitVector = std::array<double, 3>;

inline constexpr double degree = std::numbers::pi / 180;
inline constexpr std::array stressComponents{"sxx", "syy", "szz", "sxy", "syz", "sxz"};

double vonMises(const StressTensor& stress);
// base + factor·added.
StressTensor superposed(StressTensor base, double factor, const StressTensor& added);

// The stress along one direction on the plane across another, as a linear function of the tensor.
class Resolver {
public:
    Resolver(const UnitVector& normal, const UnitVector& along);

    [[nodiscard]] double operator()(const StressTensor& stress) const
    {
        return m_weights[0] * stress[0] + m_weights[1] * stress[1] + m_weights[2] * stress[2] +
               m_weights[3] * stress[3] + m_weights[4] * stress[4] + m_weights[5] * stress[5];
    }

private:
    std::array<double, 6> m_weights;
};

// A plane, and a direction of shear in it.
struct ShearPlane {
    UnitVector normal{1, 0, 0};
    UnitVector shear{0, 1, 0};

    // In degrees: the normal's tilt from x, its azimuth about x from y, and the turn of the shear direction
    // from that of rising tilt.
    static ShearPlane at(double tilt, double azimuth, double turn);

    // From 0 to 90, and from 0 to 360.
    [[nodiscard]] double tilt() const;
    [[nodiscard]] double azimuth() const;
    // The third axis, in the plane and square to the shear.
    [[nodiscard]] UnitVector across() const;
    // About one of its own axes: 0 is across(), 1 the shear, and 2 the normal.
    [[nodiscard]] ShearPlane turned(int axis, double degrees) const;
};

} // namespace sparwatch
