#include "core/io/json/objectreader.h"
#include "core/io/json/typedraft.h"
#include "core/io/json/typefile.h"
#include "core/risk/riskcase.h"
#include "core/scheduling/forecast.h"
#include "core/tracking/answers.h"
#include "tests/support/checks.h"
#include "tests/support/panelentries.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using Finding = Inspection::Finding;
using Kind = Reason::Kind;
using Entries = std::vector<Entry>;

Entry incident(Incident::Kind kind, std::optional<double> loadFactor = {})
{
    return {.event = Incident{kind, loadFactor}};
}

Verdict verdictOn(const BasisPointer& basis, const Entries& entries, const Mission& mission)
{
    return must(propose(entered(basis, entries), planned(mission)).outcome().verdict);
}

Entry recorded(std::vector<double> loadFactors, double hours = 1)
{
    return flown({{{"TRA",
                    hours,
                    1,
                    {},
                    {{.loadFactors = SharedSeries(std::move(loadFactors)),
                      .measuredHours = hours,
                      .airborneHours = hours,
                      .rateHertz = 20}}}}});
}

} // namespace

class AirworthinessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thePanelHasItsProgramme_data()
    {
        QTest::addColumn<int>("location");
        QTest::addColumn<bool>("byNetSection");
        QTest::addColumn<QList<double>>("values");
        QTest::newRow("strong") << 0 << false << QList<double>{19.91, 6398, 3199, 1933, 1019, 9433, 567};
        QTest::newRow("soft") << 1 << true << QList<double>{15.00, 7539, 3769, 2212, 1088, 9712, 532};
    }

    void thePanelHasItsProgramme()
    {
        QFETCH(int, location);
        QFETCH(bool, byNetSection);
        QFETCH(QList<double>, values);
        const DesignCurve& curve = panel()->curves[location];
        const Programme& programme = panel()->programmes[location];
        QCOMPARE(curve.end(), byNetSection ? DesignCurve::End::NetSection : DesignCurve::End::Toughness);
        CHECK_CLOSE(curve.finalSize() / millimetre, values[0], quadrature);
        CHECK_CLOSE(curve.life(), values[1], quadrature);
        CHECK_CLOSE(statusAfter(panel(), {}).locations[location].next.hours, values[2], quadrature);
        CHECK_CLOSE(must(programme.intervalOf("eddy-current-high")), values[3], quadrature);
        CHECK_CLOSE(must(programme.intervalOf("penetrant")), values[4], quadrature);
        QVERIFY(!programme.intervalOf("visual") && !programme.intervalOf("x-ray"));

        const AircraftStatus old = statusAfter(panel(), {joinedAt(8000, {7500, "eddy-current-high"})});
        QCOMPARE(old.readiness, Readiness::Fit);
        CHECK_CLOSE(old.locations[location].next.hours, values[5], quadrature);

        const char* id = location == 0 ? "strong" : "soft";
        CHECK_CLOSE(
            hoursLeft(statusAfter(panel(), {hoursOf("TRA", 500), found(id, 8), release(id)}), location),
            values[6], quadrature);
    }

    void gentleFlyingStretchesEveryLimit()
    {
        const AircraftStatus status = statusAfter(panel(), {hoursOf("NAV", 600)});
        CHECK_CLOSE(status.locations[strong].equivalentHours / 600, 0.2424, quadrature);
        CHECK_CLOSE(status.locations[strong].partHours / 600, 0.2424, quadrature);
    }

    void theTrainersSizesLeaveItsScheduleAlone()
    {
        for (const char* method : {"", "eddy-current-high", "penetrant"}) {
            CHECK_CLOSE(hoursLeft(statusAfter(trainer(), {joinedAt(470), clean(method)}), upper), 472, 0.001);
        }
    }

    void aFindingNeverCancelsTheInspections()
    {
        const AircraftStatus larger = statusAfter(trainer(), {joinedAt(470), found("upper", 5.41)});
        const AircraftStatus smaller = statusAfter(trainer(), {joinedAt(470), found("upper", 5.39)});
        QCOMPARE(larger.readiness, Readiness::KnownCrack);
        QCOMPARE(larger.next()->kind, DueAction::Kind::Inspect);
        CHECK_CLOSE(hoursLeft(larger, upper), 157, quadrature);
        QVERIFY(hoursLeft(smaller, upper) > hoursLeft(larger, upper) && hoursLeft(smaller, upper) < 159);
    }

    void aKnownCracksIntervalsShrinkUntilItMustNotFly()
    {
        const Forecast result = forecast(entered(trainer(), {joinedAt(470), found("upper", 5.41)}), {});
        // 471 h are left to the critical size, and each interval is a third of what is left.
        CHECK_CLOSE(result.due[1].action.hours - result.due[0].action.hours, 157 * 2.0 / 3, 0.01);
        CHECK_CLOSE(result.due.back().action.hours, 470 + 471 - 3 * 10, quadrature);
        QVERIFY(has(statusAfter(trainer(), {found("upper", 9.3)}), Kind::NearCritical));
    }

    void aFindingPastTheGeometryIsStored()
    {
        const AircraftStatus status = statusAfter(trainer(), {found("upper", 25), clean(), release("upper")});
        QCOMPARE(status.readiness, Readiness::DoNotFly);
        QCOMPARE(must(status.state.locations[upper].known).length, 0.025);
        QCOMPARE(statusAfter(panel(), {found("soft", 80), release("soft"), clean()}).readiness,
                 Readiness::DoNotFly);
    }

    void aCleanInspectionNeitherShrinksNorClosesAKnownCrack()
    {
        for (const QJsonObject& type :
             {with(trainerDefinition(), "policy.no_finding", "cut"), panelDefinition()}) {
            const BasisPointer basis = sharedBasis(type);
            const AircraftStatus status =
                statusAfter(basis, {found(basis->type.locations[0].id.c_str(), 9), clean()});
            QCOMPARE(crackMm(status.state, 0), 9.0);
            QVERIFY(status.readiness >= Readiness::KnownCrack);
        }
    }

    void aRepairThatNamesNoLocationMendsTheKnownCracks()
    {
        const Entry repair{.event = Inspection{.finding = Finding::Repaired}};
        const Entries entries{flown(syllabus()), found("upper", 4), repair};
        for (const History& history : {entered(trainer(), entries), replayed(trainer(), entries)}) {
            QCOMPARE(crackMm(history.flownState(), upper), 1.27);
            CHECK_CLOSE(crackMm(history.flownState(), lower), 1.3031, 0.001);
            QCOMPARE(statusOf(history).readiness, Readiness::Fit);
        }
        QCOMPARE(crackMm(statusAfter(trainer(), {flown(syllabus()), repair}).state, lower), 1.27);
    }

    void aKnownCrackFliesOnlyWithinItsRelease()
    {
        const Entry crack = found("strong", 8);
        QVERIFY(has(statusAfter(panel(), {crack}), Kind::CrackNotReleased));
        QCOMPARE(verdictOn(panel(), {crack}, {{{"NAV", 1}}}).decision(), Decision::Blocked);
        QCOMPARE(statusAfter(panel(), {crack, release("strong", 20)}).readiness, Readiness::KnownCrack);
        const Verdict tooMany = verdictOn(panel(), {crack, release("strong", 20)}, {{{"NAV", 25}}});
        QCOMPARE(tooMany.ground, Ground::ReleaseRunsOut);
        CHECK_CLOSE(tooMany.passingHours, 20, 1e-3);
        QVERIFY(has(statusAfter(panel(), {crack, release("strong", 20), hoursOf("NAV", 20), clean()}),
                    Kind::ReleaseEnded));
        QVERIFY(statusAfter(panel(), {crack, release("strong"), found("strong", 8)}).canFly());
        QVERIFY(!statusAfter(panel(), {crack, release("strong"), found("strong", 8.1)}).canFly());
        CHECK_CONTAINS(complaint(attempt([&] { entered(panel(), {crack, release("soft")}); })),
                       "no known crack");

        History corrected = entered(panel(), {crack, release("strong")});
        Record record = draftOf(corrected);
        Entry larger = corrected.entries[0];
        larger.event = found("strong", 9).event;
        record.correct(larger);
        corrected.adopt(record.commit(corrected.basis->type));
        QVERIFY(has(statusOf(corrected), Kind::CrackNotReleased));
    }

    void aMethodEarnsOnlyWhatItCanFind()
    {
        const Entry due = joinedAt(3190);
        CHECK_CLOSE(hoursLeft(statusAfter(panel(), {due, clean()}), strong), 1933, quadrature);
        CHECK_CLOSE(hoursLeft(statusAfter(panel(), {due, clean("penetrant")}), strong), 1019, quadrature);
        CHECK_CLOSE(crackMm(statusAfter(panel(), {due, clean()}).state, strong), 2.5, 1e-9);
        CHECK_CLOSE(statusAfter(panel(), {joinedAt(100), clean()}).next()->hours, 3199, quadrature);
        for (const char* method : {"visual", "x-ray"}) {
            CHECK_CLOSE(statusAfter(panel(), {due, clean(method)}).next()->hours, 3199, quadrature);
            QCOMPARE(statusAfter(trainer(), {joinedAt(480), clean(method)}).readiness, Readiness::Overdue);
        }
        // 5.40 mm is two thirds of the way along the trainer's life, which leaves 472 h to halve.
        const BasisPointer coarse =
            sharedBasis(with(trainerDefinition(), "locations.0.detectable_sizes.visual", "5.40 mm"));
        CHECK_CLOSE(hoursLeft(statusAfter(coarse, {joinedAt(470), clean("visual")}), upper), 236, 0.01);
    }

    void aLocationWithNoSizesCreditsAnyMethodAndSaysSo()
    {
        const QJsonObject bare =
            with(trainerDefinition(), "locations.0.detectable_sizes", QJsonValue::Undefined);
        const AircraftStatus status = statusAfter(sharedBasis(bare), {joinedAt(480), clean("visual")});
        CHECK_CLOSE(status.next()->hours, 2 * 472.2, 0.001);
        QVERIFY(status.readiness == Readiness::Fit && has(status, Kind::AnyMethodCredited));
    }

    void inspectionsThatEarnNothingDoNotSilenceTheRateRule()
    {
        const BasisPointer hard = sharedBasis(with(trainerDefinition(), "mission_types.2.stress_scale", 1.3));
        Entries entries;
        for (int day = 0; day < 6; ++day) {
            entries.insert(entries.end(), {hoursOf("NAV", 13), clean("visual")});
        }
        QCOMPARE(statusAfter(hard, entries).next()->hours, 52.0);
        QVERIFY(has(statusAfter(hard, entries), Kind::FastGrowth));
    }

    void anExceedanceStopsTheAircraftUntilEveryLocationEarnsCredit()
    {
        const Entry upperOnly{.event = Inspection{{"upper"}}};
        for (const Entry& news :
             {incident(Incident::Kind::OverG, 6.75), incident(Incident::Kind::OverG, -3.2),
              incident(Incident::Kind::HardLanding), recorded({1, 6.75, 1}), recorded({1, -3.2, 1})}) {
            for (const Entries& entries :
                 {Entries{news}, Entries{news, clean("visual")}, Entries{news, upperOnly}}) {
                QCOMPARE(statusAfter(trainer(), entries).readiness, Readiness::DoNotFly);
                QCOMPARE(verdictOn(trainer(), entries, {{{"NAV", 1}}}).decision(), Decision::Blocked);
            }
            QCOMPARE(statusAfter(trainer(), {news, clean()}).readiness, Readiness::Fit);
        }
        QCOMPARE(must(entered(trainer(), {recorded({1, 6.75, 1})}).outcomes[0].verdict).ground,
                 Ground::Exceedance);
        QCOMPARE(statusAfter(trainer(), {recorded({1, 5.9, 1})}).readiness, Readiness::Fit);
    }

    void anEarlierInspectionCannotBeMovedToClearAnExceedance()
    {
        Entries entries{incident(Incident::Kind::HardLanding), clean()};
        entries[0].when.date = day("2026-03-02");
        entries[1].when.date = day("2026-03-01");
        QVERIFY(has(statusOf(replayed(trainer(), entries)), Kind::HardLanding));
    }

    void aTypedOverGGrowsTheCrackByItsCycle()
    {
        // 2e-10·(210·√(π·0.00127·sec(π·0.0127)))³ m.
        const AircraftStatus status = statusAfter(panel(), {incident(Incident::Kind::OverG, 7)});
        CHECK_CLOSE(crackMm(status.state, strong) - 1.27, 4.674e-4, 0.001);
    }

    void aRecordedPeakIsHeldAgainstResidualStrength()
    {
        const QJsonObject unlimited = with(trainerDefinition(), "highest_load_factor", QJsonValue::Undefined);
        const BasisPointer fixed = sharedBasis(with(unlimited, "locations.0.check_stress", "9.95 ksi"));
        // At 3 mm, 9 g gives 18.1 ksi and a K of about 85 ksi√in.
        QVERIFY(has(statusAfter(fixed, {joinedAt(460), recorded({1, 9, 1})}), Kind::Overstress));
        // 8.5 g is 238 MPa on the soft panel, whose net section yields at 240 × 0.97.
        const QJsonObject open =
            with(with(panelDefinition(), "highest_load_factor", 9), "locations.1.check_stress", "168 MPa");
        const AircraftStatus yielded = statusAfter(sharedBasis(open), {recorded({1, 8.5, 1})});
        QCOMPARE(yielded.reasons.front().kind, Kind::CriticalSize);
        QCOMPARE(yielded.reasons.front().locations, std::vector{soft});
    }

    void aGroundingLastsUntilItIsLifted()
    {
        const Entry grounded = incident(Incident::Kind::Grounded);
        const Entry lifted = incident(Incident::Kind::Lifted);
        QVERIFY(!statusAfter(trainer(), {grounded, clean()}).canFly());
        QVERIFY(!statusAfter(trainer(), {grounded, grounded, lifted}).canFly());
        QVERIFY(statusAfter(trainer(), {grounded, lifted}).canFly());
        QVERIFY(!statusAfter(trainer(), {incident(Incident::Kind::HardLanding), grounded, lifted}).canFly());
        CHECK_CONTAINS(complaint(attempt([&] { entered(trainer(), {lifted}); })), "no grounding to lift");
    }

    void anOverGEarnsNoRetardation()
    {
        const BasisPointer basis =
            sharedBasis(withInteraction(trainerDefinition(), R"({"kind": "willenborg", "shut_off": 3})"));
        const auto crackAfter = [&](const Entry& news) {
            return crackMm(
                statusAfter(basis, {flown(syllabus()), news, flown(syllabus()), flown(syllabus())}).state,
                upper);
        };
        QVERIFY(crackAfter(recorded({1, 8, 1})) >= crackAfter(recorded({1, 2, 1})));
        QVERIFY(crackAfter(incident(Incident::Kind::OverG, 8)) >=
                crackAfter(incident(Incident::Kind::HardLanding)));
    }

    void retardationDoesNotDependOnHowTheHoursAreCut_data()
    {
        QTest::addColumn<QByteArray>("interaction");
        QTest::newRow("Willenborg") << QByteArray(R"({"kind": "willenborg"})");
        QTest::newRow("generalised") << QByteArray(R"({"kind": "willenborg", "shut_off": 3})");
        QTest::newRow("Wheeler") << QByteArray(R"({"kind": "wheeler", "exponent": 1.3})");
        QTest::newRow("overload memory") << QByteArray(R"({"kind": "closure", "overload_memory": true})");
        QTest::newRow("strip-yield") << QByteArray(R"({"kind": "strip-yield", "alpha": 1.73})");
    }

    void retardationDoesNotDependOnHowTheHoursAreCut()
    {
        QFETCH(QByteArray, interaction);
        const BasisPointer basis =
            sharedBasis(with(trainerDefinition(), "locations.0.interaction", parseJson(interaction)));
        const auto growth = [&](int pieces) {
            const Entries entries(pieces, hoursOf("TRA", 300.0 / pieces));
            return crackMm(replayed(basis, entries).flownState(), upper) - 1.27;
        };
        const double whole = growth(1);
        for (const int pieces : {5, 43, 200, 600}) {
            CHECK_CLOSE(growth(pieces), whole, 0.05);
        }
    }

    void aLessonOfSevenCircuitsIsJudgedAlikePlannedAndFlown()
    {
        const Mission lesson{{{"TRA", 1, 1, 7}}};
        const Verdict asPlan = verdictOn(trainer(), {}, lesson);
        QCOMPARE(asPlan.decision(), Decision::Accept);
        QVERIFY(asPlan == must(entered(trainer(), {flown(lesson)}).outcomes[0].verdict));
    }

    void anAircraftJoinsWithAPastForEachLocation()
    {
        const PriorService service{
            8000, {}, {{"strong", {.replacedAt = 7000}}, {"soft", {7000, "penetrant", 2000}}}};
        const AircraftStatus status = statusAfter(panel(), {{.event = service}});
        CHECK_CLOSE(status.locations[strong].next.hours, 7000 + 3199, quadrature);
        CHECK_CLOSE(status.locations[soft].next.hours, 7000 + 1088, quadrature);
        CHECK_CLOSE(status.locations[strong].partHours, 1000, 1e-6);
        CHECK_CLOSE(status.locations[soft].partHours, 8000, 1e-6);
        QVERIFY(!statusAfter(panel(), {joinedAt(8000)}).canFly());
        QVERIFY(!statusAfter(panel(), {joinedAt(8000, {7500, "visual"})}).canFly());
        QVERIFY(statusAfter(panel(), {joinedAt(8000), clean()}).canFly());
        QVERIFY(statusAfter(trainer(), {joinedAt(5000, {.replacedAt = 4800})}).canFly());
    }

    void onlyANewPartRestartsTheServiceLife()
    {
        const Entry worn = joinedAt(29900, {29800});
        QCOMPARE(statusAfter(panel(), {worn}).next()->kind, DueAction::Kind::Replace);
        CHECK_CLOSE(statusAfter(panel(), {worn}).next()->hours, 30000, 1e-6);
        QCOMPARE(verdictOn(panel(), {worn}, {{{"TRA", 110}}}).decision(), Decision::Retire);
        QCOMPARE(verdictOn(panel(), {worn}, {{{"NAV", 400}}}).decision(), Decision::Accept);
        const auto after = [&](Finding finding) {
            return statusAfter(panel(),
                               {worn, hoursOf("TRA", 110), {.event = Inspection{.finding = finding}}});
        };
        QVERIFY(has(after(Finding::None), Kind::ServiceLifeEnded) &&
                has(after(Finding::Repaired), Kind::ServiceLifeEnded));
        QCOMPARE(after(Finding::Replaced).readiness, Readiness::Fit);
    }

    void aUsedPartBringsItsHoursAndItsState()
    {
        const auto fitted = [](Past past, std::optional<double> crack = {}) {
            return statusAfter(
                panel(),
                {hoursOf("TRA", 100), {.event = UsedPart{"strong", "SN-7", 8000, std::move(past), crack}}});
        };
        CHECK_CLOSE(hoursLeft(fitted({7500}), strong), 1433, quadrature);
        CHECK_CLOSE(fitted({7500}).locations[strong].partHours, 8000, 1e-6);
        QVERIFY(fitted({7500}).canFly() && !fitted({}).canFly());
        QVERIFY(has(fitted({7500}, 0.006), Kind::CrackNotReleased));
    }

    void aNewTypeGetsTheSaferRulesAndIsToldWhatTheyNeed()
    {
        const QJsonValue policy = TypeDraft::blank("mine").definition().value("policy");
        QVERIFY(policy["programme"] == "threshold-repeat" && policy["known_cracks"] == "repair");
        const auto without = [](const QString& key) {
            return complaint(
                attempt([&] { return basisOf(with(panelDefinition(), key, QJsonValue::Undefined)); }));
        };
        CHECK_CONTAINS(without("highest_load_factor"), "needs the stress at limit load");
        CHECK_CONTAINS(without("locations.1.material.yield"), "locations[1].material.yield");
        CHECK_CONTAINS(without("locations.0.method"), "locations[0].method");
        CHECK_CONTAINS(complaint(attempt([] {
                           return basisOf(with(trainerDefinition(), "policy.programme", "threshold-repeat"));
                       })),
                       "the net section yields");
    }

    void aManufacturersTableEndsAtTheCriticalSize()
    {
        const QJsonObject table = parseJson(R"({"unit": "mm", "rows": [[0, 1.27], [9000, 25]]})");
        const DesignCurve curve =
            sharedBasis(with(panelDefinition(), "locations.1.design_table", table))->curves[soft];
        CHECK_CLOSE(curve.finalSize(), 0.015, 1e-4);
        CHECK_CLOSE(curve.life(), 9000 * (15 - 1.27) / (25 - 1.27), 1e-4);
    }

    void aTableThatTheCrackOutrunsIsNotTakenOnTrust()
    {
        const QJsonObject table = parseJson(R"({"unit": "mm", "rows": [[0, 1.27], [40000, 5]]})");
        const History history =
            entered(sharedBasis(with(panelDefinition(), "locations.0.design_table", table)), {});
        QVERIFY(has(statusOf(history), Kind::OutrunsTable) &&
                !has(statusAfter(panel(), {}), Kind::OutrunsTable));
        // The table's threshold is at 3.135 mm, which the crack reaches long before 20,000 h, and before the
        // soft panel's.
        QCOMPARE(forecast(history, {}).due.at(0).action.location, strong);
    }

    void aForecastOfTheSawToothRepeatsTheInterval()
    {
        const BasisPointer endless =
            sharedBasis(with(panelDefinition(), "policy.service_life_hours", QJsonValue::Undefined));
        for (const Mission& mix : {Mission(), Mission{{{"TRA", 7}}}}) {
            std::vector<double> hours;
            for (const ForecastItem& item : forecast(entered(endless, {}), {.mix = mix}).due) {
                QCOMPARE(item.action.kind, DueAction::Kind::Inspect);
                if (item.action.location == strong) {
                    hours.push_back(item.action.hours);
                }
            }
            CHECK_CLOSE(hours.at(3), 3199 + 3 * 1933, quadrature);
        }
        CHECK_CLOSE(forecast(entered(panel(), {}), {}).due.back().action.hours, 30000, 1e-6);
    }

    void aTailsRiskStartsFromItsKnownCrack()
    {
        const Values settings =
            ObjectReader::whole(QJsonObject(), [](ObjectReader& item) { return item.values(riskFields()); });
        const RiskCase known =
            riskOfTail(entered(panel(), {joinedAt(3000), found("strong", 8), clean()}), strong, settings);
        QCOMPARE(known.model.medianFlaw, 0.008);
        CHECK_CLOSE(known.plan.interval - known.plan.sinceLast, 567, quadrature);
        CHECK_CONTAINS(translated(must(known.flaw)), "known crack, measured at 8 mm");
        const RiskCase assumed = riskOfTail(entered(panel(), {joinedAt(8000, {7500})}), strong, settings);
        CHECK_CLOSE(assumed.model.age, 8000, 1e-6);
        CHECK_CONTAINS(translated(must(assumed.flaw)), "assumed flaw of median 0.0421 mm");
        const RiskCase fresh = riskOfTail(entered(panel(), {}), strong, settings);
        CHECK_CLOSE(riskCurve(fresh.model, fresh.plan, {.samples = 512}).inspections.at(0), 3199, quadrature);
    }
};

SUITE(AirworthinessTest)
#include "airworthinesstest.moc"
