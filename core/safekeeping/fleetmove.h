#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

// To a new file or an empty database, with the same audit trail. What is left behind then only says where
// it has gone. It also finishes a move to that target that was interrupted. Returns the trail's last row.
Result<AuditRecord> moveFleet(Fleet& fleet, const QString& target, Progress* progress = nullptr);

// Puts a fleet back in use after an interrupted move, once it is certain that it has not arrived.
Result<> takeMoveBack(Fleet& fleet, const QString& target);

} // namespace sparwatch
