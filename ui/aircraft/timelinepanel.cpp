#include "ui/aircraft/timelinepanel.h"

#include "core/actions/entryactions.h"
#include "ui/aircraft/entrydialog.h"
#include "ui/aircraft/meterforms.h"
#include "ui/aircraft/repairform.h"
#include "ui/aircraft/swapdialog.h"
#include "ui/session/reportexport.h"
#include "ui/text/entrywording.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/verdictwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

// For a repair those with a known crack, and for an inspection those that wait for one; or else the next due.
std::vector<std::string> locationsInNeed(const DesignBasis& basis, const AircraftState& state,
                                         Inspection::Finding finding)
{
    std::vector<std::string> ids;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        const LocationState& locationState = state.locations[i];
        if (finding == Inspection::Finding::Repaired
                ? locationState.known.has_value()
                : locationState.inspectionDueAt || !locationState.alerts.empty()) {
            ids.push_back(basis.type.locations[i].id);
        }
    }
    const std::optional<DueAction> first = firstAction(basis, state);
    return ids.empty() && first ? std::vector{basis.type.locations[first->location].id} : ids;
}

} // namespace

TimelinePanel::TimelinePanel(Session& session)
    : m_session(&session), m_table(new TableView(session, "timeline")),
      m_detail(noteLabel({}, "entryDetail")), m_kinds(new ChoiceBox("timelineKinds")),
      m_search(lineEdit("timelineSearch"))
{
    makeAddActions();
    makeEntryActions();
    m_table->setAccessibleName(tr("Missions and inspections"));
    m_table->setEmptyText(tr("Nothing has been flown or planned yet. Assign a mission below."));
    m_table->setWideColumn(1);
    m_detail->setMinimumHeight(2 * m_detail->fontMetrics().lineSpacing());
    m_detail->setAlignment(Qt::AlignTop);
    connect(m_table, &TableView::chosenRowChanged, this, &TimelinePanel::showChosen);
    connect(m_table, &TableView::activated, m_correct, &QAction::trigger);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addLayout(makeTools());
    layout->addWidget(m_table, 1);
    layout->addWidget(m_detail);
}

QLayout* TimelinePanel::makeTools()
{
    m_kinds->addItems({tr("All"), tr("Flying"), tr("Maintenance"), tr("Planned")});
    m_kinds->setAccessibleName(tr("Entries shown"));
    m_search->setPlaceholderText(tr("Filter"));
    m_search->setAccessibleName(tr("Filter"));
    m_search->setClearButtonEnabled(true);
    m_search->setMinimumWidth(70);
    connect(m_kinds, &QComboBox::activated, this, &TimelinePanel::filter);
    connect(m_search, &QLineEdit::textChanged, this, &TimelinePanel::filter);
    QHBoxLayout* tools =
        row({menuButton(tr("Add"), m_addActions, "add"), buttonFor(m_markDone, "done"),
             iconButtonFor(m_correct, "edit"), iconButtonFor(m_card, "print"),
             iconButtonFor(m_split, "split"), iconButtonFor(m_earlier, "up"), iconButtonFor(m_later, "down"),
             iconButtonFor(m_remove, "remove"), m_kinds, m_search});
    tools->setSpacing(3);
    return tools;
}

void TimelinePanel::filter()
{
    m_table->showOnly(
        [this, kinds = m_kinds->currentIndex(), words = m_search->text().simplified()](int row) {
            const Entry& entry = m_aircraft->history.entries[row];
            const bool flying = entry.as<Mission>() != nullptr || entry.as<MeterReading>() != nullptr ||
                                entry.as<FatigueReading>() != nullptr;
            const auto matches = [&](const Cell& cell) {
                return cell.text.simplified().contains(words, Qt::CaseInsensitive);
            };
            return std::array{true, flying, !flying, entry.planned}.at(kinds) &&
                   (words.isEmpty() || std::ranges::any_of(m_table->table().rows[row], matches));
        });
}

void TimelinePanel::makeAddActions()
{
    using Finding = Inspection::Finding;
    const auto incident = [this](const QString& name, const QString& label, Incident::Kind kind) {
        return makeAction(this, name, label, [this, kind] {
            openDialog({.event = Incident{kind}, .when = today()},
                       translated(incidentKinds()[static_cast<std::size_t>(kind)].label));
        });
    };
    const auto separator = [this] {
        auto* action = new QAction(this);
        action->setSeparator(true);
        return action;
    };
    m_lift = incident("liftGrounding", tr("Lifting of a grounding…"), Incident::Kind::Lifted);
    m_release = makeAction(this, "recordRelease", tr("Release of a known crack…"), [this] {
        openDialog({.event = Release(), .when = today()}, tr("Release a known crack"));
    });
    QAction* visit = makeAction(this, "recordTask", tr("Visit, or a task that was done…"),
                                [this] { openDialog({.event = TaskDone(), .when = today()}, tr("Visit")); });
    m_addActions = {
        makeAction(this, "recordMission", tr("Flown mission, with its landings…"),
                   [this] { openDialog({.event = Mission(), .when = today()}, tr("Record mission")); }),
        makeAction(this, "recordReading", tr("Meter reading, or a new meter…"),
                   [this] { openDialog(MeterForms::newReading(m_aircraft->history), tr("Meter reading")); }),
        makeAction(this, "recordFatigueReading", tr("Fatigue meter reading…"),
                   [this] {
                       openDialog({.event = FatigueReading(), .when = today()}, tr("Fatigue meter reading"));
                   }),
        makeAction(
            this, "recordNothingFlown", tr("Nothing more was flown…"),
            [this] { openDialog({.event = MeterReading(), .when = today()}, tr("Nothing more was flown")); }),
        separator(),
        makeAction(this, "planInspection", tr("Planned inspection…"),
                   [this] { addInspection(true, Finding::None); }),
        makeAction(
            this, "recordInspection", tr("Inspection that was done…"),
            [this] { addInspection(false, Finding::None); }, QKeySequence(tr("Ctrl+I"))),
        visit,
        makeAction(this, "recordRepair", tr("Repair or replacement…"),
                   [this] { addInspection(false, Finding::Repaired); }),
        makeAction(
            this, "describeRepair", tr("Repair or modification, described by an engineer…"),
            [this] { openDialog(RepairForm::toStartWith(m_aircraft->history), tr("Describe a repair")); }),
        m_release,
        separator(),
        makeAction(this, "recordDefect", tr("Defect…"),
                   [this] { openDialog({.event = Defect(), .when = today()}, tr("Defect")); }),
        incident("recordOverG", tr("Over-g…"), Incident::Kind::OverG),
        incident("recordHardLanding", tr("Hard landing…"), Incident::Kind::HardLanding),
        incident("recordGrounding", tr("Grounding…"), Incident::Kind::Grounded),
        m_lift,
        separator(),
        makeAction(this, "fitUsedPart", tr("Used part from outside the fleet…"),
                   [this] { openDialog({.event = UsedPart(), .when = today()}, tr("Fit a used part")); }),
        makeAction(this, "swapPart", tr("Part swapped with another aircraft…"),
                   [this] {
                       auto* dialog = new SwapDialog(*m_session, *m_aircraft);
                       connect(dialog, &SwapDialog::saved, this, &TimelinePanel::choose);
                       dialog->open();
                   }),
        separator(),
        makeAction(this, "recordPriorService", tr("Hours flown before joining…"),
                   [this] {
                       openDialog({.event = PriorService(), .when = today()},
                                  tr("Hours flown before joining"));
                   }),
        makeAction(this, "recordRetirement", tr("Retirement…"),
                   [this] { openDialog({.event = Retirement(), .when = today()}, tr("Retire")); })};
    addActions(m_addActions);
}

void TimelinePanel::makeEntryActions()
{
    const auto mover = [this](Record::Direction direction) {
        return [this, direction] {
            editChosen([=](const Gate& gate, const QString& tail, EntryId id) {
                return movePlan(gate, tail, id, direction);
            });
        };
    };
    m_markDone =
        makeAction(this, "markDone", tr("Mark flown…"), [this] { markDone(); }, QKeySequence(tr("Ctrl+D")));
    m_correct = makeAction(
        this, "correctEntry", tr("Correct…"),
        [this] { openDialog(m_aircraft->history.asApplied(m_table->chosenRow()), tr("Correct entry")); },
        Qt::Key_F2);
    m_card = makeAction(this, "entryCard", tr("Work card…"),
                        [this] { ReportExport::workCard(*m_session, m_aircraft->row.tail, *chosen()); });
    m_split = makeAction(this, "splitEntry", tr("Split…"), [this] { split(); });
    m_earlier = makeAction(this, "moveEarlier", tr("Earlier"), mover(Record::Direction::Earlier),
                           QKeySequence(tr("Alt+Up")));
    m_later = makeAction(this, "moveLater", tr("Later"), mover(Record::Direction::Later),
                         QKeySequence(tr("Alt+Down")));
    const auto remove = [this] {
        const QString entry = EntryWording(m_aircraft->type(), m_session->formats()).entry(*chosen());
        editChosen(removeEntry, {tr("This has happened: %1. Remove it from the record?").arg(entry),
                                 tr("Remove"), !chosen()->planned});
    };
    m_remove = makeAction(this, "removeEntry", tr("Remove"), remove, QKeySequence::Delete);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    m_table->insertActions(m_table->actions().front(),
                           {m_markDone, m_correct, m_card, m_split, m_earlier, m_later, m_remove});
}

void TimelinePanel::setAircraft(const Aircraft* aircraft, std::size_t location)
{
    const qint64 chosenId = m_chosenId;
    m_aircraft = aircraft;
    const AircraftState state = aircraft != nullptr ? aircraft->history.flownState() : AircraftState();
    const bool editable = aircraft != nullptr && m_session->canEdit();
    for (QAction* action : m_addActions) {
        action->setEnabled(editable);
    }
    for (const char* ofStructure : {"planInspection", "recordInspection", "recordRepair", "describeRepair",
                                    "recordRelease", "fitUsedPart", "swapPart"}) {
        findChild<QAction*>(ofStructure)->setVisible(!state.locations.empty());
    }
    m_lift->setEnabled(editable && !std::ranges::all_of(state.groundings, &Grounding::isDefect));
    m_release->setEnabled(editable && std::ranges::any_of(aircraft->history.entries, [](const Entry& entry) {
                              return crackSizeIn(entry).has_value();
                          }));
    m_table->setTable(aircraft != nullptr ? FleetTables(m_session->formats())
                                                .timeline(aircraft->history, state.locations.empty()
                                                                                 ? std::vector<std::size_t>()
                                                                                 : std::vector{location})
                                          : TextTable());
    if (const qint64 id = aircraft != nullptr ? aircraft->row.id : 0;
        std::exchange(m_shownAircraft, id) != id) {
        // Later, when the table has its size.
        QTimer::singleShot(0, m_table, &TableView::scrollToBottom);
    }
    choose(chosenId);
}

void TimelinePanel::choose(qint64 entryId)
{
    if (m_aircraft != nullptr) {
        const std::vector<Entry>& entries = m_aircraft->history.entries;
        if (const auto found = std::ranges::find(entries, entryId, &Entry::id); found != entries.end()) {
            m_table->chooseRow(static_cast<int>(found - entries.begin()));
        }
    }
    showChosen();
}

const Entry* TimelinePanel::chosen() const
{
    const int row = m_table->chosenRow();
    return m_aircraft != nullptr && row >= 0 ? &m_aircraft->history.entries[row] : nullptr;
}

void TimelinePanel::showChosen()
{
    const Entry* entry = chosen();
    m_chosenId = entry != nullptr ? entry->id : 0;
    const bool editable = entry != nullptr && m_session->canEdit();
    for (QAction* action : {m_markDone, m_correct, m_split, m_earlier, m_later, m_remove}) {
        action->setEnabled(editable);
    }
    m_card->setEnabled(entry != nullptr && entry->planned && entry->isVisit());
    // Its dialog is also where its files are read.
    m_correct->setEnabled(editable || (entry != nullptr && !entry->paperwork.attachments.empty()));
    if (entry == nullptr) {
        m_detail->clear();
        Q_EMIT spanChosen({});
        return;
    }
    const History& history = m_aircraft->history;
    const auto index = static_cast<std::size_t>(m_table->chosenRow());
    const bool isMission = entry->as<Mission>() != nullptr;
    m_markDone->setText(isMission ? tr("Mark flown…") : tr("Enter result…"));
    m_markDone->setEnabled(editable && entry->planned);
    m_split->setEnabled(editable && isMission);
    m_earlier->setEnabled(editable && index > history.recordedCount());
    m_later->setEnabled(editable && entry->planned && index + 1 < history.entries.size());
    const Formats& formats = m_session->formats();
    const VerdictWording wording(m_aircraft->basis(), formats);
    m_detail->setText(EntryWording(m_aircraft->type(), formats).entry(history.asCounted(index)) + u'\n' +
                      sentences({EntryWording(m_aircraft->type(), formats).answered(*entry, history.entries),
                                 wording.uncredited(*entry, history.outcomes[index].state),
                                 wording.creditOfRepair(history, index),
                                 wording.outcome(history.outcomes[index], entry->planned)}));
    Q_EMIT spanChosen(std::pair(history.stateBefore(index).hours, history.outcomes[index].state.hours));
}

void TimelinePanel::openDialog(const Entry& entry, const QString& title)
{
    auto* dialog = new EntryDialog(*m_session, *m_aircraft, entry, title);
    connect(dialog, &EntryDialog::saved, this, &TimelinePanel::choose);
    dialog->open();
}

void TimelinePanel::addInspection(bool planned, Inspection::Finding finding)
{
    const History& history = m_aircraft->history;
    const AircraftState state =
        history.stateBefore(planned ? history.entries.size() : history.recordedCount());
    const Inspection inspection{locationsInNeed(m_aircraft->basis(), state, finding), finding};
    const QString title = planned ? tr("Plan inspection") : tr("Record inspection");
    openDialog({.event = inspection, .planned = planned, .when = planned ? When() : today()},
               inspection.restarts() ? tr("Record repair") : title);
}

void TimelinePanel::markDone()
{
    EntryDialog* dialog =
        EntryDialog::forDone(*m_session, *m_aircraft, m_aircraft->history.asApplied(m_table->chosenRow()));
    connect(dialog, &EntryDialog::saved, this, &TimelinePanel::choose);
    dialog->open();
}

void TimelinePanel::split()
{
    const auto index = static_cast<std::size_t>(m_table->chosenRow());
    const History& history = m_aircraft->history;
    const double end = history.outcomes[index].state.hours;
    const double start = end - hoursFlownIn(history.entries[index]);
    const double due =
        firstAction(m_aircraft->basis(), history.outcomes[index].state).value_or(DueAction()).hours;
    const std::optional<Verdict>& verdict = history.outcomes[index].verdict;
    const bool canPlanInspection =
        chosen()->planned && verdict &&
        (verdict->decision() == Decision::Inspect || verdict->ground == Ground::TooLong);

    auto* dialog = new FormDialog(*m_session, "splitDialog", tr("Split mission"), tr("Split"));
    auto* atInspection = new QCheckBox(tr("Split where the inspection falls due, and plan it there"));
    QLineEdit* hour =
        lineEdit("splitHour",
                 Formats::exact(std::floor(10 * (due > start && due < end ? due : (start + end) / 2)) / 10));
    atInspection->setEnabled(canPlanInspection);
    connect(atInspection, &QCheckBox::toggled, hour, &QWidget::setDisabled);
    atInspection->setChecked(canPlanInspection);
    dialog->form().addRow(
        plainLabel(tr("The mission runs from %1 to %2.").arg(Formats::hours(start), Formats::hours(end))));
    dialog->form().addRow(atInspection);
    dialog->form().addRow(tr("Split at &flight hour"), hour);
    dialog->onSubmit([=, tail = m_aircraft->row.tail, id = chosen()->id] {
        dialog->edit([&](const Gate& gate) {
            return atInspection->isChecked()
                       ? splitAtInspection(gate, tail, id)
                       : splitMission(gate, tail, id, typedHours(*hour).value_or(start) - start);
        });
    });
    dialog->open();
}

void TimelinePanel::editChosen(const std::function<Result<>(const Gate&, const QString&, EntryId)>& edit,
                               const Question& question)
{
    const QString tail = m_aircraft->row.tail;
    m_session->succeeded(m_session->edit(
        Revision::of(m_aircraft->asOf),
        [&, id = chosen()->id](const Gate& gate) { return edit(gate, tail, id); }, question));
}

} // namespace sparwatch
