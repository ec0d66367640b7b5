#pragma once

#include "core/store/schema.h"
#include "core/store/server/serverdatabase.h"

namespace sparwatch {

// Opens a fleet on a server in the current format. A foreign or newer database is refused untouched.
std::unique_ptr<ServerDatabase> openServerFleet(const QString& address,
                                                const ServerDatabase::Helpers& helpers,
                                                const RecordUpgrade& upgradeRecords);

// Makes a fleet in an empty database and lets `fill` write its rows, all in one transaction.
void makeServerFleet(const QString& address, const ServerDatabase::Helpers& helpers,
                     const std::function<void(Database&)>& fill);

} // namespace sparwatch
