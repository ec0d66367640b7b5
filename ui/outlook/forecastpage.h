#pragma once

#include "core/actions/outlook.h"
#include "ui/session/screen.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/tableview.h"

#include <QTabWidget>

namespace sparwatch {

// Every coming inspection and retirement, as a list and as a calendar.
class ForecastPage : public Screen {
    Q_OBJECT

public:
    explicit ForecastPage(Session& session);

    void exportReport();

protected:
    void refresh() override;

private:
    QWidget* makeViews();
    [[nodiscard]] ForecastOptions options() const;
    void showCalendar();
    QWidget* makeOffers();
    void takeUpChosen();

    std::vector<TailForecast> m_forecasts;
    QLineEdit* m_rate;
    ChoiceBox* m_mix;
    ChoiceBox* m_months;
    TableView* m_due;
    TableView* m_calendar;
    TableView* m_assumptions;
    TableView* m_offers;
    QAction* m_takeUp;
    QTabWidget* m_views;
    Banner* m_summary;
};

} // namespace sparwatch
