#include "tests/support/checks.h"
#include "tests/support/models.h"

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr const char* none = R"({"kind": "none"})";
constexpr const char* closure = R"({"kind": "closure"})";
constexpr double integration = 1e-5;

// Paris with m = 3 and β = 1: a^(−1/2) falls linearly in N.
double closedForm(double start, double range, double cycles)
{
    return std::pow(
        1 / std::sqrt(start) - 5e-10 * std::pow(range * std::sqrt(std::numbers::pi), 3) * cycles / 2, -2);
}

} // namespace

class GrowerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBlockFollowsTheClosedForm()
    {
        const Crack crack = grownThrough(widePlate(none, 1e-3), {{{100, 0, 15000}}});
        CHECK_CLOSE(crack.length, closedForm(1e-3, 100, 15000), integration);
    }

    void compressionDoesNoHarmUnlessAskedFor()
    {
        CHECK_CLOSE(grownThrough(widePlate(none, 1e-3), {{{100, -50, 2000}}}).length,
                    closedForm(1e-3, 100, 2000), integration);
        CHECK_CLOSE(
            grownThrough(widePlate(R"({"kind": "none", "full_range": true})", 1e-3), {{{100, -50, 2000}}})
                .length,
            closedForm(1e-3, 150, 2000), integration);
        QCOMPARE(grownThrough(widePlate(closure, 1e-3), {{{-1, -200, 1e6}}}).length, 1e-3);
    }

    void aShareOfACycleGivesThatShareOfItsGrowth()
    {
        const double whole = 5e-10 * std::pow(100 * std::sqrt(std::numbers::pi * 1e-3), 3);
        CHECK_CLOSE(grownThrough(widePlate(none, 1e-3), {{{100, 0, 0.25}}}).length - 1e-3, whole / 4, 1e-9);
    }

    void closureFollowsSchijveAndScreeningTakesAtLeastFourFifths()
    {
        // U(0.5) = 0.745, and U(−1) = 0.34 also holds below R = −1.
        const GrowthModel model = widePlate(closure, 1e-3);
        CHECK_CLOSE(grownThrough(model, {{{200, 100, 9000}}}).length, closedForm(1e-3, 74.5, 9000),
                    integration);
        CHECK_CLOSE(grownThrough(model, {{{100, -300, 9000}}}).length, closedForm(1e-3, 68, 9000),
                    integration);
        CHECK_CLOSE(grownThrough(model, {{{200, 100, 9000}}}, Pass::Screening).length,
                    closedForm(1e-3, 80, 9000), integration);
    }

    void thePlasticZoneLengthensTheCrack()
    {
        // S_max/(α·σ_y) = 2/3 makes ρ = a, so d = a·(1 + 0.55²/4).
        const GrowthModel model =
            widePlate(R"({"kind": "closure", "plastic_zone": true, "alpha": 1.5})", 1e-3);
        const double range = 0.55 * 400 * std::sqrt(1 + 0.55 * 0.55 / 4);
        CHECK_CLOSE(grownThrough(model, {{{400, 0, 500}}}).length, closedForm(1e-3, range, 500), integration);
    }

    void aRunStopsAtEachLimitAndSaysWhich()
    {
        GrowthModel model = widePlate(none, 1e-3);
        model.part.material.toughness = 30;
        const auto run = [&](GrowthLimits limits, double max, Stop expected) {
            CrackGrower grower(model, {model.initialCrack}, Pass::Refined, limits);
            const Stop stop = grower.applySegment(Blocks{{max, -10, GrowthLimits::none}});
            return stop == expected ? grower.crack().length : -1;
        };
        CHECK_CLOSE(run({.length = 0.01}, 100, Stop::CrackLength), 0.01, 1e-9);
        CHECK_CLOSE(run({.cycles = 5000}, 100, Stop::Cycles), closedForm(1e-3, 100, 5000), integration);
        CHECK_CLOSE(run({.stopsAtFailure = true}, 100, Stop::Fracture), 0.09 / std::numbers::pi, 1e-9);
        QCOMPARE(run({}, 100, Stop::GeometryLimit), 10.0);
        QCOMPARE(run({}, 0, Stop::Arrest), 1e-3);
    }
};

SUITE(GrowerTest)
#include "growertest.moc"
