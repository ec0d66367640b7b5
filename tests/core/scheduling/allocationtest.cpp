#include "core/scheduling/allocation.h"

#include "core/base/days.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <random>
#include <set>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

constexpr Day firstDay{Days(21000)};

History aged(double hours)
{
    return replayed(trainer(), {{.event = PriorService{hours, {hours > 945 ? 945.0 : 0.0}}}});
}

// Missions flown, less the inspections, less the sum of the squares of the wear.
using Score = std::tuple<int, int, double>;

// What one tail, or several, would fly if planned by hand.
struct Flying {
    bool possible = true;
    // The days between which each inspection must fall.
    std::vector<std::pair<Day, Day>> visits;
    double wear = 0;
    std::vector<const Demand*> missions;
};

// Each digit of `choice` in base 3 says of a mission: not flown, flown, or flown after an inspection.
Flying flyAll(const History& record, const std::vector<Demand>& demands, int choice)
{
    Flying flying;
    AircraftState state = record.flownState();
    Day freeFrom = firstDay;
    for (const Demand& demand : demands) {
        const int digit = std::exchange(choice, choice / 3) % 3;
        if (digit == 0) {
            continue;
        }
        if (digit == 2) {
            state = applyEntry(*trainer(), state, {.event = Inspection{{"upper"}}}).state;
            flying.visits.emplace_back(freeFrom, demand.day);
        }
        const Outcome outcome = judgeMission(*trainer(), state, {{{demand.type, demand.hours}}}, false);
        if (demand.day < freeFrom || must(outcome.verdict).decision() != Decision::Accept) {
            return {false};
        }
        state = outcome.state;
        freeFrom = demand.day + Days(1);
        flying.missions.push_back(&demand);
    }
    const DesignCurve& curve = trainer()->curves[upper];
    flying.wear = curve.equivalentHours(state.locations[upper].crack.length()) / curve.life();
    return flying;
}

// With one place and visits of a day, they fit unless some span of days must hold more than its length.
bool fitsHangar(const std::vector<std::pair<Day, Day>>& visits)
{
    for (const auto& first : visits) {
        for (const auto& last : visits) {
            const auto within = [&](const auto& visit) {
                return visit.first >= first.first && visit.second <= last.second;
            };
            if (std::ranges::count_if(visits, within) >
                std::max(last.second - first.first, Days(0)).count()) {
                return false;
            }
        }
    }
    return true;
}

// Over every way for each of three tails to fly five missions.
Score bestScore(const std::vector<History>& records, const std::vector<Demand>& demands)
{
    std::vector<Flying> together{{}};
    for (const History& record : records) {
        std::vector<Flying> extended;
        for (int choice = 0; choice < 243; ++choice) {
            const Flying flying = flyAll(record, demands, choice);
            for (Flying all : flying.possible ? together : std::vector<Flying>()) {
                if (std::ranges::find_first_of(all.missions, flying.missions) == all.missions.end()) {
                    all.missions.insert(all.missions.end(), flying.missions.begin(), flying.missions.end());
                    all.visits.insert(all.visits.end(), flying.visits.begin(), flying.visits.end());
                    all.wear = std::hypot(all.wear, flying.wear);
                    extended.push_back(all);
                }
            }
        }
        together = extended;
    }
    Score best{-1, 0, 0};
    for (const Flying& all : together) {
        const Score score(all.missions.size(), -std::ssize(all.visits), -all.wear * all.wear);
        best = fitsHangar(all.visits) ? std::max(best, score) : best;
    }
    return best;
}

} // namespace

class AllocationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void smallCasesMatchAnExhaustiveSearch()
    {
        std::mt19937 random(11);
        int withInspections = 0;
        for (int round = 0; round < 12; ++round) {
            std::vector<History> records;
            while (records.size() < 3) {
                records.push_back(aged(std::array{435.0, 455.0, 468.0, 1400.0, 100.0}.at(random() % 5)));
            }
            std::vector<Demand> demands;
            for (int i = 0; i < 5; ++i) {
                demands.push_back({firstDay + Days(round % 3 + i * 2 / 3), random() % 2 == 0 ? "TRA" : "NAV",
                                   static_cast<double>(4 + random() % 18)});
            }
            const Allocation found = allocate(records, demands, {1, 1, firstDay}, Preference::EvenWear);
            const Score best = bestScore(records, demands);
            QVERIFY(found.provenBest);
            QCOMPARE(found.placed, std::get<0>(best));
            QCOMPARE(found.inspections, -std::get<1>(best));
            CHECK_CLOSE(found.unevenness, -std::get<2>(best), 1e-9);
            withInspections += found.inspections > 0 ? 1 : 0;
        }
        QVERIFY(withInspections >= 3);
    }

    void aLongListKeepsEveryHardLimit()
    {
        const std::vector<History> records{aged(440), aged(450), aged(460), aged(465), aged(1405)};
        std::vector<Demand> demands;
        demands.reserve(80);
        for (int i = 0; i < 80; ++i) {
            demands.push_back({firstDay + Days(i / 4), "TRA", 3});
        }
        for (const Preference preference : {Preference::EvenWear, Preference::Staggered}) {
            const Allocation found = allocate(records, demands, {1, 2, firstDay}, preference);
            std::set<Day> hangarDays;
            for (std::size_t tail = 0; tail < records.size(); ++tail) {
                const History history = replayed(trainer(), withBookings(records[tail], tail, found));
                Day freeFrom = firstDay;
                for (std::size_t i = 1; i < history.entries.size(); ++i) {
                    const Day day = must(history.entries[i].when.date);
                    const std::optional<Verdict>& verdict = history.outcomes[i].verdict;
                    QVERIFY(day >= freeFrom);
                    QVERIFY(verdict
                                ? verdict->decision() == Decision::Accept
                                : hangarDays.insert(day).second && hangarDays.insert(day + Days(1)).second);
                    freeFrom = day + Days(verdict ? 1 : 2);
                }
            }
            QCOMPARE(found.inspections, 4);
            QVERIFY(found.placed > 65 && found.placed < 80);
        }
    }

    void timedWeeksKeepEveryLimit()
    {
        std::mt19937 random(5);
        int tasks = 0;
        int placed = 0;
        for (int round = 0; round < 20; ++round) {
            std::vector<History> records;
            std::vector<double> dueHours;
            while (records.size() < 4) {
                const auto hours = static_cast<double>(100 + random() % 360);
                dueHours.push_back(hours + static_cast<double>(random() % 30));
                const Day from = firstDay + Days(random() % 20);
                History& history = records.emplace_back(aged(hours));
                history.upkeep = {{{.name = "100-hour", .everyHours = 100, .firstHours = dueHours.back()}},
                                  {{.from = from, .to = from + Days(1)}},
                                  firstDay};
            }
            std::vector<Demand> demands;
            for (int i = 0; i < 50; ++i) {
                demands.push_back(
                    {firstDay + Days(random() % 6), "TRA", 1 + 0.1 * static_cast<double>(random() % 12),
                     random() % 10 == 0 ? std::optional<std::size_t>(random() % 4) : std::nullopt,
                     15 * static_cast<int>(random() % 96)});
            }
            const Allocation found = allocate(records, demands, {1, 1, firstDay}, Preference::EvenWear);
            tasks += found.tasks;
            placed += found.placed;
            for (std::size_t tail = 0; tail < records.size(); ++tail) {
                History history = records[tail];
                history.entries = withBookings(history, tail, found);
                history.replayFrom(0);
                double freeAt = 0;
                for (std::size_t i = 1; i < history.entries.size(); ++i) {
                    const Entry& entry = history.entries[i];
                    const double start =
                        24.0 * dayNumber(must(entry.when.date)) + entry.when.minute.value_or(0) / 60.0;
                    const double hours = history.outcomes[i].state.hours;
                    if (entry.isVisit()) {
                        dueHours[tail] = entry.as<TaskDone>() != nullptr ? hours + 100 : dueHours[tail];
                        freeAt = start + 24;
                        continue;
                    }
                    const HangarTime& hangar = history.upkeep.hangar[0];
                    QVERIFY(start > freeAt - 0.01 && hours < dueHours[tail] + 1e-6 &&
                            (entry.when.date < hangar.from || entry.when.date > hangar.to));
                    QCOMPARE(must(history.outcomes[i].verdict).decision(), Decision::Accept);
                    freeAt = start + entry.as<Mission>()->hours() + 0.5;
                }
            }
        }
        QVERIFY(tasks > 10 && placed > 850);
    }

    void aTaskIsDoneEarlyWhereThatPlacesMore()
    {
        History record = aged(100);
        record.upkeep = {{{.name = "100-hour", .everyHours = 100, .firstHours = 102.5}}, {}, firstDay};
        const std::array demands{Demand{firstDay + Days(3), "TRA", 1, {}, 480},
                                 Demand{firstDay + Days(3), "TRA", 1, {}, 630},
                                 Demand{firstDay + Days(3), "TRA", 1, {}, 780}};
        const Allocation found = allocate({&record, 1}, demands, {1, 1, firstDay}, Preference::EvenWear);
        QVERIFY(found.placed == 3 && found.tasks == 1);
    }

    void anInspectionIsAcceptedOnlyWhenWearComesFirst()
    {
        const std::vector<History> records{aged(471), aged(1000)};
        const std::array demand{Demand{firstDay + Days(1), "TRA", 3}};
        QCOMPARE(must(allocate(records, demand, {1, 1, firstDay}, Preference::EvenWear).placements[0].booking)
                     .tail,
                 1U);
        const Booking sparing =
            must(allocate(records, demand, {1, 1, firstDay}, Preference::WearFirst).placements[0].booking);
        QVERIFY(sparing.tail == 0 && sparing.inspectsFirst());
    }

    void theHardSortieGetsTheTailThatCanAffordIt()
    {
        // The gentle one starts first, and would take the newer tail.
        const std::vector<History> records{aged(400), aged(10)};
        std::vector<Demand> demands;
        for (Day day = firstDay; day < firstDay + Days(12); day += Days(1)) {
            demands.push_back({day, "NAV", 2, {}, 8 * 60});
            demands.push_back({day, "TRA", 2, {}, 9 * 60});
        }
        const Allocation found = allocate(records, demands, {1, 1, firstDay}, Preference::EvenWear);
        for (std::size_t i = 0; i < demands.size(); ++i) {
            QCOMPARE(must(found.placements[i].booking).tail, i % 2);
        }
    }

    void pinsPlansAndTheHangarAreRespectedAndExplained()
    {
        History planning = aged(460);
        planning.entries.push_back(planned({{{"TRA", 10}}}, isoDate(firstDay + Days(1))));
        planning.replayFrom(0);
        const std::vector<History> records{aged(10), aged(470), planning};
        const auto obstacle = [&](const Demand& demand) {
            const Placement placement =
                allocate(records, {&demand, 1}, {0, 1, firstDay}, Preference::EvenWear).placements[0];
            return placement.booking ? std::nullopt : std::optional(placement.obstacles.begin()->first);
        };
        QVERIFY(!obstacle({firstDay, "TRA", 1, 2}));
        QVERIFY(obstacle({firstDay, "TRA", 5, 2}) == Obstacle::SpoilsPlan);
        QVERIFY(obstacle({firstDay + Days(1), "TRA", 1, 2}) == Obstacle::Busy);
        QVERIFY(obstacle({firstDay + Days(5), "TRA", 5, 1}) == Obstacle::NoHangarPlace);
        QVERIFY(obstacle({firstDay, "TRA", 200, 0}) == Obstacle::Refused);
        QVERIFY(obstacle({firstDay, "SPIN", 1}) == Obstacle::LacksType);
    }
};

SUITE(AllocationTest)
#include "allocationtest.moc"
