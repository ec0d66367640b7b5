#include "core/types/missionloads.h"

#include "core/base/result.h"
#include "core/loads/spectrumbuilder.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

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

void addToMix(const AircraftType& type, Mission& mix, const Segment& segment)
{
    const auto found = std::ranges::find(mix.segments, segment.type, &Segment::type);
    Segment& sum = found != mix.segments.end() ? *found : mix.segments.emplace_back(Segment{segment.type});
    if (type.referenceMass && (sum.mass || segment.mass)) {
        sum.mass =
            std::lerp(sum.mass.value_or(*type.referenceMass), segment.mass.value_or(*type.referenceMass),
                      segment.hours / (sum.hours + segment.hours));
    }
    sum.hours += segment.hours;
    sum.flights = sum.flights.value_or(0) + flightsIn(type, segment);
    sum.landings = sum.landings.value_or(0) + landingsIn(type, segment);
}

void checkMass(const AircraftType& type, double mass)
{
    if (!(mass > 0 && std::isfinite(mass))) {
        fail(Message::tr("The mass must be greater than zero."));
    }
    // Beyond these it is the empty mass, that of the fuel, or in the wrong unit. A low one would earn credit.
    constexpr double leastRatio = 0.7;
    constexpr double mostRatio = 2;
    if (type.referenceMass &&
        (mass > mostRatio * *type.referenceMass || mass < leastRatio * *type.referenceMass)) {
        fail(Message::tr(
                 "A mass of %1 is too far from the type's reference mass of %2. Give that of the whole "
                 "aircraft, and check its unit.")
                 .arg(mass, Dimension::Mass)
                 .arg(*type.referenceMass, Dimension::Mass));
    }
}

Message massIsIdle()
{
    return Message::tr(
        "This aircraft type has no reference mass, so the mass is kept but changes no stress.");
}

double massFactor(const AircraftType& type, std::size_t location, const Segment& segment)
{
    return segment.mass && type.referenceMass && type.locations[location].followsMass
               ? *segment.mass / *type.referenceMass
               : 1;
}

double massFactor(const AircraftType& type, std::size_t location, const Segment& segment,
                  const Spectrum& spectrum)
{
    const double factor = spectrum.inFlight ? massFactor(type, location, segment) : 1;
    return spectrum.isDrivenAt[location] ? factor : std::max(factor, 1.0);
}

double stressPerG(const AircraftType& type, std::size_t location, const Segment& segment)
{
    return type.locations[location].flightStressAt1g.value_or(0) *
           type.missionType(segment.type).stressScale * massFactor(type, location, segment);
}

double assumedExposure(const AircraftType& type, const Segment& segment, const Spectrum& spectrum)
{
    switch (spectrum.exposure) {
    case Exposure::PerLanding: return landingsIn(type, segment);
    case Exposure::PerFlight: return flightsIn(type, segment);
    case Exposure::PerHour: break;
    }
    return segment.hours;
}

Blocks blocksOf(const AircraftType& type, std::size_t location, const Segment& segment,
                const Spectrum& spectrum)
{
    return blocksOf(type, location, segment, spectrum, assumedExposure(type, segment, spectrum));
}

Blocks blocksOf(const AircraftType& type, std::size_t location, const Segment& segment,
                const Spectrum& spectrum, double exposure)
{
    const MissionType& mission = type.missionType(segment.type);
    const double limit = spectrum.isDrivenAt[location] ? mission.loadFactorLimit.value_or(0) *
                                                             *type.locations[location].flightStressAt1g
                                                       : 0;
    const double scale = mission.stressScale * massFactor(type, location, segment, spectrum);
    Blocks blocks;
    for (const LoadBlock& row : spectrum.blocks[location]) {
        if (row.cycles * exposure > 0) {
            blocks.push_back(
                {scale * clipped(row.max, limit), scale * clipped(row.min, limit), row.cycles * exposure});
        }
    }
    return blocks;
}

Blocks spectrumBlocks(const AircraftType& type, std::size_t location, const Segment& segment)
{
    Blocks blocks;
    for (const std::size_t index : type.spectraOf(segment)) {
        if (const Spectrum& spectrum = type.spectra[index]; spectrum.growsCrack) {
            std::ranges::copy(blocksOf(type, location, segment, spectrum), std::back_inserter(blocks));
        }
    }
    return blocks;
}

Blocks assumedLoadFactors(const AircraftType& type, const Segment& segment)
{
    const std::optional<std::size_t> gauge = type.gaugeLocation();
    Blocks cycles;
    for (const std::size_t index : type.spectraOf(segment)) {
        if (const Spectrum& spectrum = type.spectra[index]; gauge && spectrum.isDrivenAt[*gauge] &&
                                                            spectrum.growsCrack &&
                                                            spectrum.exposure == Exposure::PerHour) {
            const double perStress = 1 / stressPerG(type, *gauge, segment);
            std::ranges::transform(blocksOf(type, *gauge, segment, spectrum), std::back_inserter(cycles),
                                   [=](const LoadBlock& row) { return stressCycle(row, perStress); });
        }
    }
    return cycles;
}

} // namespace sparwatch
