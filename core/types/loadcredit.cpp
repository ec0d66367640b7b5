#include "core/types/loadcredit.h"

#include "core/loads/spectrumbuilder.h"
#include "core/types/initiationdamage.h"
#include "core/types/missiongrowth.h"
#include "core/types/missionloads.h"

#include <algorithm>
#include <array>

namespace sparwatch {
namespace {

void append(Blocks& blocks, const Blocks& more)
{
    blocks.insert(blocks.end(), more.begin(), more.end());
}

// Of a recording, or one of its other channels.
bool sees(const auto& channel, const Spectrum& spectrum)
{
    // A recorder's clock, and a few dropped rows, take a little off its nominal rate.
    constexpr double allowance = 0.98;
    return channel.measuredHours > 0 && channel.doubt == Recording::Doubt::None &&
           channel.rateHertz >= allowance * spectrum.leastRateHertz;
}

std::optional<StressLaw> lawOf(const Recording::OtherChannel& channel, const Spectrum& spectrum,
                               std::size_t location)
{
    return spectrum.channel && spectrum.channel->column == channel.column ? spectrum.channel->laws[location]
                                                                          : std::nullopt;
}

LoadBlock largestCycleOf(const Recording::OtherChannel& channel, const StressLaw& law)
{
    if (channel.values.values().empty()) {
        return {};
    }
    const auto [lowest, highest] = std::ranges::minmax(channel.values.values());
    const auto [low, high] = std::minmax({law.of(lowest), law.of(highest)});
    return {high, low, 1};
}

double furthestStress(const Blocks& blocks)
{
    double furthest = 0;
    for (const LoadBlock& block : blocks) {
        furthest = std::max({furthest, block.max, -block.min});
    }
    return furthest;
}

// A dead sensor still has its noise, so a channel must span a fair share of the largest cycle it replaces.
bool channelReplaces(const Recording::OtherChannel& channel, const Spectrum& spectrum, std::size_t location)
{
    constexpr double leastShareOfRange = 0.1;
    const std::optional<StressLaw> law = lawOf(channel, spectrum, location);
    const double range = law ? largestCycleOf(channel, *law).range() : 0;
    return law && sees(channel, spectrum) &&
           std::ranges::all_of(spectrum.blocks[location], [=](const LoadBlock& row) {
               return range >= leastShareOfRange * row.range();
           });
}

// What one instrument gives at one location.
struct MeasuredLoads {
    Blocks blocks;
    // The flying that it covers.
    double hours = 0;
    double flights = 0;
    // Which spectra it measures, and which of those it is trusted to replace.
    std::function<bool(const Spectrum&)> measures;
    std::function<bool(const Spectrum&)> replaces;
    Blocks MetLoads::* list = &MetLoads::recorded;

    [[nodiscard]] double exposure(const Spectrum& spectrum) const
    {
        return spectrum.exposure == Exposure::PerFlight ? flights : hours;
    }
};

// One segment at one location.
class Credit {
public:
    Credit(const AircraftType& type, std::size_t location, const Segment& segment, const Harm& harm)
        : m_type(&type), m_location(location), m_segment(&segment), m_harm(&harm),
          m_spectra(type.spectraOf(segment))
    {
    }

    [[nodiscard]] MetLoads loadsMet() const
    {
        MetLoads met;
        met.exposures.reserve(m_spectra.size());
        for (std::size_t i = 0; i < m_spectra.size(); ++i) {
            met.exposures.push_back(assumedExposure(*m_type, *m_segment, spectrum(i)));
        }
        if (!m_segment->isMeasured()) {
            return met;
        }
        takeOtherChannels(met);
        if (stressPerG(*m_type, m_location, *m_segment) == 0) {
            return met;
        }
        MetLoads byMeter = met;
        const bool trustsMeter = m_segment->counts && take(byMeter, ofMeter(), false);
        bool isRecorded = false;
        for (const Recording& recording : m_segment->recordings) {
            // Where the meter has replaced the assumed loads, a doubtful recording is held against the meter.
            take(met, ofRecording(recording), trustsMeter);
            isRecorded = isRecorded || recording.measuredHours > 0;
        }
        return m_segment->counts && (!isRecorded || m_harm->of(all(byMeter)) > m_harm->of(all(met))) ? byMeter
                                                                                                     : met;
    }

    [[nodiscard]] Blocks all(MetLoads met) const
    {
        append(met.recorded, met.counted);
        for (std::size_t i = 0; i < m_spectra.size(); ++i) {
            append(met.recorded, assumed(spectrum(i), met.exposures[i]));
        }
        return std::move(met.recorded);
    }

private:
    [[nodiscard]] const Spectrum& spectrum(std::size_t i) const { return m_type->spectra[m_spectra[i]]; }

    [[nodiscard]] Blocks assumed(const Spectrum& spectrum, double exposure) const
    {
        return blocksOf(*m_type, m_location, *m_segment, spectrum, m_harm->share(spectrum) * exposure);
    }

    // The share of one flight.
    [[nodiscard]] double flightsCovered(double hours) const
    {
        return std::min(hours * std::max(flightsIn(*m_type, *m_segment), 1.0) / m_segment->hours, 1.0);
    }

    // Returns whether it was trusted.
    bool take(MetLoads& met, MeasuredLoads measured, bool evenIfMilder) const
    {
        const bool isTrusted = std::ranges::any_of(
            m_spectra, [&](std::size_t index) { return measured.replaces(m_type->spectra[index]); });
        if (!isTrusted) {
            Blocks instead;
            for (std::size_t i = 0; i < m_spectra.size(); ++i) {
                append(instead, assumed(spectrum(i),
                                        measured.measures(spectrum(i)) ? measured.exposure(spectrum(i)) : 0));
            }
            if (!evenIfMilder && m_harm->of(measured.blocks) <= m_harm->of(instead)) {
                return false;
            }
            for (LoadBlock& block : measured.blocks) {
                block.stored = LoadBlock::Stored::Never;
            }
        }
        append(met.*measured.list, measured.blocks);
        for (std::size_t i = 0; i < m_spectra.size(); ++i) {
            if (isTrusted ? measured.replaces(spectrum(i)) : measured.measures(spectrum(i))) {
                met.exposures[i] = std::max(met.exposures[i] - measured.exposure(spectrum(i)), 0.0);
            }
        }
        return isTrusted;
    }

    [[nodiscard]] MeasuredLoads ofRecording(const Recording& recording) const
    {
        const double flights = flightsCovered(recording.measuredHours);
        const double ground = m_type->locations[m_location].groundStressAt1g.value_or(0) *
                              m_type->missionType(m_segment->type).stressScale;
        return {recordedBlocks(recording, stressPerG(*m_type, m_location, *m_segment), ground, flights),
                recording.measuredHours, flights,
                [this](const Spectrum& spectrum) { return isRecordable(spectrum, m_location); },
                [&](const Spectrum& spectrum) { return replaces(recording, spectrum, m_location); }};
    }

    // Flying that trips the innermost counters more often than the design does has more of the milder loads
    // too. One count an hour is added to both sides, so that a single rare count does not multiply them.
    [[nodiscard]] double activityOf(const MeterCounts& counts) const
    {
        const QuietBand band = QuietBand::of(counts.levels);
        const double hours = counts.cover * m_segment->hours;
        double activity = 1;
        for (const auto& [level, expected] : countsOf(
                 assumedLoadFactors(*m_type, {.type = m_segment->type, .hours = hours, .isDesign = true}),
                 counts.levels)) {
            if (level == band.highest || level == band.lowest) {
                activity = std::max(activity, (counts.levels.at(level) + hours) / (expected + hours));
            }
        }
        return activity;
    }

    [[nodiscard]] MeasuredLoads ofMeter() const
    {
        const MeterCounts& counts = *m_segment->counts;
        const double perG = stressPerG(*m_type, m_location, *m_segment);
        const auto isCounted = [this](const Spectrum& spectrum) { return isCountable(spectrum, m_location); };
        MeasuredLoads meter{.hours = counts.cover * m_segment->hours,
                            .measures = isCounted,
                            .replaces =
                                [=, &counts](const Spectrum& spectrum) {
                                    return counts.doubt == MeterCounts::Doubt::None && isCounted(spectrum);
                                },
                            .list = &MetLoads::counted};
        std::ranges::transform(countedLoadFactors(*m_type, counts.levels), std::back_inserter(meter.blocks),
                               [=](const LoadBlock& cycle) { return stressCycle(cycle, perG); });
        const QuietBand band = QuietBand::of(counts.levels);
        const double activity = activityOf(counts);
        for (std::size_t i = 0; i < m_spectra.size(); ++i) {
            Blocks mild = assumed(spectrum(i), isCounted(spectrum(i)) ? meter.hours : 0);
            const bool isSeen = std::erase_if(mild, [&](const LoadBlock& row) {
                                    return band.isLeftBy(stressCycle(row, 1 / perG));
                                }) > 0;
            for (const LoadBlock& row : mild) {
                meter.blocks.emplace_back(row).cycles *= isSeen ? activity : 1;
            }
        }
        // Counts do not say when their loads came.
        for (LoadBlock& block : meter.blocks) {
            block.stored = LoadBlock::Stored::Never;
        }
        return meter;
    }

    // Spectra that share a column are measured together, by the law of the first.
    void takeOtherChannels(MetLoads& met) const
    {
        for (const Recording& recording : m_segment->recordings) {
            for (const Recording::OtherChannel& channel : recording.otherChannels) {
                const auto isBound = [&](const Spectrum& spectrum) {
                    return lawOf(channel, spectrum, m_location).has_value();
                };
                const auto first = std::ranges::find_if(
                    m_spectra, [&](std::size_t index) { return isBound(m_type->spectra[index]); });
                if (first != m_spectra.end()) {
                    take(met,
                         {cyclesIn(channel.values.history(),
                                   *lawOf(channel, m_type->spectra[*first], m_location)),
                          channel.measuredHours, flightsCovered(channel.measuredHours), isBound,
                          [&](const Spectrum& spectrum) {
                              return channelReplaces(channel, spectrum, m_location);
                          }},
                         false);
                }
            }
        }
    }

    const AircraftType* m_type;
    std::size_t m_location;
    const Segment* m_segment;
    const Harm* m_harm;
    std::span<const std::size_t> m_spectra;
};

// How far past the type's limits; negative within them, and empty where it has none on that side.
std::optional<double> excessOf(const AircraftType& type, double loadFactor)
{
    const auto past = [loadFactor](std::optional<double> limit, double sign) {
        return limit ? std::optional(sign * (loadFactor - *limit)) : std::nullopt;
    };
    return std::max(past(type.highestLoadFactor, 1), past(type.lowestLoadFactor, -1));
}

std::optional<double> furthestOf(const AircraftType& type, const std::vector<double>& loadFactors)
{
    const auto furthest =
        std::ranges::max_element(loadFactors, {}, [&](double n) { return excessOf(type, n); });
    return furthest != loadFactors.end() ? std::optional(*furthest) : std::nullopt;
}

} // namespace

bool isRecordable(const Spectrum& spectrum, std::size_t location)
{
    return spectrum.isDrivenAt[location] && spectrum.exposure != Exposure::PerLanding;
}

bool replaces(const Recording& recording, const Spectrum& spectrum, std::size_t location)
{
    return isRecordable(spectrum, location) && sees(recording, spectrum);
}

bool earnsCredit(const AircraftType& type, const Segment& segment, const Recording& recording)
{
    for (std::size_t location = 0; location < type.locations.size(); ++location) {
        if (std::ranges::any_of(type.spectraOf(segment), [&](std::size_t i) {
                return replaces(recording, type.spectra[i], location) ||
                       measuresByChannel(recording, type.spectra[i], location);
            })) {
            return true;
        }
    }
    return false;
}

bool measuresByChannel(const Recording& recording, const Spectrum& spectrum, std::size_t location)
{
    return std::ranges::any_of(recording.otherChannels, [&](const Recording::OtherChannel& channel) {
        return channelReplaces(channel, spectrum, location);
    });
}

bool isCountable(const Spectrum& spectrum, std::size_t location)
{
    return spectrum.isDrivenAt[location] && spectrum.exposure == Exposure::PerHour;
}

std::optional<double> exceedanceIn(const AircraftType& type, const Recording& recording)
{
    const std::optional<double> furthest = furthestOf(type, recording.peaks());
    return furthest && excessOf(type, *furthest) > 0.0 ? furthest : std::nullopt;
}

std::optional<double> exceedanceIn(const AircraftType& type, const LevelCounts& counts)
{
    std::vector<double> passed;
    for (const auto& [level, count] : counts) {
        if (count > 0 && excessOf(type, level) >= 0.0) {
            passed.push_back(level);
        }
    }
    return furthestOf(type, passed);
}

std::optional<double> exceedanceIn(const AircraftType& type, const MeterCounts& counts)
{
    LevelCounts all = counts.levels;
    addTo(all, counts.firstRead);
    return exceedanceIn(type, all);
}

std::optional<double> exceedanceIn(const AircraftType& type, const Segment& segment)
{
    std::vector<double> passed;
    const auto note = [&](std::optional<double> excess) {
        if (excess) {
            passed.push_back(*excess);
        }
    };
    for (const Recording& recording : segment.recordings) {
        note(exceedanceIn(type, recording));
    }
    if (segment.counts && !segment.counts->isShared) {
        note(exceedanceIn(type, segment.counts->levels));
    }
    return furthestOf(type, passed);
}

bool overloads(const AircraftType& type, const Recording& recording, std::size_t location)
{
    for (const Recording::OtherChannel& channel : recording.otherChannels) {
        double measured = 0;
        double allowed =
            std::max(type.locations[location].fixedCheckStress, type.limitStress(location)).value_or(0);
        for (const Spectrum& spectrum : type.spectra) {
            if (const std::optional<StressLaw> law = lawOf(channel, spectrum, location)) {
                measured = std::max(measured, furthestStress({largestCycleOf(channel, *law)}));
                allowed = std::max(allowed, furthestStress(spectrum.blocks[location]));
            }
        }
        if (measured > allowed) {
            return true;
        }
    }
    return false;
}

bool isPastLimits(const AircraftType& type, const Recording& recording)
{
    for (std::size_t location = 0; location < type.locations.size(); ++location) {
        if (overloads(type, recording, location)) {
            return true;
        }
    }
    return exceedanceIn(type, recording).has_value();
}

bool isPastLimits(const AircraftType& type, const Mission& mission)
{
    return std::ranges::any_of(mission.segments, [&](const Segment& segment) {
        return exceedanceIn(type, segment) ||
               std::ranges::any_of(segment.recordings,
                                   [&](const Recording& recording) { return isPastLimits(type, recording); });
    });
}

double measuredPeakStress(const AircraftType& type, std::size_t location, const Segment& segment)
{
    double highest = 0;
    const auto reach = [&highest](std::span<const double> values, const StressLaw& law) {
        for (const double value : values) {
            highest = std::max(highest, law.of(value));
        }
    };
    const StressLaw ofLoadFactor{stressPerG(type, location, segment)};
    for (const Recording& recording : segment.recordings) {
        reach(recording.peaks(), ofLoadFactor);
        for (const Recording::OtherChannel& channel : recording.otherChannels) {
            for (const Spectrum& spectrum : type.spectra) {
                reach(channel.values.values(), lawOf(channel, spectrum, location).value_or(StressLaw{0}));
            }
        }
    }
    for (const LoadBlock& cycle : segment.counts ? cyclesOf(segment.counts->levels) : Blocks()) {
        reach(std::array{cycle.min, cycle.max}, ofLoadFactor);
    }
    return highest;
}

Harm harmOfGrowth(const Location& location, std::optional<Crack> crack)
{
    return {[](const Spectrum& spectrum) { return spectrum.growsCrack ? 1.0 : 0.0; },
            [&location, crack](const Blocks& blocks) { return drivingGrowth(location, blocks, crack); }};
}

Harm harmOfInitiation(const Location& location)
{
    return {[](const Spectrum& spectrum) { return spectrum.initiationShare; },
            [&location](const Blocks& blocks) { return lifeUsedBy(location, blocks); }};
}

Harm harmAt(const Location& location)
{
    return location.hasCrack() ? harmOfGrowth(location) : harmOfInitiation(location);
}

MetLoads loadsMet(const AircraftType& type, std::size_t location, const Segment& segment, const Harm& harm)
{
    return Credit(type, location, segment, harm).loadsMet();
}

Blocks allLoadsMet(const AircraftType& type, std::size_t location, const Segment& segment, const Harm& harm)
{
    const Credit credit(type, location, segment, harm);
    return credit.all(credit.loadsMet());
}

Blocks recordedBlocks(const Recording& recording, double stressPerG, double groundStress,
                      double shareOfFlight)
{
    Blocks blocks = cyclesIn(recording.loadFactors.history(), {stressPerG}, groundStress);
    if (shareOfFlight < 1 && !blocks.empty()) {
        // The rest of the largest cycle stays in the air.
        const auto [lowest, highest] = std::ranges::minmax(recording.loadFactors.values());
        const LoadBlock inFlight = stressCycle({highest, lowest, 1 - shareOfFlight}, stressPerG);
        const auto largest = std::ranges::max_element(
            blocks, {}, [](const LoadBlock& block) { return block.cycles == 1 ? block.range() : 0; });
        largest->cycles -= inFlight.cycles;
        blocks.insert(largest, inFlight);
    }
    return blocks;
}

Blocks countedLoadFactors(const AircraftType& type, const LevelCounts& counts)
{
    return cyclesOf(counts, {type.lowestLoadFactor.value_or(1), type.highestLoadFactor.value_or(1)});
}

} // namespace sparwatch
