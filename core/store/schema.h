#pragma once

#include "core/store/database.h"

namespace sparwatch {

int currentFormatVersion();

int formatVersion(Database& database);

// Raises a problem for a foreign or a newer fleet. Returns its format.
int checkFormat(Database& database);
// The current format in an empty database. The caller holds the transaction.
void makeSchema(Database& database);
// Brings an older fleet to the current format, in a transaction for each step.
void migrate(Database& database);

} // namespace sparwatch
