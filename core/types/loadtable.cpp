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
    const Location& place = type.locations[location];
    for (const MissionType& mission : type.missionTypes) {
        Usual& usual = m_byMissionType.emplace_back();
        for (std::size_t i = 0; i < mission.spectra.size(); ++i) {
            const Spectrum& spectrum = type.spectra[mission.spectra[i]];
            const Blocks blocks = blocksOf(type, location, mission, spectrum, 1);
            usual.safeLifeUsed.push_back(
                place.hasCrack() ? spectrum.initiationShare * lifeUsedBy(place, blocks) : 0);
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
        const double usualPeak = stressMetOnce(type, usual, {mission.id, 0});
        usual.highestOverload = std::min(usualPeak, type.limitStress(location).value_or(usualPeak));
        usual.firstExposure = m_exposureCount;
        m_exposureCount += mission.spectra.size();
    }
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

// Over the horizon, so that cutting a refused mission into sorties does not get it accepted.
double LoadTable::stressMetOnce(const AircraftType& type, const Usual& usual, const Segment& segment)
{
    const Segment rest{segment.type, std::max(type.policy.checkHorizonHours - segment.hours, 0.0)};
    std::vector<double> exposures;
    for (const std::size_t index : type.missionType(segment.type).spectra) {
        exposures.push_back(assumedExposure(type, segment, type.spectra[index]) +
                            assumedExposure(type, rest, type.spectra[index]));
    }
    return stressReachedOnce(blocksFrom(usual.highestFirst, exposures));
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
    for (LoadBlock& block : loads.blocks) {
        block.stored = block.max > usual.highestOverload ? LoadBlock::Stored::Never : block.stored;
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
    const Usual& usual = m_byMissionType[&type.missionType(segment.type) - type.missionTypes.data()];
    MetLoads met = loadsMet(type, m_location, segment,
                            {[](const Spectrum& spectrum) { return spectrum.growsCrack ? 1.0 : 0.0; },
                             [&](const Blocks& blocks) { return drivingGrowth(location, blocks, crack); }});
    loads.lifeUsed =
        segment.recordings.empty()
            ? std::inner_product(met.exposures.begin(), met.exposures.end(), usual.safeLifeUsed.begin(), 0.0)
            : lifeUsedIn(type, m_location, segment);
    if (location.model.interaction.retards) {
        loads.blocks = std::move(met.recorded);
        loads.exposures = exposedBefore;
        loads.exposures.resize(m_exposureCount);
        addInSlices(loads, type, usual, std::move(met.exposures), policy.seed + sequence);
    } else {
        loads.blocks =
            arranged(blocksFrom(usual.inOrder, met.exposures), policy.order, policy.seed + sequence);
        loads.blocks.insert(loads.blocks.begin(), met.recorded.begin(), met.recorded.end());
    }
    if (policy.mixedModel) {
        loads.blocks = withMixedModel(std::move(loads.blocks), location.model.material().law->exponent());
    }
    const double limit = type.repeatsAt(m_location) ? type.limitStress(m_location).value_or(0) : 0;
    loads.checkStress = location.fixedCheckStress ? *location.fixedCheckStress
                                                  : std::max(limit, stressMetOnce(type, usual, segment));
    if (!segment.recordings.empty()) {
        loads.checkStress = std::max(loads.checkStress, recordedPeakStress(type, m_location, segment));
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
