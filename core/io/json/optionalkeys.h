#pragma once

#include "core/base/days.h"
#include "core/io/json/objectreader.h"

// A stored record leaves out a key that has no value.

namespace sparwatch {

inline void put(QJsonObject& json, const char* key, const std::string& text)
{
    if (!text.empty()) {
        json[key] = QString::fromStdString(text);
    }
}

inline void put(QJsonObject& json, const char* key, std::optional<double> number)
{
    if (number) {
        json[key] = *number;
    }
}

inline void put(QJsonObject& json, const char* key, std::optional<Day> day)
{
    put(json, key, isoDate(day));
}

inline void putFlag(QJsonObject& json, const char* key, bool isSet)
{
    if (isSet) {
        json[key] = true;
    }
}

inline void putId(QJsonObject& json, const char* key, std::int64_t id)
{
    if (id != 0) {
        json[key] = static_cast<qint64>(id);
    }
}

// One that is 0 is left out, and reads back so.
inline void putUnlessZero(QJsonObject& json, const char* key, double number)
{
    put(json, key, number != 0 ? std::optional(number) : std::nullopt);
}

template <typename Items, typename ToJson>
void putList(QJsonObject& json, const char* key, const Items& items, const ToJson& toJson)
{
    QJsonArray list;
    std::ranges::transform(items, std::back_inserter(list), toJson);
    if (!list.isEmpty()) {
        json[key] = list;
    }
}

template <typename Read>
auto optionalList(ObjectReader& reader, const std::string& key, const Read& read)
{
    return reader.has(key) ? reader.objects(key, read) : decltype(reader.objects(key, read))();
}

template <typename Enum, typename Keys, typename Name = std::identity>
Enum enumFrom(const Keys& keys, const std::string& key, const Name& name = {})
{
    return static_cast<Enum>(
        indexOfName(keys, name, key, Message::tr("“%1” is not one of the choices: %2.")));
}

inline std::int64_t optionalId(ObjectReader& reader, const std::string& key)
{
    return reader.has(key) ? reader.take(key).toInteger() : 0;
}

inline std::optional<Day> optionalDay(ObjectReader& reader, const std::string& key)
{
    const std::string text = reader.text(key);
    return withinField(key, [&] { return parseDay(text); });
}

inline std::optional<int> wholeNumber(ObjectReader& reader, const std::string& key)
{
    return reader.has(key) ? std::optional(reader.take(key).toInt(-1)) : std::nullopt;
}

} // namespace sparwatch
