#include "core/demos/schooldemo.h"

#include "core/actions/aircraftactions.h"
#include "core/actions/componentactions.h"
#include "core/actions/partswaps.h"
#include "core/actions/typeactions.h"
#include "core/tracking/pastday.h"
#include "core/types/missionloads.h"

#include <random>

namespace sparwatch {
namespace {

constexpr const char* trainerType = "light-trainer";

// Of ten sorties. The rest are NAV.
struct Mix {
    unsigned transition = 0;
    unsigned formation = 0;
};

constexpr Mix syllabus{6, 3};
constexpr Mix touring{1, 0};
constexpr Mix mostlyTouring{3, 0};
constexpr Mix display{3, 7};

struct Happening {
    int daysAgo = 0;
    Entry::Event event;
};

struct DemoTail {
    const char* name;
    // When its record begins, a year ago, and at its last inspection before that.
    double hours = 0;
    std::optional<double> inspectedAt;
    Mix mix;
    std::vector<Happening> happenings;
    // It has not flown since.
    int lastFlewDaysAgo = 1;
    const char* type = trainerType;
};

std::vector<DemoTail> tails()
{
    using Finding = Inspection::Finding;
    const Inspection clean{.inspector = "NDI shop"};
    return {{"LT-01", 0, {}, syllabus},
            {"LT-02", 900, {}, mostlyTouring},
            {"LT-03", 1900, {}, touring},
            {"LT-04", 1900, {}, display},
            {"LT-05", 2150, {}, syllabus},
            {"LT-06",
             4000,
             2550,
             syllabus,
             // In the wing that it took from LT-02, which is young for such a crack.
             {{10, Inspection{{"spar-cap"}, Finding::Crack, 9 * millimetre, {}, "NDI shop", 0, "14"}},
              {10, Release{"spar-cap", "Chief engineer", "EO-21", 100}}}},
            {"LT-07",
             4550,
             2850,
             syllabus,
             {{40, Inspection{{"lug", "skin"}, Finding::None, 0, {}, "NDI shop"}},
              {40, Inspection{{"spar-cap"}, Finding::Crack, 2.4 * millimetre, {}, "NDI shop"}},
              {39, Release{"spar-cap", "Chief engineer", "EO-17", 150}}}},
            {"LT-08", 6300, 4850, syllabus, {{2, Incident{Incident::Kind::OverG, 6.4}}}, 2},
            {"LT-09", 7000, 5050, touring, {{250, clean}}},
            {"LT-10",
             8600,
             7150,
             mostlyTouring,
             {{200,
               DescribedRepair{
                   "spar-cap", "Chief engineer", "RS-4", {.dimensions = {{"diameter", 5 * inch / 16}}}}}}},
            {"TR-01", 3100, {}, touring, {}, 1, tasksOnlyType},
            {"TR-02", 5400, {}, mostlyTouring, {}, 1, tasksOnlyType}};
}

// The standard library's distributions differ between systems, and its engine does not.
Mission sortie(const Mix& mix, std::mt19937& random)
{
    const auto upTo = [&random](unsigned count) { return static_cast<unsigned>(random() % count); };
    const unsigned kind = upTo(10);
    const double tenths = 11 + upTo(8);
    if (kind < mix.transition) {
        return {{{"TRA", tenths / 10, 1, 2 + upTo(5)}}};
    }
    return kind < mix.transition + mix.formation ? Mission{{{"FOR", tenths / 10, 1, 1}}}
                                                 : Mission{{{"NAV", (tenths + 6) / 10, 1, 1}}};
}

std::vector<Entry> lastYear(const DemoTail& tail, Day today, std::mt19937& random)
{
    constexpr int year = 365;
    std::vector<Entry> entries;
    if (tail.hours > 0) {
        entries.push_back(
            {.event = PriorService{tail.hours, {tail.inspectedAt}}, .when = {today - Days(year)}});
    }
    for (int daysAgo = year - 1; daysAgo >= tail.lastFlewDaysAgo; --daysAgo) {
        // Three days in five.
        if (random() % 5 < 3) {
            entries.push_back({.event = sortie(tail.mix, random), .when = {today - Days(daysAgo)}});
        }
        for (const Happening& happening : tail.happenings) {
            if (happening.daysAgo == daysAgo) {
                entries.push_back({.event = happening.event, .when = {today - Days(daysAgo)}});
            }
        }
    }
    return entries;
}

// Its fatigue meter is read every four weeks, and counts this share of what the type assumes. The other tails
// have none, and would take a baseline.
std::vector<Entry> withFatigueReadings(std::vector<Entry> entries, const DemoTail& tail,
                                       const AircraftType& type)
{
    static const std::map<std::string, double> shares{{"LT-01", 0.6}, {"LT-02", 0.6}, {"LT-03", 0.7},
                                                      {"LT-04", 1.1}, {"LT-05", 0.7}, {"LT-09", 0.6},
                                                      {"LT-10", 0.8}};
    if (!shares.contains(tail.name)) {
        return entries;
    }
    LevelCounts totals{{-1.5, 0}, {-0.5, 0}, {0.25, 0}, {1.75, 0}, {2.5, 0}, {3.5, 0}, {5, 0}, {7, 0}};
    std::vector<Entry> all;
    Day next = firstKnownDay;
    for (const Entry& entry : entries) {
        all.push_back(entry);
        if (entry.as<Mission>() == nullptr) {
            continue;
        }
        addTo(totals,
              scaledBy(countsOf(assumedLoadFactors(type, entry.as<Mission>()->segments.front()), totals),
                       shares.at(tail.name)));
        if (*entry.when.date >= next) {
            FatigueReading reading{totals};
            for (auto& [level, count] : reading.counts) {
                count = std::floor(count);
            }
            all.push_back({.event = reading, .when = {entry.when.date}});
            next = *entry.when.date + Days(28);
        }
    }
    return all;
}

constexpr const char* hundredHour = "100-hour";
constexpr const char* annual = "Annual";

// The school signs off a 100-hour before the sortie that would pass it. The tails start at different points
// of both tasks.
std::vector<Entry> withSignOffs(const std::vector<Entry>& flying, const DemoTail& tail, int number, Day today)
{
    const Day annualDate = today - Days(345 - 33 * ((number * 7) % 10));
    double since = tail.hours > 0 ? 10.0 * (number % 10) : 0;
    std::vector<Entry> entries;
    bool hasAnnual = false;
    for (const Entry& entry : flying) {
        const double hours = entry.as<Mission>() != nullptr ? entry.as<Mission>()->hours() : 0;
        if (entry.when.date >= annualDate && !std::exchange(hasAnnual, true)) {
            entries.push_back({.event = TaskDone{annual}, .when = {annualDate}});
        }
        if (since + hours > 99) {
            entries.push_back({.event = TaskDone{hundredHour}, .when = {entry.when.date}});
            since = 0;
        }
        since += hours;
        entries.push_back(entry);
    }
    return entries;
}

// The school's paperwork gives the tach of its sorties and the airframe hours of all its work, and names the
// finding that a release is for.
void enterWithHours(Record& record, std::vector<Entry> entries, double tachOffset)
{
    const auto tach = [tachOffset](double hours) { return std::round(10 * (hours + tachOffset)) / 10; };
    double hours = 0;
    EntryId finding = 0;
    for (Entry& entry : entries) {
        if (entry.as<Mission>() != nullptr) {
            entry.when.meters = {{Meter::Tach, tach(hours), tach(hours + hoursFlownIn(entry))}};
        }
        hours += hoursFlownIn(entry);
        if (traitsOf(entry).has(EntryTraits::Credit)) {
            entry.when.hours = std::round(10 * hours) / 10;
        }
        if (kindOf(entry) == EntryKind::Release) {
            entry.answers = {finding};
        }
        const EntryId id = record.add(entry);
        finding = kindOf(entry) == EntryKind::Finding ? id : finding;
    }
}

void enterTasks(FleetWriter& writer)
{
    writer.setFact(writer.facts().namingOperator("Demo Flight School"));
    for (const char* type : {trainerType, tasksOnlyType}) {
        writer.setFact(writer.facts().saving(
            Task{.id = writer.newId(), .name = hundredHour, .typeId = type, .everyHours = 100}));
        writer.setFact(writer.facts().saving(Task{
            .id = writer.newId(), .name = annual, .typeId = type, .everyMonths = 12, .toMonthEnd = true}));
    }
}

// It was fitted two months ago, 1,150 h after its overhaul.
void enterEngine(FleetWriter& writer, Day today)
{
    const Component engine = saveComponent(
        writer, {.serial = "E-4471", .kind = "engine", .hours = 3150, .hoursSinceOverhaul = 1150});
    writer.setFact(writer.facts().saving(Task{.id = writer.newId(),
                                              .name = "Overhaul",
                                              .componentKind = "engine",
                                              .everyHours = 2000,
                                              .isOverhaul = true}));
    writer.setFact(writer.facts().saving(Task{.id = writer.newId(),
                                              .name = "Magneto inspection",
                                              .component = engine.id,
                                              .everyHours = 500,
                                              .firstHours = 3400}));
    fitComponent(writer, engine, "TR-01", {today - Days(60)});
}

void enterDeferredDefect(FleetWriter& writer, Day today)
{
    Aircraft aircraft = writer.aircraft("TR-02");
    Record record = writer.recordOf(aircraft);
    const EntryId defect = record.add({.event = Defect(), .when = {today}, .note = "Landing light"});
    record.add({.event = Deferral{"Chief engineer", "DD-12", today + Days(10), {}, "Day only"},
                .when = {today},
                .answers = {defect}});
    writer.save(aircraft, record);
}

// Its gentle flying would allow more than the directive does.
void enterDirective(FleetWriter& writer)
{
    writer.setFact(writer.facts().saving(Task{.id = writer.newId(),
                                              .name = "Spar directive",
                                              .reference = "DEMO-AD-1",
                                              .aircraft = writer.findAircraft("LT-09").id,
                                              .everyHours = 1000,
                                              .firstHours = 7600,
                                              .location = "spar-cap"}));
}

} // namespace

void enterSchoolDemo(FleetWriter& writer, Day today, Progress* progress)
{
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the demo must always be the same.
    const std::vector<DemoTail> all = tails();
    enterTasks(writer);
    for (std::size_t i = 0; i < all.size(); ++i) {
        report(progress, static_cast<double>(i) / static_cast<double>(all.size()));
        Aircraft aircraft =
            addAircraft(writer, {all[i].name, all[i].type, {}, QString("DEMO-%1").arg(101 + i)});
        Record record = writer.recordOf(aircraft);
        // The older tails had a new tach at these hours.
        constexpr double tachReplacedAt = 3150;
        const std::vector<Entry> flying =
            withFatigueReadings(lastYear(all[i], today, random), all[i], aircraft.type());
        enterWithHours(record, withSignOffs(flying, all[i], static_cast<int>(i), today),
                       all[i].hours > tachReplacedAt ? -tachReplacedAt : 0);
        writer.save(aircraft, record);
    }
    writer.setFact(writer.facts().saving(HangarTime{writer.newId(), writer.findAircraft("LT-02").id,
                                                    today + Days(2), today + Days(3), "Avionics"}));
    enterEngine(writer, today);
    enterDeferredDefect(writer, today);
    enterDirective(writer);
    const Day swapped = today - Days(20);
    const auto side = [&](const QString& tail, const std::string& serial) {
        return SwapOrder::Side{tail, serial,
                               historyOn(writer.aircraft(tail).history, swapped).flownState().hours};
    };
    for (const char* location : {"spar-cap", "lug", "skin"}) {
        swapParts(writer, {{side("LT-02", "W-102"), side("LT-06", "W-106")}, location, swapped});
    }
}

std::vector<WantedMission> schoolDemoWeek(Day today)
{
    std::mt19937 random(2); // NOLINT(cert-msc32-c,cert-msc51-cpp): the demo must always be the same.
    std::vector<WantedMission> wanted;
    for (int day = 1; day <= 7; ++day) {
        for (const int hour : {8, 8, 9, 9, 11, 11, 13, 13, 14, 14}) {
            const Segment segment = sortie(syllabus, random).segments.front();
            wanted.push_back({today + Days(day),
                              QString::fromStdString(segment.type),
                              segment.hours,
                              {},
                              60 * hour,
                              segment.landings,
                              segment.flights});
            // Formation is kept off the tourers.
            wanted.back().aircraftType = segment.type == "FOR" ? trainerType : "";
        }
    }
    return wanted;
}

} // namespace sparwatch
