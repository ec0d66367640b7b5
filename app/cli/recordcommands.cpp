#include "app/cli/command.h"
#include "core/actions/aircraftactions.h"
#include "core/demos/demofleet.h"
#include "ui/text/recordwording.h"

namespace sparwatch {
namespace {

Reply init(const Invocation& call)
{
    const QString path = call.text("FLEET");
    call.refuseTogether("--demo", "--demo-school");
    if (call.has("--demo") || call.has("--demo-school")) {
        createDemoFleet(path, call.has("--demo") ? Demo::Thesis : Demo::School, call.environment()).orFail();
    } else {
        Fleet::create(path, call.environment()).orFail();
    }
    return {Cli::tr("Created %1.").arg(path), {{"fleet", path}}};
}

Reply addAircraftCommand(const Invocation& call)
{
    NewAircraft aircraft{call.text("TAIL").trimmed(), call.text("--type", NewAircraft().typeId)};
    aircraft.serial = call.text("--serial");
    aircraft.joined = call.day("--date");
    if (const PriorService service{call.number("--hours").value_or(0), call.past()};
        service != PriorService()) {
        aircraft.priorService = service;
    }
    addAircraft(call.gate(*call.fleet()), aircraft).orFail();
    return {Cli::tr("Added %1, of type %2.").arg(aircraft.tail, aircraft.typeId),
            {{"tail", aircraft.tail}, {"type", aircraft.typeId}}};
}

Reply operatorCommand(const Invocation& call)
{
    nameOperator(call.gate(*call.fleet()), call.text("NAME")).orFail();
    return {Cli::tr("Stored."), {{"operator", call.text("NAME").simplified()}}};
}

// Scripts written for a file have always reversed anyone's step, so there it is only told of.
template <bool Undoing>
Reply revert(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    QStringList warnings;
    QString name;
    const auto look = [&](FleetReader& reader) {
        const AuditRecord head = reader.audit().head();
        const AuditRecord next = reader.audit().record(Undoing ? head.nextUndo : head.nextRedo);
        if (next.id != 0 && next.user != fleet->environment().user && !call.has("--anyones")) {
            warnings.append(RecordWording::anothersStep(reader, next, call.formats()));
        }
        name = RecordWording::step(reader, next);
        return Revision::of(head);
    };
    const Gate gate(*fleet, fleet->read(look).orFail(), call.consent());
    if (!warnings.isEmpty() && isServerAddress(fleet->path()) && !fleet->isReadOnly()) {
        fail(Message::tr("To reverse someone else's step, add --anyones. %1")
                 .arg(warnings.front().toStdString()));
    }
    const AuditRecord record = (Undoing ? gate.undo() : gate.redo()).orFail();
    Reply reply{(Undoing ? Cli::tr("Undone: %1") : Cli::tr("Redone: %1")).arg(name),
                {{"action", record.action}, {"subject", record.subject}}};
    reply.warnings = warnings;
    return reply;
}

} // namespace

std::vector<Command> recordCommands()
{
    using Kind = Argument::Kind;
    const Argument tail{"TAIL", Kind::Required, Cli::tr("The tail number")};
    const Argument anyones{"--anyones", Kind::Flag, Cli::tr("Even if someone else made the change")};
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
            {"undo", Cli::tr("Undo the latest change"), {fleetArgument(), anyones}, revert<true>},
            {"redo",
             Cli::tr("Redo the latest change that was undone"),
             {fleetArgument(), anyones},
             revert<false>}};
}

} // namespace sparwatch
