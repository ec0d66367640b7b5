#include "core/fracture/geometry/twocracktable.h"

#include "core/fracture/geometry/twocrackdata.h"

#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

// In a wide plate, our fits to the same elements (within 1.1 %), in z = 1/(1 + 2c/D). The edges act as on one
// crack of half length D/2 + c, which spans α of the width, under tension and under a wedge at its middle
// (Tada, Paris and Irwin's forms, exact for a row). Half of a pin's load acts as that wedge, and half as
// tension.
HoleBetas twoCrackFormula(double diameter, double width, TwoCrackTable::Edges edges, double length)
{
    const double z = 1 / (1 + 2 * length / diameter);
    const double alpha = (diameter + 2 * length) / width;
    const double angle = pi / 2 * alpha;
    const bool inRow = edges == TwoCrackTable::Edges::Neighbours;
    const double underTension = std::sqrt(inRow ? std::tan(angle) / angle : 1 / std::cos(angle));
    const double underWedge =
        inRow ? std::sqrt(2 * angle / std::sin(2 * angle))
              : (1 - alpha * (0.5 - alpha * (0.957 - 0.16 * alpha))) / std::sqrt(1 - alpha);
    const double tension = (1 + z * (0.5 + z * (0.51 + z * (0.185 + z * 1.116)))) * underTension;
    const double halfWedge =
        z * (1 / pi + z * (0.1207 + z * (0.4749 + z * (-0.8465 + z * 0.8106)))) * underWedge;
    return {tension, halfWedge + tension * diameter / (2 * width)};
}

} // namespace

TwoCrackTable::TwoCrackTable(double diameter, double width, Edges edges)
    : m_diameter(diameter), m_width(width), m_edges(edges), m_tension(ratiosOf(&HoleBetas::tension)),
      m_bearing(ratiosOf(&HoleBetas::bearing))
{
}

MonotoneCurve TwoCrackTable::ratiosOf(double HoleBetas::* load) const
{
    namespace data = twocrackdata;
    const data::Rows& ofRow = load == &HoleBetas::tension ? data::rowTension : data::rowBearing;
    const data::Rows& ofStrip = load == &HoleBetas::tension ? data::stripTension : data::stripBearing;
    const data::Rows& rows = m_edges == Edges::Neighbours ? ofRow : ofStrip;
    Curve byLength;
    for (std::size_t column = 0; column < data::cracks.size(); ++column) {
        Curve byWidth{{0, 1}};
        for (std::size_t row = rows.size(); row-- > 0;) {
            const double width = data::widths.at(row);
            const HoleBetas formula =
                twoCrackFormula(1, width, m_edges, data::cracks.at(column) * (width - 1) / 2);
            byWidth.push_back({1 / width, rows.at(row).at(column) / formula.*load});
        }
        byLength.push_back(
            {data::cracks.at(column), MonotoneCurve(std::move(byWidth)).at(m_diameter / m_width)});
    }
    return MonotoneCurve(std::move(byLength));
}

HoleBetas TwoCrackTable::at(double length) const
{
    const double share = 2 * length / (m_width - m_diameter);
    const HoleBetas formula = twoCrackFormula(m_diameter, m_width, m_edges, length);
    return {m_tension.at(share) * formula.tension, m_bearing.at(share) * formula.bearing};
}

} // namespace sparwatch
