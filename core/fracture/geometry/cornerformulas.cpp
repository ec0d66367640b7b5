#include "core/fracture/geometry/cornerformulas.h"

#include "core/fracture/geometry/partthrough.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

// The hole's stress concentration, as the crack front feels it at a nearness z.
double concentration(double z)
{
    return (1 + z * (0.358 + z * (1.425 + z * (-1.578 + z * 2.156)))) / (1 + 0.13 * z * z);
}

} // namespace

CornerLoads cornerByFormulas(const HoleCrack& hole, const HoleBetas& through, double thickness,
                             const Crack& crack)
{
    const HoleShape& shape = hole.shape();
    const double depthShare = crack.depth / thickness;
    const double aspect = crack.depth / crack.length;
    const double g3 = (aspect <= 1 ? 1 + 0.04 * aspect : 1.13 - 0.09 / aspect) *
                      (0.85 + 0.15 * std::sqrt(std::sqrt(depthShare)));
    const double g4 = aspect <= 1 ? 1 - 0.7 * (1 - depthShare) * (aspect - 0.2) * (1 - aspect) : 1;
    // The equations are for two cracks; Shah's factor turns them into one.
    const double area = depthShare * crack.length / shape.diameter;
    const double single = hole.count() == 1 ? std::sqrt((4 / pi + area) / (4 / pi + 2 * area)) : 1;
    const double common = g3 * g4 * single / hole.wideBeta(crack.length);
    // How near the front is to the hole, at an angle φ from the face: 1/(1 + (2c/D)·cos 0.85φ).
    const double nearOnFace = 1 / (1 + 2 * crack.length / shape.diameter);
    const double nearInBore = 1 / (1 + 2 * crack.length / shape.diameter * std::cos(0.85 * pi / 2));
    const PerTip plate = ellipseInPlate(crack, thickness);
    // g3 also holds 1 + 0.1·(1 − cos φ)², which is 1.1 in the bore.
    const PerTip perBeta{plate.length * common * concentration(nearOnFace),
                         plate.depth * common * 1.1 * concentration(nearInBore)};
    // A pin's stress dies away faster than a remote one, so it weighs more at the tip in the bore.
    const HoleBetas face = handbookBetas(shape, nearOnFace);
    const HoleBetas bore = handbookBetas(shape, nearInBore);
    const double pinInBore = bore.bearing * face.tension / (bore.tension * face.bearing);
    return {.tension = {perBeta.length * through.tension, perBeta.depth * through.tension},
            .pin = {perBeta.length * through.bearing, perBeta.depth * through.bearing * pinInBore}};
}

// USAF Damage Tolerant Design Handbook, §11.3, with v = a/t ≤ 0.8:
//   H = H1 + (H2 − H1)·(sin φ)^n,  Hi = 1 + Gi1·v + Gi2·v² + Gi3·v³,  at φ = 0 and 80°.
// G12 is printed with 4.39x²; 4.45 makes the branches meet, at the higher K. The face in compression earns no
// credit.
PerTip cornerBendingShare(const Crack& crack, double thickness)
{
    const double v = std::min(crack.depth / thickness, 0.8);
    const double x = crack.depth / crack.length;
    const double y = 1 / x;
    const auto cubic = [v](double g1, double g2, double g3) { return 1 + v * (g1 + v * (g2 + v * g3)); };
    const double h1 = x <= 1 ? cubic(-0.43 - x * (0.74 + 0.84 * x), 1.25 - x * (1.19 - 4.45 * x),
                                     -1.94 + x * (4.22 - 5.51 * x))
                             : cubic(-2.07 + 0.06 * y, 4.35 + 0.16 * y, -2.93 - 0.3 * y);
    const double h2 = x <= 1 ? cubic(-1.5 - x * (0.04 + 1.73 * x), 1.71 - x * (3.17 - 6.84 * x),
                                     -1.28 + x * (2.71 - 5.22 * x))
                             : cubic(-3.64 + 0.37 * y, 5.87 - 0.49 * y, -4.32 + 0.53 * y);
    const double n = x <= 1 ? 0.1 + 1.3 * v + 1.1 * x - 0.7 * x * v : 0.2 + y + 0.6 * v;
    return {std::max(h1, 0.0), std::max(std::lerp(h1, h2, std::pow(std::sin(4 * pi / 9), n)), 0.0)};
}

} // namespace sparwatch
