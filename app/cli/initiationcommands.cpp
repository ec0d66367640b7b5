#include "app/cli/tablearguments.h"
#include "core/fleet/fleet.h"
#include "core/io/files/filekind.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/studyfile.h"
#include "core/io/json/typefile.h"
#include "core/io/recorder/recorderlog.h"
#include "ui/report/initiationreports.h"
#include "ui/text/initiationwording.h"

namespace sparwatch {
namespace {

Reply safeLife(const Invocation& call)
{
    const QJsonObject definition = call.typeDefinition();
    const AircraftType type = readAircraftType(definition);
    const std::vector<SafeLifeResult> results = safeLives(type);
    if (call.has("--report")) {
        InitiationReports::safeLife(definition, call.reportOptions()).save(call.text("--report")).orFail();
    }
    QJsonObject locations;
    for (const SafeLifeResult& result : results) {
        QJsonObject sources;
        for (std::size_t i = 0; i < type.givenSpectra().size(); ++i) {
            sources[text(type.spectra[i].id)] = result.damageBySpectrum[i];
        }
        locations[text(type.locations[result.location].id)] =
            QJsonObject{{"life_hours", orNull(result.hours)},
                        {"damage_per_hour", result.damage},
                        {"damage_by_source", sources}};
    }
    return {paragraphs({InitiationWording::safeLives(type, results),
                        InitiationWording::damageBySource(type, results).toPlainText(),
                        InitiationWording::spectraUsed(type)}),
            {{"locations", locations}}};
}

// A study as it is, or one made around a table of tensors; then the options on top.
QJsonObject nucleationDefinition(const Invocation& call, bool isStudy)
{
    const QString path = call.text("FILE");
    QJsonObject definition =
        isStudy ? openStudyDefinition(path).orFail()
                : QJsonObject{{"name", QFileInfo(path).completeBaseName()},
                              {"stresses", QJsonObject{{"kind", "tensors"}, {"file", path}}}};
    if (call.has("--material")) {
        definition["material"] = strainLifeMaterial(call.text("--material"));
    } else if (!isStudy) {
        fail(Message::tr("A table of stresses needs a material, such as aisi-4340."), "--material");
    }
    for (const Field& field : nucleationStudyFields()) {
        const QString option = optionFor(field);
        if (const std::optional<double> number = call.number(option)) {
            withinField(option.toStdString(), [&] { field.checkRange(*number); });
            definition[text(field.key)] = *number;
        }
    }
    return definition;
}

QJsonObject nucleationJson(const NucleationStudy& study, const NucleationResults& results)
{
    QJsonArray points;
    for (const auto& [name, critical, highest] : results.ranking) {
        const UnitVector& normal = critical.plane.normal;
        points.append(QJsonObject{{"point", text(name)},
                                  {"damage", critical.damage},
                                  {"normal", QJsonArray{normal[0], normal[1], normal[2]}},
                                  {"tilt_degrees", critical.plane.tilt()},
                                  {"azimuth_degrees", critical.plane.azimuth()},
                                  {"highest_von_mises_mpa", highest},
                                  {"beyond_yield", highest > study.material.yield()}});
    }
    const auto inHours = [&](std::optional<double> missions) {
        return missions && study.hoursPerMission ? QJsonValue(*missions * *study.hoursPerMission)
                                                 : QJsonValue();
    };
    QJsonArray warnings;
    for (const Message& caution : results.cautions) {
        warnings.append(translated(caution));
    }
    return {{"repeats", orNull(results.missions)},
            {"hours", inHours(results.missions)},
            {"repeats_at_confidence", orNull(results.missionsAtConfidence)},
            {"hours_at_confidence", inHours(results.missionsAtConfidence)},
            {"inspection_repeats", orNull(results.missionsBetweenInspections)},
            {"inspection_hours", inHours(results.missionsBetweenInspections)},
            {"points", points},
            {"warnings", warnings}};
}

Reply nucleateCommand(const Invocation& call)
{
    const bool isStudy = kindOfFile(call.text("FILE")) == FileKind::Study;
    const QJsonObject definition = nucleationDefinition(call, isStudy);
    const auto read = [&](const QJsonObject& /*asWritten*/) {
        return readNucleationStudy(definition, tableOptionsOf(call));
    };
    const NucleationInputs inputs = isStudy ? JsonFile(call.text("FILE")).interpret(read) : read({});
    const NucleationResults results = nucleate(inputs.study);
    if (call.has("--report")) {
        InitiationReports::nucleation(definition, inputs, results, call.reportOptions())
            .save(call.text("--report"))
            .orFail();
    }
    constexpr std::size_t mostPoints = 20;
    const InitiationWording wording(call.formats());
    return {paragraphs({wording.outcome(inputs.study, results),
                        wording.ranking(results, mostPoints).toPlainText(),
                        bundledWords(definition["notes"].toString())}),
            nucleationJson(inputs.study, results)};
}

Reply wingLoads(const Invocation& call)
{
    const Wing wing = JsonFile(call.text("STUDY")).interpret(readWing);
    QJsonArray stations;
    for (const SectionLoads& loads : wing.alongSpan()) {
        stations.append(QJsonObject{{"station_mm", loads.station / millimetre},
                                    {"shear_n", loads.shear},
                                    {"bending_nm", loads.bending},
                                    {"torsion_nm", loads.torsion}});
    }
    return {paragraphs({InitiationWording::lift(wing),
                        InitiationWording(call.formats()).wingLoads(wing).toPlainText()}),
            {{"lift_slope", wing.lift().liftSlope},
             {"lift_centre", wing.lift().centre()},
             {"stations", stations}}};
}

} // namespace

std::vector<Command> initiationCommands()
{
    using Kind = Argument::Kind;
    return {
        {"safe-life",
         Cli::tr("Work out a type's safe life under its design usage"),
         {{"--type", Kind::Optional, Cli::tr("The aircraft type, or its JSON file; trainer by default")},
          {"--fleet", Kind::Optional, Cli::tr("Take the type from this fleet file")},
          reportArgument(),
          paperArgument()},
         safeLife},
        {"nucleate", Cli::tr("Find where and when a crack starts"),
         withTableArguments(
             {{"FILE", Kind::Required, Cli::tr("A table of stress tensors, or a nucleation study")},
              {"--material", Kind::Optional, Cli::tr("aisi-4340, or a JSON file of strain-life constants")},
              {"--confidence", Kind::Optional,
               Cli::tr("The share of parts that outlast the life; 0.95 by default")},
              {"--inspection-share", Kind::Optional,
               Cli::tr("The share of that life between inspections; 0.15 by default")},
              {"--hours-per-mission", Kind::Optional, Cli::tr("The hours of one pass through the history")},
              reportArgument(),
              paperArgument()},
             recorderRoles(), {&dateOrderRuling(), &conventionRuling(), &spikeRuling(), &groundLoadRuling()}),
         nucleateCommand},
        {"wing-loads",
         Cli::tr("Work out shear, bending and torsion along a wing"),
         {{"STUDY", Kind::Required, Cli::tr("A JSON file with a wing")}},
         wingLoads}};
}

} // namespace sparwatch
