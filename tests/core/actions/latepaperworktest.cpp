#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QProcess>

using namespace sparwatch;
using namespace sparwatch::testing;

class LatePaperworkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_fleet = m_scratch.fleet();
        cliJson({"init", m_fleet});
    }

    void init() { join(); }

    void aLiftingNeverPassesToAnotherGrounding()
    {
        run("event grounded --date 2025-03-01");
        run("event lifted --date 2025-03-05");
        CHECK_CONTAINS(command("event lifted --date 2025-03-04").errors, "nothing");
        const int other = run("event grounded --date 2025-02-01 --note Hail");
        QCOMPARE(entriesWith("grounded"), QList{other});
    }

    void anyOpenGroundingCanBeLiftedOnce()
    {
        const int brake = run("event grounded --date 2025-03-01 --note Brake");
        const int strike = run("event grounded --date 2025-03-03 --note Strike");
        const QString named = QString(" --answers %1").arg(brake);
        CHECK_CONTAINS(refusal("event lifted --date 2025-02-01" + named), "happened later");
        run("event lifted --date 2025-03-05" + named);
        QCOMPARE(entriesWith("grounded"), QList{strike});
        CHECK_CONTAINS(refusal("event lifted --date 2025-03-06" + named), "lifted already");
        QCOMPARE(cliJson(words("event lifted")).value("answers"), QJsonArray{strike});
        QVERIFY(canFly());
    }

    void aReleaseIsForTheFindingThatItNames()
    {
        run("inspect --location lug --found 6mm --date 2025-03-01");
        run("inspect --location lug --found 2mm --date 2025-06-01");
        run(release + "--date 2025-06-02");
        run("inspect --location lug --repaired --date 2025-03-10");
        QVERIFY(canFly());
        run("inspect --location lug --found 5mm --date 2025-09-01");
        QVERIFY(!canFly());
        QCOMPARE(status()["locations"]["lug"]["known_crack_mm"], 5);
    }

    void workFromLastYearEndsNoUndatedFinding()
    {
        const QString other = m_tail;
        for (const QString& work :
             {QString("fit-part --location lug --serial S --hours 10 "), QString("inspect --replaced "),
              release, "swap-parts " + other + " --location lug "}) {
            join();
            run("assign TRA=20 --flown --date 2025-01-01");
            // Hours with no date leave it undated.
            run("inspect --location lug --found 4mm --at-hours 20");
            command(work + "--date 2025-06-01");
            QVERIFY2(!canFly(), qPrintable(work));
        }
    }

    void anInspectionIsNotCreditedAfterUndatedFlying()
    {
        run("assign TRA=1700 --flown");
        const double before = dueHours();
        run("inspect --date 2025-01-01");
        // TRA is gentler than the design usage.
        QVERIFY(before > programmeOf("spar-cap")["threshold_hours"].toDouble());
        CHECK_CLOSE(dueHours(), before, 1e-6);
    }

    void aPartFromBeforeJoiningClearsNothing()
    {
        for (const char* work : {"fit-part --location spar-cap --serial S --hours 1", "inspect --replaced"}) {
            join("--hours 2900 --date 2025-01-01");
            QCOMPARE(status()["status"], "overdue");
            run(work + QString(" --date 2015-01-01"));
            QCOMPARE(status()["status"], "overdue");
        }
        // With hours of its own it earns from those.
        run("inspect --replaced --date 2016-01-01 --at-hours 1000");
        CHECK_CLOSE(dueHours(), 1000 + programmeOf("spar-cap")["threshold_hours"].toDouble(), 0.001);
    }

    void thatMorningsInspectionDoesNotClearTheAfternoonsOverG()
    {
        const QString log = m_scratch.write("log.csv", "date,tail,start,mission,hours,peak g\n2025-05-05," +
                                                           m_tail.toUtf8() + ",15:00,TRA,1.2,7.2\n");
        cliJson({"import-log", m_fleet, log});
        const int overG = entriesWith("over-g").at(0);
        for (const char* time : {"", " --time 09:00", " --time 15:30"}) {
            run(QString("inspect --date 2025-05-05") + time);
            QVERIFY(!canFly());
        }
        QCOMPARE(entriesWith("may-be-answered"), QList{overG});
        CHECK_CONTAINS(refusal(QString("inspect --date 2025-05-05 --time 09:00 --answers %1").arg(overG)),
                       "happened later");
        run("inspect --date 2025-05-05 --time 17:00");
        QVERIFY(canFly());
    }

    void aRepairWithNoCrackEarnsOnlyWhatItsInspectionEarns()
    {
        run("assign TRA=1700 --flown --date 2025-01-01");
        run("event over-g --load-factor 9.5 --date 2025-02-01");
        const double before = dueHours();
        run("inspect --repaired --method visual");
        QVERIFY(!canFly());
        QCOMPARE(dueHours(), before);
    }

    void workWithNoDateAnswersWhatIsOpenAndSaysSo()
    {
        const int landing = run("event hard-landing");
        run("inspect --answers none");
        QVERIFY(!canFly());
        const CommandResult result = cli(words("inspect") << "--json");
        QCOMPARE(result.json()["answers"], QJsonArray{landing});
        QVERIFY(!result.errors.isEmpty() && canFly());
    }

    void hoursPlaceAnEntryWithinASortie()
    {
        run("assign TRA=1000 --flown");
        run("inspect");
        run("assign TRA=700 --flown");
        const double inOrder = dueHours();
        join();
        run("assign TRA=1700 --flown");
        run("inspect --at-hours 1000");
        CHECK_CLOSE(dueHours(), inOrder, 1e-4);
        QCOMPARE(status()["hours"], 1700);
    }

    void hoursAheadOfTheRecordAreUnloggedFlying()
    {
        run("assign TRA=10 --flown --date 2025-01-01");
        run("inspect --date 2025-03-01 --at-hours 50");
        QVERIFY(status()["hours"] == 50 && status()["unlogged_hours"] == 40);
        run("assign TRA=15 --flown --date 2025-02-01");
        QVERIFY(status()["hours"] == 50 && status()["unlogged_hours"] == 25);
        run("assign TRA=5 --flown --date 2025-04-01");
        QCOMPARE(status()["hours"], 55);
    }

    void hoursThatJumpEarnNothingUntilTheyAreConfirmed()
    {
        const auto dueAfter = [this](const QString& option) {
            join();
            run("assign TRA=10 --flown --date 2025-01-01");
            run("inspect --date 2025-01-02 --at-hours 2000" + option);
            return dueHours();
        };
        CHECK_CLOSE(dueAfter({}), programmeOf("spar-cap")["threshold_hours"].toDouble(), 0.001);
        QVERIFY(status()["hours"] == 2000 && entriesWith("hours-jump").size() == 1);
        CHECK_CLOSE(dueAfter(" --confirm-hours"),
                    2000 + programmeOf("lug")["repeat_hours"]["eddy-current-high"].toDouble(), 0.001);
    }

    void hoursAgainstTheDateCountAtTheLower()
    {
        run("assign TRA=2000 --flown --date 2025-01-01");
        const double before = dueHours();
        QVERIFY(!command("inspect --date 2025-06-01 --at-hours 100").errors.isEmpty());
        CHECK_CLOSE(dueHours(), before, 1e-3);
        QCOMPARE(entriesWith("hours-against-date").size(), 1);
    }

    void creditFromTomorrowWaitsForItsDay()
    {
        const auto inDays = [](int days) { return QDate::currentDate().addDays(days).toString(Qt::ISODate); };
        run("event grounded --date 2025-01-01");
        CHECK_CONTAINS(refusal("event lifted --date " + inDays(2)), "in the future");
        run("event lifted --date " + inDays(1));
        QVERIFY(!canFly() && entriesWith("not-yet-counted").size() == 1);
    }

    void aPastDayHasTheStatusOfItsFacts()
    {
        run("inspect --date 2025-03-10");
        run("assign TRA=3 --flown --date 2025-03-12");
        run("event hard-landing --date 2025-03-02");
        run("assign TRA=2 --flown --date 2025-03-01");
        const QList<std::tuple<QString, bool, double>> days{
            {"2025-02-28", true, 0},  {"2025-03-01", true, 2}, {"2025-03-02", false, 2},
            {"2025-03-09", false, 2}, {"2025-03-10", true, 2}, {"2025-03-12", true, 5}};
        for (const auto& [date, flies, hours] : days) {
            const QJsonValue then = status(" --on " + date);
            QVERIFY2(then["can_fly"] == flies && then["hours"] == hours, qPrintable(date));
        }
        cliJson(words("report --on 2025-03-09") << "-o" << m_scratch.path("then.pdf"));
        const QString report = pdfText(m_scratch.path("then.pdf"));
        CHECK_CONTAINS(report.left(700), "Do not fly");
        QVERIFY(!report.contains("2025-03-10"));
    }

    void partsFittedInAnOpenOrderAreAsBadAsEither()
    {
        const QString other = m_tail;
        join();
        run("swap-parts " + other + " --location lug --date 2025-05-05");
        run("fit-part --location lug --serial S --hours 3500 --date 2025-05-05");
        QVERIFY(!canFly());
        m_tail = other;
        QVERIFY(!canFly());
    }

    void aPartThatMayHaveLeftUnderAReleaseNeedsAnother()
    {
        cliJson({"add-aircraft", m_fleet, "S1", "--type", "trainer"});
        cliJson({"add-aircraft", m_fleet, m_tail = "S2", "--type", "trainer"});
        run("inspect --location upper --found 4mm --date 2025-04-01");
        run("release --location upper --by Engineer --reference EO-1 --hours 50 --date 2025-05-05 --time "
            "12:00");
        run("swap-parts S1 --location upper --date 2025-05-05");
        m_tail = "S1";
        QVERIFY(!canFly());
    }

    void aPartThatLeftBeforeTheJoiningMayHaveFlownAllItsHours()
    {
        const QString other = m_tail;
        join("--hours 3500 --date 2025-06-01");
        run("swap-parts " + other + " --location lug --date 2025-01-01");
        m_tail = other;
        QVERIFY(!canFly());
    }

    void aSignOffEarnsNoMoreHoursThanALaterOneStates()
    {
        cliJson({"add-task", m_fleet, "Check", "--tail", m_tail, "--every-hours", "100"});
        run("assign TRA=150 --flown --date 2025-01-01");
        run("task-done Check --date 2025-02-01");
        run("task-done Check --date 2025-03-01 --at-hours 30");
        QCOMPARE(status()["tasks"][0]["due_hours"], 130);
    }

    void hoursThatWereFlownPastBeforeTheNewsAnswerNothing()
    {
        run("assign TRA=20 --flown --date 2025-01-01");
        const int landing = run("event hard-landing --date 2025-02-01");
        run("event grounded --date 2025-02-01");
        CHECK_CONTAINS(refusal(QString("inspect --at-hours 10 --answers %1").arg(landing)), "happened later");
        command("event lifted --at-hours 10");
        QCOMPARE(entriesWith("grounded").size(), 1);
    }

    void doubtfulHoursProveNoOrder()
    {
        run("assign TRA=20 --flown --date 2025-01-01");
        run("event over-g --date 2025-02-01 --at-hours 2");
        run("inspect --at-hours 10");
        run("inspect --date 2025-02-01 --at-hours 20");
        QVERIFY(!canFly());
        run("inspect --date 2025-02-02");
        QVERIFY(canFly());
    }

    void badNewsThatIsAnsweredAsItIsTypedIsPointedOut()
    {
        run("inspect --date 2025-06-01");
        CHECK_CONTAINS(command("event over-g --date 2024-12-20").errors, "counts as having dealt with this");
    }

    void cleanupTestCase() { cliJson({"check", m_fleet}); }

private:
    static QJsonValue programmeOf(const char* location)
    {
        return cliJson({"programme", "--type", "light-trainer"}).value("locations")[location];
    }

    inline static const QString release = "release --location lug --by Engineer --reference EO-1 ";

    // A new light trainer, which the commands that follow are about.
    void join(const QString& options = {})
    {
        m_tail = QString("N%1").arg(++m_joined);
        cliJson(words("add-aircraft --type light-trainer " + options));
    }

    [[nodiscard]] QStringList words(const QString& line) const
    {
        const QStringList typed = QProcess::splitCommand(line);
        return QStringList{typed.first(), m_fleet, m_tail} + typed.mid(1);
    }

    CommandResult command(const QString& line) { return cli(words(line)); }
    // Returns the number of the entry.
    int run(const QString& line) { return cliJson(words(line)).value("entry").toInt(); }

    QString refusal(const QString& line)
    {
        const CommandResult result = command(line);
        return result.status == 2 ? result.errors : "not refused";
    }

    QJsonValue status(const QString& options = {})
    {
        return cliJson(words("status" + options)).value("aircraft")[0];
    }
    bool canFly() { return status()["can_fly"].toBool(); }
    double dueHours() { return status()["next"]["hours"].toDouble(); }

    QList<int> entriesWith(const QString& kind)
    {
        QList<int> entries;
        for (const QJsonValue reason : status()["reasons"].toArray()) {
            if (reason["kind"] == kind) {
                entries << reason["entry"].toInt();
            }
        }
        return entries;
    }

    Scratch m_scratch;
    QString m_fleet;
    QString m_tail;
    int m_joined = 0;
};

SUITE(LatePaperworkTest)
#include "latepaperworktest.moc"
