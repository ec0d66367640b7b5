#include "core/fleet/upgrade.h"

#include "core/store/outcomecache.h"
#include "core/tracking/inspection.h"
#include "core/types/recordingcredit.h"

namespace sparwatch {
namespace {

std::optional<AircraftStatus> formerStatus(FleetReader& reader, const Aircraft& aircraft)
{
    History history{aircraft.history.basis, aircraft.history.entries};
    bool overstressed = false;
    for (const StoredRecord::Row& row : reader.store().record(aircraft.row.id).rows) {
        std::optional<AircraftState> state =
            decodeFormerState(row.outcome, {aircraft.revision, history.outcomes.size(), row.entry});
        if (!state || state->locations.size() != aircraft.type().locations.size()) {
            return {};
        }
        // An overstress stopped the aircraft, and left its due hour as it was.
        if (history.outcomes.size() + 1 == history.recordedCount()) {
            overstressed = std::ranges::any_of(state->locations, [](const LocationState& locationState) {
                return !locationState.alerts.empty();
            });
        }
        for (LocationState& location : state->locations) {
            location.alerts.clear();
        }
        history.outcomes.push_back({std::move(*state)});
    }
    AircraftStatus status = statusOf(history);
    status.readiness = overstressed ? Readiness::DoNotFly : status.readiness;
    return status;
}

void addCauses(std::vector<Message>& causes, const AircraftType& type, const Mission& mission)
{
    for (const Segment& segment : mission.segments) {
        for (const Recording& recording : segment.recordings) {
            causes.push_back(
                exceedanceIn(type, recording)
                    ? Message::tr("A recorded load factor past the limits now stops the aircraft.")
                    : Message::tr("A recording of unknown rate no longer replaces the assumed loads."));
        }
    }
}

void addCauses(std::vector<Message>& causes, const DesignBasis& basis, const AircraftState& before,
               const Inspection& inspection)
{
    if (inspection.finding == Inspection::Finding::Crack) {
        causes.push_back(Message::tr("A finding is now a known crack until it is repaired."));
    }
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        if (!inspection.covers(basis.type.locations[i].id)) {
            continue;
        }
        if (!appliesTo(inspection, basis.type, before, i)) {
            causes.push_back(Message::tr("A repair that names no location now mends only the known cracks."));
        } else if (!inspection.restarts() && !inspection.method.empty() &&
                   !basis.programmes[i].methods.empty()) {
            causes.push_back(Message::tr("An inspection now earns only what its method can find."));
        }
    }
}

bool retards(const AircraftType& type)
{
    return std::ranges::any_of(type.locations,
                               [](const Location& location) { return location.model.interaction.retards; });
}

std::vector<Message> causesIn(const History& history)
{
    std::vector<Message> all;
    if (retards(history.basis->type)) {
        all.push_back(
            Message::tr("Retardation no longer depends on how the flying is cut, or counts on rare loads."));
    }
    for (std::size_t i = 0; i < history.entries.size(); ++i) {
        if (const auto* mission = history.entries[i].as<Mission>()) {
            addCauses(all, history.basis->type, *mission);
        } else if (const auto* inspection = history.entries[i].as<Inspection>()) {
            addCauses(all, *history.basis, history.stateBefore(i), *inspection);
        }
    }
    std::vector<Message> distinct;
    for (const Message& cause : all) {
        if (std::ranges::count(distinct, std::string_view(cause.phrase()), &Message::phrase) == 0) {
            distinct.push_back(cause);
        }
    }
    return distinct;
}

std::optional<std::size_t> locationChanged(const AircraftStatus& before, const AircraftStatus& after)
{
    constexpr double loggedHours = 0.05;
    const auto moved = [&](std::size_t i) {
        const DueAction& old = before.locations[i].next;
        return old.kind != after.locations[i].next.kind ||
               std::abs(old.hours - after.locations[i].next.hours) > loggedHours;
    };
    for (std::size_t i = 0; i < after.locations.size(); ++i) {
        if (moved(i)) {
            return moved(after.governing) ? after.governing : i;
        }
    }
    return before.readiness != after.readiness ? std::optional(after.governing) : std::nullopt;
}

} // namespace

std::vector<StatusChange> statusChanges(FleetReader& reader)
{
    std::vector<StatusChange> changes;
    for (const AircraftRow& row : reader.store().allAircraft()) {
        const Aircraft aircraft = reader.aircraft(row);
        // With retardation the design curve has moved too, so the old state no longer gives the old status.
        const std::optional<AircraftStatus> before =
            retards(aircraft.type()) ? std::nullopt : formerStatus(reader, aircraft);
        const AircraftStatus after = statusOf(aircraft.history);
        const std::vector<Message> causes = causesIn(aircraft.history);
        const std::optional<std::size_t> location =
            before ? locationChanged(*before, after) : after.governing;
        if (location && !after.state.retired && (before || !causes.empty())) {
            changes.push_back({row.tail, aircraft.history.basis, before, after, *location, causes});
        }
    }
    return changes;
}

} // namespace sparwatch
