#include "core/types/loadcredit.h"

#include "core/types/missionloads.h"

#include <algorithm>

namespace sparwatch {
namespace {

// One recording within its segment.
class Cover {
public:
    Cover(const AircraftType& type, std::size_t location, const Segment& segment, const Recording& recording)
        : m_type(&type), m_location(location), m_mission(&type.missionType(segment.type)),
          m_recording(&recording),
          m_flights(std::min(
              recording.measuredHours * std::max(flightsIn(type, segment), 1.0) / segment.hours, 1.0))
    {
    }

    [[nodiscard]] double exposure(const Spectrum& spectrum) const
    {
        return spectrum.exposure == Exposure::PerFlight ? m_flights : m_recording->measuredHours;
    }

    [[nodiscard]] Blocks recorded(LoadBlock::Stored stored) const
    {
        Blocks blocks = recordedBlocks(m_type->locations[m_location], *m_recording, m_flights);
        for (LoadBlock& block : blocks) {
            block = {.max = m_mission->stressScale * block.max,
                     .min = m_mission->stressScale * block.min,
                     .cycles = block.cycles,
                     .stored = stored};
        }
        return blocks;
    }

    [[nodiscard]] Blocks assumed(const Harm& harm) const
    {
        Blocks blocks;
        for (const std::size_t index : m_mission->spectra) {
            if (const Spectrum& spectrum = m_type->spectra[index]; isRecordable(spectrum)) {
                std::ranges::copy(blocksOf(*m_type, m_location, *m_mission, spectrum,
                                           harm.share(spectrum) * exposure(spectrum)),
                                  std::back_inserter(blocks));
            }
        }
        return blocks;
    }

private:
    const AircraftType* m_type;
    std::size_t m_location;
    const MissionType* m_mission;
    const Recording* m_recording;
    // The share of one flight that it covers.
    double m_flights;
};

} // namespace

bool isRecordable(const Spectrum& spectrum)
{
    return spectrum.inFlight && spectrum.exposure != Exposure::PerLanding;
}

bool replaces(const Recording& recording, const Spectrum& spectrum)
{
    // A recorder's clock, and a few dropped rows, take a little off its nominal rate.
    constexpr double allowance = 0.98;
    return isRecordable(spectrum) && recording.measuredHours > 0 &&
           recording.doubt == Recording::Doubt::None &&
           recording.rateHertz >= allowance * spectrum.leastRateHertz;
}

bool earnsCredit(const AircraftType& type, const MissionType& mission, const Recording& recording)
{
    return std::ranges::any_of(mission.spectra,
                               [&](std::size_t i) { return replaces(recording, type.spectra[i]); });
}

std::optional<double> exceedanceIn(const AircraftType& type, const Recording& recording)
{
    const auto excess = [&](double n) {
        return std::max(n - type.highestLoadFactor.value_or(n), type.lowestLoadFactor.value_or(n) - n);
    };
    const std::vector<double> peaks = recording.peaks();
    const auto worst = std::ranges::max_element(peaks, {}, excess);
    return worst != peaks.end() && excess(*worst) > 0 ? std::optional(*worst) : std::nullopt;
}

bool isPastLimits(const AircraftType& type, std::span<const Recording> recordings)
{
    return std::ranges::any_of(
        recordings, [&](const Recording& recording) { return exceedanceIn(type, recording).has_value(); });
}

double recordedPeakStress(const AircraftType& type, std::size_t location, const Segment& segment)
{
    double highest = 0;
    for (const Recording& recording : segment.recordings) {
        for (const double loadFactor : recording.peaks()) {
            highest = std::max(highest, loadFactor * type.locations[location].flightStressAt1g.value_or(0) *
                                            type.missionType(segment.type).stressScale);
        }
    }
    return highest;
}

MetLoads loadsMet(const AircraftType& type, std::size_t location, const Segment& segment, const Harm& harm)
{
    const MissionType& mission = type.missionType(segment.type);
    MetLoads met;
    met.exposures.reserve(mission.spectra.size());
    for (const std::size_t index : mission.spectra) {
        met.exposures.push_back(assumedExposure(type, segment, type.spectra[index]));
    }
    for (const Recording& recording : segment.recordings) {
        const Cover cover(type, location, segment, recording);
        const bool credited = earnsCredit(type, mission, recording);
        const Blocks blocks =
            cover.recorded(credited ? LoadBlock::Stored::IfMetOnce : LoadBlock::Stored::Never);
        if (!credited && harm.of(blocks) <= harm.of(cover.assumed(harm))) {
            continue;
        }
        met.recorded.insert(met.recorded.end(), blocks.begin(), blocks.end());
        for (std::size_t i = 0; i < mission.spectra.size(); ++i) {
            if (const Spectrum& spectrum = type.spectra[mission.spectra[i]];
                credited ? replaces(recording, spectrum) : isRecordable(spectrum)) {
                met.exposures[i] = std::max(met.exposures[i] - cover.exposure(spectrum), 0.0);
            }
        }
    }
    return met;
}

} // namespace sparwatch
