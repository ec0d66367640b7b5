#include "core/record/countsharing.h"

#include "core/record/chronology.h"
#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"

#include <set>
#include <utility>

namespace sparwatch {
namespace {

using CountDoubt = MeterCounts::Doubt;

// A meter is doubted where it counts under this share of at least so many.
constexpr double leastShareOfExpected = 0.1;
constexpr double fewestExpected = 10;

// What each mission type meets in an hour, as designed. A baseline comes from these counts, so it must not
// change how they are read.
class AssumedHours {
public:
    struct Hour {
        double severity = 1;
        Blocks loadFactors;
    };

    explicit AssumedHours(const AircraftType& type)
    {
        const std::optional<std::size_t> gauge = type.gaugeLocation();
        for (const MissionType& mission :
             gauge ? std::span(type.missionTypes) : std::span<const MissionType>()) {
            const Harm harm = harmAt(type.locations[*gauge]);
            const Segment hour{.type = mission.id, .hours = 1, .isDesign = true};
            // Flying that is assumed to do no harm still takes a share, if there is no other.
            m_hours[mission.id] = {std::max(harm.of(allLoadsMet(type, *gauge, hour, harm)), 1e-30),
                                   assumedLoadFactors(type, hour)};
        }
    }

    [[nodiscard]] const Hour& of(const Segment& segment) const
    {
        const auto found = m_hours.find(segment.type);
        return found != m_hours.end() ? found->second : m_unknown;
    }
    [[nodiscard]] double weightOf(const Segment& segment) const
    {
        return segment.hours * of(segment).severity;
    }

private:
    std::map<std::string, Hour> m_hours;
    Hour m_unknown;
};

// One set of counts, and the sorties that it is of.
struct Batch {
    // The sortie or the reading that tells of it.
    std::size_t entry = 0;
    MeterCounts counts;
    std::vector<std::size_t> sorties;
    // At the level that was expected to count most, and at all of them.
    double expected = 0;
    double counted = 0;
    double countedInAll = 0;
};

bool fell(const LevelCounts& last, const LevelCounts::value_type& total)
{
    return last.contains(total.first) && total.second < last.at(total.first);
}

// Most of the counters that had counts now have fewer.
bool wasReplaced(const LevelCounts& last, const LevelCounts& totals)
{
    return 2 * std::ranges::count_if(totals, [&](const auto& total) { return fell(last, total); }) >
           std::ranges::count_if(totals, [&](const auto& total) { return fell(last, {total.first, 0}); });
}

// What is new since the totals that were last read at each level. A counter that has fallen may have started
// again, so all of its total is new, unless it is out by no more than a slip in its last digits.
MeterCounts countsSince(const LevelCounts& last, const LevelCounts& totals)
{
    constexpr double mostOfASlip = 0.1;
    const bool isNew = wasReplaced(last, totals);
    MeterCounts since;
    for (const auto& [level, total] : totals) {
        if (!last.contains(level)) {
            since.firstRead[level] = total;
            continue;
        }
        since.levels[level] = isNew || total < (1 - mostOfASlip) * last.at(level)
                                  ? total
                                  : std::max(total - last.at(level), 0.0);
    }
    since.doubt = std::ranges::any_of(totals, [&](const auto& total) { return fell(last, total); })
                      ? CountDoubt::RanBackwards
                  : fallOutwards(since.levels) ? CountDoubt::None
                                               : CountDoubt::OutOfOrder;
    return since;
}

// Over the readings of one day, of which the old meter's come before the new one's. Moves `last` on.
MeterCounts countsThrough(LevelCounts& last, std::vector<LevelCounts> readings)
{
    std::ranges::stable_partition(readings,
                                  [&](const LevelCounts& totals) { return !wasReplaced(last, totals); });
    MeterCounts since;
    for (const LevelCounts& totals : readings) {
        const MeterCounts more = countsSince(last, totals);
        addTo(since.levels, more.levels);
        addTo(since.firstRead, more.firstRead);
        since.doubt = since.doubt == CountDoubt::None ? more.doubt : since.doubt;
        for (const auto& [level, total] : totals) {
            last[level] = total;
        }
    }
    return since;
}

// A counter has nothing, although the next one in has so many that even a tenth of the design's proportion
// would have given it ten.
bool hasStuckCounter(const LevelCounts& counts, const LevelCounts& expected)
{
    const auto isStuck = [&](const auto& low, const auto& high) {
        const auto& [inner, outer] = low.first > 1 ? std::tie(low, high) : std::tie(high, low);
        return (low.first > 1) == (high.first > 1) && counts.at(outer.first) == 0 && inner.second > 0 &&
               leastShareOfExpected * counts.at(inner.first) * outer.second / inner.second >= fewestExpected;
    };
    return std::ranges::adjacent_find(expected, isStuck) != expected.end();
}

class Sharer {
public:
    Sharer(const AircraftType& type, std::span<const Entry> entries, std::span<EntryPlace> places)
        : m_entries(entries), m_places(places), m_assumed(type), m_batchOf(entries.size())
    {
    }

    void run() &&
    {
        for (std::size_t i = 0; i < m_entries.size(); ++i) {
            if (const auto* sortie = m_entries[i].as<Mission>();
                sortie != nullptr && !sortie->counts().empty()) {
                Batch own;
                own.entry = i;
                own.sorties = {i};
                own.counts.levels = sortie->counts();
                add(std::move(own));
            }
        }
        takeDailyReadings();
        takeTotals();
        std::ranges::sort(m_batches, {}, &Batch::entry);
        doubtDeadMeter();
        for (const Batch& batch : m_batches) {
            share(batch);
        }
    }

private:
    [[nodiscard]] const When& when(std::size_t i) const { return m_entries[i].when; }
    [[nodiscard]] bool isSortie(std::size_t i) const { return m_entries[i].as<Mission>() != nullptr; }
    [[nodiscard]] bool isReading(std::size_t i, bool ofTotals) const
    {
        const auto* reading = m_entries[i].as<FatigueReading>();
        return reading != nullptr && reading->areTotals == ofTotals;
    }
    [[nodiscard]] const LevelCounts& countsAt(std::size_t i) const
    {
        return m_entries[i].as<FatigueReading>()->counts;
    }
    [[nodiscard]] bool isProvablyFirst(std::size_t first, std::size_t second) const
    {
        return isProvablyBefore(extentOf(m_entries[first]), extentOf(m_entries[second]));
    }

    // A reading comes after the sorties of its day, unless it was on record that day before they were.
    [[nodiscard]] bool mayFollow(std::size_t sortie, std::size_t reading) const
    {
        return when(sortie).sequence > when(reading).sequence &&
               when(reading).entered <= when(reading).latest() && !isProvablyFirst(sortie, reading);
    }

    // The last of the readings of its day and kind that have no sortie between them. They count as one.
    [[nodiscard]] bool endsItsGroup(std::size_t reading, bool ofTotals) const
    {
        for (std::size_t i = reading + 1; i < m_entries.size() && !isSortie(i); ++i) {
            if (isReading(i, ofTotals)) {
                return when(i).date != when(reading).date;
            }
        }
        return true;
    }

    void forEachSegment(const Batch& batch, const auto& visit) const
    {
        for (const std::size_t i : batch.sorties) {
            const std::vector<Segment>& segments = m_entries[i].as<Mission>()->segments;
            for (std::size_t at = 0; at < segments.size(); ++at) {
                if (batch.counts.isShared || segments[at].counts) {
                    visit(i, at, segments[at]);
                }
            }
        }
    }

    void add(Batch batch)
    {
        MeterCounts& counts = batch.counts;
        counts.isShared = !isSortie(batch.entry);
        counts.cover = batch.sorties.empty() ? 0 : counts.cover;
        LevelCounts expected;
        forEachSegment(batch, [&](std::size_t /*i*/, std::size_t /*at*/, const Segment& segment) {
            addTo(expected, scaledBy(countsOf(m_assumed.of(segment).loadFactors, counts.levels),
                                     counts.cover * segment.hours));
        });
        for (const auto& [level, count] : expected) {
            batch.counted = count > batch.expected ? counts.levels[level] : batch.counted;
            batch.expected = std::max(batch.expected, count);
            batch.countedInAll += counts.levels[level];
        }
        if (counts.doubt == CountDoubt::None && !fallOutwards(counts.levels)) {
            counts.doubt = CountDoubt::OutOfOrder;
        } else if (counts.doubt == CountDoubt::None &&
                   (isTooFew(batch.counted, batch.expected) || hasStuckCounter(counts.levels, expected))) {
            counts.doubt = CountDoubt::TooFew;
        }
        for (const std::size_t i : batch.sorties) {
            m_batchOf[i] = m_batches.size();
        }
        m_batches.push_back(std::move(batch));
    }

    static bool isTooFew(double counted, double expected)
    {
        constexpr double rounding = 1e-9;
        return expected >= fewestExpected - rounding && counted < leastShareOfExpected * expected - rounding;
    }

    // Each is of one sortie of its day. Where the day has more sorties, nothing says which.
    void takeDailyReadings()
    {
        std::vector<std::size_t> open;
        Batch batch;
        double readings = 0;
        for (std::size_t i = 0; i < m_entries.size(); ++i) {
            if (isSortie(i) && !m_batchOf[i]) {
                open.push_back(i);
            }
            if (!isReading(i, false)) {
                continue;
            }
            addTo(batch.counts.levels, countsAt(i));
            batch.counts.doubt = fallOutwards(countsAt(i)) ? batch.counts.doubt : CountDoubt::OutOfOrder;
            ++readings;
            if (endsItsGroup(i, false)) {
                batch.entry = i;
                std::ranges::copy_if(
                    std::exchange(open, {}), std::back_inserter(batch.sorties), [&](std::size_t sortie) {
                        return when(i).date && when(sortie).date == when(i).date && !mayFollow(sortie, i);
                    });
                batch.counts.cover = readings / std::max(readings, static_cast<double>(batch.sorties.size()));
                add(batch);
                batch.counts = MeterCounts();
                batch.sorties.clear();
                readings = 0;
            }
        }
    }

    void takeTotals()
    {
        std::vector<std::size_t> open;
        LevelCounts last;
        std::optional<std::size_t> previous;
        std::vector<LevelCounts> group;
        for (std::size_t i = 0; i < m_entries.size(); ++i) {
            if (isSortie(i) && previous &&
                (isProvablyFirst(*previous, i) || when(i).sequence > when(*previous).sequence)) {
                open.push_back(i);
            }
            if (!isReading(i, true)) {
                continue;
            }
            group.push_back(countsAt(i));
            if (endsItsGroup(i, true)) {
                const auto later = std::ranges::stable_partition(
                    open, [&](std::size_t sortie) { return !mayFollow(sortie, i); });
                addTotals(i, countsThrough(last, std::exchange(group, {})), {open.begin(), later.begin()});
                open.erase(open.begin(), later.begin());
                previous = i;
            }
        }
    }

    // What sorties have counts of their own for is not counted again.
    void addTotals(std::size_t reading, MeterCounts since, std::span<const std::size_t> sorties)
    {
        Batch batch;
        batch.entry = reading;
        batch.counts = std::move(since);
        std::set<std::size_t> known;
        for (const std::size_t i : sorties) {
            if (!m_batchOf[i]) {
                batch.sorties.push_back(i);
            } else if (known.insert(*m_batchOf[i]).second) {
                LevelCounts own = m_batches[*m_batchOf[i]].counts.levels;
                for (auto& [level, count] : batch.counts.levels) {
                    count = std::max(count - own[level], 0.0);
                }
            }
        }
        if (batch.counts.levels.empty()) {
            batch.sorties.clear();
        }
        add(std::move(batch));
    }

    // One short sortie cannot show that a meter is dead, but several in a row do.
    void doubtDeadMeter()
    {
        const auto isQuiet = [](const Batch& batch) {
            return batch.countedInAll <= leastShareOfExpected * batch.expected;
        };
        for (auto first = m_batches.begin(); first != m_batches.end();) {
            const std::span run(first, std::find_if_not(first, m_batches.end(), isQuiet));
            double expected = 0;
            double counted = 0;
            for (const Batch& batch : run) {
                expected += batch.expected;
                counted += batch.countedInAll;
            }
            for (Batch& batch : isTooFew(counted, expected) ? run : std::span<Batch>()) {
                batch.counts.doubt =
                    batch.counts.doubt == CountDoubt::None ? CountDoubt::TooFew : batch.counts.doubt;
            }
            first += std::max<std::ptrdiff_t>(std::ssize(run), 1);
        }
    }

    void share(const Batch& batch)
    {
        if (batch.counts.isShared) {
            m_places[batch.entry].counts = {batch.counts};
        }
        double weight = 0;
        forEachSegment(batch, [&](std::size_t /*i*/, std::size_t /*at*/, const Segment& segment) {
            weight += m_assumed.weightOf(segment);
        });
        forEachSegment(batch, [&](std::size_t i, std::size_t at, const Segment& segment) {
            m_places[i].counts.resize(m_entries[i].as<Mission>()->segments.size());
            MeterCounts& own = m_places[i].counts[at].emplace(batch.counts);
            own.firstRead.clear();
            own.levels = batch.counts.isShared
                             ? scaledBy(batch.counts.levels, m_assumed.weightOf(segment) / weight)
                             : segment.counts->levels;
        });
    }

    std::span<const Entry> m_entries;
    std::span<EntryPlace> m_places;
    AssumedHours m_assumed;
    std::vector<Batch> m_batches;
    // For each sortie, until the batches are sorted.
    std::vector<std::optional<std::size_t>> m_batchOf;
};

} // namespace

void shareCounts(const AircraftType& type, std::span<const Entry> entries, std::span<EntryPlace> places)
{
    const auto hasCounts = [](const Entry& entry) {
        const auto* sortie = entry.as<Mission>();
        return sortie != nullptr ? !sortie->counts().empty() : entry.as<FatigueReading>() != nullptr;
    };
    if (std::ranges::any_of(entries, hasCounts)) {
        Sharer(type, entries, places).run();
    }
}

Mission withCounts(const AircraftType& type, Mission sortie, const LevelCounts& counts)
{
    const AssumedHours assumed(type);
    double weight = 0;
    for (const Segment& segment : sortie.segments) {
        weight += assumed.weightOf(segment);
    }
    for (Segment& segment : sortie.segments) {
        segment.counts = counts.empty() ? std::nullopt
                                        : std::optional(MeterCounts{scaledBy(
                                              counts, weight > 0 ? assumed.weightOf(segment) / weight : 1)});
    }
    return sortie;
}

} // namespace sparwatch
