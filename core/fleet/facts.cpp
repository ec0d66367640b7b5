#include "core/fleet/facts.h"

#include "core/io/json/upkeepjson.h"

namespace sparwatch {
namespace {

QString keyOf(const Task& task)
{
    return QString("task %1").arg(task.id);
}

QString keyOf(const HangarTime& time)
{
    return QString("hangar %1").arg(time.id);
}

} // namespace

Facts::Facts(std::map<QString, QJsonObject> stored) : m_stored(std::move(stored))
{
    for (const auto& [key, value] : m_stored) {
        if (kindOf(key) == Kind::Task) {
            tasks.push_back(taskFromJson(value));
        } else if (kindOf(key) == Kind::HangarTime) {
            hangar.push_back(hangarTimeFromJson(value));
        }
    }
    std::ranges::sort(tasks, {}, &Task::id);
    std::ranges::sort(hangar, {}, &HangarTime::from);
}

Facts::Kind Facts::kindOf(const QString& key)
{
    return static_cast<Kind>(
        QStringList{"task", "hangar", "operator", "serial"}.indexOf(key.section(u' ', 0, 0)));
}

Upkeep Facts::upkeepOf(const AircraftRow& row, Day today) const
{
    Upkeep upkeep{.today = today};
    std::ranges::copy_if(tasks, std::back_inserter(upkeep.tasks),
                         [&, type = row.typeId.toStdString()](const Task& task) {
                             return task.typeId.empty() ? task.aircraft == row.id : task.typeId == type;
                         });
    std::ranges::copy_if(hangar, std::back_inserter(upkeep.hangar),
                         [&](const HangarTime& time) { return time.aircraft == row.id; });
    return upkeep;
}

FactChange Facts::changing(const QString& key, const QJsonObject& value) const
{
    return {key, m_stored.contains(key) ? m_stored.at(key) : QJsonObject(), value};
}

FactChange Facts::withText(const QString& key, const QString& text) const
{
    const QString line = text.simplified();
    return changing(key, line.isEmpty() ? QJsonObject() : QJsonObject{{"text", line}});
}

FactChange Facts::saving(const Task& task) const
{
    checkTask(task);
    return changing(keyOf(task), taskToJson(task));
}

FactChange Facts::saving(const HangarTime& time) const
{
    checkHangarTime(time);
    return changing(keyOf(time), hangarTimeToJson(time));
}

FactChange Facts::removing(const Task& task) const
{
    return changing(keyOf(task), {});
}

FactChange Facts::removing(const HangarTime& time) const
{
    return changing(keyOf(time), {});
}

} // namespace sparwatch
