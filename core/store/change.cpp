#include "core/store/change.h"

#include "core/base/parallel.h"
#include "core/io/json/entryjson.h"
#include "core/store/schema.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace sparwatch {
namespace {

QJsonValue sideToJson(const std::optional<AircraftRow>& row)
{
    return row ? QJsonValue(QJsonObject{{"id", row->id}, {"tail", row->tail}, {"type", row->typeId}})
               : QJsonValue();
}

QByteArrayList storedForms(const std::vector<Entry>& entries)
{
    QByteArrayList forms;
    std::ranges::transform(entries, std::back_inserter(forms), storedForm);
    return forms;
}

QJsonObject toJson(const TypeChange& change)
{
    return {{"of", "type"}, {"type", change.typeId}, {"before", change.before}, {"after", change.after}};
}

QJsonObject toJson(const AircraftChange& change)
{
    return {{"of", "aircraft"}, {"before", sideToJson(change.before)}, {"after", sideToJson(change.after)}};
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
    const QJsonArray array = json.toArray();
    std::vector<Entry> entries(array.size());
    inParallelBatches(entries.size(),
                      [&](std::size_t i) { entries[i] = entryFromJson(array[static_cast<qsizetype>(i)]); });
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
                          entriesFromJson(json["before"]), entriesFromJson(json["after"]),
                          json["format"].toInt() < formatOfWhen};
}

} // namespace

// A row may be too long to parse for this. Within a user's text, the quotes of the mark would be escaped.
std::vector<qint64> revisionsPutInForce(const QByteArray& changesText)
{
    const QByteArray mark = R"("of":"type")";
    std::vector<qint64> revisions;
    for (qsizetype at = changesText.indexOf(mark); at >= 0; at = changesText.indexOf(mark, at + 1)) {
        const qsizetype start = std::max<qsizetype>(changesText.lastIndexOf('{', at), 0);
        const QByteArray upToMark = changesText.mid(start, at + mark.size() - start) + '}';
        if (const qint64 revision = QJsonDocument::fromJson(upToMark)["after"].toInteger(); revision != 0) {
            revisions.push_back(revision);
        }
    }
    return revisions;
}

std::vector<Change> inverted(std::vector<Change> changes)
{
    std::ranges::reverse(changes);
    for (Change& change : changes) {
        std::visit([](auto& sides) { std::swap(sides.before, sides.after); }, change);
    }
    return changes;
}

QByteArray changeToText(const Change& change)
{
    return std::visit(
        []<typename Kind>(const Kind& kind) {
            if constexpr (std::is_same_v<Kind, TimelineChange>) {
                return changeToText(kind, storedForms(kind.after));
            } else {
                return QJsonDocument(toJson(kind)).toJson(QJsonDocument::Compact);
            }
        },
        change);
}

QByteArray changeToText(const TimelineChange& change, const QByteArrayList& after)
{
    return R"({"after":[)" + after.join(',') + R"(],"aircraft":)" + QByteArray::number(change.aircraft) +
           R"(,"before":[)" + storedForms(change.before).join(',') + R"(],"format":)" +
           QByteArray::number(formatOfWhen) + R"(,"of":"entries","position":)" +
           QByteArray::number(change.position) + '}';
}

std::vector<Change> changesFromText(const QByteArray& text)
{
    const QJsonDocument document = QJsonDocument::fromJson(text);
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
