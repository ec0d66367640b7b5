#pragma once

#include "core/store/database.h"

namespace sparwatch {

// The first in which an entry says when it happened and what it answers.
inline constexpr int formatOfWhen = 5;
// Gives older entries that, within the transaction of the migration. It takes the engine, so the fleet
// supplies it.
using RecordUpgrade = std::function<void(Database&)>;

int currentFormatVersion();

int formatVersion(Database& database);

// Raises a problem for a foreign or a newer fleet. Returns its format.
int checkFormat(Database& database);
// The current format in an empty database. The caller holds the transaction.
void makeSchema(Database& database);
// Brings an older fleet to the current format, in a transaction for each step.
void migrate(Database& database, const RecordUpgrade& upgradeRecords);

} // namespace sparwatch
