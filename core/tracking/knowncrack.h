#pragma once

#include "core/tracking/visit.h"

// A crack that has been measured, and the pace that its measurements show.

namespace sparwatch {

// Takes a measured crack into the state. That earns nothing, and may bring the next inspection forward.
void noteCrack(const DesignBasis& basis, std::size_t location, LocationState& state, Measurement found);
// Marks a part that has just come in, or been repaired, with the findings that may still be in it.
void keepUnansweredCracks(const DesignBasis& basis, std::size_t location, LocationState& state,
                          const LocationState& before, const Visit& visit);
// The calculated crack stays, and goes on at the design pace.
void forgetKnownCrack(const DesignBasis& basis, std::size_t location, LocationState& state);
// For each stretch of flying, with the design hours that it is worth.
void noteFlying(KnownCrack& known, double flightHours, double equivalentHours);

// The length of the smallest crack on the design curve that is as long and as deep as this.
double enclosingLength(const DesignCurve& curve, double length, double depth);
// Taking one hole for two would hide its pace, so only different numbers tell them apart.
bool mayBeSameHole(const std::string& one, const std::string& other);
// The largest measurement, with the growth that has been calculated since.
double grownLength(const LocationState& state);
// The latest that was larger than the calculated crack; null with none.
const Measurement* beatingMeasurement(const KnownCrack& known);
// The interval that would hold if all of that excess had been growth. Empty if there is no such excess, or if
// it cannot have been growth.
std::optional<double> hoursIfAllGrowth(const DesignBasis& basis, std::size_t location,
                                       const LocationState& state);

} // namespace sparwatch
