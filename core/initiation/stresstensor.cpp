#include "core/initiation/stresstensor.h"

#include <cmath>

namespace sparwatch {
namespace {

UnitVector turnedTowards(const UnitVector& from, const UnitVector& to, double degrees)
{
    const double cosine = std::cos(degrees * degree);
    const double sine = std::sin(degrees * degree);
    return {cosine * from[0] + sine * to[0], cosine * from[1] + sine * to[1],
            cosine * from[2] + sine * to[2]};
}

} // namespace

double vonMises(const StressTensor& stress)
{
    const auto [xx, yy, zz, xy, yz, xz] = stress;
    return std::sqrt((std::pow(xx - yy, 2) + std::pow(yy - zz, 2) + std::pow(zz - xx, 2)) / 2 +
                     3 * (xy * xy + yz * yz + xz * xz));
}

StressTensor superposed(StressTensor base, double factor, const StressTensor& added)
{
    for (std::size_t i = 0; i < base.size(); ++i) {
        base[i] += factor * added[i];
    }
    return base;
}

Resolver::Resolver(const UnitVector& normal, const UnitVector& along)
    : m_weights{normal[0] * along[0],
                normal[1] * along[1],
                normal[2] * along[2],
                normal[0] * along[1] + normal[1] * along[0],
                normal[1] * along[2] + normal[2] * along[1],
                normal[0] * along[2] + normal[2] * along[0]}
{
}

ShearPlane ShearPlane::at(double tilt, double azimuth, double turn)
{
    return ShearPlane().turned(2, azimuth).turned(0, tilt).turned(2, turn);
}

double ShearPlane::tilt() const
{
    return std::atan2(std::hypot(normal[1], normal[2]), std::abs(normal[0])) / degree;
}

double ShearPlane::azimuth() const
{
    return std::fmod(std::atan2(normal[2], normal[1]) / degree + (normal[0] < 0 ? 180 : 360), 360);
}

UnitVector ShearPlane::across() const
{
    return {normal[1] * shear[2] - normal[2] * shear[1], normal[2] * shear[0] - normal[0] * shear[2],
            normal[0] * shear[1] - normal[1] * shear[0]};
}

ShearPlane ShearPlane::turned(int axis, double degrees) const
{
    if (axis == 0) {
        return {turnedTowards(normal, shear, degrees), turnedTowards(shear, normal, -degrees)};
    }
    return axis == 1 ? ShearPlane{turnedTowards(normal, across(), degrees), shear}
                     : ShearPlane{normal, turnedTowards(shear, across(), degrees)};
}

} // namespace sparwatch
