#include "core/actions/partswaps.h"

#include "core/tracking/parts.h"

namespace sparwatch {

qint64 swapParts(FleetWriter& writer, const SwapOrder& order)
{
    std::array sides{writer.aircraft(order.tail), writer.aircraft(order.otherTail)};
    if (sides[0].row.id == sides[1].row.id || sides[0].row.typeId != sides[1].row.typeId) {
        fail(Message::tr("Parts can be swapped between two different aircraft of the same type."));
    }
    const std::size_t location = sides[0].type().locationIndex(order.location);
    const qint64 swap = writer.store().newId();
    std::array<Entry, 2> entries;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Aircraft& donor = sides.at(1 - i);
        Entry& entry = entries.at(i) = {.event = PartSwap(), .date = order.date, .note = order.note};
        const LocationState given =
            donor.history.stateBefore(donor.history.placeFor(entry)).locations[location];
        const std::string& serial = i == 0 ? order.otherSerial : order.serial;
        entry.event = PartSwap{order.location,
                               serial.empty() ? given.serial : serial,
                               swap,
                               donor.row.id,
                               donor.row.tail.toStdString(),
                               conditionOf(donor.basis(), location, given)};
        entry.id = writer.store().newId();
    }
    for (std::size_t i = 0; i < sides.size(); ++i) {
        History history = sides.at(i).history;
        insertInOrder(history, entries.at(i));
        writer.setEntries(sides.at(i), std::move(history.entries));
    }
    return entries[0].id;
}

Result<qint64> swapParts(Fleet& fleet, const SwapOrder& order)
{
    qint64 firstEntry = 0;
    const Result<> done =
        fleet.edit({"swap-parts", order.tail + ", " + order.otherTail}, [&](FleetWriter& writer) {
            checkDate({.date = order.date}, fleet.environment().today());
            firstEntry = swapParts(writer, order);
        });
    return done ? Result(firstEntry) : done.problem();
}

} // namespace sparwatch
