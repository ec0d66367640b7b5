#include "core/planning/missionloads.h"

#include "core/loads/mixedmodel.h"

#include <algorithm>

namespace sparwatch {
namespace {

double exposureIn(const AircraftType& type, const Segment& segment, Exposure exposure)
{
    switch (exposure) {
    case Exposure::PerFlight: return flightsIn(type, segment);
    case Exposure::PerLanding: return landingsIn(type, segment);
    case Exposure::PerHour: break;
    }
    return segment.hours;
}

// A location in compression at 1 g meets a positive load factor as its lowest stress.
double clipped(double stress, double stressAtLimit)
{
    if (stressAtLimit == 0) {
        return stress;
    }
    return stressAtLimit > 0 ? std::min(stress, stressAtLimit) : std::max(stress, stressAtLimit);
}

} // namespace

double flightsIn(const AircraftType& type, const Segment& segment)
{
    return segment.flights.value_or(segment.hours / type.missionType(segment.type).hoursPerFlight);
}

double landingsIn(const AircraftType& type, const Segment& segment)
{
    return segment.landings.value_or(flightsIn(type, segment) *
                                     type.missionType(segment.type).landingsPerFlight);
}

Blocks spectrumBlocks(const AircraftType& type, std::size_t location, const Segment& segment)
{
    const MissionType& mission = type.missionType(segment.type);
    const double stressAtLimit =
        mission.loadFactorLimit.value_or(0) * type.locations[location].flightStressAt1g.value_or(0);
    Blocks blocks;
    for (const std::size_t index : mission.spectra) {
        const Spectrum& spectrum = type.spectra[index];
        const double exposure = exposureIn(type, segment, spectrum.exposure);
        const double limit = spectrum.inFlight ? stressAtLimit : 0;
        for (const LoadBlock& row : spectrum.blocks[location]) {
            if (row.cycles * exposure > 0) {
                blocks.push_back({mission.stressScale * clipped(row.max, limit),
                                  mission.stressScale * clipped(row.min, limit), row.cycles * exposure});
            }
        }
    }
    return blocks;
}

Blocks appliedBlocks(const AircraftType& type, std::size_t location, const Segment& segment,
                     std::uint64_t sequence)
{
    const Policy& policy = type.policy;
    Blocks blocks = ordered(spectrumBlocks(type, location, segment), policy.order, policy.seed + sequence);
    if (policy.mixedModel) {
        return withMixedModel(std::move(blocks), type.locations[location].model.material().law->exponent());
    }
    return blocks;
}

double checkStress(const AircraftType& type, std::size_t location, const Segment& segment)
{
    if (const auto fixed = type.locations[location].fixedCheckStress) {
        return *fixed;
    }
    Blocks blocks = spectrumBlocks(type, location, segment);
    const double stretch = std::max(type.policy.checkHorizonHours / segment.hours, 1.0);
    for (LoadBlock& block : blocks) {
        block.cycles *= stretch;
    }
    return stressReachedOnce(std::move(blocks));
}

} // namespace sparwatch
