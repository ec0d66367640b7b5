#pragma once

#include "core/scheduling/forecast.h"

namespace sparwatch {

// Each is done when the plan says, and after that when it falls due.
std::vector<ForecastItem> comingTasks(const History& history, const Pace& pace,
                                      const ForecastOptions& options, const Moment& endOfPlan);

// For each location's next inspection, the last visit before it, unless that would waste too much of an
// interval.
std::vector<VisitOffer> visitOffers(const History& history, const Forecast& forecast, const Pace& pace);

} // namespace sparwatch
