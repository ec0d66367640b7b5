#include "app/cli/command.h"
#include "core/actions/upkeepactions.h"
#include "core/base/names.h"
#include "ui/text/reasonwording.h"
#include "ui/text/taskwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

void checkOneOwner(const Invocation& call)
{
    if (call.text("--tail").isEmpty() == call.text("--type").isEmpty()) {
        fail(Message::tr("A task belongs to one tail or to a type. Give either --tail or --type."));
    }
}

Reply addTask(const Invocation& call)
{
    constexpr int most = 100000;
    checkOneOwner(call);
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const Task task{.name = call.text("NAME").simplified().toStdString(),
                    .reference = call.text("--reference").simplified().toStdString(),
                    .typeId = call.text("--type").toStdString(),
                    .everyHours = call.number("--every-hours"),
                    .everyLandings = call.wholeNumber("--every-landings", 1, most),
                    .everyMonths = call.wholeNumber("--every-months", 1, most),
                    .toMonthEnd = call.has("--to-month-end"),
                    .firstHours = call.number("--due-hours"),
                    .firstDate = call.day("--due-date"),
                    .toleranceHours = call.number("--tolerance-hours").value_or(0),
                    .toleranceLandings =
                        static_cast<double>(call.wholeNumber("--tolerance-landings", 0, most).value_or(0)),
                    .toleranceDays = call.wholeNumber("--tolerance-days", 0, most).value_or(0)};
    saveTask(call.gate(*fleet), task, call.text("--tail")).orFail();
    QStringList stopped;
    for (const AircraftSummary& summary : fleet->summaries().orFail()) {
        if (std::ranges::any_of(summary.status.reasons, [&](const Reason& reason) {
                return reason.stops() && reason.task && reason.task->task.name == task.name;
            })) {
            stopped.append(summary.row.tail);
        }
    }
    return {sentences({TaskWording::name(task) + ": " + TaskWording::rule(task) + u'.', Cli::tr("Stored."),
                       stopped.isEmpty() ? QString()
                                         : Cli::tr("These must not fly until task-done records it: %1.")
                                               .arg(stopped.join(", "))}),
            {{"name", text(task.name)}, {"stored", true}, {"stopped", QJsonArray::fromStringList(stopped)}}};
}

Reply removeTaskCommand(const Invocation& call)
{
    checkOneOwner(call);
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const Task task =
        fleet
            ->read([&](FleetReader& reader) {
                Upkeep upkeep = reader.upkeepOf(call.has("--tail")
                                                    ? AircraftRow{reader.findAircraft(call.text("--tail")).id}
                                                    : AircraftRow{.typeId = call.text("--type")});
                return upkeep
                    .tasks[indexOfName(upkeep.tasks, &Task::name, taskNameOn(upkeep, call.text("NAME")),
                                       Message::tr("There is no task “%1” there. Its own tasks are: %2."))];
            })
            .orFail();
    removeTask(call.gate(*fleet), task).orFail();
    return {Cli::tr("Removed %1.").arg(text(task.name)), {{"name", text(task.name)}}};
}

Reply hangar(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const QString tail = call.text("TAIL");
    const HangarTime time{.from = call.day("--from").value_or(lastKnownDay),
                          .to = call.day("--to").value_or(firstKnownDay),
                          .note = call.text("--note").toStdString()};
    QJsonObject json{{"tail", tail}, {"from", text(isoDate(time.from))}, {"to", text(isoDate(time.to))}};
    if (call.has("--remove")) {
        const std::vector<HangarTime> booked = fleet->aircraft(tail).orFail().history.upkeep.hangar;
        const auto found = std::ranges::find_if(booked, [&](const HangarTime& hangarTime) {
            return hangarTime.from == time.from && hangarTime.to == time.to;
        });
        if (found == booked.end()) {
            fail(Message::tr("That aircraft has no hangar time with these dates."));
        }
        removeHangarTime(call.gate(*fleet), tail, *found).orFail();
        return {Cli::tr("Removed %1.").arg(tail + ", " + TaskWording::hangar(*found)), json};
    }
    const int refused = saveHangarTime(call.gate(*fleet), tail, time).orFail();
    json["refused_plans"] = refused;
    return {
        sentences({tail + ": " + TaskWording::hangar(time) + u'.', Cli::tr("Stored."),
                   refused > 0 ? ReasonWording::tr("Planned missions that no longer pass: %1.").arg(refused)
                               : QString()}),
        json};
}

} // namespace

std::vector<Command> upkeepCommands()
{
    using Kind = Argument::Kind;
    const Argument name{"NAME", Kind::Required, Cli::tr("The task's name")};
    const Argument tail{"--tail", Kind::Optional, Cli::tr("It belongs to this aircraft")};
    const Argument type{"--type", Kind::Optional, Cli::tr("It belongs to every aircraft of this type")};
    return {{"add-task",
             Cli::tr("Add a task that recurs or falls once"),
             {fleetArgument(),
              name,
              tail,
              type,
              {"--every-hours", Kind::Optional, translated(Message::tr("The interval in hours"))},
              {"--every-landings", Kind::Optional, translated(Message::tr("The interval in landings"))},
              {"--every-months", Kind::Optional, translated(Message::tr("The interval in months"))},
              {"--to-month-end", Kind::Flag, Cli::tr("The months run to the end of the last one")},
              {"--due-hours", Kind::Optional, translated(Message::tr("The hours when it is first due"))},
              {"--due-date", Kind::Optional, Cli::tr("The date when it is first due")},
              {"--tolerance-hours", Kind::Optional, translated(Message::tr("The tolerance in hours"))},
              {"--tolerance-landings", Kind::Optional, translated(Message::tr("The tolerance in landings"))},
              {"--tolerance-days", Kind::Optional, translated(Message::tr("The tolerance in days"))},
              {"--reference", Kind::Optional, Cli::tr("A directive's number, say")}},
             addTask},
            {"remove-task", Cli::tr("Remove a task"), {fleetArgument(), name, tail, type}, removeTaskCommand},
            {"hangar",
             Cli::tr("Book an aircraft into the hangar"),
             {fleetArgument(),
              {"TAIL", Kind::Required, Cli::tr("The tail number")},
              {"--from", Kind::Required, Cli::tr("The first day, as YYYY-MM-DD")},
              {"--to", Kind::Required, Cli::tr("The last day")},
              {"--note", Kind::Optional, Cli::tr("A remark to keep with the entry")},
              {"--remove", Kind::Flag, Cli::tr("Remove that booking")}},
             hangar}};
}

} // namespace sparwatch
