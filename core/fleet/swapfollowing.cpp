#include "core/fleet/swapfollowing.h"

#include "core/tracking/parts.h"
#include "core/tracking/unloggedflying.h"

#include <set>

namespace sparwatch {
namespace {

std::set<qint64> aircraftAffected(const FleetWriter& writer, const std::vector<AircraftRow>& withSwaps)
{
    std::set<qint64> affected;
    for (const AircraftRow& row : withSwaps) {
        if (writer.hasTouched(row.id)) {
            affected.insert(row.id);
        }
    }
    return affected;
}

// Of the part that leaves by this swap. It takes along the flying and the bad news that it may have met.
PartCondition conditionGiven(const History& donor, std::size_t swap)
{
    const DesignBasis& basis = *donor.basis;
    const EntryPlace& place = donor.places[swap];
    AircraftState state = donor.stateAt(swap);
    state = place.unloggedHours > 0 ? withUnlogged(basis, state, place) : state;
    const std::string& name = donor.entries[swap].as<PartSwap>()->location;
    PartCondition others;
    for (const EntryId id : place.mayAlsoHaveMet) {
        const Entry& met = donor.entries[donor.indexOf(id)];
        // Another swap passes on no wear, which a ring of swaps would hand round without end.
        if (const auto* other = met.as<PartSwap>(); other == nullptr) {
            state = applyEntry(basis, state, met,
                               withoutCredit(basis.type, {.counts = donor.places[donor.indexOf(id)].counts}))
                        .state;
        } else if (other->location == name) {
            others = withStopsOf(other->received, others);
        }
    }
    const std::size_t location = basis.type.locationIndex(name);
    return withStopsOf(others, conditionOf(basis, location, state.locations[location]));
}

// Mends the first swap of this record that is out of step. Returns the aircraft that it changed, if any.
std::optional<qint64> mendOneSwap(FleetWriter& writer, const std::vector<AircraftRow>& fleet,
                                  const AircraftRow& row)
{
    Aircraft donor = writer.aircraft(row);
    for (std::size_t i = 0; i < donor.history.entries.size(); ++i) {
        const auto* given = donor.history.entries[i].as<PartSwap>();
        const auto other =
            given != nullptr ? std::ranges::find(fleet, given->otherAircraft, &AircraftRow::id) : fleet.end();
        if (other == fleet.end()) {
            continue;
        }
        Aircraft receiver = writer.aircraft(*other);
        const std::vector<Entry>& entries = receiver.history.entries;
        const auto side = std::ranges::find_if(entries, [&](const Entry& entry) {
            return entry.as<PartSwap>() != nullptr && entry.as<PartSwap>()->swap == given->swap;
        });
        if (side == entries.end()) {
            Record record = writer.recordOf(donor);
            record.remove(donor.history.entries[i].id);
            writer.save(donor, record);
            return row.id;
        }
        Entry mended = *side;
        auto& received = std::get<PartSwap>(mended.event);
        received.received = conditionGiven(donor.history, i);
        received.otherTail = row.tail.toStdString();
        if (mended != *side) {
            Record record = writer.recordOf(receiver);
            record.correct(std::move(mended));
            writer.save(receiver, record);
            return other->id;
        }
    }
    return {};
}

} // namespace

void followSwaps(FleetWriter& writer)
{
    const std::vector<AircraftRow> withSwaps = writer.store().aircraftWith({EntryKind::PartSwap});
    if (withSwaps.empty()) {
        return;
    }
    const std::vector<AircraftRow> fleet = writer.store().allAircraft();
    // Swaps in a possible order settle in far fewer.
    int mendsLeft = 100 * static_cast<int>(withSwaps.size());
    for (std::set<qint64> waiting = aircraftAffected(writer, withSwaps); !waiting.empty();) {
        const auto row = std::ranges::find(withSwaps, *waiting.begin(), &AircraftRow::id);
        const std::optional<qint64> changed =
            row != withSwaps.end() ? mendOneSwap(writer, fleet, *row) : std::nullopt;
        if (!changed) {
            waiting.erase(waiting.begin());
        } else if (--mendsLeft > 0) {
            waiting.insert(*changed);
        } else {
            fail(Message::tr("The part swaps of %1 would stand in an order that cannot have happened.")
                     .arg(row->tail.toStdString()));
        }
    }
}

} // namespace sparwatch
