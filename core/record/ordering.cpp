#include "core/record/ordering.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace sparwatch {
namespace {

// These settle the order of two entries of a kind by their contents alone. Of two results the worse goes
// first, so that the better cuts no crack under it; of two releases the narrower goes last, and so stands.
auto contentsOf(const Segment& segment)
{
    return std::tuple(segment.hours, std::string_view(segment.type), segment.landings, segment.flights,
                      segment.recordings.empty() ? std::string_view() : segment.recordings.front().digest,
                      segment.mass, segment.counts.value_or(MeterCounts()).levels);
}

bool hasEarlierContents(const Entry& first, const Entry& second)
{
    const auto by = [&]<typename Event>(const Event* event, const auto& key) {
        return key(*event) < key(*second.as<Event>());
    };
    if (const auto* mission = first.as<Mission>()) {
        return std::ranges::lexicographical_compare(mission->segments, second.as<Mission>()->segments, {},
                                                    contentsOf, contentsOf);
    }
    if (const auto* inspection = first.as<Inspection>()) {
        return by(inspection, [](const Inspection& result) {
            return std::tuple(-result.foundLength, result.method, result.locations);
        });
    }
    if (const auto* release = first.as<Release>()) {
        return by(release, [](const Release& given) {
            return std::pair(-given.length, -given.hours.value_or(mostHoursInMission));
        });
    }
    if (const auto* repair = first.as<DescribedRepair>()) {
        return by(repair, [](const DescribedRepair& done) { return std::tie(done.change, done.reference); });
    }
    if (const auto* part = first.as<UsedPart>()) {
        return by(part, [](const UsedPart& fitted) {
            return std::tie(fitted.knownCrack, fitted.hours, fitted.serial);
        });
    }
    if (const auto* reading = first.as<FatigueReading>()) {
        return by(reading, [](const FatigueReading& read) { return std::tie(read.areTotals, read.counts); });
    }
    const auto* incident = first.as<Incident>();
    return incident != nullptr && by(incident, std::mem_fn(&Incident::loadFactor));
}

// Each entry has a turn: credit at the first minute that it can have happened, the rest at their last. In its
// turn an entry is placed, after whatever must come before it. An entry with airframe hours is also placed
// as soon as the flying would pass them.
class Sorter {
public:
    explicit Sorter(const Chronology& facts)
        : m_facts(&facts), m_turnOf(facts.size()), m_progress(facts.size()), m_tally(facts)
    {
        m_byTurn.resize(facts.size());
        std::iota(m_byTurn.begin(), m_byTurn.end(), 0);
        std::ranges::sort(m_byTurn, [this](std::size_t first, std::size_t second) {
            return hasEarlierTurn(first, second);
        });
        for (std::size_t turn = 0; turn < m_byTurn.size(); ++turn) {
            m_turnOf[m_byTurn[turn]] = turn;
            forEachList(m_byTurn[turn], [](auto& list, const auto& item) { list.insert(list.end(), item); });
        }
    }

    std::vector<Step> sorted() &&
    {
        for (const std::size_t i : m_byTurn) {
            placeInTurn(i);
        }
        return std::move(m_steps);
    }

private:
    enum class Stage : char { Waiting, Started, Placed };

    // Those that are not placed yet, for finding what must come before an entry.
    struct Unplaced {
        std::set<std::pair<Extent::Minute, std::size_t>> byEnd;
        std::set<std::pair<std::int64_t, std::size_t>> bySequence;
    };

    [[nodiscard]] const When& when(std::size_t i) const { return m_facts->entry(i).when; }
    [[nodiscard]] bool isFlight(std::size_t i) const { return m_facts->traits(i).has(EntryTraits::Flying); }
    [[nodiscard]] bool bringsHours(std::size_t i) const
    {
        return isFlight(i) || when(i).hours || !when(i).meters.empty();
    }
    // Under a doubler the crack goes on, so it is the flying after it that earns the credit.
    [[nodiscard]] bool easesLoads(std::size_t i) const
    {
        const auto* repair = m_facts->entry(i).as<DescribedRepair>();
        return repair != nullptr && !repair->change.restartsCrack() &&
               repair->change.stressFactor.value_or(1) < 1;
    }
    [[nodiscard]] bool goesEarly(std::size_t i) const
    {
        return m_facts->traits(i).has(EntryTraits::Credit) && !when(i).hours && !easesLoads(i);
    }
    [[nodiscard]] bool isPlaced(std::size_t i) const { return m_progress[i] == Stage::Placed; }
    [[nodiscard]] double startHours(std::size_t i) const { return m_facts->stated(i).startHours.value_or(0); }
    [[nodiscard]] long startTenths(std::size_t i) const { return std::lround(10 * startHours(i)); }

    [[nodiscard]] double hoursAtStartOf(std::size_t next) const
    {
        return std::max(m_tally.hours() + m_tally.unloggedBefore(next), startHours(next));
    }

    [[nodiscard]] bool hasEarlierTurn(std::size_t first, std::size_t second) const
    {
        const auto minute = [this](std::size_t i) {
            return goesEarly(i) ? m_facts->implied(i).from
                                : m_facts->implied(i).until - std::chrono::minutes(1);
        };
        if (minute(first) != minute(second)) {
            return minute(first) < minute(second);
        }
        const auto rank = [this](std::size_t i) {
            // A reading comes after the sorties of its day.
            const bool goesBySequence = when(i).isNow() || m_facts->entry(i).readsMeter();
            return std::tuple(!goesEarly(i), !when(i).hours, startTenths(i),
                              goesBySequence ? when(i).sequence : 0, m_facts->stated(i).until, easesLoads(i),
                              kindOf(m_facts->entry(i)));
        };
        if (rank(first) != rank(second)) {
            return rank(first) < rank(second);
        }
        const Entry& one = m_facts->entry(first);
        const Entry& other = m_facts->entry(second);
        return hasEarlierContents(one, other) || (!hasEarlierContents(other, one) && one.id < other.id);
    }

    void forEachList(std::size_t i, const auto& change)
    {
        const auto changeIn = [&](Unplaced& lists) {
            change(lists.byEnd, std::pair(m_facts->implied(i).until, i));
            change(lists.bySequence, std::pair(when(i).sequence, i));
        };
        changeIn(bringsHours(i) ? m_withHours : m_others);
        if (goesEarly(i) || isFlight(i)) {
            change(isFlight(i) ? m_flights : m_credits, m_turnOf[i]);
        }
        // Flying counts at the higher of its hours and its date.
        if (when(i).hours && !(isFlight(i) && when(i).date)) {
            change(m_byHours, std::pair(startTenths(i), m_turnOf[i]));
        }
    }

    // In the order of their turns.
    [[nodiscard]] std::vector<std::size_t> unplacedBefore(std::size_t i,
                                                          std::initializer_list<const Unplaced*> among) const
    {
        std::vector<std::size_t> found;
        std::ranges::copy_if(m_facts->linkedAfter(i), std::back_inserter(found),
                             [this](std::size_t other) { return !isPlaced(other); });
        for (const Unplaced* lists : among) {
            for (auto item = lists->byEnd.begin();
                 item != lists->byEnd.end() && item->first <= m_facts->implied(i).from; ++item) {
                found.push_back(item->second);
            }
            for (auto item = lists->bySequence.begin();
                 when(i).isNow() && item != lists->bySequence.end() && item->first < when(i).sequence;
                 ++item) {
                if (m_facts->follows(i, item->second)) {
                    found.push_back(item->second);
                }
            }
        }
        std::ranges::sort(found, {}, [this](std::size_t other) { return m_turnOf[other]; });
        return found;
    }

    void placeInTurn(std::size_t i)
    {
        if (m_progress[i] != Stage::Waiting) {
            return;
        }
        m_progress[i] = Stage::Started;
        for (const std::size_t earlier : unplacedBefore(i, {&m_withHours, &m_others})) {
            placeInTurn(earlier);
        }
        if (when(i).hours) {
            placeInPast(i);
            flyTowards(i);
            placeByHours(startHours(i), i, false);
        }
        if (isFlight(i) && !isPlaced(i)) {
            placeFreeCredit(i);
        }
        if (!when(i).meters.empty()) {
            placeByHours(hoursAtStartOf(i), i, false);
        }
        if (isFlight(i)) {
            placeByHours(hoursAtStartOf(i) + m_facts->hoursFlown(i), i, true);
        }
        place({i});
    }

    // Hours that are dated before the joining are among its own, and are not missing. Any beyond those come
    // after it.
    void placeInPast(std::size_t i)
    {
        const std::optional<std::size_t> joining = m_facts->joining();
        if (!joining || isPlaced(*joining) || !m_facts->isBefore(i, *joining)) {
            return;
        }
        if (startHours(i) <= m_facts->hoursFlown(*joining) + loggedRounding) {
            placeByHours(startHours(i), *joining, true);
            place({i, true}, *joining);
        } else if (m_progress[*joining] == Stage::Waiting) {
            placeInTurn(*joining);
        } else {
            placeByHours(m_facts->hoursFlown(*joining), *joining, true);
            place({*joining});
        }
    }

    // A sortie that is too long for the day on which it was typed stands for the flying up to then.
    [[nodiscard]] bool sumsUpEarlierFlying(std::size_t flight, std::size_t i) const
    {
        return when(flight).isNow() && m_facts->hoursFlown(flight) > hoursInDay &&
               when(flight).sequence < when(i).sequence;
    }

    // Takes the flights that may have come before an entry, until they reach its hours.
    void flyTowards(std::size_t i)
    {
        bool skipped = false;
        for (auto turn = m_flights.begin();
             turn != m_flights.end() && !isPlaced(i) && m_tally.hours() < startHours(i) - loggedRounding;) {
            const std::size_t taken = *turn;
            const std::size_t flight = m_byTurn[taken];
            if (!m_facts->isBefore(i, flight) || (!skipped && sumsUpEarlierFlying(flight, i))) {
                placeInTurn(flight);
            } else {
                skipped = true;
            }
            turn = m_flights.upper_bound(taken);
        }
    }

    [[nodiscard]] bool waitsForFlying(std::size_t i) const
    {
        const auto& [byEnd, bySequence] = m_withHours;
        return (!byEnd.empty() && byEnd.begin()->first <= m_facts->implied(i).from) ||
               (!bySequence.empty() && when(i).isNow() && bySequence.begin()->first < when(i).sequence) ||
               !std::ranges::all_of(m_facts->linkedAfter(i),
                                    [this](std::size_t other) { return isPlaced(other); });
    }

    // A flight that one entry draws forward must not thereby come before other credit that need not wait for
    // it.
    void placeFreeCredit(std::size_t flight)
    {
        for (auto turn = m_credits.begin();
             turn != m_credits.end() &&
             m_facts->implied(m_byTurn[*turn]).from < m_facts->implied(flight).until;) {
            const std::size_t taken = *turn;
            if (!waitsForFlying(m_byTurn[taken])) {
                placeInTurn(m_byTurn[taken]);
            }
            turn = m_credits.upper_bound(taken);
        }
    }

    // Places those whose hours are below `limit`, which `next` is about to reach by flying or by stating it.
    void placeByHours(double limit, std::size_t next, bool byFlying)
    {
        while (!m_byHours.empty() && !isPlaced(next)) {
            const std::size_t i = m_byTurn[m_byHours.begin()->second];
            if (i == next || startHours(i) >= limit - loggedRounding) {
                return;
            }
            const bool againstDate = when(i).date && m_facts->stated(next).until <= m_facts->stated(i).from;
            for (const std::size_t earlier : unplacedBefore(i, {&m_others})) {
                if (goesAlong(earlier, i, againstDate)) {
                    place({earlier});
                }
            }
            place({i, byFlying, againstDate}, next);
            placeFreeCredit(next);
        }
    }

    // If an entry's hours contradict its date, either may be the slip. So it answers for earlier days only
    // once someone has said so.
    [[nodiscard]] bool goesAlong(std::size_t earlier, std::size_t i, bool againstDate) const
    {
        const bool isVouchedFor =
            when(i).hoursConfirmed || std::ranges::count(m_facts->linkedAfter(i), earlier) > 0;
        return !bringsHours(earlier) &&
               (!againstDate || (isVouchedFor && m_facts->traits(earlier).brings != EntryTraits::None));
    }

    void place(Step step, std::size_t nextFlight = 0)
    {
        const std::size_t i = step.index;
        if (std::exchange(m_progress[i], Stage::Placed) != Stage::Placed) {
            forEachList(i, [](auto& list, const auto& item) { list.erase(item); });
            step.hours = m_tally.take(i, step.withinFlight ? std::optional(nextFlight) : std::nullopt);
            m_steps.push_back(step);
        }
    }

    const Chronology* m_facts;
    std::vector<std::size_t> m_byTurn;
    std::vector<std::size_t> m_turnOf;
    std::vector<Stage> m_progress;
    // Those that bring hours, and the rest.
    Unplaced m_withHours;
    Unplaced m_others;
    // Likewise unplaced, as turns.
    std::set<std::size_t> m_flights;
    std::set<std::size_t> m_credits;
    std::set<std::pair<long, std::size_t>> m_byHours;
    HoursTally m_tally;
    std::vector<Step> m_steps;
};

} // namespace

std::vector<Step> orderOf(const Chronology& facts)
{
    return Sorter(facts).sorted();
}

} // namespace sparwatch
