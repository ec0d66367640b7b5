#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

QString recorded(const QString& name)
{
    return sharedPath("data/recorders/" + name + ".csv");
}

} // namespace

class ImportCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_fleet =
            m_scratch.path(QString(QTest::currentTestFunction()) + QTest::currentDataTag() + ".sparwatch");
        fleetWithOneTrainer(m_fleet);
    }

    void realLogsGiveTheirKnownCounts_data()
    {
        QTest::addColumn<QList<double>>("expected");
        QTest::newRow("g1000-flight") << QList<double>{2807, 0.66, 1.30, 740.5, 1.2228};
        QTest::newRow("g3x-display-1") << QList<double>{1057, 0.683, 1.198, 336.5, 0.64226};
        QTest::newRow("onspeed-50hz") << QList<double>{1500, 0.2722, 1.6116, 562.5, 9.058};
    }

    void realLogsGiveTheirKnownCounts()
    {
        QFETCH(const QList<double>, expected);
        SKIP_WITHOUT(recorded(QTest::currentDataTag()));
        const QJsonObject counted = cliJson({"count", recorded(QTest::currentDataTag())});
        double sum = 0;
        for (const QJsonValue cycle : counted["cycles"].toArray()) {
            sum += cycle["count"].toDouble() * std::pow(cycle["range"].toDouble(), 3);
        }
        QCOMPARE(counted["samples"].toDouble(), expected[0]);
        // The known extremes are given to four decimals.
        QCOMPARE(qRound(1e4 * counted["min"].toDouble()), qRound(1e4 * expected[1]));
        QCOMPARE(qRound(1e4 * counted["max"].toDouble()), qRound(1e4 * expected[2]));
        QCOMPARE(counted["total_cycles"].toDouble(), expected[3]);
        CHECK_CLOSE(sum, expected[4], 1e-4);
    }

    void aDueListNamesTheOptionThatItNeeds()
    {
        const QString sheet =
            m_scratch.write("due.csv", "Tail,Item,Interval,Last done,Cost\nG-ZZZA,Oil,50 h,4480,90\n");
        CHECK_CONTAINS(cli({"import-tasks", m_fleet, sheet}).errors, "due.csv, line 2: --add-aircraft");
        CHECK_CONTAINS(cli({"import-tasks", m_fleet, sheet, "--add-aircraft"}).errors, "--hours");
        const QStringList whole{"import-tasks", m_fleet, sheet, "--add-aircraft", "--hours", "G-ZZZA=4500"};
        CHECK_CONTAINS(cli(whole + QStringList{"--dry-run"}).errors, "left out: Cost");
        QCOMPARE(cliJson(whole)["items"][0]["due_hours"].toDouble(), 4530);
        QCOMPARE(cliJson(whole)["duplicates"].toInt(), 1);
    }

    void anAlarmingRemarkIsRaisedWithAWarning()
    {
        const QString sheet =
            m_scratch.write("log.csv", "Date,Tail,Hours,Remarks\n2026-03-02,T-1,1,pulled 7g\n");
        CHECK_CONTAINS(cli({"import-log", m_fleet, sheet}).errors,
                       "log.csv, line 2: The remark “pulled 7g” is raised as a defect.");
        QVERIFY(cliJson({"import-log", m_fleet, sheet})["defects"].toArray().isEmpty());
    }

    void realLogsWithNothingToImportSaySo()
    {
        SKIP_WITHOUT(recorded("g1000-ground-run"));
        CHECK_CONTAINS(cli({"import-recording", m_fleet, "T-1", recorded("g1000-ground-run")}).output,
                       "no flight");
        const CommandResult blank =
            cli({"import-recording", m_fleet, "T-1", recorded("g1000-no-acceleration")});
        CHECK_CONTAINS(blank.errors, "Every cell of “NormAc” is blank");
        QCOMPARE(cliJson({"status", m_fleet})["aircraft"][0]["hours"].toDouble(-1), 0);
    }

    void twoRealDisplaysAreOneFlight()
    {
        SKIP_WITHOUT(recorded("g3x-display-1"));
        QVERIFY(cliJson({"import-recording", m_fleet, "T-1", recorded("g3x-display-1")})["hours"].toDouble() >
                0);
        QCOMPARE(
            cliJson({"import-recording", m_fleet, "T-1", recorded("g3x-display-2")})["hours"].toDouble(-1),
            0);
    }

    void aRealForeFlightExportImportsOnce()
    {
        const QString path = sharedPath("data/logbooks/foreflight.csv");
        SKIP_WITHOUT(path);
        const QJsonObject first = cliJson({"import-log", m_fleet, path, "--add-aircraft"});
        QCOMPARE(first["imported"].toInt(), 242);
        CHECK_CLOSE(first["hours"].toDouble(), 372.1, 1e-9);
        QCOMPARE(first["skipped"].toArray().size(), 1);
        QCOMPARE(cliJson({"import-log", m_fleet, path})["duplicates"].toInt(), 242);
    }

    void aSquadronSheetImportsAfterADryRun()
    {
        const QStringList command{"import-log", m_fleet, sourcePath("tests/fixtures/data/squadron.csv"),
                                  "--add-aircraft"};
        QCOMPARE(cliJson(command + QStringList{"--dry-run"})["imported"].toInt(), 6);
        const QJsonObject imported = cliJson(command);
        QCOMPARE(imported["imported"].toInt(), 6);
        CHECK_CLOSE(imported["hours"].toDouble(), 10.85, 1e-12);
    }

    void aScriptThatJoinsAnAircraftAndImportsItsLogRunsWithAWarning()
    {
        cliJson({"add-aircraft", m_fleet, "U-1", "--hours", "400"});
        const QStringList command{"import-log", m_fleet,
                                  m_scratch.write("used.csv", "date,tail,hours\n2020-03-02,U-1,1.5\n")};
        const QJsonObject skipped = cliJson(command + QStringList{"--before-joining", "skip"});
        QCOMPARE(skipped["imported"].toInt(-1), 0);
        const QJsonObject kept = cliJson(command + QStringList{"--before-joining", "keep", "--dry-run"});
        QCOMPARE(kept["imported"].toInt(), 1);
        QCOMPARE(kept["cautions"].toArray().size(), 0);
        const CommandResult unruled = cli(command);
        CHECK_CONTAINS(unruled.errors, "line 2: It may be from before the aircraft joined");
        CHECK_CONTAINS(unruled.errors, "--before-joining skip");
        QCOMPARE(cliJson(command)["duplicates"].toInt(), 1);
    }

    void aMeterTellsSortiesApartAndShowsHoursThatNoRowHas()
    {
        cliJson({"add-aircraft", m_fleet, "M-1"});
        const auto imported = [this](const QByteArray& rows) {
            return cliJson({"import-log", m_fleet,
                            m_scratch.write("hobbs.csv", "Date,Tail,Hobbs out,Hobbs in\n" + rows)});
        };
        const QByteArray morning = "2020-03-02,M-1,100.0,101.2\n";
        QCOMPARE(imported(morning)["imported"].toInt(), 1);
        const QJsonObject afternoon = imported("2020-03-02,M-1,101.3,102.5\n");
        QCOMPARE(afternoon["imported"].toInt(), 1);
        QCOMPARE(afternoon["cautions"].toArray().size(), 0);
        const QJsonObject nextDay = imported(morning + "2020-03-03,M-1,110.0,111.0\n");
        QCOMPARE(nextDay["duplicates"].toInt(), 1);
        const QJsonArray cautions = nextDay["cautions"].toArray();
        QCOMPARE(cautions.size(), 1);
        QCOMPARE(cautions[0]["line"].toInt(), 3);
        CHECK_CONTAINS(cautions[0]["reason"].toString(), "The meter ran 7.5 h");
    }

    void bothImportsSayWhatTheyUsed()
    {
        const QString cases = sourcePath("tests/fixtures/cases/");
        const QJsonObject hours =
            cliJson({"import-log", m_fleet, cases + "log-hhmm.csv"}).value("columns")["hours"].toObject();
        QCOMPARE(hours, (QJsonObject{{"column", "Block Time (HHMM)"}, {"unit", "hhmm"}}));
        CHECK_CONTAINS(cli({"import-recording", m_fleet, "T-1", cases + "rec-ardupilot.csv"}).output,
                       "Load factor: “AccZ” (m/s²); Time: “TimeUS” (µs)");
    }

    void aLaterCalendarMovesItsEventsAndCancelsThoseThatHaveGone()
    {
        qint64 lastSequence = 0;
        QStringList cancelled;
        const auto uids = [&](const QString& language) {
            const QString file = m_scratch.path(language + ".ics");
            cliJson({"forecast", m_fleet, "--ics", file, "--lang", language});
            QStringList standing;
            cancelled.clear();
            const qint64 before = lastSequence;
            for (const QString& event : QString(contentsOf(file)).split("BEGIN:VEVENT").mid(1)) {
                lastSequence = event.section("SEQUENCE:", 1).section("\r\n", 0, 0).toLongLong();
                if (lastSequence > before) {
                    (event.contains("STATUS:CANCELLED") ? cancelled : standing)
                        << event.split("\r\n").filter("UID:");
                }
            }
            return standing;
        };
        const QStringList first = uids("en");
        QCOMPARE(uids("es"), first);
        QCOMPARE(cancelled, QStringList());
        cliJson({"assign", m_fleet, "T-1", "TRA=400", "--flown"});
        cliJson({"inspect", m_fleet, "T-1"});
        const QStringList later = uids("pt");
        QVERIFY(!later.contains(first.at(0)) && cancelled.contains(first.at(0)) &&
                first.contains(later.at(0)));
        cliJson({"undo", m_fleet});
        QVERIFY(uids("en").contains(first.at(0)) && !cancelled.contains(first.at(0)));
        // One tail's calendar says nothing of the others.
        cliJson({"add-aircraft", m_fleet, "T-9"});
        cliJson({"forecast", m_fleet, "T-9", "--ics", m_scratch.path("one.ics")});
        QVERIFY(!contentsOf(m_scratch.path("one.ics")).contains("CANCELLED"));
        cliJson({"init", m_scratch.path("empty.sparwatch")});
        cliJson({"forecast", m_scratch.path("empty.sparwatch"), "--ics", m_scratch.path("due.ics")});
        CHECK_CONTAINS(contentsOf(m_scratch.path("due.ics")), "END:VTIMEZONE\r\nEND:VCALENDAR");
    }

    void aUsersControlCharactersActOnNoTerminalOrPage()
    {
        const QString note = QString("Hail") + QChar(0x202E) + " \x1b[2J" + QChar(0x9B);
        const auto isPlain = [](const QString& text) {
            return !text.contains(QRegularExpression(R"([\x1b\x{9b}\x{202e}])"));
        };
        cliJson({"event", m_fleet, "T-1", "grounded", "--note", note + " dent of 12.5 mm"});
        const QString shown = cli({"status", m_fleet, "T-1"}).output;
        QVERIFY(shown.contains("Hail") && isPlain(shown));
        QVERIFY(isPlain(cli({"status", m_fleet, note}).errors));
        const CommandResult json = cli({"status", m_fleet, "--json"});
        QVERIFY(isPlain(json.output));
        CHECK_CONTAINS(json.json().value("aircraft")[0]["reasons"][0]["text"].toString(), note);
        cliJson({"report", m_fleet, "T-1", "-o", m_scratch.path("report.pdf")});
        CHECK_CONTAINS(pdfText(m_scratch.path("report.pdf")), "dent of 12.5 mm");
        cliJson({"report", m_fleet, "-o", m_scratch.path("page.html")});
        QVERIFY(isPlain(contentsOf(m_scratch.path("page.html"))));
    }

    void wantedMissionsAndLocationsHaveLimits()
    {
        const QByteArray wanted = "date,mission,hours\n" + QByteArray("2030-01-01,TRA,1\n").repeated(20001);
        CHECK_CONTAINS(cli({"allocate", m_fleet, m_scratch.write("wanted.csv", wanted)}).errors,
                       "line 20002: The table has more than the limit of 20,000 rows");
        QJsonObject type = panelDefinition();
        QJsonArray locations;
        while (locations.size() <= 500) {
            locations.append(
                with(type.value("locations")[0].toObject(), "id", QString("p%1").arg(locations.size())));
        }
        type["locations"] = locations;
        CHECK_CONTAINS(
            cli({"import-type", m_fleet, m_scratch.write("type.json", QJsonDocument(type).toJson())}).errors,
            "at most 500 locations");
    }

    void theForecastsCsvHasOneValueToACellAndTheLanguagesSeparator()
    {
        for (const auto& [language, row] :
             {std::pair("en", R"(^[-\d]{10},T-1,[^,]+,[^,]+(,[\d.]+){2}(,[\d.]+,[-\d]{10}){2},[-\d.]+,$)"),
              {"es", R"(^[-\d]{10};T-1;[^;]+;[^;]+(;[\d,]+){2}(;[\d,]+;[-\d]{10}){2};[-\d,]+;$)"}}) {
            cliJson({"forecast", m_fleet, "--csv", m_scratch.path("due.csv"), "--lang", language});
            const QString first = QString(contentsOf(m_scratch.path("due.csv"))).section("\r\n", 1, 1);
            QVERIFY2(first.contains(QRegularExpression(row)), qPrintable(first));
        }
    }

    void aRangeOnTheTopOfAClassBelongsToIt()
    {
        // One cycle of 0.3, which is 0.30000000000000004 as a difference, and one of 1.
        const QString listed =
            cli({"count", m_scratch.write("edge.csv", "strain\n0\n0.4\n0.1\n1\n0\n")}).output;
        QVERIFY2(listed.contains(QRegularExpression(R"(0\.30* +1\.0)")), qPrintable(listed));
    }

    void aDateThatTheLogOverridesIsMentioned()
    {
        CHECK_CONTAINS(cli({"import-recording", m_fleet, "T-1",
                            sourcePath("tests/fixtures/cases/rec-utc-heading.csv"), "--date", "2026-03-01"})
                           .errors,
                       "--date was ignored");
    }

    void anAmbiguousFileNamesTheOption()
    {
        const QStringList command{"import-log", m_fleet,
                                  m_scratch.write("log.csv", "date,tail,hours\n03/02/2026,T-1,1\n")};
        CHECK_CONTAINS(cli(command).errors, "--date-order");
        QCOMPARE(cliJson(command + QStringList{"--date-order", "dmy"})["imported"].toInt(), 1);
    }

private:
    Scratch m_scratch;
    QString m_fleet;
};

SUITE(ImportCommandsTest)
#include "importcommandstest.moc"
