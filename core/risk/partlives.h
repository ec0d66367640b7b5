#pragma once

#include "core/risk/risk.h"
#include "core/tracking/replay.h"

// What the records say of each part at one location, from when it was new or repaired.

namespace sparwatch {

struct PartEvent {
    enum class Kind { Clean, Finding, Modification };

    Kind kind = Kind::Clean;
    // Equivalent hours into the life.
    double hours = 0;
    // Among the records.
    std::size_t aircraft = 0;
    Detection detection;
    // Of a finding. Its size is its length, or more where its depth calls for that.
    Measurement measured;
    double size = 0;
    // The part's from then on.
    const DesignBasis* basis = nullptr;
};

struct PartLife {
    // As it began. Like those of the events, it has no approved factor on its growth.
    const DesignBasis* basis = nullptr;
    // In order. A clean inspection of a known crack is left out.
    std::vector<PartEvent> events;
    // The equivalent hours that it has flown without breaking, and the aircraft that it was last on.
    double hours = 0;
    std::size_t aircraft = 0;
    bool inService = false;

    [[nodiscard]] const DesignBasis& lastBasis() const;
};

// The records are of one type, and may be excerpts for a review. A life follows its part from tail to tail,
// as far as the other record is among them.
std::vector<PartLife> partLives(std::span<const History* const> records, std::size_t location);

// How many times the drawing's flaw the part began with, and at least 1. A smaller stated flaw is a bound for
// the programme, and says nothing of the flaws that parts really have.
double flawRatio(const DesignBasis& part, std::size_t location);

} // namespace sparwatch
