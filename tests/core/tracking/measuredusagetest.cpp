#include "core/io/json/typefile.h"
#include "core/tracking/pastday.h"
#include "tests/support/checks.h"
#include "tests/support/panelentries.h"

#include <QJsonArray>

using namespace sparwatch;
using namespace sparwatch::testing;

// An hour of the panel's TRA has Σ n·Δn³ = 20·2³ + 100·0.8³ in g³, and its growth goes with that sum.

namespace {

using Kind = Reason::Kind;

constexpr double gusts = 51.2;
constexpr double designHour = 160 + gusts;
constexpr std::size_t fin = 2;

LevelCounts tenHours()
{
    return atUsualLevels({0, 0, 10, 100, 30, 5, 0});
}

double used(const std::vector<Entry>& entries, const BasisPointer& basis = panel(),
            std::size_t location = strong)
{
    return statusAfter(basis, entries).locations[location].equivalentHours;
}

Entry on(const char* date, Entry entry)
{
    entry.when.date = day(date);
    return entry;
}

Entry weighing(double mass, Entry sortie)
{
    std::get<Mission>(sortie.event).segments.front().mass = mass;
    return sortie;
}

Entry calmRecording(double hours)
{
    return flown(
        {{{"TRA",
           hours,
           1,
           1,
           {{.loadFactors = SharedSeries({1, 1.1, 0.9, 1}), .measuredHours = hours, .rateHertz = 50}}}}});
}

QJsonObject weighed(const QJsonObject& type)
{
    return with(type, "reference_mass", "1000 kg");
}

} // namespace

class MeasuredUsageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void countsReplaceTheRowsThatWouldHaveTrippedACounter()
    {
        const AircraftStatus status = statusAfter(panel(), {counted(hoursOf("TRA", 10), tenHours())});
        CHECK_CLOSE(status.locations[strong].equivalentHours, 6.11, quadrature);
        CHECK_CLOSE(must(status.severity), 0.611, quadrature);
        QVERIFY(status.state.recordedHours == 10 && status.state.creditedHours == 10 &&
                status.reasons.empty());
    }

    void theOutermostCountLiesHalfASpacingBeyondOrTowardsTheLimit()
    {
        QCOMPARE(cyclesOf(atUsualLevels({1, 1, 1, 1, 1, 1, 1})), (Blocks{{5.75, -2, 1}}));
        QCOMPARE(cyclesOf({{2, 4}, {3, 1}}, {-3, 6}), (Blocks{{4.5, 1, 1}, {2.5, 1, 3}}));
    }

    void stressesFollowTheMass()
    {
        const BasisPointer basis = sharedBasis(weighed(panelDefinition()));
        CHECK_CLOSE(used({weighing(1100, hoursOf("TRA", 1))}, basis), 1.331, quadrature);
        CHECK_CLOSE(used({weighing(900, counted(hoursOf("TRA", 10), tenHours()))}, basis), 6.11 * 0.729,
                    quadrature);
        CHECK_CLOSE(used({weighing(1100, calmRecording(1))}, basis), 1.331 * used({calmRecording(1)}, basis),
                    quadrature);
        CHECK_CLOSE(used({weighing(1100, hoursOf("TRA", 1))}), 1, quadrature);
        const BasisPointer fixed =
            sharedBasis(with(weighed(panelWithFin()), "locations.1.follows_mass", false));
        for (const std::size_t location : {soft, fin}) {
            CHECK_CLOSE(used({weighing(1100, hoursOf("TRA", 1))}, fixed, location), 1, quadrature);
        }
        // Kilograms under a heading of pounds, and the other way round.
        for (const double mass : {1400 * 0.4536, 1000 / 0.4536}) {
            CHECK_CONTAINS(
                complaint(attempt([&] { checkEntry(basis->type, weighing(mass, hoursOf("TRA", 1))); })),
                "too far from the type's reference mass");
        }
    }

    void unloggedFlyingHasTheRecentMass()
    {
        Entry visit = clean("visual");
        visit.when.hours = 30;
        CHECK_CLOSE(
            used({weighing(1100, hoursOf("TRA", 10)), visit}, sharedBasis(weighed(panelDefinition()))),
            30 * 1.331, quadrature);
    }

    void aReadingIsSharedByAssumedSeverity()
    {
        LevelCounts second = scaledBy(tenHours(), 50);
        const Entry first = totals(second, "2026-01-01");
        addTo(second, tenHours());
        const std::vector entries{first, on("2026-01-05", hoursOf("TRA", 10)),
                                  on("2026-01-06", hoursOf("NAV", 10)), totals(second, "2026-01-06"),
                                  on("2026-01-07", hoursOf("TRA", 1))};
        const History history = entered(panel(), entries);
        const double tripping = 6.11 - 10 * gusts / designHour;
        CHECK_CLOSE(used(entries), tripping + 20 * gusts / designHour + 1, quadrature);
        CHECK_CLOSE(history.places[1].counts[0]->levels.at(1.75), 100 * designHour / (designHour + gusts),
                    1e-6);
        CHECK_CLOSE(history.flownState().creditedHours, 20, 1e-9);
        // Before the reading, nothing was known of those sorties.
        CHECK_CLOSE(statusOf(historyOn(history, day("2026-01-05"))).locations[strong].equivalentHours, 10,
                    quadrature);
    }

    void aSortieThatMayFollowTheReadingIsNotCoveredByIt()
    {
        const Entry zero = totals(atUsualLevels({}));
        CHECK_CLOSE(
            used({hoursOf("TRA", 1), zero, hoursOf("TRA", 10), totals(tenHours()), hoursOf("TRA", 1)}), 8.11,
            quadrature);
    }

    void countsAreNeitherLostNorTakenTwice()
    {
        const Entry zero = totals(atUsualLevels({}));
        CHECK_CLOSE(used({zero, totals(tenHours())}), 6.11 - 10 * gusts / designHour, quadrature);
        CHECK_CLOSE(used({zero, counted(hoursOf("TRA", 10), tenHours()), totals(tenHours())}), 6.11,
                    quadrature);
        const Entry daily{.event = FatigueReading{tenHours(), false}, .when = {day("2026-01-05")}};
        const Entry sortie = on("2026-01-05", hoursOf("TRA", 10));
        CHECK_CLOSE(used({on("2026-01-04", hoursOf("TRA", 1)), daily, sortie}), 7.11, quadrature);
        CHECK_CLOSE(used({daily, sortie, sortie}), 16.11, quadrature);
    }

    void aDoubtfulMeterEarnsNothingAndLosesNothing()
    {
        const auto after = [](const LevelCounts& counts) {
            return statusAfter(panel(), {counted(hoursOf("TRA", 10), counts)});
        };
        for (const auto& [counts, kind] :
             {std::pair(atUsualLevels({0, 0, 0, 19, 5, 0, 0}), Kind::CountsTooFew),
              std::pair(atUsualLevels({0, 0, 0, 30, 31, 0, 0}), Kind::CountsOutOfOrder)}) {
            CHECK_CLOSE(after(counts).locations[strong].equivalentHours, 10, quadrature);
            QVERIFY(has(after(counts), kind) && after(counts).state.creditedHours == 0);
        }
        QVERIFY(after(atUsualLevels({0, 0, 0, 20, 0, 0, 0})).reasons.empty());
        CHECK_CLOSE(after(atUsualLevels({0, 0, 0, 0, 500, 0, 0})).locations[strong].equivalentHours,
                    (500 * 8 + 10 * gusts) / designHour, quadrature);

        const std::vector backwards{totals({{1.75, 900}, {2.5, 90}, {7, 1}}), hoursOf("TRA", 10),
                                    totals({{1.75, 890}, {2.5, 95}, {7, 2}})};
        QVERIFY(used(backwards) > 10 * (1 - quadrature));
        QVERIFY(has(statusAfter(panel(), backwards), Kind::CountsRanBackwards));
        QVERIFY(has(statusAfter(panel(), backwards), Kind::OverG));
    }

    // In the design, every pull that trips one of these trips the other.
    void aStuckCounterIsDoubted()
    {
        const auto after = [](double inner) {
            return statusAfter(panel(), {counted(hoursOf("TRA", 10), {{1.75, inner}, {2.25, 0}})});
        };
        QVERIFY(after(99).reasons.empty() && has(after(101), Kind::CountsTooFew));
    }

    void allThatANewMeterShowsIsNew()
    {
        const Entry old = totals({{1.75, 900}, {2.5, 600}, {3.5, 0}, {7, 2}}, "2026-01-01");
        const Entry sortie = on("2026-01-03", hoursOf("TRA", 10));
        const auto after = [&](const LevelCounts& counts) {
            return statusAfter(panel(),
                               {old, on("2026-01-02", clean()), sortie, totals(counts, "2026-01-04")});
        };
        for (const double overG : {1, 2, 3}) {
            QVERIFY(has(after({{1.75, 850}, {2.5, 500}, {3.5, 0}, {7, overG}}), Kind::OverG));
            QVERIFY(has(after({{1.75, 850}, {2.5, 500}, {3.5, 0}, {7, overG}}), Kind::CountsRanBackwards));
        }
        QVERIFY(has(after({{1.75, 950}, {2.5, 650}, {3.5, 0}, {7, 1}}), Kind::OverG));
        QVERIFY(!has(after({{1.75, 890}, {2.5, 650}, {3.5, 0}, {7, 2}}), Kind::OverG));
        QVERIFY(after({{1.75, 600}, {2.5, 550}, {3.5, 0}, {7, 0}}).locations[strong].equivalentHours >
                550 * 8 / designHour);

        // Both meters are read on the day of the change, and the old one's total is not counted again.
        CHECK_CLOSE(used({totals({{1.75, 9000}, {2.5, 6000}}, "2026-01-01"), sortie,
                          totals({{1.75, 0}, {2.5, 0}}, "2026-01-04"),
                          totals({{1.75, 9100}, {2.5, 6030}}, "2026-01-04")}),
                    10, quadrature);
    }

    void anOverGThatACounterHoldsWhenFirstReadNeedsAnInspection()
    {
        std::vector entries{totals({{1.75, 900}, {7, 1}}, "2026-01-02")};
        QVERIFY(!statusAfter(panel(), entries).canFly() && used(entries) == 0);
        entries.push_back(totals({{1.75, 890}}, "2026-01-01"));
        QVERIFY(!statusAfter(panel(), entries).canFly());
        entries.push_back(on("2026-01-03", clean()));
        QVERIFY(statusAfter(panel(), entries).canFly());
    }

    void shortSortiesTogetherShowADeadMeter()
    {
        const Entry quiet = counted(hoursOf("TRA", 0.4), atUsualLevels({}));
        CHECK_CLOSE(used({quiet}), 0.4 * gusts / designHour, quadrature);
        CHECK_CLOSE(used({quiet, quiet}), 0.8, quadrature);
    }

    void aCountAtOrPastTheLimitIsAnOverG()
    {
        for (const double level : {6.0, 7.0, -3.5}) {
            const LevelCounts counts{{1.75, 20}, {level, 1}};
            QVERIFY(!statusAfter(panel(), {counted(hoursOf("TRA", 1), counts)}).canFly());
            QVERIFY(statusAfter(panel(), {counted(hoursOf("TRA", 1), counts), clean()}).canFly());
            // An inspection between two readings may have come before it.
            std::vector entries{totals(scaledBy(counts, 3), "2026-01-01"),
                                on("2026-01-02", hoursOf("TRA", 1)), on("2026-01-03", clean()),
                                totals(scaledBy(counts, 4), "2026-01-04")};
            QVERIFY(has(statusAfter(panel(), entries), Kind::OverG));
            entries.push_back(on("2026-01-05", clean()));
            QVERIFY(statusAfter(panel(), entries).canFly());
        }
    }

    void ofARecordingAndAMeterTheHarsherCounts()
    {
        CHECK_CLOSE(used({counted(calmRecording(10), tenHours())}), 6.11, quadrature);
        Entry slow = counted(calmRecording(10), tenHours());
        std::get<Mission>(slow.event).segments[0].recordings[0].rateHertz = 0.1;
        CHECK_CLOSE(used({slow}), 6.11, quadrature);
    }

    void theLoadFactorReplacesOnlyWhatItDrives()
    {
        const auto withStressPerG = [](const char* stress) {
            return with(with(panelWithFin(), "locations.2.flight_stress_at_1g", stress),
                        "locations.2.ground_stress_at_1g", "0 MPa");
        };
        for (const QJsonObject& type : {panelWithFin(), withStressPerG("0 MPa"), withStressPerG("2 MPa"),
                                        with(withStressPerG("12 MPa"), "spectra.2.driven_by", "other")}) {
            const BasisPointer basis = sharedBasis(type);
            CHECK_CLOSE(used({calmRecording(45)}, basis, fin), 45, quadrature);
            QVERIFY(used({calmRecording(45)}, basis) < 1);
            CHECK_CLOSE(used({counted(hoursOf("TRA", 10), tenHours())}, basis, fin), 10, 0.05);
        }
        QVERIFY(used({calmRecording(45)}, sharedBasis(withStressPerG("12 MPa")), fin) < 1);
        const QJsonObject limited = with(withStressPerG("2 MPa"), "mission_types.0.load_factor_limit", 2);
        CHECK_CLOSE(sharedBasis(limited)->curves[fin].life(), sharedBasis(panelWithFin())->curves[fin].life(),
                    1e-9);
    }

    void aLocationWithNoStressPerGNeedsATableOfItsOwn()
    {
        QJsonObject type = trainerDefinition("light-trainer");
        const QJsonObject withFin = panelWithFin();
        type["locations"] = type["locations"].toArray() << withFin["locations"][2];
        CHECK_CONTAINS(complaint(attempt([&] { return readAircraftType(type); })),
                       "First give the location “fin”");
        type["spectra"] = type["spectra"].toArray() << withFin["spectra"][2];
        const AircraftType read = readAircraftType(type);
        for (const Spectrum& spectrum : read.spectra) {
            QCOMPARE(spectrum.blocks[3].empty(), spectrum.id != "side-loads");
            QCOMPARE(spectrum.blocks[0].empty(), spectrum.id == "side-loads");
        }
    }
};

SUITE(MeasuredUsageTest)
#include "measuredusagetest.moc"
