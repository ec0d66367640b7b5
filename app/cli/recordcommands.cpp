#include "app/cli/command.h"
#include "app/cli/fleetjson.h"
#include "core/fleet/aircraftactions.h"
#include "core/fleet/demofleet.h"
#include "core/fleet/outlook.h"
#include "core/io/quantitytext.h"
#include "ui/text/fleettables.h"
#include "ui/text/recordwording.h"
#include "ui/text/verdictwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

Reply init(const Invocation& call)
{
    const QString path = call.text("FLEET");
    (call.has("--demo") ? createDemoFleet(path) : Fleet::create(path)).orFail();
    return {Cli::tr("Created %1.").arg(path), {{"fleet", path}}};
}

Reply addAircraftCommand(const Invocation& call)
{
    NewAircraft aircraft{call.text("TAIL").trimmed(), call.text("--type", NewAircraft().typeId)};
    if (const PriorService service{call.number("--hours").value_or(0), call.number("--last-inspection")};
        service != PriorService()) {
        aircraft.priorService = service;
    }
    addAircraft(*call.fleet(), aircraft).orFail();
    return {Cli::tr("Added %1, of type %2.").arg(aircraft.tail, aircraft.typeId),
            {{"tail", aircraft.tail}, {"type", aircraft.typeId}}};
}

Mission missionFrom(const Invocation& call)
{
    Mission mission = call.segments("SEGMENTS");
    if (mission.segments.size() > 1 && (call.has("--flights") || call.has("--landings"))) {
        fail(Message::tr("--flights and --landings need a mission of one segment."));
    }
    return mission;
}

Reply add(const Invocation& call, const Entry::Event& event, bool planned)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    Entry entry{.event = event,
                .planned = planned,
                .date = call.text("--date").toStdString(),
                .note = call.text("--note").toStdString()};
    if (!planned && entry.date.empty()) {
        // Today, unless that would put it before something already recorded.
        entry.date = fleet->surroundings().today().toString(Qt::ISODate).toStdString();
        const History history = fleet->aircraft(call.text("TAIL")).orFail().history;
        entry.date = history.placeFor(entry) == history.recordedCount() ? entry.date : "";
    }
    const Addition addition =
        addEntry(*fleet, call.text("TAIL"), entry, {call.has("--dry-run"), call.has("--split")}).orFail();

    const Formats formats = call.formats();
    const Proposal& proposal = addition.proposal;
    const DesignBasis& basis = *proposal.history.basis;
    const std::optional<Verdict>& verdict = proposal.outcome().verdict;
    TextTable added = FleetTables(formats).timeline(proposal.history);
    added.rows = added.rows.mid(static_cast<qsizetype>(proposal.first),
                                static_cast<qsizetype>(proposal.last - proposal.first));
    QString sentence = VerdictWording(basis, formats).proposal(proposal);
    QJsonObject json = additionJson(addition, formats);
    if (proposal.refused()) {
        QStringList others;
        std::ranges::transform(tailsThatCanFly(*fleet, entry).orFail(), std::back_inserter(others),
                               &WillingTail::tail);
        json["other_tails"] = QJsonArray::fromStringList(others);
        sentence += others.isEmpty() ? QString()
                                     : u' ' + Cli::tr("These tails can fly it: %1.").arg(others.join(", "));
    }
    return {paragraphs({verdict && verdict->refuses()
                            ? VerdictWording::word(*verdict, planned).text + ". " + sentence
                            : sentence,
                        added.toPlainText(), addition.stored ? Cli::tr("Stored.") : Cli::tr("Not stored.")}),
            json, proposal.refused() ? MissionRefused : Success};
}

Reply assign(const Invocation& call)
{
    call.refuseTogether("--flown", "--split");
    return add(call, missionFrom(call), !call.has("--flown"));
}

Reply inspect(const Invocation& call)
{
    call.refuseTogether("--found", "--repaired");
    call.refuseTogether("--found", "--replaced");
    call.refuseTogether("--repaired", "--replaced");
    Inspection inspection{.method = call.text("--method").toStdString(),
                          .inspector = call.text("--inspector").toStdString()};
    for (const QString& location : call.list("--location")) {
        inspection.locations.push_back(location.toStdString());
    }
    if (call.has("--found")) {
        inspection.finding = Inspection::Finding::Crack;
        inspection.foundLength =
            withinField("--found", [&] { return parseQuantity(call.text("--found"), Dimension::Length); });
    } else if (call.has("--repaired") || call.has("--replaced")) {
        inspection.finding =
            call.has("--repaired") ? Inspection::Finding::Repaired : Inspection::Finding::Replaced;
    }
    return add(call, inspection, call.has("--planned"));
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
    const Argument date{"--date", Kind::Optional, Cli::tr("YYYY-MM-DD; today for what has happened")};
    const Argument note{"--note", Kind::Optional, Cli::tr("A remark to keep with the entry")};
    const Argument dryRun = dryRunArgument();
    return {{"init",
             Cli::tr("Create a fleet file"),
             {fleetArgument(), {"--demo", Kind::Flag, Cli::tr("Fill it with the demo fleet")}},
             init},
            {"add-aircraft",
             Cli::tr("Add an aircraft"),
             {fleetArgument(),
              tail,
              {"--type", Kind::Optional, Cli::tr("The aircraft type; trainer by default")},
              {"--hours", Kind::Optional, Cli::tr("Hours already flown, taken as flown to design")},
              {"--last-inspection", Kind::Optional,
               Cli::tr("The flight hour of the last inspection among those")}},
             addAircraftCommand},
            {"assign",
             Cli::tr("Judge a mission, and store it unless it is refused"),
             {fleetArgument(),
              tail,
              {"SEGMENTS", Kind::OneOrMore, Cli::tr("TYPE=HOURS, in the order flown")},
              {"--flown", Kind::Flag, Cli::tr("It has been flown, and is stored whatever the verdict")},
              dryRun,
              {"--split", Kind::Flag,
               Cli::tr("Cut it at inspections, which are planned, and where it is too long")},
              {"--flights", Kind::Optional, Cli::tr("The number of flights in a one-segment mission")},
              {"--landings", Kind::Optional, Cli::tr("The number of landings in a one-segment mission")},
              date,
              note},
             assign},
            {"inspect",
             Cli::tr("Record or plan an inspection or a repair"),
             {fleetArgument(),
              tail,
              {"--location", Kind::Repeatable, Cli::tr("A location; all by default")},
              {"--found", Kind::Optional, Cli::tr("The size of the crack found, with its unit: 4mm")},
              {"--repaired", Kind::Flag, Cli::tr("The location was repaired, and starts again")},
              {"--replaced", Kind::Flag, Cli::tr("The part was replaced, and starts again")},
              {"--planned", Kind::Flag, Cli::tr("Plan it after the last planned mission")},
              {"--method", Kind::Optional, Cli::tr("The method, such as visual or eddy-current-high")},
              {"--inspector", Kind::Optional, Cli::tr("Who inspected")},
              date,
              note,
              dryRun},
             inspect},
            {"undo", Cli::tr("Undo the latest change"), {fleetArgument()}, undo},
            {"redo", Cli::tr("Redo the latest change that was undone"), {fleetArgument()}, redo}};
}

} // namespace sparwatch
