#include "core/io/json/nucleationfile.h"
#include "core/io/json/typefile.h"
#include "core/tracking/status.h"
#include "core/types/initiationdamage.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// The trainer, with no crack at its upper edge.
QJsonObject trackedBy(const QString& method)
{
    QJsonObject type = with(trainerDefinition(), "locations.0.tracked_by", method);
    for (const char* key : {"geometry", "material", "interaction", "initial_crack"}) {
        type = with(type, QString("locations.0.") + key, QJsonValue::Undefined);
    }
    return type;
}

} // namespace

class SafeLifeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theTrainersLivesAndGodoysTableReproduce()
    {
        const std::vector<SafeLifeResult> lives = safeLives(trainer()->type);
        CHECK_CLOSE(must(lives[upper].hours), 1006, 0.002);
        CHECK_CLOSE(must(lives[lower].hours), 1791, 0.002);
        // Table 7, in the order of the type's spectra: instruction, gust, landing, ground-air-ground,
        // acrobatic, taxi.
        const std::vector<std::vector<double>> printed{
            {1.30e-6, 3.27e-6, 1.48e-7, 4.63e-8, 1.08e-3, 0},
            {6.27e-8, 1.08e-9, 1.08e-6, 2.23e-8, 4.23e-4, 2.22e-5}};
        const std::vector shares{0.89, 1.0, 1.0, 1.0, 0.11, 1.0};
        for (const std::size_t location : {upper, lower}) {
            const std::vector<double>& damage = lives[location].damageBySpectrum;
            for (std::size_t i = 0; i < shares.size(); ++i) {
                CHECK_CLOSE(damage[i] / shares[i], printed[location][i], 0.03);
            }
            CHECK_CLOSE(damage[0] + damage[4], location == upper ? 1.20e-4 : 4.65e-5, 0.03);
            CHECK_CLOSE(lives[location].damage, location == upper ? 1.24e-4 : 6.98e-5, 0.03);
        }
    }

    void aTableIsStraightOnLogAxesAndTakesOtherRatios()
    {
        const auto curve = [](const char* points) {
            return attempt([&] {
                return ObjectReader::whole(
                    parseJson(
                        QByteArray(
                            R"({"c": {"kind": "table", "ratio": 0, "exponent": 0.5, "scatter_factor": 1, "points": {"unit": "MPa", "rows": )") +
                        points + "}}}"),
                    [](ObjectReader& item) { return item.model("c", safeLifeCatalogue()); });
            });
        };
        const SafeLife table = must(curve("[[1e4, 400], [1e6, 100]]"));
        CHECK_CLOSE(table.cyclesToFailure(200, 0), 1e5, 1e-12);
        CHECK_CLOSE(table.cyclesToFailure(400, 300), 1e5, 1e-12);
        CHECK_CLOSE(table.minerSum(Blocks{{50, 0, 1e6}, {0, -500, 1e9}}), 0.1, 1e-12);
        CHECK_CONTAINS(complaint(curve("[[1e4, 100], [1e6, 400]]")), "must fall");
    }

    void safeLifeIsUsedBesideTheCrackUntilARepair()
    {
        const auto used = [](const std::vector<Entry>& entries) {
            return must(statusOf(replayed(trainer(), entries)).locations[upper].safeLifeUsed);
        };
        CHECK_CLOSE(used({flown(syllabus())}), 63 / 1006.0, 0.002);
        CHECK_CLOSE(used({{.event = PriorService{400}}, flown(syllabus()), inspection()}), 463 / 1006.0,
                    0.002);
        QCOMPARE(used({flown(syllabus()), inspection(Inspection::Finding::Replaced)}), 0);
    }

    void aRecordingReplacesTheFlightDamage()
    {
        const Recording pull{.loadFactors = SharedSeries({1, 5, 1}), .measuredHours = 1.5, .rateHertz = 8};
        const History history = replayed(trainer(), {flown({{{"NAV", 1.5, 1, 0, {pull}}}})});
        // One cycle from the ground at −1.052 ksi to 5 g; taxiing keeps this edge in compression.
        const double equivalent = 10.065 * std::pow(1 + 1.052 / 10.065, 0.56);
        CHECK_CLOSE(must(statusOf(history).locations[upper].safeLifeUsed),
                    8 / std::pow(10, 8.9 - 3.73 * std::log10(equivalent - 3.9)), 1e-6);
    }

    void aLocationTrackedBySafeLifeRetiresAtItsEnd()
    {
        const BasisPointer basis = basisOf(trackedBy("safe-life"));
        std::vector<Entry> entries(15, flown(syllabus()));
        const DueAction due = statusOf(replayed(basis, entries)).locations[upper].next;
        QCOMPARE(due.kind, DueAction::Kind::Retire);
        CHECK_CLOSE(due.hours, 1006, 0.002);
        entries.push_back(planned(syllabus()));
        const Verdict verdict = must(replayed(basis, entries).outcomes.back().verdict);
        QCOMPARE(verdict.decision(), Decision::Retire);
        QVERIFY(verdict.passingHours > 55 && verdict.passingHours < 63);
    }

    void aLocationTrackedByNucleationIsInspectedAtItsShareOfLife()
    {
        QJsonObject type = with(trackedBy("nucleation"), "locations.0.safe_life", QJsonValue::Undefined);
        type = with(type, "locations.0.nucleation",
                    QJsonObject{{"material", strainLifeMaterial("aisi-4340")}, {"confidence", 0.5}});
        type =
            with(type, "spectra.1.table", parseJson(R"({"unit": "MPa", "rows": [[100, 600, -600, 1, 0]]})"));
        const BasisPointer basis = basisOf(type);
        CHECK_CLOSE(basis->curves[upper].life(), 937, 0.02);
        const History history = replayed(basis, std::vector(3, planned(syllabus())));
        QCOMPARE(must(history.outcomes[1].verdict).decision(), Decision::Accept);
        QCOMPARE(must(history.outcomes[2].verdict).decision(), Decision::Inspect);
        CHECK_CLOSE(must(history.outcomes[2].state.locations[upper].inspectionDueAt), 0.15 * 937, 0.02);
        QCOMPARE(statusOf(replayed(basis, {inspection(Inspection::Finding::Crack, 0.002)})).readiness,
                 Readiness::DoNotFly);
    }
};

SUITE(SafeLifeTest)
#include "safelifetest.moc"
