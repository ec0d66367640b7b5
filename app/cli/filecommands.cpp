#include "app/cli/command.h"
#include "core/safekeeping/fleetcopies.h"
#include "core/safekeeping/fleetexport.h"
#include "core/safekeeping/fleetmove.h"
#include "core/safekeeping/restore.h"
#include "ui/text/recordwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

std::unique_ptr<Fleet> fleetEvenIfMoved(const Invocation& call)
{
    std::unique_ptr<Fleet> fleet = Fleet::openEvenIfMoved(call.text("FLEET"), call.environment()).orFail();
    if (const std::optional<Message> moved = fleet->outage()) {
        fleet->environment().warn({.cause = *moved, .file = fleet->path().toStdString()});
    }
    return fleet;
}

Reply check(const Invocation& call)
{
    const auto checked = [&](FleetReader& reader) {
        RecordCheck check = checkRecord(reader);
        std::optional<AuditRecord> tied;
        if (call.has("--hash")) {
            tied = withinField("--hash", [&] { return rowWithHash(reader, call.text("--hash")); });
        }
        return std::pair(std::move(check), tied);
    };
    auto result = attempt([&] { return fleetEvenIfMoved(call)->read(checked).orFail(); });
    if (!result && tellsOfDamage(result.problem())) {
        result = std::pair(RecordCheck{.faults = {result.problem().cause}}, std::optional<AuditRecord>());
    }
    const auto [found, tied] = std::move(result).orFail();
    QStringList faults;
    for (const Message& fault : found.faults) {
        faults.append(call.formats().message(fault));
    }
    QJsonObject json{{"ok", faults.isEmpty()},
                     {"faults", QJsonArray::fromStringList(faults)},
                     {"aircraft", static_cast<qint64>(found.aircraft)},
                     {"entries", static_cast<qint64>(found.entries)},
                     {"uncached", static_cast<qint64>(found.uncached)},
                     {"audit_rows", found.head.id},
                     {"hash", found.head.hash}};
    if (tied) {
        json["hash_row"] = tied->id;
    }
    QStringList findings = RecordWording::findings(found, call.formats());
    Reply reply{paragraphs({RecordWording::headline(found).text + u'.',
                            faults.isEmpty() ? findings.front() : QString(),
                            faults.isEmpty() ? RecordWording::head(found.head) : QString(),
                            tied ? RecordWording::tie(*tied, found.head) : QString()}),
                json};
    if (!faults.isEmpty()) {
        reply.status = BadInput;
        for (const QString& finding : findings) {
            reply.warnings.append(call.text("FLEET") + ": " + finding);
        }
    }
    return reply;
}

Reply backUp(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = fleetEvenIfMoved(call);
    backUpTo(*fleet, call.text("FILE")).orFail();
    Reply reply{Cli::tr("Wrote %1.").arg(call.text("FILE")), {{"backup", call.text("FILE")}}};
    // A nightly job must not go on copying what was left behind, and seem to work.
    reply.status = fleet->outage() ? OtherFailure : Success;
    return reply;
}

Reply restore(const Invocation& call)
{
    const QString kept =
        restoreFleet(call.text("FLEET"), call.text("FILE"), call.environment(), call.consent()).orFail();
    return {RecordWording::restored(call.text("FILE"), kept),
            {{"fleet", call.text("FLEET")}, {"replaced", kept.isEmpty() ? QJsonValue() : kept}}};
}

Reply moveCommand(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet =
        Fleet::openEvenIfMoved(call.text("FLEET"), call.environment()).orFail();
    if (call.has("--take-back")) {
        takeMoveBack(*fleet, call.text("TO")).orFail();
        return {Cli::tr("The move was taken back, and %1 is in use again.").arg(call.text("FLEET")),
                {{"fleet", call.text("FLEET")}}};
    }
    const AuditRecord head = moveFleet(*fleet, call.text("TO")).orFail();
    return {paragraphs({RecordWording::moved(call.text("TO")), RecordWording::head(head)}),
            {{"fleet", call.text("TO")}, {"audit_rows", head.id}, {"hash", head.hash}}};
}

Reply exportAll(const Invocation& call)
{
    exportFleet(*call.fleet(), call.text("--output")).orFail();
    return {Cli::tr("Wrote %1.").arg(call.text("--output")), {{"export", call.text("--output")}}};
}

Reply importAll(const Invocation& call)
{
    importFleet(call.text("FILE"), call.text("FLEET"), call.environment()).orFail();
    return {Cli::tr("Wrote %1.").arg(call.text("FLEET")), {{"fleet", call.text("FLEET")}}};
}

} // namespace

std::vector<Command> fileCommands()
{
    using Kind = Argument::Kind;
    return {
        {"check",
         Cli::tr("Verify the database, the audit trail and every aircraft's state"),
         {fleetArgument(), {"--hash", Kind::Optional, Cli::tr("Also find the hash that a report prints")}},
         check},
        {"backup",
         Cli::tr("Copy a fleet, even while it is in use"),
         {fleetArgument(), {"FILE", Kind::Required, Cli::tr("The copy; it must not exist yet")}},
         backUp},
        {"restore",
         Cli::tr("Put a backup in a fleet file's place, and keep the file that it replaces"),
         {fleetArgument(), {"FILE", Kind::Required, Cli::tr("The backup to restore")}},
         restore},
        {"move",
         Cli::tr("Move a fleet, whole, from a file to a server or back"),
         {fleetArgument(),
          {"TO", Kind::Required, Cli::tr("An empty database, or a file that does not exist yet")},
          {"--take-back", Kind::Flag, Cli::tr("Give up a move to there that was interrupted")}},
         moveCommand},
        {"export-fleet",
         Cli::tr("Write the whole fleet, with its audit trail, as JSON"),
         {fleetArgument(), {"-o,--output", Kind::Required, Cli::tr("The JSON file")}},
         exportAll},
        {"import-fleet",
         Cli::tr("Make a new fleet file from such an export"),
         {fleetArgument(), {"FILE", Kind::Required, Cli::tr("The JSON file")}},
         importAll}};
}

} // namespace sparwatch
