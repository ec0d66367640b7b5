#include "core/record/timeline.h"

#include "core/record/countsharing.h"
#include "core/record/ordering.h"
#include "core/types/missionloads.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Works out each entry's place, given the order.
class Placer {
public:
    Placer(const AircraftType& type, const Chronology& facts, std::span<const Step> steps)
        : m_type(&type), m_facts(&facts), m_steps(steps), m_places(steps.size()),
          m_earliestFrom(steps.size() + 1, Extent::Minute::max())
    {
        for (std::size_t at = steps.size(); at-- > 0;) {
            m_earliestFrom[at] = std::min(m_earliestFrom[at + 1], facts.implied(index(at)).from);
        }
        for (std::size_t at = 0; at < steps.size(); ++at) {
            if (traits(at).has(EntryTraits::Flying)) {
                m_flights.push_back(at);
            }
            if (mayBeBadNews(at)) {
                m_news.push_back(at);
            }
            if (traits(at).has(EntryTraits::ChangesPart)) {
                m_changes.push_back(at);
            }
        }
    }

    std::vector<EntryPlace> places() &&
    {
        followHours();
        for (std::size_t at = 0; at < m_steps.size(); ++at) {
            findDays(at);
            if (answersByOrder(entry(at))) {
                findUnanswered(at);
            }
            if (traits(at).has(EntryTraits::Structural) || entry(at).as<TaskDone>() != nullptr ||
                (entry(at).as<ComponentFitted>() != nullptr && isBeforeJoining(at))) {
                findOpenFlying(at);
            } else if (entry(at).as<Incident>() != nullptr && !entry(at).when.hours && isBeforeJoining(at) &&
                       entry(flightsAfter(at).front()).when.date) {
                // That is more often a slip in the year than old news.
                doubt(at, Doubt::BeforeJoining);
            }
            if (entry(at).as<PartSwap>() != nullptr) {
                findWhatThePartMayHaveMet(at);
            }
            if (entry(at).as<Inspection>() != nullptr || entry(at).as<PriorService>() != nullptr ||
                traits(at).has(EntryTraits::ChangesPart)) {
                findOtherParts(at);
            }
        }
        return std::move(m_places);
    }

private:
    // All of these take places in the order.
    [[nodiscard]] std::size_t index(std::size_t at) const { return m_steps[at].index; }
    [[nodiscard]] const Entry& entry(std::size_t at) const { return m_facts->entry(index(at)); }
    [[nodiscard]] const EntryTraits& traits(std::size_t at) const { return m_facts->traits(index(at)); }
    [[nodiscard]] bool isBefore(std::size_t first, std::size_t second) const
    {
        return m_facts->isBefore(index(first), index(second));
    }
    [[nodiscard]] std::span<const std::size_t> flightsAfter(std::size_t at) const
    {
        return {std::ranges::upper_bound(m_flights, at), m_flights.end()};
    }

    [[nodiscard]] bool mayBeBadNews(std::size_t at) const
    {
        static const Entry newPart{.event = Inspection{.finding = Inspection::Finding::Replaced}, .id = -1};
        return canAnswer(newPart, entry(at));
    }

    // Stated hours settle it where a flight lies between the two.
    [[nodiscard]] bool isOpen(std::size_t one, std::size_t other) const
    {
        if (!m_facts->isOpen(index(one), index(other))) {
            return false;
        }
        const auto [first, second] = std::minmax(one, other);
        const std::span between(flightsAfter(first).begin(),
                                std::ranges::lower_bound(flightsAfter(first), second));
        return between.empty() || !((entry(first).when.hours && isBefore(between.front(), second)) ||
                                    (entry(second).when.hours && isBefore(first, between.back())));
    }

    void doubt(std::size_t at, Doubt kind)
    {
        if (!m_places[at].has(kind)) {
            m_places[at].doubts.push_back(kind);
        }
    }

    void followHours()
    {
        double hours = 0;
        // The last day of which the hours are known.
        std::optional<Day> known;
        for (std::size_t at = 0; at < m_steps.size(); ++at) {
            const When& when = entry(at).when;
            EntryPlace& place = m_places[at];
            takeUnlogged(at, known);
            hours += place.unloggedHours;
            if (when.hours) {
                placeAtHours(at, *m_facts->stated(index(at)).startHours - hours);
            }
            hours += m_facts->hoursFlown(index(at));
            place.tellsHours = tellsHours(at);
            known = when.date && (when.hours || !when.meters.empty() || traits(at).has(EntryTraits::Flying))
                        ? std::max(known, when.date)
                        : known;
        }
    }

    void takeUnlogged(std::size_t at, std::optional<Day> known)
    {
        const When& when = entry(at).when;
        EntryPlace& place = m_places[at];
        place.unloggedHours = m_steps[at].hours.unloggedHours;
        place.meterOffset = m_steps[at].hours.meterOffset;
        if (place.unloggedHours > 0) {
            place.recentMix = mixBefore(at);
            if (known && (when.hours || entry(at).readsMeter()) && !when.hoursConfirmed &&
                daysFilledBy(place.unloggedHours) > when.latest() - *known + Days(1)) {
                doubt(at, Doubt::HoursJump);
            }
        }
        for (const MeterChains::Mark& mark : m_facts->meters().marksOf(index(at))) {
            if (mark.doubt && mark.proves) {
                doubt(at, *mark.doubt);
            }
        }
    }

    // `ahead` is how far its hours lie past all the flying before it.
    void placeAtHours(std::size_t at, double ahead)
    {
        const When& when = entry(at).when;
        if (ahead > loggedRounding && !traits(at).has(EntryTraits::Flying) &&
            entry(at).as<TaskDone>() == nullptr) {
            m_places[at].hoursIntoFlight =
                std::min(ahead, m_facts->hoursFlown(index(flightsAfter(at).front())) - loggedRounding);
        }
        if (!when.hoursConfirmed && (m_steps[at].againstDate || (when.date && ahead < -loggedRounding))) {
            doubt(at, Doubt::HoursAgainstDate);
        }
    }

    // A meter's first reading only sets its offset, and hours with no date may be those of long ago.
    [[nodiscard]] bool tellsHours(std::size_t at) const
    {
        const When& when = entry(at).when;
        const auto* reading = entry(at).as<MeterReading>();
        const bool statesHours = when.hours && (when.date || m_places[at].unloggedHours > 0);
        const bool saysNothingFlown = reading != nullptr && !reading->chosen && when.meters.empty();
        return !m_places[at].doubtsHours() &&
               (statesHours || saysNothingFlown || m_steps[at].hours.followsMeter);
    }

    [[nodiscard]] Mission mixBefore(std::size_t at) const
    {
        // About a season's flying, so that one odd sortie does not decide.
        constexpr double hoursInMix = 100;
        Mission mix;
        for (auto flight = std::ranges::lower_bound(m_flights, at);
             flight != m_flights.begin() && mix.hours() < hoursInMix;) {
            const auto* mission = entry(*--flight).as<Mission>();
            for (const Segment& flown :
                 mission != nullptr ? std::span(mission->segments) : std::span<const Segment>()) {
                // Under another type, the replay says which mission type is missing.
                if (std::ranges::count(m_type->missionTypes, flown.type, &MissionType::id) > 0) {
                    addToMix(*m_type, mix, flown);
                }
            }
        }
        std::ranges::sort(mix.segments, {}, &Segment::type);
        return mix;
    }

    void findDays(std::size_t at)
    {
        EntryPlace& place = m_places[at];
        place.earliest = m_facts->implied(index(at)).firstDay();
        place.latest = m_facts->implied(index(at)).lastDay();
        if (!entry(at).when.date && entry(at).when.hours) {
            for (const std::size_t flight : m_flights) {
                if (const std::optional<Day> date = entry(flight).when.date; date && flight != at) {
                    const bool isWithin = place.hoursIntoFlight > 0 && flight == flightsAfter(at).front() &&
                                          index(flight) != m_facts->joining();
                    place.earliest = flight < at || isWithin ? *date : place.earliest;
                    place.latest = flight > at ? std::min(place.latest, *date) : place.latest;
                }
            }
        }
    }

    void findUnanswered(std::size_t at)
    {
        for (const std::size_t news : m_news) {
            const Extent& ofNews = m_facts->stated(index(news));
            const bool trustsHours = !m_places[news].doubtsHours() && !m_places[at].has(Doubt::HoursJump);
            if (isProvablyBefore(trustsHours ? ofNews : ofNews.withoutHours(), m_facts->stated(index(at))) ||
                !canAnswer(entry(at), entry(news))) {
                continue;
            }
            const bool isNamed = std::ranges::count(m_facts->linkedAfter(index(at)), index(news)) > 0;
            if (news < at && !isNamed) {
                m_places[at].unanswered.push_back(entry(news).id);
            }
            if (!isNamed && !isBefore(at, news)) {
                doubt(news, Doubt::MayBeAnswered);
                withholdBlindRepair(at, news);
            }
        }
    }

    // A repair that names no location renews them all only if it had no crack to mend.
    void withholdBlindRepair(std::size_t at, std::size_t news)
    {
        const auto* repair = entry(at).as<Inspection>();
        if (news > at && repair != nullptr && repair->restarts() && repair->locations.empty() &&
            crackSizeIn(entry(news))) {
            std::ranges::transform(m_type->locations, std::back_inserter(m_places[at].uncreditedAt),
                                   &Location::id);
        }
    }

    void findOpenFlying(std::size_t at)
    {
        if (entry(at).when.hours) {
            return;
        }
        if (isBeforeJoining(at)) {
            doubt(at, Doubt::BeforeJoining);
            return;
        }
        const Extent::Minute until = m_facts->implied(index(at)).until;
        for (std::size_t later = at + 1; later < m_steps.size() && m_earliestFrom[later] < until; ++later) {
            if (traits(later).has(EntryTraits::Flying) && isOpen(at, later)) {
                doubt(at, Doubt::OrderOpen);
                if (kindOf(entry(at)) != EntryKind::Finding) {
                    return;
                }
                m_places[at].openFlying.hours += m_facts->hoursFlown(index(later));
                m_places[at].openFlying.noteSortie(m_facts->hoursFlown(index(later)));
            }
        }
    }

    [[nodiscard]] bool isBeforeJoining(std::size_t at) const
    {
        return !flightsAfter(at).empty() && index(flightsAfter(at).front()) == m_facts->joining();
    }

    // A part that left before the joining may have flown all of its hours, and the sorties dated before it. A
    // release
    // counts too, since a part that has flown under one needs another where it goes.
    void findWhatThePartMayHaveMet(std::size_t swap)
    {
        const bool hasHours = entry(swap).when.hours.has_value();
        const Day joined =
            isBeforeJoining(swap) ? m_facts->entry(*m_facts->joining()).when.earliest() : firstKnownDay;
        for (std::size_t later = swap + 1; later < m_steps.size(); ++later) {
            const bool isPast = index(later) == m_facts->joining() || entry(later).when.latest() < joined;
            if (traits(later).has(EntryTraits::Flying)
                    ? !hasHours && (isPast || isOpen(swap, later))
                    : (traits(later).brings != EntryTraits::None || entry(later).as<Release>() != nullptr) &&
                          isOpen(swap, later)) {
                m_places[swap].mayAlsoHaveMet.push_back(entry(later).id);
            }
        }
    }

    // Credit that stands ahead of an open change leaves with the old part, which is no gain unless that is
    // swapped. The work that a joining tells of is such credit too.
    void findOtherParts(std::size_t at)
    {
        const bool isJoining = entry(at).as<PriorService>() != nullptr;
        for (const std::size_t change : m_changes) {
            const bool bothRenew = traits(at).has(EntryTraits::ChangesPart) &&
                                   entry(at).as<DescribedRepair>() == nullptr &&
                                   entry(change).as<Inspection>() != nullptr;
            const bool matters = change < at || (change > at && entry(change).as<PartSwap>() != nullptr);
            if (isJoining
                    ? change > at || entry(change).when.hours || entry(change).as<Inspection>() != nullptr
                    : bothRenew || !matters || !isOpen(at, change)) {
                continue;
            }
            for (const Location& location : m_type->locations) {
                if (isAbout(entry(at), location.id) && isAbout(entry(change), location.id)) {
                    m_places[at].uncreditedAt.push_back(location.id);
                }
            }
        }
        if (!isJoining && !m_places[at].uncreditedAt.empty()) {
            doubt(at, Doubt::WhichPart);
        }
        // Nor does a repair that the joining tells of end a crack that was found at unknown hours.
        for (auto news = m_news.begin(); isJoining && news != m_news.end() && *news < at; ++news) {
            if (!entry(*news).when.hours) {
                m_places[at].unanswered.push_back(entry(*news).id);
            }
        }
    }

    const AircraftType* m_type;
    const Chronology* m_facts;
    std::span<const Step> m_steps;
    std::vector<EntryPlace> m_places;
    // Of all the entries from each place on.
    std::vector<Extent::Minute> m_earliestFrom;
    std::vector<std::size_t> m_flights;
    std::vector<std::size_t> m_news;
    std::vector<std::size_t> m_changes;
};

} // namespace

Mission asCounted(Mission sortie, const EntryPlace& place)
{
    for (std::size_t i = 0; i < place.counts.size(); ++i) {
        sortie.segments[i].counts = place.counts[i];
    }
    return sortie;
}

Timeline inOrder(const AircraftType& type, std::vector<Entry> entries)
{
    const auto plan = std::ranges::stable_partition(entries, std::not_fn(&Entry::planned));
    const Chronology facts({entries.begin(), plan.begin()});
    const std::vector<Step> steps = orderOf(facts);
    Timeline timeline{.places = Placer(type, facts, steps).places()};
    timeline.entries.reserve(entries.size());
    for (const Step& step : steps) {
        timeline.entries.push_back(std::move(entries[step.index]));
    }
    shareCounts(type, timeline.entries, timeline.places);
    std::ranges::move(plan, std::back_inserter(timeline.entries));
    return timeline;
}

} // namespace sparwatch
