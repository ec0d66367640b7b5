#pragma once

#include "core/tracking/replay.h"

// An aircraft as it stood at the end of an earlier day. Credit counts if it had surely happened by then, and
// flying and bad news if they may have.

namespace sparwatch {

// It has no plan, and that day is its today.
History historyOn(History history, Day day);

// Where that is just the first so many entries, how many.
std::optional<std::size_t> entriesUpTo(const History& history, Day day);

} // namespace sparwatch
