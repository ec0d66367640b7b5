#pragma once

#include "core/fleet/gate.h"
#include "core/scheduling/forecast.h"

// Decisions that span the fleet.

namespace sparwatch {

struct TailForecast {
    QString tail;
    BasisPointer basis;
    double hours = 0;
    Forecast forecast;
    AircraftStatus status;
    // At each location. They number those to come, in a way that later forecasts keep.
    std::vector<int> inspectionsDone;
};

// Of one tail, or with none named of all, the soonest due first.
std::vector<TailForecast> forecastFleet(FleetReader& reader, const QString& tail,
                                        const ForecastOptions& options, Progress* progress = nullptr);

struct AvailableTail {
    QString tail;
    BasisPointer basis;
    Outcome outcome;
};

// Those that nothing stops today, and that would not refuse the planned mission, nor have a later plan
// spoiled; the best verdict first.
Result<std::vector<AvailableTail>> tailsThatCanFly(Fleet& fleet, const Entry& mission,
                                                   Progress* progress = nullptr);

// Plans the inspection for the visit's day, and the visit's task too unless it is in the plan.
Result<> takeUpOffer(const Gate& gate, const QString& tail, const VisitOffer& offer);

} // namespace sparwatch
