#include "core/io/files/fileaccess.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>
#include <QThread>

#include <filesystem>
#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

class SurvivalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_fleet = fleetWithOneTrainer(m_scratch->path("fleet.sparwatch"))->path();
        m_import =
            QStringList{"import-log", m_fleet, m_scratch->write("log.csv", longLogbook()), "--add-aircraft"};
    }

    // The kills are timed from the journal's appearance, and from the first write to the file itself.
    void aKillDuringAnyEditLeavesAllOfItOrNone()
    {
        const QByteArray empty = contentsOf(m_fleet);
        cliJson(m_import);
        const QByteArray full = contentsOf(m_fleet);
        const QString type = m_scratch->write(
            "type.json",
            QJsonDocument(with(trainerDefinition(), "locations.0.material.law.C", 1e-9)).toJson());
        const QList<std::pair<QByteArray, QStringList>> edits{
            {empty, m_import},
            {full, {"import-type", m_fleet, type}},
            {full, {"undo", m_fleet}},
            {full, {"assign", m_fleet, "N-1", "TRA=2", "--flown", "--date", "2020-01-05"}}};
        std::mt19937 random(1);
        int cutShort = 0;
        int tornFiles = 0;
        for (const auto& [start, edit] : edits) {
            m_scratch->write("fleet.sparwatch", start);
            const QJsonObject before = stateOf(m_fleet);
            cliJson(edit);
            const QJsonObject after = stateOf(m_fleet);
            QVERIFY(before != after);
            for (int round = 0; round < 6; ++round) {
                m_scratch->write("fleet.sparwatch", start);
                killDuring(edit, round % 2 == 1, random() % (round % 2 == 1 ? 500 : 20000));
                const bool hasJournal = QFile::exists(m_fleet + "-journal");
                tornFiles += hasJournal && contentsOf(m_fleet) != start ? 1 : 0;
                cutShort += hasJournal ? 1 : 0;
                QCOMPARE(cli({"status", m_fleet}).errors.contains("A change was cut short"), hasJournal);
                QVERIFY(!QFile::exists(m_fleet + "-journal"));
                const QJsonObject state = stateOf(m_fleet);
                QVERIFY2(state == before || (state == after && !hasJournal), qPrintable(edit.join(u' ')));
            }
        }
        qInfo("%d kills fell inside a change, %d of them while the file was being written", cutShort,
              tornFiles);
        QVERIFY(cutShort > 0);
    }

    // The window is a connection that does nothing for a while, and then does all that its timer and its user
    // can.
    void aWindowThatSleptThroughARestoreLeavesTheNewFilesJournalAlone()
    {
        if (openFilesAreHeld) {
            QSKIP("Here a file that a window has open cannot be restored.");
        }
        const QString backup = m_scratch->path("backup.sparwatch");
        cliJson({"backup", m_fleet, backup});
        cliJson({"add-aircraft", m_fleet, "T-2"});
        bool torn = false;
        for (int round = 0; round < 30 && !torn; ++round) {
            const std::unique_ptr<Fleet> window = must(Fleet::open(m_fleet));
            const QJsonObject replaced = stateOf(m_fleet);
            const QString kept = cliJson({"restore", m_fleet, backup})["replaced"].toString();
            const QJsonObject restored = stateOf(m_fleet);
            const QByteArray whole = contentsOf(m_fleet);
            killDuring(m_import, true, 0);
            torn = QFile::exists(m_fleet + "-journal") && contentsOf(m_fleet) != whole;

            QVERIFY(window->isFree());
            window->noticeOutsideChanges();
            QCOMPARE(stateOf(kept), replaced);
            QVERIFY(!torn || (stateOf(m_fleet) == restored && must(window->summaries()).size() == 1));
        }
        QVERIFY(torn);
    }

    // Seven syllabuses are accepted, the eighth calls for an inspection, and any more are blocked.
    void writersTakeTurnsAndEachIsJudgedAfterTheLast()
    {
        std::array<QProcess, 12> planners;
        for (QProcess& planner : planners) {
            planner.start(SPARWATCH_CLI,
                          {"assign", m_fleet, "T-1", "TRA=39", "FOR=19.5", "NAV=4.5", "--json"});
        }
        QStringList verdicts;
        for (QProcess& planner : planners) {
            QVERIFY(planner.waitForFinished(120000));
            QCOMPARE(planner.readAllStandardError(), "");
            verdicts.append(parseJson(planner.readAllStandardOutput())["verdict"].toString());
        }
        QCOMPARE(verdicts.count("accept"), 7);
        QCOMPARE(verdicts.count("inspect"), 1);
        QCOMPARE(verdicts.count("blocked"), 4);
        QCOMPARE(cliJson({"check", m_fleet})["entries"].toInt(), 8);
    }

    void checkFailsWithStatusTwoAndNamesTheFault()
    {
        cliJson(m_import);
        databaseAt(m_fleet)->run("DELETE FROM entry WHERE position = 299");
        const CommandResult result = cli({"check", m_fleet, "--json"});
        QCOMPARE(result.status, 2);
        QCOMPARE(result.json()["ok"].toBool(true), false);
        CHECK_CONTAINS(result.errors, m_fleet + ": From entry 300 on, the record of N-0");

        // Nothing made from it passes for sound.
        const QString made = m_scratch->path("made");
        for (const QStringList& report :
             {QStringList{"report", m_fleet, "-o"}, QStringList{"report", m_fleet, "N-0", "-o"},
              QStringList{"risk", m_fleet, "N-0", "--report"}}) {
            cliJson(report + QStringList{made});
            CHECK_CONTAINS(pdfText(made), "Not verified");
            QVERIFY(!pdfText(made).contains(result.json()["hash"].toString()));
        }
        CHECK_CONTAINS(cli({"export-fleet", m_fleet, "-o", made}).errors, "fails its check");
        CHECK_CONTAINS(cli({"backup", m_fleet, made + "2"}).errors, "fails its check");
        m_scratch->write("fleet.sparwatch", contentsOf(m_fleet).left(9000));
        QCOMPARE(cli({"check", m_fleet, "--json"}).json()["ok"].toBool(true), false);
    }

    void everyPageOfAReportCarriesAHashThatTheCheckFinds()
    {
        const QString pdf = m_scratch->path("report.pdf");
        const QString hash = cliJson({"check", m_fleet})["hash"].toString();
        QCOMPARE(hash.size(), 64);
        for (const QStringList& report :
             {QStringList{"report", m_fleet, "-o", pdf}, QStringList{"report", m_fleet, "T-1", "-o", pdf},
              QStringList{"risk", m_fleet, "T-1", "--report", pdf}}) {
            cliJson(report);
            QCOMPARE(pdfText(pdf).count(hash), pdfText(pdf).count(QRegularExpression(R"(Page \d+ of)")));
        }
        cliJson({"add-aircraft", m_fleet, "T-2"});
        QCOMPARE(cliJson({"check", m_fleet, "--hash", hash})["hash_row"].toInt(), 1);
    }

private:
    void killDuring(const QStringList& arguments, bool whileFileIsWritten, unsigned long microseconds) const
    {
        const auto written = std::filesystem::last_write_time(m_fleet.toStdU16String());
        QProcess process;
        process.start(SPARWATCH_CLI, arguments);
        const auto isTime = [&] {
            return QFile::exists(m_fleet + "-journal") &&
                   (!whileFileIsWritten ||
                    std::filesystem::last_write_time(m_fleet.toStdU16String()) != written);
        };
        while (!isTime() && process.state() != QProcess::NotRunning) {
            process.waitForFinished(0);
        }
        QThread::usleep(microseconds);
        process.kill();
        process.waitForFinished();
    }

    std::optional<Scratch> m_scratch;
    QString m_fleet;
    QStringList m_import;
};

SUITE(SurvivalTest)
#include "survivaltest.moc"
