#include "core/io/json/upkeepjson.h"

#include "core/io/json/optionalkeys.h"

namespace sparwatch {

QJsonObject taskToJson(const Task& task)
{
    QJsonObject json{{"id", static_cast<qint64>(task.id)},
                     {"aircraft", static_cast<qint64>(task.aircraft)},
                     {"to_month_end", task.toMonthEnd},
                     {"tolerance_hours", task.toleranceHours},
                     {"tolerance_landings", task.toleranceLandings},
                     {"tolerance_days", task.toleranceDays}};
    put(json, "name", task.name);
    put(json, "reference", task.reference);
    put(json, "type", task.typeId);
    put(json, "every_hours", task.everyHours);
    put(json, "every_landings", task.everyLandings);
    put(json, "every_months", task.everyMonths);
    put(json, "first_hours", task.firstHours);
    put(json, "first_date", task.firstDate);
    return json;
}

Task taskFromJson(const QJsonValue& json)
{
    return ObjectReader::whole(json, [](ObjectReader& reader) {
        Task task{reader.take("id").toInteger(),
                  reader.text("name"),
                  reader.text("reference"),
                  reader.text("type"),
                  reader.take("aircraft").toInteger(),
                  reader.optionalNumber("every_hours"),
                  reader.optionalNumber("every_landings"),
                  wholeNumber(reader, "every_months"),
                  reader.flag("to_month_end"),
                  reader.optionalNumber("first_hours"),
                  optionalDay(reader, "first_date"),
                  reader.number("tolerance_hours"),
                  reader.number("tolerance_landings"),
                  reader.take("tolerance_days").toInt(-1)};
        checkTask(task);
        return task;
    });
}

QJsonObject hangarTimeToJson(const HangarTime& time)
{
    QJsonObject json{{"id", static_cast<qint64>(time.id)}, {"aircraft", static_cast<qint64>(time.aircraft)}};
    put(json, "from", time.from);
    put(json, "to", time.to);
    put(json, "note", time.note);
    return json;
}

HangarTime hangarTimeFromJson(const QJsonValue& json)
{
    return ObjectReader::whole(json, [](ObjectReader& reader) {
        HangarTime time{reader.take("id").toInteger(), reader.take("aircraft").toInteger(),
                        optionalDay(reader, "from").value_or(lastKnownDay),
                        optionalDay(reader, "to").value_or(firstKnownDay), reader.text("note")};
        checkHangarTime(time);
        return time;
    });
}

} // namespace sparwatch
