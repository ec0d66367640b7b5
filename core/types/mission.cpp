#include "core/types/mission.h"

#include "core/base/result.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sparwatch {
namespace {

Mission between(const Mission& mission, double from, double to)
{
    // Keeps rounding from leaving a sliver of a segment.
    constexpr double leastHours = 1e-9;
    Mission part;
    double start = 0;
    for (const Segment& whole : mission.segments) {
        const double end = start + whole.hours;
        const double kept =
            start >= from && end <= to ? whole.hours : std::min(end, to) - std::max(start, from);
        const double skipped = std::max(from - std::exchange(start, end), 0.0);
        if (kept > leastHours) {
            const auto shared = [&](std::optional<double> count) {
                return count ? std::optional(*count * (kept / whole.hours)) : count;
            };
            part.segments.push_back({whole.type, kept, shared(whole.flights), shared(whole.landings)});
            for (const Recording& recording : whole.recordings) {
                part.segments.back().recordings.push_back(
                    recording.between(skipped / whole.hours, (skipped + kept) / whole.hours));
            }
        }
    }
    return part;
}

void checkCount(const Segment& segment, std::optional<double> count, const Message& problem)
{
    // One landing a minute, and a few more so that a very short sortie is not refused.
    const double most = 60 * segment.hours + 5;
    if (count && !(*count >= 0 && *count <= most)) {
        fail(problem.arg(segment.type).arg(std::floor(most)));
    }
}

} // namespace

double Mission::hours() const
{
    double total = 0;
    for (const Segment& segment : segments) {
        total += segment.hours;
    }
    return total;
}

std::vector<Recording> Mission::recordings() const
{
    std::vector<Recording> all;
    for (const Segment& segment : segments) {
        all.insert(all.end(), segment.recordings.begin(), segment.recordings.end());
    }
    return all;
}

Mission Mission::before(double cutHours) const
{
    return between(*this, 0, cutHours);
}

Mission Mission::after(double cutHours) const
{
    return between(*this, cutHours, hours());
}

Mission Mission::scaledTo(double totalHours) const
{
    const double factor = totalHours / hours();
    Mission scaled = *this;
    for (Segment& segment : scaled.segments) {
        segment.hours *= factor;
        segment.flights = segment.flights ? std::optional(*segment.flights * factor) : std::nullopt;
        segment.landings = segment.landings ? std::optional(*segment.landings * factor) : std::nullopt;
    }
    return scaled;
}

void checkNumbers(const Mission& mission)
{
    if (mission.segments.empty()) {
        fail(Message::tr("A mission needs some hours of at least one mission type."));
    }
    for (const Segment& segment : mission.segments) {
        if (!std::isfinite(segment.hours)) {
            fail(Message::tr("The hours of %1 are not a finite number.").arg(segment.type));
        }
        if (segment.hours <= 0) {
            fail(Message::tr("The hours of %1 must be greater than zero, not %2.")
                     .arg(segment.type)
                     .arg(segment.hours));
        }
        checkCount(segment, segment.flights,
                   Message::tr("The flights of %1 must be from 0 to %2 in those hours."));
        checkCount(segment, segment.landings,
                   Message::tr("The landings of %1 must be from 0 to %2 in those hours."));
    }
    if (mission.hours() > mostHoursInMission) {
        fail(Message::tr("%1 hours in one mission cannot be right: the most is %2.")
                 .arg(mission.hours())
                 .arg(mostHoursInMission));
    }
}

} // namespace sparwatch
