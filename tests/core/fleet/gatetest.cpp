#include "core/actions/aircraftactions.h"
#include "core/actions/partswaps.h"
#include "core/actions/upkeepactions.h"
#include "core/fleet/recordcheck.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

Entry incident(Incident::Kind kind, const std::string& date, const std::vector<EntryId>& answers = {})
{
    return {.event = Incident{kind}, .when = {day(date)}, .answers = answers};
}

} // namespace

class GateTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch = std::make_unique<Scratch>();
        m_fleet = fleetWithOneTrainer(m_scratch->fleet());
        must(addAircraft(scripted(*m_fleet), {"T-2"}));
    }

    void cleanup() { m_fleet.reset(); }

    void noEditIsMadeOnARecordThatHasChangedSince()
    {
        const EntryId sortie = add(flown({{{"TRA", 2}}}, "2026-05-01"));
        const Entry shown = entry(sortie);
        const Gate stale = decidedNow();
        add(incident(Incident::Kind::HardLanding, "2026-05-02"));
        const QByteArrayList before = cellsOf(m_scratch->fleet());
        const SwapOrder swap{{SwapOrder::Side{"T-2"}, SwapOrder::Side{"T-1"}}, "upper"};
        for (const QString& problem :
             {complaint(addEntry(stale, "T-1", inspection())), complaint(swapParts(stale, swap)),
              complaint(removeEntry(stale, "T-1", shown.id)), complaint(removeAircraft(stale, "T-1")),
              complaint(saveTask(stale, {.name = "AD", .everyHours = 50}, "T-1", {{"T-1", {.hours = 1}}})),
              complaint(stale.undo())}) {
            CHECK_CONTAINS(problem, "has changed since");
        }
        QCOMPARE(cellsOf(m_scratch->fleet()), before);
    }

    void workOnAnotherAircraftHoldsUpOnlyAnUndo()
    {
        const Gate gate = decidedNow();
        must(addEntry(scripted(*m_fleet), "T-2", {.event = Incident{Incident::Kind::Grounded}}));
        CHECK_CONTAINS(complaint(gate.undo()), "has changed since");
        must(addEntry(gate, "T-1", inspection()));
    }

    void nothingIsTakenBackForTheBetterUnasked()
    {
        const EntryId landing = add(incident(Incident::Kind::HardLanding, "2026-05-10"));
        add({.event = Inspection(), .when = {day("2026-05-05")}});
        const EntryId grounding = add(incident(Incident::Kind::Grounded, "2026-05-11"));
        Entry earlier = entry(landing);
        earlier.when.date = day("2026-05-01");
        QList<Reason::Kind> lost;
        const Gate refusing(*m_fleet, Revision::latest(), [&](const Improvements& better) {
            for (const Improvement& improvement : better) {
                lost << improvement.lost.at(0).kind;
            }
            return better.empty();
        });
        QVERIFY(!refusing.undo() && !removeEntry(refusing, "T-1", grounding) &&
                !correctEntry(refusing, "T-1", earlier));
        QCOMPARE(lost, (QList{Reason::Kind::Grounded, Reason::Kind::Grounded, Reason::Kind::HardLanding}));
        QCOMPARE(must(m_fleet->aircraft("T-1")).history.entries.size(), 3U);
        // New work needs nobody's leave.
        must(addEntry(refusing, "T-1", incident(Incident::Kind::Lifted, "2026-05-12", {grounding})));
        must(refusing.undo());
    }

    void aLiftingOutlivesItsGroundingAndLiftsNoOther()
    {
        const EntryId hail = add(incident(Incident::Kind::Grounded, "2026-05-01"));
        const EntryId brake = add(incident(Incident::Kind::Grounded, "2026-05-02"));
        add(incident(Incident::Kind::Lifted, "2026-05-03", {brake}));
        Entry later = entry(brake);
        later.when.date = day("2026-05-04");
        must(correctEntry(scripted(*m_fleet), "T-1", later));
        QCOMPARE(groundings(), (QList{hail, brake}));
        must(removeEntry(scripted(*m_fleet), "T-1", brake));
        QCOMPARE(groundings(), QList{hail});
    }

    void aReleaseDoesNotGrowWithItsFinding()
    {
        const EntryId found = add(
            {.event = Inspection{{"upper"}, Inspection::Finding::Crack, 0.002}, .when = {day("2026-05-01")}});
        add({.event = Release{"upper", "Engineer", "EO-1"}, .when = {day("2026-05-02")}, .answers = {found}});
        QVERIFY(must(m_fleet->summaries())[0].status.canFly());
        Entry larger = entry(found);
        std::get<Inspection>(larger.event).foundLength = 0.004;
        must(correctEntry(scripted(*m_fleet), "T-1", larger));
        QVERIFY(!must(m_fleet->summaries())[0].status.canFly());
    }

    void whatHasHappenedIsNotMovedByHand()
    {
        add(flown({{{"TRA", 2}}}, "2026-05-01"));
        const EntryId second = add(inspection());
        CHECK_CONTAINS(complaint(movePlan(scripted(*m_fleet), "T-1", second, Record::Direction::Earlier)),
                       "correct its date");
    }

    void theCheckVerifiesPositionsAndColumns()
    {
        add(flown({{{"TRA", 2}}}, "2026-05-01"));
        add(flown({{{"TRA", 3}}}, "2026-05-02"));
        const auto isSoundAfter = [this](const QStringList& statements) {
            for (const QString& statement : statements) {
                databaseAt(m_scratch->fleet())->run(statement);
            }
            return must(m_fleet->read([](FleetReader& reader) { return checkRecord(reader); }))
                .faults.empty();
        };
        QVERIFY(!isSoundAfter({"UPDATE entry SET kind = 'repair'"}));
        QVERIFY(isSoundAfter({"UPDATE entry SET kind = 'sortie'"}));
        QVERIFY(!isSoundAfter(
            {"UPDATE entry SET position = 3 - position", "UPDATE entry SET position = position - 2"}));
    }

private:
    Gate decidedNow() { return {*m_fleet, m_fleet->seen(), alwaysConsent}; }
    EntryId add(const Entry& added) { return must(saveVisit(scripted(*m_fleet), "T-1", {added})); }

    Entry entry(EntryId id)
    {
        const History history = must(m_fleet->aircraft("T-1")).history;
        return history.entries.at(history.indexOf(id));
    }

    QList<EntryId> groundings()
    {
        QList<EntryId> standing;
        const AircraftState state = must(m_fleet->aircraft("T-1")).history.flownState();
        for (const Grounding& grounding : state.groundings) {
            standing << grounding.when.entry;
        }
        return standing;
    }

    std::unique_ptr<Scratch> m_scratch;
    std::unique_ptr<Fleet> m_fleet;
};

SUITE(GateTest)
#include "gatetest.moc"
