#include "app/cli/command.h"
#include "app/cli/fleetjson.h"
#include "app/cli/whenarguments.h"
#include "core/actions/outlook.h"
#include "core/actions/partswaps.h"
#include "core/actions/upkeepactions.h"
#include "core/base/names.h"
#include "core/record/countsharing.h"
#include "core/record/meterchains.h"
#include "core/types/missionloads.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/verdictwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

Mission missionFrom(const Invocation& call)
{
    Mission mission = call.segments("SEGMENTS");
    if (mission.segments.size() > 1 && (call.has("--flights") || call.has("--landings"))) {
        fail(Message::tr("--flights and --landings need a mission of one segment."));
    }
    return mission;
}

// What the command does not name is the aircraft's chosen meter, or its only one.
Meter meterFor(const Invocation& call, Fleet& fleet)
{
    if (call.has("--meter")) {
        return *meterWithKey(call.oneOf("--meter", {"tach", "hobbs", "air"}).toStdString());
    }
    const std::vector<Entry> record = fleet.aircraft(call.text("TAIL")).orFail().history.entries;
    const std::vector<Meter> meters = metersIn(record);
    return chosenMeter(record).value_or(meters.size() == 1 ? meters.front() : Meter::Unnamed);
}

Entry entryFrom(const Invocation& call, Fleet& fleet, const Entry::Event& event, bool planned)
{
    return {.event = event,
            .planned = planned,
            .when = whenOf(call, fleet, planned),
            .note = call.text("--note").toStdString(),
            .answers = statedAnswers(call),
            .paperwork = call.paperwork()};
}

Reply add(const Invocation& call, const std::unique_ptr<Fleet>& fleet, Entry entry)
{
    const bool planned = entry.planned;
    if (auto* reading = std::get_if<MeterReading>(&entry.event); reading != nullptr && call.has("READING")) {
        const Meter meter = meterFor(call, *fleet);
        entry.when.meters = {{meter, *call.number("READING"), *call.number("READING")}};
        entry.when.hoursConfirmed = call.has("--confirm-hours");
        reading->chosen = call.has("--airframe") ? std::optional(meter) : std::nullopt;
    }
    const Addition addition =
        addEntry(call.gate(*fleet), call.text("TAIL"), entry,
                 {call.has("--dry-run"), call.has("--split"), takesUsualAnswers(call, entry)})
            .orFail();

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
        QStringList thenDue;
        for (const AvailableTail& available : tailsThatCanFly(*fleet, entry).orFail()) {
            (available.outcome.verdict.value_or(Verdict()).decision() == Decision::Accept ? others : thenDue)
                .append(available.tail);
        }
        json["other_tails"] = QJsonArray::fromStringList(others + thenDue);
        sentence += others.isEmpty() ? QString()
                                     : u' ' + Cli::tr("These tails can fly it: %1.").arg(others.join(", "));
        sentence += thenDue.isEmpty()
                        ? QString()
                        : u' ' + Cli::tr("On these, an inspection or a task falls due on the way: %1.")
                                     .arg(thenDue.join(", "));
    }
    return {paragraphs({verdict && verdict->refuses()
                            ? VerdictWording::word(*verdict, planned).text + ". " + sentence
                            : sentence,
                        added.toPlainText(), addition.stored ? Cli::tr("Stored.") : Cli::tr("Not stored.")}),
            json, proposal.refused() ? MissionRefused : Success,
            warningsAbout(call, proposal.history, proposal.history.entries[proposal.first].id)};
}

Reply add(const Invocation& call, const Entry::Event& event, bool planned)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    return add(call, fleet, entryFrom(call, *fleet, event, planned));
}

// For an edit of several entries, of which this is the first.
Reply storedWithOthers(const Invocation& call, Fleet& fleet, EntryId id)
{
    const Aircraft aircraft = fleet.aircraft(call.text("TAIL")).orFail();
    const AircraftSummary summary{aircraft.row, aircraft.history.basis, statusOf(aircraft.history)};
    QJsonObject json = statusJson(summary, call.formats());
    json["entry"] = static_cast<qint64>(id);
    json["stored"] = true;
    return {sentences({Cli::tr("Stored as entry %1.").arg(id),
                       VerdictWording::word(summary.status.readiness).text + u'.',
                       VerdictWording(aircraft.basis(), call.formats()).requiredAction(summary.status)}),
            json, Success, warningsAbout(call, aircraft.history, id)};
}

Reply assign(const Invocation& call)
{
    call.refuseTogether("--flown", "--split");
    if (call.has("--counts") && !call.has("--flown")) {
        fail(Message::tr("Counts are of a sortie that has been flown, which takes this option too."),
             "--flown");
    }
    const std::unique_ptr<Fleet> fleet = call.fleet();
    Mission mission = missionFrom(call);
    if (!call.has("--counts") && !call.has("--mass")) {
        return add(call, fleet, entryFrom(call, *fleet, mission, !call.has("--flown")));
    }
    const BasisPointer basis = fleet->aircraft(call.text("TAIL")).orFail().history.basis;
    for (Segment& segment : mission.segments) {
        segment.mass = call.quantity("--mass", Dimension::Mass);
    }
    mission = withCounts(basis->type, mission, call.counts("--counts"));
    Reply reply = add(call, fleet, entryFrom(call, *fleet, mission, !call.has("--flown")));
    if (call.has("--mass") && !basis->type.referenceMass) {
        reply.warnings.append(translated(massIsIdle()));
    }
    return reply;
}

void takeFinding(const Invocation& call, Inspection& inspection)
{
    if (call.has("--found")) {
        inspection.finding = Inspection::Finding::Crack;
        inspection.foundLength = call.length("--found").value_or(0);
        inspection.foundDepth = call.length("--depth").value_or(0);
        inspection.hole = call.text("--hole").simplified().toStdString();
    } else if (call.has("--depth") || call.has("--hole")) {
        fail(Message::tr("Give the size of the crack that was found."), "--found");
    }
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
    takeFinding(call, inspection);
    if (call.has("--repaired") || call.has("--replaced")) {
        inspection.finding =
            call.has("--repaired") ? Inspection::Finding::Repaired : Inspection::Finding::Replaced;
    }
    return add(call, inspection, call.has("--planned"));
}

Reply taskDone(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const QString tail = call.text("TAIL");
    const TaskState task = taskNamed(fleet->aircraft(tail).orFail().history, call.text("NAME").toStdString(),
                                     call.text("--component").toStdString());
    const std::string by = call.text("--by").trimmed().toStdString();
    const Entry done = entryFrom(call, *fleet, task.toSign(by), call.has("--planned"));
    if (!call.has("--method") && !call.has("--clean") && !call.has("--found") && !call.has("--depth") &&
        !call.has("--hole")) {
        return add(call, fleet, done);
    }
    call.refuseTogether("--method", "--dry-run");
    if (task.task.location.empty() || !call.has("--method") || call.has("--clean") == call.has("--found")) {
        fail(Message::tr("A result is for a task that is tied to a location, and needs --method with either "
                         "--clean or --found."));
    }
    Entry result = done;
    Inspection inspection{
        .locations = {task.task.location}, .method = call.text("--method").toStdString(), .inspector = by};
    takeFinding(call, inspection);
    result.event = inspection;
    Entry signOff = done;
    signOff.answers = task.task.clears.any() ? done.answers : std::vector<EntryId>();
    return storedWithOthers(call, *fleet, saveVisit(call.gate(*fleet), tail, {result, signOff}).orFail());
}

std::optional<Deferral> deferralFrom(const Invocation& call)
{
    if (!call.has("--defer-until") && !call.has("--defer-hours") && !call.has("--restriction")) {
        return {};
    }
    return Deferral{call.text("--by").simplified().toStdString(),
                    call.text("--reference").simplified().toStdString(), call.day("--defer-until"),
                    call.number("--defer-hours"), call.text("--restriction").simplified().toStdString()};
}

// A deferral is of the defect that it names, or of the one that is open under those very words.
Reply defect(const Invocation& call)
{
    for (const char* option : {"TEXT", "--defer-until", "--defer-hours", "--restriction", "--answers"}) {
        call.refuseTogether("--close", option);
    }
    call.refuseTogether("TEXT", "--answers");
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const QString tail = call.text("TAIL");
    Entry entry = entryFrom(call, *fleet, Defect(), false);
    if (const std::optional<int> closed = call.wholeNumber("--close", 1, std::numeric_limits<int>::max())) {
        entry.event = DefectClosed{call.text("--by").simplified().toStdString()};
        entry.answers = {*closed};
        return add(call, fleet, entry);
    }
    const std::optional<Deferral> deferral = deferralFrom(call);
    const std::string words = call.text("TEXT").simplified().toStdString();
    const AircraftState now = fleet->aircraft(tail).orFail().history.flownState();
    for (const Grounding& open : now.groundings) {
        if (deferral && open.isDefect && isSameName(open.reason, words) &&
            open.when.date <= entry.when.latest()) {
            entry.answers.push_back(open.when.entry);
        }
    }
    if (deferral && !entry.answers.empty()) {
        entry.event = *deferral;
        return add(call, fleet, entry);
    }
    entry.note = entry.note.empty() || words.empty() ? words : words + " – " + entry.note;
    return storedWithOthers(call, *fleet, raiseDefect(call.gate(*fleet), tail, entry, deferral).orFail());
}

Reply meter(const Invocation& call)
{
    for (const char* option : {"READING", "--meter", "--replaced-by", "--airframe"}) {
        call.refuseTogether("--nothing-flown", option);
    }
    if (!call.has("READING") && !call.has("--nothing-flown")) {
        fail(Message::tr("Give the meter's reading, or say that nothing has been flown."), "READING");
    }
    return add(call, MeterReading{call.number("--replaced-by")}, false);
}

Reply event(const Invocation& call)
{
    const std::size_t kind = withinField("EVENT", [&] {
        return indexOfName(incidentKinds(), &Choice::key, call.text("EVENT").toStdString(),
                           Message::tr("“%1” is not one of the choices: %2."));
    });
    return add(call, Incident{static_cast<Incident::Kind>(kind), call.number("--load-factor")}, false);
}

Reply release(const Invocation& call)
{
    return add(call,
               Release{call.text("--location").toStdString(), call.text("--by").trimmed().toStdString(),
                       call.text("--reference").trimmed().toStdString(), call.number("--hours")},
               false);
}

Reply fitPart(const Invocation& call)
{
    return add(call,
               UsedPart{call.text("--location").toStdString(), call.text("--serial").trimmed().toStdString(),
                        call.number("--hours").value_or(0), call.past(), call.length("--known-crack")},
               false);
}

Reply swapPartsCommand(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const When when = whenOf(call, *fleet, false);
    if (!when.date && !call.has("--other-hours")) {
        fail(Message::tr("Those hours are not today's, so give the date, or the other aircraft's hours too."),
             "--at-hours");
    }
    SwapOrder order{
        {SwapOrder::Side{call.text("TAIL"), call.text("--serial").trimmed().toStdString(), when.hours},
         SwapOrder::Side{call.text("OTHER"), call.text("--other-serial").trimmed().toStdString(),
                         call.number("--other-hours")}},
        call.text("--location").toStdString(),
        when.date,
        when.minute,
        call.text("--note").toStdString(),
        call.has("--confirm-hours")};
    const History first = fleet->aircraft(call.text("TAIL")).orFail().history;
    for (const EntryId id : statedAnswers(call)) {
        order.sides.at(first.indexOf(id) < first.entries.size() ? 0 : 1).answers.push_back(id);
    }
    order.takesUsualAnswers = takesUsualAnswers(call, order.entryOf(0));
    const std::array<EntryId, 2> ids = swapParts(call.gate(*fleet), order).orFail();
    QStringList warnings;
    for (std::size_t side = 0; side < ids.size(); ++side) {
        const QString& tail = order.sides.at(side).tail;
        for (const QString& warning :
             warningsAbout(call, fleet->aircraft(tail).orFail().history, ids.at(side))) {
            warnings.append(tail + ": " + warning);
        }
    }
    const std::vector<AircraftSummary> both =
        fleet
            ->read([&](FleetReader& reader) {
                return reader.summaries(
                    {reader.findAircraft(call.text("TAIL")), reader.findAircraft(call.text("OTHER"))});
            })
            .orFail();
    return {
        paragraphs({FleetTables(call.formats()).fleet(both).toPlainText(), Cli::tr("Stored.")}),
        {{"aircraft", QJsonArray{statusJson(both[0], call.formats()), statusJson(both[1], call.formats())}}},
        Success,
        warnings};
}

} // namespace

std::vector<Command> entryCommands()
{
    using Kind = Argument::Kind;
    const Argument tail{"TAIL", Kind::Required, Cli::tr("The tail number")};
    const Argument location{"--location", Kind::Required, Cli::tr("The location's identifier")};
    const Argument dryRun = dryRunArgument();
    const Argument workOrder{"--work-order", Kind::Optional, Cli::tr("The work order's number")};
    const Argument attach{"--attach", Kind::Repeatable, Cli::tr("A file to keep with the entry")};
    const Argument found{"--found", Kind::Optional,
                         Cli::tr("The size of the crack found, with its unit: 4mm")};
    const Argument depth{"--depth", Kind::Optional,
                         Cli::tr("That crack's depth into the thickness, with its unit")};
    const Argument hole{"--hole", Kind::Optional, Cli::tr("Which hole it is at")};
    std::vector<Command> commands{
        {"assign",
         Cli::tr("Judge a mission, and store it unless it is refused"),
         {
             fleetArgument(),
             tail,
             {"SEGMENTS", Kind::OneOrMore, Cli::tr("TYPE=HOURS, in the order flown")},
             {"--flown", Kind::Flag, Cli::tr("It has been flown, and is stored whatever the verdict")},
             dryRun,
             {"--split", Kind::Flag,
              Cli::tr("Cut it at inspections, which are planned, and where it is too long")},
             {"--flights", Kind::Optional, Cli::tr("The number of flights in a one-segment mission")},
             {"--landings", Kind::Optional, Cli::tr("The number of landings in a one-segment mission")},
             {"--mass", Kind::Optional, Cli::tr("The aircraft's mass, with its unit, such as 1100kg")},
             {"--counts", Kind::Optional,
              Cli::tr("What its fatigue meter counted, by level in g, such as 1.75=12,2.5=3")},
         },
         assign},
        {"inspect",
         Cli::tr("Record or plan an inspection or a repair"),
         {fleetArgument(),
          tail,
          {"--location", Kind::Repeatable,
           Cli::tr("A location; by default all, or for a repair those with a known crack")},
          found,
          depth,
          hole,
          {"--repaired", Kind::Flag, Cli::tr("The location was repaired")},
          {"--replaced", Kind::Flag, Cli::tr("The part was replaced, and starts again")},
          {"--planned", Kind::Flag, Cli::tr("Plan it after the last planned mission")},
          {"--method", Kind::Optional,
           Cli::tr("The method, such as visual or eddy-current-high; by default the location's")},
          {"--inspector", Kind::Optional, Cli::tr("Who inspected")},
          workOrder,
          attach,
          dryRun},
         inspect},
        {"task-done",
         Cli::tr("Sign a task off, or plan it"),
         {fleetArgument(),
          tail,
          {"NAME", Kind::Required, Cli::tr("The task's name")},
          {"--by", Kind::Optional, Cli::tr("Who did it")},
          {"--component", Kind::Optional, Cli::tr("The serial number of the component whose task it is")},
          {"--method", Kind::Optional, Cli::tr("How the task's location was inspected")},
          {"--clean", Kind::Flag, Cli::tr("Nothing was found there")},
          found,
          depth,
          hole,
          {"--planned", Kind::Flag, Cli::tr("Plan it after the last planned mission")},
          workOrder,
          attach,
          dryRun},
         taskDone},
        {"defect",
         Cli::tr("Raise a defect, defer it or close it"),
         {fleetArgument(),
          tail,
          {"TEXT", Kind::Optional, Cli::tr("What is wrong")},
          {"--defer-until", Kind::Optional, Cli::tr("The last day on which it may fly with it")},
          {"--defer-hours", Kind::Optional, Cli::tr("The airframe hours up to which it may fly with it")},
          {"--restriction", Kind::Optional, Cli::tr("What holds meanwhile, such as “day only”")},
          {"--by", Kind::Optional, Cli::tr("Who deferred or closed it")},
          {"--reference", Kind::Optional, Cli::tr("The document that allows the deferral")},
          {"--close", Kind::Optional, Cli::tr("The number of the defect that has been put right")},
          workOrder,
          attach},
         defect},
        {"meter",
         Cli::tr("Record a meter's reading or its replacement, or that nothing has been flown"),
         {fleetArgument(),
          tail,
          {"READING", Kind::Optional, Cli::tr("What the meter shows, in hours")},
          {"--meter", Kind::Optional,
           Cli::tr("tach, hobbs or air; by default the one that the aircraft goes by")},
          {"--airframe", Kind::Flag, Cli::tr("This meter gives the airframe hours")},
          {"--replaced-by", Kind::Optional,
           Cli::tr("The first reading of a new meter; READING is the old one's last")},
          {"--nothing-flown", Kind::Flag, Cli::tr("The record has all the flying up to that day")},
          dryRun},
         meter},
        {"event",
         Cli::tr("Record an over-g, a hard landing, a grounding or its lifting"),
         {fleetArgument(),
          tail,
          {"EVENT", Kind::Required, Cli::tr("over-g, hard-landing, grounded or lifted")},
          {"--load-factor", Kind::Optional, Cli::tr("The peak in g, if it is known")},
          dryRun},
         event},
        {"release",
         Cli::tr("Record an engineer's release of a known crack"),
         {fleetArgument(),
          tail,
          location,
          {"--by", Kind::Required, Cli::tr("The engineer's name")},
          {"--reference", Kind::Required, Cli::tr("The document that releases it")},
          {"--hours", Kind::Optional, Cli::tr("The flight hours that it holds for, from then on")},
          dryRun},
         release},
        {"fit-part", Cli::tr("Replace a part by a used one from outside the fleet"),
         withPastArguments(
             {fleetArgument(),
              tail,
              location,
              {"--serial", Kind::Required, Cli::tr("The part's serial number")},
              {"--hours", Kind::Required, Cli::tr("The equivalent hours of the part's whole life")},
              {"--known-crack", Kind::Optional, Cli::tr("The size of the crack found, with its unit: 4mm")},
              dryRun}),
         fitPart},
        {"swap-parts",
         Cli::tr("Exchange a part between two aircraft, with its damage"),
         {fleetArgument(),
          tail,
          {"OTHER", Kind::Required, Cli::tr("The other tail number")},
          location,
          {"--serial", Kind::Optional, Cli::tr("The serial number of the part that TAIL gives")},
          {"--other-serial", Kind::Optional, Cli::tr("The serial number of the part that OTHER gives")},
          {"--other-hours", Kind::Optional, Cli::tr("The airframe hours of OTHER then")}},
         swapPartsCommand}};
    for (Command& command : commands) {
        command.arguments = withWhenArguments(std::move(command.arguments));
    }
    return commands;
}

} // namespace sparwatch
