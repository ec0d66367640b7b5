#include "core/io/modelreader.h"

#include "core/fracture/interaction/recipes.h"

namespace sparwatch {

Material readMaterial(ObjectReader& material)
{
    LawPointer law = material.model("law", lawCatalogue());
    return makeMaterial(material.values(materialFields()), std::move(law));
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
    model.part.material = owner.object("material", readMaterial);
    model.interaction =
        owner.has("interaction") ? owner.model("interaction", interactionCatalogue()) : noInteraction();
    checkModel(model);
    return model;
}

} // namespace sparwatch
