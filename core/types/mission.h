#pragma once

#include "core/types/recording.h"

namespace sparwatch {

// Flights and landings follow from the mission type unless they are given.
struct Segment {
    std::string type;
    double hours = 0;
    std::optional<double> flights;
    std::optional<double> landings;
    // They stand in for the flight spectra as far as loadcredit.h allows.
    std::vector<Recording> recordings;

    bool operator==(const Segment&) const = default;
};

struct Mission {
    std::vector<Segment> segments;

    [[nodiscard]] double hours() const;
    [[nodiscard]] std::vector<Recording> recordings() const;
    // The part flown before, or after, so many hours. A cut segment shares out its flights and landings.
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
