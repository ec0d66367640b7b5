#include "core/imports/usagemerge.h"

#include "core/record/days.h"
#include "core/types/missionloads.h"
#include "core/types/recordingcredit.h"

#include <cmath>

namespace sparwatch {
namespace {

// Logbooks round to a tenth of an hour.
constexpr double roundingOfLogs = 0.1;

bool isRecorderOnly(const Entry& entry)
{
    return entry.origin.starts_with(recorderOrigin);
}

// Of an Entry, const or not.
auto* soleSegment(auto& entry)
{
    auto* mission = std::get_if<Mission>(&entry.event);
    return mission != nullptr && !entry.planned && mission->segments.size() == 1 ? &mission->segments.front()
                                                                                 : nullptr;
}

double airborneHours(const Segment& segment)
{
    double hours = 0;
    for (const Recording& recording : segment.recordings) {
        hours += recording.airborneHours;
    }
    return hours;
}

// The one whose unrecorded hours are nearest to the flight's.
Segment* sortieFor(History& history, const std::string& date, double hours, bool takesLast)
{
    Segment* best = nullptr;
    const auto misfit = [&](const Segment& segment) {
        return std::abs(segment.hours - airborneHours(segment) - hours);
    };
    for (Entry& entry : history.entries) {
        Segment* segment = entry.date == date && !isRecorderOnly(entry) ? soleSegment(entry) : nullptr;
        if (segment != nullptr && segment->hours <= hoursInDay &&
            airborneHours(*segment) + hours <= segment->hours + roundingOfLogs &&
            (best == nullptr || takesLast || misfit(*segment) < misfit(*best))) {
            best = segment;
        }
    }
    return best;
}

// The logbook keeps its landings, unless the recorder saw more.
void join(const AircraftType& type, const Segment& recorded, Segment& sortie)
{
    sortie.recordings.insert(sortie.recordings.end(), recorded.recordings.begin(), recorded.recordings.end());
    if (recorded.landings > landingsIn(type, sortie)) {
        sortie.landings = recorded.landings;
    }
}

// A flight by day is on the UTC day before from as far as 10 h behind, and on the one after from 13 h ahead.
std::string otherDateOf(const Entry& entry, std::int64_t takeOff)
{
    constexpr std::int64_t secondsInDay = 86400;
    const std::int64_t day = takeOff / secondsInDay;
    const std::int64_t hour = takeOff % secondsInDay / 3600;
    const int shift = entry.origin == recorderInUtcOrigin ? (hour < 10 ? -1 : (hour >= 17 ? 1 : 0)) : 0;
    const std::string date = dateOf(static_cast<double>(day + shift));
    return date != entry.date ? date : std::string();
}

} // namespace

bool hasFlightsAlone(const History& history)
{
    return std::ranges::any_of(history.entries, isRecorderOnly);
}

bool hasFlight(const History& history, const Recording& recording)
{
    return std::ranges::any_of(history.entries, [&](const Entry& entry) {
        const auto* mission = entry.as<Mission>();
        return mission != nullptr && std::ranges::any_of(mission->recordings(), [&](const Recording& known) {
                   return known.isSameFlightAs(recording);
               });
    });
}

int joinRecordings(History& history, const std::string& date)
{
    std::vector<Entry*> alone;
    for (Entry& entry : history.entries) {
        if (!date.empty() && entry.date == date && isRecorderOnly(entry) && soleSegment(entry) != nullptr) {
            alone.push_back(&entry);
        }
    }
    // The longest first, since it has the fewest places to go.
    std::ranges::stable_sort(alone, std::greater{}, [](Entry* entry) { return soleSegment(*entry)->hours; });
    int joined = 0;
    for (Entry* entry : alone) {
        const Segment& recorded = *soleSegment(*entry);
        if (Segment* sortie = sortieFor(history, date, airborneHours(recorded),
                                        isPastLimits(history.basis->type, recorded.recordings))) {
            join(history.basis->type, recorded, *sortie);
            entry->event = Mission();
            ++joined;
        }
    }
    std::erase_if(history.entries, [](const Entry& entry) {
        return entry.as<Mission>() != nullptr && entry.as<Mission>()->segments.empty();
    });
    return joined;
}

std::optional<DateClash> findDateClash(const History& history)
{
    constexpr double mostTaxiing = 0.5;
    const std::vector<Entry>& entries = history.entries;
    for (std::size_t recorded = 0; recorded < entries.size(); ++recorded) {
        const Segment* flight = isRecorderOnly(entries[recorded]) ? soleSegment(entries[recorded]) : nullptr;
        if (flight == nullptr || flight->recordings.size() != 1 || !flight->recordings.front().takeOff) {
            continue;
        }
        const std::string date = otherDateOf(entries[recorded], *flight->recordings.front().takeOff);
        const auto sortie = std::ranges::find_if(entries, [&](const Entry& entry) {
            const Segment* segment =
                entry.date == date && !isRecorderOnly(entry) ? soleSegment(entry) : nullptr;
            const double spare =
                segment != nullptr ? segment->hours - airborneHours(*segment) - airborneHours(*flight) : -1;
            return !date.empty() && spare >= -roundingOfLogs && spare <= mostTaxiing &&
                   (entry.id == 0 || entries[recorded].id == 0);
        });
        if (sortie != entries.end()) {
            return DateClash{recorded, static_cast<std::size_t>(sortie - entries.begin())};
        }
    }
    return {};
}

void joinAcrossDates(History& history, const DateClash& clash)
{
    std::vector<Entry>& entries = history.entries;
    join(history.basis->type, *soleSegment(entries[clash.recorded]), *soleSegment(entries[clash.sortie]));
    entries.erase(entries.begin() + static_cast<std::ptrdiff_t>(clash.recorded));
}

bool settlePlan(History& history, const Segment& flown, const std::string& date, bool anyDate)
{
    const auto hasType = [&](const Entry& entry) {
        return entry.planned && entry.as<Mission>() != nullptr &&
               std::ranges::count(entry.as<Mission>()->segments, flown.type, &Segment::type) > 0;
    };
    const auto firstPlan = history.entries.begin() + static_cast<std::ptrdiff_t>(history.recordedCount());
    auto plan = std::find_if(firstPlan, history.entries.end(), [&](const Entry& entry) {
        return !date.empty() && entry.date == date && hasType(entry);
    });
    const bool sameDate = plan != history.entries.end();
    plan = sameDate || !anyDate ? plan : std::find_if(firstPlan, history.entries.end(), hasType);
    if (plan == history.entries.end()) {
        return false;
    }
    std::vector<Segment>& segments = std::get<Mission>(plan->event).segments;
    const auto segment = std::ranges::find(segments, flown.type, &Segment::type);
    // A sortie that came out a little short of its plan still settles all of it.
    if (segment->hours < 1.5 * flown.hours) {
        segments.erase(segment);
    } else {
        *segment = Mission{{*segment}}.after(flown.hours).segments.front();
    }
    if (segments.empty()) {
        history.entries.erase(plan);
    }
    return true;
}

} // namespace sparwatch
