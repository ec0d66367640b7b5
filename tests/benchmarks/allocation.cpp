#include "core/demos/demofleet.h"
#include "core/demos/schooldemo.h"
#include "core/io/json/typefile.h"
#include "tests/support/samples.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <random>

namespace sparwatch {
namespace {

struct School {
    std::vector<History> records;
    std::vector<Demand> demands;
    Facilities facilities;
};

// Of the demo's syllabus: six TRA, three FOR and one NAV in ten.
Demand sortie(std::mt19937& random, Day day, int minute)
{
    const auto kind = random() % 10;
    const double hours = static_cast<double>(11 + random() % 8) / 10;
    return kind < 6 ? Demand{day, "TRA", hours, {}, minute, 2 + random() % 5, 1}
                    : Demand{day, kind < 9 ? "FOR" : "NAV", kind < 9 ? hours : hours + 0.6, {}, minute, 1, 1};
}

// The demo's aircraft as they stand, and a year of three waves of five on five days a week.
School demoYear()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("demo.sparwatch");
    createDemoFleet(path, Demo::School).orFail();
    School school{.facilities = {2, 1, dayOf(QDate::currentDate())}};
    for (const Aircraft& aircraft : Fleet::open(path)
                                        .orFail()
                                        ->read([](FleetReader& reader) { return reader.allAircraft(); })
                                        .orFail()) {
        school.records.push_back(aircraft.history);
    }
    std::mt19937 random(1);
    for (int day = 0; day < 364; ++day) {
        for (int i = 0; i < 15 && day % 7 < 5; ++i) {
            school.demands.push_back(sortie(random, school.facilities.firstDay + Days(1 + day),
                                            60 * (8 + i / 5 * 3) + 10 * (i % 5)));
        }
    }
    return school;
}

// Thirty light trainers of mixed ages with a 100-hour each, and 600 sorties in six days.
School busyWeek()
{
    constexpr Day firstDay{Days(20000)};
    std::mt19937 random(1);
    School school{.facilities = {3, 1, firstDay}};
    while (school.records.size() < 30) {
        const auto hours = static_cast<double>(200 + random() % 9000);
        const Task task{
            .name = "100-hour", .everyHours = 100, .firstHours = hours + static_cast<double>(random() % 100)};
        school.records.push_back(replayedUnder(
            sharedBasis(bundledTypes().at("light-trainer")), {},
            {{.event = PriorService{hours, {2300 * std::floor(hours / 2300)}}}}, {{task}, {}, firstDay}));
    }
    for (int i = 0; i < 600; ++i) {
        school.demands.push_back(sortie(random, firstDay + Days(1 + i / 100), 60 * (7 + i % 100 / 20 * 3)));
    }
    return school;
}

double worstLifeUsed(const School& school, const Allocation& allocation)
{
    double worst = 0;
    for (std::size_t tail = 0; tail < school.records.size(); ++tail) {
        if (school.records[tail].basis->curves.empty()) {
            continue;
        }
        std::vector<Entry> entries = withBookings(school.records[tail], tail, allocation);
        std::ranges::for_each(entries, [](Entry& entry) { entry = {entry.event}; });
        const History flown = testing::replayed(school.records[tail].basis, entries);
        worst = std::max(worst,
                         std::ranges::max(statusOf(flown).locations, {}, &LocationStatus::lifeUsed).lifeUsed);
    }
    return worst;
}

// With no rule of thumb it is ours, together with the pass that says what it gains.
void allocation(benchmark::State& state, School (*make)(), Ranking (*ruleOfThumb)(),
                Preference preference = Preference::EvenWear)
{
    const School school = make();
    const auto byRule = [&](const Ranking& ranking) {
        return allocateInTurn(school.records, school.demands, school.facilities, Preference::EvenWear,
                              ranking, false);
    };
    Allocation found;
    while (state.KeepRunning()) {
        found = byRule(ruleOfThumb != nullptr ? ruleOfThumb() : inTurn());
        if (ruleOfThumb == nullptr) {
            found = allocate(school.records, school.demands, school.facilities, preference);
        }
    }
    state.counters["placed"] = found.placed;
    state.counters["inspections"] = found.inspections;
    state.counters["tasks"] = found.tasks;
    state.counters["worst_life_used_%"] = 100 * worstLifeUsed(school, found);
}

BENCHMARK_CAPTURE(allocation, year, demoYear, nullptr)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(allocation, yearWearFirst, demoYear, nullptr, Preference::WearFirst)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(allocation, yearInTurn, demoYear, inTurn)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(allocation, yearLeastHours, demoYear, leastHoursFirst)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(allocation, week, busyWeek, nullptr)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace sparwatch
