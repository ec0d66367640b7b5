#include "ui/aircraft/aircraftscreen.h"

#include "ui/session/reportexport.h"
#include "ui/text/reasonwording.h"
#include "ui/text/verdictwording.h"
#include "ui/usage/usageview.h"
#include "ui/widgets/widgets.h"

#include <QSettings>

namespace sparwatch {

AircraftScreen::AircraftScreen(Session& session)
    : Screen(session), m_tails(new ChoiceBox("tails")), m_status(new Banner("aircraftStatus")),
      m_report(makeAction(this, "aircraftReport", tr("Report…"),
                          [this, &session] { ReportExport::aircraft(session, tail()); })),
      m_measured(makeAction(this, "showUsage", tr("Usage…"),
                            [this, &session] { UsageView::open(session, tail()); })),
      m_timeline(new TimelinePanel(session)), m_due(new DuePanel(session)),
      m_assign(new AssignPanel(session)), m_curves(new CurvesPanel(session)), m_splitter(new QSplitter),
      m_components(new ComponentsPanel(session, [this] { return tail(); })), m_lists(new QTabWidget)
{
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(1.2 * large.pointSizeF());
    m_tails->setFont(large);
    m_tails->setAccessibleName(tr("Aircraft"));
    m_tails->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    auto* left = new QWidget;
    auto* leftLayout = new QVBoxLayout(left);
    leftLayout->setContentsMargins(0, 0, 4, 0);
    leftLayout->addWidget(m_timeline, 1);
    leftLayout->addWidget(m_assign);
    m_splitter->addWidget(left);
    m_splitter->addWidget(m_curves);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setSizes({5400, 4600});
    m_splitter->restoreState(QSettings().value("aircraft/splitter").toByteArray());

    m_lists->setObjectName("aircraftLists");
    m_lists->setDocumentMode(true);
    m_lists->addTab(m_due, tr("What is due"));
    m_lists->addTab(m_splitter, tr("History and plan"));
    m_lists->addTab(m_components, tr("Components"));
    m_lists->setCurrentWidget(m_splitter);
    constexpr int linesOfStatus = 3;
    m_status->keepToLines(linesOfStatus);

    QHBoxLayout* top = row({m_tails, m_status, buttonFor(m_measured), buttonFor(m_report, "paper")});
    top->setStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_lists, 1);

    connect(m_tails, &QComboBox::activated, this, [this] { showAircraft(m_tails->currentText()); });
    connect(m_assign, &AssignPanel::proposalChanged, this,
            [this] { m_curves->setProposal(m_assign->proposal()); });
    connect(m_assign, &AssignPanel::committed, m_timeline, &TimelinePanel::choose);
    connect(m_timeline, &TimelinePanel::spanChosen, m_curves, &CurvesPanel::shade);
    connect(m_curves, &CurvesPanel::locationChanged, this,
            [this] { m_timeline->setAircraft(m_aircraft.get(), m_curves->location()); });
}

AircraftScreen::~AircraftScreen()
{
    QSettings().setValue("aircraft/splitter", m_splitter->saveState());
}

void AircraftScreen::showAircraft(const QString& tail)
{
    m_wantedTail = tail;
    invalidate();
}

std::unique_ptr<Aircraft> AircraftScreen::load()
{
    m_tails->clear();
    if (session().fleet() == nullptr) {
        return {};
    }
    auto loaded = session().fleet()->read([this](FleetReader& reader) -> std::unique_ptr<Aircraft> {
        const std::vector<AircraftRow> rows = reader.store().allAircraft();
        for (const AircraftRow& row : rows) {
            m_tails->addItem(row.tail);
        }
        m_tails->setCurrentText(m_wantedTail);
        return rows.empty() ? nullptr
                            : std::make_unique<Aircraft>(reader.aircraft(rows[m_tails->currentIndex()]));
    });
    return session().succeeded(loaded) ? std::move(*loaded) : nullptr;
}

void AircraftScreen::refresh()
{
    // The panels point at the old aircraft until they are given the new one.
    const std::unique_ptr<Aircraft> old = std::exchange(m_aircraft, load());
    m_wantedTail = tail();
    const AircraftStatus status = m_aircraft ? statusOf(m_aircraft->history) : AircraftStatus();
    if (m_aircraft) {
        const Formats& formats = session().formats();
        const ReasonWording reasons(m_aircraft->basis(), status.state, formats);
        m_status->display(
            VerdictWording::word(status.readiness),
            sentences(QStringList{tr("%1 flown.").arg(Formats::hours(status.state.hours)),
                                  reasons.hoursKnown(),
                                  VerdictWording(m_aircraft->basis(), formats).requiredAction(status)}
                      << reasons.notes(status.reasons) << reasons.measured()));
    } else {
        m_status->display({{}, Tone::Muted},
                          tr("This fleet has no aircraft yet. Add one on the Fleet screen."));
    }
    m_curves->setAircraft(status.governing ? m_aircraft.get() : nullptr, status.governing.value_or(0));
    m_timeline->setAircraft(m_aircraft.get(), m_curves->location());
    m_due->setAircraft(m_aircraft.get(), status);
    m_assign->setAircraft(m_aircraft.get());
    m_components->invalidate();
    m_lists->setEnabled(m_aircraft != nullptr);
    m_curves->setVisible(status.governing.has_value());
    m_lists->setTabText(m_lists->indexOf(m_splitter),
                        status.governing ? tr("History, plan and curves") : tr("History and plan"));
    // With no curves to see, a planner comes for the due list. Among aircraft of one sort the tab stays.
    if (m_aircraft && (!old || old->type().locations.empty() != !status.governing)) {
        m_lists->setCurrentWidget(status.governing ? static_cast<QWidget*>(m_splitter) : m_due);
    }
    m_report->setEnabled(m_aircraft != nullptr);
    m_measured->setEnabled(status.governing.has_value());
    if (m_aircraft && (!old || old->row.id != m_aircraft->row.id) && !m_tails->hasFocus() &&
        m_lists->currentWidget() == m_splitter) {
        // Later, since a tab that comes on show hands the focus to its first widget.
        QTimer::singleShot(0, m_assign, &AssignPanel::focusHours);
    }
}

} // namespace sparwatch
