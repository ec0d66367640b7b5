#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

// A new fleet of made-up aircraft. Only their flying is scripted: every crack and verdict is the engine's.
Result<std::unique_ptr<Fleet>> createDemoFleet(const QString& path, const Surroundings& surroundings = {});

} // namespace sparwatch
