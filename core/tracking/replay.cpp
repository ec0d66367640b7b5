#include "core/tracking/replay.h"

#include "core/tracking/designflight.h"
#include "core/tracking/inspection.h"
#include "core/tracking/parts.h"
#include "core/types/initiationdamage.h"

#include <algorithm>
#include <set>

namespace sparwatch {
namespace {

// An over-g's cycle starts from the ground where that makes it larger, as a recorded one does. It meets no
// retardation and leaves none, nor an S_op for the next flight.
void growByCycle(const DesignBasis& basis, std::size_t index, LocationState& state, const Incident& incident)
{
    const Location& location = basis.type.locations[index];
    TrackedCrack& crack = state.crack;
    const double ground = location.groundStressAt1g.value_or(0);
    const double at1g =
        incident.kind == Incident::Kind::OverG ? location.flightStressAt1g.value_or(0) : ground;
    const auto [low, high] = std::minmax({ground, at1g, *incident.loadFactor * at1g});
    const Blocks cycle{{high, low, 1}};
    const std::array loads{SegmentLoads{.blocks = cycle, .lifeUsed = lifeUsedBy(location, cycle)}};
    const TrackedCrack grown =
        growThrough(location, loads, {.state = {crack.state.crack}, .lifeUsed = crack.lifeUsed},
                    Pass::Refined)
            .end;
    crack.state.crack = grown.state.crack;
    crack.lifeUsed = grown.lifeUsed;
    if (crack.extent() >= basis.curves[index].finalSize()) {
        state.countPastCurve(basis.designHoursOf(index, loads), basis.programmes[index]);
    }
}

// Takes one entry that is not a mission into a state.
struct Applier {
    const DesignBasis& basis;
    const AircraftState& before;
    const Entry& entry;
    AircraftState after = before;
    Occasion when{before.hours, entry.date};

    void operator()(const Mission& /*mission*/) {}
    // TaskLedger follows these.
    void operator()(const TaskDone& /*done*/) {}
    void operator()(const Retirement& /*retirement*/) { after.retired = true; }

    void operator()(const Inspection& inspection)
    {
        for (std::size_t i = 0; i < after.locations.size(); ++i) {
            if (appliesTo(inspection, basis.type, before, i)) {
                after.locations[i] = inspected(basis, i, before.locations[i], inspection, when);
            }
        }
    }

    void operator()(const PriorService& service)
    {
        if (before != newAircraft(basis)) {
            fail(Message::tr("The hours flown before joining must be the first entry, and only one."));
        }
        after = flownToDesign(basis, before, service.hours);
        for (std::size_t i = 0; i < after.locations.size(); ++i) {
            after.locations[i] =
                withPast(basis, i, service.pastOf(basis.type.locations[i].id), service.hours);
        }
    }

    void operator()(const Incident& incident)
    {
        if (incident.kind == Incident::Kind::Grounded) {
            after.groundings.push_back({when, entry.note});
        } else if (incident.kind != Incident::Kind::Lifted) {
            takeExceedance(incident);
        } else if (!after.groundings.empty()) {
            after.groundings.pop_back();
        }
    }

    // A correction may have taken its crack away, and then it does nothing.
    void operator()(const Release& release)
    {
        if (std::optional<KnownCrack>& known =
                after.locations[basis.type.locationIndex(release.location)].known) {
            known->permit = {release.length,
                             release.hours ? std::optional(when.hours + *release.hours) : std::nullopt,
                             release.by, release.reference};
        }
    }

    void operator()(const UsedPart& part) { fit(part.location, conditionOf(basis, part), part.serial); }
    void operator()(const PartSwap& swap) { fit(swap.location, swap.received, swap.serial); }

    void fit(const std::string& location, const PartCondition& part, const std::string& serial)
    {
        const std::size_t i = basis.type.locationIndex(location);
        after.locations[i] = withPart(basis, i, before.locations[i], part, serial, when);
    }

    void takeExceedance(const Incident& incident)
    {
        const auto kind =
            incident.kind == Incident::Kind::OverG ? Alert::Kind::OverG : Alert::Kind::HardLanding;
        for (std::size_t i = 0; i < after.locations.size(); ++i) {
            LocationState& state = after.locations[i];
            state.raise({kind, when, incident.loadFactor});
            if (incident.loadFactor) {
                growByCycle(basis, i, state, incident);
                notePassedLimits(basis, i, state, when.hours);
            }
        }
    }
};

// A sign-off goes before the flying that its hours say came later. With no hours it goes before the logged
// sorties of its own day, since they may have.
std::size_t beforeLaterFlying(const std::vector<Entry>& entries, std::size_t place, const Entry& signOff)
{
    const std::optional<double> at = signOff.as<TaskDone>()->atHours;
    double hours = 0;
    for (std::size_t i = 0; i < place; ++i) {
        const auto* mission = entries[i].as<Mission>();
        const auto* service = entries[i].as<PriorService>();
        hours += service != nullptr ? service->hours : 0;
        if (mission != nullptr) {
            hours += mission->hours();
            if (at ? hours > *at + loggedRounding
                   : !entries[i].origin.empty() && entries[i].date == signOff.date) {
                return i;
            }
        }
    }
    return place;
}

void holdToUpkeep(History& history)
{
    TaskLedger ledger(history.basis->type, history.upkeep);
    Counters before;
    for (std::size_t i = 0; i < history.entries.size(); ++i) {
        Outcome& outcome = history.outcomes[i];
        const Counters after = countersOf(outcome.state);
        if (outcome.verdict) {
            outcome.verdict->holds = ledger.holdsOn(history.entries[i], before, after);
        }
        ledger.take(history.entries[i], after);
        before = after;
    }
}

void tracePast(GrowthTrace& trace, const DesignBasis& basis, std::size_t location,
               const PriorService& service)
{
    constexpr int steps = 100;
    const Past& past = service.pastOf(basis.type.locations[location].id);
    std::set<double> hours;
    for (int step = 0; step < steps; ++step) {
        hours.insert(service.hours * step / steps);
    }
    for (const std::optional<double>& visit : {past.inspectedAt, past.repairedAt, past.replacedAt}) {
        if (visit > hourTolerance) {
            hours.insert({*visit - hourTolerance, *visit});
        }
    }
    for (const double hour : hours) {
        trace.crack.add({hour, withPast(basis, location, past, hour).crack.extent()});
    }
}

} // namespace

Outcome applyEntry(const DesignBasis& basis, const AircraftState& before, const Entry& entry)
{
    checkEntry(basis.type, entry);
    if (const auto* mission = entry.as<Mission>()) {
        return judgeMission(basis, before, *mission, entry.planned, entry.date);
    }
    Applier applier{basis, before, entry};
    std::visit(applier, entry.event);
    return {std::move(applier.after)};
}

void History::replayFrom(std::size_t first, Progress* progress)
{
    outcomes.resize(std::min({first, outcomes.size(), entries.size()}));
    for (std::size_t i = outcomes.size(); i < entries.size(); ++i) {
        report(progress, static_cast<double>(i) / static_cast<double>(entries.size()));
        outcomes.push_back(i == 0 ? applyEntry(*basis, newAircraft(*basis), entries[i])
                                  : applyEntry(*basis, outcomes.back().state, entries[i]));
    }
    if (!upkeep.tasks.empty() || !upkeep.hangar.empty()) {
        holdToUpkeep(*this);
    }
}

AircraftState History::stateBefore(std::size_t index) const
{
    return index == 0 ? newAircraft(*basis) : outcomes[index - 1].state;
}

TaskLedger History::ledgerBefore(std::size_t index) const
{
    TaskLedger ledger(basis->type, upkeep);
    for (std::size_t i = 0; i < index; ++i) {
        ledger.take(entries[i], countersOf(outcomes[i].state));
    }
    return ledger;
}

Entry History::asApplied(std::size_t index) const
{
    const Entry& entry = entries[index];
    return entry.as<Inspection>() != nullptr ? withRepairNamed(basis->type, stateBefore(index), entry)
                                             : entry;
}

std::size_t History::recordedCount() const
{
    return static_cast<std::size_t>(std::ranges::partition_point(entries, std::not_fn(&Entry::planned)) -
                                    entries.begin());
}

std::size_t History::placeFor(const Entry& entry, const std::string& today) const
{
    if (entry.as<PriorService>() != nullptr) {
        return 0;
    }
    const std::size_t first = entry.planned ? recordedCount() : 0;
    std::size_t place = entry.planned ? entries.size() : recordedCount();
    const bool isOldVisit = entry.as<Inspection>() != nullptr && !entry.planned && entry.date < today;
    for (std::size_t i = place; i > first && !entry.date.empty(); --i) {
        const Entry& earlier = entries[i - 1];
        if (earlier.date.empty() && earlier.as<PriorService>() == nullptr) {
            place = isOldVisit && isBadNews(basis->type, earlier) ? i - 1 : place;
            continue;
        }
        const bool startsLater =
            earlier.date == entry.date && entry.startMinute && earlier.startMinute > entry.startMinute;
        if ((earlier.date <= entry.date && !startsLater) || earlier.as<PriorService>() != nullptr) {
            break;
        }
        place = i - 1;
    }
    return entry.as<TaskDone>() != nullptr && !entry.planned ? beforeLaterFlying(entries, place, entry)
                                                             : place;
}

bool History::mayPredateJoining(const Entry& entry, const std::string& today) const
{
    const auto* inspection = entry.as<Inspection>();
    const auto* service = entries.empty() ? nullptr : entries.front().as<PriorService>();
    if (inspection == nullptr || service == nullptr || entry.planned || entry.date.empty()) {
        return false;
    }
    const std::string& joined = entries.front().date;
    return entry.date < (joined.empty() ? today : joined) &&
           stateBefore(placeFor(entry, today)).hours == service->hours;
}

void insertInOrder(History& history, const Entry& entry, const std::string& today)
{
    history.entries.insert(
        history.entries.begin() + static_cast<std::ptrdiff_t>(history.placeFor(entry, today)), entry);
}

GrowthTrace traceEntries(const History& history, std::size_t location, std::size_t first, std::size_t last)
{
    const DesignBasis& basis = *history.basis;
    GrowthTrace trace;
    for (std::size_t i = first; i < last; ++i) {
        const AircraftState before = history.stateBefore(i);
        const Outcome& outcome = history.outcomes[i];
        const LocationState& start = before.locations[location];
        trace.crack.add({before.hours, start.crack.extent()});
        if (const auto* mission = history.entries[i].as<Mission>(); mission != nullptr && outcome.verdict) {
            growThrough(basis.type.locations[location],
                        basis.loads[location].loadsOf(basis.type, *mission, start.crack), start.crack,
                        outcome.verdict->locations[location].carried, {&trace, before.hours});
        } else if (const auto* service = history.entries[i].as<PriorService>()) {
            tracePast(trace, basis, location, *service);
        }
        trace.crack.add({outcome.state.hours, outcome.state.locations[location].crack.extent()});
    }
    return trace;
}

} // namespace sparwatch
