#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

// A fleet file that holds the fleet as it is now. It never replaces a file.
Result<> backUpTo(Fleet& fleet, const QString& target);
// To a new file or an empty database, with the same audit trail. What is left behind then only says where
// it has gone. Returns the trail's last row.
Result<AuditRecord> moveFleet(Fleet& fleet, const QString& target, Progress* progress = nullptr);

} // namespace sparwatch
