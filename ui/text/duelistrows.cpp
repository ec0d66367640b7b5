#include "ui/text/duelistrows.h"

#include "ui/text/taskwording.h"

namespace sparwatch {

std::vector<DueRow> DueListRows::of(const AircraftStatus& status)
{
    std::vector<DueRow> rows;
    for (const Reason& reason : status.reasons) {
        if (reason.kind == Reason::Kind::Defect || reason.deferral) {
            rows.emplace_back(&reason);
        }
    }
    std::ranges::copy(limitsOf(status), std::back_inserter(rows));
    for (const InapplicableTask& task : status.notApplicable) {
        rows.emplace_back(&task);
    }
    return rows;
}

QList<Cell> DueListRows::defectCells(const AircraftStatus& status, const Reason& defect)
{
    const Cell what(tr("Defect: %1").arg(text(defect.note)));
    const QString raised = Formats::date(defect.when.value_or(Occasion()).date);
    if (!defect.deferral || !defect.task) {
        return {what,   Cell(tr("Not deferred"), Tone::Danger), Cell(), Cell(),
                Cell(), tr("Raised on %1").arg(raised)};
    }
    return {what,
            Cell(TaskWording::left(*defect.task, countersOf(status.state), status.today),
                 defect.stops() ? Tone::Danger : Tone::Notice),
            TaskWording::limits(*defect.task),
            Formats::date(defect.deferral->untilDay),
            Cell(),
            defect.deferral->restriction.empty() ? TaskWording::deferral(*defect.deferral)
                                                 : text(defect.deferral->restriction)};
}

TextTable DueListRows::table(const DesignBasis& basis, const AircraftStatus& status)
{
    const TextTable limits = DueTables::aircraft(basis, status);
    TextTable table{limits.headings + QStringList{tr("Last done"), tr("Rule")}, {}, limits.meanings};
    qsizetype next = 0;
    for (const DueRow& row : of(status)) {
        if (const auto* defect = std::get_if<const Reason*>(&row)) {
            table.rows.append(defectCells(status, **defect));
        } else if (const auto* aside = std::get_if<const InapplicableTask*>(&row)) {
            table.rows.append({TaskWording::name((*aside)->task), Cell(tr("Not applicable"), Tone::Muted),
                               Cell(), Cell(), Cell(), text((*aside)->reason)});
        } else {
            const QList<Cell>& cells = limits.rows[next++];
            const TaskStatus* task = std::get<Limit>(row).task;
            // Only what needs attention is coloured.
            table.rows.append(
                {cells[0].text,
                 Cell(cells[1].text, cells[1].tone == Tone::Good ? Tone::Plain : cells[1].tone),
                 cells[2].text, cells[3].detail.isEmpty() ? cells[3].text : cells[3].detail,
                 task != nullptr && task->state.done ? TaskWording::lastDone(status, task->state) : QString(),
                 task != nullptr ? cells[0].detail
                                 : Cell(cells[0].detail).withDetail(cells[2].detail).whole()});
        }
    }
    return table;
}

QString DueListRows::components(const AircraftStatus& status)
{
    QStringList parts;
    for (const ComponentStatus& fitted : status.components) {
        parts.append(TaskWording::component(fitted.component.kind, fitted.component.serial) + ": " +
                     TaskWording::age(fitted.sinceNew, fitted.sinceOverhaul));
    }
    return parts.join("  ·  ");
}

} // namespace sparwatch
