#include "ui/text/duetables.h"

#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/taskwording.h"
#include "ui/text/verdictwording.h"

#include <cmath>

namespace sparwatch {
namespace {

Cell barCell(const QString& left, double share, Tone tone)
{
    Cell cell(left, tone);
    cell.order = share;
    cell.bar = std::clamp(share, 0.0, 1.0);
    return cell;
}

Cell structureBar(const DesignBasis& basis, const AircraftStatus& status, std::size_t location)
{
    constexpr double notice = 0.1;
    const double left = status.locations[location].next.hours - status.state.hours;
    const double share = left / programmeAt(basis, status.state, location).usualInterval();
    if (status.locations[location].next.advisory) {
        return barCell(left < 0 ? TaskWording::tr("%1 over").arg(Formats::hours(std::round(-10 * left) / 10))
                                : TaskWording::tr("%1 left").arg(Formats::dueHours(left)),
                       share, Tone::Muted);
    }
    if (left < 0.1) {
        return barCell(left < -0.1
                           ? TaskWording::tr("%1 over").arg(Formats::hours(std::round(-10 * left) / 10))
                           : DueTables::tr("Due now"),
                       0, Tone::Danger);
    }
    return barCell(TaskWording::tr("%1 left").arg(Formats::dueHours(left)), share,
                   share < notice ? Tone::Warning : Tone::Good);
}

Cell taskBar(const AircraftStatus& status, const TaskStatus& line)
{
    const TaskState& task = line.state;
    const Counters now = countersOf(status.state);
    const double share = task.shareLeft(now, status.today);
    const Tone coming = task.isNear(now, status.today) ? Tone::Warning : Tone::Good;
    return barCell(TaskWording::left(task, now, status.today, line.expected), share,
                   share == 0 ? Tone::Danger : coming);
}

QString nameOf(const DesignBasis& basis, const AircraftStatus& status, const Limit& limit)
{
    return limit.task != nullptr
               ? TaskWording::shortName(limit.task->state)
               : FleetTables::marked(
                     QString("%1: %2").arg(VerdictWording::word(status.locations[limit.location].next.kind),
                                           text(basis.type.locations[limit.location].name)),
                     status.locations[limit.location].next);
}

// Only a limit in the calendar has a date of its own. Any other is when the flying should get there.
QString dueDateOf(const AircraftStatus& status, const Limit& limit)
{
    if (!std::isfinite(limit.day)) {
        return {};
    }
    if (limit.task != nullptr && limit.task->state.dueDay &&
        dayNumber(*limit.task->state.dueDay) == limit.day) {
        return Formats::day(limit.day);
    }
    return limit.day <= dayNumber(status.today) ? DueTables::tr("Now")
                                                : "≈" + QString(QChar::Nbsp) + Formats::day(limit.day);
}

QString withMeter(const QString& due, const AircraftStatus& status, std::optional<double> hours)
{
    const QString reading = ReasonWording::onMeter(status.state, hours);
    return reading.isEmpty() ? due : QString("%1 (%2)").arg(due, reading);
}

QString plannedFor(const Occasion& when)
{
    return !when.date ? DueTables::tr("Planned at %1").arg(Formats::hours(when.hours))
                      : DueTables::tr("Planned for %1").arg(Formats::date(when.date));
}

// The two that the most aircraft have.
QStringList commonTasks(const std::vector<AircraftSummary>& summaries)
{
    std::map<std::int64_t, QString> made;
    QHash<QString, int> counts;
    for (const AircraftSummary& summary : summaries) {
        for (const TaskStatus& task : summary.status.tasks) {
            if (task.state.task.recurs()) {
                ++counts[made[task.state.task.id] = text(task.state.task.name)];
            }
        }
    }
    QStringList names;
    for (const auto& [id, name] : made) {
        names.append(name);
    }
    names.removeDuplicates();
    std::ranges::stable_sort(names, std::greater{}, [&](const QString& name) { return counts.value(name); });
    return names.mid(0, 2);
}

// The soonest of each of those, and then the soonest of the rest.
QList<Cell> taskCells(const AircraftStatus& status, const QStringList& common)
{
    QList<Cell> cells(common.size() + 1);
    for (const TaskStatus& task : status.tasks) {
        const qsizetype named = common.indexOf(text(task.state.task.name));
        if (Cell& cell = cells[named >= 0 ? named : common.size()]; !cell.bar && task.expected) {
            const QString due = task.planned ? plannedFor(*task.planned) : TaskWording::limits(task.state);
            cell = taskBar(status, task).withDetail(named >= 0 ? due : TaskWording::shortName(task.state));
        }
    }
    return cells;
}

} // namespace

std::vector<Limit> limitsOf(const AircraftStatus& status)
{
    std::vector<Limit> limits;
    for (std::size_t i = 0; i < status.locations.size() && !status.state.retired; ++i) {
        if (std::ranges::none_of(status.tasks, [i](const TaskStatus& task) {
                return task.tied && task.tied->location == i;
            })) {
            limits.push_back({nullptr, i, status.locations[i].expectedDay});
        }
    }
    for (const TaskStatus& task : status.tasks) {
        limits.push_back(
            {&task, 0, task.expected ? task.expected->day : std::numeric_limits<double>::infinity()});
    }
    std::ranges::stable_sort(limits, {}, &Limit::day);
    return limits;
}

Entry workFor(const DesignBasis& basis, const AircraftStatus& status, const Limit& limit)
{
    if (limit.task != nullptr) {
        return {.event = limit.task->state.toSign(), .planned = true};
    }
    Inspection inspection;
    for (std::size_t i = 0; i < status.locations.size(); ++i) {
        if (const LocationState& state = status.state.locations[i];
            i == limit.location || state.inspectionDueAt || !state.alerts.empty()) {
            inspection.locations.push_back(basis.type.locations[i].id);
        }
    }
    return {.event = inspection, .planned = true};
}

TextTable DueTables::aircraft(const DesignBasis& basis, const AircraftStatus& status)
{
    TextTable table{{tr("What"), tr("Left"), tr("Due"), tr("Date")}};
    table.meanings = {{3, tr("≈ marks an estimate, from the plan and then the last year's rate of flying.")}};
    for (const Limit& limit : limitsOf(status)) {
        if (const TaskStatus* task = limit.task) {
            const QString last = task->state.done
                                     ? tr("Last done: %1").arg(TaskWording::lastDone(status, task->state))
                                     : QString();
            const QString rule = TaskWording::rule(task->state.task);
            const QString analysis = task->tied ? TaskWording::tied(*task->tied) : QString();
            table.rows.append({Cell(TaskWording::name(task->state))
                                   .leading()
                                   .withDetail(analysis.isEmpty() ? rule : rule + ". " + analysis),
                               taskBar(status, *task),
                               Cell(withMeter(TaskWording::limits(task->state), status, task->state.dueHours))
                                   .withDetail(last),
                               Cell(dueDateOf(status, limit))
                                   .withDetail(task->planned ? plannedFor(*task->planned) : QString())});
            continue;
        }
        const LocationStatus& location = status.locations[limit.location];
        table.rows.append(
            {Cell(nameOf(basis, status, limit))
                 .leading()
                 .withDetail(tr("Life used %1").arg(Formats::percent(location.lifeUsed))),
             structureBar(basis, status, limit.location),
             Cell(withMeter(TaskWording::tr("at %1").arg(Formats::dueHours(location.next.hours)), status,
                            location.next.hours))
                 .withDetail(location.next.hours < status.state.hours ? QString()
                                                                      : VerdictWording::shift(location.next)),
             Cell(dueDateOf(status, limit))
                 .withDetail(location.next.plannedAt ? plannedFor({*location.next.plannedAt}) : QString())});
    }
    return table;
}

Cell DueTables::nextTask(const AircraftStatus& status)
{
    const Cell bar = taskCells(status, {}).front();
    return bar.bar ? Cell(bar.detail + ": " + bar.text, bar.tone == Tone::Good ? Tone::Plain : bar.tone)
                   : Cell();
}

Cell DueTables::nextDue(const DesignBasis& basis, const AircraftStatus& status)
{
    std::vector<Limit> limits = limitsOf(status);
    std::erase_if(limits, [&](const Limit& limit) {
        return limit.task != nullptr ? !limit.task->expected : status.locations[limit.location].next.advisory;
    });
    Cell cell;
    double hours = std::numeric_limits<double>::infinity();
    if (!limits.empty()) {
        const Limit& first = limits.front();
        cell = Cell(dueDateOf(status, first)).withDetail(nameOf(basis, status, first));
        cell.order = first.day;
        hours = first.task != nullptr ? first.task->expected.value_or(Moment()).hours
                                      : status.locations[first.location].next.hours;
    }
    for (const Reason& reason : status.reasons) {
        const Deferral end = reason.deferral.value_or(Deferral());
        const double day = end.untilDay ? dayNumber(*end.untilDay) : std::numeric_limits<double>::max();
        const double soonest = cell.order.value_or(std::numeric_limits<double>::max());
        if (day < soonest || end.untilHours.value_or(hours) < hours) {
            cell = Cell(TaskWording::end(end)).withDetail(text(reason.note));
            cell.order = std::min(day, soonest);
            hours = std::min(hours, end.untilHours.value_or(hours));
        }
    }
    return cell;
}

TextTable DueTables::fleet(const std::vector<AircraftSummary>& summaries, const Formats& formats)
{
    const QStringList common = commonTasks(summaries);
    TextTable table{QStringList{tr("Tail"), tr("Status"), tr("Why"), tr("Hours"), tr("Next due"),
                                tr("Structure"), tr("Against design")} +
                        common
                    << tr("Other tasks")};
    table.meanings = {
        {4, tr("≈ marks an estimate, from the plan and then the last year's rate of flying.")},
        {5, tr("The place on the airframe that needs attention first, after the plan and then the design "
               "usage.")},
        {6, tr("How far that hour has moved from the one for an aircraft flown exactly to design.")}};
    for (const auto& [row, basis, status] : summaries) {

        const std::optional<Day> known = status.state.knownHours.asOf;
        QStringList about{known ? tr("as of %1").arg(Formats::date(known)) : QString(),
                          status.plannedHours > 0 ? tr("+%1 planned").arg(Formats::hours(status.plannedHours))
                                                  : QString()};
        about.removeAll(QString());
        QList<Cell>& cells = table.rows.emplace_back(QList<Cell>{
            Cell(row.tail).leading().withDetail(text(basis->type.name)),
            Cell(VerdictWording::word(status.readiness)).leading(),
            ReasonWording(*basis, status.state, formats).brief(status.reasons),
            Cell(Formats::hours(status.state.hours), status.state.hours).withDetail(about.join(", ")),
            nextDue(*basis, status), Cell(), Cell()});
        if (cells[4].whole().isEmpty() && !status.state.retired) {
            cells[4].detail = tr("No limits yet");
        }
        cells[1].order = -static_cast<int>(status.readiness);
        if (!status.state.retired && status.governing) {
            const DueAction& next = *status.next();
            cells[5] = structureBar(*basis, status, *status.governing)
                           .withDetail(nameOf(*basis, status, {nullptr, *status.governing}));
            cells[6] =
                next.hours < status.state.hours ? Cell() : Cell(VerdictWording::shift(next), next.shift());
        }
        cells += taskCells(status, common);
    }
    table.dropIfBlank(table.headings.size() - 1);
    if (std::ranges::none_of(summaries,
                             [](const AircraftSummary& one) { return one.status.governing.has_value(); })) {
        table.dropIfBlank(6);
        table.dropIfBlank(5);
    } else {
        for (qsizetype i = 0; i < table.rows.size(); ++i) {
            table.rows[i][5].detail +=
                summaries[i].status.governing ? QString() : FleetTables::tr("not tracked");
        }
    }
    return table;
}

} // namespace sparwatch
