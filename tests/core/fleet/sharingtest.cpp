#include "core/actions/aircraftactions.h"
#include "core/actions/upkeepactions.h"
#include "core/fleet/recordcheck.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <QSignalSpy>

#include <future>
#include <latch>
#include <set>

using namespace sparwatch;
using namespace sparwatch::testing;

class SharingTest : public QObject {
    Q_OBJECT

    static constexpr int writerCount = 20;

private Q_SLOTS:
    void twentyWritersAtOnceLoseNothing()
    {
        constexpr int sortiesEach = 5;
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.fleet());
        atOnce(*fleet, [](Fleet& connection, int writer) {
            for (int sortie = 0; sortie < sortiesEach; ++sortie) {
                const std::string note = std::to_string(writer * sortiesEach + sortie);
                must(addEntry(scripted(connection), "T-1", {.event = Mission{{{"NAV", 1}}}, .note = note}));
            }
        });
        std::set<std::string> notes;
        for (const Entry& entry : must(fleet->aircraft("T-1")).history.entries) {
            notes.insert(entry.note);
        }
        QCOMPARE(notes.size(), 100U);
        QCOMPARE(must(fleet->summaries())[0].status.state.hours, 100.0);
        const RecordCheck check = must(fleet->read([](FleetReader& reader) { return checkRecord(reader); }));
        QVERIFY(check.faults.empty());
        QCOMPARE(check.head.id, 101);
    }

    // The task leaves room for three.
    void noVerdictIsStoredAgainstAStaleState()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.fleet());
        must(saveTask(scripted(*fleet), {.name = "Check", .firstHours = 30}, "T-1"));
        std::atomic<int> accepted = 0;
        atOnce(*fleet, [&](Fleet& connection, int) {
            accepted += must(addEntry(scripted(connection), "T-1", planned({{{"NAV", 10}}}))).stored ? 1 : 0;
        });
        QCOMPARE(accepted.load(), 3);
        QCOMPARE(must(fleet->aircraft("T-1")).history.entries.size(), 3U);
    }

    void aReadSeesOneState()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.fleet());
        std::future<void> other;
        QCOMPARE(must(fleet->read([&](FleetReader& reader) {
                     reader.summaries();
                     other = std::async(std::launch::async, [&] {
                         must(addAircraft(scripted(*must(fleet->anotherConnection())), {"T-2"}));
                     });
                     other.wait_for(std::chrono::milliseconds(500));
                     return reader.summaries().size();
                 })),
                 1U);
        other.get();
        const QSignalSpy changes(fleet.get(), &Fleet::changed);
        QTRY_VERIFY((fleet->noticeOutsideChanges(), changes.size() == 1));
        QCOMPARE(must(fleet->summaries()).size(), 2U);
    }

private:
    static void atOnce(const Fleet& fleet, const std::function<void(Fleet&, int)>& work)
    {
        std::latch ready(writerCount);
        std::vector<std::future<void>> writers;
        writers.reserve(writerCount);
        for (int writer = 0; writer < writerCount; ++writer) {
            writers.push_back(std::async(std::launch::async, [&, writer] {
                Result<std::unique_ptr<Fleet>> opened = fleet.anotherConnection();
                ready.arrive_and_wait();
                work(*must(std::move(opened)), writer);
            }));
        }
        for (std::future<void>& writer : writers) {
            writer.get();
        }
    }
};

SUITE(SharingTest)
#include "sharingtest.moc"
