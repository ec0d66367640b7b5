#include "core/fleet/fleetreplay.h"

#include "core/base/parallel.h"

namespace sparwatch {

void forEachRecord(FleetStore& store, const std::vector<AircraftRow>& rows, const TailWork& work,
                   Progress* progress)
{
    const std::size_t batch = 6 * threadCount();
    std::vector<StoredRecord> records(rows.size());
    std::size_t loaded = 0;
    std::size_t finished = 0;
    const auto loadUpTo = [&](std::size_t end) {
        for (; loaded < std::min(end, rows.size()); ++loaded) {
            records[loaded] = store.record(rows[loaded].id);
        }
    };
    const auto finishUpTo = [&](std::size_t end) {
        for (; finished < end; ++finished) {
            work.finish(finished, std::exchange(records[finished], {}));
        }
    };
    loadUpTo(batch);
    for (std::size_t first = 0; first < rows.size(); first += batch) {
        report(progress, static_cast<double>(first) / static_cast<double>(rows.size()));
        inParallel(
            loaded - first, [&](std::size_t i) { work.compute(first + i, records[first + i]); },
            [&] {
                finishUpTo(first);
                loadUpTo(first + 2 * batch);
            });
    }
    finishUpTo(rows.size());
}

History replayedUnder(BasisPointer basis, const QString& tail, std::vector<Entry> entries, Upkeep upkeep)
{
    History history{.basis = std::move(basis), .entries = std::move(entries), .upkeep = std::move(upkeep)};
    if (const Result<> replayed = attempt([&] { history.replayFrom(0); }); !replayed) {
        fail(Message::tr("Entry %1 of %2 does not fit this type. %3")
                 .arg(static_cast<double>(history.outcomes.size() + 1))
                 .arg(tail.toStdString())
                 .arg(replayed.problem().cause));
    }
    return history;
}

} // namespace sparwatch
