#include "core/fracture/geometry/throughcracks.h"

#include "core/base/result.h"
#include "core/fracture/geometry/recipes.h"

#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

// Where a plate has no width, a run still has to end somewhere.
constexpr double longestInWidePlate = 10;
constexpr double mostOfSection = 0.95;

// With x = c/W and h = πx/2. Tada's form, within 0.5 % for any x:
//   β = √(tan h/h)·(0.752 + 2.02x + 0.37(1 − sin h)³)/cos h
// or the polynomial of Alvarez 2020, eq. 4, for x ≤ 0.6.
class EdgeCrack final : public Geometry {
public:
    EdgeCrack(double width, bool polynomial) : m_width(width), m_polynomial(polynomial) {}

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        const double x = crack.length / m_width;
        return {(m_polynomial ? polynomial(x) : tada(x)) * std::sqrt(pi * crack.length)};
    }

    [[nodiscard]] double longestCrack() const override
    {
        return std::min((m_polynomial ? 0.6 : mostOfSection) * m_width, longestInWidePlate);
    }
    [[nodiscard]] double ligamentShare(const Crack& crack) const override
    {
        return 1 - crack.length / m_width;
    }

private:
    static double polynomial(double x) { return 1.12 + x * (-0.23 + x * (10.55 + x * (-21.72 + x * 30.39))); }

    static double tada(double x)
    {
        const double h = pi * x / 2;
        const double rest = 1 - std::sin(h);
        return (h > 0 ? std::sqrt(std::tan(h) / h) : 1) * (0.752 + 2.02 * x + 0.37 * rest * rest * rest) /
               std::cos(h);
    }

    double m_width;
    bool m_polynomial;
};

} // namespace

Field widthField()
{
    return Field::quantity("width", Message::tr("Full width, W"), Dimension::Length)
        .positive()
        .optional()
        .explained(Message::tr("Left empty, the plate is infinitely wide."));
}

double widthIn(const Values& values)
{
    return values.optionalNumber("width").value_or(std::numeric_limits<double>::infinity());
}

PerTip CentreCrack::intensityPerStress(const Crack& crack) const
{
    return {std::sqrt(pi * crack.length / std::cos(pi * crack.length / m_width))};
}

double CentreCrack::longestCrack() const
{
    return std::min(mostOfSection * m_width / 2, longestInWidePlate);
}

Fields HoleCrack::fields()
{
    return {Field::quantity("diameter", Message::tr("Hole diameter, D"), Dimension::Length).positive(),
            Field::number("cracks", Message::tr("Cracks (1 or 2)")).within(1, 2).byDefault(1.0),
            widthField()};
}

HoleCrack::HoleCrack(const Values& values)
    : m_radius(values.number("diameter") / 2), m_width(widthIn(values)), m_count(values.number("cracks"))
{
    if (m_count != 1 && m_count != 2) {
        fail(Message::tr("A hole has one crack or two."), "cracks");
    }
    if (4 * m_radius > m_width) {
        fail(Message::tr("This solution holds while the hole is at most half the width."), "width");
    }
}

PerTip HoleCrack::intensityPerStress(const Crack& crack) const
{
    const double x = crack.length / m_radius;
    const double wide = m_count == 1 ? 0.6762 + 0.8734 / (0.3246 + x) : 0.9439 + 0.6865 / (0.2772 + x);
    return {wide * widthCorrection(crack.length, 1) * std::sqrt(pi * crack.length)};
}

double HoleCrack::longestCrack() const
{
    return std::min(10 * m_radius, mostOfSection * m_width / 2 - m_radius);
}

double HoleCrack::ligamentShare(const Crack& crack) const
{
    return 1 - (2 * m_radius + m_count * crack.length) / m_width;
}

double HoleCrack::widthCorrection(double length, double depthShare) const
{
    const double spanned =
        pi * (2 * m_radius + m_count * length) / (2 * m_width - 4 * length + 2 * m_count * length);
    return 1 / std::sqrt(std::cos(pi * m_radius / m_width) * std::cos(spanned * std::sqrt(depthShare)));
}

ModelRecipe<GeometryPointer> centreCrackRecipe()
{
    return {{"centre-crack", Message::tr("Centre crack"), {widthField()}},
            [](const Values& values) -> GeometryPointer {
                return std::make_shared<CentreCrack>(widthIn(values));
            }};
}

ModelRecipe<GeometryPointer> edgeCrackRecipe()
{
    return {{"edge-crack",
             Message::tr("Edge crack"),
             {widthField(), Field::choice("solution", Message::tr("Solution"),
                                          {{"tada", Message::tr("Tada, to 0.95 W")},
                                           {"polynomial", Message::tr("Polynomial, to 0.6 W")}})
                                .byDefault("tada")}},
            [](const Values& values) -> GeometryPointer {
                return std::make_shared<EdgeCrack>(widthIn(values), values.text("solution") == "polynomial");
            }};
}

ModelRecipe<GeometryPointer> holeCrackRecipe()
{
    return {{"hole-crack", Message::tr("Through crack at a hole"), HoleCrack::fields()},
            [](const Values& values) -> GeometryPointer { return std::make_shared<HoleCrack>(values); }};
}

} // namespace sparwatch
