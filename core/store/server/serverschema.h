#pragma once

#include "core/store/database.h"

// All the SQL that differs between a file and a server.

namespace sparwatch {

// One of the store's statements, as PostgreSQL needs it.
QString inServersDialect(QString sql);

// What the migrations need to find in an empty database.
void prepareServerSchema(Database& database);
// What holds each login to its role. It comes after any rows that are copied in, which other people wrote.
// Returns whether the roles exist, since not every login may make them.
bool guardServerSchema(Database& database);
// For a fleet that an earlier format made, within its migration.
void upgradeServerGuards(Database& database);

} // namespace sparwatch
