#pragma once

#include "core/tracking/replay.h"

namespace sparwatch {

// The curves of one location over the entries from `first` up to `last`.
GrowthTrace traceEntries(const History& history, std::size_t location, std::size_t first, std::size_t last);

// Of all that has happened, but only at the end of each entry, which takes no growing.
GrowthTrace traceOutline(const History& history, std::size_t location);

} // namespace sparwatch
