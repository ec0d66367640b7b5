#pragma once

#include "core/loads/levelcounts.h"
#include "core/types/mission.h"

// Made-up flights whose every load is known.

namespace sparwatch::testing {

struct KindOfFlying {
    const char* name;
    double pullsAnHour = 0;
    // Peaks in g: the least, the mean excess over that, which is exponential, and the most.
    double leastPeak = 0;
    double meanExcess = 0;
    double mostPeak = 0;
    // Each pull is followed by a push of this share of its increment, on average.
    double pushShare = 0;
    // The standard deviation of the gusts, in g.
    double gusts = 0;
};

const std::vector<KindOfFlying>& kindsOfFlying();

// The load factor of one hour, with a sensor's noise.
std::vector<double> flightOf(const KindOfFlying& kind, unsigned seed, double hertz = 50);
// A sortie of that hour, with all of its turning points.
Segment recordedHour(const std::vector<double>& flight, double hertz = 50);

// A counter trips at its level, and is ready again once the load has come halfway back to 1 g.
LevelCounts countedByMeter(const std::vector<double>& flight, const std::vector<double>& levels);

} // namespace sparwatch::testing
