#include "core/loads/touchdowns.h"

#include "core/loads/channelquality.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

enum class Height { Down, Between, Up };

class Heights {
public:
    Heights(const Track& track, const FlightSpan& flight) : m_track(&track)
    {
        for (const auto& [row, known] :
             {std::pair(flight.first, flight.tookOff), std::pair(flight.last, flight.landed)}) {
            if (known && !track.altitude.empty() && !std::isnan(track.altitude[row])) {
                m_fields.push_back(track.altitude[row]);
            }
        }
    }

    // Only the fields that the flight starts and ends at are known, and an altimeter drifts.
    [[nodiscard]] Height at(std::size_t row) const
    {
        constexpr double runwayFeet = 50;
        constexpr double circuitFeet = 200;
        if (!m_track->onGround.empty()) {
            return std::isnan(m_track->onGround[row])
                       ? Height::Between
                       : (m_track->onGround[row] > 0.5 ? Height::Down : Height::Up);
        }
        if (m_fields.empty()) {
            const double knots = m_track->airspeed.empty() ? flyingKnots : m_track->airspeed[row];
            return knots < flyingKnots ? Height::Down
                                       : (knots > flyingKnots + 10 ? Height::Up : Height::Between);
        }
        double nearest = circuitFeet;
        for (const double field : m_fields) {
            nearest = std::min(nearest, std::abs(m_track->altitude[row] - field));
        }
        return std::isnan(m_track->altitude[row]) || (nearest > runwayFeet && nearest < circuitFeet)
                   ? Height::Between
                   : (nearest <= runwayFeet ? Height::Down : Height::Up);
    }

private:
    const Track* m_track;
    std::vector<double> m_fields;
};

// A bounce is not a circuit, and one bad row is not a landing.
int countTouchAndGoes(const Heights& heights, const FlightSpan& flight, std::span<const double> elapsed)
{
    constexpr double shortestCircuitSeconds = 20;
    int count = 0;
    int rowsDown = 0;
    // Infinite while it is down.
    constexpr double never = std::numeric_limits<double>::infinity();
    double upSince = never;
    bool hasTouched = false;
    for (std::size_t row = flight.first; row <= flight.last; ++row) {
        const Height height = heights.at(row);
        if (height == Height::Down && ++rowsDown > 1) {
            hasTouched = hasTouched || elapsed[row] - upSince >= shortestCircuitSeconds;
            upSince = never;
        } else if (height == Height::Up) {
            rowsDown = 0;
            upSince = std::min(upSince, elapsed[row]);
            if (hasTouched && elapsed[row] - upSince >= shortestCircuitSeconds) {
                ++count;
                hasTouched = false;
            }
        }
    }
    return count;
}

// At any airfield: it has come down 200 ft within a minute, and then stays level, as no pull-out would.
bool endsADescent(const Track& track, const FlightSpan& flight, std::span<const double> elapsed,
                  std::size_t row)
{
    if (track.altitude.empty()) {
        return false;
    }
    const auto furthest = [&](double from, double to) {
        double feet = 0;
        for (auto sample = std::max<std::size_t>(
                 std::ranges::lower_bound(elapsed, elapsed[row] + from) - elapsed.begin(), flight.first);
             sample <= flight.last && elapsed[sample] <= elapsed[row] + to; ++sample) {
            const double height = track.altitude[sample] - track.altitude[row];
            feet = std::fmax(feet, to > 0 ? std::abs(height) : height);
        }
        return feet;
    };
    return furthest(-60, 0) > 200 && furthest(0, 5) < 20 && furthest(-3, 0) < 60;
}

} // namespace

Touchdowns takeTouchdowns(const Track& track, const FlightSpan& flight, std::span<const double> elapsed,
                          std::span<double> loadFactors)
{
    constexpr double hard = 2;
    constexpr double longestJoltSeconds = 1;
    if (track.speed().empty() && track.onGround.empty() && track.altitude.empty()) {
        return {};
    }
    const Heights heights(track, flight);
    const double cruise =
        track.speed().empty()
            ? 0
            : medianOf(std::span(track.speed()).subspan(flight.first, flight.last - flight.first + 1));
    // The roll to 35 knots takes up to half a minute, at speeds where the wing could not give 2 g.
    const auto isOnRunway = [&](std::size_t row) {
        const double toEnd = elapsed[flight.last] - elapsed[row];
        const bool isSlow = !track.speed().empty() && track.speed()[row] <= 0.75 * cruise;
        std::size_t later = row;
        while (later < flight.last && heights.at(later) != Height::Down &&
               elapsed[later] - elapsed[row] < (isSlow ? 10 : 1)) {
            ++later;
        }
        return heights.at(later) == Height::Down || (flight.landed && toEnd <= (isSlow ? 30 : 5)) ||
               (toEnd >= 0 && endsADescent(track, flight, elapsed, row));
    };
    Touchdowns found{countTouchAndGoes(heights, flight, elapsed)};
    // A slow aircraft touches down below 35 knots.
    constexpr double rollSeconds = 15;
    const auto stop = static_cast<std::size_t>(
        flight.landed
            ? std::ranges::upper_bound(elapsed, elapsed[flight.last] + rollSeconds) - elapsed.begin()
            : static_cast<std::ptrdiff_t>(flight.last) + 1);
    for (std::size_t row = flight.first; row < stop; ++row) {
        std::size_t end = row;
        while (end < stop && loadFactors[end] > (1 + hard) / 2) {
            ++end;
        }
        if (end == row) {
            continue;
        }
        const std::span jolt = loadFactors.subspan(row, end - row);
        if (const double peak = std::ranges::max(jolt);
            peak >= hard && elapsed[end - 1] - elapsed[row] <= longestJoltSeconds && isOnRunway(row)) {
            found.hardest = std::max(found.hardest.value_or(0), peak);
            std::ranges::fill(jolt, 1);
        }
        row = end;
    }
    return found;
}

} // namespace sparwatch
