#include "core/fracture/growthmodel.h"

#include "core/base/result.h"

#include <algorithm>

namespace sparwatch {

const Fields& initialCrackFields()
{
    static const Fields fields{
        Field::quantity("initial_crack", Message::tr("Initial crack"), Dimension::Length)
            .positive()
            .explained(Message::tr(
                "From the edge of a hole or of the plate; half the length of a centre or surface crack.")),
        Field::quantity("initial_depth", Message::tr("Initial depth"), Dimension::Length)
            .positive()
            .optional()
            .explained(Message::tr("Only for a surface or corner crack: its depth into the thickness."))};
    return fields;
}

Crack makeInitialCrack(const Geometry& geometry, const Values& values)
{
    const Crack crack{values.number("initial_crack"), values.optionalNumber("initial_depth").value_or(0)};
    withinField("initial_crack", [&] { geometry.checkLength(crack.length); });
    if ((crack.depth > 0) != (geometry.thickness() > 0)) {
        fail(crack.depth > 0 ? Message::tr("Only a surface or corner crack has a depth.")
                             : Message::tr("A surface or corner crack needs its depth."),
             "initial_depth");
    }
    if (crack.depth > 0 && crack.depth >= geometry.thickness()) {
        fail(Message::tr("The depth must be less than the thickness."), "initial_depth");
    }
    return crack;
}

void checkModel(const GrowthModel& model)
{
    if (model.interaction.needsYield && !model.material().yield) {
        fail(Message::tr("This load interaction needs the material's yield strength."), "material.yield");
    }
    const bool lawHasZone = model.material().law->zoneShare().has_value();
    if ((lawHasZone || model.geometry().gapToNeighbour(model.initialCrack)) && !model.material().yield) {
        fail(lawHasZone
                 ? Message::tr("The ΔJ law needs the yield strength, for its plastic zone.")
                 : Message::tr("A row of holes needs the yield strength, to tell when its cracks link up."),
             "material.yield");
    }
    if (lawHasZone && model.interaction.addsPlasticZone) {
        fail(Message::tr("The ΔJ law has a plastic zone of its own, so leave this one off."),
             "interaction.plastic_zone");
    }
}

std::vector<Message> cautionsFor(const Geometry& geometry, std::span<const Crack> cracks)
{
    std::vector<Message> cautions;
    for (const Crack& crack : cracks) {
        for (const Message& caution : geometry.cautions(crack)) {
            if (std::ranges::count(cautions, caution) == 0) {
                cautions.push_back(caution);
            }
        }
    }
    return cautions;
}

std::vector<Message> cautionsFor(const GrowthModel& model)
{
    std::vector<Message> cautions;
    const RangeBasis basis = model.material().basis;
    const GrowthLaw& law = *model.material().law;
    if (model.interaction.modelsClosure && basis == RangeBasis::Applied) {
        cautions.push_back(Message::tr(
            "The constants were fitted to ΔK, so closure is counted twice and the life is overstated."));
    }
    if (model.interaction.modelsClosure && basis == RangeBasis::Unknown) {
        cautions.push_back(
            Message::tr("The source does not say whether its constants were fitted to ΔK or to ΔK_eff. "
                        "If to ΔK, closure is counted twice and the life is overstated."));
    }
    if (model.interaction.modelsClosure && law.includesClosure()) {
        cautions.push_back(Message::tr(
            "This law models closure itself, so closure is counted twice and the life is overstated."));
    }
    if (constexpr double rounding = 1e-9;
        model.material().toughness < (1 - rounding) * model.material().statedToughness) {
        cautions.push_back(
            Message::tr("The law's own Kc of %1 is below the toughness, and is used in its place.")
                .arg(model.material().toughness, Dimension::StressIntensity));
    }
    if (model.material().lacksThickness) {
        cautions.push_back(Message::tr("The material does not give the part's thickness, so its toughness is "
                                       "taken as K1c, the least."));
    }
    if (model.interaction.retards) {
        cautions.push_back(
            Message::tr("This model takes credit for retardation after overloads, which may never be flown. "
                        "It has been compared with one test only, which is no more than indicative."));
    }
    if (const std::optional<Message> caution = law.caution()) {
        cautions.push_back(*caution);
    }
    std::ranges::copy(model.interaction.cautions, std::back_inserter(cautions));
    if (!model.interaction.modelsClosure && !law.includesClosure() && basis == RangeBasis::Effective) {
        cautions.push_back(Message::tr(
            "The constants were fitted to ΔK_eff but no closure is modelled, so the life is understated."));
    }
    return cautions;
}

} // namespace sparwatch
