#pragma once

#include "core/loads/levelcounts.h"
#include "core/types/recording.h"

namespace sparwatch {

// What a fatigue meter counted in a segment. A record stores the levels alone; the rest follows from the
// other entries.
struct MeterCounts {
    enum class Doubt { None, RanBackwards, OutOfOrder, TooFew };

    LevelCounts levels;
    Doubt doubt = Doubt::None;
    // The share of the segment that they stand for.
    double cover = 1;
    // They are its share of a reading, which answers for any over-g.
    bool isShared = false;
    // Totals at levels that had not been read before. They are of no known flying.
    LevelCounts firstRead;

    bool operator==(const MeterCounts&) const = default;
};

Message causeOf(MeterCounts::Doubt doubt);

// Flights and landings follow from the mission type unless they are given.
struct Segment {
    std::string type;
    double hours = 0;
    std::optional<double> flights;
    std::optional<double> landings;
    // These two stand in for the flight spectra as far as loadcredit.h allows.
    std::vector<Recording> recordings;
    std::optional<MeterCounts> counts;
    // The aircraft's, in kg. With none it is the type's reference mass.
    std::optional<double> mass;
    // It is of the design usage, which no adopted baseline changes.
    bool isDesign = false;

    [[nodiscard]] bool isMeasured() const { return !recordings.empty() || counts; }

    bool operator==(const Segment&) const = default;
};

struct Mission {
    std::vector<Segment> segments;

    [[nodiscard]] double hours() const;
    [[nodiscard]] std::vector<Recording> recordings() const;
    // Of all its segments; empty where no meter counted.
    [[nodiscard]] LevelCounts counts() const;
    // The part flown before, or after, so many hours. A cut segment shares out all that it counts.
    [[nodiscard]] Mission before(double cutHours) const;
    [[nodiscard]] Mission after(double cutHours) const;
    // The same mix, in so many hours.
    [[nodiscard]] Mission scaledTo(double totalHours) const;

    bool operator==(const Mission&) const = default;
};

// More than any logbook line or syllabus; anything above is a slip of the hand.
inline constexpr double mostHoursInMission = 10000;

// Raises a problem for hours, flights or landings that cannot be real.
void checkNumbers(const Mission& mission);

} // namespace sparwatch
