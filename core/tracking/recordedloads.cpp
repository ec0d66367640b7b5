#include "core/tracking/recordedloads.h"

#include "core/loads/rainflow.h"
#include "core/types/missionloads.h"

namespace sparwatch {
namespace {

Blocks inOneHour(Blocks blocks, double hours)
{
    for (LoadBlock& block : blocks) {
        block.cycles /= hours;
    }
    return blocks;
}

} // namespace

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

Blocks pooledLoadFactors(std::span<const Recording> recordings, double step)
{
    Blocks cycles;
    for (const Recording& recording : recordings) {
        for (const CountedCycle& cycle : rainflowCycles(recording.loadFactors.values(), true)) {
            cycles.push_back({cycle.max, cycle.min, cycle.count});
        }
    }
    return pooled(cycles, step);
}

Blocks recordedHour(const AircraftType& type, std::size_t location, std::span<const Recording> recordings)
{
    Blocks blocks;
    double hours = 0;
    for (const Recording& recording : recordings) {
        std::ranges::copy(recordedBlocks(type.locations[location], recording), std::back_inserter(blocks));
        hours += recording.measuredHours;
    }
    return inOneHour(std::move(blocks), hours);
}

Blocks designHour(const AircraftType& type, std::size_t location)
{
    Blocks blocks;
    for (const Segment& segment : type.designUsage.segments) {
        std::ranges::copy(spectrumBlocks(type, location, segment, Loads::InFlight),
                          std::back_inserter(blocks));
    }
    return inOneHour(std::move(blocks), type.designUsage.hours());
}

} // namespace sparwatch
