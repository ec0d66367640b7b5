#pragma once

#include "ui/report/fleetreports.h"
#include "ui/text/weeksheet.h"

namespace sparwatch {

// What goes to the hangar and on the wall.
class HangarPapers {
    Q_DECLARE_TR_FUNCTIONS(HangarPapers)

public:
    // The first inspection or task in the plan, or else whichever falls due first. Raises a problem with
    // none.
    static Entry nextWork(const AircraftReportData& data);
    // For an inspection or a task.
    static Printout workCard(const AircraftReportData& data, const Entry& work, const ReportOptions& options);
    static Printout week(const WeekSheet& sheet, const QString& operatorName, const ReportOptions& options);

private:
    static void addLocation(PdfDocument& document, const AircraftReportData& data, std::size_t location,
                            const std::string& method, const Formats& formats);
    static void addTask(PdfDocument& document, const TaskState& task);
};

} // namespace sparwatch
