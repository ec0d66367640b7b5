#include "ui/session/reportexport.h"

#include "ui/report/fleetreports.h"

#include <QFileInfo>

namespace sparwatch {

void ReportExport::aircraft(Session& session, const QString& tail)
{
    save(session, tail, [&](const QString& path) -> Result<> {
        const auto data =
            session.withFleetInBackground(tr("Preparing the report…"), [&](Fleet& fleet, Progress& progress) {
                return FleetReports::gatherAircraft(fleet, tail, &progress);
            });
        return data ? FleetReports::write(*data, path, session.reportOptions()) : data.problem();
    });
}

void ReportExport::fleet(Session& session, const ForecastOptions& forecast)
{
    save(session, QFileInfo(session.fleet()->path()).completeBaseName(),
         [&](const QString& path) -> Result<> {
             const auto data = session.withFleetInBackground(
                 tr("Preparing the report…"), [&](Fleet& fleet, Progress& progress) {
                     return FleetReports::gatherFleet(fleet, forecast, &progress);
                 });
             return data ? FleetReports::write(*data, path, session.reportOptions()) : data.problem();
         });
}

void ReportExport::save(Session& session, const QString& name,
                        const std::function<Result<>(const QString&)>& write)
{
    session.saveAs(tr("Export report"), name + ".pdf", tr("PDF documents (*.pdf)"), write);
}

} // namespace sparwatch
