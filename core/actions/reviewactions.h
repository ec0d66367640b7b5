#pragma once

#include "core/actions/typeactions.h"
#include "core/risk/fleetreview.h"

namespace sparwatch {

struct ReviewOrder {
    QString typeId;
    std::string location;
    // Of reviewFields().
    Values settings;
};

// Raises a problem for a type with no aircraft in this fleet.
FleetReview reviewOf(FleetReader& reader, const ReviewOrder& order, Progress* progress = nullptr);

struct Approval {
    // As it stood when it was approved.
    FleetReview review;
    // At that location, for each aircraft of the type.
    std::vector<DueChange> changes;
};

// Closes the review, and makes limits of its proposal, in one edit.
Result<Approval> approveReview(const Gate& gate, const ReviewOrder& order, const std::string& by,
                               const std::string& reference, Progress* progress = nullptr);
// What that would do, with nothing stored. It needs no right to write.
std::vector<DueChange> previewApproval(FleetReader& reader, const FleetReview& review,
                                       Progress* progress = nullptr);

} // namespace sparwatch
