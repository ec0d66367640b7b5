#include "core/actions/typeactions.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/panelfleet.h"

#include <QJsonArray>

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr const char* levels = "-1.5 g,-0.5 g,0.25 g,1.75 g,2.5 g,3.5 g,5 g";

QJsonObject finWithChannel()
{
    return with(panelWithFin(), "spectra.2.channel",
                parseJson(R"({"column": "side", "slope_fin": "120 MPa"})"));
}

// Two panels, P-1 and P-2, with a reference mass of 1,000 kg.
class School {
public:
    explicit School(const QJsonObject& type = with(panelDefinition(), "reference_mass", "1000 kg"))
        : m_fleet({{"P-1", {}}, {"P-2", {}}})
    {
        must(saveType(m_fleet.gate(), type));
    }

    CommandResult run(const QString& command, const QStringList& rest) const
    {
        return cli(QStringList{command, m_fleet.fleet().path(), "--json"} + rest);
    }
    // LEVELS in the sheet stands for the usual headings.
    CommandResult import(const QString& command, QByteArray sheet, const QStringList& rest = {})
    {
        return run(command,
                   QStringList{m_scratch.write("sheet.csv", sheet.replace("LEVELS", levels))} + rest);
    }
    // An hour's recording with forty of them, from 0 to this peak in g.
    CommandResult importSideLoads(double peak)
    {
        QByteArray log = "time (s),load factor,Side\n";
        for (int row = 0; row <= 36000; ++row) {
            const double seconds = row / 10.0;
            log +=
                QByteArray::number(seconds, 'f', 1) + ',' +
                QByteArray::number(1 + 0.05 * std::sin(seconds), 'f', 4) + ',' +
                QByteArray::number(peak / 2 * (1 - std::cos(2 * std::numbers::pi * seconds / 90)), 'f', 8) +
                '\n';
        }
        return run("import-recording", {"P-1", m_scratch.write("flight.csv", log), "--date", "2026-01-05",
                                        "--convention", "included"});
    }
    [[nodiscard]] double used(const QString& tail = "P-1", std::size_t location = strong) const
    {
        return m_fleet.status(tail).locations[location].equivalentHours;
    }
    [[nodiscard]] const PanelFleet& fleet() const { return m_fleet; }

private:
    Scratch m_scratch;
    PanelFleet m_fleet;
};

} // namespace

class UsageCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void countsAndMassAreColumnsOfAFlightSheet()
    {
        for (const char* command : {"import-counts", "import-log"}) {
            School school;
            const QByteArray sheet = "date,tail,mission,hours,Mass (kg),LEVELS\n"
                                     "2026-01-05,P-1,TRA,10,,0,0,10,100,30,5,0\n"
                                     "2026-01-05,P-2,TRA,10,\"1,100\",0,0,10,100,30,5,0\n";
            const QJsonObject first = school.import(command, sheet).json();
            QVERIFY(first["imported"] == 2 && first["exceedances"].toArray().isEmpty());
            QCOMPARE(school.import(command, sheet).json().value("duplicates"), 2);
            CHECK_CLOSE(school.used(), 6.11, quadrature);
            CHECK_CLOSE(school.used("P-2"), 6.11 * 1.331, quadrature);
            QVERIFY(school.fleet().status("P-1").canFly() && school.fleet().passesItsCheck());
        }
    }

    void runningTotalsJoinTheirSortiesInEitherOrder()
    {
        const QByteArray log = "date,tail,mission,hours\n2026-01-05,P-1,TRA,4\n2026-01-09,P-1,TRA,6\n";
        const QByteArray readings = "Date;Tail;-1,5g;-0,5g;+0,25g;1,75g;2,5g;3,5g;5g\n"
                                    "2026-01-09;P-1;3;40;910;12.100;3030;405;7\n"
                                    "2026-01-01;P-1;3;40;900;12.000;3000;400;7\n";
        for (const bool isLogFirst : {true, false}) {
            School school;
            for (const bool isLog : {isLogFirst, !isLogFirst, true, false}) {
                QCOMPARE(school.import(isLog ? "import-log" : "import-counts", isLog ? log : readings).status,
                         0);
            }
            CHECK_CLOSE(school.used(), 6.11, quadrature);
            QCOMPARE(school.fleet().history("P-1").entries.size(), 4U);
            QVERIFY(school.fleet().passesItsCheck());
        }
    }

    void countsCompleteTheSortiesOnRecord()
    {
        for (const char* sheet :
             {"date,tail,LEVELS\n2026-01-05,P-1,0,0,10,100,30,5,0\n",
              "date,tail,mission,hours,LEVELS\n2026-01-05,P-1,TRA,10,0,0,10,100,30,5,0\n"}) {
            School school;
            school.run("assign", {"P-1", "TRA=10", "--flown", "--date", "2026-01-05"});
            QCOMPARE(school.import("import-counts", sheet).status, 0);
            QCOMPARE(school.import("import-counts", sheet).json().value("duplicates"), 1);
            CHECK_CLOSE(school.used(), 6.11, quadrature);
        }
    }

    void aSheetLowersACountOnlyWhenToldTo()
    {
        School school;
        const QByteArray start = "date,tail,mission,hours,1.75 g,7 g\n2026-01-05,P-1,TRA,1,20,";
        QCOMPARE(school.import("import-log", start + "1\n").json()["exceedances"].toArray().size(), 1);
        CHECK_CONTAINS(school.import("import-log", start + "0\n").errors, "keeps the higher");
        QVERIFY(!school.fleet().status("P-1").canFly());
        school.import("import-log", start + "0\n", {"--corrections", "apply"});
        QVERIFY(!has(school.fleet().status("P-1"), Reason::Kind::OverG));
    }

    void anOverGIsKeptWhenItsRowIsNot()
    {
        School school;
        school.import("import-counts", "date,tail,mission,hours,1.75 g,7 g\n2026-01-05,P-1,DISPLAY,1,20,1\n");
        QVERIFY(has(school.fleet().status("P-1"), Reason::Kind::OverG));
    }

    void anOverGIsKeptWhenItsReadingIsFaulty()
    {
        const QByteArray start = "date,tail,1.75 g,7 g\n2026-01-01,P-1,9000,0\n2026-01-31,P-1,9100,0\n";
        for (const char* row : {"2026-02-30,P-1,9200,1", "2099-02-28,P-1,9200,1", "2025-02-28,P-1,9200,1",
                                "2026-02-28,P-1,9200,1*"}) {
            School school;
            school.import("import-counts", start + row + '\n');
            QVERIFY2(has(school.fleet().status("P-1"), Reason::Kind::OverG), row);
        }
        School school;
        CHECK_CONTAINS(school.import("import-counts", start + "2026-02-28,Q-9,9200,1\n").errors,
                       "The row has an over-g");
        const QByteArray known = "date,tail,1.75 g,7 g\n2026-01-01,P-1,9000,1\n2026-02-30,P-1,9100,1\n";
        QCOMPARE(school.import("import-counts", known).json()["exceedances"].toArray().size(), 1);
        // The new meter comes to the total that the old one had.
        const QByteArray replaced = known.first(known.indexOf("2026-02")) +
                                    "2026-01-15,P-1,10,0\n2026-01-31,P-1,110,0\n2026-02-30,P-1,200,1\n";
        QCOMPARE(School().import("import-counts", replaced).json()["exceedances"].toArray().size(), 2);
    }

    void theOverGCounterIsFoundHoweverItIsHeaded()
    {
        for (const QByteArray heading :
             {"Ctr 8 (7.0g)", "7 g (limit)", "7 g max", "Peak 7 g", "7", "4 g neg", "4g (-)", "minus 4 g"}) {
            School school;
            school.import("import-counts", "date,tail,mission,hours,1.75 g,2.5 g," + heading +
                                               "\n2026-01-05,P-1,TRA,1,20,5,1\n");
            QVERIFY2(has(school.fleet().status("P-1"), Reason::Kind::OverG), heading);
        }
        School school;
        school.import("import-counts",
                      "date,tail,mission,hours,1.75 g,2.5 g,Max g (limit 6)\n2026-01-05,P-1,TRA,1,20,5,3\n");
        QVERIFY(school.fleet().status("P-1").canFly() &&
                school.fleet().status("P-1").state.creditedHours == 1);
    }

    void countsThatOftenFallOrAreFewAreNotTakenForTotals()
    {
        QByteArray sheet = "date,tail,mission,hours,1.75 g\n";
        for (int day = 1; day <= 28; ++day) {
            sheet += "2026-01-" + QByteArray::number(100 + day).mid(1) + ",P-1,TRA,1," +
                     QByteArray::number(60 + 5 * (day % 7)) + '\n';
        }
        School school;
        CHECK_CONTAINS(school.import("import-counts", sheet).errors, "counts=totals");
        CHECK_CONTAINS(
            school.import("import-counts", "date,tail,1.75 g\n2026-01-02,P-1,20\n2026-01-03,P-1,22\n").errors,
            "counts=totals");
    }

    void whatMayBeEitherKindIsAskedAbout()
    {
        School school;
        const QByteArray sheet =
            "date,tail,mission,hours,1.75 g\n2026-01-01,P-1,TRA,1,20\n2026-01-02,P-1,TRA,1,45\n"
            "2026-01-03,P-1,TRA,1,60\n2026-01-04,P-1,TRA,1,90\n";
        const CommandResult asked = school.import("import-counts", sheet);
        QCOMPARE(asked.status, 2);
        CHECK_CONTAINS(asked.errors, "counts=totals");
        CHECK_CONTAINS(school.import("import-log", sheet, {"--dry-run"}).errors,
                       "The answer taken was: of each sortie");
        QCOMPARE(school.import("import-counts", sheet, {"--unit", "counts=totals"}).json().value("readings"),
                 4);
        CHECK_CLOSE(school.fleet().status("P-1").state.creditedHours, 3, 1e-9);
        CHECK_CONTAINS(school.import("import-counts", "date,tail,hours\n2026-01-01,P-1,1\n").errors,
                       "No column holds counts");
    }

    void aMassNeedsItsUnitAndMustBeTheAircrafts()
    {
        School school;
        const QByteArray sheet =
            "date,tail,mission,hours,weight\n2026-01-01,P-1,TRA,1,2425\n2026-01-02,P-2,TRA,1,180\n";
        CHECK_CONTAINS(school.import("import-log", sheet).errors, "does not give its unit");
        CHECK_CLOSE(school.used(), 1, quadrature);
        CHECK_CONTAINS(school.import("import-log", sheet, {"--unit", "mass=lb"}).errors, "too far from");
        CHECK_CLOSE(school.used(), 1.331, quadrature);
        CHECK_CLOSE(school.used("P-2"), 1, quadrature);
        QCOMPARE(school.run("assign", {"P-2", "TRA=1", "--mass", "1100"}).status, 2);
    }

    void oneSortiesCountsAreTypedAndABaselineIsAdopted()
    {
        const School school;
        const QStringList sortie{"P-1", "TRA=10", "--flown", "--mass", "1100kg", "--counts"};
        QCOMPARE(school.run("assign", sortie + QStringList{"-1.5=0,-0.5=0,0.25=10,1.75=100,2.5=30,3.5=5,5=0"})
                     .status,
                 0);
        CHECK_CLOSE(school.used(), 6.11 * 1.331, quadrature);
        const QStringList adopt{"--type", "panel", "--adopt", "--by", "Engineer", "--reference", "BL-1"};
        const QJsonValue mild = school.run("baseline", {"--type", "panel"}).json().value("missions")["TRA"];
        CHECK_CLOSE(mild["severity"].toDouble(), 0.611, quadrature);
        QVERIFY(mild["hours"] == 10 && mild["tails"] == 1 && mild["enough"] == false);
        QCOMPARE(school.run("baseline", adopt).status, 2);

        school.run("assign", sortie + QStringList{"1.75=900,2.5=600,3.5=0"});
        school.run("assign", {"P-2", "TRA=10", "--flown"});
        const QJsonValue harsh = school.run("baseline", adopt).json().value("missions")["TRA"];
        CHECK_CLOSE(school.used("P-2"), 10 * harsh["severity_high"].toDouble(), 0.01);
        QVERIFY(harsh["severity"].toDouble() > 1 && school.fleet().passesItsCheck());
    }

    void anotherChannelMeasuresTheLoadsThatItIsBoundTo()
    {
        for (const bool isBound : {false, true}) {
            School school(isBound ? finWithChannel() : panelWithFin());
            QCOMPARE(school.importSideLoads(0.5).output.contains("does not measure “side-loads”"), !isBound);
            CHECK_CLOSE(school.used("P-1", 2), isBound ? 2 : 1, quadrature);
            QVERIFY(school.fleet().status("P-1").canFly());
        }
    }

    void aChannelOfMereNoiseEarnsNothing()
    {
        School school(finWithChannel());
        CHECK_CONTAINS(school.importSideLoads(0.03).output, "does not measure “side-loads”");
        CHECK_CLOSE(school.used("P-1", 2), 1, quadrature);
    }

    void aChannelPastTheLimitStressStopsTheAircraft()
    {
        for (const double peak : {1.6, -1.6}) {
            School school(finWithChannel());
            CHECK_CONTAINS(school.importSideLoads(peak).output, "a stress past the limit");
            QVERIFY(has(school.fleet().status("P-1"), Reason::Kind::OverG));
        }
    }
};

SUITE(UsageCommandsTest)
#include "usagecommandstest.moc"
