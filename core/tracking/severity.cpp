#include "core/tracking/severity.h"

#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"

namespace sparwatch {
namespace {

// Of the loads that the load factor drives.
double growthInFlight(const AircraftType& type, std::size_t location, const Segment& segment)
{
    Harm harm = harmOfGrowth(type.locations[location]);
    harm.share = [location](const Spectrum& spectrum) {
        return spectrum.growsCrack && spectrum.isDrivenAt[location] ? 1 : 0;
    };
    return harm.of(allLoadsMet(type, location, segment, harm));
}

} // namespace

void tallyMeasured(AircraftState& state, const DesignBasis& basis, const Segment& segment)
{
    const AircraftType& type = basis.type;
    const std::optional<std::size_t> location = basis.shortestLivedDriven();
    double recorded = 0;
    double credited = 0;
    for (const Recording& recording : segment.recordings) {
        recorded += recording.measuredHours;
        credited += earnsCredit(type, segment, recording) ? recording.measuredHours : 0;
        if (location) {
            const Location& place = type.locations[*location];
            state.recordedGrowth += drivingGrowth(
                place,
                recordedBlocks(recording, *place.flightStressAt1g * massFactor(type, *location, segment),
                               place.groundStressAt1g.value_or(0)));
        }
    }
    const double counted = segment.counts ? segment.counts->cover * segment.hours : 0;
    if (location && counted > recorded) {
        Segment byMeter = segment;
        byMeter.recordings.clear();
        state.recordedGrowth +=
            growthInFlight(type, *location, byMeter) * (counted - recorded) / segment.hours;
    }
    const bool trustsMeter = location && segment.counts && segment.counts->doubt == MeterCounts::Doubt::None;
    state.recordedHours += std::max(recorded, counted);
    state.creditedHours += std::max(credited, trustsMeter ? counted : 0);
}

std::optional<double> severityOf(const AircraftState& state, const DesignBasis& basis)
{
    const std::optional<std::size_t> location =
        state.recordedHours > 0 ? basis.shortestLivedDriven() : std::nullopt;
    const Mission& usage = basis.type.designUsage;
    double design = 0;
    for (const Segment& segment : location ? std::span(usage.segments) : std::span<const Segment>()) {
        design += growthInFlight(basis.type, *location, segment) / usage.hours();
    }
    return design > 0 ? std::optional(state.recordedGrowth / state.recordedHours / design) : std::nullopt;
}

} // namespace sparwatch
