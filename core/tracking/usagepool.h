#pragma once

#include "core/tracking/replay.h"

// Measured flights, pooled by mission type across tails, and the baseline that they support.

namespace sparwatch {

// A baseline that is milder than the loads in force needs so much.
inline constexpr double leastBaselineHours = 50;
inline constexpr double leastBaselineFlights = 20;
inline constexpr double leastBaselineTails = 3;
// With less, a tail is not one of those.
inline constexpr double leastHoursOfBaselineTail = 5;

// Of one mission type, at the reference mass. It holds the flying whose measurement earned credit, and
// doubted flying that was harsher than the design, which adds nothing to its hours, flights and tails.
struct UsagePool {
    std::string missionType;
    // The proposal. Its hours, flights and tails are the pool's, and nobody has signed it.
    Baseline baseline;
    // Over the mission type as designed, where that is highest: as flown, at the upper 90 % confidence bound,
    // and under the baseline that is in force.
    double severity = 0;
    double severityHigh = 0;
    double severityInForce = 1;
    bool isHarsher = false;
    // In one hour: the cycles of load factor that recorders saw, and the counts at each level of the meters.
    Blocks recorded;
    LevelCounts counted;

    // Those of its tails that have leastHoursOfBaselineTail.
    double tailsThatCount = 0;

    [[nodiscard]] bool isEnough() const;
    [[nodiscard]] bool canBeAdopted() const { return isHarsher || isEnough(); }
};

// One for each mission type that has such flying. The histories must be whole, and of this type.
std::vector<UsagePool> poolUsage(const AircraftType& type, std::span<const History* const> histories);

// Those of every flown mission that have loads in them.
std::vector<Recording> recordingsIn(const History& history);

} // namespace sparwatch
