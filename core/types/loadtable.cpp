#include "core/types/loadtable.h"

#include "core/loads/mixedmodel.h"
#include "core/types/initiationdamage.h"
#include "core/types/loadcredit.h"
#include "core/types/missiongrowth.h"
#include "core/types/missionloads.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparwatch {

LoadTable::LoadTable(const AircraftType& type, std::size_t location) : m_location(location)
{
    const auto tabulate = [&](const Segment& segment) {
        Usual usual = usualOf(type, segment);
        const double usualPeak = stressMetOnce(type, segment, usual, usual);
        usual.highestOverload = std::min(usualPeak, type.limitStress(location).value_or(usualPeak));
        usual.firstExposure = m_exposureCount;
        m_exposureCount += type.spectraOf(segment).size();
        return usual;
    };
    for (const MissionType& mission : type.missionTypes) {
        if (mission.baseline) {
            m_asDesigned[m_byMissionType.size()] = tabulate({.type = mission.id, .isDesign = true});
        }
        m_byMissionType.push_back(tabulate({mission.id}));
    }
}

LoadTable::Usual LoadTable::usualOf(const AircraftType& type, const Segment& segment) const
{
    const Location& place = type.locations[m_location];
    const std::vector<std::size_t>& spectra = type.spectraOf(segment);
    Usual usual;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        const Spectrum& spectrum = type.spectra[spectra[i]];
        const Blocks blocks = blocksOf(type, m_location, segment, spectrum, 1);
        usual.safeLifeUsed.push_back(place.hasCrack() ? spectrum.initiationShare * lifeUsedBy(place, blocks)
                                                      : 0);
        for (const LoadBlock& block : spectrum.growsCrack ? blocks : Blocks()) {
            usual.inOrder.push_back({block, i});
        }
    }
    usual.highestFirst = usual.inOrder;
    std::ranges::stable_sort(usual.highestFirst, std::greater{},
                             [](const Row& row) { return row.block.max; });
    if (type.policy.order != BlockOrder::AsGiven) {
        std::ranges::stable_sort(usual.inOrder, {}, [](const Row& row) { return severity(row.block); });
    }
    return usual;
}

std::vector<SegmentLoads> LoadTable::loadsOf(const AircraftType& type, const Mission& mission,
                                             const TrackedCrack& start) const
{
    const Crack& crack =
        start.length() > 0 ? start.state.crack : type.locations[m_location].model.initialCrack;
    std::vector<SegmentLoads> loads;
    for (const Segment& segment : mission.segments) {
        loads.push_back(loadsOf(type, segment, crack, start.segmentsFlown + loads.size(),
                                loads.empty() ? start.exposures : loads.back().exposures));
    }
    return loads;
}

Blocks LoadTable::blocksFrom(std::span<const Row> rows, std::span<const double> exposures)
{
    Blocks blocks;
    // Ordering may double them.
    blocks.reserve(2 * rows.size());
    for (const auto& [block, spectrum] : rows) {
        if (exposures[spectrum] > 0) {
            blocks.emplace_back(block).cycles *= exposures[spectrum];
        }
    }
    return blocks;
}

std::vector<double> LoadTable::exposuresOf(const AircraftType& type, const Segment& segment)
{
    std::vector<double> exposures;
    for (const std::size_t index : type.spectraOf(segment)) {
        exposures.push_back(assumedExposure(type, segment, type.spectra[index]));
    }
    return exposures;
}

// Over the horizon, so that cutting a refused mission into sorties does not get it accepted.
double LoadTable::stressMetOnce(const AircraftType& type, const Segment& segment, const Usual& own,
                                const Usual& usual)
{
    std::vector<double> rest =
        exposuresOf(type, {.type = segment.type,
                           .hours = std::max(type.policy.checkHorizonHours - segment.hours, 0.0),
                           .isDesign = segment.isDesign});
    const std::vector<double> flown = exposuresOf(type, segment);
    if (&own == &usual) {
        std::ranges::transform(flown, rest, rest.begin(), std::plus{});
        return stressReachedOnce(blocksFrom(usual.highestFirst, rest));
    }
    Blocks blocks = blocksFrom(usual.highestFirst, rest);
    std::ranges::copy(blocksFrom(own.highestFirst, flown), std::back_inserter(blocks));
    return stressReachedOnce(std::move(blocks));
}

// Retardation depends on how far apart the overloads are, and that must not depend on how the flying is cut
// into missions. So every segment is flown in short slices, and a row leaves an overload in each slice where
// its cycles so far reach a whole number. It grows the crack by its share in all of them.
void LoadTable::addInSlices(SegmentLoads& loads, const AircraftType& type, const Usual& usual,
                            std::vector<double> exposures, std::uint64_t seed)
{
    constexpr double slicesInUsage = 32;
    constexpr double leastSliceHours = 1;
    const auto slices = static_cast<std::uint64_t>(
        std::ceil(loads.hours / std::max(type.designUsage.hours() / slicesInUsage, leastSliceHours)));
    for (double& exposure : exposures) {
        exposure /= static_cast<double>(slices);
    }
    const auto wholeCycles = [](double cycles) {
        constexpr double rounding = 1e-9;
        return std::floor(cycles + rounding);
    };
    const std::span soFar = std::span(loads.exposures).subspan(usual.firstExposure, exposures.size());
    for (std::uint64_t slice = 0; slice < slices; ++slice) {
        std::vector<Row> rows = usual.inOrder;
        for (auto& [block, i] : rows) {
            const bool comesRound =
                wholeCycles(block.cycles * (soFar[i] + exposures[i])) > wholeCycles(block.cycles * soFar[i]);
            block.stored = comesRound ? LoadBlock::Stored::Always : LoadBlock::Stored::Never;
        }
        std::ranges::copy(arranged(blocksFrom(rows, exposures), type.policy.order, seed + slice),
                          std::back_inserter(loads.blocks));
        std::ranges::transform(soFar, exposures, soFar.begin(), std::plus{});
    }
}

SegmentLoads LoadTable::loadsOf(const AircraftType& type, const Segment& segment, const Crack& crack,
                                std::uint64_t sequence, const std::vector<double>& exposedBefore) const
{
    const Location& location = type.locations[m_location];
    SegmentLoads loads{.hours = segment.hours};
    if (!location.hasCrack()) {
        loads.lifeUsed = lifeUsedIn(type, m_location, segment);
        return loads;
    }
    const Policy& policy = type.policy;
    const auto index = static_cast<std::size_t>(&type.missionType(segment.type) - type.missionTypes.data());
    const Usual& usual =
        segment.isDesign && m_asDesigned.contains(index) ? m_asDesigned.at(index) : m_byMissionType[index];
    std::optional<Usual> atItsMass;
    if (massFactor(type, m_location, segment) != 1) {
        atItsMass = usualOf(type, segment);
        std::tie(atItsMass->highestOverload, atItsMass->firstExposure) =
            std::tie(usual.highestOverload, usual.firstExposure);
    }
    const Usual& own = atItsMass ? *atItsMass : usual;
    MetLoads met = loadsMet(type, m_location, segment, harmOfGrowth(location, crack));
    loads.lifeUsed = segment.isMeasured() ? lifeUsedIn(type, m_location, segment)
                                          : std::inner_product(met.exposures.begin(), met.exposures.end(),
                                                               own.safeLifeUsed.begin(), 0.0);
    if (location.model.interaction.retards) {
        loads.blocks = std::move(met.counted);
        loads.exposures = exposedBefore;
        loads.exposures.resize(m_exposureCount);
        addInSlices(loads, type, own, std::move(met.exposures), policy.seed + sequence);
    } else if (Blocks assumed = blocksFrom(own.inOrder, met.exposures); met.counted.empty()) {
        loads.blocks = arranged(std::move(assumed), policy.order, policy.seed + sequence);
    } else {
        assumed.insert(assumed.end(), met.counted.begin(), met.counted.end());
        loads.blocks = ordered(std::move(assumed), policy.order, policy.seed + sequence);
    }
    loads.blocks.insert(loads.blocks.begin(), met.recorded.begin(), met.recorded.end());
    for (LoadBlock& block :
         location.model.interaction.retards ? std::span(loads.blocks) : std::span<LoadBlock>()) {
        block.stored = block.max > usual.highestOverload ? LoadBlock::Stored::Never : block.stored;
    }
    if (policy.mixedModel) {
        loads.blocks = withMixedModel(std::move(loads.blocks), location.model.material().law->exponent());
    }
    const double limit = type.repeatsAt(m_location) ? type.limitStress(m_location).value_or(0) : 0;
    loads.checkStress = location.fixedCheckStress ? *location.fixedCheckStress
                                                  : std::max(limit, stressMetOnce(type, segment, own, usual));
    if (segment.isMeasured()) {
        loads.checkStress = std::max(loads.checkStress, measuredPeakStress(type, m_location, segment));
    }
    return loads;
}

std::vector<LoadTable> loadTablesOf(const AircraftType& type)
{
    std::vector<LoadTable> tables;
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        tables.emplace_back(type, i);
    }
    return tables;
}

} // namespace sparwatch
