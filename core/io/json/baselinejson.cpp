#include "core/io/json/baselinejson.h"

#include "core/io/json/optionalkeys.h"
#include "core/io/json/spectrumfile.h"

#include <cmath>

namespace sparwatch {
namespace {

constexpr auto missionTypes = TypeDraft::List::MissionTypes;

Baseline::Seen readSeen(ObjectReader& reader, const std::string& spectrum)
{
    Baseline::Seen seen{spectrum, reader.values({Field::number("share", {}).within(0, 1)}).number("share")};
    if (reader.has("below") || reader.has("above")) {
        seen.band = {reader.optionalNumber("below").value_or(QuietBand().lowest),
                     reader.optionalNumber("above").value_or(QuietBand().highest)};
    }
    return seen;
}

QJsonObject baselineToJson(const Baseline& baseline)
{
    QJsonArray rows;
    for (const LoadBlock& cycle : baseline.cycles) {
        rows.append(QJsonArray{cycle.cycles, cycle.max, cycle.min});
    }
    QJsonObject seen;
    for (const auto& [spectrum, share, band] : baseline.seen) {
        const auto edge = [](double level) {
            return std::isfinite(level) ? std::optional(level) : std::nullopt;
        };
        QJsonObject item{{"share", share}};
        put(item, "below", edge(band.value_or(QuietBand()).lowest));
        put(item, "above", edge(band.value_or(QuietBand()).highest));
        const QString id = QString::fromStdString(spectrum);
        seen[id] = seen.value(id).toArray() << item;
    }
    QJsonObject json{
        {"hours", baseline.hours}, {"flights", baseline.flights}, {"tails", baseline.tails}, {"seen", seen}};
    if (!rows.isEmpty()) {
        json["table"] = QJsonObject{{"unit", "g"}, {"rows", rows}};
    }
    put(json, "by", baseline.by);
    put(json, "reference", baseline.reference);
    put(json, "date", std::optional(baseline.day));
    return json;
}

} // namespace

Baseline readBaseline(ObjectReader& reader)
{
    const Values values = reader.values(
        {Field::number("hours", Message::tr("Hours")).positive(), loadFactorTableField().optional()});
    Baseline baseline{reader.text("by"),
                      reader.text("reference"),
                      optionalDay(reader, "date").value_or(firstKnownDay),
                      values.number("hours"),
                      reader.number("flights"),
                      reader.number("tails"),
                      values.has("table") ? loadFactorRows(values.table("table")) : Blocks()};
    const QStringList spectra = reader.take("seen").toObject().keys();
    reader.object("seen", [&](ObjectReader& seen) {
        for (const QString& key : spectra) {
            const std::string id = key.toStdString();
            std::ranges::copy(seen.objects(id, [&](ObjectReader& item) { return readSeen(item, id); }),
                              std::back_inserter(baseline.seen));
        }
        return Done();
    });
    return baseline;
}

QJsonObject withBaseline(const QJsonObject& definition, const QString& missionType,
                         const std::optional<Baseline>& baseline)
{
    TypeDraft draft(definition);
    draft.forEach(missionTypes, [&](QJsonObject& mission) {
        if (mission.value("id") == missionType) {
            mission["baseline"] = baseline ? QJsonValue(baselineToJson(*baseline)) : false;
        }
    });
    return draft.definition();
}

QJsonObject withBaselinesOf(const QJsonObject& former, const QJsonObject& definition)
{
    TypeDraft draft(definition);
    draft.forEach(missionTypes, [&](QJsonObject& mission) {
        if (const QJsonValue standing =
                TypeDraft(former).itemNamed(missionTypes, mission.value("id").toString()).value("baseline");
            standing.isObject() && !mission.contains("baseline")) {
            mission["baseline"] = standing;
        }
    });
    return draft.definition();
}

} // namespace sparwatch
