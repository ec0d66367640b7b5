#pragma once

#include "core/actions/outlook.h"
#include "core/risk/riskcase.h"
#include "ui/plots/chart.h"

namespace sparwatch {

class OutlookCharts {
    Q_DECLARE_TR_FUNCTIONS(OutlookCharts)

public:
    struct RiskRun {
        QString name;
        RiskCase risk;
        RiskCurve curve;
        // For a tail, the last row of its fleet's audit trail.
        AuditRecord asOf;
    };

    // One location of one tail under several forecasts, each named by its `tail`.
    static Chart scenarios(const std::vector<TailForecast>& forecasts, std::size_t location,
                           const Formats& formats);
    // In one flight, then cumulative.
    static std::vector<Chart> risk(const std::vector<RiskRun>& runs);
};

} // namespace sparwatch
