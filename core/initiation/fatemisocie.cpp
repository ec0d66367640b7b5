#include "core/initiation/fatemisocie.h"

#include <boost/math/distributions/normal.hpp>

#include <algorithm>
#include <numbers>

namespace sparwatch {
namespace {

struct Traction {
    double shear = 0;
    double normal = 0;
};

// Rainflow by closed loops, for a history that starts and ends at its largest shear. Each open reversal
// carries the highest normal stress since it, which a count of turning points alone would lose.
template <typename Sink>
void countLoops(std::span<const Traction> history, const Sink& sink)
{
    std::vector<Traction> open{history.front()};
    // The sign of the present leg, which leaves the largest shear towards zero.
    double way = history.front().shear > 0 ? -1 : 1;
    for (std::size_t i = 1; i < history.size(); ++i) {
        const Traction& from = history[i - 1];
        const Traction& to = history[i];
        if (way * (to.shear - from.shear) < 0) {
            open.push_back(from);
            way = -way;
        }
        while (open.size() >= 2 && way * (to.shear - open[open.size() - 2].shear) >= 0) {
            const Traction first = open[open.size() - 2];
            const double share =
                to.shear == from.shear ? 1 : (first.shear - from.shear) / (to.shear - from.shear);
            const double highest =
                std::max({first.normal, open.back().normal, std::lerp(from.normal, to.normal, share)});
            sink(std::abs(first.shear - open.back().shear), highest);
            open.resize(open.size() - 2);
            if (open.empty()) {
                open.push_back(to);
                way = -way;
            } else {
                open.back().normal = std::max(open.back().normal, highest);
            }
        }
        open.back().normal = std::max(open.back().normal, to.normal);
    }
}

} // namespace

const Fields& FatemiSocie::fields()
{
    static const Fields all{
        Field::text("name", Message::tr("Material")).optional(),
        Field::text("source", Message::tr("Source")).optional(),
        Field::quantity("modulus", Message::tr("Young's modulus"), Dimension::Stress).within(1e3, 2e6),
        Field::number("poisson", Message::tr("Poisson's ratio")).within(0, 0.5),
        Field::quantity("yield", Message::tr("Yield strength"), Dimension::Stress).positive(1e4),
        Field::number("k", Message::tr("Normal-stress sensitivity k"))
            .explained(Message::tr("How much tension across a plane adds to the damage of the shear on it."))
            .within(0, 10),
        Field::quantity("fatigue_strength", Message::tr("Fatigue strength σ′_f"), Dimension::Stress)
            .positive(1e5),
        Field::number("b", Message::tr("Strength exponent b")).within(-1, -0.01),
        Field::number("fatigue_ductility", Message::tr("Fatigue ductility ε′_f")).positive(100),
        Field::number("c", Message::tr("Ductility exponent c")).within(-2, -0.01),
        Field::number("scatter", Message::tr("Scatter of the strength"))
            .within(0, 0.2)
            .explained(Message::tr(
                "The standard deviation of the strain-life curve, as a share of it: 0.08 for 8 %."))};
    return all;
}

FatemiSocie::FatemiSocie(const Values& values)
    : m_shearModulus(values.number("modulus") / (2 + 2 * values.number("poisson"))),
      m_yield(values.number("yield")), m_sensitivity(values.number("k")),
      m_elastic(values.number("fatigue_strength") / std::numbers::sqrt3 / m_shearModulus),
      m_elasticExponent(values.number("b")),
      m_plastic(values.number("fatigue_ductility") * std::numbers::sqrt3),
      m_plasticExponent(values.number("c")), m_scatter(values.number("scatter"))
{
}

FatemiSocie FatemiSocie::atConfidence(double confidence) const
{
    const double factor = 1 - m_scatter * boost::math::quantile(boost::math::normal(), confidence);
    FatemiSocie lowered = *this;
    lowered.m_elastic *= factor;
    lowered.m_plastic *= factor;
    return lowered;
}

double FatemiSocie::cycleDamage(double shearRange, double highestNormal) const
{
    const double strain = shearRange / (2 * m_shearModulus) * (1 + m_sensitivity * highestNormal / m_yield);
    // Less than this is the rounding of a shear that is really zero.
    constexpr double leastStrain = 1e-12;
    if (strain < leastStrain) {
        return 0;
    }
    // Newton's method on ln 2N. The logarithm of the curve is convex, so from the left it cannot overshoot.
    double logReversals = std::max(std::log(strain / m_elastic) / m_elasticExponent,
                                   std::log(strain / m_plastic) / m_plasticExponent);
    constexpr double lastStep = 1e-6;
    for (double step = 1; step > lastStep;) {
        const double elastic = m_elastic * std::exp(m_elasticExponent * logReversals);
        const double plastic = m_plastic * std::exp(m_plasticExponent * logReversals);
        step = std::log(strain / (elastic + plastic)) * (elastic + plastic) /
               (m_elasticExponent * elastic + m_plasticExponent * plastic);
        logReversals += step;
    }
    return 2 * std::exp(-logReversals);
}

double FatemiSocie::damage(const StressHistory& history, const ShearPlane& plane) const
{
    const Resolver shear(plane.normal, plane.shear);
    const Resolver normal(plane.normal, plane.normal);
    std::vector<Traction> tractions;
    tractions.reserve(history.size() + 1);
    for (const StressTensor& stress : history) {
        tractions.push_back({shear(stress), normal(stress)});
    }
    std::ranges::rotate(tractions, std::ranges::max_element(tractions, {}, [](const Traction& traction) {
                            return std::abs(traction.shear);
                        }));
    tractions.push_back(tractions.front());
    double sum = 0;
    countLoops(tractions,
               [&](double range, double highestNormal) { sum += cycleDamage(range, highestNormal); });
    return sum;
}

} // namespace sparwatch
