#include "core/loads/flightfinder.h"

namespace sparwatch {
namespace {

constexpr double flyingKnots = 35;
constexpr double longestDipSeconds = 60;
// Anything shorter between two stretches on the ground is a fast taxi or a rejected take-off.
constexpr double shortestFlightSeconds = 45;

} // namespace

void FlightFinder::add(double elapsed, std::optional<double> knots, std::optional<double> value)
{
    // A row with no airspeed is as the one before it.
    m_fast = !m_hasAirspeed || (knots ? *knots >= flyingKnots : m_fast);
    if (m_fast && !m_current) {
        m_current = FlightSamples{.startElapsed = elapsed};
        m_rows = 0;
        m_startedInFlight = !m_seenSlow;
    }
    m_seenSlow = m_seenSlow || (knots && !m_fast);
    if (!m_current) {
        return;
    }
    ++m_rows;
    if (value) {
        m_current->values.push_back(static_cast<float>(*value));
    }
    if (m_fast) {
        m_current->rows = m_rows;
        m_current->seconds = elapsed - m_current->startElapsed;
        m_valuesFlown = m_current->values.size();
    } else if (elapsed - m_current->startElapsed - m_current->seconds > longestDipSeconds) {
        land(false);
    }
}

void FlightFinder::breakHere()
{
    if (m_current) {
        land(isFlying());
    }
    m_fast = m_seenSlow = false;
}

void FlightFinder::land(bool cutOff)
{
    const bool excerpt = cutOff || m_startedInFlight;
    if (m_current->seconds >= shortestFlightSeconds || (excerpt && m_current->seconds >= 1)) {
        m_current->values.resize(m_valuesFlown);
        m_flights.push_back(std::move(*m_current));
    }
    m_current.reset();
}

} // namespace sparwatch
