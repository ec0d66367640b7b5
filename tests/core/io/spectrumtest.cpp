#include "core/io/json/spectrumfile.h"
#include "core/io/json/stresstables.h"
#include "core/io/json/typefile.h"
#include "core/types/missionloads.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using List = TypeDraft::List;

Blocks built(const QJsonObject& type, const QByteArray& recipe)
{
    return loadsOfSpectrum({{"recipe", parseJson(recipe)}}, TypeDraft(type)).blocks[0];
}

QString cautionsOf(const QJsonObject& type, std::size_t location = 0)
{
    QString all;
    for (const Message& caution : basisOf(type)->cautions(location)) {
        all += Formats().message(caution);
    }
    return all;
}

} // namespace

class SpectrumTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aTableInGFollowsEachLocationsStress()
    {
        const BasisPointer basis = basisOf(panelInG());
        CHECK_CLOSE(basis->curves[0].life(), 6398, 0.005);
        CHECK_CLOSE(basis->curves[1].life(), 7539, 0.005);
        // With the critical size held, Paris's m = 3 gives the life in closed form.
        const QJsonObject held = with(panelInG(), "locations.0.check_stress", "180 MPa");
        CHECK_CLOSE(basisOf(with(held, "locations.0.flight_stress_at_1g", "37.5 MPa"))->curves[0].life(),
                    6398 * 0.512, 0.005);

        TypeDraft draft(panelInG());
        draft.add(List::Locations, "copy", 1);
        draft.remove(List::Locations, 0);
        CHECK_CLOSE(basisOf(draft.definition())->curves[1].life(), 7539, 0.005);
    }

    void aLimitGustOrLandingAboveTheManoeuvreLimitSetsTheLimitStress()
    {
        const auto limitWith = [](const char* recipe) {
            const QJsonObject type = with(panelInG(), "locations.0.ground_stress_at_1g", "70 MPa");
            return basisOf(
                       with(type, "spectra.1", QJsonObject{{"id", "gust"}, {"recipe", parseJson(recipe)}}))
                ->curves[0]
                .checkStress();
        };
        CHECK_CLOSE(limitWith(R"({"kind": "thesis-gusts", "limit_gust": 2})"), 6 * 30, 1e-12);
        CHECK_CLOSE(limitWith(R"({"kind": "thesis-gusts", "limit_gust": 5.5})"), 6.5 * 30, 1e-12);
        CHECK_CLOSE(limitWith(R"({"kind": "thesis-landings", "landing_load_factor": 3})"), 3 * 70, 1e-12);
    }

    void aLikelySlipOfTheUnitIsWarnedOf()
    {
        for (const auto& [field, value] : {std::pair("locations.0.check_stress", "26 MPa"),
                                           {"locations.0.material.yield", "517 ksi"},
                                           {"policy.detectable_sizes.penetrant", "0.1 mm"}}) {
            CHECK_CONTAINS(cautionsOf(with(panelInG(), field, value)), "Check its unit");
        }
    }

    void groundLoadsTakeTheStressOnTheGround()
    {
        const QJsonObject type =
            with(with(panelInG(), "spectra.1.loads", "ground"), "locations.0.ground_stress_at_1g", "-10 MPa");
        QCOMPARE(readAircraftType(type).spectra[1].blocks[0][0], (LoadBlock{-6, -14, 100}));
    }

    void aBadTableInGNamesItsCause()
    {
        const auto problem = [](const QString& path, const QJsonValue& value) {
            return complaint(attempt([&] { readAircraftType(with(panelInG(), path, value)); }));
        };
        CHECK_CONTAINS(problem("locations.1.flight_stress_at_1g", QJsonValue::Undefined),
                       "spectra[0]: First give the location “soft”");
        CHECK_CONTAINS(problem("spectra.0.table.rows.0.1", 75),
                       "spectra[0].table.rows[0]: A load factor beyond 20 g");
        CHECK_CONTAINS(problem("spectra.0.table.rows.0.1", 0.1), "below the lowest");
        CHECK_CONTAINS(problem("spectra.0.locations", QJsonArray{"soft"}), "reach every location");
    }

    void theThesissStatisticsScaleWithTheAircraft()
    {
        // Its rarest pair is +4.88 and −3.9 g about level flight, with limits of 6 and −3 g.
        const Blocks aerobatic = built(panelDefinition(), R"({"kind": "thesis-manoeuvres"})");
        CHECK_CLOSE(aerobatic[0].max, 30 * 5.88, 1e-9);
        CHECK_CLOSE(aerobatic[0].min, 30 * -2.9, 1e-9);
        const Blocks normal = built(with(panelDefinition(), "highest_load_factor", 3.5),
                                    R"({"kind": "thesis-manoeuvres", "severity": 2})");
        CHECK_CLOSE(normal[0].max, 30 * 3.44, 1e-9);
        CHECK_CLOSE(totalCycles(normal), 2 * 37.39, 0.001);
        CHECK_CLOSE(built(panelDefinition(), R"({"kind": "thesis-gusts", "limit_gust": 3.94})")[0].max,
                    30 * 4.84, 1e-9);

        const Blocks landings = built(with(panelDefinition(), "locations.0.ground_stress_at_1g", "-10 MPa"),
                                      R"({"kind": "thesis-landings"})");
        CHECK_CLOSE(totalCycles(landings), 1, 1e-9);
        CHECK_CLOSE(landings[0].max, 20, 1e-9);
        CHECK_CLOSE(landings[0].min, -29, 1e-9);
    }

    void gustsTakeTheAircraftInAnyUnits()
    {
        CHECK_CLOSE(built(panelDefinition(),
                          R"({"kind": "gusts", "mass": "2900 lb", "wing_area": "13.688 m²", "knots": 138,
            "lift_slope": 4.53, "counts": "occurrences", "levels": {"rows": [[1, 1]]}})")[0]
                        .max,
                    30 * 3.00, 0.002);
    }

    void groundAirGroundCountsByLandingAndFollowsTheOtherSpectra()
    {
        TypeDraft draft(with(panelInG(), "locations.0.ground_stress_at_1g", "-10 MPa"));
        draft.setItem(
            List::Spectra, 2,
            parseJson(R"({"id": "gag", "recipe": {"kind": "ground-air-ground", "mission": "TRA"}})"));
        draft.definition() =
            with(draft.definition(), "mission_types.0.spectra", QJsonArray{"gag", "manoeuvre", "gust"});
        draft.rename(List::MissionTypes, 0, "CIRCUITS");
        const auto cycle = [](const QJsonObject& type) {
            return spectrumBlocks(readAircraftType(type), 0, {"CIRCUITS", 3, 2, 7})[0];
        };
        QCOMPARE(cycle(draft.definition()), (LoadBlock{75, -10, 7}));
        QCOMPARE(cycle(with(draft.definition(), "spectra.0.table.rows.0.1", 3)), (LoadBlock{90, -10, 7}));
        QCOMPARE(cycle(with(draft.definition(), "spectra.2.recipe.per", "flight")), (LoadBlock{75, -10, 2}));
    }

    void aSpectrumThatNoMissionUsesIsWarnedOf()
    {
        QCOMPARE(cautionsOf(panelDefinition()), "");
        CHECK_CONTAINS(cautionsOf(with(panelDefinition(), "mission_types.0.spectra", QJsonArray{"gust"})),
                       "No mission type uses the spectrum “manoeuvre”");
    }

    void aTableThatIsLeftBehindIsWarnedOfUntilItIsSettled()
    {
        const QJsonObject raised = with(panelDefinition(), "locations.0.flight_stress_at_1g", "36 MPa");
        const QJsonObject noted = withTablesLeftBehind(raised, panelDefinition());
        CHECK_CONTAINS(cautionsOf(noted), "have not followed it: manoeuvre, gust");
        QCOMPARE(cautionsOf(noted, 1), "");
        // Storing the same file again settles nothing.
        QCOMPARE(withTablesLeftBehind(raised, noted), noted);
        QCOMPARE(cautionsOf(withTablesLeftBehind(panelDefinition(), noted)), "");
        CHECK_CONTAINS(cautionsOf(withTablesLeftBehind(with(noted, "spectra.0.table.rows.0.1", 90), noted)),
                       "followed it: gust.");

        for (const auto& [settlement, peak] :
             {std::pair(Settlement::Scale, 90.0), std::pair(Settlement::Keep, 75.0)}) {
            TypeDraft draft(noted);
            draft.rename(List::Locations, 0, "first");
            QVERIFY(hasTablesLeftBehind(draft));
            settleTablesLeftBehind(draft, settlement);
            QCOMPARE(cautionsOf(draft.definition()), "");
            QCOMPARE(readAircraftType(draft.definition()).spectra[0].blocks[0][0].max, peak);
        }
    }

    void anImportThatLeavesTablesBehindSaysSoAndSoDoesTheStatus()
    {
        Scratch scratch;
        const QString fleet = scratch.path("fleet.sparwatch");
        const QString file = scratch.path("type.json");
        cliJson({"init", fleet});
        must(exportTypeFile(file, panelDefinition()));
        QCOMPARE(cliJson({"import-type", fleet, file})["warnings"], QJsonArray());
        cliJson({"add-aircraft", fleet, "P-1", "--type", "panel"});
        must(exportTypeFile(file, with(panelDefinition(), "locations.0.flight_stress_at_1g", "36 MPa")));
        CHECK_CONTAINS(cli({"import-type", fleet, file}).output, "have not followed it");
        QCOMPARE(cliJson({"status", fleet}).value("aircraft")[0]["reasons"][0]["kind"],
                 "stresses-left-behind");
    }
};

SUITE(SpectrumTest)
#include "spectrumtest.moc"
