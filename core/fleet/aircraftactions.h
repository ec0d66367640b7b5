#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

struct NewAircraft {
    QString tail;
    QString typeId = "trainer";
    std::optional<PriorService> priorService;
};

// Raises a problem for text that cannot be a tail number.
void checkTail(const QString& tail);

// For edits that add aircraft among other things.
Aircraft addAircraft(FleetWriter& writer, const NewAircraft& aircraft);

Result<> addAircraft(Fleet& fleet, const NewAircraft& aircraft);
Result<> changeAircraft(Fleet& fleet, const QString& tail, const QString& newTail, const QString& newTypeId);
// Its record goes too, and stays in the audit trail.
Result<> removeAircraft(Fleet& fleet, const QString& tail);

} // namespace sparwatch
