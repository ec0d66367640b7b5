#include "core/io/json/partjson.h"

#include "core/io/json/optionalkeys.h"
#include "core/io/json/repairjson.h"

#include <array>

namespace sparwatch {
namespace {

// In the order of Alert::Kind.
constexpr std::array alertKeys{"over-g", "hard-landing", "overstress", "critical-size", "clipped-recording"};

QJsonObject withOccasion(QJsonObject json, const Occasion& when)
{
    json["hours"] = when.hours;
    put(json, "date", when.date);
    return json;
}

Occasion readOccasion(ObjectReader& reader)
{
    return {reader.number("hours"), optionalDay(reader, "date")};
}

QJsonObject alertToJson(const Alert& alert)
{
    QJsonObject json =
        withOccasion({{"kind", alertKeys.at(static_cast<std::size_t>(alert.kind))}}, alert.when);
    put(json, "load_factor", alert.loadFactor);
    return json;
}

Alert readAlert(ObjectReader& reader)
{
    return {enumFrom<Alert::Kind>(alertKeys, reader.text("kind")), readOccasion(reader),
            reader.optionalNumber("load_factor")};
}

QJsonObject repairToJson(const PartRepair& repair)
{
    QJsonObject json =
        withOccasion({{"configuration", configurationToJson(repair.configuration)}}, repair.when);
    put(json, "reference", repair.reference);
    putFlag(json, "restarted_crack", repair.restartedCrack);
    putUnlessZero(json, "ended_crack_m", repair.endedCrack);
    return json;
}

PartRepair readPartRepair(ObjectReader& reader)
{
    return {readOccasion(reader), reader.text("reference"), reader.flag("restarted_crack"),
            reader.object("configuration", readConfiguration),
            reader.optionalNumber("ended_crack_m").value_or(0)};
}

constexpr std::array measurementNumbers{
    std::pair("found_m", &Measurement::length), std::pair("depth_m", &Measurement::depth),
    std::pair("predicted_m", &Measurement::predicted), std::pair("calculated_m", &Measurement::calculated),
    std::pair("hours_since", &Measurement::hoursSince)};

QJsonObject measurementToJson(const Measurement& measurement)
{
    QJsonObject json = withOccasion({}, measurement.when);
    put(json, "hole", measurement.hole);
    putUnlessZero(json, "least_open_sortie", measurement.open.leastSortie);
    for (const auto& [key, number] : measurementNumbers) {
        putUnlessZero(json, key, measurement.*number);
    }
    return json;
}

Measurement readMeasurement(ObjectReader& reader)
{
    Measurement measurement{.when = readOccasion(reader),
                            .hole = reader.text("hole"),
                            .open = {.leastSortie = reader.optionalNumber("least_open_sortie").value_or(0)}};
    for (const auto& [key, number] : measurementNumbers) {
        measurement.*number = reader.optionalNumber(key).value_or(0);
    }
    return measurement;
}

} // namespace

QJsonObject conditionToJson(const PartCondition& part)
{
    QJsonObject json{{"crack_m", part.crack.length},
                     {"depth_m", part.crack.depth},
                     {"life_used", part.lifeUsed},
                     {"hours_to_inspection", part.hoursToInspection},
                     {"hours_off_curve", part.hoursOffCurve},
                     {"hours_before_repair", part.hoursBeforeRepair},
                     {"inspection_due", part.inspectionDue},
                     {"expired", part.expired},
                     {"had_bad_news", part.hadBadNews},
                     {"needs_release", part.needsRelease}};
    put(json, "known_crack_m", part.knownCrack);
    putList(json, "alerts", part.alerts, alertToJson);
    putList(json, "repairs", part.repairs, repairToJson);
    putList(json, "measurements", part.measurements, measurementToJson);
    put(json, "pace", part.pace != 1 ? std::optional(part.pace) : std::nullopt);
    put(json, "one_off_reference", part.oneOffReference);
    return json;
}

PartCondition readCondition(ObjectReader& reader)
{
    return {.crack = {reader.number("crack_m"), reader.number("depth_m")},
            .lifeUsed = reader.number("life_used"),
            .hoursToInspection = reader.number("hours_to_inspection"),
            .hoursOffCurve = reader.number("hours_off_curve"),
            .hoursBeforeRepair = reader.number("hours_before_repair"),
            .inspectionDue = reader.flag("inspection_due"),
            .expired = reader.flag("expired"),
            .hadBadNews = reader.flag("had_bad_news"),
            .knownCrack = reader.optionalNumber("known_crack_m"),
            .needsRelease = reader.flag("needs_release"),
            .alerts = optionalList(reader, "alerts", readAlert),
            .repairs = optionalList(reader, "repairs", readPartRepair),
            .measurements = optionalList(reader, "measurements", readMeasurement),
            .pace = reader.optionalNumber("pace").value_or(1),
            .oneOffReference = reader.text("one_off_reference")};
}

} // namespace sparwatch
