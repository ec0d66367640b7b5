#include "core/demos/demofleet.h"

#include "core/actions/aircraftactions.h"
#include "core/demos/schooldemo.h"

namespace sparwatch {
namespace {

// A made-up record, dated backwards and forwards from today at about an hour of flying a day.
class Script {
public:
    Script& fly(const Mission& mission, int times = 1) { return add(mission, times, false); }
    Script& plan(const Mission& mission) { return add(mission, 1, true); }

    Script& inspect(Inspection::Finding finding = Inspection::Finding::None, double foundLength = 0)
    {
        return add(Inspection{{"upper"}, finding, foundLength, "eddy-current-high", "NDI shop"}, 1, false);
    }

    void enter(FleetWriter& writer, const NewAircraft& newAircraft, Day today)
    {
        double flown = 0;
        for (const Entry& entry : m_entries) {
            flown += entry.planned ? 0 : hoursFlownIn(entry);
        }
        Aircraft aircraft = addAircraft(writer, newAircraft);
        Record record = writer.recordOf(aircraft);
        const double joinedWith = aircraft.history.flownState().hours;
        double hours = 0;
        for (Entry entry : m_entries) {
            hours += hoursFlownIn(entry);
            entry.when.date = today + Days(qRound(hours - flown) - 2);
            entry.when.hours = entry.isVisit() ? std::optional(joinedWith + hours) : std::nullopt;
            if (kindOf(entry) == EntryKind::Repair) {
                entry.answers = {record.recorded().back().id};
            }
            record.add(std::move(entry));
        }
        writer.save(aircraft, record);
    }

private:
    Script& add(const Entry::Event& event, int times, bool planned)
    {
        m_entries.insert(m_entries.end(), times, {.event = event, .planned = planned});
        return *this;
    }

    std::vector<Entry> m_entries;
};

void enterThesisDemo(FleetWriter& writer, Day today)
{
    using Finding = Inspection::Finding;
    const Mission syllabus{{{"TRA", 39}, {"FOR", 19.5}, {"NAV", 4.5}}};
    const Mission circuits{{{"TRA", 40, 56, 100}}};
    const Mission longLegs{{{"NAV", 60, 15, 15}}};
    const Mission toInspection{{{"TRA", 30.5}}};

    Script().fly(syllabus, 3).plan(syllabus).enter(writer, {"T-101"}, today);
    Script().fly(circuits, 8).plan(circuits).enter(writer, {"T-102"}, today);
    Script().fly(longLegs, 6).plan(longLegs).enter(writer, {"T-103"}, today);
    Script().fly(syllabus, 7).fly(toInspection).enter(writer, {"T-104"}, today);
    Script()
        .fly(syllabus, 7)
        .fly(toInspection)
        .inspect(Finding::Crack, 4.2 * millimetre)
        .inspect(Finding::Repaired)
        .fly(syllabus, 3)
        .enter(writer, {"T-105"}, today);
    Script()
        .fly(syllabus, 7)
        .fly(toInspection)
        .inspect()
        .fly(syllabus, 7)
        .fly({{{"FOR", 31.5}}})
        .inspect()
        .fly(syllabus, 6)
        .fly({{{"TRA", 39}}})
        .enter(writer, {"T-106"}, today);
    Script()
        .fly(syllabus, 2)
        .plan(syllabus)
        .enter(writer, {.tail = "T-107", .priorService = PriorService{600, {470}}}, today);
    Script()
        .fly(syllabus, 7)
        .fly(toInspection)
        .inspect(Finding::Crack, 3.8 * millimetre)
        .fly(syllabus, 2)
        .enter(writer, {"T-108"}, today);
}

} // namespace

Result<> createDemoFleet(const QString& path, Demo demo, const Environment& environment, Progress* progress)
{
    const auto build = [&](const QString& file, const Environment& there) {
        const std::unique_ptr<Fleet> fleet = Fleet::create(file, there).orFail();
        const bool school = demo == Demo::School;
        Gate(*fleet, Revision::latest(), [](const Improvements&) { return true; })
            .edit({"add-aircraft", school ? "LT-01 … LT-10" : "T-101 … T-108"},
                  [&](FleetWriter& writer) {
                      school ? enterSchoolDemo(writer, there.today(), progress)
                             : enterThesisDemo(writer, there.today());
                  })
            .orFail();
    };
    return attempt([&] { makeFleetThroughFile(path, environment, build, progress); });
}

} // namespace sparwatch
