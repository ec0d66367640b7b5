#include "core/fracture/geometry/partthrough.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

double square(double value)
{
    return value * value;
}

} // namespace

Field thicknessField()
{
    return Field::quantity("thickness", Message::tr("Thickness, t"), Dimension::Length).positive();
}

Fields PartThrough::fields(const Field& thicknessField)
{
    return {thicknessField,
            Field::number("bending_ratio", Message::tr("Bending stress ratio"))
                .within(0, 1e6)
                .byDefault(0.0)
                .explained(Message::tr("The bending stress at the cracked face, over the loading's stress.")),
            Field::flag("surface_factor", Message::tr("Free-surface factor on ΔK"))
                .explained(Message::tr("Lowers ΔK by up to 10 % at a tip that runs along a free surface."))};
}

PartThrough PartThrough::in(const Values& values)
{
    return {values.number("thickness"), values.number("bending_ratio"), values.flag("surface_factor")};
}

// Newman and Raju's β_R = 0.9 + 0.2 R² − 0.1 R⁴, and 0.9 below R = 0: a crack closes sooner at a free
// surface.
double PartThrough::surfaceFactor(double ratio) const
{
    const double r2 = square(std::max(ratio, 0.0));
    return lowersAtSurface ? 0.9 + 0.2 * r2 - 0.1 * r2 * r2 : 1;
}

std::vector<Message> PartThrough::cautions(const Crack& crack, double leastAspect) const
{
    std::vector<Message> all;
    if (crack.depth > 2 * crack.length || (crack.depth > 0 && crack.depth < leastAspect * crack.length)) {
        all.push_back(Message::tr("The solution holds for a depth of %1 to 2 times the crack's length. "
                                  "Outside that range, K is raised by up to 10 %.")
                          .arg(leastAspect));
    }
    if (crack.depth == 0 && bending > 0) {
        all.push_back(Message::tr("Once the crack is through, the bending stress of the face is taken over "
                                  "the whole thickness, which is conservative."));
    }
    return all;
}

// (M1 + M2·(a/t)² + M3·(a/t)⁴)·g·f_φ·√(π a/Q).
PerTip ellipseInPlate(const Crack& crack, double thickness)
{
    const double depthSquared = square(crack.depth / thickness);
    const bool shallow = crack.depth <= crack.length;
    const double aspect = shallow ? crack.depth / crack.length : crack.length / crack.depth;
    const double m1 = shallow ? 1.13 - 0.09 * aspect : std::sqrt(aspect) * (1 + 0.04 * aspect);
    const double m2 = shallow ? -0.54 + 0.89 / (0.2 + aspect) : 0.2 * square(square(aspect));
    const double eighthPower = square(square(square(1 - aspect)));
    const double m3 = shallow ? 0.5 - 1 / (0.65 + aspect) + 14 * eighthPower * square(eighthPower)
                              : -0.11 * square(square(aspect));
    const double q = 1 + 1.464 * std::pow(aspect, 1.65);
    const double common = (m1 + depthSquared * (m2 + depthSquared * m3)) * std::sqrt(pi * crack.depth / q);
    const double atSurface = 1.1 + 0.35 * (shallow ? 1 : aspect) * depthSquared;
    // f_φ is 1 at the end of the short axis, and √aspect at the end of the long one.
    return {.length = common * atSurface * (shallow ? std::sqrt(aspect) : 1),
            .depth = common * (shallow ? 1 : std::sqrt(aspect))};
}

double rangeMargin(double excess)
{
    return 1 + 0.4 * std::clamp(excess - 1, 0.0, 0.25);
}

} // namespace sparwatch
