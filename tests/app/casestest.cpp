#include "core/io/table/tablereader.h"
#include "core/tracking/usagepool.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QRegularExpression>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using Case = QMap<QString, QString>;

QString casePath(const QString& name)
{
    return sourcePath("tests/fixtures/cases/" + name);
}

CommandResult run(const QString& file, const QString& fleet, const QStringList& options)
{
    const QStringList command =
        file.startsWith("log-")   ? QStringList{"import-log", fleet, casePath(file), "--add-aircraft"}
        : file.startsWith("rec-") ? QStringList{"import-recording", fleet, "T-1", casePath(file)}
                                  : QStringList{"fit", casePath("fit-study.json"), casePath(file)};
    return cli(command + options + QStringList{"--json"});
}

// The option and its value, without the quotes that a shell would take off.
QStringList firstAnswerIn(const QString& errors)
{
    static const QRegularExpression offered("\n  (--\\S+) ['\"]?(.*?)['\"]?  \\(");
    return offered.match(errors).capturedTexts().mid(1);
}

QMap<QString, double> totalsOf(const QString& path)
{
    const std::unique_ptr<Fleet> fleet = must(Fleet::open(path, fixedEnvironment()));
    QMap<QString, double> totals{{"lowest_g", 1}};
    for (const AircraftSummary& aircraft : must(fleet->summaries())) {
        totals["aircraft"] += 1;
        totals["hours"] += aircraft.status.state.hours;
        totals["flights"] += aircraft.status.state.flights;
        totals["landings"] += aircraft.status.state.landings;
        for (const Recording& recording : recordingsIn(must(fleet->aircraft(aircraft.row.tail)).history)) {
            totals["lowest_g"] = std::min(totals["lowest_g"], recording.peaks().front());
            totals["peak_g"] = std::max(totals["peak_g"], recording.peaks().back());
        }
    }
    return totals;
}

} // namespace

// Small files with the quirks of real ones, and their right results.
class CasesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyCaseGivesItsResult_data()
    {
        QTest::addColumn<Case>("expected");
        TableReader table({casePath("expected.csv")}, {});
        const QStringList keys = table.openingRow(0);
        for (std::size_t row = 1; row < table.openingRowCount(); ++row) {
            Case sample;
            for (const QString& key : keys) {
                sample[key] = table.openingRow(row)[keys.indexOf(key)];
            }
            QTest::newRow(qPrintable(sample["files"])) << sample;
        }
    }

    // Where it asks, its first answer must give the result.
    void everyCaseGivesItsResult()
    {
        QFETCH(const Case, expected);
        Scratch scratch;
        const QString fleet = scratch.path("fleet.sparwatch");
        if (expected["files"].startsWith("rec-")) {
            fleetWithOneTrainer(fleet);
        } else {
            must(Fleet::create(fleet, fixedEnvironment()));
        }
        CommandResult result;
        bool asked = false;
        for (const QString& file : expected["files"].split(u' ')) {
            result = run(file, fleet, expected["options"].split(u' ', Qt::SkipEmptyParts));
            if (result.status == 2 && expected["outcome"].contains("ask")) {
                const QStringList answer = firstAnswerIn(result.errors);
                QVERIFY2(answer.size() == 2, qPrintable(result.errors));
                result = run(file, fleet, answer);
                asked = true;
            }
            QVERIFY2(result.status == 0, qPrintable(result.errors));
        }
        QVERIFY(asked || expected["outcome"] != "ask");
        if (expected["outcome"] == "read-and-warn") {
            CHECK_CONTAINS(result.output, "earns no credit");
        }
        QMap<QString, double> found = totalsOf(fleet);
        found["C"] = result.json().value("law")["C"].toDouble();
        found["m"] = result.json().value("law")["m"].toDouble();
        for (const auto& [key, value] : found.asKeyValueRange()) {
            if (!expected[key].isEmpty()) {
                CHECK_CLOSE(value, expected[key].toDouble(), key.endsWith("_g") ? 0.02 : 0.002);
            }
        }
    }

    void aHardLandingIsNoticedAcrossALineBreak()
    {
        Scratch scratch;
        must(Fleet::create(scratch.fleet(), fixedEnvironment()));
        CHECK_CONTAINS(
            cli({"import-log", scratch.fleet(), casePath("other-line-break.xlsx"), "--add-aircraft"}).errors,
            "hard landing");
    }

    void anEastAsianDateCountsFrom1904WhereItsWorkbookDoes()
    {
        QCOMPARE(TableReader({casePath("other-1904-dates.xlsx")}, {}).openingRow(1).front(),
                 "2026-03-01 00:00:00");
    }
};

SUITE(CasesTest)
#include "casestest.moc"
