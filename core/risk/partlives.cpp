#include "core/risk/partlives.h"

#include "core/risk/detectioncurves.h"
#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"

#include <utility>

namespace sparwatch {
namespace {

// A life on one aircraft, and the swaps by which it came and went; 0 for none.
struct Stay {
    PartLife life;
    std::int64_t arrivedBy = 0;
    std::int64_t leftBy = 0;
};

// Follows one location down one record.
class StayFinder {
public:
    StayFinder(const History& history, std::size_t aircraft, std::size_t location)
        : m_history(&history), m_basis(history.basis.get()), m_aircraft(aircraft), m_location(location),
          m_id(m_basis->type.locations[location].id)
    {
        begin({});
        if (const Entry* joining = history.joining()) {
            m_past = joining->as<PriorService>()->pastOf(m_id);
        }
    }

    std::vector<Stay> stays() &&
    {
        for (std::size_t i = 0; i < m_history->recordedCount(); ++i) {
            const Entry& entry = m_history->entries[i];
            const bool isJoining = entry.as<PriorService>() != nullptr;
            if (isJoining || (traitsOf(entry).has(EntryTraits::Structural) && isAbout(entry, m_id))) {
                followPast(m_history->outcomes[i].state.hours + (isJoining ? hourTolerance : 0));
                take(i);
            }
        }
        const AircraftState now = m_history->flownState();
        life().hours = ageOf(now.locations[m_location]);
        life().inService = !now.retired;
        return std::move(m_stays);
    }

private:
    PartLife& life() { return m_stays.back().life; }

    [[nodiscard]] double ageOf(const LocationState& state) const
    {
        return Limits(*m_basis, m_location, state).partHours() - state.hoursBeforeRepair;
    }

    [[nodiscard]] const DesignBasis* basisFor(const Configuration& configuration) const
    {
        return &m_basis->ofPart(m_location, configuration,
                                1 / m_basis->type.locations[m_location].growthFactor());
    }

    void begin(const Configuration& configuration)
    {
        m_stays.push_back({{.basis = basisFor(configuration), .aircraft = m_aircraft}});
    }

    void addClean(double age, const std::string& method)
    {
        const Detection detection =
            detectionOfCleanResult(life().lastBasis().type.locations[m_location], method);
        if (detection.findsCracks()) {
            life().events.push_back({PartEvent::Kind::Clean, age, m_aircraft, detection});
        }
    }

    void addFinding(double age, const Measurement& measured, const Detection& detection)
    {
        life().events.push_back(
            {PartEvent::Kind::Finding, age, m_aircraft, detection, measured,
             enclosingLength(life().lastBasis().curves[m_location], measured.length, measured.depth)});
    }

    // What is left of the time before joining, up to this hour. It was flown to design.
    void followPast(double until)
    {
        for (;;) {
            std::optional<double>* next = nullptr;
            for (std::optional<double>* at : {&m_past.inspectedAt, &m_past.repairedAt, &m_past.replacedAt}) {
                next = *at && **at < until && (next == nullptr || *at < *next) ? at : next;
            }
            if (next == nullptr) {
                return;
            }
            const double at = *std::exchange(*next, std::nullopt);
            if (next == &m_past.inspectedAt) {
                // One at the hour of a repair is what led to it.
                if (at != m_past.repairedAt && at != m_past.replacedAt) {
                    addClean(at - m_startedAt, m_past.method);
                }
            } else if (at > m_startedAt + loggedRounding) {
                life().hours = at - std::exchange(m_startedAt, at);
                begin(next == &m_past.replacedAt ? Configuration() : m_configuration);
            }
        }
    }

    void take(std::size_t index)
    {
        const Entry& entry = m_history->entries[index];
        const AircraftState& aircraft = m_history->outcomes[index].state;
        const LocationState& state = aircraft.locations[m_location];
        const double age = ageOf(state);
        const bool isDoubtful = m_history->isPending(index) ||
                                std::ranges::any_of(aircraft.doubts, [&](const StandingDoubt& doubt) {
                                    return doubt.kind == Doubt::WhichPart && doubt.when.entry == entry.id;
                                });
        const auto* inspection = entry.as<Inspection>();
        if (kindOf(entry) == EntryKind::Finding) {
            addFinding(
                age, state.known->findings.back(),
                detectionOfCleanResult(life().lastBasis().type.locations[m_location], inspection->method));
        } else if (kindOf(entry) == EntryKind::Inspection && !isDoubtful && !state.known) {
            addClean(age, inspection->method);
        } else if (traitsOf(entry).has(EntryTraits::ChangesPart) && !m_history->isPending(index)) {
            takeChange(index, state);
        }
        m_startedAt = aircraft.hours - age;
        m_configuration = state.configuration();
    }

    void takeChange(std::size_t index, const LocationState& state)
    {
        const Entry& entry = m_history->entries[index];
        const auto* swap = entry.as<PartSwap>();
        const auto* used = entry.as<UsedPart>();
        const double age = ageOf(state);
        if (swap == nullptr && used == nullptr && age > hourTolerance) {
            if (state.configuration() != m_configuration) {
                life().events.push_back({.kind = PartEvent::Kind::Modification,
                                         .hours = age,
                                         .aircraft = m_aircraft,
                                         .basis = basisFor(state.configuration())});
            }
            return;
        }
        const AircraftState before = m_history->stateBefore(index);
        life().hours = std::max(ageOf(before.locations[m_location]),
                                life().events.empty() ? 0 : life().events.back().hours);
        m_stays.back().leftBy = swap != nullptr ? swap->swap : 0;
        begin(state.configuration());
        m_stays.back().arrivedBy = swap != nullptr ? swap->swap : 0;
        if (used != nullptr) {
            takeUsedPart(*used, age);
        }
    }

    void takeUsedPart(const UsedPart& part, double age)
    {
        const double restartedAt = std::max(part.past.repairedAt, part.past.replacedAt).value_or(0);
        if (part.knownCrack) {
            addFinding(age, {*part.knownCrack}, publishedDetection({}));
        } else if (part.past.inspectedAt > restartedAt) {
            addClean(std::min(*part.past.inspectedAt - restartedAt, age), part.past.method);
        }
    }

    const History* m_history;
    const DesignBasis* m_basis;
    std::size_t m_aircraft;
    std::size_t m_location;
    std::string m_id;
    Past m_past;
    // The flight hour at which the present life would have begun, had it all been flown here to design.
    double m_startedAt = 0;
    Configuration m_configuration;
    std::vector<Stay> m_stays;
};

} // namespace

const DesignBasis& PartLife::lastBasis() const
{
    const auto last =
        std::ranges::find(events.rbegin(), events.rend(), PartEvent::Kind::Modification, &PartEvent::kind);
    return last != events.rend() ? *last->basis : *basis;
}

std::vector<PartLife> partLives(std::span<const History* const> records, std::size_t location)
{
    std::vector<Stay> stays;
    for (std::size_t i = 0; i < records.size(); ++i) {
        std::ranges::move(StayFinder(*records[i], i, location).stays(), std::back_inserter(stays));
    }
    const auto findOther = [&](const Stay& one, std::int64_t swap, std::int64_t Stay::* side) {
        return swap == 0 ? stays.end() : std::ranges::find_if(stays, [&](const Stay& other) {
            return other.*side == swap && other.life.aircraft != one.life.aircraft;
        });
    };
    std::vector<PartLife> lives;
    for (const Stay& first : stays) {
        if (findOther(first, first.arrivedBy, &Stay::leftBy) != stays.end()) {
            continue;
        }
        PartLife& life = lives.emplace_back(first.life);
        for (auto next = findOther(first, first.leftBy, &Stay::arrivedBy); next != stays.end();
             next = findOther(*next, next->leftBy, &Stay::arrivedBy)) {
            life.events.insert(life.events.end(), next->life.events.begin(), next->life.events.end());
            life = {life.basis, std::move(life.events), next->life.hours, next->life.aircraft,
                    next->life.inService};
        }
    }
    return lives;
}

double flawRatio(const DesignBasis& part, std::size_t location)
{
    const auto flawOf = [location](const DesignBasis& basis) {
        return basis.type.locations[location].model.initialCrack.length;
    };
    return std::max(flawOf(part) / flawOf(part.ofType()), 1.0);
}

} // namespace sparwatch
