#include "core/actions/usageactions.h"

#include "core/io/json/baselinejson.h"
#include "core/io/json/typedraft.h"
#include "core/io/json/typefile.h"

namespace sparwatch {
namespace {

QJsonObject definitionIn(FleetReader& reader, const Usage& usage)
{
    return reader.store().definition(reader.revisionOf(QString::fromStdString(usage.basis->type.id)));
}

Baseline adoptable(const Usage& usage, const std::string& missionType, Day today)
{
    const UsagePool* pool = usage.poolOf(usage.basis->type.missionType(missionType).id);
    if (pool == nullptr) {
        fail(Message::tr("No %1 flying has a measurement that earned credit.").arg(missionType));
    }
    if (!pool->canBeAdopted()) {
        fail(Message::tr("The measured %1 is milder than what is assumed. That takes %2 h, %3 flights and %4 "
                         "aircraft with %5 h each, and it has %6 h, %7 and %8.")
                 .arg(missionType)
                 .arg(leastBaselineHours)
                 .arg(leastBaselineFlights)
                 .arg(leastBaselineTails)
                 .arg(leastHoursOfBaselineTail)
                 .arg(std::floor(10 * pool->baseline.hours + 1e-6) / 10)
                 .arg(std::floor(pool->baseline.flights + 1e-6))
                 .arg(pool->tailsThatCount));
    }
    Baseline baseline = pool->baseline;
    baseline.day = today;
    return baseline;
}

} // namespace

const UsagePool* Usage::poolOf(const std::string& missionType) const
{
    const auto found = std::ranges::find(pools, missionType, &UsagePool::missionType);
    return found != pools.end() ? &*found : nullptr;
}

Usage usageOf(FleetReader& reader, const QString& typeId, const QString& tail, Progress* progress)
{
    const std::vector<AircraftRow> rows =
        tail.isEmpty() ? aircraftOfTypeOrFail(reader, typeId) : std::vector{reader.findAircraft(tail)};
    Usage usage{.aircraft = reader.summaries(rows)};
    usage.basis = usage.aircraft.front().basis;
    std::vector<History> measured;
    for (const AircraftSummary& summary : usage.aircraft) {
        report(progress,
               static_cast<double>(&summary - usage.aircraft.data()) / static_cast<double>(rows.size()));
        if (summary.status.state.recordedHours > 0) {
            measured.push_back(reader.aircraft(summary.row).history);
            measured.back().outcomes = {};
        }
    }
    std::vector<const History*> histories;
    std::ranges::transform(measured, std::back_inserter(histories),
                           [](const History& history) { return &history; });
    usage.pools = poolUsage(usage.basis->type, histories);
    if (!tail.isEmpty() && !measured.empty()) {
        usage.recordings = recordingsIn(measured.front());
    }
    return usage;
}

QJsonObject definitionAdopting(FleetReader& reader, const Usage& usage,
                               const std::vector<std::string>& missionTypes, const Signature& signature)
{
    if (usage.pools.empty()) {
        fail(Message::tr("No flying of this type has a measurement that earned credit."));
    }
    std::vector<std::string> adopted = missionTypes;
    for (const UsagePool& pool : usage.pools) {
        if (missionTypes.empty() && pool.canBeAdopted()) {
            adopted.push_back(pool.missionType);
        }
    }
    QJsonObject definition = definitionIn(reader, usage);
    // With none, the first says why.
    for (const std::string& id : adopted.empty() ? std::vector{usage.pools.front().missionType} : adopted) {
        Baseline baseline = adoptable(usage, id, reader.today());
        std::tie(baseline.by, baseline.reference) = std::tie(signature.by, signature.reference);
        definition = withBaseline(definition, QString::fromStdString(id), baseline);
    }
    return definition;
}

Result<Usage> adoptBaseline(const Gate& gate, const QString& typeId,
                            const std::vector<std::string>& missionTypes, const Signature& signature,
                            Progress* progress)
{
    Usage usage;
    const auto adopt = [&](FleetWriter& writer) {
        if (isBlank(signature.by) || isBlank(signature.reference)) {
            fail(Message::tr("A baseline is adopted by an engineer's name and a reference."));
        }
        usage = usageOf(writer, typeId, {}, progress);
        writer.apply(TypeChange{
            typeId, writer.revisionOf(typeId),
            writer.store().addRevision(definitionAdopting(writer, usage, missionTypes, signature))});
    };
    const Result<> done = gate.edit({"adopt-baseline", typeId}, adopt, progress);
    return done ? Result(std::move(usage)) : done.problem();
}

QJsonObject definitionWithMeasuredType(FleetReader& reader, const Usage& usage, const QString& id,
                                       const std::string& like)
{
    constexpr auto missionTypes = TypeDraft::List::MissionTypes;
    const Baseline baseline = adoptable(usage, like, reader.today());
    TypeDraft draft(definitionIn(reader, usage));
    draft.add(missionTypes, id,
              static_cast<int>(draft.ids(missionTypes).indexOf(QString::fromStdString(like))));
    return withBaseline(draft.definition(), id, baseline);
}

} // namespace sparwatch
