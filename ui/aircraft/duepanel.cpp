#include "ui/aircraft/duepanel.h"

#include "ui/aircraft/entrydialog.h"
#include "ui/aircraft/taskdialog.h"
#include "ui/session/reportexport.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

DuePanel::DuePanel(Session& session)
    : m_session(&session), m_table(new TableView(session, "aircraftDue")),
      m_done(makeAction(this, "enterResult", tr("Enter result…"),
                        [this] { EntryDialog::forDone(*m_session, *m_aircraft, work())->open(); })),
      m_plan(makeAction(
          this, "planDue", tr("Plan…"),
          [this] { (new EntryDialog(*m_session, *m_aircraft, work(), tr("Plan maintenance")))->open(); })),
      m_card(makeAction(this, "dueCard", tr("Work card…"),
                        [this] { ReportExport::workCard(*m_session, m_aircraft->row.tail, work()); })),
      m_change(makeAction(this, "changeTask", tr("Change task…"),
                          [this] { (new TaskDialog(*m_session, chosen()->task->state.task, {}))->open(); })),
      m_remove(makeAction(this, "removeTask", tr("Remove task…"), [this] { removeChosenTask(); }))
{
    QAction* add = session.forEditing(makeAction(this, "addOwnTask", tr("Add task…"), [this] {
        (new TaskDialog(*m_session, {}, m_aircraft->row.tail))->open();
    }));
    m_table->setAccessibleName(tr("What is due"));
    m_table->setWideColumn(0);
    m_table->useTallRows();
    m_table->insertActions(m_table->actions().front(), {m_done, m_plan, m_card, m_change, m_remove});
    connect(m_table, &TableView::chosenRowChanged, this, &DuePanel::showChosen);
    connect(m_table, &TableView::activated, m_done, &QAction::trigger);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addLayout(row({buttonFor(m_plan, "week"), buttonFor(m_card, "print"), buttonFor(m_done, "done"),
                           nullptr, menuButton(tr("Tasks"), {add, m_change, m_remove}, "task")}));
    layout->addWidget(m_table, 1);
}

void DuePanel::setAircraft(const Aircraft* aircraft, const AircraftStatus& status)
{
    m_table->setTable({});
    m_aircraft = aircraft;
    m_status = status;
    m_limits = limitsOf(m_status);
    m_table->setTable(aircraft != nullptr ? DueTables::aircraft(aircraft->basis(), m_status) : TextTable());
    m_table->chooseRow(m_limits.empty() ? -1 : 0);
    showChosen();
}

const Limit* DuePanel::chosen() const
{
    return m_table->chosenRow() >= 0 ? &m_limits[m_table->chosenRow()] : nullptr;
}

Entry DuePanel::work() const
{
    const Limit& limit = *chosen();
    const std::vector<Entry>& entries = m_aircraft->history.entries;
    const auto planned = std::ranges::find_if(entries, [&](const Entry& entry) {
        if (limit.task != nullptr) {
            return entry.planned && entry.as<TaskDone>() != nullptr &&
                   entry.as<TaskDone>()->name == limit.task->state.task.name;
        }
        return entry.planned && entry.as<Inspection>() != nullptr &&
               entry.as<Inspection>()->covers(m_aircraft->type().locations[limit.location].id);
    });
    return planned != entries.end() ? *planned : workFor(m_aircraft->basis(), m_status, limit);
}

void DuePanel::showChosen()
{
    const Limit* limit = chosen();
    m_card->setEnabled(limit != nullptr);
    for (QAction* action : {m_done, m_plan}) {
        action->setEnabled(limit != nullptr && m_session->canEdit());
    }
    for (QAction* action : {m_change, m_remove}) {
        action->setEnabled(limit != nullptr && limit->task != nullptr && m_session->canEdit());
    }
}

void DuePanel::removeChosenTask()
{
    const Task task = chosen()->task->state.task;
    const QString question = task.typeId.empty() ? tr("Stop tracking “%1” on this aircraft?")
                                                 : tr("Stop tracking “%1” on every aircraft of this type?");
    m_session->succeeded(m_session->edit(m_session->revision(),
                                         [&](const Gate& gate) { return removeTask(gate, task); },
                                         {question.arg(text(task.name)), tr("Remove"), true}));
}

} // namespace sparwatch
