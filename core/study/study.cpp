#include "core/study/study.h"

#include "core/base/result.h"

#include <cmath>

namespace sparwatch {

bool Loading::isConstant() const
{
    return std::isinf(missions.front().front().cycles);
}

double Loading::highestStress() const
{
    double highest = std::numeric_limits<double>::lowest();
    for (const Blocks& mission : missions) {
        for (const LoadBlock& block : mission) {
            highest = block.cycles > 0 ? std::max(highest, block.max) : highest;
        }
    }
    return highest;
}

const Fields& studyFields()
{
    static const Fields fields{Field::text("name", Message::tr("Name")).optional(),
                               Field::text("notes", Message::tr("Notes")).optional()};
    return fields;
}

const Fields& stopFields()
{
    static const Fields fields{
        Field::quantity("crack", Message::tr("Stop at crack size"), Dimension::Length).positive().optional(),
        Field::quantity("depth", Message::tr("Stop at depth"), Dimension::Length).positive().optional(),
        Field::number("cycles", Message::tr("Stop after cycles")).positive(1e15).optional()};
    return fields;
}

GrowthLimits makeStop(const GrowthModel& model, const Values& values)
{
    const GrowthLimits stop{.length = values.optionalNumber("crack").value_or(GrowthLimits::none),
                            .depth = values.optionalNumber("depth").value_or(GrowthLimits::none),
                            .cycles = values.optionalNumber("cycles").value_or(GrowthLimits::none),
                            .stopsAtFailure = true};
    if (stop.length <= model.initialCrack.length) {
        fail(Message::tr("The crack is already this large at the start."), "crack");
    }
    if (values.has("depth") &&
        !(stop.depth > model.initialCrack.depth && stop.depth <= model.geometry().thickness())) {
        fail(Message::tr("A depth to stop at needs a surface or corner crack, and must lie between its "
                         "initial depth and the thickness."),
             "depth");
    }
    return stop;
}

} // namespace sparwatch
