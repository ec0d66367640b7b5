#include "core/imports/logbookmemory.h"

#include "core/io/table/vocabulary.h"

namespace sparwatch {
namespace {

constexpr const char* missionsKey = "logbook missions";

QString columnsKey(const Headings& headings)
{
    QStringList names;
    for (const QString& heading : headings.texts()) {
        names.append(simplifiedName(heading));
    }
    names.removeAll(QString());
    return "logbook columns " + names.join(u',');
}

QMap<QString, QString> toMap(const QJsonObject& json)
{
    QMap<QString, QString> map;
    for (const QString& key : json.keys()) {
        map[key] = json[key].toString();
    }
    return map;
}

QJsonObject toJson(const QMap<QString, QString>& map)
{
    QJsonObject json;
    for (const auto& [key, value] : map.asKeyValueRange()) {
        json[key] = value;
    }
    return json;
}

// Format 2 kept a heading for every role, found or chosen. One that means nothing must have been chosen.
QMap<QString, QString> statedColumnsIn(const QJsonObject& remembered)
{
    if (remembered.contains("columns")) {
        return toMap(remembered["columns"].toObject());
    }
    QMap<QString, QString> columns = toMap(remembered);
    columns.removeIf(
        [words = Vocabulary("logbook")](const auto& item) { return !words.wordsOf(item.value()).has("?"); });
    return columns;
}

} // namespace

Result<Logbook> openLogbook(Fleet& fleet, const TableInput& input, const TableOptions& options,
                            bool usesMemory, Progress* progress)
{
    return fleet.read([&](FleetReader& reader) {
        LogbookSetting setting;
        for (const AircraftRow& row : reader.store().allAircraft()) {
            setting.tails.append(row.tail);
        }
        TableReader table(input, options, progress);
        QJsonObject remembered;
        if (usesMemory && startAtFlights(table)) {
            remembered = reader.store().preference(columnsKey(table.headings()));
        }
        if (remembered.isEmpty() ||
            (remembered["columns"] == QJsonObject() && remembered["units"] == QJsonObject())) {
            return readLogbook(table, setting);
        }
        TableOptions known = options;
        known.columns = statedColumnsIn(remembered);
        known.columns.insert(options.columns);
        const auto read = [&] {
            TableReader again(input, known, progress);
            return readLogbook(again, setting);
        };
        Result<Logbook> logbook = attempt(read);
        const QMap<QString, QString> units = toMap(remembered["units"].toObject());
        if (logbook || logbook.problem().answers.empty() || !known.units.isEmpty() || units.isEmpty()) {
            return std::move(logbook).orFail();
        }
        known.units = units;
        return read();
    });
}

QMap<QString, QString> rememberedMissions(FleetStore& store)
{
    return toMap(store.preference(missionsKey));
}

void rememberChoices(FleetStore& store, const Logbook& logbook, const QMap<QString, QString>& missions)
{
    if (!logbook.headings.all.isEmpty()) {
        store.setPreference(columnsKey(logbook.headings), {{"columns", toJson(logbook.options.columns)},
                                                           {"units", toJson(logbook.options.units)}});
    }
    store.setPreference(missionsKey, toJson(missions));
}

} // namespace sparwatch
