#pragma once

#include "core/store/database.h"

namespace sparwatch {

int currentFormatVersion();

// Opens a fleet file and brings it to the current format. A foreign, damaged or newer file is refused
// untouched.
std::unique_ptr<Database> openFleetFile(const QString& path);
// Refuses to replace any file.
std::unique_ptr<Database> createFleetFile(const QString& path);

} // namespace sparwatch
