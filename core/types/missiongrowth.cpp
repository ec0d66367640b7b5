#include "core/types/missiongrowth.h"

#include "core/fracture/grower.h"
#include "core/fracture/sweep.h"
#include "core/types/initiationdamage.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Time is proportional to cycles within a segment.
GrowthObserver tracer(const TraceRequest& request, const CrackedPart& part, double hoursPerCycle,
                      double check)
{
    return [request, &part, hoursPerCycle, check](const GrowthSample& sample) {
        const double hours = request.startHours + sample.cycles * hoursPerCycle;
        const double perStress = sample.intensityPerStress;
        request.trace->crack.add({hours, sample.crack.length});
        request.trace->addStrength(hours, part, sample.crack, perStress);
        request.trace->checkIntensity.add({hours, check * perStress});
        if (sample.block.max <= check) {
            request.trace->maxIntensity.add({hours, std::max(sample.block.max, 0.0) * perStress});
            request.trace->openingStress.add({hours, sample.openingStress});
        }
    };
}

} // namespace

StrengthCheck StrengthCheck::of(const CrackedPart& part, const Crack& crack, double stress)
{
    return {stress, part.geometry->peakIntensity(crack, stress), part.criticalIntensity(crack)};
}

void GrowthTrace::addStrength(double hours, const CrackedPart& part, const Crack& at, double perStress)
{
    const double fracture = part.criticalIntensity(at) / perStress;
    strength.add(
        {hours, at.length, holdsNetSection ? std::min(fracture, part.netYieldStress(at)) : fracture});
}

MissionGrowth growThrough(const Location& location, std::span<const SegmentLoads> segments,
                          const TrackedCrack& start, Pass pass, TraceRequest request)
{
    const GrowthModel& model = location.model;
    MissionGrowth growth{.end = start};
    for (const SegmentLoads& segment : segments) {
        growth.end.lifeUsed += segment.lifeUsed;
    }
    if (!location.hasCrack()) {
        return growth;
    }
    for (const auto& [hours, blocks, check, lifeUsed, exposures] : segments) {
        CrackGrower grower(model, growth.end.state, pass);
        if (request.trace != nullptr && !blocks.empty()) {
            grower.observe(tracer(request, model.part, hours / totalCycles(blocks), check));
        }
        growth.leftRange = grower.applySegment(blocks) == Stop::GeometryLimit;
        growth.end = {grower.state(), growth.end.segmentsFlown + 1, growth.end.lifeUsed, exposures};
        request.startHours += hours;
        const auto checkAt = [&, stress = check](const Crack& crack) {
            growth.check = std::ranges::max(growth.check, StrengthCheck::of(model.part, crack, stress), {},
                                            &StrengthCheck::ratio);
        };
        checkAt(grower.crack());
        if (const std::optional<Crack>& last = grower.lastPartThrough()) {
            growth.lastPartThrough = last;
            checkAt(*last);
        }
        if (growth.leftRange) {
            break;
        }
    }
    return growth;
}

double drivingGrowth(const Location& location, std::span<const LoadBlock> blocks, std::optional<Crack> crack)
{
    if (!location.hasCrack()) {
        return lifeUsedBy(location, blocks);
    }
    const GrowthModel& model = location.model;
    const std::unique_ptr<Interaction> fresh = model.interaction.start(model.part, {}, Pass::Refined);
    const Crack at = crack.value_or(model.initialCrack);
    // A recording has many more blocks than any table.
    if (blocks.size() > columnLength && fresh->sweeps(at)) {
        return Sweep(model.part, *fresh, false).growthAt(blocks, at).length;
    }
    double growth = 0;
    for (const LoadBlock& block : blocks) {
        growth += block.cycles * std::min(fresh->rate(block, at, 0).length, at.length);
    }
    return growth;
}

} // namespace sparwatch
