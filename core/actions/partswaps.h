#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

struct SwapOrder {
    QString tail;
    QString otherTail;
    std::string location;
    // Of the part that each tail gives away. Left empty, the one on record.
    std::string serial;
    std::string otherSerial;
    std::string date;
    std::string note;
};

// One edit, with an entry in each record. Returns the identifier of the first tail's.
Result<qint64> swapParts(Fleet& fleet, const SwapOrder& order);
// For edits that swap parts among other things.
qint64 swapParts(FleetWriter& writer, const SwapOrder& order);

} // namespace sparwatch
