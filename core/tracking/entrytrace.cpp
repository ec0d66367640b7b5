#include "core/tracking/entrytrace.h"

#include "core/tracking/designflight.h"

#include <set>

namespace sparwatch {
namespace {

void traceState(GrowthTrace& trace, const DesignBasis& basis, std::size_t location, double hours,
                const LocationState& state)
{
    trace.crack.add({hours, state.crack.extent()});
    const DesignBasis& part = basisOfPart(basis, location, state);
    if (const Location& place = part.type.locations[location]; place.hasCrack()) {
        const Crack crack = place.model.geometry().heldInRange(state.crack.state.crack);
        double ratio = place.model.part.fractureRatio(crack, 1);
        // One that is found to be through has passed the same weak moment as one that is grown there.
        if (const auto through = part.curves[location].breakThrough(place.model.geometry());
            through && crack.depth == 0) {
            ratio = std::max(ratio, place.model.part.fractureRatio(through->crack, 1));
        }
        trace.addStrength(hours, place.model.part, crack, ratio * place.model.part.criticalIntensity(crack));
    }
}

void tracePast(GrowthTrace& trace, const DesignBasis& basis, std::size_t location,
               const AircraftState& before, const Past& past, double until)
{
    constexpr int steps = 100;
    std::set<double> hours;
    for (int step = 0; step < steps; ++step) {
        hours.insert(std::lerp(before.hours, until, static_cast<double>(step) / steps));
    }
    for (const std::optional<double>& visit : {past.inspectedAt, past.repairedAt, past.replacedAt}) {
        if (visit > before.hours + hourTolerance && *visit <= until) {
            hours.insert({*visit - hourTolerance, *visit});
        }
    }
    for (const double hour : hours) {
        LocationState state = before.locations[location];
        flyPast(basis, location, state, past, before.hours, hour, true, {});
        traceState(trace, basis, location, hour, state);
    }
}

// In so long a record a flight is a few pixels wide, and only its large cycles show.
constexpr std::size_t mostEntriesInDetail = 100;

void dropPooledCycles(Mission& mission)
{
    for (Segment& segment : mission.segments) {
        for (Recording& recording : segment.recordings) {
            if (!recording.loadFactors.history().pooled.empty()) {
                recording.loadFactors = SharedSeries(recording.loadFactors.values());
            }
        }
    }
}

// That of a short flight with the assumed loads, which many others of a long record stand for. Null for any
// other entry.
const StrengthCheck* checkOfUsualFlight(const History& history, std::size_t index, std::size_t location)
{
    constexpr double longestSortieHours = 10;
    const auto* mission = history.entries[index].as<Mission>();
    const std::optional<Verdict>& verdict = history.outcomes[index].verdict;
    return mission != nullptr && verdict && mission->hours() <= longestSortieHours &&
                   std::ranges::none_of(mission->segments, &Segment::isMeasured)
               ? &verdict->locations[location].check
               : nullptr;
}

// From as far as `before` has flown it, up to so many of its hours.
void traceFlight(GrowthTrace& trace, const History& history, std::size_t location,
                 const AircraftState& before, std::size_t flight, double hours)
{
    const DesignBasis& basis = basisOfPart(*history.basis, location, before.locations[location]);
    if (const auto* service = history.entries[flight].as<PriorService>()) {
        tracePast(trace, basis, location, before, service->pastOf(basis.type.locations[location].id), hours);
    } else if (const std::optional<Verdict>& verdict = history.outcomes[flight].verdict) {
        const TrackedCrack& start = before.locations[location].crack;
        Mission part = history.asCounted(flight).as<Mission>()->before(hours).after(before.hoursIntoFlight);
        if (history.entries.size() > mostEntriesInDetail) {
            dropPooledCycles(part);
        }
        growThrough(basis.type.locations[location], basis.loads[location].loadsOf(basis.type, part, start),
                    start, verdict->locations[location].carried, {&trace, before.hours});
    }
}

} // namespace

GrowthTrace traceOutline(const History& history, std::size_t location)
{
    GrowthTrace trace{.holdsNetSection = history.basis->programmes[location].repeats};
    const AircraftState first = history.stateBefore(0);
    traceState(trace, *history.basis, location, first.hours, first.locations[location]);
    for (std::size_t i = 0; i < history.recordedCount(); ++i) {
        const AircraftState& after = history.outcomes[i].state;
        if (const auto* service = history.entries[i].as<PriorService>()) {
            tracePast(trace, *history.basis, location, history.stateBefore(i),
                      service->pastOf(history.basis->type.locations[location].id), after.hours);
        }
        traceState(trace, *history.basis, location, after.hours, after.locations[location]);
    }
    return trace;
}

GrowthTrace traceEntries(const History& history, std::size_t location, std::size_t first, std::size_t last)
{
    GrowthTrace trace{.holdsNetSection = history.basis->programmes[location].repeats};
    const std::size_t stride = 1 + (last - first) / mostEntriesInDetail;
    for (std::size_t i = first; i < last; ++i) {
        const AircraftState before = history.stateBefore(i);
        const AircraftState& after = history.outcomes[i].state;
        const double flown = hoursFlownIn(history.entries[i]);
        traceState(trace, *history.basis, location, before.hours, before.locations[location]);
        if (after.unloggedHours > before.unloggedHours) {
            tracePast(trace, *history.basis, location, before, {}, after.hours - flown);
        } else if (const StrengthCheck* check = checkOfUsualFlight(history, i, location);
                   check != nullptr && i % stride != 0) {
            trace.checkIntensity.add({after.hours, check->intensity});
        } else if (flown > 0 || after.hoursIntoFlight > before.hoursIntoFlight) {
            traceFlight(trace, history, location, before, history.flightFrom(i),
                        flown > 0 ? flown : after.hoursIntoFlight);
        }
        traceState(trace, *history.basis, location, after.hours, after.locations[location]);
    }
    return trace;
}

} // namespace sparwatch
