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
    if (remembered.isEmpty()) {
        return {};
    }
    QMap<QString, QString> columns = toMap(remembered);
    columns.removeIf(
        [words = Vocabulary("logbook")](const auto& item) { return !words.wordsOf(item.value()).has("?"); });
    return columns;
}

// In the order of TableOptions::DateOrder.
QStringList dateOrderKeys()
{
    QStringList keys{QString()};
    for (const Choice& choice : dateOrderRuling().choices) {
        keys.append(QString::fromStdString(choice.key));
    }
    return keys;
}

TableOptions usualIn(const QJsonObject& remembered)
{
    const qsizetype order = dateOrderKeys().indexOf(remembered["date-order"].toString());
    return {.dateOrder = static_cast<TableOptions::DateOrder>(std::max<qsizetype>(order, 0)),
            .columns = statedColumnsIn(remembered),
            .units = toMap(remembered["units"].toObject())};
}

// The unit that was given before, where the question offers it and the user has not said.
std::optional<Answer> usualAnswerTo(const Problem& question, const TableOptions& usual,
                                    const TableOptions& stated)
{
    for (const auto& [role, unit] : usual.units.asKeyValueRange()) {
        const std::string value = QString(role + u'=' + unit).toStdString();
        const auto answer = std::ranges::find(question.answers, value, &Answer::value);
        if (answer != question.answers.end() && answer->option == "unit" && !stated.units.contains(role)) {
            return *answer;
        }
    }
    return {};
}

// An answer that this sheet had no need of is kept for the next, unless the sheet shows it to be wrong.
TableOptions usualAfter(TableOptions usual, const Logbook& logbook)
{
    using DateOrder = TableOptions::DateOrder;
    const TableOptions& stated = logbook.options;
    usual.units.removeIf([&](const auto& unit) {
        return usual.columns.value(unit.key()) != stated.columns.value(unit.key());
    });
    usual.units.insert(stated.units);
    usual.columns = stated.columns;
    usual.dateOrder = stated.dateOrder != DateOrder::Unknown ? stated.dateOrder : usual.dateOrder;
    if (logbook.shownDateOrder != DateOrder::Unknown && logbook.shownDateOrder != usual.dateOrder) {
        usual.dateOrder = DateOrder::Unknown;
    }
    return usual;
}

CountedRecord countedRecordOf(FleetReader& reader, const QString& tail)
{
    CountedRecord counted;
    const std::optional<AircraftRow> row = reader.store().findAircraft(tail);
    for (const Entry& entry : row ? reader.store().record(row->id).entries() : std::vector<Entry>()) {
        if (const auto* reading = entry.as<FatigueReading>(); reading != nullptr && reading->areTotals) {
            counted.lastTotals = reading->counts;
        } else if (entry.as<Mission>() != nullptr && !entry.planned && entry.when.date) {
            counted.hoursByDay[*entry.when.date] += hoursFlownIn(entry);
        }
    }
    return counted;
}

} // namespace

Result<Logbook> openLogbook(Fleet& fleet, const TableInput& input, const TableOptions& options,
                            bool usesMemory, Progress* progress)
{
    return fleet.read([&](FleetReader& reader) {
        LogbookSetting setting{
            .recordOf = [&reader](const QString& tail) { return countedRecordOf(reader, tail); }};
        for (const AircraftRow& row : reader.store().allAircraft()) {
            setting.tails.append(row.tail);
        }
        TableReader table(input, options, progress);
        if (usesMemory && startAtFlights(table)) {
            setting.usual = usualIn(reader.store().preference(columnsKey(table.headings())));
        }
        if (setting.usual.columns.isEmpty() && setting.usual.units.isEmpty()) {
            return readLogbook(table, setting);
        }
        TableOptions known = options;
        known.columns = setting.usual.columns;
        known.columns.insert(options.columns);
        while (true) {
            Result<Logbook> logbook = attempt([&] {
                TableReader again(input, known, progress);
                return readLogbook(again, setting);
            });
            const std::optional<Answer> answer =
                logbook ? std::nullopt : usualAnswerTo(logbook.problem(), setting.usual, known);
            if (!answer) {
                return std::move(logbook).orFail();
            }
            known.take(*answer);
        }
    });
}

QMap<QString, QString> rememberedMissions(FleetStore& store)
{
    return toMap(store.preference(missionsKey));
}

void rememberChoices(FleetStore& store, const Logbook& logbook, const QMap<QString, QString>& missions)
{
    if (!logbook.headings.all.isEmpty()) {
        const QString key = columnsKey(logbook.headings);
        const TableOptions usual = usualAfter(usualIn(store.preference(key)), logbook);
        store.setPreference(key, {{"columns", toJson(usual.columns)},
                                  {"units", toJson(usual.units)},
                                  {"date-order", dateOrderKeys()[static_cast<qsizetype>(usual.dateOrder)]}});
    }
    store.setPreference(missionsKey, toJson(missions));
}

} // namespace sparwatch
