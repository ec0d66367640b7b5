#pragma once

#include "core/store/fleetstore.h"

namespace sparwatch {

// The steps of work on many aircraft, each given the aircraft's index.
struct TailWork {
    // On any thread, so it must not touch the file.
    std::function<void(std::size_t, StoredRecord&)> compute;
    // On the calling thread, in order.
    std::function<void(std::size_t, const StoredRecord&)> finish = [](std::size_t, const StoredRecord&) {};
};

// Works through the records of these aircraft on all cores. The calling thread reads and writes the file
// meanwhile, and only a few records are in memory at a time.
void forEachRecord(FleetStore& store, const std::vector<AircraftRow>& rows, const TailWork& work,
                   Progress* progress);

// Puts a record in order and replays it under a basis. A problem names the tail and the entry that no longer
// fits.
History replayedUnder(BasisPointer basis, const QString& tail, std::vector<Entry> entries,
                      Upkeep upkeep = {.today = lastKnownDay});

} // namespace sparwatch
