#include "core/fracture/geometry/partthrough.h"
#include "core/fracture/geometry/recipes.h"
#include "core/fracture/geometry/throughcracks.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

// K under bending over K under tension (Newman and Raju 1981, read second-hand), with x = a/c ≤ 1, v = a/t:
//   H1 = 1 − 0.34v − 0.11xv,  H2 = 1 − (1.22 + 0.12x)·v + (0.55 − 1.05x^¾ + 0.47x^1.5)·v²
// For a taller crack H2 is held and H1 goes towards 1. The face in compression earns no credit.
PerTip surfaceBendingShare(const Crack& crack, double thickness)
{
    const double v = crack.depth / thickness;
    const double x = std::min(crack.depth / crack.length, 1.0);
    const double power = std::pow(x, 0.75);
    return {1 - (0.34 + 0.11 * x) * v * std::min(crack.length / crack.depth, 1.0),
            std::max(1 - (1.22 + 0.12 * x) * v + (0.55 - 1.05 * power + 0.47 * power * power) * v * v, 0.0)};
}

// Newman and Raju's, for a/c ≤ 2 and c < W/4. By c = W/3 it has the width correction of a through crack. It
// becomes a centre crack when it breaks through.
class SurfaceCrack final : public CentreCrack {
public:
    explicit SurfaceCrack(const Values& values)
        : CentreCrack(widthIn(values)), m_part(PartThrough::in(values))
    {
    }

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        if (crack.depth == 0) {
            return {grossPerStress() * CentreCrack::intensityPerStress(crack).length};
        }
        const PerTip wide = ellipseInPlate(crack, thickness());
        const double span = crack.length / width();
        const double felt =
            std::lerp(std::sqrt(crack.depth / thickness()), 1.0, std::clamp(12 * span - 3, 0.0, 1.0));
        const double common =
            rangeMargin(crack.depth / crack.length / 2) / std::sqrt(std::cos(pi * span * felt));
        const PerTip bent = m_part.bending > 0 ? surfaceBendingShare(crack, thickness()) : PerTip();
        return {wide.length * common * (1 + m_part.bending * bent.length),
                wide.depth * common * (1 + m_part.bending * bent.depth)};
    }

    [[nodiscard]] double thickness() const override { return m_part.thickness; }
    [[nodiscard]] double grossPerStress() const override { return 1 + m_part.bending; }

    [[nodiscard]] double ligamentShare(const Crack& crack) const override
    {
        return crack.depth == 0 ? CentreCrack::ligamentShare(crack)
                                : 1 - pi / 2 * crack.length * crack.depth / (width() * thickness());
    }

    [[nodiscard]] PerTip surfaceFactor(const Crack& /*crack*/, double ratio) const override
    {
        return {m_part.surfaceFactor(ratio), 1};
    }

    [[nodiscard]] std::vector<Message> cautions(const Crack& crack) const override
    {
        std::vector<Message> all = m_part.cautions(crack, 0);
        // In a thinner part the crack is through well before that.
        if (crack.length > width() / 4 && (crack.depth > 0 || thickness() > width() / 8)) {
            all.push_back(Message::tr("The solution for a surface crack holds up to a half length of %1. "
                                      "Beyond it, K is carried on conservatively.")
                              .arg(width() / 4, Dimension::Length));
        }
        return all;
    }

private:
    PartThrough m_part;
};

} // namespace

ModelRecipe<GeometryPointer> surfaceCrackRecipe()
{
    return {{"surface-crack", Message::tr("Surface crack"),
             joined({widthField()}, PartThrough::fields(thicknessField()))},
            [](const Values& values) -> GeometryPointer { return std::make_shared<SurfaceCrack>(values); }};
}

} // namespace sparwatch
