#include "core/store/change.h"

#include "core/base/parallel.h"
#include "core/io/json/entryjson.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace sparwatch {
namespace {

QJsonValue sideToJson(const std::optional<AircraftRow>& row)
{
    return row ? QJsonValue(QJsonObject{{"id", row->id}, {"tail", row->tail}, {"type", row->typeId}})
               : QJsonValue();
}

QJsonValue sideToJson(const std::vector<Entry>& entries)
{
    QJsonArray list;
    for (const Entry& entry : entries) {
        list.append(entryToJson(entry));
    }
    return list;
}

QJsonObject toJson(const TypeChange& change)
{
    return {{"of", "type"}, {"type", change.typeId}, {"before", change.before}, {"after", change.after}};
}

QJsonObject toJson(const AircraftChange& change)
{
    return {{"of", "aircraft"}, {"before", sideToJson(change.before)}, {"after", sideToJson(change.after)}};
}

QJsonObject toJson(const TimelineChange& change)
{
    return {{"of", "entries"},
            {"aircraft", change.aircraft},
            {"position", static_cast<qint64>(change.position)},
            {"before", sideToJson(change.before)},
            {"after", sideToJson(change.after)}};
}

QJsonObject toJson(const FactChange& change)
{
    return {{"of", "fact"}, {"key", change.key}, {"before", change.before}, {"after", change.after}};
}

std::optional<AircraftRow> rowFromJson(const QJsonValue& json)
{
    if (!json.isObject()) {
        return {};
    }
    return AircraftRow{json["id"].toInteger(), json["tail"].toString(), json["type"].toString()};
}

std::vector<Entry> entriesFromJson(const QJsonValue& json)
{
    std::vector<Entry> entries;
    for (const QJsonValue entry : json.toArray()) {
        entries.push_back(entryFromJson(entry));
    }
    return entries;
}

[[noreturn]] void failAsUnreadable()
{
    fail(Message::tr("A row of the audit trail is damaged."));
}

Change changeFromJson(const QJsonValue& json)
{
    const QString of = json["of"].toString();
    if (of == "type") {
        return TypeChange{json["type"].toString(), json["before"].toInteger(), json["after"].toInteger()};
    }
    if (of == "aircraft") {
        return AircraftChange{rowFromJson(json["before"]), rowFromJson(json["after"])};
    }
    if (of == "fact") {
        return FactChange{json["key"].toString(), json["before"].toObject(), json["after"].toObject()};
    }
    if (of != "entries") {
        failAsUnreadable();
    }
    return TimelineChange{json["aircraft"].toInteger(),
                          static_cast<std::size_t>(json["position"].toInteger()),
                          entriesFromJson(json["before"]), entriesFromJson(json["after"])};
}

std::vector<QByteArray> takeAsJson(std::vector<Change>& changes)
{
    std::vector<QByteArray> parts(changes.size());
    inParallel(changes.size(), [&](std::size_t i) {
        parts[i] = QJsonDocument(
                       std::visit([](const auto& own) { return toJson(own); }, std::exchange(changes[i], {})))
                       .toJson(QJsonDocument::Compact);
    });
    return parts;
}

} // namespace

std::vector<qint64> revisionsPutInForce(const QString& changesText)
{
    std::vector<qint64> revisions;
    // Most rows have none, and may be long.
    if (changesText.contains(R"("of":"type")")) {
        for (const QJsonValue change : QJsonDocument::fromJson(changesText.toUtf8()).array()) {
            if (change["of"] == "type" && change["after"].toInteger() != 0) {
                revisions.push_back(change["after"].toInteger());
            }
        }
    }
    return revisions;
}

std::vector<Change> inverted(std::vector<Change> changes)
{
    std::ranges::reverse(changes);
    for (Change& change : changes) {
        std::visit([](auto& own) { std::swap(own.before, own.after); }, change);
    }
    return changes;
}

QString changesToText(std::vector<Change> changes)
{
    std::vector<QByteArray> parts = takeAsJson(changes);
    QString text("[");
    text.reserve(std::transform_reduce(parts.begin(), parts.end(), std::ssize(parts) + 2, std::plus{},
                                       std::mem_fn(&QByteArray::size)));
    for (QByteArray& part : parts) {
        text += (text.size() > 1 ? "," : "") + QString::fromUtf8(std::exchange(part, {}));
    }
    text += u']';
    return text;
}

std::vector<Change> changesFromText(const QString& text)
{
    const QJsonDocument document = QJsonDocument::fromJson(text.toUtf8());
    if (!document.isArray()) {
        failAsUnreadable();
    }
    std::vector<Change> changes;
    for (const QJsonValue json : document.array()) {
        changes.push_back(changeFromJson(json));
    }
    return changes;
}

} // namespace sparwatch
