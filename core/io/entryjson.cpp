#include "core/io/entryjson.h"

#include "core/io/objectreader.h"

#include <array>

namespace sparwatch {
namespace {

// In the order of Inspection::Finding.
constexpr std::array findingKeys{"none", "crack", "repaired", "replaced"};

void put(QJsonObject& json, const char* key, const std::string& text)
{
    if (!text.empty()) {
        json[key] = QString::fromStdString(text);
    }
}

void put(QJsonObject& json, const char* key, std::optional<double> number)
{
    if (number) {
        json[key] = *number;
    }
}

QJsonObject toJson(const Recording& recording)
{
    QJsonArray loadFactors;
    std::ranges::copy(recording.loadFactors.values(), std::back_inserter(loadFactors));
    QJsonObject json{{"load_factors", loadFactors},
                     {"measured_hours", recording.measuredHours},
                     {"airborne_hours", recording.airborneHours}};
    if (recording.takeOff) {
        json["take_off"] = static_cast<qint64>(*recording.takeOff);
    }
    put(json, "digest", recording.digest);
    put(json, "file", recording.file);
    return json;
}

QJsonObject toJson(const Mission& mission)
{
    QJsonArray segments;
    for (const Segment& segment : mission.segments) {
        QJsonObject json{{"hours", segment.hours}};
        put(json, "type", segment.type);
        put(json, "flights", segment.flights);
        put(json, "landings", segment.landings);
        QJsonArray recordings;
        for (const Recording& recording : segment.recordings) {
            recordings.append(toJson(recording));
        }
        if (!recordings.isEmpty()) {
            json["recordings"] = recordings;
        }
        segments.append(json);
    }
    return {{"kind", "mission"}, {"segments", segments}};
}

QJsonObject toJson(const Inspection& inspection)
{
    QJsonObject json{{"kind", "inspection"},
                     {"finding", findingKeys.at(static_cast<std::size_t>(inspection.finding))}};
    QJsonArray locations;
    for (const std::string& id : inspection.locations) {
        locations.append(QString::fromStdString(id));
    }
    if (!locations.isEmpty()) {
        json["locations"] = locations;
    }
    if (inspection.finding == Inspection::Finding::Crack) {
        json["found_m"] = inspection.foundLength;
    }
    put(json, "method", inspection.method);
    put(json, "inspector", inspection.inspector);
    return json;
}

QJsonObject toJson(const PriorService& service)
{
    QJsonObject json{{"kind", "prior-service"}, {"hours", service.hours}};
    put(json, "last_inspection_hours", service.lastInspectionHours);
    return json;
}

QJsonObject toJson(const Retirement& /*retirement*/)
{
    return {{"kind", "retirement"}};
}

Recording readRecording(ObjectReader& reader)
{
    return {SharedSeries(reader.numbers("load_factors")),
            reader.number("measured_hours"),
            reader.number("airborne_hours"),
            reader.has("take_off") ? std::optional<std::int64_t>(reader.take("take_off").toInteger())
                                   : std::nullopt,
            reader.text("digest"),
            reader.text("file")};
}

Segment readSegment(ObjectReader& reader)
{
    return {reader.text("type"), reader.number("hours"), reader.optionalNumber("flights"),
            reader.optionalNumber("landings"),
            reader.has("recordings") ? reader.objects("recordings", readRecording)
                                     : std::vector<Recording>()};
}

Inspection readInspection(ObjectReader& reader)
{
    const auto finding =
        static_cast<Inspection::Finding>(indexOfName(findingKeys, std::identity{}, reader.text("finding"),
                                                     Message::tr("“%1” is not one of the choices: %2.")));
    return {.locations = reader.has("locations") ? reader.names("locations") : std::vector<std::string>(),
            .finding = finding,
            .foundLength = finding == Inspection::Finding::Crack ? reader.number("found_m") : 0,
            .method = reader.text("method"),
            .inspector = reader.text("inspector")};
}

Entry::Event readEvent(ObjectReader& reader)
{
    static const std::vector<ModelKind> kinds{{"mission"}, {"inspection"}, {"prior-service"}, {"retirement"}};
    const std::string& kind = kinds[reader.kindAmong(kinds)].key;
    if (kind == "mission") {
        return Mission{reader.objects("segments", readSegment)};
    }
    if (kind == "inspection") {
        return readInspection(reader);
    }
    if (kind == "prior-service") {
        return PriorService{reader.number("hours"), reader.optionalNumber("last_inspection_hours")};
    }
    return Retirement{};
}

} // namespace

QJsonObject entryToJson(const Entry& entry)
{
    QJsonObject json = std::visit([](const auto& event) { return toJson(event); }, entry.event);
    json["id"] = static_cast<qint64>(entry.id);
    json["planned"] = entry.planned;
    put(json, "date", entry.date);
    put(json, "note", entry.note);
    put(json, "origin", entry.origin);
    return json;
}

Entry entryFromJson(const QJsonValue& json)
{
    return ObjectReader::whole(json, [](ObjectReader& reader) {
        return Entry{.event = readEvent(reader),
                     .planned = reader.flag("planned"),
                     .date = reader.text("date"),
                     .note = reader.text("note"),
                     .id = reader.take("id").toInteger(),
                     .origin = reader.text("origin")};
    });
}

} // namespace sparwatch
