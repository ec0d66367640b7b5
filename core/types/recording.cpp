#include "core/types/recording.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {

// Two displays start and stop a little apart, and their samples differ.
bool Recording::isSameFlightAs(const Recording& other) const
{
    if (!takeOff || !other.takeOff) {
        return digest == other.digest;
    }
    const double lead = static_cast<double>(*other.takeOff - *takeOff) / 3600;
    const double overlap = std::min(airborneHours, lead + other.airborneHours) - std::max(lead, 0.0);
    return overlap > std::min(airborneHours, other.airborneHours) / 2;
}

std::vector<double> Recording::peaks() const
{
    std::vector<double> all = unfilteredPeaks;
    if (!loadFactors.values().empty()) {
        const auto [lowest, highest] = std::ranges::minmax(loadFactors.values());
        all.insert(all.end(), {lowest, highest});
    }
    return all.empty() ? all : std::vector{std::ranges::min(all), std::ranges::max(all)};
}

Recording Recording::between(double from, double to) const
{
    Recording part = *this;
    if (from > 0 || to < 1) {
        part.loadFactors = SharedSeries::of(loadFactors.history().between(from, to));
        part.measuredHours *= to - from;
        for (OtherChannel& channel : part.otherChannels) {
            channel.values = SharedSeries::of(channel.values.history().between(from, to));
            channel.measuredHours *= to - from;
        }
    }
    return part;
}

Recording Recording::inBrief() const
{
    Recording brief = *this;
    brief.loadFactors = SharedSeries::of(condensed(loadFactors.values()));
    for (OtherChannel& channel : brief.otherChannels) {
        channel.values = SharedSeries::of(condensed(channel.values.values()));
    }
    return brief;
}

} // namespace sparwatch
