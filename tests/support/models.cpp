#include "tests/support/models.h"

#include "core/io/json/objectreader.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

namespace sparwatch::testing {
namespace {

template <typename Product>
Product modelFrom(const QByteArray& json, const Catalogue<Product>& catalogue)
{
    return must(attempt([&] {
        return ObjectReader::whole(QJsonObject{{"model", parseJson(json)}},
                                   [&](ObjectReader& reader) { return reader.model("model", catalogue); });
    }));
}

} // namespace

GeometryPointer geometryFrom(const QByteArray& json)
{
    return modelFrom(json, geometryCatalogue());
}

LawPointer lawFrom(const QByteArray& json)
{
    return modelFrom(json, lawCatalogue());
}

InteractionModel interactionFrom(const QByteArray& json)
{
    return modelFrom(json, interactionCatalogue());
}

GrowthModel widePlate(const QByteArray& interaction, double initialLength)
{
    const Material material{.law = lawFrom(R"({"kind": "paris", "units": "m,MPa", "C": 5e-10, "m": 3})"),
                            .toughness = 200,
                            .partThroughToughness = 200,
                            .yield = 400};
    return {{geometryFrom(R"({"kind": "centre-crack"})"), material},
            interactionFrom(interaction),
            {initialLength}};
}

Crack grownThrough(const GrowthModel& model, const std::vector<Blocks>& segments, Pass pass)
{
    CrackState state{model.initialCrack};
    for (const Blocks& blocks : segments) {
        // A new grower for each, so that all memory has to pass through the state.
        CrackGrower grower(model, state, pass);
        grower.applySegment(blocks);
        state = grower.state();
    }
    return state.crack;
}

} // namespace sparwatch::testing
