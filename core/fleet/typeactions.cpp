#include "core/fleet/typeactions.h"

namespace sparwatch {
namespace {

void addChanges(std::vector<DueChange>& changes, const Aircraft& aircraft, const BasisPointer& basis)
{
    const AircraftStatus before = statusOf(aircraft.history);
    const AircraftStatus after = statusOf(replayedUnder(basis, aircraft.row.tail, aircraft.history.entries));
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
        rowFor(aircraft.type().locations[i]).before = before.locations[i].next;
    }
}

} // namespace

Result<std::vector<DueChange>> previewType(Fleet& fleet, const QJsonObject& definition, Progress* progress)
{
    return fleet.read([&](FleetReader& reader) {
        const BasisPointer basis = sharedBasis(definition, progress);
        const std::vector<AircraftRow> rows = reader.store().allAircraft();
        std::vector<DueChange> changes;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            report(progress, static_cast<double>(i) / static_cast<double>(rows.size()));
            if (rows[i].typeId.toStdString() == basis->type.id) {
                addChanges(changes, reader.aircraft(rows[i]), basis);
            }
        }
        return changes;
    });
}

Result<> saveType(Fleet& fleet, const QJsonObject& definition, Progress* progress)
{
    const QString id = definition["id"].toString();
    const auto save = [&](FleetWriter& writer) {
        sharedBasis(definition, progress);
        const qint64 before = writer.revisionOf(id);
        if (before == 0 || writer.store().definition(before) != definition) {
            writer.apply(TypeChange{id, before, writer.store().addRevision(definition)});
        }
    };
    return fleet.edit({"save-type", id}, save, progress);
}

Result<> removeType(Fleet& fleet, const QString& typeId)
{
    return fleet.edit({"remove-type", typeId}, [&](FleetWriter& writer) {
        for (const AircraftRow& row : writer.store().allAircraft()) {
            if (row.typeId == typeId) {
                fail(Message::tr("%1 is of this type, so the type cannot be removed.")
                         .arg(row.tail.toStdString()));
            }
        }
        const qint64 revision = writer.revisionOf(typeId);
        if (revision == 0) {
            fail(Message::tr("The type “%1” is not stored in this fleet.").arg(typeId.toStdString()));
        }
        writer.apply(TypeChange{typeId, revision, 0});
    });
}

} // namespace sparwatch
