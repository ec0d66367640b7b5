#pragma once

#include "core/record/entry.h"
#include "core/record/measurement.h"

#include <algorithm>

namespace sparwatch {

// Something that the facts leave open about an entry, so that the aircraft has been given the worse case.
enum class Doubt {
    // Credit stands ahead of flying that may have come first.
    OrderOpen,
    // Work that may be from before the joining has no hours, so it stands ahead of all those.
    BeforeJoining,
    // Work may have been on either part, or two parts may have been fitted in either order.
    WhichPart,
    // Bad news stands, although work that would answer it may have come later.
    MayBeAnswered,
    HoursAgainstDate,
    // Its hours are further ahead of the record than the days between can hold.
    HoursJump,
    // Its meter does not follow on from the readings before it, as after a slip or a change of meter.
    MeterBreak,
    // The same, and it reads far higher from then on, so that hours may be missing.
    MeterJump,

    // It is dated tomorrow, and earns nothing until then.
    NotYetCounted,
};

// What follows, for an entry that has happened, from where it stands among the others.
struct EntryPlace {
    // The days within which they put it.
    Day earliest = firstKnownDay;
    Day latest = lastKnownDay;
    // It happened so many hours into the next flight.
    double hoursIntoFlight = 0;
    // Of a finding.
    OpenFlying openFlying;
    // What its hours or its meters prove, and no sortie explains; and the sorties just before, summed by
    // type.
    double unloggedHours = 0;
    Mission recentMix;
    // It is no flight, but shows what the hours were on its day.
    bool tellsHours = false;
    // Where it shows how the meter stands that the aircraft goes by.
    std::optional<MeterOffset> meterOffset;
    // Bad news ahead of it that it could answer, but does not name and is not provably later than.
    std::vector<EntryId> unanswered;
    // Where it earns nothing, since it may have been of another part.
    std::vector<std::string> uncreditedAt;
    // Of a swap: the later flying and bad news that the part which leaves may have met too, and the
    // later parts that it may have been.
    std::vector<EntryId> mayAlsoHaveMet;
    std::vector<Doubt> doubts;
    // Of a sortie, what a fatigue meter counted in each segment. Of a reading, what is new in it; that covers
    // nothing if no sortie took it.
    std::vector<std::optional<MeterCounts>> counts;

    [[nodiscard]] bool has(Doubt doubt) const { return std::ranges::count(doubts, doubt) > 0; }
    [[nodiscard]] bool doubtsMeter() const { return has(Doubt::MeterBreak) || has(Doubt::MeterJump); }
    // Such hours prove nothing about what it came after.
    [[nodiscard]] bool doubtsHours() const { return has(Doubt::HoursAgainstDate) || has(Doubt::HoursJump); }
    bool operator==(const EntryPlace&) const = default;
};

// The sortie with its share of the counts.
Mission asCounted(Mission sortie, const EntryPlace& place);

// A record in its order: what has happened, each with its place, and then the plan.
struct Timeline {
    std::vector<Entry> entries;
    std::vector<EntryPlace> places;
};

// The plan keeps the order that it is given in.
Timeline inOrder(const AircraftType& type, std::vector<Entry> entries);

} // namespace sparwatch
