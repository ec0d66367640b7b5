#include "core/base/result.h"
#include "core/fracture/geometry/holecrack.h"
#include "core/fracture/geometry/recipes.h"
#include "core/fracture/geometry/throughcracks.h"

#include <numbers>

namespace sparwatch {
namespace {

// An endless row of holes across the load, each with two through cracks of length c, and each with the same
// pin load.
class HoleRow final : public Geometry {
public:
    explicit HoleRow(const Values& values)
        : m_diameter(values.number("diameter")), m_pitch(values.number("pitch")),
          m_bearing(values.number("bearing_ratio")),
          m_table(m_diameter, m_pitch, TwoCrackTable::Edges::Neighbours)
    {
        if (constexpr double rounding = 1e-9; m_pitch < (TwoCrackTable::leastWidth - rounding) * m_diameter) {
            fail(Message::tr("The pitch must be at least %1 diameters.").arg(TwoCrackTable::leastWidth),
                 "pitch");
        }
    }

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        const HoleBetas beta = m_table.at(crack.length);
        return {(beta.tension + m_bearing * beta.bearing) * std::sqrt(std::numbers::pi * crack.length)};
    }

    [[nodiscard]] double longestCrack() const override { return longestIn((m_pitch - m_diameter) / 2); }
    [[nodiscard]] double grossPerStress() const override { return 1 + m_bearing * m_diameter / m_pitch; }
    [[nodiscard]] double ligamentShare(const Crack& crack) const override { return gap(crack) / m_pitch; }
    [[nodiscard]] std::optional<double> gapToNeighbour(const Crack& crack) const override
    {
        return gap(crack);
    }

private:
    [[nodiscard]] double gap(const Crack& crack) const { return m_pitch - m_diameter - 2 * crack.length; }

    double m_diameter;
    double m_pitch;
    double m_bearing;
    TwoCrackTable m_table;
};

} // namespace

ModelRecipe<GeometryPointer> holeRowRecipe()
{
    const Fields ofPlate = HoleCrack::plateFields();
    return {
        {"hole-row",
         Message::tr("Row of cracked holes"),
         {fieldOf(ofPlate, "diameter"),
          Field::quantity("pitch", Message::tr("Pitch, p"), Dimension::Length)
              .positive()
              .explained(Message::tr("From one hole's centre to the next. Every hole has two equal cracks.")),
          fieldOf(ofPlate, "bearing_ratio")}},
        [](const Values& values) -> GeometryPointer { return std::make_shared<HoleRow>(values); }};
}

} // namespace sparwatch
