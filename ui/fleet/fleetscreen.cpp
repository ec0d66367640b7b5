#include "ui/fleet/fleetscreen.h"

#include "core/fleet/aircraftactions.h"
#include "ui/fleet/aircraftdialog.h"
#include "ui/session/reportexport.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/verdictwording.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>

namespace sparwatch {

FleetScreen::FleetScreen(Session& session, const QList<QAction*>& imports)
    : Screen(session), m_overview(titleLabel({}, "fleetOverview")),
      m_table(new TableView(session, "fleetTable")), m_action(new Banner("fleetAction")),
      m_notices(noteLabel({}, "fleetNotices"))
{
    QAction* add = makeAction(this, "addAircraft", tr("Add aircraft…"), [this] { addAircraft(); });
    QAction* report =
        makeAction(this, "fleetReport", tr("Fleet report…"), [&session] { ReportExport::fleet(session); });
    m_needAircraft = {
        makeAction(this, "openAircraft", tr("Open"), [this] { Q_EMIT aircraftOpened(chosen()->row.tail); }),
        makeAction(this, "changeAircraft", tr("Change…"), [this] { editAircraft(chosen()->row); }),
        makeAction(this, "removeAircraft", tr("Remove…"), [this] { removeChosen(); })};
    m_table->insertActions(m_table->actions().front(), m_needAircraft);
    m_table->setAccessibleName(tr("Fleet"));
    m_table->setEmptyText(
        tr("This fleet has no aircraft yet. Choose “Add aircraft…”, or drop a logbook on this window."));
    m_table->allowSorting();
    m_table->setWideColumn(2);
    m_table->setWordWrap(true);
    m_table->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 6);
    connect(m_table, &TableView::chosenRowChanged, this, &FleetScreen::showChosen);
    connect(m_table, &TableView::activated, m_needAircraft.front(), &QAction::trigger);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row({m_overview, nullptr, buttonFor(add), menuButton(tr("Import"), imports),
                           buttonFor(m_needAircraft[0]), buttonFor(m_needAircraft[1]),
                           buttonFor(m_needAircraft[2]), buttonFor(report)}));
    layout->addWidget(m_table, 1);
    layout->addWidget(m_action);
    layout->addWidget(m_notices);
}

void FleetScreen::refresh()
{
    const QString tail = chosenTail();
    m_table->setTable({});
    m_summaries.clear();
    if (session().fleet() != nullptr) {
        if (auto summaries = session().fleet()->summaries(); session().succeeded(summaries)) {
            m_summaries = std::move(*summaries);
        }
    }
    const auto count = [this](Readiness from, Readiness to) {
        return std::ranges::count_if(m_summaries, [=](const AircraftSummary& own) {
            return own.status.readiness >= from && own.status.readiness <= to;
        });
    };
    const auto cracked = count(Readiness::KnownCrack, Readiness::KnownCrack);
    const QString canFly = QString::number(count(Readiness::Fit, Readiness::KnownCrack));
    m_overview->setText(
        m_summaries.empty()
            ? tr("Fleet")
            : tr("Can fly: %1    Inspection due: %2    Must not fly: %3")
                  .arg(cracked > 0 ? tr("%1 (with a known crack: %2)").arg(canFly).arg(cracked) : canFly)
                  .arg(count(Readiness::InspectionDue, Readiness::InspectionDue))
                  .arg(count(Readiness::Overdue, Readiness::DoNotFly)));
    m_table->setTable(FleetTables(session().formats()).fleet(m_summaries));
    m_notices->setText(FleetTables::notices(m_summaries).join(u' '));
    choose(tail);
    showChosen();
}

QString FleetScreen::chosenTail() const
{
    return chosen() != nullptr ? chosen()->row.tail : QString();
}

const AircraftSummary* FleetScreen::chosen() const
{
    const int row = m_table->chosenRow();
    return row >= 0 ? &m_summaries[row] : nullptr;
}

void FleetScreen::choose(const QString& tail)
{
    const auto found =
        std::ranges::find(m_summaries, tail, [](const AircraftSummary& own) { return own.row.tail; });
    m_table->chooseRow(found != m_summaries.end() ? static_cast<int>(found - m_summaries.begin()) : -1);
}

void FleetScreen::showChosen()
{
    const AircraftSummary* summary = chosen();
    for (QAction* action : m_needAircraft) {
        action->setEnabled(summary != nullptr);
    }
    m_action->setHidden(m_summaries.empty());
    if (summary == nullptr) {
        m_action->display(
            {{}, Tone::Muted},
            tr("Select an aircraft to see what it needs. Double-click it to plan its missions."));
        return;
    }
    const auto& [row, basis, status] = *summary;
    const ReasonWording reasons(*basis, status.state, session().formats());
    m_action->display({row.tail, VerdictWording::word(status.readiness).tone},
                      QString(VerdictWording(*basis, session().formats()).requiredAction(status) + u'\n' +
                              sentences(reasons.notes(status.reasons) << reasons.measured()))
                          .trimmed());
}

void FleetScreen::editAircraft(const std::optional<AircraftRow>& existing)
{
    auto* dialog = new AircraftDialog(session(), existing);
    connect(dialog, &AircraftDialog::saved, this, &FleetScreen::choose);
    dialog->open();
}

void FleetScreen::removeChosen()
{
    const QString tail = chosen()->row.tail;
    if (session().prompts().confirm(
            this,
            tr("Remove %1 and its whole record? It stays in the audit trail, and Undo brings it back.")
                .arg(tail),
            tr("Remove"))) {
        session().succeeded(session().edit([&](Fleet& fleet) { return removeAircraft(fleet, tail); }));
    }
}

} // namespace sparwatch
