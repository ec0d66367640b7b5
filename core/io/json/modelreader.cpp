#include "core/io/json/modelreader.h"

#include "core/fracture/interaction/recipes.h"

namespace sparwatch {

Material readMaterial(ObjectReader& material, double geometrysThickness)
{
    const auto [recipe, constants] = material.object("law", [](ObjectReader& law) {
        const ModelRecipe<LawPointer>& lawRecipe = lawCatalogue()[law.kindAmong(kindsOf(lawCatalogue()))];
        return std::pair(&lawRecipe, law.values(lawRecipe.kind.fields));
    });
    return makeMaterial(material.values(materialFields()), *recipe, constants, geometrysThickness);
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
