#pragma once

#include "core/record/entry.h"

#include <functional>

namespace sparwatch {

// Up to format 4, an entry's place in the list was all that said when it happened and what it answered. This
// gives each the order, the bounds and the names that its place implied. `enteredOn` is asked only where an
// entry has no date.
std::vector<Entry> withImpliedFacts(std::vector<Entry> stored, const std::function<Day(EntryId)>& enteredOn);

} // namespace sparwatch
