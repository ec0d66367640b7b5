#include "core/actions/aircraftactions.h"
#include "core/actions/repairactions.h"
#include "core/actions/typeactions.h"
#include "core/scheduling/forecast.h"
#include "core/tracking/repairs.h"
#include "tests/support/checks.h"
#include "tests/support/panelfleet.h"

#include <QJsonArray>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

Entry plainRepair(std::vector<std::string> locations = {"strong"}, const char* method = "")
{
    return {.event = Inspection{std::move(locations), Inspection::Finding::Repaired, 0, method}};
}

Configuration coldWorkedUnderDoubler()
{
    return {.stressFactor = 0.9, .initialFlaw = 0.5 * millimetre};
}

Configuration reamedTo(double millimetres)
{
    return {.dimensions = {{"diameter", millimetres * millimetre}}};
}

} // namespace

class RepairTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_school =
            std::make_unique<PanelFleet>(std::map<QString, std::vector<Entry>>{{"P-1", {}}, {"P-2", {}}});
    }
    void cleanup() { QVERIFY(m_school->passesItsCheck()); }

    void aDescribedRepairGivesThePartItsOwnProgramme()
    {
        add({hoursOf("TRA", 100), found("strong", 4), repair("strong", coldWorkedUnderDoubler())});
        const AircraftStatus after = status();
        QCOMPARE(after.readiness, Readiness::Fit);
        CHECK_CLOSE(hoursLeft(after, strong), 8056, quadrature);
        CHECK_CLOSE(basisOfPart(*panel(), strong, after.state.locations[strong]).curves[strong].finalSize(),
                    22.84 * millimetre, quadrature);
        add({hoursOf("TRA", 600)});
        CHECK_CLOSE(hoursLeft(status(), strong), 8056 - 600, quadrature);
        CHECK_CLOSE(status().locations[strong].partHours, 700, 1e-3);
        for (const std::optional<double> limit : {std::optional<double>(), std::optional(6.0)}) {
            const Forecast ahead = forecast(m_school->history("P-1"), {.loadFactorLimit = limit});
            const auto first = std::ranges::find(
                ahead.due, strong, [](const ForecastItem& item) { return item.action.location; });
            CHECK_CLOSE(first->action.hours, 8156, quadrature);
        }
    }

    void itGoesWithThePartAndANewPartIsAsDrawn()
    {
        add({hoursOf("TRA", 100), found("strong", 4), repair("strong", coldWorkedUnderDoubler()),
             hoursOf("TRA", 600)});
        m_school->swap("P-1", "P-2");
        CHECK_CLOSE(hoursLeft(status("P-2"), strong), 8056 - 600, quadrature);
        CHECK_CLOSE(hoursLeft(status("P-1"), strong), 3199, quadrature);
        add({{.event = Inspection{{"strong"}, Inspection::Finding::Replaced}}}, "P-2");
        CHECK_CLOSE(hoursLeft(status("P-2"), strong), 3199, quadrature);
    }

    void aCracksMeasurementsAndPaceGoWithThePart()
    {
        add({found("strong", 3), release("strong"), hoursOf("TRA", 120)});
        m_school->swap("P-1", "P-2");
        add({release("strong"), hoursOf("TRA", 80), found("strong", 8)}, "P-2");
        CHECK_CLOSE(status("P-2").state.locations[strong].pace(), 10, quadrature);
        m_school->swap("P-1", "P-2");
        add({release("strong")});
        CHECK_CLOSE(hoursLeft(status(), strong), 56.6, quadrature);
    }

    void anUndescribedRepairLosesTheCreditOfADoubler()
    {
        add({repair("strong", {.stressFactor = 0.5}),
             found("strong", 10),
             {.event = Inspection{{"strong"}, Inspection::Finding::Repaired}}});
        CHECK_CLOSE(hoursLeft(status(), strong), 1933, quadrature);
    }

    void aReamAnswersForTheCrackThatAnUndescribedRepairEnded()
    {
        const History history = entered(
            sharedBasis(trainerDefinition("light-trainer")),
            {found("spar-cap", 9), {.event = Inspection{{"spar-cap"}, Inspection::Finding::Repaired}}});
        const auto ream = [&](double millimetres) {
            return attempt([&] {
                checkReam(*history.basis, history.flownState().locations[0],
                          *repair("spar-cap", reamedTo(millimetres)).as<DescribedRepair>());
            });
        };
        CHECK_CONTAINS(complaint(ream(7)), "at least 24.35");
        must(ream(24.4));
    }

    void anUndescribedRepairAtAHoleEarnsNoMoreThanTheLeastReam()
    {
        const BasisPointer basis = sharedBasis(trainerDefinition("light-trainer"));
        const auto leftAfter = [&](const std::vector<Entry>& entries) {
            return hoursLeft(statusAfter(basis, entries), 0);
        };
        const Entry crack = found("spar-cap", 6);
        const Entry mended = plainRepair({"spar-cap"});
        const Entry reamed = repair("spar-cap", reamedTo(6.35 + 2 * 6));
        CHECK_CLOSE(leftAfter({crack, mended}), leftAfter({crack, reamed}), 1e-3);
        QVERIFY(leftAfter({crack, mended}) < leftAfter({found("spar-cap", 0.5), mended}) / 2);
        QVERIFY(leftAfter({crack, mended, repair("spar-cap", {.stressFactor = 0.8})}) <
                leftAfter({crack, mended}) + 0.1);
        const Entry flying = hoursOf("TRA", 200);
        CHECK_CLOSE(leftAfter({crack, mended, flying, clean()}), leftAfter({crack, reamed, flying, clean()}),
                    1e-3);

        const History hopeless = entered(basis, {found("spar-cap", 40), mended, clean()});
        QVERIFY(!statusOf(hopeless).canFly());
        QVERIFY(forecast(hopeless, {}).due.size() < 10);
    }

    void whatMayBeASlipOrIsTakenOnTrustIsCautionedAgainst()
    {
        const BasisPointer basis = sharedBasis(trainerDefinition("light-trainer"));
        const auto cautions = [&](const std::vector<Entry>& entries, const Configuration& change) {
            QStringList all;
            for (const Message& caution :
                 cautionsAbout(*basis, entered(basis, entries).flownState().locations[0],
                               *repair("spar-cap", change).as<DescribedRepair>())) {
                all.append(translated(caution));
            }
            return all.join(u' ');
        };
        const auto at = [](const char* hole) {
            return Entry{.event = Inspection{.locations = {"spar-cap"},
                                             .finding = Inspection::Finding::Crack,
                                             .foundLength = millimetre,
                                             .hole = hole}};
        };
        QCOMPARE(cautions({at("1")}, reamedTo(9)), "");
        QCOMPARE(cautions({}, coldWorkedUnderDoubler()), "");
        CHECK_CONTAINS(cautions({found("spar-cap", 20)}, coldWorkedUnderDoubler()), "20 mm has been cut out");
        CHECK_CONTAINS(cautions({at("1"), at("2")}, reamedTo(9)), "at 2 holes");
        CHECK_CONTAINS(cautions({joinedAt(3000)}, coldWorkedUnderDoubler()), "An inspection is outstanding");
        CHECK_CONTAINS(cautions({at("1"), plainRepair({"spar-cap"})}, {.stressFactor = 0.8}),
                       "earns no hours yet");
        CHECK_CONTAINS(cautions({}, reamedTo(6.36)), "less than 0.1 mm off");
        CHECK_CONTAINS(cautions({}, {.initialFlaw = 0.01 * millimetre}), "cold working");
        CHECK_CONTAINS(cautions({}, {.stressFactor = 0.4}), "times as long");
        CHECK_CONTAINS(cautions({}, {.detectableSizes = {{"visual", 0.01 * millimetre}}}),
                       "Hardly any method");
    }

    void withNoFlawAndNoReamTheCrackGoesOn()
    {
        // What is left of the threshold of 3,199 h grows as the life does.
        const double life = panel()->ofPart(strong, {.stressFactor = 0.9}).curves[strong].life();
        QVERIFY(life > 6398 / std::pow(0.9, 3));
        add({hoursOf("TRA", 1000), repair("strong", {.stressFactor = 0.9})});
        CHECK_CLOSE(hoursLeft(status(), strong), (3199 - 1000) * life / 6398, quadrature);
        CHECK_CLOSE(status().locations[strong].partHours, 1000, 1e-3);

        add({found("strong", 8), repair("strong", {.stressFactor = 0.9})}, "P-2");
        QVERIFY(has(status("P-2"), Reason::Kind::CrackNotReleased));
        add({release("strong"), repair("strong", {.stressFactor = 1.5})}, "P-2");
        // At 1.5 times the stress it is critical at 10.4 mm.
        QVERIFY(hoursLeft(status("P-2"), strong) < 70);
    }

    void aRepairCanChangeHowThePartIsInspected()
    {
        add({repair("strong",
                    {.method = "penetrant", .detectableSizes = {{"eddy-current-high", 30 * millimetre}}}),
             hoursOf("TRA", 3300), clean("eddy-current-high")});
        QVERIFY(!status().canFly());
        add({clean()});
        CHECK_CLOSE(hoursLeft(status(), strong), 1019, quadrature);
    }

    void aReamMustTakeOutTheKnownCrack()
    {
        must(addAircraft(m_school->gate(), {"L-1", "light-trainer"}));
        add({hoursOf("TRA", 100), found("spar-cap", 1.5)}, "L-1");
        CHECK_CONTAINS(complaint(describeRepair(m_school->gate(), "L-1", repair("spar-cap", reamedTo(8)))),
                       "at least 9.35 mm");
        CHECK_CONTAINS(complaint(addEntry(m_school->gate(), "L-1", repair("spar-cap", reamedTo(6)))),
                       "must be larger");
        CHECK_CONTAINS(complaint(describeRepair(m_school->gate(), "P-1", repair("strong", reamedTo(8)))),
                       "no such dimension");
        CHECK_CONTAINS(complaint(describeRepair(m_school->gate(), "P-1", repair("strong", {}))),
                       "Say what the repair changed");
        add({repair("spar-cap", reamedTo(10))}, "L-1");
        QVERIFY(status("L-1").canFly());
        const BasisPointer drawnSo =
            sharedBasis(with(trainerDefinition("light-trainer"), "locations.0.geometry.diameter", "10 mm"));
        CHECK_CLOSE(hoursLeft(status("L-1"), 0), drawnSo->programmes[0].firstInspection, 1e-6);
        QVERIFY(hoursLeft(status("L-1"), 0) < trainer("light-trainer")->programmes[0].firstInspection);

        // Paperwork that shows the crack to have been larger is not refused, and the crack is then still
        // there.
        Entry finding = m_school->history("L-1").entries.at(1);
        std::get<Inspection>(finding.event).foundLength = 2.5 * millimetre;
        must(correctEntry(m_school->gate(), "L-1", finding));
        QVERIFY(has(status("L-1"), Reason::Kind::CrackNotReleased));
    }

    void anUndescribedRepairEarnsOnlyARepeatInterval()
    {
        add({hoursOf("TRA", 100), found("strong", 4), plainRepair()});
        CHECK_CLOSE(hoursLeft(status(), strong), 1933, quadrature);
        QVERIFY(status().canFly() && has(status(), Reason::Kind::UndescribedRepair));
        for (const char* method : {"penetrant", "visual"}) {
            CHECK_CLOSE(hoursLeft(statusAfter(panel(), {found("strong", 4), plainRepair({"strong"}, method)}),
                                  strong),
                        1019, quadrature);
        }
        const BasisPointer light = trainer("light-trainer");
        QVERIFY(hoursLeft(statusAfter(light, {hoursOf("TRA", 100), found("spar-cap", 1.5),
                                              plainRepair({"spar-cap"})}),
                          0) <= light->programmes[0].usualInterval());
    }

    void describingItLaterCountsFromWhenItWasDone()
    {
        add({hoursOf("TRA", 100),
             found("strong", 4),
             found("soft", 4),
             {.event = Incident{Incident::Kind::HardLanding}},
             plainRepair({}),
             hoursOf("TRA", 500)});
        const RepairResult result =
            must(describeRepair(m_school->gate(), "P-1", repair("strong", coldWorkedUnderDoubler())));
        QVERIFY(result.describesEarlier && status().canFly());
        CHECK_CLOSE(hoursLeft(status(), strong), 8056 - 500, quadrature);
        CHECK_CLOSE(hoursLeft(status(), soft), 2212 - 500, quadrature);
        QCOMPARE(status().reasons.size(), 1U);
        QCOMPARE(status().reasons.front().locations, std::vector{soft});
        must(m_school->gate().undo());
        CHECK_CLOSE(hoursLeft(status(), strong), 1933 - 500, quadrature);
    }

    void aRepairFromBeforeTheJoiningIsDescribedByItsHours()
    {
        must(addAircraft(m_school->gate(), {"P-3", "panel", PriorService{2000, {.repairedAt = 1500}}}));
        CHECK_CLOSE(hoursLeft(status("P-3"), strong), 1933 - 500, quadrature);
        Entry described = repair("strong", coldWorkedUnderDoubler());
        CHECK_CONTAINS(complaint(describeRepair(m_school->gate(), "P-3", described)),
                       "Give its airframe hours");
        described.when.hours = 1500;
        must(describeRepair(m_school->gate(), "P-3", described));
        CHECK_CLOSE(hoursLeft(status("P-3"), strong), 8056 - 500, quadrature);
    }

    void aSchemeIsCopiedIntoTheRecord()
    {
        const QJsonObject scheme = parseJson(
            R"({"id": "doubler", "location": "strong", "stress_factor": 0.9, "initial_crack": "0.5 mm"})");
        const QJsonObject type = with(panelDefinition(), "repair_schemes", QJsonArray{scheme});
        must(saveType(m_school->gate(), type));
        const auto byScheme = [&](const char* location) {
            return attempt([&] {
                return repairFrom(sharedBasis(type)->type, {location, "engineer", "RS-1", {}, "doubler"});
            });
        };
        CHECK_CONTAINS(complaint(byScheme("soft")), "is for the location “strong”");
        add({{.event = must(byScheme("strong"))}});
        must(saveType(m_school->gate(), panelDefinition()));
        CHECK_CLOSE(hoursLeft(status(), strong), 8056, quadrature);
        CHECK_CONTAINS(complaint(saveType(m_school->gate(), with(type, "repair_schemes.0.diameter", "8 mm"))),
                       "repair_schemes[0].diameter");
    }

private:
    void add(const std::vector<Entry>& entries, const QString& tail = "P-1") { m_school->add(tail, entries); }
    AircraftStatus status(const QString& tail = "P-1") { return m_school->status(tail); }

    std::unique_ptr<PanelFleet> m_school;
};

SUITE(RepairTest)
#include "repairtest.moc"
