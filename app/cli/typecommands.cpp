#include "app/cli/command.h"
#include "app/cli/fleetjson.h"
#include "core/io/typefile.h"
#include "ui/text/fleettables.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

Reply importType(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const QJsonObject definition = importTypeFile(call.text("FILE")).orFail();
    const std::vector<DueChange> changes = previewType(*fleet, definition).orFail();
    const bool stores = !call.has("--dry-run");
    if (stores) {
        saveType(*fleet, definition).orFail();
    }
    QJsonArray moved;
    for (const DueChange& change : changes) {
        moved.append(
            QJsonObject{{"tail", change.tail},
                        {"location", text(change.locationId)},
                        {"due_hours_before", change.before ? QJsonValue(change.before->hours) : QJsonValue()},
                        {"due_hours_after", change.after ? QJsonValue(change.after->hours) : QJsonValue()}});
    }
    return {paragraphs({FleetTables(call.formats()).designCurves(*sharedBasis(definition)).toPlainText(),
                        changes.empty() ? QString() : FleetTables::dueChanges(changes).toPlainText(),
                        stores ? Cli::tr("Stored.") : Cli::tr("Not stored.")}),
            {{"type", definition["id"]}, {"stored", stores}, {"changes", moved}}};
}

Reply exportType(const Invocation& call)
{
    const auto types = call.fleet()->types().orFail();
    const QString path = call.text("--output");
    exportTypeFile(path, definitionOf(types, call.text("TYPE"))).orFail();
    return {Cli::tr("Wrote %1.").arg(path), {{"file", path}}};
}

} // namespace

std::vector<Command> typeCommands()
{
    using Kind = Argument::Kind;
    return {{"import-type",
             Cli::tr("Add or change an aircraft type, and show which due hours move"),
             {fleetArgument(), {"FILE", Kind::Required, Cli::tr("The type's JSON file")}, dryRunArgument()},
             importType},
            {"export-type",
             Cli::tr("Write an aircraft type as one file"),
             {fleetArgument(),
              {"TYPE", Kind::Required, Cli::tr("The type's identifier")},
              {"-o,--output", Kind::Required, Cli::tr("The type's JSON file")}},
             exportType}};
}

} // namespace sparwatch
