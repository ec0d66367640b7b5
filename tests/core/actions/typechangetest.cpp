#include "core/actions/aircraftactions.h"
#include "core/actions/typeactions.h"
#include "core/io/json/typedraft.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class TypeChangeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewLocationHasNoCreditForEarlierVisits_data()
    {
        QTest::addColumn<int>("visit");
        QTest::newRow("before joining") << -1;
        QTest::newRow("an inspection") << static_cast<int>(Inspection::Finding::None);
        QTest::newRow("a replacement") << static_cast<int>(Inspection::Finding::Replaced);
    }

    // The panel's threshold is 3,199 h.
    void aNewLocationHasNoCreditForEarlierVisits()
    {
        QFETCH(const int, visit);
        const std::unique_ptr<Fleet> fleet =
            panelFleet({3000, {visit < 0 ? std::optional(3000.0) : std::nullopt}});
        if (visit >= 0) {
            must(addEntry(scripted(*fleet), "P-1",
                          {.event = Inspection{.finding = static_cast<Inspection::Finding>(visit)}}));
        }
        must(addEntry(scripted(*fleet), "P-1", flown({{{"TRA", 500}}})));
        const History before = must(fleet->aircraft("P-1")).history;
        QVERIFY(statusOf(before).canFly());

        TypeDraft draft(panelInG());
        draft.add(TypeDraft::List::Locations, "copy", 0);
        QCOMPARE(must(previewType(*fleet, draft.definition())).at(0).readinessAfter, Readiness::Overdue);
        must(saveType(scripted(*fleet), draft.definition()));
        const AircraftStatus after = statusOf(must(fleet->aircraft("P-1")).history);
        QVERIFY(!after.canFly());
        QCOMPARE(after.locations[0].next.hours, statusOf(before).locations[0].next.hours);
        must(scripted(*fleet).undo());
        QVERIFY(must(fleet->aircraft("P-1")).history.entries == before.entries);
    }

    void aPastInspectionKeepsTheMethodOfItsDay()
    {
        for (const bool beforeJoining : {true, false}) {
            const std::unique_ptr<Fleet> fleet =
                panelFleet({3000, {beforeJoining ? std::optional(3000.0) : std::nullopt}});
            if (!beforeJoining) {
                must(addEntry(scripted(*fleet), "P-1", {.event = Inspection()}));
            }
            const auto due = [&] {
                return statusOf(must(fleet->aircraft("P-1")).history).locations[0].next.hours;
            };
            const double before = due();
            must(saveType(scripted(*fleet), with(with(panelInG(), "locations.0.method", "ultrasonic"),
                                                 "policy.detectable_sizes.ultrasonic", "1.3 mm")));
            QCOMPARE(due(), before);
        }
    }

    void anAircraftThatChangesItsTypeGainsNoCredit()
    {
        const std::unique_ptr<Fleet> fleet = panelFleet({3000});
        must(addEntry(scripted(*fleet), "P-1", {.event = Inspection()}));
        must(addEntry(scripted(*fleet), "P-1", flown({{{"TRA", 500}}})));
        const History before = must(fleet->aircraft("P-1")).history;
        QVERIFY(statusOf(before).canFly());
        TypeDraft draft(with(panelInG(), "id", "two-panels"));
        draft.add(TypeDraft::List::Locations, "copy", 0);
        must(saveType(scripted(*fleet), draft.definition()));

        must(changeAircraft(scripted(*fleet), "P-1", "P-1", "two-panels"));
        QVERIFY(!statusOf(must(fleet->aircraft("P-1")).history).canFly());
        must(scripted(*fleet).undo());
        QVERIFY(must(fleet->aircraft("P-1")).history.entries == before.entries);
        CHECK_CONTAINS(complaint(changeAircraft(scripted(*fleet), "P-1", "P-1", "light-trainer")),
                       "none of the old locations");
    }

    void onlyAPlainRenamingKeepsTheInspectionsOfEveryLocation()
    {
        const std::unique_ptr<Fleet> fleet = panelFleet({3000});
        must(addEntry(scripted(*fleet), "P-1", {.event = Inspection()}));
        const QJsonObject renamed =
            with(with(panelInG(), "locations.0.id", "left"), "locations.1.id", "right");
        CHECK_CONTAINS(
            complaint(saveType(scripted(*fleet), with(with(renamed, "locations.0.method", "ultrasonic"),
                                                      "policy.detectable_sizes.ultrasonic", "1.3 mm"))),
            "none of the old locations");
        must(saveType(scripted(*fleet), renamed));
    }

private:
    std::unique_ptr<Fleet> panelFleet(const PriorService& service)
    {
        auto fleet = must(Fleet::create(m_scratch.fleet(QString::number(++m_fleets)), fixedEnvironment()));
        must(saveType(scripted(*fleet), panelInG()));
        must(addAircraft(scripted(*fleet), {"P-1", "panel", service}));
        return fleet;
    }

    Scratch m_scratch;
    int m_fleets = 0;
};

SUITE(TypeChangeTest)
#include "typechangetest.moc"
