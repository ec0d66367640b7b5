#include "core/imports/usagemerge.h"

#include "core/record/chronology.h"
#include "core/types/missionloads.h"
#include "core/types/recordingcredit.h"

#include <cmath>

namespace sparwatch {
namespace {

// Logbooks round to a tenth of an hour.
constexpr double roundingOfLogs = 0.1;

bool isRecorderOnly(const Entry& entry)
{
    return entry.from<RecordedFlight>() != nullptr;
}

const Segment* soleSegment(const Entry& entry)
{
    const auto* mission = entry.as<Mission>();
    return mission != nullptr && mission->segments.size() == 1 ? &mission->segments.front() : nullptr;
}

double airborneHours(const Segment& segment)
{
    double hours = 0;
    for (const Recording& recording : segment.recordings) {
        hours += recording.airborneHours;
    }
    return hours;
}

// Whether the two have times, and the flight was in the air during the sortie.
bool timesAgree(const Entry& flight, const Entry& sortie)
{
    const Extent inAir = extentOf(flight);
    const Extent logged = extentOf(sortie);
    return flight.when.minute && sortie.when.minute && inAir.from < logged.until && logged.from < inAir.until;
}

// The one of its time, or else the one whose unrecorded hours are nearest to the flight's. 0 for none.
EntryId sortieFor(const Record& record, const Entry& flight)
{
    const double hours = airborneHours(*soleSegment(flight));
    const auto misfit = [&](const Entry& sortie) {
        const Segment& segment = *soleSegment(sortie);
        return std::pair(!timesAgree(flight, sortie),
                         std::abs(segment.hours - airborneHours(segment) - hours));
    };
    const Entry* best = nullptr;
    for (const Entry& entry : record.recorded()) {
        const Segment* segment =
            entry.when.date == flight.when.date && !isRecorderOnly(entry) ? soleSegment(entry) : nullptr;
        if (segment != nullptr && segment->hours <= hoursInDay &&
            airborneHours(*segment) + hours <= segment->hours + roundingOfLogs &&
            (best == nullptr || misfit(entry) < misfit(*best))) {
            best = &entry;
        }
    }
    return best != nullptr ? best->id : 0;
}

// A flight by day is on the UTC day before from as far as 10 h behind, and on the one after from 13 h ahead.
std::optional<Day> otherDateOf(const Entry& entry, std::int64_t takeOff)
{
    using namespace std::chrono_literals;
    const std::chrono::sys_seconds moment{std::chrono::seconds(takeOff)};
    const Day day = std::chrono::floor<Days>(moment);
    const int shift = entry.from<RecordedFlight>()->datedInUtc
                          ? (moment - day < 10h ? -1 : (moment - day >= 17h ? 1 : 0))
                          : 0;
    return day + Days(shift) != entry.when.date ? std::optional(day + Days(shift)) : std::nullopt;
}

} // namespace

bool hasFlightsAlone(const Record& record)
{
    return std::ranges::any_of(record.recorded(), isRecorderOnly);
}

const Entry* entryWithFlight(const Record& record, const Recording& recording)
{
    const auto found = std::ranges::find_if(record.recorded(), [&](const Entry& entry) {
        const auto* mission = entry.as<Mission>();
        return mission != nullptr && std::ranges::any_of(mission->recordings(), [&](const Recording& known) {
                   return known.isSameFlightAs(recording);
               });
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
    if (isPastLimits(type, measured.recordings) && !timesAgree(flight, joined)) {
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

std::optional<DateClash> findDateClash(const Record& record)
{
    constexpr double mostTaxiing = 0.5;
    for (const Entry& recorded : record.recorded()) {
        const Segment* flight = isRecorderOnly(recorded) ? soleSegment(recorded) : nullptr;
        if (flight == nullptr || flight->recordings.size() != 1 || !flight->recordings.front().takeOff) {
            continue;
        }
        const std::optional<Day> date = otherDateOf(recorded, *flight->recordings.front().takeOff);
        const auto sortie = std::ranges::find_if(record.recorded(), [&](const Entry& entry) {
            const Segment* segment =
                date && entry.when.date == date && !isRecorderOnly(entry) ? soleSegment(entry) : nullptr;
            const double spare =
                segment != nullptr ? segment->hours - airborneHours(*segment) - airborneHours(*flight) : -1;
            return spare >= -roundingOfLogs && spare <= mostTaxiing &&
                   (record.isNew(entry.id) || record.isNew(recorded.id));
        });
        if (sortie != record.recorded().end()) {
            return DateClash{recorded.id, sortie->id};
        }
    }
    return {};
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
