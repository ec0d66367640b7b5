#pragma once

#include "ui/outlook/forecastpage.h"

#include <QTabWidget>

namespace sparwatch {

// Decisions for the whole fleet.
class OutlookScreen : public QTabWidget {
    Q_OBJECT

public:
    explicit OutlookScreen(Session& session);

    void exportReport() { m_forecast->exportReport(); }

private:
    ForecastPage* m_forecast;
};

} // namespace sparwatch
