#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

// The whole fleet as JSON: types, aircraft, entries, audit trail and settings. docs/reference.md has the
// format.
Result<> exportFleet(Fleet& fleet, const QString& path, Progress* progress = nullptr);

// Makes a new fleet file from an export, which must pass the same check as any record. It never replaces a
// file.
Result<> importFleet(const QString& exportPath, const QString& fleetPath, const Environment& environment = {},
                     Progress* progress = nullptr);

} // namespace sparwatch
