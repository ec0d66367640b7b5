#include "core/fracture/geometry/holecrack.h"

#include "core/base/result.h"
#include "core/fracture/geometry/partthrough.h"
#include "core/fracture/geometry/recipes.h"
#include "core/fracture/geometry/throughcracks.h"

#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

// In radii.
constexpr double longestOfBowie = 10;
constexpr double assumedPinBending = 1.1;

Field diameterField()
{
    return Field::quantity("diameter", Message::tr("Hole diameter, D"), Dimension::Length).positive();
}

HoleShape shapeIn(const Values& values)
{
    const double width = widthIn(values);
    const HoleShape shape{values.number("diameter"),
                          values.optionalNumber("edge_distance").value_or(width / 2), width,
                          !values.has("bearing_ratio")};
    if (shape.diameter >= width) {
        fail(Message::tr("The hole must be narrower than the part."), "width");
    }
    constexpr double rounding = 1e-9;
    if (shape.ligament() <= 0 || shape.edgeDistance > (0.5 + rounding) * width) {
        fail(Message::tr("The edge distance runs from the hole's centre to the nearer edge. It must be more "
                         "than the hole's radius, and at most half the width."),
             "edge_distance");
    }
    return shape;
}

} // namespace

Fields HoleCrack::plateFields()
{
    return {diameterField(), widthField(),
            Field::quantity("edge_distance", Message::tr("Edge distance, B"), Dimension::Length)
                .positive()
                .orElse(Message::tr("a central hole"))
                .explained(
                    Message::tr("From the hole's centre to the nearer edge, which the crack grows toward.")),
            Field::number("bearing_ratio", Message::tr("Bearing stress ratio"))
                .within(0, 1e6)
                .byDefault(0.0)
                .explained(Message::tr("The fastener's bearing stress, P/(D·t), over the loading's stress, "
                                       "which is the bypass. 0 is an open hole.")),
            Field::number("cracks", Message::tr("Cracks (1 or 2)")).within(1, 2).byDefault(1.0)};
}

Fields HoleCrack::lugFields()
{
    return {diameterField(),
            Field::quantity("width", Message::tr("Full width, W"), Dimension::Length).positive(),
            Field::number("pin_bending", Message::tr("Factor for pin bending"))
                .within(1, 5)
                .orElse(Message::tr("a rigid pin"))
                .startingAt(assumedPinBending)
                .explained(Message::tr(
                    "Multiplies K, since a pin that bends bears harder at the faces. 1.1 is only an "
                    "assumption, for a stiff pin in a lug that is thinner than its hole is wide."))};
}

HoleCrack::HoleCrack(const Values& values)
    : m_shape(shapeIn(values)), m_count(values.optionalNumber("cracks").value_or(1)),
      m_bearing(values.optionalNumber("bearing_ratio").value_or(1)),
      m_pinBending(values.optionalNumber("pin_bending").value_or(1)), m_table(m_shape)
{
    if (m_count != 1 && m_count != 2) {
        fail(Message::tr("A hole has one crack or two."), "cracks");
    }
    if (m_count == 2 && m_shape.edgeDistance < 0.499 * m_shape.width) {
        fail(Message::tr("There is a solution for two cracks only at a central hole."), "cracks");
    }
    if (m_count == 2) {
        m_twoCracks.emplace(m_shape.diameter, m_shape.width, TwoCrackTable::Edges::Free);
    }
}

bool HoleCrack::isTabulated() const
{
    return m_count == 1 && std::isfinite(m_shape.edgeDistance);
}

// For x = c/r ≤ 10,  one crack: 0.6762 + 0.8734/(0.3246 + x),  two: 0.9439 + 0.6865/(0.2772 + x).
// Beyond that the hole is part of one long crack.
double HoleCrack::wideBeta(double length) const
{
    const double x = 2 * length / m_shape.diameter;
    if (x > longestOfBowie) {
        return std::sqrt(1 / x + m_count / 2);
    }
    return m_count == 1 ? 0.6762 + 0.8734 / (0.3246 + x) : 0.9439 + 0.6865 / (0.2772 + x);
}

HoleBetas HoleCrack::betas(double length) const
{
    if (isTabulated()) {
        return m_table.at(length);
    }
    // Newman's √[sec(π r/W)·sec(π (r + c)/W)].
    const double radius = m_shape.diameter / 2;
    const double finite =
        m_shape.narrowMargin() /
        std::sqrt(std::cos(pi * radius / m_shape.width) * std::cos(pi * (radius + length) / m_shape.width));
    if (m_twoCracks) {
        const HoleBetas tabled = m_twoCracks->at(length);
        return {std::max(wideBeta(length) * finite, tabled.tension), m_shape.narrowMargin() * tabled.bearing};
    }
    return {wideBeta(length) * finite, m_bearing > 0 ? m_table.at(length).bearing : 0};
}

PerTip HoleCrack::intensityPerStress(const Crack& crack) const
{
    const HoleBetas beta = betas(crack.length);
    return {(bypass() * beta.tension + bearing() * beta.bearing) * std::sqrt(pi * crack.length)};
}

double HoleCrack::longestCrack() const
{
    return longestIn(m_shape.ligament());
}

// The section through the hole carries the pin's load as well as the bypass.
double HoleCrack::grossPerStress() const
{
    return bypass() + m_bearing * m_shape.diameter / m_shape.width;
}

double HoleCrack::ligamentShare(const Crack& crack) const
{
    return 1 - (m_shape.diameter + m_count * crack.length) / m_shape.width;
}

std::vector<Message> HoleCrack::cautions(const Crack& crack) const
{
    if (isTabulated() || (m_bearing > 0 && !m_twoCracks)) {
        return m_table.cautions(crack.length);
    }
    std::vector<Message> all;
    if (m_shape.narrowMargin() > 1) {
        all.push_back(Message::tr("The solution holds while the hole is at most half the width. Beyond that, "
                                  "as here, K is carried on conservatively."));
    }
    if (const double longest = longestOfBowie * m_shape.diameter / 2; crack.length > longest) {
        all.push_back(Message::tr("Beyond %1, the hole is taken as part of one long crack.")
                          .arg(longest, Dimension::Length));
    }
    return all;
}

ModelRecipe<GeometryPointer> holeCrackRecipe()
{
    return {{"hole-crack", Message::tr("Through crack at a hole"), HoleCrack::plateFields()},
            [](const Values& values) -> GeometryPointer { return std::make_shared<HoleCrack>(values); }};
}

ModelRecipe<GeometryPointer> cornerCrackRecipe()
{
    return {{"corner-crack", Message::tr("Corner crack at a hole"),
             joined(joined(HoleCrack::plateFields(), PartThrough::fields(thicknessField())),
                    {cornerSolutionField()})},
            makeCornerCrack};
}

ModelRecipe<GeometryPointer> lugRecipe()
{
    const Field thickness = thicknessField().orElse(Message::tr("a through crack"));
    return {{"lug", Message::tr("Lug, under bearing stress"),
             joined(joined(HoleCrack::lugFields(), PartThrough::fields(thickness)), {cornerSolutionField()})},
            [](const Values& values) -> GeometryPointer {
                if (!values.has("thickness") && values.number("bending_ratio") > 0) {
                    fail(Message::tr("Bending needs the thickness."), "thickness");
                }
                return values.has("thickness") ? makeCornerCrack(values)
                                               : std::make_shared<HoleCrack>(values);
            }};
}

} // namespace sparwatch
