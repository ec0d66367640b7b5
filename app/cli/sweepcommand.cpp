#include "app/cli/command.h"
#include "core/io/files/csvwriter.h"
#include "core/io/json/studyfile.h"
#include "core/io/table/quantitytext.h"
#include "ui/text/programmetables.h"
#include "ui/text/studywording.h"
#include "ui/text/sweepwording.h"

namespace sparwatch {
namespace {

Subject subjectOf(const Invocation& call)
{
    for (const char* option : {"--type", "--location", "--fleet"}) {
        call.refuseTogether("STUDY", option);
    }
    if (call.has("STUDY")) {
        return Subject::ofStudy(openStudy(call.text("STUDY")).orFail().definition);
    }
    if (!call.has("--location")) {
        fail(Message::tr("Name a study, or a type and one of its locations."), "--location");
    }
    return Subject::ofLocation(call.typeDefinition(), call.text("--location"));
}

Variation variationOf(const Subject& subject, const QString& text)
{
    const QString values = text.section(u'=', 1);
    const QStringList range = values.split(u':');
    if (values.isEmpty() || (range.size() != 1 && range.size() != 3)) {
        fail(Message::tr("Write KEY=FROM:TO:STEPS for a range, or KEY=A,B,C for a list."));
    }
    const Input& input = subject.input(text.section(u'=', 0, 0));
    return range.size() == 3 ? Variation::over(input, range[0], range[1], parseNumber(range[2]))
                             : Variation::among(input, values.split(u','));
}

QJsonObject runJson(const Subject& subject, const SweepWording& wording, const Run& run)
{
    QJsonObject values;
    QJsonObject numbers;
    for (const auto& [key, value] : run.settings) {
        values[key] = value;
        const std::optional<WrittenNumber> amount = WrittenNumber::of(subject.input(key), value);
        numbers[key] = amount ? QJsonValue(amount->number) : QJsonValue();
    }
    const bool hasLife = run.life && std::isfinite(run.life->value);
    QJsonObject json{{"values", values},
                     {"numbers", numbers},
                     {"life", hasLife ? QJsonValue(run.life->value) : QJsonValue()}};
    if (!hasLife) {
        json["reason"] = wording.ending(run);
    }
    if (run.life) {
        const auto* stop = std::get_if<Stop>(&run.life->end);
        json["ended_by"] = stop != nullptr ? StudyWording::key(*stop)
                                           : ProgrammeTables::key(std::get<DesignCurve::End>(run.life->end));
    }
    return json;
}

QJsonArray effectsJson(const Subject& subject, const SweepWording& wording, const Sensitivity& ranking)
{
    QJsonArray all;
    for (const Effect& effect : ranking.effects) {
        all.append(QJsonObject{{"key", effect.key},
                               {"lower", runJson(subject, wording, effect.lower)},
                               {"higher", runJson(subject, wording, effect.higher)}});
    }
    return all;
}

Reply sweepInputs(const Invocation& call)
{
    call.refuseTogether("--rank", "--vary");
    call.refuseTogether("--rank", "--solve");
    if (call.has("--solve") != call.has("--life") ||
        !(call.has("--vary") || call.has("--solve") || call.has("--rank"))) {
        fail(Message::tr("Give --vary, or --solve with --life, or --rank."));
    }
    const Subject subject = subjectOf(call);
    const SweepWording wording(subject, call.formats());
    QJsonObject json{{"life_unit", subject.isInHours() ? "hours" : "cycles"}, {"solved", QJsonValue()}};
    std::vector<Run> runs;
    TextTable table;
    QString words;
    if (call.has("--vary")) {
        runs = withinField("--vary", [&] {
            std::vector<Variation> variations;
            for (const QString& text : call.list("--vary")) {
                variations.push_back(variationOf(subject, text));
            }
            return sweep(subject, variations);
        });
        table = wording.table(runs);
    }
    QJsonArray rows;
    for (const Run& run : runs) {
        rows.append(runJson(subject, wording, run));
    }
    json["runs"] = rows;
    QStringList warnings = wording.cautions(runs);
    if (const std::optional<double> life = call.number("--life")) {
        const Run solved =
            withinField("--solve", [&] { return solveFor(subject, call.text("--solve"), *life, runs); });
        json["solved"] = solved.settings.front().value;
        json["solved_run"] = runJson(subject, wording, solved);
        words = wording.solved(solved);
        warnings << wording.cautions({solved});
        table = runs.empty() ? wording.table({solved}) : table;
    }
    if (call.has("--rank")) {
        const double percent = call.number("--by").value_or(usualRankingPercent);
        const Sensitivity ranking = rankInputs(subject, percent / 100);
        json["life"] = ranking.asItStands.value;
        json["effects"] = effectsJson(subject, wording, ranking);
        table = wording.table(ranking);
        words = wording.summary(ranking);
        warnings << wording.cautions(ranking);
    }
    if (call.has("--csv")) {
        writeCsv(call.text("--csv"), table.toCsvRows(), QLocale()).orFail();
    }
    warnings.removeDuplicates();
    json["warnings"] = QJsonArray::fromStringList(warnings);
    return {paragraphs({table.toPlainText(), words, warnings.join(u'\n')}), json};
}

} // namespace

Command sweepCommand()
{
    using Kind = Argument::Kind;
    return {"sweep",
            Cli::tr("Vary the inputs of a study or a location, solve for one, or rank them"),
            {{"STUDY", Kind::Optional, Cli::tr("The study's JSON file")},
             {"--type", Kind::Optional, Cli::tr("The aircraft type, or its JSON file; trainer by default")},
             {"--fleet", Kind::Optional, Cli::tr("Take the type from this fleet file")},
             {"--location", Kind::Optional, Cli::tr("The location of that type")},
             {"--vary", Kind::Repeatable, Cli::tr("KEY=FROM:TO:STEPS or KEY=A,B,C, for one input or two")},
             {"--solve", Kind::Optional, Cli::tr("The input whose value is to give --life")},
             {"--life", Kind::Optional, Cli::tr("In cycles for a study, and in hours for a location")},
             {"--rank", Kind::Flag, Cli::tr("Rank all the inputs by their effect on the life")},
             {"--by", Kind::Optional, Cli::tr("The percentage by which --rank moves each; 10 by default")},
             {"--csv", Kind::Optional, Cli::tr("Write the table to this CSV file")}},
            sweepInputs};
}

} // namespace sparwatch
