#pragma once

#include "core/base/days.h"
#include "core/loads/levelcounts.h"

// The measured flying of a fleet, as the loads of a mission type for the sorties that are not measured.

namespace sparwatch {

struct AircraftType;

struct Baseline {
    // Of a designed spectrum, the rows that the measurements saw.
    struct Seen {
        std::string spectrum;
        // Of the pooled hours.
        double share = 0;
        // That of a fatigue meter, whose quiet rows stay; empty for a recording.
        std::optional<QuietBand> band;
    };

    std::string by;
    std::string reference;
    Day day = firstKnownDay;
    double hours = 0;
    double flights = 0;
    double tails = 0;
    // Load factors in one hour, with the margin for confidence.
    Blocks cycles;
    std::vector<Seen> seen;
};

// Where a mission type has a baseline, gives it the spectra that follow from that: the measured cycles, and
// what is left of the designed ones. Loads rarer than once in the pooled hours stay as designed.
void applyBaseline(AircraftType& type, std::size_t missionType);

} // namespace sparwatch
