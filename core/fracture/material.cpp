#include "core/fracture/material.h"

#include "core/base/result.h"

#include <cmath>

namespace sparwatch {

namespace {

// K = √(J·E′), with E′ = E in plane stress and E/(1 − ν²) in plane strain (Alvarez 2020, eq. 13).
double toughnessOf(const Values& values)
{
    if (values.has("toughness") == values.has("toughness_j")) {
        fail(Message::tr("Give the toughness either as K or as J."), "toughness");
    }
    if (values.has("toughness")) {
        return values.number("toughness");
    }
    if (!values.has("modulus")) {
        fail(Message::tr("Toughness as J needs Young's modulus."), "modulus");
    }
    const double poisson = values.optionalNumber("poisson").value_or(0);
    return std::sqrt(values.number("toughness_j") * values.number("modulus") / (1 - poisson * poisson));
}

} // namespace

std::optional<double> Material::flowStress() const
{
    return yield ? std::optional((*yield + ultimate.value_or(*yield)) / 2) : std::nullopt;
}

const Fields& materialFields()
{
    static const Fields fields{
        Field::text("name", Message::tr("Name")).optional(),
        Field::text("source", Message::tr("Source")).optional(),
        Field::quantity("toughness", Message::tr("Toughness"), Dimension::StressIntensity)
            .positive()
            .optional()
            .explained(Message::tr("The stress intensity at which the part breaks, for its thickness. It may "
                                   "be given as J instead.")),
        Field::quantity("yield", Message::tr("Yield strength"), Dimension::Stress).positive().optional(),
        Field::quantity("ultimate", Message::tr("Ultimate strength"), Dimension::Stress)
            .positive()
            .optional(),
        Field::quantity("toughness_j", Message::tr("Toughness as J"), Dimension::EnergyPerArea)
            .positive()
            .optional(),
        Field::quantity("modulus", Message::tr("Young's modulus"), Dimension::Stress)
            .positive()
            .optional()
            .explained(Message::tr("Needed only to turn J into K.")),
        Field::number("poisson", Message::tr("Poisson's ratio"))
            .within(0, 0.5)
            .optional()
            .explained(
                Message::tr("Given, J is turned into K for plane strain; left empty, for plane stress.")),
        Field::choice("basis", Message::tr("Constants fitted to"),
                      {{"unknown", Message::tr("Not stated")},
                       {"delta-k", Message::tr("ΔK (applied range)")},
                       {"delta-k-eff", Message::tr("ΔK_eff (after closure)")}})
            .explained(Message::tr(
                "Closure on top of constants fitted to ΔK is counted twice, which overstates the life."))
            .byDefault("unknown"),
        Field::number("scatter", Message::tr("Scatter of the growth rate"))
            .within(0, 3)
            .optional()
            .explained(Message::tr("The standard deviation of ln C between specimens, as a fit gives it."))};
    return fields;
}

Material makeMaterial(const Values& values, LawPointer law)
{
    Material material{.name = values.text("name"),
                      .source = values.text("source"),
                      .law = std::move(law),
                      .statedToughness = toughnessOf(values),
                      .yield = values.optionalNumber("yield"),
                      .ultimate = values.optionalNumber("ultimate"),
                      .rateScatter = values.optionalNumber("scatter")};
    if (const std::string basis = values.text("basis"); basis != "unknown") {
        material.basis = basis == "delta-k" ? RangeBasis::Applied : RangeBasis::Effective;
    }
    material.toughness = std::min(material.statedToughness, material.law->instability());
    if (material.yield && material.ultimate && *material.ultimate < *material.yield) {
        fail(Message::tr("The ultimate strength is below the yield strength."), "ultimate");
    }
    return material;
}

} // namespace sparwatch
