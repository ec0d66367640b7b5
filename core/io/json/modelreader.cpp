#include "core/io/json/modelreader.h"

#include "core/fracture/interaction/recipes.h"

namespace sparwatch {

Material readMaterial(ObjectReader& material, double geometrysThickness)
{
    auto [recipe, constants] = material.object("law", [](ObjectReader& law) {
        const ModelRecipe<LawPointer>& lawRecipe = lawCatalogue()[law.kindAmong(kindsOf(lawCatalogue()))];
        return std::pair(&lawRecipe, law.values(lawRecipe.kind.fields));
    });
    const Values values = material.values(materialFields());
    // In these laws Kc is the toughness, so a thick part also nears instability sooner.
    if (values.has("k1c") && constants.has("q")) {
        constants.set("Kc", std::min(constants.number("Kc"), toughnessOfPart(values, geometrysThickness) /
                                                                 LawUnits::in(constants).intensity));
    }
    LawPointer law = withinField("law", [make = recipe->make, &given = constants] { return make(given); });
    return makeMaterial(values, std::move(law), geometrysThickness);
}

GrowthModel readCrackedGeometry(ObjectReader& owner)
{
    GrowthModel model{.part = {.geometry = owner.model("geometry", geometryCatalogue())}};
    model.initialCrack = makeInitialCrack(model.geometry(), owner.values(initialCrackFields()));
    return model;
}

GrowthModel readGrowthModel(ObjectReader& owner)
{
    GrowthModel model = readCrackedGeometry(owner);
    model.part.material = owner.object(
        "material", [&](ObjectReader& item) { return readMaterial(item, model.geometry().thickness()); });
    model.interaction =
        owner.has("interaction") ? owner.model("interaction", interactionCatalogue()) : noInteraction();
    checkModel(model);
    return model;
}

} // namespace sparwatch
