#include "core/imports/knownsorties.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

bool matches(const SortieMark& row, const SortieMark& known, KnownSorties::Match match)
{
    const bool isAlike =
        row.minutes == known.minutes && (row.type == known.type || row.type.empty() || known.type.empty());
    if (row.meter && known.meter && row.meter->first != known.meter->first &&
        !(row.startMinute && known.startMinute)) {
        return false;
    }
    if (match == KnownSorties::Match::Alike) {
        return isAlike && !(row.startMinute && known.startMinute);
    }
    if (!row.startMinute || row.startMinute != known.startMinute) {
        return match == KnownSorties::Match::Same && !row.startMinute && isAlike && row.type == known.type;
    }
    return match == KnownSorties::Match::Corrected ||
           (isAlike && (row.landings < 0 || row.landings == known.landings) &&
            (row.flights < 0 || row.flights == known.flights));
}

// Empty for an entry that is no flown sortie.
std::optional<SortieMark> markOf(const Entry& entry)
{
    if (const auto* row = entry.from<SortieMark>()) {
        return *row;
    }
    const auto* mission = entry.as<Mission>();
    return entry.from<Typed>() != nullptr && mission != nullptr && !entry.planned &&
                   mission->segments.size() == 1
               ? std::optional(SortieMark{entry.when.date, std::lround(60 * mission->hours()),
                                          mission->segments.front().type})
               : std::nullopt;
}

// Whether the two were in the air together for most of the shorter.
bool overlap(const SortieMark& one, const SortieMark& other)
{
    if (one.date != other.date || !one.startMinute || !other.startMinute) {
        return false;
    }
    const long together = std::min(*one.startMinute + one.minutes, *other.startMinute + other.minutes) -
                          std::max(*one.startMinute, *other.startMinute);
    return 2 * together > std::min(one.minutes, other.minutes);
}

} // namespace

KnownSorties::KnownSorties(const History& history)
{
    for (const Entry& entry : history.entries) {
        if (const std::optional<SortieMark> mark = markOf(entry)) {
            m_byDate.emplace(mark->date,
                             Sortie{*mark, entry.id, false,
                                    entry.from<Typed>() != nullptr ? entry.when.minute : std::nullopt});
        }
    }
}

std::optional<KnownSorties::Sortie> KnownSorties::claim(const SortieMark& mark, Match match)
{
    for (auto [known, end] = m_byDate.equal_range(mark.date); known != end; ++known) {
        Sortie& sortie = known->second;
        const bool isAtAnotherTime = mark.startMinute && sortie.typedStart &&
                                     std::abs(*mark.startMinute - *sortie.typedStart) >= mark.minutes;
        if (!sortie.claimed && !isAtAnotherTime && matches(mark, sortie.mark, match)) {
            sortie.claimed = true;
            return sortie;
        }
    }
    return {};
}

std::vector<std::pair<long, long>> KnownSorties::meterReadings() const
{
    std::vector<std::pair<long, long>> readings;
    for (const auto& [date, sortie] : m_byDate) {
        if (sortie.mark.meter) {
            readings.push_back(*sortie.mark.meter);
        }
    }
    return readings;
}

bool KnownSorties::areAllClaimed(std::optional<Day> date) const
{
    const auto [first, last] = m_byDate.equal_range(date);
    return std::all_of(first, last, [](const auto& known) { return known.second.claimed; });
}

bool KnownSorties::overlapsOne(const SortieMark& mark) const
{
    const auto [first, end] = m_byDate.equal_range(mark.date);
    return std::any_of(first, end, [&](const auto& known) { return overlap(mark, known.second.mark); });
}

} // namespace sparwatch
