#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

enum class Demo { School, Thesis };

// A new fleet file of made-up aircraft. Only their flying is scripted: every crack and verdict is the
// engine's.
Result<> createDemoFleet(const QString& path, Demo demo, const Environment& environment = {},
                         Progress* progress = nullptr);

} // namespace sparwatch
