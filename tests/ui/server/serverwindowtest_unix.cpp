#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/networkline.h"
#include "tests/support/testserver.h"
#include "tests/support/windowdriver.h"

#include <QAbstractButton>
#include <QAction>
#include <QLineEdit>
#include <QSettings>

using namespace sparwatch;
using namespace sparwatch::testing;

class ServerWindowTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60000;

private Q_SLOTS:
    void init() { m_direct = TestServer::newDatabase("school"); }

    void aPlannerMovesAFleetToAServerAndBack()
    {
        WindowDriver driver;
        driver.startWithOneTrainer();
        fly(driver, "12");
        const QJsonValue hash = cliJson({"check", driver.scratch.path("school.sparwatch")})["hash"];
        driver.trigger("moveToServer");
        logIn(driver, bare(), "wrong");
        CHECK_CONTAINS(driver.banner("problem"), "password authentication failed");
        logIn(driver, bare(), TestServer::password());
        CHECK_CONTAINS(driver.window->windowTitle(), "/school (planner, engineer)");
        QCOMPARE(FleetFiles::recent(), QStringList{bare()});
        QCOMPARE(cliJson({"check", m_direct})["hash"], hash);

        driver.trigger("moveToFile", driver.scratch.path("back.sparwatch"));
        CHECK_CONTAINS(driver.window->windowTitle(), "back.sparwatch");
        QCOMPARE(cliJson({"check", driver.scratch.path("back.sparwatch")})["hash"], hash);
        QCOMPARE(driver.prompts.complaints, QStringList());
    }

    void aPasswordIsAskedForAgainAndNeverKept()
    {
        WindowDriver driver;
        driver.trigger("newOnServer");
        logIn(driver, TestServer::addressAt(TestServer::port(), "school"), "");
        driver.window->session().setDraft("wanted", {{"rows", 1}});
        driver.restart();
        QCOMPARE(driver.find<QLineEdit>("serverAddress").text(), bare());
        logIn(driver, bare(), TestServer::password());
        QCOMPARE(driver.window->session().draft("wanted")["rows"], 1);
        QSettings settings;
        settings.sync();
        QVERIFY(contentsOf(settings.fileName()).contains("postgresql://"));
        QVERIFY(!contentsOf(settings.fileName()).contains("secret"));
    }

    void aReaderSeesAGroundingFromAnotherComputer()
    {
        fleetWithOneTrainer(m_direct);
        WindowDriver driver;
        driver.window->openFiles({TestServer::addLogin("school", "hangar", "reader")});
        CHECK_CONTAINS(driver.window->windowTitle(), "(hangar, reader)");
        QVERIFY(!driver.window->findChild<QAction*>("addAircraft")->isEnabled());
        CHECK_CONTAINS(status(driver), "Can fly");
        cliJson({"event", m_direct, "T-1", "grounded", "--note", "Hail"});
        QTRY_VERIFY_WITH_TIMEOUT(!status(driver).contains("Can fly"), patience);
    }

    void anOutageTakesEveryStatusOffShowUntilItEnds()
    {
        fleetWithOneTrainer(m_direct);
        NetworkLine line;
        const QList<std::pair<std::function<void()>, std::function<void()>>> outages{
            {TestServer::kill, TestServer::start},
            {[&] { line.setState(NetworkLine::State::Silent); },
             [&] { line.setState(NetworkLine::State::Whole); }}};
        WindowDriver driver;
        driver.window->openFiles({line.address("school")});
        driver.pickRow("fleetTable", 0);
        driver.trigger("openAircraft");
        driver.type("hours_TRA", "2.5");
        for (const auto& [begin, end] : outages) {
            begin();
            QTRY_VERIFY_WITH_TIMEOUT(driver.isShown("outage"), patience);
            CHECK_CONTAINS(driver.banner("outage"), "No status can be shown");
            QVERIFY(!driver.isShown("timeline") && !driver.isShown("fleetTable"));
            end();
            QTRY_VERIFY_WITH_TIMEOUT(!driver.isShown("outage"), patience);
            QCOMPARE(driver.find<QLineEdit>("hours_TRA").text(), "2.5");
        }
        driver.click("commit");
        QCOMPARE(driver.rowCount("timeline"), 1);
        QCOMPARE(driver.prompts.complaints, QStringList());
    }

    // Once the window has begun to watch the server, a lost connection comes back only by that watch.
    void aLostCommitIsExplainedWhileTheWindowStaysAlive_data()
    {
        QTest::addColumn<bool>("isWatching");
        QTest::newRow("just opened") << false;
        QTest::newRow("watching") << true;
    }

    void aLostCommitIsExplainedWhileTheWindowStaysAlive()
    {
        QFETCH(bool, isWatching);
        fleetWithOneTrainer(m_direct);
        NetworkLine line;
        WindowDriver driver;
        driver.window->openFiles({line.address("school")});
        driver.pickRow("fleetTable", 0);
        driver.trigger("openAircraft");
        if (isWatching) {
            driver.window->session().fleet()->noticeOutsideChanges();
        }
        line.breakAt("commit;", NetworkLine::Moment::BeforeItsAnswer, NetworkLine::State::Cut);
        // Only a window whose events go on can mend the line.
        QTimer watch;
        connect(&watch, &QTimer::timeout, this, [&] {
            if (driver.isShown("progressDialog")) {
                line.setState(NetworkLine::State::Whole);
            }
        });
        watch.start(50);
        fly(driver, "12");
        QTRY_VERIFY_WITH_TIMEOUT(!driver.prompts.complaints.isEmpty(), patience);
        QTRY_VERIFY_WITH_TIMEOUT(driver.isShown("timeline") && driver.rowCount("timeline") == 1, patience);
        QCOMPARE(driver.prompts.complaints.mid(1).join(u'\n'), "");
        CHECK_CONTAINS(driver.prompts.complaints[0], "but it was stored");
    }

private:
    static QString bare()
    {
        return QString("postgresql://planner@127.0.0.1:%1/school").arg(TestServer::port());
    }

    static void logIn(WindowDriver& driver, const QString& address, const QString& password)
    {
        driver.type("serverAddress", address);
        driver.type("serverPassword", password);
        driver.submit();
    }

    static void fly(WindowDriver& driver, const QString& hours)
    {
        driver.find<QAbstractButton>("alreadyFlown").setChecked(true);
        driver.type("hours_TRA", hours);
        driver.click("commit");
    }

    static QString status(WindowDriver& driver) { return driver.cell("fleetTable", 0, "Status"); }

    QString m_direct;
};

WINDOW_SUITE(ServerWindowTest)
#include "serverwindowtest_unix.moc"
