#include "core/fracture/growthmodel.h"

#include "core/base/result.h"

namespace sparwatch {

const Fields& initialCrackFields()
{
    static const Fields fields{
        Field::quantity("initial_crack", Message::tr("Initial crack"), Dimension::Length)
            .positive()
            .explained(Message::tr(
                "From the edge of a hole or of the plate; half the length of a centre or surface crack."))};
    return fields;
}

Crack makeInitialCrack(const Geometry& geometry, const Values& values)
{
    const Crack crack{.length = values.number("initial_crack")};
    withinField("initial_crack", [&] { geometry.checkLength(crack.length); });
    return crack;
}

void checkModel(const GrowthModel& model)
{
    if (model.interaction.needsYield && !model.material().yield) {
        fail(Message::tr("This load interaction needs the material's yield strength."), "material.yield");
    }
}

std::vector<Message> cautionsFor(const GrowthModel& model)
{
    std::vector<Message> cautions;
    const RangeBasis basis = model.material().basis;
    if (model.interaction.modelsClosure && basis == RangeBasis::Applied) {
        cautions.push_back(Message::tr(
            "The constants were fitted to ΔK, so closure is counted twice and the life is overstated."));
    }
    if (model.interaction.modelsClosure && basis == RangeBasis::Unknown) {
        cautions.push_back(
            Message::tr("The source does not say whether its constants were fitted to ΔK or to ΔK_eff. "
                        "If to ΔK, closure is counted twice and the life is overstated."));
    }
    if (!model.interaction.modelsClosure && basis == RangeBasis::Effective) {
        cautions.push_back(Message::tr(
            "The constants were fitted to ΔK_eff but no closure is modelled, so the life is understated."));
    }
    return cautions;
}

} // namespace sparwatch
