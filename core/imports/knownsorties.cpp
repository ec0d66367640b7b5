#include "core/imports/knownsorties.h"

#include <algorithm>
#include <cmath>
#include <sstream>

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

} // namespace

std::string SortieMark::origin() const
{
    std::string text = "logbook " + date + " " + std::to_string(minutes) + " min " + type;
    if (startMinute) {
        text += " @ " + std::to_string(*startMinute) + " " + std::to_string(landings) + " " +
                std::to_string(flights);
    }
    if (meter) {
        text += " # " + std::to_string(meter->first) + " " + std::to_string(meter->second);
    }
    return text;
}

std::optional<SortieMark> SortieMark::of(const Entry& entry)
{
    if (entry.origin.empty()) {
        const auto* mission = entry.as<Mission>();
        return mission != nullptr && !entry.planned && mission->segments.size() == 1
                   ? std::optional(SortieMark{entry.date, std::lround(60 * mission->hours()),
                                              mission->segments.front().type})
                   : std::nullopt;
    }
    const std::size_t meterAt = std::min(entry.origin.find(" # "), entry.origin.size());
    const std::size_t at = std::min(entry.origin.find(" @ "), meterAt);
    std::istringstream always(entry.origin.substr(0, at));
    SortieMark mark;
    std::string word;
    if (!(always >> word) || word != "logbook" || !(always >> mark.date >> mark.minutes >> word)) {
        return {};
    }
    always >> mark.type;
    std::istringstream timed(entry.origin.substr(at, meterAt - at));
    if (long start = 0; timed >> word >> start >> mark.landings >> mark.flights) {
        mark.startMinute = start;
    }
    std::istringstream metered(entry.origin.substr(meterAt));
    if (std::pair<long, long> meter; metered >> word >> meter.first >> meter.second) {
        mark.meter = meter;
    }
    return mark;
}

bool SortieMark::overlaps(const SortieMark& other) const
{
    if (date != other.date || !startMinute || !other.startMinute) {
        return false;
    }
    const long together = std::min(*startMinute + minutes, *other.startMinute + other.minutes) -
                          std::max(*startMinute, *other.startMinute);
    return 2 * together > std::min(minutes, other.minutes);
}

KnownSorties::KnownSorties(const History& history)
{
    for (const Entry& entry : history.entries) {
        if (const std::optional<SortieMark> mark = SortieMark::of(entry)) {
            m_byDate.emplace(mark->date, Sortie{*mark, entry.id});
        }
    }
}

std::optional<KnownSorties::Sortie> KnownSorties::claim(const SortieMark& mark, Match match)
{
    for (auto [known, end] = m_byDate.equal_range(mark.date); known != end; ++known) {
        if (Sortie& sortie = known->second; !sortie.claimed && matches(mark, sortie.mark, match)) {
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

bool KnownSorties::areAllClaimed(const std::string& date) const
{
    const auto [first, last] = m_byDate.equal_range(date);
    return std::all_of(first, last, [](const auto& known) { return known.second.claimed; });
}

bool KnownSorties::overlapsOne(const SortieMark& mark) const
{
    const auto [first, end] = m_byDate.equal_range(mark.date);
    return std::any_of(first, end, [&](const auto& known) { return mark.overlaps(known.second.mark); });
}

} // namespace sparwatch
