#pragma once

#include "core/risk/fleetreview.h"
#include "ui/plots/chart.h"

namespace sparwatch {

class ReviewChart {
    Q_DECLARE_TR_FUNCTIONS(ReviewChart)

public:
    // Every part of the fleet, as crack size against equivalent hours, over the predicted bands.
    static Chart of(const FleetReview& review, const Formats& formats);
};

} // namespace sparwatch
