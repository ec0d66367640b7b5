#include "core/tracking/usagepool.h"

#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"

#include <boost/math/distributions/students_t.hpp>

#include <utility>

namespace sparwatch {
namespace {

constexpr double confidence = 0.9;
// One measurement shows no scatter. This is assumed for it, as a share of its severity.
constexpr double scatterOfOne = 0.5;
constexpr double gridInG = 0.05;
constexpr double rounding = 1e-6;

// The part of a sortie that one instrument measured.
struct Sample {
    std::size_t tail = 0;
    // The sorties that share a reading are one measurement.
    std::size_t measurement = 0;
    Segment segment;
    double flights = 0;
    // Kept apart, since the segment is at the reference mass.
    std::optional<double> mass;
    bool isTrusted = true;
};

Segment partOf(const AircraftType& type, const Segment& whole, double hours, double leastFlights)
{
    const double share = hours / whole.hours;
    return {.type = whole.type,
            .hours = hours,
            .flights = std::max(share * flightsIn(type, whole), leastFlights),
            .landings = std::max(share * landingsIn(type, whole), leastFlights),
            .isDesign = true};
}

double harmOf(const AircraftType& type, std::size_t location, const Segment& segment)
{
    const Harm harm = harmAt(type.locations[location]);
    return harm.of(allLoadsMet(type, location, segment, harm));
}

// A recording tells more than a meter. Hard flying clips a recorder and upsets a meter, so to leave out all
// that is doubted would make a pool too mild.
void addSamples(std::vector<Sample>& samples, const AircraftType& type, const Segment& segment, Sample sample)
{
    const std::size_t gauge = *type.gaugeLocation();
    const auto add = [&](bool isTrusted) {
        sample.isTrusted = isTrusted;
        if (isTrusted || harmOf(type, gauge, sample.segment) >
                             harmOf(type, gauge, partOf(type, sample.segment, sample.segment.hours, 0))) {
            samples.push_back(sample);
        }
    };
    sample.mass = segment.mass;
    const std::size_t before = samples.size();
    for (Recording recording : segment.recordings) {
        const bool isTrusted =
            std::exchange(recording.doubt, Recording::Doubt::None) == Recording::Doubt::None;
        if (std::ranges::any_of(type.spectraOf(segment),
                                [&](std::size_t i) { return replaces(recording, type.spectra[i], gauge); })) {
            recording.otherChannels.clear();
            sample.segment = partOf(type, segment, recording.measuredHours, 1);
            sample.segment.recordings = {recording};
            sample.flights = 1;
            add(isTrusted);
        }
    }
    if (samples.size() == before && segment.counts) {
        sample.segment = partOf(type, segment, segment.counts->cover * segment.hours, 0);
        sample.segment.counts = MeterCounts{segment.counts->levels};
        sample.flights = *sample.segment.flights;
        add(segment.counts->doubt == MeterCounts::Doubt::None);
    }
}

std::vector<Sample> samplesIn(const AircraftType& type, std::span<const History* const> histories)
{
    std::vector<Sample> samples;
    std::size_t measurement = 0;
    for (std::size_t tail = 0; tail < histories.size(); ++tail) {
        const History& history = *histories[tail];
        for (std::size_t i = 0; i < history.recordedCount(); ++i) {
            const auto* own = history.entries[i].as<Mission>();
            for (const Segment& segment :
                 own != nullptr ? asCounted(*own, history.places[i]).segments : std::vector<Segment>()) {
                addSamples(samples, type, segment, {tail, measurement});
            }
            const bool endsOne = own != nullptr ? std::ranges::any_of(own->segments, &Segment::isMeasured)
                                                : history.entries[i].as<FatigueReading>() != nullptr;
            measurement += endsOne ? 1 : 0;
        }
    }
    return samples;
}

// Of some flying at one location.
struct Harms {
    double measured = 0;
    double designed = 0;

    void add(const Harms& more) { *this = {measured + more.measured, designed + more.designed}; }
};

// The one-sided margin of a ratio of sums over these independent groups, by Student's t; 0 for one group.
double marginOver(const std::map<std::size_t, Harms>& groups, const Harms& all)
{
    const auto count = static_cast<double>(groups.size());
    if (count < 2) {
        return 0;
    }
    double squares = 0;
    for (const auto& [key, group] : groups) {
        squares += std::pow(group.measured - group.designed * all.measured / all.designed, 2);
    }
    return quantile(boost::math::students_t(count - 1), confidence) *
           std::sqrt(squares * count / (count - 1)) / all.designed;
}

class Pooler {
public:
    Pooler(const AircraftType& type, std::span<const Sample> samples) : m_type(&type), m_samples(samples)
    {
        for (const Sample& sample : samples) {
            addToMix(type, m_mix, sample.segment);
        }
    }

    [[nodiscard]] UsagePool pool() const
    {
        UsagePool pool = evidence();
        addLoads(pool);
        // The harm is linear in the cycles, so two trials give the factor that reaches a severity.
        const AircraftType with = typeWith(pool.baseline, 1);
        const AircraftType without = typeWith(pool.baseline, 0);
        double factor = 1;
        for (std::size_t i = 0; i < m_type->locations.size(); ++i) {
            Segment asDesigned = flying();
            asDesigned.isDesign = true;
            const double designed = m_type->isDriven(i) ? harmOf(*m_type, i, asDesigned) : 0;
            if (designed <= 0) {
                continue;
            }
            // Where heavy flying uses up what gentle flying saves, sorties with no mass get no credit for it.
            const auto [severity, bound] = severityAt(i, false);
            const double high =
                bound >= 1 ? bound : std::max(bound, std::min(severityAt(i, true).second, 1.0));
            const double inForce = harmOf(*m_type, i, flying()) / designed;
            pool.isHarsher = pool.isHarsher || severity > inForce;
            if (severity > pool.severity) {
                std::tie(pool.severity, pool.severityHigh, pool.severityInForce) =
                    std::tie(severity, high, inForce);
            }
            const double left = harmOf(without, i, flying());
            const double measured = harmOf(with, i, flying()) - left;
            const double wanted = std::max(high, pool.isEnough() ? 0 : inForce) * designed;
            factor = measured > 0 ? std::max(factor, (wanted - left) / measured) : factor;
        }
        scale(pool.baseline.cycles, factor);
        return pool;
    }

private:
    [[nodiscard]] const Segment& flying() const { return m_mix.segments.front(); }

    [[nodiscard]] UsagePool evidence() const
    {
        UsagePool pool{flying().type};
        Baseline& baseline = pool.baseline;
        std::map<std::size_t, double> hoursByTail;
        for (const Sample& sample : m_samples) {
            if (sample.isTrusted) {
                baseline.hours += sample.segment.hours;
                baseline.flights += sample.flights;
                hoursByTail[sample.tail] += sample.segment.hours;
            }
        }
        for (const auto& [tail, hours] : hoursByTail) {
            baseline.tails += 1;
            pool.tailsThatCount += hours >= leastHoursOfBaselineTail - rounding ? 1 : 0;
        }
        return pool;
    }

    static void scale(Blocks& blocks, double factor)
    {
        for (LoadBlock& block : blocks) {
            block.cycles *= factor;
        }
    }

    // Tails differ as well as flights, so the wider of the two margins holds.
    [[nodiscard]] std::pair<double, double> severityAt(std::size_t location, bool withMass) const
    {
        Harms all;
        std::map<std::size_t, Harms> byTail;
        std::map<std::size_t, Harms> byMeasurement;
        for (const Sample& sample : m_samples) {
            Segment flown = sample.segment;
            flown.mass = withMass ? sample.mass : std::nullopt;
            const Harms harms{
                harmOf(*m_type, location, flown),
                harmOf(*m_type, location, partOf(*m_type, sample.segment, sample.segment.hours, 0))};
            for (Harms* sum : {&all, &byTail[sample.tail], &byMeasurement[sample.measurement]}) {
                sum->add(harms);
            }
        }
        const double severity = all.measured / all.designed;
        return {severity, severity + std::max({marginOver(byTail, all), marginOver(byMeasurement, all),
                                               byMeasurement.size() < 2 ? scatterOfOne * severity : 0})};
    }

    [[nodiscard]] bool sees(const Sample& sample, const Spectrum& spectrum) const
    {
        for (std::size_t i = 0; i < m_type->locations.size(); ++i) {
            if (isCountable(spectrum, i) &&
                (sample.segment.counts || replaces(sample.segment.recordings.front(), spectrum, i))) {
                return true;
            }
        }
        return false;
    }

    void addLoads(UsagePool& pool) const
    {
        Baseline& baseline = pool.baseline;
        std::map<std::pair<std::string, std::optional<QuietBand>>, double> hoursSeen;
        LevelCounts hoursCounted;
        double hoursRecorded = 0;
        for (const Sample& sample : m_samples) {
            const Segment& segment = sample.segment;
            const Blocks cycles =
                segment.counts ? countedLoadFactors(*m_type, segment.counts->levels)
                               : pooled(cyclesIn(segment.recordings.front().loadFactors.history()), gridInG);
            std::ranges::copy(cycles, std::back_inserter(baseline.cycles));
            if (!segment.counts) {
                std::ranges::copy(cycles, std::back_inserter(pool.recorded));
                hoursRecorded += segment.hours;
            }
            for (const auto& [level, count] : segment.counts.value_or(MeterCounts()).levels) {
                pool.counted[level] += count;
                hoursCounted[level] += segment.hours;
            }
            for (const std::size_t index : m_type->spectraOf(segment)) {
                if (const Spectrum& spectrum = m_type->spectra[index]; sees(sample, spectrum)) {
                    hoursSeen[{spectrum.id, segment.counts
                                                ? std::optional(QuietBand::of(segment.counts->levels))
                                                : std::nullopt}] += segment.hours;
                }
            }
        }
        baseline.cycles = pooled(baseline.cycles, gridInG);
        scale(baseline.cycles, 1 / flying().hours);
        pool.recorded = pooled(pool.recorded, gridInG);
        scale(pool.recorded, 1 / hoursRecorded);
        for (auto& [level, count] : pool.counted) {
            count /= hoursCounted[level];
        }
        for (const auto& [what, hours] : hoursSeen) {
            baseline.seen.push_back({what.first, std::min(hours / flying().hours, 1.0), what.second});
        }
    }

    [[nodiscard]] AircraftType typeWith(Baseline baseline, double factor) const
    {
        AircraftType type = *m_type;
        const auto index =
            static_cast<std::size_t>(&m_type->missionType(flying().type) - m_type->missionTypes.data());
        scale(baseline.cycles, factor);
        type.missionTypes[index].spectra = m_type->spectraOf({.type = flying().type, .isDesign = true});
        type.missionTypes[index].baseline = std::move(baseline);
        applyBaseline(type, index);
        return type;
    }

    const AircraftType* m_type;
    std::span<const Sample> m_samples;
    // All of them as one segment.
    Mission m_mix;
};

} // namespace

bool UsagePool::isEnough() const
{
    return baseline.hours >= leastBaselineHours - rounding &&
           baseline.flights >= leastBaselineFlights - rounding && tailsThatCount >= leastBaselineTails;
}

std::vector<UsagePool> poolUsage(const AircraftType& type, std::span<const History* const> histories)
{
    std::map<std::string, std::vector<Sample>> byType;
    for (Sample& sample : type.gaugeLocation() ? samplesIn(type, histories) : std::vector<Sample>()) {
        byType[sample.segment.type].push_back(std::move(sample));
    }
    std::vector<UsagePool> pools;
    for (const MissionType& mission : type.missionTypes) {
        if (std::ranges::any_of(byType[mission.id], &Sample::isTrusted)) {
            pools.push_back(Pooler(type, byType[mission.id]).pool());
        }
    }
    return pools;
}

std::vector<Recording> recordingsIn(const History& history)
{
    std::vector<Recording> all;
    for (const Entry& entry : history.entries) {
        if (const auto* mission = entry.as<Mission>()) {
            std::ranges::copy_if(mission->recordings(), std::back_inserter(all),
                                 [](const Recording& recording) { return recording.measuredHours > 0; });
        }
    }
    return all;
}

} // namespace sparwatch
