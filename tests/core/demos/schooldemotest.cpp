#include "core/actions/outlook.h"
#include "core/demos/demofleet.h"
#include "core/io/json/materiallibrary.h"
#include "core/io/json/modelreader.h"
#include "core/tracking/knowncrack.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class SchoolDemoTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        must(createDemoFleet(m_scratch.fleet("demo"), Demo::School, fixedEnvironment()));
        m_fleet = must(Fleet::open(m_scratch.fleet("demo"), fixedEnvironment()));
    }

    void aNewLightTrainerIsSoundAndHasNoWarning()
    {
        const BasisPointer basis = trainer("light-trainer");
        const AircraftStatus status = statusOf(replayed(basis, {}));
        QVERIFY(status.reasons.empty());
        for (std::size_t i = 0; i < 3; ++i) {
            QVERIFY(basis->cautions(i).empty() && basis->programmes[i].repeats);
            QVERIFY(must(status.locations[i].assessment).reserveFactor > 1.5);
        }
        // By quadrature over a second finite-element model's β, with no splice.
        CHECK_CLOSE(basis->curves[2].life(), 9875, 0.01);
        CHECK_CLOSE(basis->curves[2].finalSize(), 94.45 * millimetre, 0.005);
    }

    void itsMissionTypesWearItDifferently()
    {
        const auto hoursUsedBy = [](const char* type) {
            return statusOf(replayed(trainer("light-trainer"), {flown({{{type, 30}}})}))
                .locations[0]
                .equivalentHours;
        };
        QVERIFY(hoursUsedBy("FOR") > 1.2 * hoursUsedBy("TRA") && hoursUsedBy("TRA") > 3 * hoursUsedBy("NAV"));
    }

    // The formula of docs/methods.md, worked by hand: t₀ = 0.3484 in for this plate.
    void toughnessFallsWithThicknessAndNeverRisesAboveTheTest()
    {
        const QJsonObject plate =
            must(MaterialLibrary(m_scratch.path("none")).materials()).at("Al 7075-T651 plate, L-T (ΔK_eff)");
        const auto at = [&](double inches) {
            return ObjectReader::whole(plate,
                                       [&](ObjectReader& item) { return readMaterial(item, inches * inch); });
        };
        CHECK_CLOSE(at(0.2).toughness, 49.9 * ksiRootInch, 1e-9);
        CHECK_CLOSE(at(0.6).toughness, 33.98 * ksiRootInch, 0.001);
        CHECK_CLOSE(at(0.6).law->instability(), 33.98 * ksiRootInch, 0.001);
        CHECK_CLOSE(at(0).toughness, 28 * ksiRootInch, 1e-9);
        QVERIFY(at(0).lacksThickness && !at(0.6).lacksThickness);
    }

    void theDemoShowsEachSituation()
    {
        std::map<QString, AircraftStatus> demo;
        for (const AircraftSummary& summary : must(m_fleet->summaries())) {
            demo[summary.row.tail] = summary.status;
            QVERIFY(summary.status.state.hours > 300 && summary.status.state.hours < 9100);
            QCOMPARE(summary.status.canFly(), summary.row.tail != "LT-08");
            const History history = must(m_fleet->aircraft(summary.row.tail)).history;
            QVERIFY(history.entries.size() > 180);
            QVERIFY(std::ranges::none_of(history.outcomes, [](const Outcome& outcome) {
                return outcome.verdict && outcome.verdict->decision() != Decision::Accept;
            }));
        }
        QCOMPARE(demo.size(), 12U);
        QVERIFY(demo["TR-01"].locations.empty() && demo["TR-01"].components.size() == 1);
        QCOMPARE(demo["TR-02"].readiness, Readiness::Restricted);
        QVERIFY(std::ranges::any_of(demo["LT-09"].tasks, [](const TaskStatus& task) {
            return task.tied && task.tied->analysis.hours > task.tied->approvedHours;
        }));
        QVERIFY(demo["LT-03"].next()->shift() > 200);
        QVERIFY(demo["LT-04"].next()->shift() < -50);
        QVERIFY(must(demo["LT-07"].state.locations[0].known).permit);
        QVERIFY(beatingMeasurement(must(demo["LT-06"].state.locations[0].known)) != nullptr);
        QCOMPARE(demo["LT-03"].readiness, Readiness::UnderReview);
        QVERIFY(demo["LT-10"].state.locations[0].configuration().diameter() &&
                !demo["LT-10"].state.locations[0].known);
        QCOMPARE(demo["LT-08"].reasons.front().kind, Reason::Kind::OverG);
        QCOMPARE(demo["LT-02"].state.locations[1].serial, "W-106");
        QVERIFY(demo["LT-02"].locations[1].partHours > 4000);
    }

    void theReadmesFiguresAreTheEngines()
    {
        const ForecastOptions options{.today = fixedEnvironment().today(), .recentMix = true};
        int saved = 0;
        int added = 0;
        for (const TailForecast& tail :
             must(m_fleet->read([&](FleetReader& reader) { return forecastFleet(reader, {}, options); }))) {
            (tail.forecast.inspectionsSaved > 0 ? saved : added) += std::abs(tail.forecast.inspectionsSaved);
        }
        const QString readme = QString::fromUtf8(contentsOf(sourcePath("README.md"))).simplified();
        CHECK_CONTAINS(QString::fromUtf8(contentsOf(sourcePath("docs/planning.md"))),
                       QString("saves %1 inspections and adds %2").arg(saved).arg(added));
        for (const auto& [tail, word] : {std::pair("LT-03", "later"), std::pair("LT-04", "earlier")}) {
            const double shift = statusOf(must(m_fleet->aircraft(tail)).history).next()->shift();
            CHECK_CONTAINS(readme, QString("%1 h %2").arg(qRound(std::abs(shift))).arg(word));
        }
    }

private:
    Scratch m_scratch;
    std::unique_ptr<Fleet> m_fleet;
};

SUITE(SchoolDemoTest)
#include "schooldemotest.moc"
