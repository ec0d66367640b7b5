#pragma once

#include "core/actions/entryactions.h"

namespace sparwatch {

// From a scheme of the type, if one is named, with what is stated in the place of its values.
DescribedRepair repairFrom(const AircraftType& type, DescribedRepair stated);

// The index of the repair that awaits a description at that location, where it is an entry of this record.
std::optional<std::size_t> repairToDescribe(const History& history, const std::string& location);

struct RepairResult {
    // The record with the repair in it.
    History history;
    EntryId id = 0;
    // It took the place of a repair that was on record.
    bool describesEarlier = false;
    std::vector<Message> cautions;
};

// Stores or corrects a described repair. One with no date or hours, or with those of the repair that awaits a
// description, takes that one's place: as new work it would start the crack again, after flying that has
// grown it. Any other with no date or hours is of today.
Result<RepairResult> describeRepair(const Gate& gate, const QString& tail, const Entry& entry,
                                    const AddOptions& options = {});

} // namespace sparwatch
