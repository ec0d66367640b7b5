#include "ui/outlook/outlookscreen.h"

#include "ui/outlook/whatifpage.h"

namespace sparwatch {

OutlookScreen::OutlookScreen(Session& session) : m_forecast(new ForecastPage(session))
{
    setObjectName("outlook");
    setDocumentMode(true);
    addTab(m_forecast, tr("Forecast"));
    addTab(new WhatIfPage(session), tr("What if"));
}

} // namespace sparwatch
