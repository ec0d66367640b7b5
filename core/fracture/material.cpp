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

// Kc = K1c·(1 + B·exp(−(A·t/t₀)²)), with t₀ = 2.5·(K1c/yield)², as in NASGRO. Where B is not given, the
// tested thickness fixes it. No part earns more than a toughness that is given.
double atThickness(const Values& values, double thickness)
{
    const bool hasB = values.has("bk");
    for (const char* key : {hasB ? "k1c" : "tested_thickness", "k1c", "yield"}) {
        if (!values.has(key)) {
            fail(Message::tr("The toughness follows the thickness here, and needs this too."), key);
        }
    }
    const double k1c = values.number("k1c");
    const double most = hasB && !values.has("toughness") && !values.has("toughness_j")
                            ? std::numeric_limits<double>::infinity()
                            : toughnessOf(values);
    if (k1c > most) {
        fail(Message::tr("K1c cannot be above the toughness."), "k1c");
    }
    const double t0 = 2.5 * std::pow(k1c / values.number("yield"), 2);
    const auto exponent = [&](double t) {
        return std::pow(values.optionalNumber("ak").value_or(1) * t / t0, 2);
    };
    if (hasB) {
        return std::min(k1c * (1 + values.number("bk") * std::exp(-exponent(thickness))), most);
    }
    const double beyond = exponent(thickness) - exponent(values.number("tested_thickness"));
    return std::lerp(k1c, most, std::exp(-std::max(beyond, 0.0)));
}

double toughnessOfPart(const Values& values, double geometrysThickness)
{
    if (!values.has("k1c") && !values.has("ak") && !values.has("bk")) {
        return toughnessOf(values);
    }
    return atThickness(
        values,
        geometrysThickness > 0
            ? geometrysThickness
            : values.optionalNumber("part_thickness").value_or(std::numeric_limits<double>::infinity()));
}

} // namespace

std::optional<double> Material::flowStress() const
{
    return yield ? std::optional((*yield + ultimate.value_or(*yield)) / 2) : std::nullopt;
}

void Material::multiplyRates(double factor)
{
    law = fasterLaw(law, factor);
    partThroughLaw = partThroughLaw ? fasterLaw(partThroughLaw, factor) : nullptr;
}

const Fields& materialFields()
{
    static const Fields fields{
        Field::text("name", Message::tr("Name")).optional(),
        Field::text("source", Message::tr("Source")).optional(),
        Field::quantity("toughness", Message::tr("Toughness"), Dimension::StressIntensity)
            .positive()
            .orElse(Message::tr("from K1c and B, or as J"))
            .explained(Message::tr("The stress intensity at which the part breaks, for its thickness. With "
                                   "K1c, it is that of the tested thickness.")),
        Field::quantity("k1c", Message::tr("Plane-strain toughness, K1c"), Dimension::StressIntensity)
            .positive()
            .optional()
            .explained(Message::tr("Given, a part that is thicker than was tested gets a lower toughness.")),
        Field::quantity("tested_thickness", Message::tr("Tested thickness"), Dimension::Length)
            .positive()
            .optional(),
        Field::number("ak", Message::tr("Thickness constant A"))
            .positive(10)
            .orElse(Message::tr("1 (default)")),
        Field::number("bk", Message::tr("Thickness constant B"))
            .within(0, 10)
            .orElse(Message::tr("from the tested thickness"))
            .explained(Message::tr("Kc = K1c·(1 + B·exp(−(A·t/t₀)²)), with t₀ = 2.5·(K1c/yield)².")),
        Field::quantity("k1e", Message::tr("Part-through toughness, K1e"), Dimension::StressIntensity)
            .positive()
            .optional()
            .explained(Message::tr("A surface or corner crack is held against this, where it is the lower.")),
        Field::quantity("part_thickness", Message::tr("Thickness of the part"), Dimension::Length)
            .positive()
            .orElse(Message::tr("the geometry's"))
            .explained(Message::tr("For the toughness, where the geometry is a through crack.")),
        Field::quantity("yield", Message::tr("Yield strength"), Dimension::Stress).positive().optional(),
        Field::quantity("ultimate", Message::tr("Ultimate strength"), Dimension::Stress)
            .positive()
            .optional(),
        Field::quantity("toughness_j", Message::tr("Toughness as J"), Dimension::EnergyPerArea)
            .advanced()
            .positive()
            .optional(),
        Field::quantity("modulus", Message::tr("Young's modulus"), Dimension::Stress)
            .advanced()
            .positive()
            .optional()
            .explained(Message::tr("Needed only to turn J into K.")),
        Field::number("poisson", Message::tr("Poisson's ratio"))
            .advanced()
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
            .advanced()
            .within(0, 3)
            .optional()
            .explained(Message::tr("The standard deviation of ln C between specimens, as a fit gives it."))};
    return fields;
}

Material makeMaterial(const Values& values, const ModelRecipe<LawPointer>& law, const Values& constants,
                      double geometrysThickness)
{
    const double toughness = toughnessOfPart(values, geometrysThickness);
    // In a law with an exponent q, Kc is the toughness. So a crack with a lower one also nears instability
    // sooner.
    const auto lawUpTo = [&](std::optional<double> most) {
        Values held = constants;
        if (most && held.has("q")) {
            held.set("Kc", std::min(held.number("Kc"), *most / LawUnits::in(held).intensity));
        }
        return withinField("law", [&] { return law.make(held); });
    };
    Material material{.name = values.text("name"),
                      .source = values.text("source"),
                      .law = lawUpTo(values.has("k1c") ? std::optional(toughness) : std::nullopt),
                      .statedToughness = toughness,
                      .lacksThickness =
                          values.has("k1c") && geometrysThickness == 0 && !values.has("part_thickness"),
                      .yield = values.optionalNumber("yield"),
                      .ultimate = values.optionalNumber("ultimate"),
                      .rateScatter = values.optionalNumber("scatter")};
    if (const std::string basis = values.text("basis"); basis != "unknown") {
        material.basis = basis == "delta-k" ? RangeBasis::Applied : RangeBasis::Effective;
    }
    material.toughness = std::min(material.statedToughness, material.law->instability());
    material.partThroughToughness =
        std::min(material.toughness, values.optionalNumber("k1e").value_or(toughness));
    if (material.partThroughToughness < material.toughness) {
        material.partThroughLaw = lawUpTo(material.partThroughToughness);
    }
    if (material.yield && material.ultimate && *material.ultimate < *material.yield) {
        fail(Message::tr("The ultimate strength is below the yield strength."), "ultimate");
    }
    return material;
}

} // namespace sparwatch
