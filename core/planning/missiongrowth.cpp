#include "core/planning/missiongrowth.h"

#include "core/fracture/grower.h"
#include "core/planning/initiationdamage.h"
#include "core/planning/missionloads.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Time is proportional to cycles within a segment.
GrowthObserver tracer(const GrowthRequest& request, double hoursPerCycle, double check)
{
    return [request, hoursPerCycle, check](const GrowthSample& sample) {
        const double hours = request.startHours + sample.cycles * hoursPerCycle;
        const double perStress = sample.intensityPerStress;
        request.trace->crack.add({hours, sample.crack.length});
        request.trace->checkIntensity.add({hours, check * perStress});
        if (sample.block.max <= check) {
            request.trace->maxIntensity.add({hours, std::max(sample.block.max, 0.0) * perStress});
            request.trace->openingStress.add({hours, sample.openingStress});
        }
    };
}

} // namespace

MissionGrowth growThrough(const AircraftType& type, std::size_t location, const Mission& mission,
                          const TrackedCrack& start, Pass pass, const GrowthRequest& request)
{
    const GrowthModel& model = type.locations[location].model;
    MissionGrowth growth{.end = start};
    for (const Segment& segment : mission.segments) {
        growth.end.lifeUsed += lifeUsedIn(type, location, segment);
    }
    if (!type.locations[location].hasCrack()) {
        return growth;
    }
    GrowthRequest segmentRequest = request;
    for (const Segment& segment : mission.segments) {
        const Blocks blocks = appliedBlocks(type, location, segment, growth.end.segmentsFlown);
        const double check = checkStress(type, location, segment, request.flown);
        CrackGrower grower(model, growth.end.state, pass);
        if (request.trace != nullptr && !blocks.empty()) {
            grower.observe(tracer(segmentRequest, segment.hours / totalCycles(blocks), check));
        }
        growth.leftRange = grower.applySegment(blocks) == Stop::GeometryLimit;
        growth.end = {grower.state(), growth.end.segmentsFlown + 1, growth.end.lifeUsed};
        segmentRequest.startHours += segment.hours;
        if (const double intensity = model.geometry().peakIntensity(grower.crack(), check);
            intensity > growth.checkIntensity) {
            growth.checkIntensity = intensity;
            growth.checkStress = check;
        }
        if (growth.leftRange) {
            break;
        }
    }
    return growth;
}

double drivingGrowth(const Location& location, std::span<const LoadBlock> blocks)
{
    if (!location.hasCrack()) {
        return lifeUsedBy(location, blocks);
    }
    const GrowthModel& model = location.model;
    const std::unique_ptr<Interaction> fresh = model.interaction.start(model.part, {}, Pass::Refined);
    double growth = 0;
    for (const LoadBlock& block : blocks) {
        growth += block.cycles *
                  std::min(fresh->rate(block, model.initialCrack, 0).length, model.initialCrack.length);
    }
    return growth;
}

} // namespace sparwatch
