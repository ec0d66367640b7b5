#include "ui/aircraft/visitform.h"

#include "ui/text/taskwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

VisitForm::VisitForm(QFormLayout& form, const History& history, const Entry& start, const Formats& formats)
    : m_plan(history.entries.begin() + static_cast<std::ptrdiff_t>(history.recordedCount()),
             history.entries.end()),
      m_by(lineEdit("doneBy"))
{
    constexpr int locationsInView = 3;
    constexpr int itemsInView = 11;
    if (!history.basis->type.locations.empty()) {
        m_results = new LocationResults(history, {}, formats, locationsInView);
    }
    auto* list = new QWidget;
    auto* grid = new QGridLayout(list);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    for (const Grounding& open : history.flownState().groundings) {
        if (open.isDefect) {
            addItem(*grid, {.event = DefectClosed(), .answers = {open.when.entry}},
                    "visitDefect_" + text(open.reason), tr("Put right: %1").arg(text(open.reason)),
                    open.deferral ? TaskWording::end(*open.deferral) : QString());
        }
    }
    addTasks(*grid, history, start);
    form.addRow(tr("Done &by"), m_by);
    form.addRow(noteLabel(tr("Tick all that the visit covers.")));
    form.addRow(scrolledRows(list, grid->rowCount(),
                             m_results != nullptr ? itemsInView - 2 * locationsInView : itemsInView));
    if (m_results != nullptr) {
        form.addRow(m_results);
    }
}

QCheckBox* VisitForm::addItem(QGridLayout& grid, Entry entry, const QString& name, const QString& label,
                              const QString& detail)
{
    constexpr int widestLabel = 380;
    auto* box = new QCheckBox;
    box->setText(
        withoutMnemonic(box->fontMetrics().elidedText(label.simplified(), Qt::ElideRight, widestLabel)));
    box->setObjectName(name);
    box->setToolTip(plainToolTip(label));
    QLabel* note = noteLabel(detail);
    note->setWordWrap(false);
    grid.addWidget(box, static_cast<int>(m_items.size()), 0);
    grid.addWidget(note, static_cast<int>(m_items.size()), 1);
    m_items.push_back({std::move(entry), box});
    return box;
}

// The one that it was opened for comes first, so that its tick is in view.
void VisitForm::addTasks(QGridLayout& grid, const History& history, const Entry& start)
{
    AircraftStatus status = statusOf(history);
    const auto isStart = [&](const TaskStatus& task) { return task.state.isSignedBy(*start.as<TaskDone>()); };
    std::ranges::stable_partition(status.tasks,
                                  [](const TaskStatus& task) { return task.planned.has_value(); });
    std::ranges::stable_partition(status.tasks, isStart);
    for (const TaskStatus& task : status.tasks) {
        const auto signsIt = [&](const Entry& entry) {
            return entry.as<TaskDone>() != nullptr && task.state.isSignedBy(*entry.as<TaskDone>());
        };
        if (task.state.isClosed() || std::ranges::any_of(m_items, signsIt, &Item::entry)) {
            continue;
        }
        const auto plan = std::ranges::find_if(m_plan, signsIt);
        const EntryId planId = plan != m_plan.end() ? plan->id : 0;
        const QString left =
            TaskWording::left(task.state, countersOf(status.state), status.today, task.expected);
        QCheckBox* box = addItem(
            grid, {.event = task.state.toSign(), .id = isStart(task) && start.id != 0 ? start.id : planId},
            "visitTask_" + TaskWording::shortName(task.state), TaskWording::name(task.state),
            planId != 0 ? tr("%1, planned").arg(left) : left);
        if (m_results != nullptr) {
            QObject::connect(box, &QCheckBox::toggled, m_results,
                             [this, location = task.state.task.location](bool ticked) {
                                 m_results->setAsked(location, ticked);
                             });
        }
        box->setChecked(isStart(task));
    }
}

EntryId VisitForm::planFor(const Inspection& result) const
{
    const auto plan = std::ranges::find_if(m_plan, [&](const Entry& entry) {
        const auto* planned = entry.as<Inspection>();
        return planned != nullptr && !planned->restarts() &&
               std::ranges::is_permutation(planned->locations, result.locations);
    });
    return plan != m_plan.end() ? plan->id : 0;
}

std::vector<Entry> VisitForm::workItems() const
{
    std::vector<Entry> items;
    for (const Item& item : m_items) {
        if (item.ticked->isChecked()) {
            items.push_back(item.entry);
        }
    }
    for (const Inspection& result : m_results != nullptr ? m_results->outline() : std::vector<Inspection>()) {
        items.push_back({.event = result});
    }
    if (items.empty()) {
        fail(Message::tr("Tick at least one item."));
    }
    return items;
}

// Each closing names its own defect, so those are not asked about again.
std::vector<Entry::Event> VisitForm::outline() const
{
    std::vector<Entry::Event> work{TaskDone()};
    if (const auto items = attempt([this] { return workItems(); })) {
        for (const Entry& item : *items) {
            if (item.answers.empty()) {
                work.push_back(item.event);
            }
        }
    }
    return work;
}

std::vector<Entry::Event> VisitForm::events() const
{
    std::vector<Entry::Event> all;
    std::ranges::transform(entries({}), std::back_inserter(all), &Entry::event);
    return all;
}

std::vector<Entry> VisitForm::entries(const Entry& shared) const
{
    const std::string by = typedText(*m_by);
    std::vector<Entry> all;
    for (const Entry& item : workItems()) {
        if (const auto* done = item.as<TaskDone>()) {
            std::get<TaskDone>(all.emplace_back(Entry{.event = *done, .id = item.id}).event).by = by;
        } else if (item.as<DefectClosed>() != nullptr) {
            all.push_back({.event = DefectClosed{by}, .answers = item.answers});
        }
    }
    if (m_results != nullptr) {
        for (const Inspection& result : shared.planned ? m_results->outline() : m_results->results(by)) {
            all.push_back({.event = result, .id = planFor(result)});
        }
    }
    for (Entry& entry : all) {
        std::tie(entry.planned, entry.when, entry.note) = std::tie(shared.planned, shared.when, shared.note);
    }
    return all;
}

} // namespace sparwatch
