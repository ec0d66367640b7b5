#include "ui/report/riskreport.h"

#include "ui/report/fleetreports.h"
#include "ui/text/riskwording.h"

namespace sparwatch {

Printout RiskReport::compose(const QString& subject, const std::vector<OutlookCharts::RiskRun>& runs,
                             const std::vector<MethodRisk>& methods, const ReportOptions& options)
{
    PdfDocument document(tr("Risk of failure: %1").arg(subject), options);
    if (runs.back().asOf.id != 0) {
        FleetReports::tieToRecord(document, runs.back().asOf);
    }
    for (const auto& [name, risk, curve, asOf] : runs) {
        const RiskWording wording(risk, options.formats);
        document.subheading(name);
        document.callout(wording.headline(curve), wording.outcome(curve));
        document.note(wording.assumptions().join(u' '));
    }
    for (const Chart& chart : OutlookCharts::risk(runs)) {
        document.charts({chart}, 230);
    }
    document.table(RiskWording(runs.back().risk, options.formats).methods(methods));
    document.note(FleetReports::disclaimer());

    document.signatures();
    return document.finish();
}

} // namespace sparwatch
