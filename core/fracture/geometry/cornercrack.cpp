#include "core/fracture/geometry/cornertable.h"
#include "core/fracture/geometry/partthrough.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

constexpr double leastAspect = 0.2;

// By the formulas, by the finite-element tables, or the higher of the two at each tip.
class CornerCrack final : public HoleCrack {
public:
    explicit CornerCrack(const Values& values)
        : HoleCrack(values), m_part(PartThrough::in(values)),
          m_thicknessExcess(
              std::max(m_part.thickness / shape().diameter, shape().diameter / (4 * m_part.thickness))),
          m_usesFormulas(values.text("solution") != "finite-element"),
          m_lacksPinBending(shape().isLug && !values.has("pin_bending"))
    {
        if (values.text("solution") != "handbook") {
            m_table = CornerTable::of(shape(), m_part.thickness);
        }
    }

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        if (crack.depth == 0) {
            return {throughIntensity(betas(crack.length), crack)};
        }
        const HoleBetas beta = betas(crack.length);
        const CornerLoads plain = cornerByFormulas(*this, beta, thickness(), crack);
        const PerTip bent = m_part.bending > 0 ? cornerBendingShare(crack, thickness()) : PerTip();
        const auto under = [&](const CornerLoads& loads, Tip tip) {
            return (bypass() + m_part.bending * atTip(bent, tip)) * atTip(loads.tension, tip) +
                   bearing() * atTip(loads.pin, tip);
        };
        PerTip highest;
        if (m_table) {
            const CornerLoads corrected = m_table->corrected(plain, crack);
            highest = {under(corrected, Tip::Length), under(corrected, Tip::Depth)};
        }
        if (m_usesFormulas) {
            const double aspect = crack.depth / crack.length;
            const double margin =
                rangeMargin(std::max({m_thicknessExcess, aspect / 2, leastAspect / aspect}));
            // Over the last fifth of the thickness both tips go over to the through crack, so K has no step.
            const double broken = std::clamp(5 * crack.depth / thickness() - 4, 0.0, 1.0);
            const double through = throughIntensity(beta, crack);
            for (const Tip tip : {Tip::Length, Tip::Depth}) {
                atTip(highest, tip) =
                    std::max(atTip(highest, tip), std::lerp(margin * under(plain, tip), through, broken));
            }
            // With the elements' K the crack deepens sooner. That must not bring it the handbook's fall in K
            // early.
            if (m_table) {
                highest.length = std::max(highest.length, margin * under(plain, Tip::Length));
            }
        }
        return highest;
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
        if (crack.depth == 0 || !m_table) {
            std::ranges::copy(m_part.cautions(crack, leastAspect), std::back_inserter(all));
        }
        if (m_table) {
            std::ranges::copy(m_table->cautions(crack), std::back_inserter(all));
        } else {
            all.push_back(Message::tr(
                "The handbook's corner crack is for comparison only. Finite elements give a K up to "
                "12 % higher at shallow cracks, and 60 % just before break-through."));
        }
        if (m_lacksPinBending && !m_usesFormulas) {
            all.push_back(Message::tr("The finite elements leave out the bending of the pin, and the lug "
                                      "states no factor for it."));
        }
        return all;
    }

private:
    [[nodiscard]] double throughIntensity(const HoleBetas& beta, const Crack& crack) const
    {
        return ((bypass() + m_part.bending) * beta.tension + bearing() * beta.bearing) *
               std::sqrt(pi * crack.length);
    }

    PartThrough m_part;
    double m_thicknessExcess;
    bool m_usesFormulas;
    bool m_lacksPinBending;
    // Null for the handbook alone.
    std::shared_ptr<const CornerTable> m_table;
};

} // namespace

Field cornerSolutionField()
{
    return Field::choice("solution", Message::tr("Corner crack from"),
                         {{"finite-element", Message::tr("3-D finite elements")},
                          {"higher", Message::tr("The higher of the two")},
                          {"handbook", Message::tr("The handbook's formulas")}})
        .byDefault("higher")
        .startingAt("finite-element")
        .explained(Message::tr(
            "The finite elements are the more accurate. A file that names no solution gets the higher K."));
}

GeometryPointer makeCornerCrack(const Values& values)
{
    return std::make_shared<CornerCrack>(values);
}

} // namespace sparwatch
