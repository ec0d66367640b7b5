#include "core/tracking/aircraftstate.h"

#include <algorithm>

namespace sparwatch {

// A record that is never inspected must not pile these up. The first exceedances and the latest are kept.
void LocationState::raise(const Alert& alert)
{
    constexpr int mostOfAKind = 5;
    // An over-g above the calculated strength is not what the engineer who released a crack allowed for.
    if (alert.kind == Alert::Kind::OverG && known && known->permit &&
        std::ranges::count(alerts, Alert::Kind::Overstress, &Alert::kind) > 0) {
        known->permit = KnownCrack::Permit();
    }
    const auto isSame = [&](const Alert& other) {
        return other.kind == alert.kind && other.when.entry == alert.when.entry &&
               other.when.date == alert.when.date && other.loadFactor == alert.loadFactor;
    };
    const auto count = std::ranges::count(alerts, alert.kind, &Alert::kind);
    // A sortie that is flown in parts may tell of one peak in each.
    if ((count > 0 && !alert.isExceedance()) ||
        (alert.when.entry != 0 && std::ranges::any_of(alerts, isSame))) {
        return;
    }
    const bool isFull = count == mostOfAKind;
    if (isFull) {
        alerts.erase(
            std::prev(std::ranges::find(alerts.rbegin(), alerts.rend(), alert.kind, &Alert::kind).base()));
    }
    alerts.push_back(alert);
    alerts.back().sumsUpOthers = alert.sumsUpOthers || isFull;
    hadBadNews = hadBadNews || alert.isExceedance();
}

const Configuration& LocationState::configuration() const
{
    static const Configuration asDrawn;
    return repairs.empty() ? asDrawn : repairs.back().configuration;
}

const PartRepair* LocationState::undescribedRepair() const
{
    const auto last = std::ranges::find_if(repairs.rbegin(), repairs.rend(), &PartRepair::restartedCrack);
    return last != repairs.rend() && last->reference.empty() ? &*last : nullptr;
}

void LocationState::countPastCurve(double hours, const Programme& programme)
{
    hoursOffCurve += hours;
    if (programme.outlivesCrack()) {
        designOffsetHours += hours;
        dueEquivalentHours -= hours;
    }
}

bool AircraftState::awaitsAnswer(EntryId entry) const
{
    const auto isOfIt = [entry](const auto& news) { return news.when.entry == entry; };
    return std::ranges::any_of(groundings, isOfIt) || std::ranges::any_of(exceedances, isOfIt) ||
           std::ranges::any_of(locations, [&](const LocationState& state) {
               return std::ranges::any_of(
                          state.alerts,
                          [&](const Alert& alert) { return alert.isExceedance() && isOfIt(alert); }) ||
                      (state.known && std::ranges::any_of(state.known->findings, isOfIt));
           });
}

LocationState newLocation(const DesignBasis& basis, std::size_t location, double hours,
                          std::vector<PartRepair> repairs)
{
    LocationState state{.designOffsetHours = hours, .repairs = std::move(repairs)};
    const DesignBasis& part = basisOfPart(basis, location, state);
    const Location& place = part.type.locations[location];
    state.crack.state.crack = place.model.initialCrack;
    state.dueEquivalentHours = part.curves[location].interval();
    state.windows = {{.startLength = state.crack.length()}};
    state.start.length = state.crack.length();
    // Through the allowances that this ends, faster growth could put an inspection off.
    state.hadBadNews = place.growthFactor() > 1;
    return state;
}

AircraftState newAircraft(const DesignBasis& basis)
{
    AircraftState state;
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        state.locations.push_back(newLocation(basis, i, 0));
    }
    return state;
}

} // namespace sparwatch
