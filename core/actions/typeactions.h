#pragma once

#include "core/fleet/gate.h"

namespace sparwatch {

struct DueChange {
    QString tail;
    std::string locationId;
    std::string locationName;
    // Empty for a location that the other definition does not have.
    std::optional<DueAction> before;
    std::optional<DueAction> after;
    Readiness readinessBefore = Readiness::Fit;
    Readiness readinessAfter = Readiness::Fit;
};

// Raises a problem for a type with none in this fleet.
std::vector<AircraftRow> aircraftOfTypeOrFail(FleetReader& reader, const QString& typeId);

// What saving this definition would do to each location of each aircraft of the type.
Result<std::vector<DueChange>> previewType(Fleet& fleet, const QJsonObject& definition,
                                           Progress* progress = nullptr);

// Adds the type, or puts a new revision in force and replays its aircraft. It keeps its reviews and
// baselines.
Result<> saveType(const Gate& gate, const QJsonObject& given, Progress* progress = nullptr);
Result<> removeType(const Gate& gate, const QString& typeId);

// The bundled type that has no structure.
inline constexpr const char* tasksOnlyType = "tasks-only";
// The identifier of the fleet's own type of that name. With none, it stores a copy of tasks-only under it.
QString tasksOnlyTypeNamed(FleetWriter& writer, const QString& name);

// The one to offer first: that of most of the aircraft, else the one stored last, else the fallback.
QString usualType(Fleet& fleet, const QString& fallback = tasksOnlyType);

} // namespace sparwatch
