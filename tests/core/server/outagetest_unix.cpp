#include "core/actions/aircraftactions.h"
#include "core/fleet/recordcheck.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/networkline.h"
#include "tests/support/samples.h"
#include "tests/support/testserver.h"

#include <QRegularExpression>
#include <QSignalSpy>

#include <random>
#include <set>

using namespace sparwatch;
using namespace sparwatch::testing;

class OutageTest : public QObject {
    Q_OBJECT

    using Moment = NetworkLine::Moment;
    using State = NetworkLine::State;

private Q_SLOTS:
    void init()
    {
        m_direct = fleetWithOneTrainer(TestServer::newDatabase("school"))->path();
        m_warnings.clear();
        m_line.setState(State::Whole);
    }

    void aLostCommitSaysWhetherItWasStored()
    {
        const std::unique_ptr<Fleet> fleet = openOverLine();
        const std::function<void()> crash = [] {
            TestServer::kill();
            TestServer::start();
        };
        for (const std::function<void()>& then : {std::function<void()>(), crash}) {
            const double before = hoursStored();
            m_line.breakAt("commit;", Moment::BeforeItArrives, State::Whole, then);
            CHECK_CONTAINS(complaint(flyAnHour(*fleet)), "it was not stored");
            QCOMPARE(hoursStored(), before);

            m_line.breakAt("commit;", Moment::BeforeItsAnswer, State::Whole, then);
            QVERIFY(must(flyAnHour(*fleet)).stored);
            CHECK_CONTAINS(m_warnings.takeLast(), "but it was stored");
            QCOMPARE(hoursStored(), before + 1);
        }
    }

    // The server still holds the lock for the connection that was cut.
    void aCutAtAnyStepOfAnEditLosesOnlyThatEdit()
    {
        const std::unique_ptr<Fleet> fleet = openOverLine();
        for (const char* step : {"lock table", "FROM aircraft", "INSERT INTO entry"}) {
            for (const Moment moment : {Moment::BeforeItArrives, Moment::BeforeItsAnswer}) {
                const double before = hoursStored();
                m_line.breakAt(step, moment);
                CHECK_CONTAINS(complaint(flyAnHour(*fleet)), "was lost. Nothing was changed");
                must(flyAnHour(*fleet));
                QCOMPARE(hoursStored(), before + 1);
            }
        }
    }

    void aDoubtIsToldAndLaterSettled()
    {
        for (const Moment moment : {Moment::BeforeItArrives, Moment::BeforeItsAnswer}) {
            const bool arrives = moment == Moment::BeforeItsAnswer;
            const std::unique_ptr<Fleet> fleet = openOverLine(true);
            m_line.breakAt("commit;", moment, State::Cut);
            const QString doubt = complaint(flyAnHour(*fleet));
            CHECK_CONTAINS(doubt, "not yet known whether it was stored");
            const QString hash = QRegularExpression("hash (\\w+)").match(doubt).captured(1);
            QCOMPARE(cli({"check", m_direct, "--hash", hash}).status, arrives ? 0 : 2);

            m_line.setState(State::Whole);
            QVERIFY(watchUntil(*fleet, [&] { return !m_warnings.isEmpty(); }));
            CHECK_CONTAINS(m_warnings.takeLast(), arrives ? "but it was stored" : "it was not stored");
        }
    }

    void theCommandLineSaysSoToo()
    {
        const QStringList command{"assign", m_line.address("school"), "T-1", "NAV=1", "--flown"};
        m_line.breakAt("commit;", Moment::BeforeItArrives);
        const CommandResult lost = cli(command);
        CHECK_CONTAINS(lost.errors, "it was not stored");
        QCOMPARE(lost.status, 1);
        m_line.breakAt("commit;", Moment::BeforeItsAnswer);
        const CommandResult kept = cli(command);
        CHECK_CONTAINS(kept.errors, "but it was stored");
        QCOMPARE(kept.status, 0);
        QCOMPARE(hoursStored(), 1.0);
    }

    void aWatchedFleetNoticesAnOutageAndWhatChangedDuringIt()
    {
        const std::unique_ptr<Fleet> fleet = openOverLine();
        for (const State state : {State::Cut, State::Silent}) {
            fleet->noticeOutsideChanges();
            const QSignalSpy outages(fleet.get(), &Fleet::outageChanged);
            m_line.setState(state);
            QVERIFY(watchUntil(*fleet, [&] { return !outages.isEmpty(); }));
            QVERIFY(fleet->outage() && !fleet->summaries());
            must(flyAnHour(*must(Fleet::open(m_direct))));
            m_line.setState(State::Whole);
            QVERIFY(watchUntil(*fleet, [&] { return !fleet->outage(); }));
            QCOMPARE(must(fleet->summaries())[0].status.state.hours, hoursStored());

            const QSignalSpy changes(fleet.get(), &Fleet::changed);
            must(flyAnHour(*must(Fleet::open(m_direct))));
            QVERIFY(watchUntil(*fleet, [&] { return !changes.isEmpty(); }));
        }
    }

    void behindAPoolerAWatchedFleetStillHearsOfAGroundingAndOfAMove()
    {
        const QString pooled = TestServer::startPooler("school");
        const std::unique_ptr<Fleet> fleet = must(Fleet::open(pooled));
        for (const char* note : {"Hail", "Hangar rash"}) {
            // Past the first look, and the first heartbeat, which count as news by themselves.
            const QDeadlineTimer settled(2500);
            QVERIFY(watchUntil(*fleet, [&] { return settled.hasExpired(); }));
            const QSignalSpy changes(fleet.get(), &Fleet::changed);
            cliJson({"event", m_direct, "T-1", "grounded", "--note", note});
            QVERIFY(watchUntil(*fleet, [&] { return !changes.isEmpty(); }));
            QVERIFY(!must(fleet->summaries())[0].status.canFly());
        }
        cliJson({"add-aircraft", pooled, "T-2"});
        {
            const Transaction transaction(fleet->database(), Transaction::Kind::Write);
            QCOMPARE(fleet->database().value("show lock_timeout"), "5s");
        }
        const Scratch scratch;
        cliJson({"move", m_direct, scratch.path("moved")});
        QVERIFY(watchUntil(*fleet, [&] { return fleet->outage().has_value(); }));
    }

    // A reply that shows no progress for 30 s is taken for a dead line.
    void aLargeValueComesInPiecesThatASlowLineCanCarry()
    {
        Scratch scratch;
        QByteArray scan(3'000'000, 0);
        std::ranges::generate(scan,
                              [random = std::mt19937(1)]() mutable { return static_cast<char>(random()); });
        cliJson({"inspect", m_direct, "T-1", "--attach", scratch.write("scan.bin", scan)});
        cliJson({"import-log", m_direct, scratch.write("log.csv", longLogbook()), "--add-aircraft"});
        const NetworkLine line;
        cliJson({"check", line.address("school")});
        cliJson({"backup", line.address("school"), scratch.path("copy")});
        QCOMPARE(cellsOf(scratch.path("copy")), cellsOf(m_direct));
        QVERIFY(databaseAt(m_direct)->value("select max(octet_length(changes)) from audit").toInt() >
                300'000);
        cliJson({"undo", line.address("school")});
        QVERIFY(line.longestMessage() > 100'000 && line.longestMessage() < 600'000);
    }

    void eachWriterKnowsWhatItStoredThoughTheServerIsKilled()
    {
        constexpr int writerCount = 4;
        std::atomic<bool> isOver = false;
        std::atomic<int> tries = 0;
        std::vector<std::future<std::set<std::string>>> writers;
        writers.reserve(writerCount);
        for (int writer = 0; writer < writerCount; ++writer) {
            writers.push_back(std::async(std::launch::async, [&] { return writeUntil(isOver, tries); }));
        }
        std::mt19937 random(1);
        for (int round = 0; round < 4; ++round) {
            QThread::msleep(300 + random() % 200);
            TestServer::kill();
            TestServer::start();
        }
        isOver = true;
        std::set<std::string> claimed;
        for (auto& writer : writers) {
            claimed.merge(writer.get());
        }
        std::set<std::string> stored;
        for (const Entry& entry : must(must(Fleet::open(m_direct))->aircraft("T-1")).history.entries) {
            stored.insert(entry.note);
        }
        QVERIFY(!stored.empty() && std::cmp_less(stored.size(), tries.load()));
        QVERIFY(stored == claimed);
        QCOMPARE(hoursStored(), static_cast<double>(stored.size()));
    }

private:
    // An impatient user cancels each wait that can be cancelled.
    std::unique_ptr<Fleet> openOverLine(bool isImpatient = false)
    {
        Environment environment{
            .warn = [this](const Problem& problem) { m_warnings.append(translated(problem.cause)); }};
        if (isImpatient) {
            m_cancelled.cancel();
            environment = environment.under(m_cancelled);
        }
        return must(Fleet::open(m_line.address("school"), environment));
    }

    static Result<Addition> flyAnHour(Fleet& fleet, const std::string& note = {})
    {
        return addEntry(scripted(fleet), "T-1", {.event = Mission{{{"NAV", 1}}}, .note = note});
    }

    static bool watchUntil(Fleet& fleet, const std::function<bool()>& isTrue)
    {
        return QTest::qWaitFor(
            [&] {
                fleet.noticeOutsideChanges();
                return isTrue();
            },
            60000);
    }

    // Returns the notes of the sorties that it was told were stored.
    [[nodiscard]] std::set<std::string> writeUntil(const std::atomic<bool>& isOver,
                                                   std::atomic<int>& tries) const
    {
        std::set<std::string> notes;
        for (; !isOver; QThread::msleep(5)) {
            const std::string note = std::to_string(++tries);
            if (const auto fleet = Fleet::open(m_direct); fleet && flyAnHour(**fleet, note)) {
                notes.insert(note);
            }
        }
        return notes;
    }

    // The record must also pass its check.
    [[nodiscard]] double hoursStored() const
    {
        return must(must(Fleet::open(m_direct))->read([](FleetReader& reader) {
            return checkRecord(reader).faults.empty() ? reader.summaries()[0].status.state.hours : -1;
        }));
    }

    NetworkLine m_line;
    QString m_direct;
    QStringList m_warnings;
    Progress m_cancelled;
};

SUITE(OutageTest)
#include "outagetest_unix.moc"
