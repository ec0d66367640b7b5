#include "app/cli/command.h"
#include "app/cli/fleetjson.h"
#include "core/io/files/csvwriter.h"
#include "core/io/json/stresstables.h"
#include "core/io/json/typefile.h"
#include "ui/report/substantiationreport.h"
#include "ui/text/fleettables.h"
#include "ui/text/programmetables.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

Reply importType(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const QJsonObject definition =
        withTablesLeftBehind(importTypeFile(call.text("FILE")).orFail(), fleet->types().orFail());
    const std::vector<DueChange> changes = previewType(*fleet, definition).orFail();
    const bool stores = !call.has("--dry-run");
    if (stores) {
        saveType(call.gate(*fleet), definition).orFail();
    }
    QJsonArray moved;
    for (const DueChange& change : changes) {
        moved.append(
            QJsonObject{{"tail", change.tail},
                        {"location", text(change.locationId)},
                        {"due_hours_before", change.before ? QJsonValue(change.before->hours) : QJsonValue()},
                        {"due_hours_after", change.after ? QJsonValue(change.after->hours) : QJsonValue()}});
    }
    const BasisPointer basis = sharedBasis(definition);
    const QStringList warnings = FleetTables(call.formats()).cautions(*basis);
    return {paragraphs({basis->curves.empty()
                            ? QString()
                            : ProgrammeTables(*basis, call.formats()).designCurves().toPlainText(),
                        FleetTables::notice(basis->type),
                        changes.empty() ? QString() : FleetTables::dueChanges(changes).toPlainText(),
                        warnings.join(u'\n'), stores ? Cli::tr("Stored.") : Cli::tr("Not stored.")}),
            {{"type", definition["id"]},
             {"stored", stores},
             {"changes", moved},
             {"warnings", QJsonArray::fromStringList(warnings)}}};
}

Reply exportType(const Invocation& call)
{
    const auto types = call.fleet()->types().orFail();
    const QString path = call.text("--output");
    exportTypeFile(path, definitionOf(types, call.text("TYPE"))).orFail();
    return {Cli::tr("Wrote %1.").arg(path), {{"file", path}}};
}

QJsonObject programmeJson(const DesignBasis& basis, std::size_t location)
{
    const DesignCurve& curve = basis.curves[location];
    const Programme& programme = basis.programmes[location];
    const bool cracked = basis.type.locations[location].hasCrack();
    const bool isInspected = programme.repeats || curve.isInspection(programme.firstInspection);
    QJsonObject repeats;
    QJsonObject sizes;
    for (const Choice& method : inspectionMethods()) {
        repeats[text(method.key)] = orNull(isInspected ? programme.intervalOf(method.key) : std::nullopt);
    }
    for (const auto& [method, credit] : programme.methods) {
        sizes[text(method)] = credit.detectableSize / millimetre;
    }
    return {{"critical_crack_mm", cracked ? QJsonValue(curve.finalSize() / millimetre) : QJsonValue()},
            {"critical_by", cracked ? ProgrammeTables::key(curve.end()) : QJsonValue()},
            {"toughness_mpa_sqrt_m",
             cracked ? QJsonValue(basis.type.locations[location].model.part.toughnessAt(curve.finalCrack()))
                     : QJsonValue()},
            {"life_hours", curve.life()},
            {"threshold_hours", isInspected ? QJsonValue(programme.firstInspection) : QJsonValue()},
            {"method", programme.method.empty() ? QJsonValue() : text(programme.method)},
            {"detectable_sizes_mm", sizes},
            {"repeat_hours", repeats}};
}

Reply programme(const Invocation& call)
{
    const QJsonObject definition = call.typeDefinition();
    const BasisPointer basis = sharedBasis(definition);
    SubstantiationReport::checkHasProgramme(basis->type);
    const ProgrammeTables tables(*basis, call.formats());
    if (call.has("--csv")) {
        writeCsv(call.text("--csv"), tables.programme().toCsvRows(), QLocale()).orFail();
    }
    if (call.has("--report")) {
        SubstantiationReport::compose(*basis, definition,
                                      call.has("--fleet")
                                          ? TypeIdentity::of(*call.fleet("--fleet"), definition).orFail()
                                          : TypeIdentity::of(definition),
                                      call.reportOptions())
            .save(call.text("--report"))
            .orFail();
    }
    QJsonObject locations;
    for (std::size_t i = 0; i < basis->curves.size(); ++i) {
        locations[text(basis->type.locations[i].id)] = programmeJson(*basis, i);
    }
    const Policy& policy = basis->type.policy;
    const QStringList warnings = FleetTables(call.formats()).cautions(*basis);
    return {paragraphs({tables.programme().toPlainText(), tables.summary(), FleetTables::notice(basis->type),
                        warnings.join(u'\n')}),
            {{"programme", policy.programme == Policy::Kind::Stages ? "stages" : "threshold-repeat"},
             {"type_sha256", TypeIdentity::of(definition).hash},
             {"advisory", policy.advisory},
             {"service_life_hours", orNull(policy.serviceLifeHours)},
             {"locations", locations},
             {"warnings", QJsonArray::fromStringList(warnings)}}};
}

} // namespace

std::vector<Command> typeCommands()
{
    using Kind = Argument::Kind;
    return {{"programme",
             Cli::tr("Show a type's inspection programme"),
             {{"--type", Kind::Optional, Cli::tr("The aircraft type, or its JSON file; trainer by default")},
              {"--fleet", Kind::Optional, Cli::tr("Take the type from this fleet file")},
              {"--csv", Kind::Optional, Cli::tr("Write the programme to this CSV file")},
              reportArgument(),
              paperArgument()},
             programme},
            {"import-type",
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
