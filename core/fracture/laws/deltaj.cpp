#include "core/fracture/laws/recipes.h"

#include <cmath>

namespace sparwatch {
namespace {

// Dowling's law, as in Godoy 2011, §3.8.3: da/dN = C·ΔJ^m, with ΔJ = ΔK_p²/E in plane stress. K_p is K at a
// crack that is lengthened by a share of its plastic zone (§3.7.3), and holds while the stress is below the
// yield strength.
class DeltaJ final : public GrowthLaw {
public:
    explicit DeltaJ(const Values& values) : m_m(values.number("m")), m_zoneShare(values.number("zone_share"))
    {
        // J is a stress times a length, and K a stress times the root of a length.
        const LawUnits units = LawUnits::in(values);
        const double unitOfJ = units.intensity * std::sqrt(units.length);
        m_c = values.number("C") * units.length / std::pow(values.number("modulus") * unitOfJ, m_m);
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        return m_c * std::pow(cycle.deltaK, 2 * m_m);
    }
    [[nodiscard]] double exponent() const override { return 2 * m_m; }
    [[nodiscard]] std::optional<double> zoneShare() const override { return m_zoneShare; }

private:
    double m_m;
    double m_zoneShare;
    double m_c = 0;
};

} // namespace

ModelRecipe<LawPointer> deltaJRecipe()
{
    Field units = LawUnits::field().explained(Message::tr(
        "Those of da/dN and ΔJ in the source of C. The wrong choice changes the life many times over."));
    units.choices = {{"m,MPa", Message::tr("m/cycle and MJ/m²")},
                     {"mm,MPa", Message::tr("mm/cycle and kJ/m²")},
                     {"in,ksi", Message::tr("in/cycle and kip/in")}};
    return {{"delta-j",
             Message::tr("ΔJ, for large plastic zones"),
             {units,
              Field::number("C", Message::tr("Coefficient C"))
                  .explained(Message::tr("Scales the growth in a cycle, as in da/dN = C·ΔJ^m."))
                  .positive(),
              Field::number("m", Message::tr("Exponent m"))
                  .explained(
                      Message::tr("The slope of log da/dN against log ΔJ, which is half of that against ΔK."))
                  .within(0.25, 10),
              Field::quantity("modulus", Message::tr("Young's modulus"), Dimension::Stress).within(1e3, 1e6),
              Field::number("zone_share", Message::tr("Share of the plastic zone, γ"))
                  .within(0, 1)
                  .byDefault(0.25)
                  .explained(Message::tr(
                      "This much of it is added to the crack. With 0.25, K comes closest to J."))}},
            makeLaw<DeltaJ>};
}

} // namespace sparwatch
