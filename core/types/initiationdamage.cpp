#include "core/types/initiationdamage.h"

#include "core/base/result.h"
#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"

#include <algorithm>

namespace sparwatch {
namespace {

// What counts towards starting a crack: the measurements, and each spectrum's share.
Blocks initiationBlocks(const AircraftType& type, std::size_t location, const Segment& segment)
{
    return allLoadsMet(type, location, segment, harmOfInitiation(type.locations[location]));
}

} // namespace

double lifeUsedBy(const Location& location, std::span<const LoadBlock> blocks)
{
    if (location.nucleation) {
        return location.nucleation->lifeUsed(blocks);
    }
    return location.safeLife ? location.safeLife.scatterFactor * location.safeLife.minerSum(blocks) : 0;
}

double lifeUsedIn(const AircraftType& type, std::size_t location, const Segment& segment)
{
    const Location& place = type.locations[location];
    return place.nucleation || place.safeLife ? lifeUsedBy(place, initiationBlocks(type, location, segment))
                                              : 0;
}

double designLifeUsed(const AircraftType& type, std::size_t location)
{
    double used = 0;
    for (const Segment& segment : type.designUsage.segments) {
        used += lifeUsedIn(type, location, segment);
    }
    return used / type.designUsage.hours();
}

std::vector<SafeLifeResult> safeLives(const AircraftType& type)
{
    std::vector<SafeLifeResult> results;
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        const SafeLife& curve = type.locations[i].safeLife;
        if (!curve) {
            continue;
        }
        SafeLifeResult result{i, std::vector<double>(type.givenSpectra().size())};
        for (const Segment& segment : type.designUsage.segments) {
            for (const std::size_t index : type.spectraOf(segment)) {
                const Spectrum& spectrum = type.spectra[index];
                const double damage = spectrum.initiationShare *
                                      curve.minerSum(blocksOf(type, i, segment, spectrum)) /
                                      type.designUsage.hours();
                result.damageBySpectrum[index] += damage;
                result.damage += damage;
            }
        }
        if (result.damage > 0) {
            result.hours = 1 / (curve.scatterFactor * result.damage);
        }
        results.push_back(std::move(result));
    }
    if (results.empty()) {
        fail(Message::tr("No location of the type “%1” has an S-N curve.").arg(type.id));
    }
    return results;
}

std::vector<const Spectrum*> spectraInUse(const AircraftType& type, bool forCrack)
{
    std::vector<const Spectrum*> used;
    for (std::size_t i = 0; i < type.givenSpectra().size(); ++i) {
        if ((forCrack ? type.spectra[i].growsCrack : type.spectra[i].initiationShare > 0) &&
            type.usesSpectrum(i)) {
            used.push_back(&type.spectra[i]);
        }
    }
    return used;
}

bool yieldsInService(const AircraftType& type, std::size_t location)
{
    const std::optional<LocationNucleation>& nucleation = type.locations[location].nucleation;
    for (const MissionType& mission : type.missionTypes) {
        for (const LoadBlock& block : initiationBlocks(type, location, {mission.id, 1})) {
            if (nucleation && (nucleation->yieldsAt(block.max) || nucleation->yieldsAt(block.min))) {
                return true;
            }
        }
    }
    return false;
}

} // namespace sparwatch
