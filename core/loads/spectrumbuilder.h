#pragma once

#include "core/base/thinnedcurve.h"
#include "core/loads/blocks.h"

// The steps from a handbook's load statistics to a spectrum: Godoy 2011, chapter 4.

namespace sparwatch {

// Each point is a level and a count. Counts between two levels go to the middle of the two; those beyond the
// last stay at it. Levels above and below zero are treated apart. Raises a problem where exceedances rise
// outwards.
Curve occurrencesFromExceedances(const Curve& exceedances);

// Pairs upward and downward increments at equal cumulative exceedance, the rarest first, into cycles of load
// factor 1 + increment. What one side has left over is paired with level flight.
Blocks pairedLoadFactors(const Curve& occurrences);

// Eqs. 4.11 and 4.12, for a wing loading in lbf/ft² above 16 and a speed in knots:
//   a_n = 30·κ·V·slope/(498·W/A),  κ = 1.33 − 2.67/(W/A)^¾;  below 16, κ = ½·(W/A)^¼.
double limitGustIncrement(double wingLoading, double knots, double liftSlope);

// Stress = n × stress at 1 g, which swaps the ends of a cycle where that is negative.
LoadBlock stressCycle(const LoadBlock& loadFactors, double stressAt1g);

// Eq. 4.8: the amplitude is linear in the sink speed, and does not fall further below `leastSpeed`.
struct LandingResponse {
    double mean = 0;
    double amplitudePerSpeed = 0;
    double amplitudeAtRest = 0;
    double leastSpeed = 0;

    [[nodiscard]] LoadBlock cycle(double sinkSpeed, double count) const;
};

// From the highest to the lowest stress met once in a flight with these blocks, taking in the stress at rest.
LoadBlock groundAirGround(Blocks oneFlight, double groundStress);

} // namespace sparwatch
