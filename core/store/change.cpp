#include "core/store/change.h"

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

} // namespace

bool TimelineChange::applyTo(std::vector<Entry>& entries) const
{
    if (position > entries.size() || before.size() > entries.size() - position ||
        !std::ranges::equal(before, std::span(entries).subspan(position, before.size()))) {
        return false;
    }
    const auto first = entries.begin() + static_cast<std::ptrdiff_t>(position);
    entries.insert(entries.erase(first, first + std::ssize(before)), after.begin(), after.end());
    return true;
}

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

QString changesToText(const std::vector<Change>& changes)
{
    QJsonArray list;
    for (const Change& change : changes) {
        list.append(std::visit([](const auto& own) { return toJson(own); }, change));
    }
    return QString::fromUtf8(QJsonDocument(list).toJson(QJsonDocument::Compact));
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
