#include "core/fracture/interaction/interaction.h"

#include "core/fracture/interaction/recipes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {

PerTip Interaction::lawRate(const Crack& crack, double high, double low, double range) const
{
    if (high <= 0 || range <= 0) {
        return {};
    }
    const PerTip perStress = geometry().intensityPerStress(crack);
    const auto at = [&](Tip tip) {
        const double k = atTip(perStress, tip);
        return tipRate(crack, tip, high * k, low * k, range * k);
    };
    return {at(Tip::Length), at(Tip::Depth)};
}

double Interaction::tipRate(const Crack& crack, Tip tip, double kMax, double kMin, double deltaK) const
{
    if (kMax <= 0 || deltaK <= 0) {
        return 0;
    }
    const PerTip factors = crack.depth > 0 ? geometry().surfaceFactor(crack, kMin / kMax) : PerTip{1, 1};
    double factor = atTip(factors, tip);
    const GrowthLaw& law = m_part->lawAt(crack);
    // K_p is K at d = a + γ·ρ, with Dugdale's ρ = a·(sec(π·S_max/(2·σ_y)) − 1) (Godoy 2011, eqs. 3.3
    // and 3.4).
    if (const std::optional<double> gamma = law.zoneShare()) {
        const PerTip elastic = geometry().intensityPerStress(crack);
        const double load =
            kMax / atTip(elastic, tip) * geometry().grossPerStress() / material().yield.value_or(0);
        const double zone = 1 / std::cos(std::numbers::pi / 2 * std::min(load, 1.0)) - 1;
        const PerTip plastic = geometry().intensityPerStress(lengthened(crack, *gamma * zone));
        factor *= atTip(plastic, tip) / atTip(elastic, tip);
    }
    return law.rate({factor * kMax, factor * kMin, factor * deltaK, atTip(crack, tip), factor});
}

Crack Interaction::lengthened(const Crack& crack, double share) const
{
    return geometry().heldInRange(
        {crack.length + share * (crack.length + geometry().sizeOffset()), crack.depth * (1 + share)});
}

const Catalogue<InteractionModel>& interactionCatalogue()
{
    static const Catalogue<InteractionModel> catalogue{
        noInteractionRecipe(), closureRecipe(), wheelerRecipe(), willenborgRecipe(), stripYieldRecipe()};
    return catalogue;
}

Message overstatesLife(const Message& saferSettings)
{
    return Message::tr(
               "With settings like these, this model overstated the life in a test under periodic overloads "
               "more than twofold. Unless you have calibrated it, use %1.")
        .arg(saferSettings);
}

Field constraintField()
{
    return Field::number("alpha", Message::tr("Constraint α"))
        .within(1, 3)
        .byDefault(1.0)
        .explained(Message::tr("1 for plane stress (thin sheet), up to 3 for plane strain."));
}

} // namespace sparwatch
