#pragma once

#include "core/fleet/gate.h"

namespace sparwatch {

// Checks the backup, and puts a copy of it in the place of the fleet file, which may be damaged, missing or
// open elsewhere. Returns where the file that it replaced is now kept; empty if there was none. On a
// server, it takes an empty database.
Result<QString> restoreFleet(const QString& path, const QString& backup, const Environment& environment,
                             const Consent& consent, Progress* progress = nullptr);

} // namespace sparwatch
