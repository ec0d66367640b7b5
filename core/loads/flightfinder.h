#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sparwatch {

// One flight as a recorder logged it.
struct FlightSamples {
    std::vector<float> values;
    double seconds = 0;
    // The rows of the flight, including those with no value.
    std::size_t rows = 0;
    // Seconds from the start of the log, along the same count as the `elapsed` given to the finder.
    double startElapsed = 0;

    [[nodiscard]] double rateHertz() const
    {
        return seconds > 0 && rows > 1 ? static_cast<double>(rows - 1) / seconds : 0;
    }
};

// Cuts a recorder's rows into flights as they arrive. A flight lasts while the airspeed is above 35 knots,
// through dips of up to a minute, as in a spin or a touch-and-go. With no airspeed, each unbroken stretch is
// one.
class FlightFinder {
public:
    explicit FlightFinder(bool hasAirspeed) : m_hasAirspeed(hasAirspeed) {}

    void add(double elapsed, std::optional<double> knots, std::optional<double> value);
    // At a gap in the log, a power-up, or its end.
    void breakHere();

    [[nodiscard]] bool isFlying() const { return m_current && m_current->rows == m_rows; }
    [[nodiscard]] std::vector<FlightSamples> flights() && { return std::move(m_flights); }

private:
    void land(bool cutOff);

    bool m_hasAirspeed;
    bool m_fast = false;
    bool m_seenSlow = false;
    std::optional<FlightSamples> m_current;
    // Including a dip in airspeed that may yet turn out to be the landing.
    std::size_t m_rows = 0;
    std::size_t m_valuesFlown = 0;
    bool m_startedInFlight = false;
    std::vector<FlightSamples> m_flights;
};

} // namespace sparwatch
