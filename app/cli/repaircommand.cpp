#include "app/cli/command.h"
#include "app/cli/fleetjson.h"
#include "app/cli/whenarguments.h"
#include "core/actions/repairactions.h"
#include "core/io/json/repairjson.h"
#include "ui/text/entrywording.h"
#include "ui/text/reasonwording.h"
#include "ui/text/repairwording.h"
#include "ui/text/verdictwording.h"

namespace sparwatch {
namespace {

Configuration changeIn(const Invocation& call)
{
    QJsonObject given = call.json(configurationFields());
    QJsonObject sizes;
    for (const QString& size : call.list("--detectable-size")) {
        if (!size.contains(u'=')) {
            fail(Message::tr("Write it as METHOD=SIZE, such as penetrant=3mm."), "--detectable-size");
        }
        sizes[size.section(u'=', 0, 0)] = size.section(u'=', 1);
    }
    given["detectable_sizes"] = sizes;
    return ObjectReader::whole(given, readConfiguration);
}

Reply repair(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const Aircraft aircraft = fleet->aircraft(call.text("TAIL")).orFail();
    const DescribedRepair work = repairFrom(
        aircraft.type(), {call.text("--location").toStdString(), call.text("--by").trimmed().toStdString(),
                          call.text("--reference").trimmed().toStdString(), changeIn(call),
                          call.text("--scheme").toStdString()});
    Entry entry{.event = work,
                .when = whenOf(call, *fleet, false),
                .note = call.text("--note").toStdString(),
                .answers = statedAnswers(call),
                .paperwork = call.paperwork()};
    const AddOptions options{.dryRun = call.has("--dry-run"),
                             .takesUsualAnswers = takesUsualAnswers(call, entry)};
    if (!call.has("--date") && !call.has("--time") && !call.has("--at-hours")) {
        entry.when = {};
    }
    const auto [history, id, describesEarlier, cautions] =
        describeRepair(call.gate(*fleet), aircraft.row.tail, entry, options).orFail();

    const Formats formats = call.formats();
    const std::size_t location = aircraft.type().locationIndex(work.location);
    const std::size_t index = history.indexOf(id);
    const AircraftSummary summary{aircraft.row, history.basis, statusOf(history)};
    const TextTable programme = RepairWording(formats).beforeAndAfter(
        aircraft.basis(), location, history.stateBefore(index).locations[location].configuration(),
        history.outcomes[index].state.locations[location].configuration());
    QJsonObject json = statusJson(summary, formats);
    json["entry"] = options.dryRun ? QJsonValue() : static_cast<qint64>(id);
    json["stored"] = !options.dryRun;
    json["describes_earlier"] = describesEarlier;
    QStringList warnings = describesEarlier
                               ? QStringList{Cli::tr("This describes the repair that was on record, and "
                                                     "counts from then. For new work, give its date.")}
                               : warningsAbout(call, history, id);
    for (const Message& caution : cautions) {
        warnings.append(formats.message(caution));
    }
    if (!work.change.restartsCrack()) {
        warnings.append(
            Cli::tr("It states no flaw and no ream, so the crack goes on from its present size."));
    }
    return {paragraphs({EntryWording(aircraft.type(), formats).dated(history.entries[index]),
                        programme.toPlainText(),
                        sentences({VerdictWording::word(summary.status.readiness).text + u'.',
                                   VerdictWording(aircraft.basis(), formats).requiredAction(summary.status)}),
                        options.dryRun ? Cli::tr("Not stored.") : Cli::tr("Stored.")}),
            json, Success, warnings};
}

} // namespace

Command repairCommand()
{
    using Kind = Argument::Kind;
    std::vector<Argument> arguments =
        withFieldArguments({fleetArgument(),
                            {"TAIL", Kind::Required, Cli::tr("The tail number")},
                            {"--location", Kind::Required, Cli::tr("The location's identifier")},
                            {"--by", Kind::Required, Cli::tr("The engineer's name")},
                            {"--reference", Kind::Required, Cli::tr("The document that approves it")},
                            {"--scheme", Kind::Optional, Cli::tr("One of the type's repair schemes")}},
                           configurationFields());
    arguments.insert(
        arguments.end(),
        {{"--detectable-size", Kind::Repeatable, Cli::tr("What a method finds there, as METHOD=SIZE")},
         {"--work-order", Kind::Optional, Cli::tr("The work order's number")},
         {"--attach", Kind::Repeatable, Cli::tr("A file to keep with the entry")},
         dryRunArgument()});
    return {"repair", Cli::tr("Describe a repair or a modification, which gives a part its own programme"),
            withWhenArguments(std::move(arguments)), repair};
}

} // namespace sparwatch
