#pragma once

#include "core/scheduling/rankings.h"

namespace sparwatch {

// The first two decide only among the ways with the fewest inspections. The last spares the worn tails even
// where that takes an inspection of another.
enum class Preference { EvenWear, Staggered, WearFirst };

struct Placement {
    std::optional<Booking> booking;
    // Where there is none: how many tails each obstacle kept from it. It is empty for a mission that was left
    // out to make room for others.
    std::map<Obstacle, int> obstacles;
};

struct Allocation {
    // One for each demand, as given.
    std::vector<Placement> placements;
    int placed = 0;
    int pinsPlaced = 0;
    int inspections = 0;
    int tasks = 0;
    // Of the preference, and lower is better: the sum of the squares of the wear, or of how far the shares of
    // an interval that the tails have left lie from evenly spaced ones.
    double unevenness = 0;
    // Every other way was ruled out.
    bool provenBest = false;
    // Of each tail, at the end of its plan.
    std::vector<Roster::Standing> standings;

    [[nodiscard]] bool isBetterThan(const Allocation& other) const;
};

// One pass in date order. With `sparesInspections`, any tail that needs none goes before all that do.
Allocation allocateInTurn(std::span<const History> records, std::span<const Demand> demands,
                          const Facilities& facilities, Preference preference, const Ranking& ranking,
                          bool sparesInspections, Progress* progress = nullptr);

// The best of several such passes; a short list is then searched through, by branch and bound.
Allocation allocate(std::span<const History> records, std::span<const Demand> demands,
                    const Facilities& facilities, Preference preference, Progress* progress = nullptr);

// The record of one tail, with its bookings in their places.
std::vector<Entry> withBookings(const History& record, std::size_t tail, const Allocation& allocation);

} // namespace sparwatch
