#include "core/fracture/geometry/holecrack.h"
#include "core/fracture/geometry/partthrough.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

constexpr double leastAspect = 0.2;

// K under bending over K under tension (USAF Damage Tolerant Design Handbook, §11.3), with v = a/t ≤ 0.8:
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

// The through crack's K, which holds the width, the offset and the pin, times the effect of the crack's shape
// in a wide plate. That shape is Newman and Raju's, for 0.2 ≤ a/c ≤ 2 and 1 ≤ D/t ≤ 4.
class CornerCrack final : public HoleCrack {
public:
    explicit CornerCrack(const Values& values)
        : HoleCrack(values), m_part(PartThrough::in(values)),
          m_thicknessExcess(
              std::max(m_part.thickness / shape().diameter, shape().diameter / (4 * m_part.thickness)))
    {
    }

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        const HoleBetas beta = betas(crack.length);
        const double pin = bearing() * beta.bearing;
        const double through =
            ((bypass() + m_part.bending) * beta.tension + pin) * std::sqrt(pi * crack.length);
        if (crack.depth == 0) {
            return {through};
        }
        const PerTip open = inWidePlate(crack);
        const PerTip bent = m_part.bending > 0 ? cornerBendingShare(crack, thickness()) : PerTip();
        const double aspect = crack.depth / crack.length;
        const double common = rangeMargin(std::max({m_thicknessExcess, aspect / 2, leastAspect / aspect})) /
                              wideBeta(crack.length);
        // Over the last fifth of the thickness both tips go over to the through crack, so K has no step.
        const double broken = std::clamp(5 * crack.depth / thickness() - 4, 0.0, 1.0);
        const auto at = [&](Tip tip, double ownPin) {
            const double remote = (bypass() + m_part.bending * atTip(bent, tip)) * beta.tension;
            return std::lerp(atTip(open, tip) * common * (remote + ownPin), through, broken);
        };
        return {at(Tip::Length, pin), at(Tip::Depth, pin > 0 ? pin * pinInBore(crack.length) : 0)};
    }

    [[nodiscard]] double thickness() const override { return m_part.thickness; }
    [[nodiscard]] double grossPerStress() const override
    {
        return HoleCrack::grossPerStress() + m_part.bending;
    }

    [[nodiscard]] double ligamentShare(const Crack& crack) const override
    {
        return HoleCrack::ligamentShare(
            {crack.length * (crack.depth == 0 ? 1 : pi / 4 * crack.depth / thickness())});
    }

    [[nodiscard]] PerTip surfaceFactor(const Crack& /*crack*/, double ratio) const override
    {
        return {m_part.surfaceFactor(ratio), m_part.surfaceFactor(ratio)};
    }

    [[nodiscard]] std::vector<Message> cautions(const Crack& crack) const override
    {
        std::vector<Message> all = HoleCrack::cautions(crack);
        std::ranges::copy(m_part.cautions(crack, leastAspect), std::back_inserter(all));
        if (constexpr double rounding = 1e-9; m_thicknessExcess > 1 + rounding) {
            all.push_back(Message::tr("The corner crack's solution holds for a diameter of 1 to 4 times the "
                                      "thickness. Outside that range, as here, K is raised by up to 10 %."));
        }
        return all;
    }

private:
    // How near the crack front is to the hole, at an angle from the face: 1 in the bore, and 0 far off.
    [[nodiscard]] double nearness(double length, double angle) const
    {
        return 1 / (1 + 2 * length / shape().diameter * std::cos(0.85 * angle));
    }

    // The hole's stress concentration, as the crack front feels it.
    [[nodiscard]] double g2(double length, double angle) const
    {
        const double z = nearness(length, angle);
        return (1 + z * (0.358 + z * (1.425 + z * (-1.578 + z * 2.156)))) / (1 + 0.13 * z * z);
    }

    [[nodiscard]] PerTip inWidePlate(const Crack& crack) const
    {
        const double depthShare = crack.depth / thickness();
        const double aspect = crack.depth / crack.length;
        const double g3 = (aspect <= 1 ? 1 + 0.04 * aspect : 1.13 - 0.09 / aspect) *
                          (0.85 + 0.15 * std::sqrt(std::sqrt(depthShare)));
        const double g4 = aspect <= 1 ? 1 - 0.7 * (1 - depthShare) * (aspect - 0.2) * (1 - aspect) : 1;
        // The equations are for two cracks; Shah's factor turns them into one.
        const double area = depthShare * crack.length / shape().diameter;
        const double single = count() == 1 ? std::sqrt((4 / pi + area) / (4 / pi + 2 * area)) : 1;
        const PerTip plate = ellipseInPlate(crack, thickness());
        // g3 also holds 1 + 0.1·(1 − cos φ)², which is 1.1 in the bore.
        return {.length = plate.length * g3 * g4 * single * g2(crack.length, 0),
                .depth = plate.depth * g3 * g4 * single * 1.1 * g2(crack.length, pi / 2)};
    }

    // A pin's stress dies away faster than a remote one, so it weighs more at the tip in the bore.
    [[nodiscard]] double pinInBore(double length) const
    {
        const HoleBetas face = handbookBetas(shape(), nearness(length, 0));
        const HoleBetas bore = handbookBetas(shape(), nearness(length, pi / 2));
        return bore.bearing / bore.tension * face.tension / face.bearing;
    }

    PartThrough m_part;
    double m_thicknessExcess;
};

} // namespace

GeometryPointer makeCornerCrack(const Values& values)
{
    return std::make_shared<CornerCrack>(values);
}

} // namespace sparwatch
