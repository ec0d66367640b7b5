#include "ui/text/taskwording.h"

#include <cmath>

namespace sparwatch {
namespace {

double amountOf(double difference)
{
    return difference;
}

double amountOf(Days difference)
{
    return static_cast<double>(difference.count());
}

QString either(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(TaskWording::tr(" or "));
}

QString landings(double count)
{
    return TaskWording::tr("%1 landings").arg(Formats::fixed(std::floor(count + 1e-6), 0));
}

QString days(double count)
{
    return count == 1 ? TaskWording::tr("1 day") : TaskWording::tr("%1 days").arg(Formats::fixed(count, 0));
}

} // namespace

QString TaskWording::name(const Task& task)
{
    return task.reference.empty() ? text(task.name)
                                  : QString("%1 (%2)").arg(text(task.name), text(task.reference));
}

QString TaskWording::tolerance(const Task& task)
{
    return either({task.toleranceHours > 0 ? Formats::hours(task.toleranceHours) : QString(),
                   task.toleranceLandings > 0 ? landings(task.toleranceLandings) : QString(),
                   task.toleranceDays > 0 ? days(task.toleranceDays) : QString()});
}

QString TaskWording::rule(const Task& task)
{
    QString months =
        task.everyMonths == 1 ? tr("1 month") : tr("%1 months").arg(task.everyMonths.value_or(0));
    months = task.toMonthEnd ? tr("%1, to the month's end").arg(months) : months;
    QStringList parts{task.recurs()
                          ? tr("Every %1")
                                .arg(either({task.everyHours ? Formats::hours(*task.everyHours) : QString(),
                                             task.everyLandings ? landings(*task.everyLandings) : QString(),
                                             task.everyMonths ? months : QString()}))
                          : tr("Once")};
    if (task.firstHours || task.firstDate) {
        parts.append(tr("first due %1").arg(limits(TaskState(task))));
    }
    if (const QString allowed = tolerance(task); !allowed.isEmpty()) {
        parts.append(tr("tolerance %1").arg(allowed));
    }
    return parts.join("; ");
}

QString TaskWording::limits(const TaskState& task)
{
    return either({task.dueHours ? tr("at %1").arg(Formats::dueHours(*task.dueHours)) : QString(),
                   task.dueLandings ? tr("at %1").arg(landings(*task.dueLandings)) : QString(),
                   task.dueDay ? tr("on %1").arg(Formats::date(task.dueDay)) : QString()});
}

QString TaskWording::left(const TaskState& task, Counters at, Day day)
{
    if (task.isClosed() || task.unknown) {
        return task.unknown ? tr("No record") : tr("Done");
    }
    std::multimap<double, QString> byShare;
    const auto add = [&](auto TaskState::* limit, const auto& now, QString (*written)(double)) {
        if (task.*limit) {
            TaskState only(task);
            only.dueHours.reset();
            only.dueLandings.reset();
            only.dueDay.reset();
            only.*limit = task.*limit;
            const double margin = amountOf(*(task.*limit) - now);
            const bool isPast = only.isPast(at, day);
            byShare.emplace(isPast ? -1 : only.shareLeft(at, day),
                            isPast ? tr("%1 over").arg(written(std::ceil(-10 * margin - 1e-6) / 10))
                                   : tr("%1 left").arg(written(std::max(margin, 0.0))));
        }
    };
    add(&TaskState::dueHours, at.hours, Formats::dueHours);
    add(&TaskState::dueLandings, at.landings, landings);
    add(&TaskState::dueDay, day, days);
    return byShare.begin()->second;
}

QString TaskWording::lastDone(const TaskState& task)
{
    const TaskState::SignOff done = task.done.value_or(TaskState::SignOff());
    QStringList parts{Formats::date(done.day), done.at ? Formats::hours(done.at->hours) : QString()};
    parts.removeAll(QString());
    return parts.join(", ");
}

QString TaskWording::hangar(const HangarTime& time)
{
    const QString span =
        tr("In the hangar from %1 to %2").arg(Formats::date(time.from), Formats::date(time.to));
    return time.note.empty() ? span : span + ": " + text(time.note);
}

QString TaskWording::sentence(const Reason& reason)
{
    if (reason.hangar) {
        return hangar(*reason.hangar) + u'.';
    }
    const TaskState& task = *reason.task;
    const QString what = name(task.task);
    if (task.unknown) {
        return task.task.recurs() ? tr("%1: there is no record of when it was last done, so it is due. "
                                       "Record that before the aircraft flies.")
                                        .arg(what)
                                  : tr("%1: to be done before the next flight.").arg(what);
    }
    QString due = tr("%1: due %2.").arg(what, limits(task));
    if (reason.kind == Reason::Kind::TaskOutstanding) {
        return due + u' ' +
               (task.done ? tr("It must be done before the aircraft flies.")
                          : tr("It has never been signed off. Record when it was last done, or do it, before "
                               "the aircraft flies."));
    }
    if (reason.kind == Reason::Kind::TaskNear) {
        return due;
    }
    const QString allowed = tolerance(task.task);
    return due + u' ' +
           (allowed.isEmpty()
                ? tr("This flying passes that limit.")
                : tr("Flying past that uses its tolerance of %1, which comes off the next interval.")
                      .arg(allowed));
}

QString TaskWording::brief(const Reason& reason)
{
    if (reason.hangar) {
        return tr("In the hangar until %1").arg(Formats::date(reason.hangar->to));
    }
    const QString what = text(reason.task->task.name);
    if (reason.task->unknown && reason.task->task.recurs()) {
        return tr("%1: no record").arg(what);
    }
    if (reason.kind == Reason::Kind::TaskPassed) {
        return tr("%1: on its tolerance").arg(what);
    }
    return (reason.readiness >= Readiness::InspectionDue ? tr("%1: due") : tr("%1: soon")).arg(what);
}

} // namespace sparwatch
