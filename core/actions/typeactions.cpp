#include "core/actions/typeactions.h"

#include "core/fleet/openreviews.h"
#include "core/io/json/baselinejson.h"
#include "core/io/json/repairjson.h"
#include "core/io/json/typefile.h"
#include "core/io/table/headings.h"
#include "core/tracking/proposal.h"
#include "core/tracking/typechange.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

void addChanges(std::vector<DueChange>& changes, const AircraftSummary& aircraft, const BasisPointer& basis,
                const AircraftStatus& after)
{
    const AircraftStatus& before = aircraft.status;
    std::map<std::string, std::size_t> rowOfLocation;
    const auto rowFor = [&](const Location& location) -> DueChange& {
        const auto [row, isNew] = rowOfLocation.emplace(location.id, changes.size());
        if (isNew) {
            changes.push_back({.tail = aircraft.row.tail,
                               .locationId = location.id,
                               .locationName = location.name,
                               .readinessBefore = before.readiness,
                               .readinessAfter = after.readiness});
        }
        return changes[row->second];
    };
    for (std::size_t i = 0; i < after.locations.size(); ++i) {
        rowFor(basis->type.locations[i]).after = after.locations[i].next;
    }
    for (std::size_t i = 0; i < before.locations.size(); ++i) {
        rowFor(aircraft.basis->type.locations[i]).before = before.locations[i].next;
    }
}

// By aircraft; none where the new type reads their records as the old one did.
std::map<qint64, Record> pinnedRecords(FleetReader& reader, const AircraftType& after,
                                       const std::function<Record(const Aircraft&)>& recordOf)
{
    std::map<qint64, Record> records;
    const QString id = QString::fromStdString(after.id);
    const std::vector<AircraftRow> rows = reader.store().aircraftOfType(id);
    if (!rows.empty() && reinterpretsEntries(reader.basis(reader.revisionOf(id))->type, after)) {
        for (const AircraftRow& row : rows) {
            const Aircraft aircraft = reader.aircraft(row);
            pinEntries(records.emplace(row.id, recordOf(aircraft)).first->second, aircraft.history, after);
        }
    }
    return records;
}

// An approved review or baseline stands, whatever file or draft the type is saved from.
QJsonObject withApprovals(FleetReader& reader, const QJsonObject& definition)
{
    const qint64 revision = reader.revisionOf(definition["id"].toString());
    const QJsonObject former = revision != 0 ? reader.store().definition(revision) : QJsonObject();
    return revision != 0 ? withBaselinesOf(former, withReviewsOf(former, definition)) : definition;
}

QString freeTypeId(const QString& name, const std::map<QString, QJsonObject>& types)
{
    static const QRegularExpression separators(R"([^\p{L}\p{N}]+)");
    constexpr qsizetype longestStem = 32;
    const QString stem = name.toLower().split(separators, Qt::SkipEmptyParts).join(u'-').left(longestStem);
    QString id = stem;
    for (int number = 2; types.contains(id); ++number) {
        id = stem + u'-' + QString::number(number);
    }
    return id;
}

} // namespace

std::vector<AircraftRow> aircraftOfTypeOrFail(FleetReader& reader, const QString& typeId)
{
    std::vector<AircraftRow> rows = reader.store().aircraftOfType(typeId);
    if (rows.empty()) {
        definitionOf(reader.types(), typeId);
        fail(Message::tr("The fleet has no aircraft of the type “%1”.").arg(typeId.toStdString()));
    }
    return rows;
}

Result<std::vector<DueChange>> previewType(Fleet& fleet, const QJsonObject& definition, Progress* progress)
{
    return fleet.read([&](FleetReader& reader) {
        const BasisPointer basis = sharedBasis(withApprovals(reader, definition), progress);
        const std::vector<AircraftRow> rows =
            reader.store().aircraftOfType(QString::fromStdString(basis->type.id));
        std::vector<AircraftStatus> after(rows.size());
        const auto pinned = pinnedRecords(reader, basis->type,
                                          [](const Aircraft& aircraft) { return draftOf(aircraft.history); });
        const std::vector<Upkeep> upkeeps = upkeepsUnder(reader, basis, rows);
        const auto replay = [&](std::size_t i, const StoredRecord& record) {
            after[i] = statusOf(replayedUnder(
                basis, rows[i].tail,
                pinned.empty() ? record.entries() : pinned.at(rows[i].id).commit(basis->type).entries,
                upkeeps[i]));
        };
        forEachRecord(reader.store(), rows, {replay}, progress);
        std::vector<DueChange> changes;
        auto next = after.begin();
        for (const AircraftSummary& summary : reader.summaries(rows)) {
            addChanges(changes, summary, basis, *next++);
        }
        return changes;
    });
}

Result<> saveType(const Gate& gate, const QJsonObject& given, Progress* progress)
{
    const QString id = given["id"].toString();
    const auto save = [&](FleetWriter& writer) {
        const QJsonObject definition = withApprovals(writer, given);
        const auto pinned =
            pinnedRecords(writer, sharedBasis(definition, progress)->type,
                          [&](const Aircraft& aircraft) { return writer.recordOf(aircraft); });
        const qint64 before = writer.revisionOf(id);
        if (before == 0 || writer.store().definition(before) != definition) {
            writer.apply(TypeChange{id, before, writer.store().addRevision(definition)});
        }
        for (const auto& [aircraftId, record] : pinned) {
            Aircraft aircraft = writer.aircraft(writer.store().aircraft(aircraftId));
            writer.save(aircraft, record);
        }
    };
    return gate.edit({"save-type", id}, save, progress);
}

QString tasksOnlyTypeNamed(FleetWriter& writer, const QString& name)
{
    const QString wanted = simplifiedName(name);
    if (wanted.isEmpty()) {
        fail(Message::tr("A type's name needs a letter or a digit."));
    }
    const std::map<QString, QJsonObject> types = writer.types();
    // A name that happens to be that of a bundled type must not bring its made-up structure.
    for (const auto& [id, definition] : types) {
        if ((simplifiedName(id) == wanted || simplifiedName(definition["name"].toString()) == wanted) &&
            (writer.revisionOf(id) != 0 || id == tasksOnlyType)) {
            writer.takeUpType(id);
            return id;
        }
    }
    const QString id = freeTypeId(name, types);
    checkIdentifier(id.toStdString());
    QJsonObject definition = bundledTypes().at(tasksOnlyType);
    definition["id"] = id;
    definition["name"] = name.simplified();
    writer.apply(TypeChange{id, 0, writer.store().addRevision(definition)});
    return id;
}

QString usualType(Fleet& fleet, const QString& fallback)
{
    const auto stored = fleet.read([](FleetReader& reader) {
        std::map<std::pair<std::size_t, qint64>, QString> ranked;
        for (const auto& [id, revision] : reader.store().typeRevisions()) {
            ranked[{reader.store().aircraftOfType(id).size(), revision}] = id;
        }
        return ranked;
    });
    return stored && !stored->empty() ? stored->rbegin()->second : fallback;
}

Result<> removeType(const Gate& gate, const QString& typeId)
{
    return gate.edit({"remove-type", typeId}, [&](FleetWriter& writer) {
        if (const std::vector<AircraftRow> rows = writer.store().aircraftOfType(typeId); !rows.empty()) {
            fail(Message::tr("%1 is of this type, so the type cannot be removed.")
                     .arg(rows.front().tail.toStdString()));
        }
        const qint64 revision = writer.revisionOf(typeId);
        if (revision == 0) {
            fail(Message::tr("The type “%1” is not stored in this fleet.").arg(typeId.toStdString()));
        }
        writer.apply(TypeChange{typeId, revision, 0});
    });
}

} // namespace sparwatch
