#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

struct RecordCheck {
    // Empty when the record is sound.
    std::vector<Message> faults;
    AuditRecord head;
    std::size_t aircraft = 0;
    std::size_t entries = 0;
    // Entries with no cached result from this engine. That is no fault: they are worked out when they are
    // needed.
    std::size_t uncached = 0;
};

// Verifies the database, the hash chain, that the audit trail adds up to the record, and that a replay of
// each aircraft gives its cached state. It changes nothing.
RecordCheck checkRecord(FleetReader& reader, Progress* progress = nullptr);

// The head for a report to print. It has no hash if the record fails its check, so that nothing vouches for
// it.
// For one tail of a large fleet, it checks that tail and the audit trail since it was last verified.
AuditRecord verifiedHead(FleetReader& reader, const QString& tail, Progress* progress = nullptr);

// The row whose hash a report prints, from its first 12 digits or more. Raises a problem when there is none.
AuditRecord rowWithHash(FleetReader& reader, const QString& printed);

} // namespace sparwatch
