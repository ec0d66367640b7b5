#include "core/types/baseline.h"

#include "core/loads/spectrumbuilder.h"
#include "core/types/aircrafttype.h"

#include <algorithm>
#include <utility>

namespace sparwatch {
namespace {

// The load factors between which the designed loads come at least once in the pooled hours.
QuietBand usualBand(const AircraftType& type, std::size_t location, const MissionType& mission, double hours)
{
    Blocks upward{{1, 1, 1}};
    Blocks downward{{-1, -1, 1}};
    for (const std::size_t index : mission.spectra) {
        const Spectrum& spectrum = type.spectra[index];
        if (!spectrum.isDrivenAt[location] || spectrum.exposure != Exposure::PerHour ||
            !spectrum.growsCrack) {
            continue;
        }
        for (const LoadBlock& row : spectrum.blocks[location]) {
            LoadBlock& cycle =
                upward.emplace_back(stressCycle(row, 1 / *type.locations[location].flightStressAt1g));
            cycle.cycles *= hours;
            downward.push_back(stressCycle(cycle, -1));
        }
    }
    return {-stressReachedOnce(downward), stressReachedOnce(upward)};
}

Spectrum leftOf(Spectrum spectrum, const AircraftType& type, const MissionType& mission,
                const Baseline& baseline)
{
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        if (!spectrum.isDrivenAt[i]) {
            continue;
        }
        const QuietBand usual = usualBand(type, i, mission, baseline.hours);
        for (LoadBlock& row : spectrum.blocks[i]) {
            const LoadBlock cycle = stressCycle(row, 1 / *type.locations[i].flightStressAt1g);
            double seen = 0;
            for (const auto& [id, share, band] : baseline.seen) {
                seen += id == spectrum.id && (!band || band->isLeftBy(cycle)) ? share : 0;
            }
            row.cycles *= usual.isLeftBy(cycle) ? 1 : std::max(1 - seen, 0.0);
        }
    }
    spectrum.id += '.' + mission.id;
    spectrum.isFromBaseline = true;
    spectrum.leftBehindAt.clear();
    return spectrum;
}

} // namespace

void applyBaseline(AircraftType& type, std::size_t missionType)
{
    MissionType& mission = type.missionTypes[missionType];
    if (!mission.baseline) {
        return;
    }
    const Baseline& baseline = *mission.baseline;
    Spectrum measured{
        .id = "baseline." + mission.id, .name = mission.name, .inFlight = true, .isFromBaseline = true};
    std::vector<std::size_t> spectra;
    for (const std::size_t index : mission.spectra) {
        const Spectrum& designed = type.spectra[index];
        if (designed.exposure != Exposure::PerHour ||
            std::ranges::count(baseline.seen, designed.id, &Baseline::Seen::spectrum) == 0) {
            spectra.push_back(index);
            continue;
        }
        measured.leastRateHertz = std::max(measured.leastRateHertz, designed.leastRateHertz);
        spectra.push_back(type.spectra.size());
        type.spectra.push_back(leftOf(designed, type, mission, baseline));
    }
    for (const Location& location : type.locations) {
        const double at1g = location.flightStressAt1g.value_or(0);
        measured.isDrivenAt.push_back(at1g != 0);
        Blocks& blocks = measured.blocks.emplace_back();
        for (const LoadBlock& cycle : at1g != 0 ? std::span(baseline.cycles) : std::span<const LoadBlock>()) {
            blocks.push_back(stressCycle(cycle, at1g));
        }
    }
    spectra.push_back(type.spectra.size());
    type.spectra.push_back(std::move(measured));
    mission.designSpectra = std::exchange(mission.spectra, spectra);
}

} // namespace sparwatch
