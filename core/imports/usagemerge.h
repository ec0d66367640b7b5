#pragma once

#include "core/tracking/replay.h"

// How flights from logbooks and recorders join a record without counting twice. These change only its
// entries.

namespace sparwatch {

// Of a flight that only a recorder knows of. The second is dated in UTC.
inline constexpr const char* recorderOrigin = "recorder";
inline constexpr const char* recorderInUtcOrigin = "recorder utc";

bool hasFlight(const History& history, const Recording& recording);

// Whether any is known only to a recorder.
bool hasFlightsAlone(const History& history);

// Moves each recorder-only flight of this date into a logged sortie of the same date that has room for its
// hours. The logbook keeps the hours and landings, and the recorder gives the loads. An over-g takes the
// day's last such sortie, which no inspection between them can clear. Returns how many were moved.
int joinRecordings(History& history, const std::string& date);

// A recorder-only flight, and a sortie of the day before or after that it would be if one of the two dates is
// local and the other in UTC. Both are places in the record.
struct DateClash {
    std::size_t recorded = 0;
    std::size_t sortie = 0;
};

// The first of which a side is not yet stored.
std::optional<DateClash> findDateClash(const History& history);
void joinAcrossDates(History& history, const DateClash& clash);

// Takes a flown segment off the plan: from a plan of its type on the same date, or, with `anyDate`, from the
// earliest. Returns whether there was one.
bool settlePlan(History& history, const Segment& flown, const std::string& date, bool anyDate);

} // namespace sparwatch
