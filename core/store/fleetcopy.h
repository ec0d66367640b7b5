#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

namespace sparwatch {

// Every row as it is stored, into a fleet that has none, on either kind of database. The caller holds both
// transactions.
void copyRows(Database& source, Database& target, Progress* progress = nullptr);

} // namespace sparwatch
