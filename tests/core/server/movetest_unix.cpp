#include "core/actions/aircraftactions.h"
#include "core/demos/demofleet.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/networkline.h"
#include "tests/support/samples.h"
#include "tests/support/testserver.h"

#include <QProcess>

#include <csignal>

using namespace sparwatch;
using namespace sparwatch::testing;

class MoveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_file = m_scratch->write("first", contentsOf(sourcePath("tests/fixtures/format-4.sparwatch")));
        m_server = TestServer::newDatabase("school");
    }

    void aFleetGoesToAServerAndBackWhole()
    {
        const QString back = m_scratch->path("back");
        const QJsonObject state = stateOf(m_file);
        const QJsonValue hash = cliJson({"check", m_file})["hash"];
        const QByteArrayList cells = cellsOf(m_file);
        for (const auto& [from, to] : {std::pair(m_file, m_server), std::pair(m_server, back)}) {
            QCOMPARE(cliJson({"move", from, to})["hash"], hash);
            QCOMPARE(cliJson({"check", to})["hash"], hash);
            QCOMPARE(stateOf(to), state);
            QCOMPARE(cellsOf(to), cells);
            CHECK_CONTAINS(cli({"status", from}).errors,
                           "This fleet has moved to " + QString(to).remove("planner@"));
        }
    }

    void whatIsLeftBehindTakesNoEditButCanBeRecovered()
    {
        const std::unique_ptr<Fleet> stillOpen = must(Fleet::open(m_file));
        cliJson({"move", m_file, m_server});
        CHECK_CONTAINS(complaint(addAircraft(scripted(*stillOpen), {"T-9"})), "has moved");
        CHECK_CONTAINS(complaint(scripted(*stillOpen).undo()), "has moved");
        stillOpen->noticeOutsideChanges();
        QVERIFY(stillOpen->outage().has_value());
        const CommandResult backup = cli({"backup", m_file, m_scratch->path("copy")});
        QCOMPARE(backup.status, 1);
        CHECK_CONTAINS(backup.errors, "has moved");
        QCOMPARE(stateOf(m_scratch->path("copy")), stateOf(m_server));
    }

    void aMoveThatFailsChangesNeitherSide()
    {
        const QJsonObject state = stateOf(m_file);
        NetworkLine line;
        line.breakAt("INSERT INTO entry", NetworkLine::Moment::BeforeItsAnswer);
        CHECK_CONTAINS(cli({"move", m_file, line.address("school")}).errors, "Nothing was changed");
        QCOMPARE(stateOf(m_file), state);
        CHECK_CONTAINS(cli({"status", m_server}).errors, "holds no Sparwatch fleet");

        TestServer::newDatabase("school");
        const QString unsound = m_scratch->write("unsound", contentsOf(m_file));
        databaseAt(unsound)->run("DELETE FROM fact");
        CHECK_CONTAINS(cli({"move", unsound, m_server}).errors, "fails its check, so it was not moved");
        QCOMPARE(TestServer::sql("school", "planner", "create table other ()"), "");
        CHECK_CONTAINS(cli({"move", m_file, m_server}).errors, "needs an empty database");
        CHECK_CONTAINS(cli({"init", m_server}).errors, "needs an empty database");
        QCOMPARE(stateOf(m_file), state);
    }

    void aMoveThatIsKilledLeavesAtMostOneFleetAndCanBeFinished_data()
    {
        QTest::addColumn<QByteArray>("step");
        QTest::addColumn<bool>("arrives");
        QTest::newRow("while it copies") << QByteArray("INSERT INTO entry") << false;
        QTest::newRow("as it commits") << QByteArray("commit;") << true;
    }

    void aMoveThatIsKilledLeavesAtMostOneFleetAndCanBeFinished()
    {
        QFETCH(QByteArray, step);
        QFETCH(bool, arrives);
        const QJsonObject state = stateOf(m_file);
        NetworkLine line;
        const QString target = line.address("school");
        killMoveAt(line, step, m_file, target);
        CHECK_CONTAINS(cli({"status", m_file}).errors, "has started and not finished");
        QCOMPARE(cli({"status", m_server}).status == 0, arrives);
        CHECK_CONTAINS(cli({"move", m_file, m_scratch->path("elsewhere")}).errors, "not finished");
        if (arrives) {
            CHECK_CONTAINS(cli({"move", m_file, target, "--take-back"}).errors, "has arrived");
        }
        cliJson({"move", m_file, target});
        QCOMPARE(stateOf(m_server), state);
        CHECK_CONTAINS(cli({"status", m_file}).errors, "has moved");
        CHECK_CONTAINS(cli({"move", m_file, target, "--take-back"}).errors, "has moved");
    }

    void aMoveThatHasNotArrivedCanBeTakenBackOnceThatIsCertain()
    {
        const QJsonObject state = stateOf(m_file);
        NetworkLine line;
        const QStringList takeBack{"move", m_file, line.address("school"), "--take-back"};
        CHECK_CONTAINS(cli(takeBack).errors, "No move of this fleet is unfinished");
        killMoveAt(line, "INSERT INTO entry", m_file, line.address("school"));
        line.setState(NetworkLine::State::Cut);
        QVERIFY(cli(takeBack).status != 0 && cli({"status", m_file}).status != 0);
        line.setState(NetworkLine::State::Whole);
        cliJson(takeBack);
        QCOMPARE(stateOf(m_file), state);
        CHECK_CONTAINS(cli({"status", m_server}).errors, "holds no Sparwatch fleet");
    }

    void anEngineerTakesBackAMoveFromAServer()
    {
        cliJson({"move", m_file, m_server});
        NetworkLine line;
        const QString back = m_scratch->path("back");
        killMoveAt(line, "FROM attachment", line.address("school"), back);
        QVERIFY(!QFile::exists(back));
        const QString engineer = TestServer::addLogin("school", "engineering", "engineer");
        CHECK_CONTAINS(
            cli({"move", TestServer::addLogin("school", "desk", "planner"), back, "--take-back"}).errors,
            "Only an engineer");
        cliJson({"move", engineer, back, "--take-back"});
        cliJson({"add-aircraft", engineer, "N-9"});
    }

    void aDemoThatFailsLeavesNoFleet()
    {
        Progress cancelled;
        cancelled.cancel();
        for (const QString& place : {m_server, m_scratch->path("demo")}) {
            QVERIFY(!createDemoFleet(place, Demo::School, {}, &cancelled));
            cliJson({"init", place});
        }
    }

    void aBackupOfAServerIsAnOrdinaryFileThatCanBeRestored()
    {
        cliJson({"init", m_server, "--demo-school"});
        const QString copy = m_scratch->path("copy");
        cliJson({"backup", m_server, copy});
        QVERIFY(contentsOf(copy).startsWith("SQLite format 3"));
        QCOMPARE(cellsOf(copy), cellsOf(m_server));
        CHECK_CONTAINS(cli({"restore", m_server, copy}).errors, "needs an empty database");
        const QString other = TestServer::newDatabase("other");
        cliJson({"restore", other, copy});
        QCOMPARE(stateOf(other)["status"], stateOf(m_server)["status"]);
    }

    void anOpenFleetFollowsARestoreIntoADatabaseOfItsName()
    {
        const std::unique_ptr<Fleet> stillOpen = fleetWithOneTrainer(m_server);
        const auto outage = [&] {
            stillOpen->noticeOutsideChanges();
            return stillOpen->outage() ? translated(*stillOpen->outage()) : QString();
        };
        QCOMPARE(outage(), "");
        TestServer::newDatabase("school");
        QTRY_VERIFY_WITH_TIMEOUT(outage().contains("holds no Sparwatch fleet"), 60000);
        cliJson({"restore", m_server, m_file});
        QTRY_COMPARE_WITH_TIMEOUT(outage(), "", 60000);
        must(addAircraft(scripted(*stillOpen), {"N-9"}));
    }

    void anothersStepIsReversedOnlyOnPurpose()
    {
        fleetWithOneTrainer(m_server);
        cliJson({"event", m_server, "T-1", "grounded", "--note", "Hail"});
        const QString desk = TestServer::addLogin("school", "desk", "planner");
        const CommandResult refused = cli({"undo", desk});
        QCOMPARE(refused.status, 2);
        CHECK_CONTAINS(refused.errors, "taken by planner");
        CHECK_CONTAINS(refused.errors, "Hail");
        cliJson({"undo", desk, "--anyones"});
        cliJson({"redo", desk});
    }

    void aNewerFleetIsRefused()
    {
        const std::unique_ptr<Fleet> stillOpen = fleetWithOneTrainer(m_server);
        TestServer::sql("school", "planner", "update fleet_format set user_version = 99");
        CHECK_CONTAINS(complaint(Fleet::open(m_server)), "saved by a newer Sparwatch (format 99");
        CHECK_CONTAINS(complaint(addAircraft(scripted(*stillOpen), {"T-2"})), "saved by a newer Sparwatch");
    }

    void theRoundTripsDoNotGrowWithTheFleetOrItsHistory()
    {
        const NetworkLine line;
        const auto tripsOf = [&](const QStringList& command) {
            const int before = line.roundTrips();
            cliJson(command);
            return line.roundTrips() - before;
        };
        const auto trips = [&] {
            return std::pair(tripsOf({"status", line.address("school")}),
                             tripsOf({"assign", line.address("school"), "N-1", "NAV=1", "--flown"}));
        };
        cliJson({"init", m_server});
        cliJson({"add-aircraft", m_server, "N-1"});
        cliJson({"assign", m_server, "N-1", "NAV=1", "--flown", "--date", "2019-01-01"});
        const auto [toOpen, toStore] = trips();
        cliJson({"import-log", m_server, m_scratch->write("log.csv", longLogbook()), "--add-aircraft"});
        // The last rollback may not be sent before the program ends.
        const auto [toOpenLater, toStoreLater] = trips();
        QVERIFY(toOpen > 0 && toOpenLater <= toOpen + 1 && toStoreLater <= toStore + 1);
    }

private:
    // Once the server has acted on that text. The server then drops what the program had open there.
    static void killMoveAt(NetworkLine& line, const QByteArray& step, const QString& from, const QString& to)
    {
        QProcess process;
        std::atomic<pid_t> id = 0;
        line.breakAt(step, NetworkLine::Moment::BeforeItsAnswer, NetworkLine::State::Whole,
                     [&id] { kill(id, SIGKILL); });
        process.start(SPARWATCH_CLI, {"move", from, to});
        id = static_cast<pid_t>(process.processId());
        QVERIFY(process.waitForFinished(-1));
        QCOMPARE(process.exitStatus(), QProcess::CrashExit);
        TestServer::sql("school", "postgres",
                        "select pg_terminate_backend(pid, 10000) from pg_stat_activity where "
                        "application_name like 'Sparwatch%'");
    }

    std::optional<Scratch> m_scratch;
    QString m_file;
    QString m_server;
};

SUITE(MoveTest)
#include "movetest_unix.moc"
