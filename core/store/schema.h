#pragma once

#include "core/store/database.h"

namespace sparwatch {

int currentFormatVersion();

int formatVersion(Database& database);

// Raises a problem for a foreign or a newer file.
void checkFormat(Database& database);
// Brings an empty or older file to the current format, in a transaction for each step.
void migrate(Database& database);

} // namespace sparwatch
