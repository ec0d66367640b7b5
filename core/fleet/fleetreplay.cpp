#include "core/fleet/fleetreplay.h"

#include "core/base/parallel.h"

namespace sparwatch {

void forEachRecord(FleetStore& store, const std::vector<AircraftRow>& rows, const TailWork& work,
                   Progress* progress)
{
    std::vector<StoredRecord> records(rows.size());
    inPipeline(rows.size(), 6 * threadCount(),
               {.load = [&](std::size_t i) { records[i] = store.record(rows[i].id); },
                .compute = [&](std::size_t i) { work.compute(i, records[i]); },
                .finish = [&](std::size_t i) { work.finish(i, std::exchange(records[i], {})); }},
               progress);
}

History replayedUnder(BasisPointer basis, const QString& tail, std::vector<Entry> entries, Upkeep upkeep)
{
    History history{.basis = std::move(basis), .upkeep = std::move(upkeep)};
    if (const Result<> replayed =
            attempt([&] { history.adopt(inOrder(history.basis->type, std::move(entries))); });
        !replayed) {
        fail(Message::tr("Entry %1 of %2 does not fit this type. %3")
                 .arg(static_cast<double>(history.outcomes.size() + 1))
                 .arg(tail.toStdString())
                 .arg(replayed.problem().cause));
    }
    return history;
}

} // namespace sparwatch
