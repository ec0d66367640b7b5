#include "core/fracture/interaction/interaction.h"

#include "core/fracture/interaction/closure.h"
#include "core/fracture/interaction/nointeraction.h"

namespace sparwatch {

PerTip Interaction::lawRate(const Crack& crack, double high, double low, double range) const
{
    if (high <= 0 || range <= 0) {
        return {};
    }
    const PerTip perStress = geometry().intensityPerStress(crack);
    const auto atTip = [&](double k, double size) {
        return k > 0 ? material().law->rate({high * k, low * k, range * k, size}) : 0.0;
    };
    return {atTip(perStress.length, crack.length), atTip(perStress.depth, crack.depth)};
}

const Catalogue<InteractionModel>& interactionCatalogue()
{
    static const Catalogue<InteractionModel> catalogue{noInteractionRecipe(), closureRecipe()};
    return catalogue;
}

Field constraintField()
{
    return Field::number("alpha", Message::tr("Constraint α"))
        .within(1, 3)
        .byDefault(1.0)
        .explained(Message::tr("1 for plane stress (thin sheet), up to 3 for plane strain."));
}

} // namespace sparwatch
