#include "tests/support/flights.h"

#include "core/loads/rainflow.h"

#include <cmath>
#include <numbers>
#include <random>

namespace sparwatch::testing {

const std::vector<KindOfFlying>& kindsOfFlying()
{
    static const std::vector<KindOfFlying> kinds{{"Circuits", 40, 1.15, 0.2, 2.5, 0.3, 0.06},
                                                 {"Instruction", 35, 1.5, 0.45, 5.5, 0.5, 0.08},
                                                 {"Formation", 90, 1.4, 0.55, 5.5, 0.3, 0.08},
                                                 {"Aerobatics", 50, 2.6, 0.8, 5.8, 0.45, 0.06},
                                                 {"Rough air", 10, 1.2, 0.2, 2.5, 0.3, 0.2}};
    return kinds;
}

std::vector<double> flightOf(const KindOfFlying& kind, unsigned seed, double hertz)
{
    // The standard's distributions differ between libraries.
    std::mt19937 random(seed);
    const auto uniform = [&] { return (static_cast<double>(random()) + 0.5) / 0x1p32; };
    const auto normal = [&] {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    };
    std::vector<double> flight(static_cast<std::size_t>(3600 * hertz));
    // Gusts are noise through two lags of a third of a second.
    const double lag = std::exp(-3 / hertz);
    const double gain = kind.gusts * std::sqrt(std::pow(1 - lag * lag, 3) / (1 + lag * lag));
    double first = 0;
    double second = 0;
    for (double& sample : flight) {
        first = lag * first + gain * normal();
        second = lag * second + first;
        sample = 1 + second + 0.01 * normal();
    }
    const auto length = static_cast<std::size_t>(6 * hertz);
    const double slot = static_cast<double>(flight.size()) / kind.pullsAnHour;
    for (int pull = 0; pull < static_cast<int>(kind.pullsAnHour); ++pull) {
        const double up = std::min(kind.leastPeak - kind.meanExcess * std::log(uniform()), kind.mostPeak) - 1;
        const double down = -2 * uniform() * kind.pushShare * up;
        const auto start = static_cast<std::size_t>(slot * (pull + uniform() / 2));
        for (std::size_t i = 0; i < 2 * length; ++i) {
            flight[start + i] +=
                (i < length ? up : down) *
                std::pow(std::sin(std::numbers::pi * static_cast<double>(i) / static_cast<double>(length)),
                         2);
        }
    }
    for (double& sample : flight) {
        sample = std::round(1e4 * sample) / 1e4;
    }
    return flight;
}

Segment recordedHour(const std::vector<double>& flight, double hertz)
{
    return {"TRA",
            1,
            1,
            1,
            {{.loadFactors = SharedSeries(turningPoints(flight)),
              .measuredHours = 1,
              .airborneHours = 1,
              .rateHertz = hertz}}};
}

LevelCounts countedByMeter(const std::vector<double>& flight, const std::vector<double>& levels)
{
    LevelCounts counts;
    for (const double level : levels) {
        double& count = counts[level];
        bool isReady = true;
        for (const double sample : flight) {
            const double share = (sample - 1) / (level - 1);
            count += isReady && share > 1 ? 1 : 0;
            isReady = share < 0.5 || (isReady && share <= 1);
        }
    }
    return counts;
}

} // namespace sparwatch::testing
