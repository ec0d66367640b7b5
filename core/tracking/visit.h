#pragma once

#include "core/tracking/aircraftstate.h"

namespace sparwatch {

// The circumstances of work at one location.
struct Visit {
    Occasion when;
    // The bad news that it leaves standing.
    std::span<const EntryId> unanswered;
    bool mayEarnCredit = true;
    std::span<const StandingDoubt> doubts;
    OpenFlying openFlying;

    [[nodiscard]] bool answers(const Occasion& news) const
    {
        return std::ranges::count(unanswered, news.entry) == 0;
    }
};

} // namespace sparwatch
