#pragma once

#include "core/base/fields.h"
#include "core/types/aircrafttype.h"

namespace sparwatch {

// What is believed of a location before any evidence. A part has a flaw a₀ and a factor r on its growth, with
//     ln a₀ ~ N(μ, flawSigma),  ln r ~ N(ρ, rateSigma),  μ ~ N(ln medianFlaw, fleetFlawSigma),  ρ ~ N(0,
//     fleetRateSigma).
struct FleetPrior {
    // The P-3C data of Godoy 2011, §3.3. The rest are our assumptions.
    double medianFlaw = 0.0421 * millimetre;
    double flawSigma = 0.595;
    double rateSigma = 0.2;
    double fleetFlawSigma = 1;
    double fleetRateSigma = 0.35;
    // Of ln(measured size/true size).
    double sizingSigma = 0.1;
    // The chance of reaching the critical size at which a part must have been opened.
    double chanceLimit = 1e-3;
};

// At 5, 50 and 95 %.
struct Quantiles {
    double low = 0;
    double median = 0;
    double high = 0;
};

// What an engineer can set. Each that is left out has the value above.
const Fields& reviewFields();
FleetPrior fleetPriorOf(const Location& location, const Values& settings);

} // namespace sparwatch
