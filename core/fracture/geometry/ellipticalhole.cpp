

#include "core/base/result.h"
#include "core/fracture/geometry/recipes.h"

#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

// Two cracks from an elliptical hole in a plate under tension: Godoy 2011, eqs. 6.3 to 6.8, with the
// exponent in ψ read as 2P/3. R is the semi-axis along the cracks, b the one across them, W half the
// plate's width, and a the size from the hole's centre. Valid for b/R ≤ 10, 0.1 ≤ R/W ≤ 0.8, a/W ≤ 0.95.
class EllipticalHole final : public Geometry {
public:
    EllipticalHole(double r, double b, double w) : m_r(r), m_w(w)
    {
        const double delta = b / r;
        const double gamma = r / w;
        if (delta > 10) {
            fail(Message::tr("This solution holds while b is at most 10 times R."), "semi_axis_across");
        }
        if (gamma < 0.1 || gamma > 0.8) {
            fail(Message::tr("This solution holds for R/W from 0.1 to 0.8, not %1.").arg(gamma),
                 "half_width");
        }
        m_g = 0.13 * std::pow(2 / pi * std::atan(delta), 2);
        m_epsilonPerAlpha = 2 / pi * std::atan(0.6 * std::cbrt(delta));
        m_xi = 1 + 2 / pi * std::atan(1.5 * std::sqrt(delta));
        m_p = std::log(std::pow(m_xi, -1.5)) / std::log(gamma * delta / (gamma * (2 * delta - 1) + 1));
    }

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        const double a = crack.length + m_r;
        const double alpha = a / m_w;
        const double angle = pi * alpha / 2;
        const double epsilon = m_epsilonPerAlpha * alpha;
        const double width = std::sqrt((std::tan(angle) + m_g * std::sin(2 * angle)) / angle);
        const double hole = 1 + epsilon * epsilon * (2 - epsilon * epsilon) / (1 - epsilon);
        const double phi = (pi * width * hole - std::sqrt(1 + 2 * m_g)) / (pi - 1);
        const double third = std::pow(crack.length / (m_w - m_r), m_p / 3); // λ^(P/3)
        const double psi = m_xi * third * third * (3 - 2 * std::sqrt(m_xi) * third);
        return {.length = phi * psi * std::sqrt(pi * a)};
    }

    [[nodiscard]] double longestCrack() const override { return 0.95 * m_w - m_r; }
    [[nodiscard]] double sizeOffset() const override { return m_r; }
    [[nodiscard]] double ligamentShare(const Crack& crack) const override
    {
        return 1 - (m_r + crack.length) / m_w;
    }

private:
    double m_r;
    double m_w;
    double m_g;
    double m_epsilonPerAlpha;
    double m_xi;
    double m_p;
};

} // namespace

ModelRecipe<GeometryPointer> ellipticalHoleRecipe()
{
    return {
        {"elliptical-hole",
         Message::tr("Two cracks at an elliptical hole"),
         {Field::quantity("semi_axis_along", Message::tr("Semi-axis along the cracks, R"), Dimension::Length)
              .positive(),
          Field::quantity("semi_axis_across", Message::tr("Semi-axis across the cracks, b"),
                          Dimension::Length)
              .positive()
              .explained(Message::tr(
                  "Meant for slender cut-outs. At a round hole it is far too high for cracks under 0.2 R.")),
          Field::quantity("half_width", Message::tr("Half width of the plate, W"), Dimension::Length)
              .positive()}},
        [](const Values& values) -> GeometryPointer {
            return std::make_shared<EllipticalHole>(values.number("semi_axis_along"),
                                                    values.number("semi_axis_across"),
                                                    values.number("half_width"));
        }};
}

} // namespace sparwatch
