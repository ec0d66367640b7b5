#include "core/imports/usagemerge.h"

#include "core/imports/sortiematcher.h"
#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"

#include <cmath>

namespace sparwatch {
namespace {

bool isRecorderOnly(const Entry& entry)
{
    return entry.from<RecordedFlight>() != nullptr;
}

} // namespace

bool hasFlightsAlone(const Record& record)
{
    return std::ranges::any_of(record.recorded(), isRecorderOnly);
}

const Entry* entryWithFlight(const Record& record, const Recording& recording)
{
    const auto hasIt = [&](const Segment& segment) {
        return std::ranges::any_of(segment.recordings,
                                   [&](const Recording& known) { return known.isSameFlightAs(recording); });
    };
    const auto found = std::ranges::find_if(record.recorded(), [&](const Entry& entry) {
        return entry.as<Mission>() != nullptr && std::ranges::any_of(entry.as<Mission>()->segments, hasIt);
    });
    return found != record.recorded().end() ? &*found : nullptr;
}

// The logbook keeps its landings, unless the recorder saw more.
void joinFlight(const AircraftType& type, Record& record, EntryId recorded, EntryId sortie)
{
    const Entry flight = record.at(recorded);
    const Segment& measured = *soleSegment(flight);
    Entry joined = record.at(sortie);
    Segment& segment = std::get<Mission>(joined.event).segments.front();
    segment.recordings.insert(segment.recordings.end(), measured.recordings.begin(),
                              measured.recordings.end());
    if (measured.landings > landingsIn(type, segment)) {
        segment.landings = measured.landings;
    }
    // The over-g may have been in a later sortie, so this one's time must not prove that an inspection
    // followed it.
    if (isPastLimits(type, Mission{{measured}}) && !timesAgree(flight, joined)) {
        joined.when.minute.reset();
    }
    record.correct(std::move(joined));
    record.mergeInto(recorded, sortie);
}

int joinRecordings(const AircraftType& type, Record& record, std::optional<Day> date)
{
    // The longest first, since it has the fewest places to go.
    std::multimap<double, EntryId, std::greater<>> alone;
    for (const Entry& entry : record.recorded()) {
        if (date && entry.when.date == date && isRecorderOnly(entry) && soleSegment(entry) != nullptr) {
            alone.emplace(soleSegment(entry)->hours, entry.id);
        }
    }
    int joined = 0;
    for (const auto& [hours, id] : alone) {
        if (const EntryId sortie = sortieFor(record, record.at(id)); sortie != 0) {
            joinFlight(type, record, id, sortie);
            ++joined;
        }
    }
    return joined;
}

bool settlePlan(Record& record, const Segment& flown, std::optional<Day> date, bool anyDate)
{
    const auto hasType = [&](const Entry& entry) {
        return entry.as<Mission>() != nullptr &&
               std::ranges::count(entry.as<Mission>()->segments, flown.type, &Segment::type) > 0;
    };
    const std::vector<Entry>& plan = record.plan();
    auto found = std::ranges::find_if(
        plan, [&](const Entry& entry) { return date && entry.when.date == date && hasType(entry); });
    found = found != plan.end() || !anyDate ? found : std::ranges::find_if(plan, hasType);
    if (found == plan.end()) {
        return false;
    }
    Entry rest = *found;
    std::vector<Segment>& segments = std::get<Mission>(rest.event).segments;
    const auto segment = std::ranges::find(segments, flown.type, &Segment::type);
    // A sortie that came out a little short of its plan still settles all of it.
    constexpr double mostPlannedOverFlown = 1.5;
    if (segment->hours < mostPlannedOverFlown * flown.hours) {
        segments.erase(segment);
    } else {
        *segment = Mission{{*segment}}.after(flown.hours).segments.front();
    }
    segments.empty() ? record.remove(rest.id) : record.correct(rest);
    return true;
}

} // namespace sparwatch
