#pragma once

#include "app/cli/command.h"
#include "core/tracking/replay.h"

// When an entry happened and what it answers, as every command that records one takes them.

namespace sparwatch {

std::vector<Argument> withWhenArguments(std::vector<Argument> arguments);

// What has happened is dated today, unless its hours are fewer than the aircraft has now.
When whenOf(const Invocation& call, Fleet& fleet, bool planned);
// Those of --answers, which may be none.
std::vector<EntryId> statedAnswers(const Invocation& call);
// A lifting or a release that names nothing takes the latest that is open; work with no date or time of its
// own takes all that is open.
bool takesUsualAnswers(const Invocation& call, const Entry& entry);

// What the user should know of an entry that has just been put in this record, since they could not be asked.
QStringList warningsAbout(const Invocation& call, const History& history, EntryId id);

} // namespace sparwatch
