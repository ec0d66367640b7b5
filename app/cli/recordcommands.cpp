#include "app/cli/command.h"
#include "core/fleet/aircraftactions.h"
#include "core/fleet/demofleet.h"
#include "ui/text/recordwording.h"

namespace sparwatch {
namespace {

Reply init(const Invocation& call)
{
    const QString path = call.text("FLEET");
    call.refuseTogether("--demo", "--demo-school");
    if (call.has("--demo") || call.has("--demo-school")) {
        createDemoFleet(path, call.has("--demo") ? Demo::Thesis : Demo::School, call.surroundings()).orFail();
    } else {
        Fleet::create(path, call.surroundings()).orFail();
    }
    return {Cli::tr("Created %1.").arg(path), {{"fleet", path}}};
}

Reply addAircraftCommand(const Invocation& call)
{
    NewAircraft aircraft{call.text("TAIL").trimmed(), call.text("--type", NewAircraft().typeId)};
    aircraft.serial = call.text("--serial");
    aircraft.joined = call.text("--date").toStdString();
    if (const PriorService service{call.number("--hours").value_or(0), call.past()};
        service != PriorService()) {
        aircraft.priorService = service;
    }
    addAircraft(*call.fleet(), aircraft).orFail();
    return {Cli::tr("Added %1, of type %2.").arg(aircraft.tail, aircraft.typeId),
            {{"tail", aircraft.tail}, {"type", aircraft.typeId}}};
}

Reply operatorCommand(const Invocation& call)
{
    nameOperator(*call.fleet(), call.text("NAME")).orFail();
    return {Cli::tr("Stored."), {{"operator", call.text("NAME").simplified()}}};
}

Reply reverted(const AuditRecord& record, const QString& sentence)
{
    return {sentence.arg(RecordWording::action(record)),
            {{"action", record.action}, {"subject", record.subject}}};
}

Reply undo(const Invocation& call)
{
    return reverted(call.fleet()->undo().orFail(), Cli::tr("Undone: %1"));
}

Reply redo(const Invocation& call)
{
    return reverted(call.fleet()->redo().orFail(), Cli::tr("Redone: %1"));
}

} // namespace

std::vector<Command> recordCommands()
{
    using Kind = Argument::Kind;
    const Argument tail{"TAIL", Kind::Required, Cli::tr("The tail number")};
    return {{"init",
             Cli::tr("Create a fleet, in a new file or an empty database"),
             {fleetArgument(),
              {"--demo-school", Kind::Flag, Cli::tr("Fill it with the school demo")},
              {"--demo", Kind::Flag, Cli::tr("Fill it with the thesis demo")}},
             init},
            {"add-aircraft", Cli::tr("Add an aircraft"),
             withPastArguments(
                 {fleetArgument(),
                  tail,
                  {"--type", Kind::Optional, Cli::tr("The aircraft type; trainer by default")},
                  {"--date", Kind::Optional, Cli::tr("The day on which it had those hours")},
                  {"--serial", Kind::Optional, Cli::tr("The airframe's serial number")},
                  {"--hours", Kind::Optional, Cli::tr("Hours already flown, taken as flown to design")}}),
             addAircraftCommand},
            {"operator",
             Cli::tr("Name the operator, for reports"),
             {fleetArgument(), {"NAME", Kind::Required, Cli::tr("The school or company")}},
             operatorCommand},
            {"undo", Cli::tr("Undo the latest change"), {fleetArgument()}, undo},
            {"redo", Cli::tr("Redo the latest change that was undone"), {fleetArgument()}, redo}};
}

} // namespace sparwatch
