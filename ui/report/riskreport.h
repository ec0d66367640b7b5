#pragma once

#include "ui/plots/outlookcharts.h"
#include "ui/report/pdfdocument.h"

namespace sparwatch {

class RiskReport {
    Q_DECLARE_TR_FUNCTIONS(RiskReport)

public:
    // The methods, if any, belong to the last run.
    static Printout compose(const QString& subject, const std::vector<OutlookCharts::RiskRun>& runs,
                            const std::vector<MethodRisk>& methods, const ReportOptions& options);
};

} // namespace sparwatch
