#include "ui/outlook/forecastpage.h"

#include "core/io/files/csvwriter.h"
#include "core/io/files/files.h"
#include "ui/session/reportexport.h"
#include "ui/text/forecasttables.h"
#include "ui/widgets/widgets.h"

#include <QTabWidget>

namespace sparwatch {

ForecastPage::ForecastPage(Session& session)
    : Screen(session), m_rate(lineEdit("hoursPerMonth")), m_mix(new ChoiceBox("forecastMix")),
      m_months(new ChoiceBox("calendarMonths")), m_due(new TableView(session, "dueList")),
      m_calendar(new TableView(session, "fleetCalendar")),
      m_assumptions(new TableView(session, "forecastAssumptions")),
      m_offers(new TableView(session, "visitOffers")),
      m_takeUp(makeAction(this, "takeUpOffer", tr("Plan it with that visit"), [this] { takeUpChosen(); })),
      m_views(new QTabWidget), m_summary(new Banner("forecastSummary"))
{
    m_rate->setPlaceholderText(tr("as in the last year"));
    m_rate->setAccessibleName(tr("Hours a month"));
    m_rate->setMaximumWidth(160);
    m_mix->addItems({tr("the design usage"), tr("each tail's mix of the last year")});
    m_mix->setAccessibleName(tr("Mission mix"));
    const auto saveCsv = [this, &session] {
        session.saveAs(tr("Export the due list"), tr("forecast") + ".csv", tr("CSV files (*.csv)"),
                       [this](const QString& path) {
                           return writeCsv(path, ForecastTables::dueRows(m_forecasts), QLocale());
                       });
    };
    const auto saveCalendar = [this, &session] {
        session.saveAs(tr("Export the due list"), tr("forecast") + ".ics", tr("Calendars (*.ics)"),
                       [&](const QString& path) {
                           return attempt([&] {
                               exportCalendar(path, ForecastTables::events(m_forecasts),
                                              session.fleet()->identity().orFail(),
                                              session.environment().now());
                           });
                       });
    };
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(
        row({plainLabel(tr("After its plan, each tail flies")), m_mix, plainLabel(tr("Hours a month")),
             m_rate, nullptr, buttonFor(makeAction(this, "forecastCsv", tr("CSV…"), saveCsv)),
             buttonFor(makeAction(this, "forecastCalendar", tr("iCalendar…"), saveCalendar)),
             buttonFor(makeAction(this, "forecastReport", tr("Fleet report…"), [this] { exportReport(); }),
                       "paper")}));
    layout->addWidget(makeViews(), 1);
    layout->addWidget(m_summary);
    connect(m_mix, &QComboBox::activated, this, &ForecastPage::refresh);
    connect(m_months, &QComboBox::activated, this, &ForecastPage::showCalendar);
    connect(m_rate, &QLineEdit::editingFinished, this, [this] {
        if (m_rate->isModified()) {
            m_rate->setModified(false);
            refresh();
        }
    });
}

QWidget* ForecastPage::makeViews()
{
    m_due->setAccessibleName(tr("Due list"));
    m_due->setEmptyText(tr("Nothing falls due."));
    m_calendar->setAccessibleName(tr("Calendar"));
    m_assumptions->setAccessibleName(tr("Assumptions"));
    m_months->addItem(tr("By month"), 1);
    m_months->addItem(tr("By quarter"), 3);
    m_months->addItem(tr("By year"), 12);
    m_months->setCurrentIndex(1);
    m_months->setAccessibleName(tr("Calendar columns"));
    auto* calendar = new QWidget;
    auto* layout = new QVBoxLayout(calendar);
    layout->addLayout(row({m_months, plainLabel(ForecastTables::calendarKey()), nullptr}));
    layout->addWidget(m_calendar, 1);
    m_calendar->useTallRows();
    m_views->setObjectName("forecastViews");
    m_views->addTab(m_due, tr("Due list"));
    m_views->addTab(calendar, tr("Calendar"));
    m_views->addTab(makeOffers(), {});
    m_views->addTab(m_assumptions, tr("Assumptions"));
    return m_views;
}

QWidget* ForecastPage::makeOffers()
{
    m_offers->setAccessibleName(tr("Inspections that could share a visit"));
    m_offers->setEmptyText(
        tr("Within a year, no structural inspection falls soon after a visit that is due anyway."));
    connect(m_offers, &TableView::chosenRowChanged, this,
            [this] { m_takeUp->setEnabled(m_offers->chosenRow() >= 0 && session().canEdit()); });
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addLayout(row({plainLabel(tr("Done early, in a visit that is due anyway, an inspection saves a "
                                         "trip to the hangar and costs these hours.")),
                           nullptr, buttonFor(m_takeUp, "week")}));
    layout->addWidget(m_offers, 1);
    return page;
}

void ForecastPage::takeUpChosen()
{
    int row = m_offers->chosenRow();
    for (const TailForecast& tailForecast : m_forecasts) {
        if (std::cmp_less(row, tailForecast.forecast.offers.size())) {
            session().succeeded(session().edit(
                session().revision(), [tail = tailForecast.tail, offer = tailForecast.forecast.offers[row]](
                                          const Gate& gate) { return takeUpOffer(gate, tail, offer); }));
            return;
        }
        row -= static_cast<int>(tailForecast.forecast.offers.size());
    }
}

ForecastOptions ForecastPage::options() const
{
    return {.today = session().environment().today(),
            .hoursPerMonth = typedNumber(*m_rate),
            .recentMix = m_mix->currentIndex() == 1};
}

void ForecastPage::refresh()
{
    m_forecasts.clear();
    const Result<> made = attempt([this] {
        if (session().fleet() != nullptr) {
            m_forecasts =
                session()
                    .withFleetInBackground(tr("Forecasting…"),
                                           [chosen = options()](Fleet& fleet, Progress& progress) {
                                               return fleet.read([&](FleetReader& reader) {
                                                   return forecastFleet(reader, {}, chosen, &progress);
                                               });
                                           })
                    .orFail();
        }
    });
    m_due->setTable(ForecastTables::dueList(m_forecasts));
    m_offers->setTable(ForecastTables::offers(m_forecasts));
    m_takeUp->setEnabled(false);
    m_views->setTabText(2, tr("Share a visit (%1)").arg(m_offers->table().rows.size()));
    m_assumptions->setTable(ForecastTables::assumptions(m_forecasts));
    showCalendar();
    m_summary->display(
        {{}, made ? Tone::Muted : Tone::Warning},
        made ? ForecastTables::summary(m_forecasts, ForecastOptions().spread, session().formats())
             : session().formats().formProblem(made.problem()));
}

void ForecastPage::showCalendar()
{
    m_calendar->setTable(ForecastTables::calendar(m_forecasts, dateOf(session().environment().today()),
                                                  m_months->currentData().toInt()));
}

void ForecastPage::exportReport()
{
    session().succeeded(attempt([this] { ReportExport::fleet(session(), options()); }));
}

} // namespace sparwatch
