#include "core/actions/partswaps.h"

#include "core/tracking/answers.h"
#include "core/tracking/parts.h"
#include "core/tracking/proposal.h"

namespace sparwatch {

Entry SwapOrder::entryOf(std::size_t side) const
{
    const std::optional<double> hours = sides.at(side).hours;
    return {.event = PartSwap{location},
            .when = {date, minute, hours, hours && hoursConfirmed},
            .note = note,
            .answers = sides.at(side).answers};
}

std::array<EntryId, 2> swapParts(FleetWriter& writer, const SwapOrder& order)
{
    std::array aircraft{writer.aircraft(order.sides[0].tail), writer.aircraft(order.sides[1].tail)};
    if (aircraft[0].row.id == aircraft[1].row.id || aircraft[0].row.typeId != aircraft[1].row.typeId) {
        fail(Message::tr("Parts can be swapped between two different aircraft of the same type."));
    }
    const std::size_t location = aircraft[0].type().locationIndex(order.location);
    const qint64 swap = writer.newId();
    std::array entries{order.entryOf(0), order.entryOf(1)};
    for (std::size_t giver = 0; giver < aircraft.size(); ++giver) {
        const Aircraft& donor = aircraft.at(giver);
        const Proposal placed = propose(donor.history, order.entryOf(giver));
        const LocationState given = placed.history.stateAt(placed.first).locations[location];
        const std::string& serial = order.sides.at(giver).serial;
        entries.at(1 - giver).event = PartSwap{order.location,
                                               serial.empty() ? given.serial : serial,
                                               swap,
                                               donor.row.id,
                                               donor.row.tail.toStdString(),
                                               conditionOf(donor.basis(), location, given)};
    }
    for (std::size_t side = 0; side < aircraft.size(); ++side) {
        Record record = writer.recordOf(aircraft.at(side));
        if (order.takesUsualAnswers) {
            entries.at(side).answers = usualAnswers(aircraft.at(side).history, entries.at(side));
        }
        entries.at(side).id = record.add(entries.at(side));
        writer.save(aircraft.at(side), record);
    }
    return {entries[0].id, entries[1].id};
}

Result<std::array<EntryId, 2>> swapParts(const Gate& gate, const SwapOrder& order)
{
    std::array<EntryId, 2> ids{};
    const Result<> done = gate.edit({"swap-parts", order.sides[0].tail + ", " + order.sides[1].tail},
                                    [&](FleetWriter& writer) { ids = swapParts(writer, order); });
    return done ? Result(ids) : done.problem();
}

} // namespace sparwatch
