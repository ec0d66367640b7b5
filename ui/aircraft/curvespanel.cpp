#include "ui/aircraft/curvespanel.h"

#include "core/tracking/entrytrace.h"
#include "ui/text/fleettables.h"
#include "ui/text/initiationwording.h"
#include "ui/widgets/widgets.h"

#include <QMenu>

namespace sparwatch {

CurvesPanel::CurvesPanel(Session& session)
    : m_session(&session), m_location(new ChoiceBox("location")), m_span(new ChoiceBox("span")),
      m_view(new ChoiceBox("plotsShown")), m_compare(new CompareButton(session)),
      m_summary(plainLabel({}, "locationSummary")), m_cautions(noteLabel({}, "cautions")),
      m_charts{new ExportableChart(session, "crackChart"), new ExportableChart(session, "intensityChart"),
               new ExportableChart(session, "openingChart"), new ExportableChart(session, "strengthChart"),
               new ExportableChart(session, "strengthBySizeChart")}
{
    m_location->setAccessibleName(tr("Location"));
    m_location->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_span->setAccessibleName(tr("Hours shown"));
    m_span->addItems({tr("To the next action"), tr("Whole life")});
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_charts[1]->setToolTip(plainToolTip(
        tr("The heavy line is K at the check stress, which the verdict holds against the toughness. "
           "The pale line is K_max of each load up to that stress.")));
    m_charts[2]->setToolTip(
        plainToolTip(tr("The crack-opening stress: the part of a cycle below it does no harm.")));
    m_view->setAccessibleName(tr("Plots shown"));
    m_view->addItems({tr("Crack and K"), tr("Crack, K and S_op"), tr("Residual strength")});
    // Shown together, they would ask for a higher window than a small display has.
    m_charts[3]->hide();
    m_charts[4]->hide();
    m_charts[0]->stackAbove(*m_charts[1]);
    m_charts[1]->stackAbove(*m_charts[2]);

    QToolButton* exportButton = menuButton(tr("Export plot"), {});
    const QStringList names{tr("Crack size"), tr("K_max"), tr("S_op"), tr("Residual strength against hours"),
                            tr("Residual strength against size")};
    for (int i = 0; i < names.size(); ++i) {
        exportButton->menu()->addMenu(names[i])->addActions(m_charts.at(i)->actions().first(2));
    }
    QHBoxLayout* top = row({m_location, nullptr, m_view, m_span});
    QHBoxLayout* below = row({m_summary, m_compare, exportButton});
    below->setStretch(0, 1);
    auto* stack = new QVBoxLayout;
    stack->setSpacing(0);
    stack->addWidget(m_charts[0], 9);
    stack->addWidget(m_charts[1], 6);
    stack->addWidget(m_charts[2], 5);
    stack->addWidget(m_charts[3], 1);
    stack->addWidget(m_charts[4], 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addLayout(below);
    layout->addLayout(stack, 1);
    layout->addWidget(m_cautions);

    connect(m_span, &QComboBox::activated, this, [this] { draw(ChartView::View::Reset); });
    connect(m_view, &QComboBox::activated, this, [this] { draw(ChartView::View::Keep); });
    connect(m_compare, &CompareButton::picked, this, [this] {
        m_traces.others = m_compare->traces(location());
        draw(ChartView::View::Reset);
    });
    connect(m_location, &QComboBox::activated, this, &CurvesPanel::showLocation);
}

void CurvesPanel::showLocation()
{
    trace();
    draw(ChartView::View::Reset);
    Q_EMIT locationChanged();
}

void CurvesPanel::setAircraft(const Aircraft* aircraft, std::size_t governing)
{
    m_aircraft = aircraft;
    m_proposal = nullptr;
    if (aircraft == nullptr) {
        m_shownAircraft = 0;
        return;
    }
    const bool sameAircraft = std::exchange(m_shownAircraft, aircraft->row.id) == aircraft->row.id;
    std::vector<double> measured;
    for (const LocationState& state : aircraft->history.flownState().locations) {
        measured.push_back(state.known ? state.known->length : 0);
    }
    // It goes to a new finding, or else to a location that has come to govern.
    const auto grown = std::ranges::mismatch(measured, m_measured, std::less_equal{}).in1;
    const bool hasFinding = sameAircraft && measured.size() == m_measured.size() && grown != measured.end();
    const std::size_t wanted = hasFinding ? static_cast<std::size_t>(grown - measured.begin()) : governing;
    const bool same = std::exchange(m_governing, governing) == governing && sameAircraft && !hasFinding;
    m_measured = measured;
    const QString shown = m_location->key();
    m_location->clear();
    for (const Location& location : aircraft->type().locations) {
        m_location->addItem(text(location.name), text(location.id));
    }
    m_location->setCurrentIndex(same && m_location->findData(shown) >= 0 ? m_location->findData(shown)
                                                                         : static_cast<int>(wanted));
    trace();
    draw(same ? ChartView::View::Keep : ChartView::View::Reset);
}

void CurvesPanel::setProposal(const Proposal* proposal)
{
    const bool hadOne = std::exchange(m_proposal, proposal) != nullptr;
    const std::optional<Verdict> verdict = proposal != nullptr ? proposal->outcome().verdict : std::nullopt;
    if (m_aircraft != nullptr && verdict && verdict->decision() != Decision::Accept &&
        verdict->decision() != Decision::Blocked && verdict->location != location()) {
        m_location->setCurrentIndex(static_cast<int>(verdict->location));
        showLocation();
    } else if (hadOne || proposal != nullptr) {
        draw(ChartView::View::Keep);
    }
}

void CurvesPanel::shade(std::optional<std::pair<double, double>> hours)
{
    for (ChartView* chart : m_charts) {
        chart->shade(hours);
    }
}

void CurvesPanel::trace()
{
    const History& history = m_aircraft->history;
    const Formats& formats = m_session->formats();
    m_traces = traceLocation(history, location());
    m_compare->setAircraft(m_aircraft->row);
    m_traces.others = m_compare->traces(location());
    const AircraftStatus status = statusOf(history);
    const LocationStatus& locationStatus = status.locations[location()];
    QString summary = tr("Life used %1").arg(Formats::percent(locationStatus.lifeUsed));
    if (m_aircraft->type().locations[location()].hasCrack()) {
        const LocationState& state = status.state.locations[location()];
        summary =
            state.known
                ? tr("Known crack, measured %1 and now %2; life used %3")
                      .arg(formats.length(state.known->length), formats.length(state.shownLength()),
                           Formats::percent(locationStatus.lifeUsed))
                : tr("Assumed crack %1, life used %2")
                      .arg(FleetTables(formats).crack(state).text, Formats::percent(locationStatus.lifeUsed));
        summary =
            locationStatus.safeLifeUsed
                ? tr("%1; safe life used %2").arg(summary, Formats::percent(*locationStatus.safeLifeUsed))
                : summary;
    }
    m_summary->setText(summary);
    QStringList notes{FleetTables::notice(m_aircraft->type()),
                      InitiationWording::spectraUsed(m_aircraft->type())};
    for (const Message& caution : m_aircraft->basis()
                                      .ofPart(location(), status.state.locations[location()].configuration())
                                      .cautions(location())) {
        notes.append(formats.message(caution));
    }
    m_cautions->setText(notes.join(u' ').simplified());
}

void CurvesPanel::draw(ChartView::View view)
{
    if (m_aircraft == nullptr) {
        return;
    }
    const History& history = m_proposal != nullptr ? m_proposal->history : m_aircraft->history;
    // A mission at the end leaves the curves before it as they are; anywhere else it moves those after it.
    const bool movesOthers = m_proposal != nullptr && m_proposal->last < history.entries.size();
    LocationTraces traces = m_traces;
    if (movesOthers) {
        const std::size_t recorded = history.recordedCount();
        traces.planned = TraceCurves(traceEntries(history, location(), recorded, history.entries.size()));
        if (m_proposal->last < recorded) {
            traces.flown = TraceCurves(traceEntries(history, location(), 0, recorded));
        }
    }
    if (m_proposal != nullptr) {
        traces.preview = TraceCurves(traceEntries(history, location(), m_proposal->first, m_proposal->last));
    }
    const AircraftCharts charts(history, location(), traces, m_session->formats(),
                                static_cast<AircraftCharts::Span>(m_span->currentIndex()));
    const bool keepsZoom = view == ChartView::View::Keep && m_charts[0]->isZoomed();
    const auto each = keepsZoom ? ChartView::View::Keep : ChartView::View::Reset;
    const bool cracked = m_aircraft->type().locations[location()].hasCrack();
    const Plots plots = cracked ? static_cast<Plots>(m_view->currentIndex()) : Plots::Growth;
    m_view->setVisible(cracked);
    m_charts[0]->setVisible(plots != Plots::Strength);
    m_charts[1]->setVisible(cracked && plots != Plots::Strength);
    m_charts[2]->setVisible(plots == Plots::WithOpening);
    m_charts[3]->setVisible(plots == Plots::Strength);
    m_charts[4]->setVisible(plots == Plots::Strength);
    m_charts[0]->showXLabel(!cracked);
    m_charts[1]->showXLabel(plots == Plots::Growth);
    m_charts[0]->setChart(charts.crack(), each);
    m_charts[1]->setChart(cracked ? charts.intensity() : charts.crack(), each);
    m_charts[2]->setChart(cracked ? charts.openingStress() : charts.crack(), each);
    m_charts[3]->setChart(cracked ? charts.strength() : charts.crack());
    m_charts[4]->setChart(cracked ? charts.strengthBySize() : charts.crack());
}

} // namespace sparwatch
