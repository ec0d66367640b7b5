#include "ui/fleet/fleetscreen.h"

#include "core/actions/aircraftactions.h"
#include "core/actions/entryactions.h"
#include "ui/aircraft/entrydialog.h"
#include "ui/aircraft/meterforms.h"
#include "ui/aircraft/taskdialog.h"
#include "ui/fleet/aircraftdialog.h"
#include "ui/report/fleetreports.h"
#include "ui/session/reportexport.h"
#include "ui/text/duetables.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/taskwording.h"
#include "ui/text/verdictwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

FleetScreen::FleetScreen(Session& session, const QList<QAction*>& imports)
    : Screen(session), m_title(titleLabel({}, "fleetTitle")),
      m_tiles{new Tile("canFlyCount", Tone::Good), new Tile("soonCount", Tone::Notice),
              new Tile("checkHoursCount", Tone::Warning), new Tile("hangarCount", Tone::Muted),
              new Tile("stoppedCount", Tone::Danger)},
      m_addTask(makeAction(this, "addTask", tr("Add task…"),
                           [this, &session] { (new TaskDialog(session, {}, chosenTail()))->open(); })),
      m_table(new TableView(session, "fleetTable")), m_action(new Banner("fleetAction")),
      m_notices(noteLabel({}, "fleetNotices")),
      m_day(new DateEdit("statusDay", session.environment().today() - Days(1), tr("As it stood on"))),
      m_past(new Banner("pastDay")),
      m_readMeter(makeButton(this, "readMeter", tr("Read the meter…"), [this] { readMeter(); })),
      m_nothingFlown(
          makeButton(this, "nothingFlown", tr("Nothing was flown"), [this] { confirmNothingFlown(); }))
{
    QAction* add =
        session.forEditing(makeAction(this, "addAircraft", tr("Add aircraft…"), [this] { addAircraft(); }));
    QAction* name = session.forEditing(
        makeAction(this, "nameOperator", tr("Name the operator…"), [this] { nameOperator(); }));
    m_title->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    m_title->setMaximumWidth(360);
    QAction* report = makeAction(this, "fleetReport", tr("Fleet report…"), [this] { exportReport(); });
    m_needAircraft = {
        makeAction(this, "openAircraft", tr("Open"), [this] { Q_EMIT aircraftOpened(chosen()->row.tail); }),
        makeAction(this, "changeAircraft", tr("Change…"), [this] { editAircraft(chosen()->row); }),
        makeAction(this, "removeAircraft", tr("Remove…"), [this] { removeChosen(); }),
        makeAction(this, "reportOnAircraft", tr("Aircraft report…"),
                   [this, &session] { ReportExport::aircraft(session, chosenTail(), pastDay()); })};
    m_table->insertActions(m_table->actions().front(), m_needAircraft);
    m_table->setAccessibleName(tr("Fleet"));
    m_table->setEmptyText(tr(
        "This fleet has no aircraft yet. Choose “Add aircraft…”, or import your due list under “Import”."));
    m_table->allowSorting();
    m_table->setWideColumn(2);
    m_table->useTallRows();
    m_table->rememberColumns();
    m_action->keepToLines(3);
    connect(m_table, &TableView::chosenRowChanged, this, &FleetScreen::showChosen);
    connect(m_table, &TableView::activated, m_needAircraft.front(), &QAction::trigger);

    connect(m_day, &DateEdit::edited, this, &FleetScreen::invalidate);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row({m_title, iconButtonFor(name, "edit"), nullptr, buttonFor(add, "add"),
                           buttonFor(m_addTask, "task"), menuButton(tr("Import"), imports, "import"),
                           buttonFor(m_needAircraft[0], "aircraft"), buttonFor(m_needAircraft[1], "edit"),
                           iconButtonFor(m_needAircraft[2], "remove"), buttonFor(report, "paper")}));
    layout->addWidget(m_past);
    layout->addLayout(row({m_tiles.begin(), m_tiles.end()}));
    layout->addWidget(m_table, 1);
    QHBoxLayout* action = row({m_action, m_readMeter, m_nothingFlown});
    action->setStretch(0, 1);
    layout->addLayout(action);
    QHBoxLayout* foot = row({m_notices, m_day, buttonFor(m_needAircraft.back(), "paper")});
    foot->setStretch(0, 1);
    layout->addLayout(foot);
}

void FleetScreen::refresh()
{
    const QString tail = chosenTail();
    m_table->setTable({});
    m_summaries.clear();
    if (session().fleet() != nullptr) {
        const auto name =
            session().fleet()->read([](FleetReader& reader) { return reader.facts().operatorName(); });
        m_title->setText(name && !name->isEmpty() ? *name : tr("Fleet"));
        auto summaries = session().fleet()->read([this](FleetReader& reader) {
            reader.lookBackTo(pastDay().value_or(reader.today()));
            return reader.summaries();
        });
        if (session().succeeded(summaries)) {
            m_summaries = std::move(*summaries);
        }
    }
    m_past->setVisible(pastDay().has_value());
    if (pastDay()) {
        m_past->display({tr("A past day"), Tone::Warning}, FleetReports::pastNotice(*pastDay()));
    }
    showCounts();
    m_addTask->setEnabled(!m_summaries.empty() && session().canEdit());
    m_table->setTable(DueTables::fleet(m_summaries, session().formats()));
    QStringList littleFlown;
    for (const AircraftSummary& summary : m_summaries) {
        if (!TaskWording::thinRate(summary.status).isEmpty()) {
            littleFlown.append(summary.row.tail);
        }
    }
    m_notices->setText(sentences(FleetTables::notices(m_summaries) << FleetTables::thinRates(littleFlown)));
    choose(tail);
    showChosen();
}

std::optional<Day> FleetScreen::pastDay() const
{
    return m_day->day() < session().environment().today() ? m_day->day() : std::nullopt;
}

// Whoever comes back to the screen expects today.
void FleetScreen::hideEvent(QHideEvent* /*event*/)
{
    m_day->setDay({});
}

void FleetScreen::exportReport()
{
    ReportExport::fleet(session(), {}, pastDay());
}

void FleetScreen::showCounts()
{
    const auto count = [this](Readiness from, Readiness to) {
        return std::ranges::count_if(m_summaries, [=](const AircraftSummary& summary) {
            return summary.status.readiness >= from && summary.status.readiness <= to;
        });
    };
    const auto cracked = count(Readiness::KnownCrack, Readiness::KnownCrack);
    m_tiles[0]->display(count(Readiness::Fit, Readiness::KnownCrack),
                        pastDay()     ? tr("Could fly on %1").arg(Formats::date(pastDay()))
                        : cracked > 0 ? tr("Can fly today (%1 with a known crack)").arg(cracked)
                                      : tr("Can fly today"));
    m_tiles[1]->display(count(Readiness::InspectionSoon, Readiness::KnownCrack),
                        tr("Of those, need attention soon"));
    const auto toCheck = count(Readiness::CheckHours, Readiness::CheckHours);
    m_tiles[2]->display(toCheck, tr("Check the hours"));
    m_tiles[2]->setVisible(toCheck > 0);
    m_tiles[3]->display(count(Readiness::InHangar, Readiness::InHangar), tr("In the hangar"));
    m_tiles[4]->display(count(Readiness::InspectionDue, Readiness::DoNotFly), tr("Must not fly"));
}

void FleetScreen::nameOperator()
{
    const Revision shown = session().revision();
    const auto old =
        session().fleet()->read([](FleetReader& reader) { return reader.facts().operatorName(); });
    const QString name = session().prompts().line(this, tr("Operator"),
                                                  tr("The school or company, as reports should name it:"),
                                                  old ? *old : QString());
    if (!name.isEmpty()) {
        session().succeeded(
            session().edit(shown, [&](const Gate& gate) { return sparwatch::nameOperator(gate, name); }));
    }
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
        std::ranges::find(m_summaries, tail, [](const AircraftSummary& summary) { return summary.row.tail; });
    m_table->chooseRow(found != m_summaries.end() ? static_cast<int>(found - m_summaries.begin()) : -1);
}

void FleetScreen::showChosen()
{
    const AircraftSummary* summary = chosen();
    for (QAction* action : m_needAircraft) {
        action->setEnabled(summary != nullptr && (action == m_needAircraft.front() ||
                                                  action == m_needAircraft.back() || session().canEdit()));
    }
    m_action->setHidden(m_summaries.empty());
    const bool takesHours =
        summary != nullptr && !summary->status.state.retired && session().canEdit() && !pastDay();
    m_readMeter->setVisible(takesHours);
    m_nothingFlown->setVisible(takesHours && std::ranges::count(summary->status.reasons,
                                                                Reason::Kind::CheckHours, &Reason::kind) > 0);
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
                              sentences(reasons.notes(status.reasons)
                                        << reasons.measured() << TaskWording::thinRate(status)))
                          .trimmed());
}

void FleetScreen::editAircraft(const std::optional<AircraftRow>& existing)
{
    auto* dialog = new AircraftDialog(session(), existing);
    connect(dialog, &AircraftDialog::saved, this, &FleetScreen::choose);
    dialog->open();
}

void FleetScreen::readMeter()
{
    if (const Result<Aircraft> aircraft = session().fleet()->aircraft(chosenTail());
        session().succeeded(aircraft)) {
        (new EntryDialog(session(), *aircraft, MeterForms::newReading(aircraft->history),
                         tr("Meter reading")))
            ->open();
    }
}

void FleetScreen::confirmNothingFlown()
{
    const QString tail = chosenTail();
    const Entry entry{.event = MeterReading(), .when = {session().environment().today()}};
    if (session().succeeded(session().edit(session().revision(),
                                           [&](const Gate& gate) { return addEntry(gate, tail, entry); }))) {
        Q_EMIT session().announced(tr("The hours of %1 now count as today's.").arg(tail));
    }
}

void FleetScreen::removeChosen()
{
    const QString tail = chosen()->row.tail;
    session().succeeded(session().edit(
        session().revision(), [&](const Gate& gate) { return removeAircraft(gate, tail); },
        {tr("Remove %1 and its whole record? It stays in the audit trail, and Undo brings it back.")
             .arg(tail),
         tr("Remove"), true}));
}

} // namespace sparwatch
