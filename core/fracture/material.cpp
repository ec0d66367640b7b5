#include "core/fracture/material.h"

#include "core/base/result.h"

namespace sparwatch {

const Fields& materialFields()
{
    static const Fields fields{
        Field::text("name", Message::tr("Name")).optional(),
        Field::text("source", Message::tr("Source")).optional(),
        Field::quantity("toughness", Message::tr("Toughness"), Dimension::StressIntensity)
            .positive()
            .explained(Message::tr("The stress intensity at which the part breaks, for its thickness.")),
        Field::quantity("yield", Message::tr("Yield strength"), Dimension::Stress).positive().optional(),
        Field::quantity("ultimate", Message::tr("Ultimate strength"), Dimension::Stress)
            .positive()
            .optional(),
        Field::choice("basis", Message::tr("Constants fitted to"),
                      {{"unknown", Message::tr("Not stated")},
                       {"delta-k", Message::tr("ΔK (applied range)")},
                       {"delta-k-eff", Message::tr("ΔK_eff (after closure)")}})
            .byDefault("unknown")};
    return fields;
}

Material makeMaterial(const Values& values, LawPointer law)
{
    Material material{.name = values.text("name"),
                      .source = values.text("source"),
                      .law = std::move(law),
                      .toughness = values.number("toughness"),
                      .yield = values.optionalNumber("yield"),
                      .ultimate = values.optionalNumber("ultimate")};
    if (const std::string basis = values.text("basis"); basis != "unknown") {
        material.basis = basis == "delta-k" ? RangeBasis::Applied : RangeBasis::Effective;
    }
    if (material.yield && material.ultimate && *material.ultimate < *material.yield) {
        fail(Message::tr("The ultimate strength is below the yield strength."), "ultimate");
    }
    return material;
}

} // namespace sparwatch
