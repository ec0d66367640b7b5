#include "core/actions/entryactions.h"
#include "core/store/filedatabase.h"
#include "core/store/fleetcopy.h"
#include "tests/benchmarks/largefleet.h"
#include "tests/support/networkline.h"
#include "tests/support/samples.h"
#include "tests/support/testserver.h"

#include <QSignalSpy>

#include <benchmark/benchmark.h>

namespace sparwatch {
namespace {

using testing::NetworkLine;
using testing::TestServer;

// Calls `measure` with the address of 200 tails with state.range(0) sorties each, over a line that counts.
void onServer(benchmark::State& state, void (*measure)(benchmark::State&, const QString&, NetworkLine&))
{
    if (!TestServer::isThere()) {
        state.SkipWithError("Run it as: tests/support/postgres.sh with sparwatch-benchmarks");
        return;
    }
    static QSet<QString> made;
    const QString database = QString("sorties%1").arg(state.range(0));
    if (!made.contains(database)) {
        FileDatabase file(largeFleet(200, "trainer", static_cast<int>(state.range(0))), true);
        makeFleet(TestServer::newDatabase(database), {}, [&](Database& copy) { copyRows(file, copy); });
        TestServer::sql(database, "postgres", "checkpoint");
        made.insert(database);
    }
    NetworkLine line;
    measure(state, line.address(database), line);
    state.counters["round trips"].flags = benchmark::Counter::kAvgIterations;
}

// On the day of the last sortie, so that there is a whole year of recent flying to read.
std::unique_ptr<Fleet> openWhileBusy(const benchmark::State& state, const QString& address)
{
    const QDate today = startOfLargeFleet().addDays(state.range(0));
    return Fleet::open(address, {.now = [today] { return today.startOfDay(); }}).orFail();
}

// From connecting to the status of every tail.
void openOnServer(benchmark::State& state, const QString& address, NetworkLine& line)
{
    while (state.KeepRunning()) {
        openWhileBusy(state, address)->summaries().orFail();
    }
    state.counters["round trips"] = line.roundTrips();
}

void storeOnServer(benchmark::State& state, const QString& address, NetworkLine& line)
{
    const std::unique_ptr<Fleet> fleet = openWhileBusy(state, address);
    const int before = line.roundTrips();
    for (int sortie = 0; state.KeepRunning(); ++sortie) {
        addEntry(testing::scripted(*fleet), QString("T-%1").arg(1 + sortie % 200),
                 {.event = Mission{{{"TRA", 1.5}}}})
            .orFail();
    }
    state.counters["round trips"] = line.roundTrips() - before;
}

// From the start of an edit until another connection tells of it. A window asks every 100 ms.
void noticeOnServer(benchmark::State& state, const QString& address, NetworkLine& line)
{
    const std::unique_ptr<Fleet> writer = Fleet::open(address).orFail();
    const std::unique_ptr<Fleet> watcher = Fleet::open(address).orFail();
    QSignalSpy changes(watcher.get(), &Fleet::changed);
    const int before = line.roundTrips();
    while (state.KeepRunning()) {
        addEntry(testing::scripted(*writer), "T-1", {.event = Mission{{{"NAV", 0.1}}}}).orFail();
        for (changes.clear(); changes.isEmpty(); QThread::usleep(100)) {
            watcher->noticeOutsideChanges();
        }
    }
    state.counters["round trips"] = line.roundTrips() - before;
}

void overHistories(benchmark::internal::Benchmark* registered)
{
    registered->ArgName("sorties")->Arg(400)->Arg(1000)->Arg(2000)->UseRealTime()->Unit(
        benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(onServer, open, openOnServer)->Apply(overHistories);
BENCHMARK_CAPTURE(onServer, store, storeOnServer)->Apply(overHistories)->Iterations(200);
BENCHMARK_CAPTURE(onServer, notice, noticeOnServer)->Apply(overHistories)->Iterations(20);

} // namespace
} // namespace sparwatch
