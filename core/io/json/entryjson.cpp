#include "core/io/json/entryjson.h"

#include "core/io/json/missionjson.h"
#include "core/io/json/optionalkeys.h"
#include "core/io/json/originjson.h"
#include "core/io/json/partjson.h"
#include "core/io/json/repairjson.h"
#include "core/io/json/upkeepeventjson.h"

#include <array>

namespace sparwatch {
namespace {

// In the order of Inspection::Finding.
constexpr std::array findingKeys{"none", "crack", "repaired", "replaced"};

QJsonObject toJson(const Mission& mission)
{
    return missionToJson(mission);
}

QJsonObject toJson(const FatigueReading& reading)
{
    return {
        {"kind", "fatigue-reading"}, {"counts", countsToJson(reading.counts)}, {"totals", reading.areTotals}};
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
    putUnlessZero(json, "depth_m", inspection.foundDepth);
    put(json, "hole", inspection.hole);
    return json;
}

QJsonObject withPast(QJsonObject json, const Past& past)
{
    put(json, "last_inspection_hours", past.inspectedAt);
    put(json, "last_method", past.method);
    put(json, "repaired_at_hours", past.repairedAt);
    put(json, "replaced_at_hours", past.replacedAt);
    return json;
}

QJsonObject toJson(const PriorService& service)
{
    QJsonObject json = withPast({{"kind", "prior-service"}, {"hours", service.hours}}, service.past);
    QJsonArray locations;
    for (const auto& [id, past] : service.byLocation) {
        locations.append(withPast({{"location", QString::fromStdString(id)}}, past));
    }
    if (!locations.isEmpty()) {
        json["locations"] = locations;
    }
    return json;
}

QJsonObject toJson(const Incident& incident)
{
    QJsonObject json{{"kind", "event"}};
    put(json, "event", incidentKinds()[static_cast<std::size_t>(incident.kind)].key);
    put(json, "load_factor", incident.loadFactor);
    if (incident.sortie != 0) {
        json["sortie"] = static_cast<qint64>(incident.sortie);
    }
    return json;
}

template <typename Ruling>
QJsonObject withSignature(QJsonObject json, const Ruling& ruling)
{
    put(json, "location", ruling.location);
    put(json, "by", ruling.by);
    put(json, "reference", ruling.reference);
    return json;
}

QJsonObject toJson(const Release& release)
{
    QJsonObject json = withSignature({{"kind", "release"}, {"crack_m", release.length}}, release);
    put(json, "hours", release.hours);
    if (const std::optional<CrackSeverity>& seen = release.seen) {
        json["seen"] = QJsonObject{{"pace", seen->pace}, {"depth_m", seen->depth}, {"holes", seen->holes}};
    }
    return json;
}

QJsonObject toJson(const DescribedRepair& repair)
{
    QJsonObject json =
        withSignature({{"kind", "described-repair"}, {"change", configurationToJson(repair.change)}}, repair);
    put(json, "scheme", repair.scheme);
    return json;
}

QJsonObject toJson(const OneOffInspection& order)
{
    return withSignature({{"kind", "one-off-inspection"}, {"part_hours", order.partHours}}, order);
}

QJsonObject toJson(const UsedPart& part)
{
    QJsonObject json = withPast({{"kind", "used-part"}, {"hours", part.hours}}, part.past);
    put(json, "location", part.location);
    put(json, "serial", part.serial);
    put(json, "known_crack_m", part.knownCrack);
    return json;
}

QJsonObject toJson(const PartSwap& swap)
{
    QJsonObject json{{"kind", "part-swap"},
                     {"swap", static_cast<qint64>(swap.swap)},
                     {"other_aircraft", static_cast<qint64>(swap.otherAircraft)},
                     {"received", conditionToJson(swap.received)}};
    put(json, "location", swap.location);
    put(json, "serial", swap.serial);
    put(json, "other_tail", swap.otherTail);
    return json;
}

template <typename Event>
auto toJson(const Event& event) -> decltype(upkeepEventToJson(event))
{
    return upkeepEventToJson(event);
}

QJsonObject toJson(const MeterReading& reading)
{
    QJsonObject json{{"kind", "meter-reading"}};
    put(json, "replaced_by", reading.replacedBy);
    put(json, "chosen_meter", keyOf(reading.chosen.value_or(Meter::Unnamed)));
    return json;
}

std::optional<Meter> readMeter(ObjectReader& reader, const char* key)
{
    return reader.has(key) ? std::optional(enumFrom<Meter>(meterChoices(), reader.text(key), &Choice::key))
                           : std::nullopt;
}

MeterStretch readStretch(ObjectReader& reader)
{
    return {readMeter(reader, "meter").value_or(Meter::Unnamed), reader.number("from"), reader.number("to")};
}

// Formats before 5 kept a logbook's readings only with the mark of its row.
std::vector<MeterStretch> metersOfOldRow(const Entry& entry)
{
    const auto* row = entry.from<SortieMark>();
    if (row == nullptr || !row->meter || entry.planned) {
        return {};
    }
    const MeterStretch stretch{Meter::Unnamed, static_cast<double>(row->meter->first) / 60,
                               static_cast<double>(row->meter->second) / 60};
    return stretch.from >= 0 && stretch.hours() > 0 ? std::vector{stretch} : std::vector<MeterStretch>();
}

void putPaperwork(QJsonObject& json, const Paperwork& paperwork)
{
    put(json, "work_order", paperwork.workOrder);
    put(json, "reason_corrected", paperwork.correction);
    QJsonArray files;
    for (const Attachment& file : paperwork.attachments) {
        files.append(QJsonObject{{"name", QString::fromStdString(file.name)},
                                 {"sha256", QString::fromStdString(file.digest)}});
    }
    if (!files.isEmpty()) {
        json["files"] = files;
    }
}

Paperwork readPaperwork(ObjectReader& reader)
{
    const auto readFile = [](ObjectReader& item) {
        return Attachment{item.text("name"), item.text("sha256")};
    };
    return {reader.text("work_order"),
            reader.has("files") ? reader.objects("files", readFile) : std::vector<Attachment>(),
            reader.text("reason_corrected")};
}

QJsonObject toJson(const Retirement& /*retirement*/)
{
    return {{"kind", "retirement"}};
}

Inspection readInspection(ObjectReader& reader)
{
    const auto finding = enumFrom<Inspection::Finding>(findingKeys, reader.text("finding"));
    return {.locations = reader.has("locations") ? reader.names("locations") : std::vector<std::string>(),
            .finding = finding,
            .foundLength = finding == Inspection::Finding::Crack ? reader.number("found_m") : 0,
            .method = reader.text("method"),
            .inspector = reader.text("inspector"),
            .foundDepth = reader.optionalNumber("depth_m").value_or(0),
            .hole = reader.text("hole")};
}

Past readPast(ObjectReader& reader)
{
    return {reader.optionalNumber("last_inspection_hours"), reader.text("last_method"),
            reader.optionalNumber("repaired_at_hours"), reader.optionalNumber("replaced_at_hours")};
}

PriorService readPriorService(ObjectReader& reader)
{
    PriorService service{reader.number("hours"), readPast(reader)};
    if (reader.has("locations")) {
        const auto pasts = reader.objects(
            "locations", [](ObjectReader& item) { return std::pair(item.text("location"), readPast(item)); });
        service.byLocation.insert(pasts.begin(), pasts.end());
    }
    return service;
}

CrackSeverity readSeverity(ObjectReader& reader)
{
    return {reader.number("pace"), reader.number("depth_m"), wholeNumber(reader, "holes").value_or(0)};
}

Entry::Event readEvent(ObjectReader& reader)
{
    static const std::vector<ModelKind> kinds{
        {"mission"},          {"inspection"},         {"prior-service"},  {"retirement"}, {"event"},
        {"release"},          {"used-part"},          {"part-swap"},      {"task-done"},  {"meter-reading"},
        {"component-fitted"}, {"component-removed"},  {"defect"},         {"deferral"},   {"defect-closed"},
        {"described-repair"}, {"one-off-inspection"}, {"fatigue-reading"}};
    const std::string& kind = kinds[reader.kindAmong(kinds)].key;
    if (kind == "mission") {
        return readMission(reader);
    }
    if (kind == "fatigue-reading") {
        return FatigueReading{readCounts(reader), reader.flag("totals")};
    }
    if (kind == "inspection") {
        return readInspection(reader);
    }
    if (kind == "prior-service") {
        return readPriorService(reader);
    }
    if (kind == "event") {
        return Incident{enumFrom<Incident::Kind>(incidentKinds(), reader.text("event"), &Choice::key),
                        reader.optionalNumber("load_factor"),
                        reader.has("sortie") ? reader.take("sortie").toInteger() : 0};
    }
    if (kind == "release") {
        return Release{reader.text("location"),
                       reader.text("by"),
                       reader.text("reference"),
                       reader.optionalNumber("hours"),
                       reader.number("crack_m"),
                       reader.has("seen") ? std::optional(reader.object("seen", readSeverity))
                                          : std::nullopt};
    }
    if (kind == "described-repair") {
        return DescribedRepair{reader.text("location"), reader.text("by"), reader.text("reference"),
                               reader.object("change", readConfiguration), reader.text("scheme")};
    }
    if (kind == "one-off-inspection") {
        return OneOffInspection{reader.text("location"), reader.text("by"), reader.text("reference"),
                                reader.number("part_hours")};
    }
    if (kind == "used-part") {
        return UsedPart{reader.text("location"), reader.text("serial"), reader.number("hours"),
                        readPast(reader), reader.optionalNumber("known_crack_m")};
    }
    if (kind == "part-swap") {
        return PartSwap{reader.text("location"),         reader.text("serial"),
                        reader.take("swap").toInteger(), reader.take("other_aircraft").toInteger(),
                        reader.text("other_tail"),       reader.object("received", readCondition)};
    }
    if (kind == "meter-reading") {
        return MeterReading{reader.optionalNumber("replaced_by"), readMeter(reader, "chosen_meter")};
    }
    return readUpkeepEvent(reader, kind).value_or(Retirement());
}

// The stamp is left out where it is the usual one: entered on its date, and in the order of the identifiers.
void putWhen(QJsonObject& json, const Entry& entry)
{
    const When& when = entry.when;
    put(json, "date", when.date);
    put(json, "start_minute", when.minute);
    put(json, "at_hours", when.hours);
    if (when.hoursConfirmed) {
        json["hours_confirmed"] = true;
    }
    put(json, "entered", when.entered != when.date ? when.entered : std::nullopt);
    if (!entry.planned && when.sequence != entry.id) {
        json["sequence"] = static_cast<qint64>(when.sequence);
    }
    put(json, "not_after", when.notAfter);
    if (when.meters != metersOfOldRow(entry)) {
        QJsonArray meters;
        for (const MeterStretch& stretch : when.meters) {
            QJsonObject item{{"from", stretch.from}, {"to", stretch.to}};
            put(item, "meter", keyOf(stretch.meter));
            meters.append(item);
        }
        json["meters"] = meters;
    }
}

When readWhen(ObjectReader& reader, const Entry& entry)
{
    When when{optionalDay(reader, "date"), wholeNumber(reader, "start_minute"),
              reader.optionalNumber("at_hours"), reader.flag("hours_confirmed")};
    if (!entry.planned) {
        when.entered = reader.has("entered") ? optionalDay(reader, "entered") : when.date;
        when.sequence = reader.has("sequence") ? reader.take("sequence").toInteger() : entry.id;
        when.notAfter = optionalDay(reader, "not_after");
    }
    if (!reader.has("meters")) {
        when.meters = metersOfOldRow(entry);
    } else if (!reader.take("meters").toArray().isEmpty()) {
        when.meters = reader.objects("meters", readStretch);
    }
    return when;
}

} // namespace

QJsonObject entryToJson(const Entry& entry)
{
    QJsonObject json = std::visit([](const auto& event) { return toJson(event); }, entry.event);
    json["id"] = static_cast<qint64>(entry.id);
    json["planned"] = entry.planned;
    putWhen(json, entry);
    put(json, "note", entry.note);
    putOrigin(json, entry);
    if (!entry.answers.empty()) {
        QJsonArray answers;
        for (const EntryId id : entry.answers) {
            answers.append(static_cast<qint64>(id));
        }
        json["answers"] = answers;
    }
    putPaperwork(json, entry.paperwork);
    return json;
}

Entry entryFromJson(const QJsonValue& json)
{
    return ObjectReader::whole(json, [](ObjectReader& reader) {
        Entry entry{.event = readEvent(reader),
                    .planned = reader.flag("planned"),
                    .note = reader.text("note"),
                    .id = reader.take("id").toInteger(),
                    .origin = readOrigin(reader),
                    .paperwork = readPaperwork(reader)};
        entry.when = readWhen(reader, entry);
        for (const QJsonValue id : reader.has("answers") ? reader.take("answers").toArray() : QJsonArray()) {
            entry.answers.push_back(id.toInteger());
        }
        return entry;
    });
}

} // namespace sparwatch
