#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QJsonArray>

using namespace sparwatch;
using namespace sparwatch::testing;

class FleetCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch = std::make_unique<Scratch>();
        m_fleet = m_scratch->path("fleet.sparwatch");
        cliJson({"init", m_fleet});
        cliJson({"add-aircraft", m_fleet, "T-1"});
    }

    void whatWasFlownHasItsScreeningPassToo()
    {
        const QJsonValue json = cliJson(assignSyllabus() << "--flown");
        CHECK_CLOSE(json["locations"]["lower"]["screening_crack_mm"].toDouble(), 1.4069, 0.001);
    }

    void assignGivesItsFields()
    {
        const QJsonValue json = cliJson(assignSyllabus());
        QCOMPARE(json["verdict"], "accept");
        QCOMPARE(json["stored"], true);
        CHECK_CONTAINS(json["reason"].toString(), "Inspect the upper edge at");
        CHECK_CLOSE(json["inspection_due_hours"].toDouble(), 472, 0.01);
        CHECK_CLOSE(json["locations"]["upper"]["crack_mm"].toDouble(), 1.4796, 0.001);
        CHECK_CLOSE(json["locations"]["lower"]["screening_crack_mm"].toDouble(), 1.4069, 0.001);
    }

    void programmeGivesItsFields()
    {
        const QJsonValue soft = cliJson({"programme", "--type", sourcePath("tests/fixtures/data/panel.json")})
                                    .value("locations")["soft"];
        QCOMPARE(soft["critical_by"], "net-section");
        CHECK_CLOSE(soft["critical_crack_mm"].toDouble(), 15, 0.005);
        CHECK_CLOSE(soft["life_hours"].toDouble(), 7539, 0.005);
        CHECK_CLOSE(soft["threshold_hours"].toDouble(), 3769, 0.005);
        CHECK_CLOSE(soft["repeat_hours"]["penetrant"].toDouble(), 1088, 0.005);
        QVERIFY(soft["repeat_hours"]["visual"].isNull());
    }

    void statusAndForecastGiveTheSameReasons()
    {
        QVERIFY(status()["can_fly"].toBool() && status()["locations"]["upper"]["known_crack_mm"].isNull());
        cliJson({"inspect", m_fleet, "T-1", "--location", "upper", "--found", "25mm"});
        cliJson({"event", m_fleet, "T-1", "over-g", "--load-factor", "-3.5"});
        const QJsonValue aircraft = status();
        QCOMPARE(aircraft["can_fly"], false);
        QCOMPARE(aircraft["locations"]["upper"]["known_crack_mm"], 25);
        QCOMPARE(aircraft["reasons"][0]["kind"], "over-g");
        CHECK_CONTAINS(aircraft["reasons"][1]["text"].toString(),
                       "A crack of 25 mm was found at the upper edge");
        QCOMPARE(cliJson({"forecast", m_fleet}).value("aircraft")[0]["reasons"], aircraft["reasons"]);
        QCOMPARE(cli(assignSyllabus()).status, 3);
        for (const QStringList& bad :
             {QStringList{"event", m_fleet, "T-1", "lifted"}, QStringList{"event", m_fleet, "T-1", "bump"},
              QStringList{"event", m_fleet, "T-1", "over-g", "--load-factor", "65"},
              QStringList{"release", m_fleet, "T-1", "--location", "lower", "--by", "x", "--reference", "y"},
              QStringList{"add-aircraft", m_fleet, "T-2", "--hours", "9", "--replaced-at", "10"}}) {
            QCOMPARE(cli(bad).status, 2);
        }
    }

    void workThatIsOnlyPlannedOrOfUnknownHoursIsSaidToBeSo()
    {
        cliJson({"add-aircraft", m_fleet, "T-2", "--hours", "600"});
        CHECK_CONTAINS(cli({"inspect", m_fleet, "T-2", "--date", "2019-01-01", "--dry-run"}).errors,
                       "counts ahead of all those hours");
        cliJson({"inspect", m_fleet, "T-2", "--planned", "--date", "2020-06-01"});
        CHECK_CONTAINS(cliJson({"assign", m_fleet, "T-2", "TRA=1", "--dry-run"}).value("reason").toString(),
                       "only planned");
        cliJson({"event", m_fleet, "T-1", "grounded"});
        QCOMPARE(cli(assignSyllabus()).output.contains("T-2"), false);
        const QString wanted =
            m_scratch->write("wanted.csv", "date,mission,hours\n2090-01-01,TRA,1\n2090-01-01,TRA,1\n");
        const QJsonValue allocation = cliJson({"allocate", m_fleet, wanted, "--dry-run"});
        QVERIFY(allocation["assignments"][0]["tail"] == "T-2" &&
                allocation["assignments"][0]["inspection_date"].isString());
        CHECK_CONTAINS(allocation["unassigned"][0]["reason"].toString(), "Must not fly");
    }

    void statusShowsOnlyWhatWasFlown()
    {
        cliJson(assignSyllabus({"--flown"}));
        cliJson(assignSyllabus());
        QCOMPARE(cliJson(assignSyllabus({"--dry-run"}))["stored"], false);
        const QJsonValue aircraft = status();
        QCOMPARE(aircraft["tail"], "T-1");
        QCOMPARE(aircraft["hours"], 63);
        QCOMPARE(aircraft["planned_hours"], 63);
        CHECK_CLOSE(aircraft["locations"]["upper"]["crack_mm"].toDouble(), 1.4796, 0.001);
        CHECK_CLOSE(aircraft["locations"]["upper"]["design"]["life_hours"].toDouble(), 1416, 0.01);
        CHECK_CLOSE(aircraft["locations"]["lower"]["design"]["sizes_mm"][2].toDouble(), 7.08, 0.01);
    }

    void aRefusalExitsWithThreeUntilAnInspectionIsPlanned()
    {
        for (int i = 0; i < 7; ++i) {
            cliJson(assignSyllabus());
        }
        QCOMPARE(cliJson(assignSyllabus())["verdict"], "inspect");
        for (const QStringList& options : {QStringList{"--json"}, QStringList{"--json", "--dry-run"}}) {
            const CommandResult blocked = cli(assignSyllabus(options));
            QCOMPARE(blocked.status, 3);
            QCOMPARE(blocked.json()["verdict"], "blocked");
            QCOMPARE(blocked.json()["stored"], false);
        }
        cliJson({"inspect", m_fleet, "T-1", "--planned"});
        QCOMPARE(cliJson(assignSyllabus())["verdict"], "accept");
    }

    void findingsRepairsAndUndo()
    {
        cliJson({"inspect", m_fleet, "T-1", "--location", "upper", "--found", "0.1in", "--method", "x-ray"});
        QCOMPARE(status()["locations"]["upper"]["crack_mm"].toDouble(), 2.54);
        QCOMPARE(status()["locations"]["lower"]["crack_mm"].toDouble(), 1.27);
        cliJson({"inspect", m_fleet, "T-1", "--repaired"});
        QCOMPARE(status()["locations"]["upper"]["crack_mm"].toDouble(), 1.27);
        cliJson({"undo", m_fleet});
        QCOMPARE(status()["locations"]["upper"]["crack_mm"].toDouble(), 2.54);
    }

    void badInputExitsWithTwoAndChangesNothing()
    {
        const QByteArray before = contentsOf(m_fleet);
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"assign", m_fleet, "T-1", "TRA=-3"}, "greater than zero"},
            {{"assign", m_fleet, "T-1", "TRA=nan"}, "not a finite number"},
            {{"assign", m_fleet, "T-1", "TRA=inf", "--flown"}, "not a finite number"},
            {{"assign", m_fleet, "T-1", "TRA=1,5"}, "decimal point"},
            {{"assign", m_fleet, "T-1", "TRA"}, "TYPE=HOURS"},
            {{"assign", m_fleet, "T-1", "TRA=1", "--lang", "xx"}, "en, es, pt"},
            {{"inspect", m_fleet, "T-1", "--found", "4"}, "has no unit"},
            {{"inspect", m_fleet, "T-1", "--found", "4mm", "--repaired"}, "cannot be used together"},
            {{"inspect", m_fleet, "T-1", "--location", "tail"}, "no location “tail”"},
            {{"init", m_fleet}, "already exists"},
            {{"report", m_fleet, "-o", m_fleet}, "will not be overwritten"},
            {{"report", m_fleet, "-o", m_scratch->path("no/folder.pdf")}, "cannot be written"},
            {{"status"}, "FLEET is required"},
            {{"fly"}, "fly"}};
        for (const auto& [arguments, cause] : cases) {
            const CommandResult result = cli(arguments);
            CHECK_CONTAINS(result.errors, cause);
            QCOMPARE(result.status, 2);
        }
        QCOMPARE(contentsOf(m_fleet), before);
    }

    void reportsAreWrittenWithNoDisplay()
    {
        const QString tail = "<b>Ñ&1</b>";
        const QString pdf = m_scratch->path("report.pdf");
        cliJson({"add-aircraft", m_fleet, tail});
        cliJson({"assign", m_fleet, tail, "TRA=39", "FOR=19.5", "NAV=4.5", "--flown"});
        cliJson({"report", m_fleet, tail, "-o", pdf, "--paper", "letter"});
        const QString text = pdfText(pdf);
        for (const char* part :
             {"Structural status of <b>Ñ&1</b>", "Can fly", "Inspect the upper edge at", "1.48 mm",
              "not approved data", "Crack growth: lower edge", "Toughness 72.52 MPa√m", "53.815 mm",
              "1.16e-09", "Gusts", "Approved by", "Page 2 of", "Sparwatch " SPARWATCH_VERSION}) {
            CHECK_CONTAINS(text, part);
        }
        QVERIFY(contentsOf(pdf).contains("/MediaBox [0 0 612"));
        QVERIFY(!contentsOf(pdf).contains("/Subtype /Image"));
        cliJson({"report", m_fleet, "-o", pdf});
        CHECK_CONTAINS(pdfText(pdf), "T-1 Can fly Trainer");
    }

    void aTypeGoesOutAndComesBackChanged()
    {
        const QString file = m_scratch->path("type.json");
        cliJson({"export-type", m_fleet, "trainer", "-o", file});
        m_scratch->write("type.json",
                         contentsOf(file).replace("\"inspection_factor\": 3", "\"inspection_factor\": 4"));
        CHECK_CLOSE(
            QJsonValue(cliJson({"import-type", m_fleet, file}))["changes"][0]["due_hours_after"].toDouble(),
            1416.0 / 4, 0.01);
        QCOMPARE(status()["locations"]["upper"]["design"]["sizes_mm"].toArray().size(), 4);
    }

private:
    [[nodiscard]] QStringList assignSyllabus(const QStringList& options = {}) const
    {
        return QStringList{"assign", m_fleet, "T-1", "TRA=39", "FOR=19.5", "NAV=4.5"} + options;
    }

    [[nodiscard]] QJsonValue status() const
    {
        return QJsonValue(cliJson({"status", m_fleet, "T-1"}))["aircraft"][0];
    }

    std::unique_ptr<Scratch> m_scratch;
    QString m_fleet;
};

SUITE(FleetCommandsTest)
#include "fleetcommandstest.moc"
