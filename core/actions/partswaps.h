#pragma once

#include "core/fleet/gate.h"

namespace sparwatch {

struct SwapOrder {
    struct Side {
        QString tail;
        // Of the part that it gives away. Left empty, the one on record.
        std::string serial;
        std::optional<double> hours;
        std::vector<EntryId> answers;
    };

    std::array<Side, 2> sides;
    std::string location;
    std::optional<Day> date;
    std::optional<int> minute;
    std::string note;
    bool hoursConfirmed = false;
    // For someone who was not asked what it answers: see usualAnswers().
    bool takesUsualAnswers = false;

    // As that side's record will have it, but for what comes from the other.
    [[nodiscard]] Entry entryOf(std::size_t side) const;
};

// One edit, with an entry in each record. Returns their identifiers.
Result<std::array<EntryId, 2>> swapParts(const Gate& gate, const SwapOrder& order);
// For edits that swap parts among other things. The gate gives each side the condition of its part.
std::array<EntryId, 2> swapParts(FleetWriter& writer, const SwapOrder& order);

} // namespace sparwatch
