#pragma once

#include "core/scheduling/forecast.h"
#include "ui/session/session.h"

namespace sparwatch {

// Asks where, gathers in the background, and writes the PDF.
class ReportExport {
    Q_DECLARE_TR_FUNCTIONS(ReportExport)

public:
    static void aircraft(Session& session, const QString& tail);
    static void fleet(Session& session, const ForecastOptions& forecast = {});
    static void save(Session& session, const QString& name,
                     const std::function<Result<>(const QString&)>& write);
};

} // namespace sparwatch
