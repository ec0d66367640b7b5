#include "app/cli/command.h"
#include "core/fleet/recordcheck.h"
#include "core/io/json/studyfile.h"
#include "ui/report/riskreport.h"
#include "ui/text/riskwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

// The study, or each cracked location of the tail, by name.
std::vector<OutlookCharts::RiskRun> casesIn(const Invocation& call)
{
    const Values settings = call.values(riskFields());
    if (!call.has("TAIL")) {
        return {{QFileInfo(call.text("FILE")).completeBaseName(),
                 riskOfStudy(openStudy(call.text("FILE")).orFail().study, settings)}};
    }
    const Aircraft aircraft = call.fleet("FILE")->aircraft(call.text("TAIL")).orFail();
    const AircraftType& type = aircraft.type();
    if (type.locations.empty()) {
        fail(Message::tr("The type “%1” has no structure, so there is no risk of its failure to work out.")
                 .arg(type.id),
             "TAIL");
    }
    const bool anyCracked = std::ranges::any_of(type.locations, &Location::hasCrack);
    std::vector<OutlookCharts::RiskRun> runs;
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        if (call.has("--location") ? type.locationIndex(call.text("--location").toStdString()) == i
                                   : type.locations[i].hasCrack() || !anyCracked) {
            runs.push_back(
                {text(type.locations[i].id), riskOfTail(aircraft.history, i, settings), {}, aircraft.asOf});
        }
    }
    return runs;
}

QJsonObject curveJson(const OutlookCharts::RiskRun& run)
{
    QJsonArray points;
    for (const RiskPoint& point : run.curve.points) {
        points.append(QJsonObject{{run.risk.inHours ? "hours" : "cycles", run.risk.now + point.time},
                                  {"cumulative", point.cumulative.value},
                                  {"cumulative_error", point.cumulative.error},
                                  {"per_flight", point.perFlight.value},
                                  {"per_flight_error", point.perFlight.error}});
    }
    const Probability worst = run.curve.worstFlight().perFlight;
    return {{"probability_of_failure", run.curve.points.back().cumulative.value},
            {"error", run.curve.points.back().cumulative.error},
            {"worst_per_flight", worst.value},
            {"worst_per_flight_error", worst.error},
            {"curve", points},
            {"flaw", run.risk.flaw ? QJsonValue(translated(*run.risk.flaw)) : QJsonValue()},
            {"assumptions", QJsonArray::fromStringList(RiskWording(run.risk, {}).assumptions())}};
}

QJsonValue intervalJson(std::optional<double> interval)
{
    return interval && std::isinf(*interval) ? QJsonValue("unlimited") : orNull(interval);
}

Reply risk(const Invocation& call)
{
    std::vector<OutlookCharts::RiskRun> runs = casesIn(call);
    std::vector<MethodRisk> methods;
    QStringList parts;
    QJsonObject locations;
    Probability any;
    for (OutlookCharts::RiskRun& run : runs) {
        const RiskCase& setUp = run.risk;
        const RiskWording wording(setUp, call.formats());
        run.curve = riskCurve(setUp.model, setUp.plan, setUp.sampling);
        QJsonObject json = curveJson(run);
        parts << QString("%1: %2. %3")
                     .arg(run.name, wording.headline(run.curve).text, wording.outcome(run.curve));
        if (call.has("--longest-interval")) {
            const std::optional<double> longest =
                longestInterval(setUp.model, setUp.plan, setUp.limit, setUp.sampling);
            json["longest_interval"] = intervalJson(longest);
            parts << wording.longest(longest);
        }
        if (call.has("--compare")) {
            methods = compareMethods(setUp);
            QJsonObject byMethod;
            for (const MethodRisk& method : methods) {
                byMethod[text(method.method)] =
                    QJsonObject{{"worst_per_flight", method.worstFlight.value},
                                {"longest_interval", intervalJson(method.longestInterval)}};
            }
            json["methods"] = byMethod;
            parts << wording.methods(methods).toPlainText();
        }
        parts << wording.assumptions().join(u'\n');
        locations[run.name] = json;
        // The locations are taken as independent.
        const Probability last = run.curve.points.back().cumulative;
        any = {any.value + last.value - any.value * last.value, any.error + last.error};
    }
    if (call.has("--report")) {
        if (call.has("TAIL") &&
            call.fleet("FILE")
                ->read([&](FleetReader& reader) { return verifiedHead(reader, call.text("TAIL")); })
                .orFail()
                .hash.isEmpty()) {
            runs.back().asOf.hash.clear();
        }
        RiskReport::compose(call.text("TAIL", runs.front().name), runs,
                            runs.size() == 1 ? methods : std::vector<MethodRisk>(), call.reportOptions())
            .save(call.text("--report"))
            .orFail();
    }
    return {paragraphs(parts), call.has("TAIL") ? QJsonObject{{"probability_of_failure", any.value},
                                                              {"error", any.error},
                                                              {"locations", locations}}
                                                : locations.begin()->toObject()};
}

} // namespace

Command riskCommand()
{
    using Kind = Argument::Kind;
    const std::vector<Argument> arguments{
        {"FILE", Kind::Required, Cli::tr("A study, or a fleet file")},
        {"TAIL", Kind::Optional, Cli::tr("The tail number, with a fleet file")},
        {"--location", Kind::Optional, Cli::tr("A location; all by default")},
        {"--longest-interval", Kind::Flag, Cli::tr("Find the longest interval that holds the limit")},
        {"--compare", Kind::Flag, Cli::tr("Compare the detection curves")},
        reportArgument(),
        paperArgument()};
    return {"risk", Cli::tr("Work out the probability of failure"),
            withFieldArguments(arguments, riskFields()), risk};
}

} // namespace sparwatch
