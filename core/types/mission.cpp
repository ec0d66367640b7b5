#include "core/types/mission.h"

#include "core/base/result.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sparwatch {
namespace {

Segment scaledBy(Segment segment, double factor)
{
    segment.hours *= factor;
    for (std::optional<double>* count : {&segment.flights, &segment.landings}) {
        *count = *count ? std::optional(**count * factor) : std::nullopt;
    }
    if (segment.counts) {
        segment.counts->levels = sparwatch::scaledBy(std::move(segment.counts->levels), factor);
    }
    return segment;
}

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
            Segment& piece = part.segments.emplace_back(scaledBy(whole, kept / whole.hours));
            piece.hours = kept;
            for (Recording& recording : piece.recordings) {
                recording = recording.between(skipped / whole.hours, (skipped + kept) / whole.hours);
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

LevelCounts Mission::counts() const
{
    LevelCounts sum;
    for (const Segment& segment : segments) {
        addTo(sum, segment.counts.value_or(MeterCounts()).levels);
    }
    return sum;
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
        segment = scaledBy(std::move(segment), factor);
    }
    return scaled;
}

Message causeOf(MeterCounts::Doubt doubt)
{
    switch (doubt) {
    case MeterCounts::Doubt::RanBackwards: return Message::tr("The fatigue meter ran backwards.");
    case MeterCounts::Doubt::OutOfOrder:
        return Message::tr("The fatigue meter counted more at an outer level than at an inner one.");
    case MeterCounts::Doubt::TooFew:
        return Message::tr("The fatigue meter counted under a tenth of what was expected.");
    case MeterCounts::Doubt::None: break;
    }
    return {};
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
        if (segment.counts) {
            checkCounts(segment.counts->levels);
        }
    }
    if (mission.hours() > mostHoursInMission) {
        fail(Message::tr("%1 hours in one mission cannot be right: the most is %2.")
                 .arg(mission.hours())
                 .arg(mostHoursInMission));
    }
}

} // namespace sparwatch
