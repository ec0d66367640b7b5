#include "core/imports/sortiematcher.h"

#include "core/record/chronology.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

using MatchKind = SortieMatch::Kind;
using KnownSortie = SortieMatcher::Sortie;

// A logged sortie may be this much shorter than its recording, by rounding, and this much longer, by taxiing.
constexpr double roundingOfLogs = 2 * loggedRounding;
constexpr double mostTaxiing = 0.5;
// Two rows that share no more than this have misread the meter, and have not told of the same flying.
constexpr double mostMisreadHours = 0.15;
// Rows of one flight may be dated by its two ends, or by two time zones.
constexpr Days sameFlyingWithin{1};

long minutesOf(double hours)
{
    return std::lround(60 * hours);
}

// Empty for an entry that tells of no flown sortie.
std::optional<SortieMark> markOf(const Entry& entry)
{
    if (const auto* row = entry.from<SortieMark>()) {
        // Of a row that was skipped, only the reading was kept.
        return row->minutes > 0 || row->meter ? std::optional(*row) : std::nullopt;
    }
    return entry.from<Typed>() != nullptr && !entry.planned && soleSegment(entry) != nullptr
               ? std::optional(
                     SortieMark{entry.when.date, minutesOf(hoursFlownIn(entry)), soleSegment(entry)->type})
               : std::nullopt;
}

bool anyPairOfMeters(const SortieAccount& one, const SortieAccount& other, const auto& test)
{
    return std::ranges::any_of(one.meters, [&](const MeterStretch& first) {
        return std::ranges::any_of(other.meters, [&](const MeterStretch& second) {
            return mayBeSame(first.meter, second.meter) && test(first, second);
        });
    });
}

bool isSameStretch(const MeterStretch& one, const MeterStretch& other)
{
    return one.hours() > 0 && minutesOf(one.from) == minutesOf(other.from) &&
           minutesOf(one.to) == minutesOf(other.to);
}

double hoursShared(const MeterStretch& one, const MeterStretch& other)
{
    return std::min(one.from + one.hours(), other.from + other.hours()) - std::max(one.from, other.from);
}

// The mark has the readings of its row, whatever has been done to the sortie since.
bool hasSameStretch(const SortieAccount& row, const SortieAccount& known)
{
    return (row.mark.meter && row.mark.meter == known.mark.meter) ||
           anyPairOfMeters(row, known, isSameStretch);
}

bool readingsDiffer(const SortieAccount& row, const SortieAccount& known)
{
    const auto differ = [](const MeterStretch& one, const MeterStretch& other) {
        return one.meter == other.meter && one != other && !isSameStretch(one, other);
    };
    return row.mark.meter != known.mark.meter && anyPairOfMeters(row, known, std::not_fn(isSameStretch)) &&
           (!hasSameStretch(row, known) || anyPairOfMeters(row, known, differ));
}

bool isOfSameType(const SortieMark& row, const SortieMark& known)
{
    return row.type == known.type || row.type.empty() || known.type.empty();
}

// As far as both tell.
bool saysTheSame(const SortieMark& row, const SortieMark& known)
{
    const auto agree = [&](long count, long knownCount) {
        return count < 0 || count == knownCount || (knownCount < 0 && !known.startMinute);
    };
    return row.minutes == known.minutes && isOfSameType(row, known) && agree(row.landings, known.landings) &&
           agree(row.flights, known.flights);
}

bool otherCellsDiffer(const SortieMark& row, const SortieMark& known)
{
    return std::ranges::any_of(row.otherCells, [&](const auto& cell) {
        const auto found = known.otherCells.find(cell.first);
        return found != known.otherCells.end() && found->second != cell.second;
    });
}

bool hasSameTakeOff(const SortieAccount& row, const KnownSortie& known)
{
    return row.mark.startMinute && row.mark.startMinute == known.mark.startMinute;
}

// Two stretches that lie side by side on the meter are two sorties, whatever times they were given.
bool isOfSameTakeOff(const SortieAccount& row, const KnownSortie& known)
{
    const auto lieSideBySide = [](const MeterStretch& one, const MeterStretch& other) {
        const double shared = hoursShared(one, other);
        return shared < loggedRounding && shared > -hoursInDay;
    };
    return hasSameTakeOff(row, known) && !anyPairOfMeters(row, known, lieSideBySide);
}

bool differsOnlyInReadings(const SortieAccount& row, const KnownSortie& known)
{
    return isOfSameTakeOff(row, known) && saysTheSame(row.mark, known.mark);
}

// Neither a take-off time nor a meter tells them apart.
bool mayBeOneSortie(const SortieAccount& row, const KnownSortie& known)
{
    const bool isAtAnotherTime = row.mark.startMinute && known.typedStart &&
                                 std::abs(*row.mark.startMinute - *known.typedStart) >= row.mark.minutes;
    return !(row.mark.startMinute && known.mark.startMinute) && !isAtAnotherTime &&
           !readingsDiffer(row, known) && isOfSameType(row.mark, known.mark);
}

bool isAlikeButForCells(const SortieAccount& row, const KnownSortie& known)
{
    return mayBeOneSortie(row, known) && row.mark.minutes == known.mark.minutes;
}

bool isAlike(const SortieAccount& row, const KnownSortie& known)
{
    return isAlikeButForCells(row, known) && !otherCellsDiffer(row.mark, known.mark);
}

bool isSameRow(const SortieAccount& row, const KnownSortie& known)
{
    return row.mark.startMinute ? differsOnlyInReadings(row, known) && !readingsDiffer(row, known)
                                : isAlike(row, known) && row.mark.type == known.mark.type;
}

bool wasTimedByOtherMeter(const SortieAccount& row, const KnownSortie& known)
{
    return mayBeOneSortie(row, known) && !otherCellsDiffer(row.mark, known.mark) &&
           std::ranges::count(row.otherMinutes, known.mark.minutes) > 0;
}

bool areNearInDate(const SortieMark& one, const SortieMark& other)
{
    return !one.date || !other.date || std::chrono::abs(*one.date - *other.date) <= sameFlyingWithin;
}

double airborneHours(const Segment& segment)
{
    double hours = 0;
    for (const Recording& recording : segment.recordings) {
        hours += recording.airborneHours;
    }
    return hours;
}

// What a logged sortie of this date would have left unrecorded with the flight in it. Empty where it has no
// room.
std::optional<double> hoursSpareIn(const Entry& sortie, std::optional<Day> date, const Entry& flight)
{
    const Segment* segment =
        sortie.when.date == date && sortie.from<RecordedFlight>() == nullptr ? soleSegment(sortie) : nullptr;
    if (segment == nullptr || segment->hours > hoursInDay) {
        return {};
    }
    const double spare = segment->hours - airborneHours(*segment) - airborneHours(*soleSegment(flight));
    return spare >= -roundingOfLogs ? std::optional(spare) : std::nullopt;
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

SortieMatcher::SortieMatcher(std::span<const Entry> record)
{
    for (const Entry& entry : record) {
        const std::optional<SortieMark> mark = markOf(entry);
        if (mark || entry.when.spansMeter()) {
            insert({{mark.value_or(SortieMark{entry.when.date}), entry.when.meters},
                    entry.id,
                    !mark,
                    entry.from<Typed>() != nullptr ? entry.when.minute : std::nullopt});
        }
        if (const auto* reading = entry.as<MeterReading>(); reading != nullptr && reading->replacedBy) {
            m_meterReplacedOn.push_back(entry.when.latest());
        }
    }
}

void SortieMatcher::insert(Sortie sortie)
{
    if (!sortie.claimed) {
        m_unclaimed.emplace(sortie.mark.date, m_sorties.size());
    }
    m_sorties.push_back(std::move(sortie));
    index(m_sorties.size() - 1);
}

// A sortie that has been corrected is also listed where it was, so those who look it up check what they find.
void SortieMatcher::index(std::size_t i)
{
    const Sortie& sortie = m_sorties[i];
    m_byDate.emplace(sortie.mark.date, i);
    for (const MeterStretch& stretch : sortie.meters) {
        m_byReading.emplace(minutesOf(stretch.from), i);
    }
    if (sortie.mark.meter &&
        (sortie.meters.empty() || sortie.mark.meter->first != minutesOf(sortie.meters.front().from))) {
        m_byReading.emplace(sortie.mark.meter->first, i);
    }
}

std::vector<SortieMatch> SortieMatcher::match(std::span<const SortieAccount> rows)
{
    m_trustsMeterAcrossDays =
        std::ranges::none_of(rows, [this](const SortieAccount& row) { return showsAnotherMeter(row); });
    std::vector<SortieMatch> matches(rows.size());
    // The surest rule first, and each for all the rows before the next.
    const auto tryRule = [&](const auto& rule) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (matches[i].kind == MatchKind::New) {
                matches[i] = rule(rows[i]);
            }
        }
    };
    const auto tryOnItsDay = [&](Test test, MatchKind kind) {
        tryRule([&](const SortieAccount& row) { return claimOfItsDay(row, test, kind); });
    };
    tryRule([this](const SortieAccount& row) { return claimByStretch(row, false); });
    tryRule([this](const SortieAccount& row) { return claimByStretch(row, true); });
    tryOnItsDay(isSameRow, MatchKind::Same);
    tryOnItsDay(differsOnlyInReadings, MatchKind::ByMeter);
    tryRule([this](const SortieAccount& row) { return claimByOneEnd(row); });
    tryOnItsDay(isOfSameTakeOff, MatchKind::ByTakeOff);
    tryOnItsDay(isAlike, MatchKind::Same);
    tryOnItsDay(wasTimedByOtherMeter, MatchKind::ByMeter);
    tryOnItsDay(isAlikeButForCells, MatchKind::ButForOtherCells);
    tryRule([this](const SortieAccount& row) { return takeWhatIsNew(row); });
    return matches;
}

SortieMatch SortieMatcher::claim(std::size_t i, const SortieAccount& row, MatchKind kind)
{
    Sortie& sortie = m_sorties[i];
    SortieMatch match{kind, sortie.entry, sortie.mark};
    sortie.claimed = true;
    m_unclaimed.erase({sortie.mark.date, i});
    if (kind == MatchKind::ByMeter || kind == MatchKind::ByTakeOff) {
        sortie.mark = row.mark;
        sortie.mark.sheet = match.known.sheet;
    }
    if (!row.meters.empty() && (kind != MatchKind::Same || sortie.meters.empty())) {
        sortie.meters = row.meters;
        index(i);
    }
    return match;
}

SortieMatch SortieMatcher::claimOfItsDay(const SortieAccount& row, Test test, MatchKind kind)
{
    for (auto item = m_unclaimed.lower_bound({row.mark.date, 0});
         item != m_unclaimed.end() && item->first == row.mark.date; ++item) {
        if (test(row, m_sorties[item->second])) {
            return claim(item->second, row, kind);
        }
    }
    return {};
}

std::vector<std::size_t> SortieMatcher::nearOnMeter(const SortieAccount& row) const
{
    const auto isOfSameMeter = [&](const SortieMark& known) {
        const auto [first, last] = std::minmax(row.mark.date, known.date);
        const auto liesBetween = [&, from = first, to = last](Day day) { return from <= day && day <= to; };
        return areNearInDate(row.mark, known) ||
               (m_trustsMeterAcrossDays && std::ranges::none_of(m_meterReplacedOn, liesBetween));
    };
    std::vector<std::size_t> near;
    for (const MeterStretch& stretch : row.meters) {
        for (auto item = m_byReading.lower_bound(minutesOf(stretch.from) - minutesInDay);
             item != m_byReading.end() && item->first <= minutesOf(stretch.from + stretch.hours()); ++item) {
            if (isOfSameMeter(m_sorties[item->second].mark)) {
                near.push_back(item->second);
            }
        }
    }
    return near;
}

// A stretch that cuts across that of a distant day shows that the meter was changed and nobody has said so.
bool SortieMatcher::showsAnotherMeter(const SortieAccount& row) const
{
    const auto cutsAcross = [](const MeterStretch& one, const MeterStretch& other) {
        return hoursShared(one, other) > mostMisreadHours && minutesOf(one.from) != minutesOf(other.from) &&
               minutesOf(one.to) != minutesOf(other.to);
    };
    const std::vector<std::size_t> near = nearOnMeter(row);
    return std::ranges::none_of(near, [&](std::size_t i) { return hasSameStretch(row, m_sorties[i]); }) &&
           std::ranges::any_of(near, [&](std::size_t i) {
               return !areNearInDate(row.mark, m_sorties[i].mark) &&
                      anyPairOfMeters(row, m_sorties[i], cutsAcross);
           });
}

SortieMatch SortieMatcher::claimByStretch(const SortieAccount& row, bool mayCorrect)
{
    SortieMatch match;
    for (const std::size_t i : nearOnMeter(row)) {
        const Sortie& known = m_sorties[i];
        if (!hasSameStretch(row, known)) {
            continue;
        }
        const bool isSame = row.mark.date == known.mark.date && saysTheSame(row.mark, known.mark) &&
                            !readingsDiffer(row, known) &&
                            (!row.mark.startMinute || !known.mark.startMinute || hasSameTakeOff(row, known));
        if (!known.claimed && (isSame || mayCorrect)) {
            return claim(i, row, isSame ? MatchKind::Same : MatchKind::ByMeter);
        }
        match = mayCorrect ? SortieMatch{MatchKind::Repeated, known.entry, known.mark} : match;
    }
    return match;
}

// One of its two readings has been corrected, unless it has taken in most of another sortie.
SortieMatch SortieMatcher::claimByOneEnd(const SortieAccount& row)
{
    const auto sharesAnEnd = [](const MeterStretch& one, const MeterStretch& other) {
        return one.hours() > 0 &&
               (minutesOf(one.from) == minutesOf(other.from) || minutesOf(one.to) == minutesOf(other.to));
    };
    const auto takesIn = [](const MeterStretch& one, const MeterStretch& other) {
        return 2 * hoursShared(one, other) > other.hours();
    };
    const std::vector<std::size_t> near = nearOnMeter(row);
    const auto found = std::ranges::find_if(near, [&](std::size_t i) {
        return !m_sorties[i].claimed && m_sorties[i].mark.date == row.mark.date &&
               anyPairOfMeters(row, m_sorties[i], sharesAnEnd);
    });
    const bool corrects = found != near.end() && std::ranges::none_of(near, [&](std::size_t i) {
                              return i != *found && anyPairOfMeters(row, m_sorties[i], takesIn);
                          });
    return corrects ? claim(*found, row, MatchKind::ByMeter) : SortieMatch();
}

// Where others have told of parts of its stretch, the longest part that is left is new.
SortieMatch SortieMatcher::takeWhatIsNew(const SortieAccount& row)
{
    const auto own = std::ranges::max_element(row.meters, {}, &MeterStretch::hours);
    if (own == row.meters.end() || own->hours() == 0) {
        return {};
    }
    std::vector<std::pair<double, double>> told{{own->hours(), own->hours()}};
    for (const std::size_t i : nearOnMeter(row)) {
        const Sortie& known = m_sorties[i];
        if (hasSameStretch(row, known)) {
            return {MatchKind::Repeated, known.entry, known.mark};
        }
        for (const MeterStretch& other : known.meters) {
            if (mayBeSame(own->meter, other.meter) && areNearInDate(row.mark, known.mark) &&
                hoursShared(*own, other) > mostMisreadHours) {
                told.emplace_back(other.from - own->from, other.from + other.hours() - own->from);
            }
        }
    }
    std::ranges::sort(told);
    std::pair longest{0.0, 0.0};
    double reached = 0;
    for (const auto& [from, to] : told) {
        longest = from - reached > longest.second - longest.first ? std::pair(reached, from) : longest;
        reached = std::max(reached, to);
    }
    if (told.size() > 1 && longest.second - longest.first < loggedRounding) {
        return {MatchKind::Repeated};
    }
    SortieMatch match{.firstShare = longest.first / own->hours(), .lastShare = longest.second / own->hours()};
    Sortie added{{{.date = row.mark.date, .meter = row.mark.meter}}, 0, true};
    for (const MeterStretch& stretch : row.meters) {
        added.meters.push_back(stretch.part(match.firstShare, match.lastShare));
    }
    insert(std::move(added));
    return match;
}

void SortieMatcher::release(EntryId entry)
{
    const auto sortie = std::ranges::find(m_sorties, entry, &Sortie::entry);
    sortie->claimed = false;
    m_unclaimed.emplace(sortie->mark.date, sortie - m_sorties.begin());
}

bool SortieMatcher::areAllClaimed(std::optional<Day> date) const
{
    const auto first = m_unclaimed.lower_bound({date, 0});
    return first == m_unclaimed.end() || first->first != date;
}

bool SortieMatcher::overlapsOne(const SortieMark& mark) const
{
    const auto [first, end] = m_byDate.equal_range(mark.date);
    return mark.startMinute && std::any_of(first, end, [&](const auto& item) {
               const SortieMark& other = m_sorties[item.second].mark;
               if (other.date != mark.date || !other.startMinute) {
                   return false;
               }
               const long together =
                   std::min(*mark.startMinute + mark.minutes, *other.startMinute + other.minutes) -
                   std::max(*mark.startMinute, *other.startMinute);
               return 2 * together > std::min(mark.minutes, other.minutes);
           });
}

EntryId sortieFor(const Record& record, const Entry& flight)
{
    std::optional<std::pair<bool, double>> leastMisfit;
    EntryId best = 0;
    for (const Entry& entry : record.recorded()) {
        if (const std::optional<double> spare = hoursSpareIn(entry, flight.when.date, flight)) {
            const std::pair misfit(!timesAgree(flight, entry), std::abs(*spare));
            best = !leastMisfit || misfit < *leastMisfit ? entry.id : best;
            leastMisfit = std::min(leastMisfit.value_or(misfit), misfit);
        }
    }
    return best;
}

std::optional<DateClash> findDateClash(const Record& record)
{
    for (const Entry& recorded : record.recorded()) {
        const Segment* flight = recorded.from<RecordedFlight>() != nullptr ? soleSegment(recorded) : nullptr;
        if (flight == nullptr || flight->recordings.size() != 1 || !flight->recordings.front().takeOff) {
            continue;
        }
        const std::optional<Day> date = otherDateOf(recorded, *flight->recordings.front().takeOff);
        const auto sortie = std::ranges::find_if(record.recorded(), [&](const Entry& entry) {
            const std::optional<double> spare = date ? hoursSpareIn(entry, date, recorded) : std::nullopt;
            return spare && *spare <= mostTaxiing && (record.isNew(entry.id) || record.isNew(recorded.id));
        });
        if (sortie != record.recorded().end()) {
            return DateClash{recorded.id, sortie->id};
        }
    }
    return {};
}

bool timesAgree(const Entry& flight, const Entry& sortie)
{
    const Extent inAir = extentOf(flight);
    const Extent logged = extentOf(sortie);
    return flight.when.minute && sortie.when.minute && inAir.from < logged.until && logged.from < inAir.until;
}

const Segment* soleSegment(const Entry& entry)
{
    const auto* mission = entry.as<Mission>();
    return mission != nullptr && mission->segments.size() == 1 ? &mission->segments.front() : nullptr;
}

} // namespace sparwatch
