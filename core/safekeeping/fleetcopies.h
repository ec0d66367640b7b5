#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

// A fleet file that holds the fleet as it is now. It never replaces a file.
Result<> backUpTo(Fleet& fleet, const QString& target);

} // namespace sparwatch
