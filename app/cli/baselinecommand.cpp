#include "app/cli/command.h"
#include "ui/text/usagewording.h"

namespace sparwatch {
namespace {

QJsonObject missionsJson(const Usage& usage, const std::function<bool(const UsagePool&)>& isAdopted)
{
    QJsonObject missions;
    for (const MissionType& mission : usage.basis->type.missionTypes) {
        const UsagePool* measured = usage.poolOf(mission.id);
        const UsagePool pool = measured != nullptr ? *measured : UsagePool();
        const auto ifMeasured = [&](double value) {
            return measured != nullptr ? QJsonValue(value) : QJsonValue();
        };
        missions[text(mission.id)] = QJsonObject{{"hours", pool.baseline.hours},
                                                 {"flights", pool.baseline.flights},
                                                 {"tails", pool.baseline.tails},
                                                 {"severity", ifMeasured(pool.severity)},
                                                 {"severity_high", ifMeasured(pool.severityHigh)},
                                                 {"severity_in_force", ifMeasured(pool.severityInForce)},
                                                 {"harsher", pool.isHarsher},
                                                 {"enough", pool.canBeAdopted()},
                                                 {"adopted", isAdopted(pool)}};
    }
    return missions;
}

Reply baseline(const Invocation& call)
{
    const bool adopts = call.has("--adopt");
    if (!adopts && (call.has("--by") || call.has("--reference") || call.has("--mission"))) {
        fail(Message::tr("That is for adopting the baseline, which takes this option too."), "--adopt");
    }
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const QString typeId = call.text("--type");
    std::vector<std::string> named;
    std::ranges::transform(call.list("--mission"), std::back_inserter(named), &QString::toStdString);
    const Signature signature{call.text("--by").trimmed().toStdString(),
                              call.text("--reference").trimmed().toStdString()};
    const Usage usage = (adopts ? adoptBaseline(call.gate(*fleet), typeId, named, signature)
                                : fleet->read([&](FleetReader& reader) { return usageOf(reader, typeId); }))
                            .orFail();
    const auto isAdopted = [&](const UsagePool& pool) {
        return adopts &&
               (named.empty() ? pool.canBeAdopted() : std::ranges::count(named, pool.missionType) > 0);
    };
    QStringList adopted;
    QStringList warnings;
    for (const UsagePool& pool : usage.pools) {
        if (isAdopted(pool)) {
            adopted.append(text(pool.missionType));
        } else if (adopts && named.empty()) {
            warnings.append(Cli::tr("%1 stays as it was: it is milder, and too little of it is measured.")
                                .arg(text(pool.missionType)));
        }
    }
    const UsageWording wording(usage);
    return {.text = paragraphs({wording.summary(), wording.aircraft().toPlainText(),
                                wording.pools().toPlainText(), UsageWording::rule(),
                                adopts ? Cli::tr("Adopted for: %1.").arg(adopted.join(", ")) : QString()}),
            .json = {{"missions", missionsJson(usage, isAdopted)}, {"adopted", adopts}},
            .warnings = warnings};
}

} // namespace

Command baselineCommand()
{
    using Kind = Argument::Kind;
    return {"baseline",
            Cli::tr("Pool a type's measured flying, and adopt it for the sorties that are not measured"),
            {fleetArgument(),
             {"--type", Kind::Required, Cli::tr("The aircraft type's identifier")},
             {"--adopt", Kind::Flag, Cli::tr("Adopt the pools that are harsher, or large enough")},
             {"--mission", Kind::Repeatable, Cli::tr("Adopt only that of this mission type")},
             {"--by", Kind::Optional, Cli::tr("The engineer's name")},
             {"--reference", Kind::Optional, Cli::tr("The document that approves it")}},
            baseline};
}

} // namespace sparwatch
