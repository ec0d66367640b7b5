#include "core/tracking/applyentry.h"

#include "core/loads/spectrumbuilder.h"
#include "core/record/chronology.h"
#include "core/tracking/designflight.h"
#include "core/tracking/limits.h"
#include "core/tracking/parts.h"
#include "core/tracking/repairs.h"
#include "core/tracking/unloggedflying.h"
#include "core/types/initiationdamage.h"
#include "core/types/loadcredit.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Loads of no known sortie meet no retardation and leave none, nor an S_op for the next flight.
void growBy(const DesignBasis& ofType, std::size_t index, LocationState& state,
            const std::function<Blocks(const Location&)>& cyclesAt)
{
    const DesignBasis& basis = basisOfPart(ofType, index, state);
    const Location& location = basis.type.locations[index];
    TrackedCrack& crack = state.crack;
    Blocks cycles = cyclesAt(location);
    for (LoadBlock& cycle : cycles) {
        cycle.stored = LoadBlock::Stored::Never;
    }
    const std::array loads{SegmentLoads{.blocks = cycles, .lifeUsed = lifeUsedBy(location, cycles)}};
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

// An over-g's starts from the ground where that makes it larger, as a recorded one does.
Blocks cycleOf(const Incident& incident, const Location& location)
{
    const double ground = location.groundStressAt1g.value_or(0);
    const double at1g =
        incident.kind == Incident::Kind::OverG ? location.flightStressAt1g.value_or(0) : ground;
    const auto [low, high] = std::minmax({ground, at1g, *incident.loadFactor * at1g});
    return {{high, low, 1}};
}

bool failsUnder(const CrackedPart& part, const Crack& crack, double stress)
{
    return StrengthCheck::of(part, crack, stress).fails() || stress >= part.netYieldStress(crack);
}

bool mayEarnCreditAt(const EntryPlace& place, const Location& location)
{
    return std::ranges::count(place.uncreditedAt, location.id) == 0;
}

AircraftState throughPast(const DesignBasis& basis, const AircraftState& before, const PriorService& service,
                          const EntryPlace& place, double hours)
{
    AircraftState after = flownToDesign(basis, before, hours - before.hours);
    after.locations = before.locations;
    for (std::size_t i = 0; i < after.locations.size(); ++i) {
        const Location& location = basis.type.locations[i];
        flyPast(basis, i, after.locations[i],
                mayEarnCreditAt(place, location) ? service.pastOf(location.id) : Past(), before.hours, hours,
                hours == service.hours, place.unanswered);
    }
    return after;
}

Deferral stricterOf(Deferral one, const Deferral& other)
{
    const auto earlier = [](const auto& first, const auto& second) {
        return first && second ? std::min(first, second) : std::max(first, second);
    };
    one.untilDay = earlier(one.untilDay, other.untilDay);
    one.untilHours = earlier(one.untilHours, other.untilHours);
    if (one.restriction != other.restriction && !other.restriction.empty()) {
        one.restriction += (one.restriction.empty() ? "" : "; ") + other.restriction;
    }
    return one;
}

// Nothing says how the hours between the state's and those were flown, so they weigh against the task.
Counters signedAtHours(const AircraftState& state, double hours)
{
    Counters at{hours, state.landings, state.hoursByType};
    at.byType.add(hours > state.hours ? HoursByType::gentlest : "", hours - state.hours);
    return at;
}

// Takes one entry that is not a mission into a state.
struct Applier {
    const DesignBasis& basis;
    const AircraftState& before;
    const Entry& entry;
    const EntryPlace& place;
    AircraftState after = before;
    Occasion when{before.hours, entry.when.date, entry.id};

    void operator()(const Mission& /*mission*/) {}
    // DueList follows these.
    void operator()(const ComponentFitted& /*fitted*/) {}
    void operator()(const ComponentRemoved& /*removed*/) {}
    // Its place holds what it proves.
    void operator()(const MeterReading& /*reading*/) {}
    void operator()(const Retirement& /*retirement*/) { after.retired = true; }
    void operator()(const PriorService& service)
    {
        after = throughPast(basis, before, service, place, service.hours);
    }

    void operator()(const Inspection& inspection)
    {
        for (std::size_t i = 0; i < after.locations.size(); ++i) {
            if (appliesTo(inspection, basis.type, before, i)) {
                after.locations[i] = inspected(basis, i, before.locations[i], inspection, visitAt(i));
            }
        }
    }

    void operator()(const Incident& incident)
    {
        if (incident.kind == Incident::Kind::Grounded) {
            after.groundings.push_back({when, entry.note});
        } else if (incident.kind == Incident::Kind::Lifted) {
            end(false);
        } else {
            takeExceedance(incident);
        }
    }

    // Its sorties have had its cycles. Those of flying that is not on record count here.
    void operator()(const FatigueReading& /*reading*/)
    {
        if (place.counts.empty()) {
            return;
        }
        const MeterCounts& counts = *place.counts.front();
        if (counts.cover > 0 || counts.doubt != MeterCounts::Doubt::None) {
            std::tie(after.countsDoubt, after.counted) = std::tie(counts.doubt, when);
        }
        if (const std::optional<double> excess = exceedanceIn(basis.type, counts)) {
            raise({Alert::Kind::OverG, when, excess});
        }
        if (const Blocks cycles = countedLoadFactors(basis.type, counts.levels);
            counts.cover == 0 && !cycles.empty()) {
            grow([&](const Location& location) {
                Blocks stresses;
                std::ranges::transform(cycles, std::back_inserter(stresses), [&](const LoadBlock& cycle) {
                    return stressCycle(cycle, location.flightStressAt1g.value_or(0));
                });
                return stresses;
            });
        }
    }

    // Its task is for DueList.
    void operator()(const TaskDone& done)
    {
        const auto isCleared = [&](const Alert& alert) {
            const bool isForIt =
                alert.kind == Alert::Kind::OverG ? done.clears.overG : done.clears.hardLanding;
            const bool isLater = alert.sumsUpOthers
                                     ? place.unanswered.empty()
                                     : std::ranges::count(place.unanswered, alert.when.entry) == 0;
            return alert.isExceedance() && isForIt && isLater;
        };
        for (LocationState& state : after.locations) {
            std::erase_if(state.alerts, isCleared);
        }
        std::erase_if(after.exceedances, [&](const Alert& alert) {
            return isCleared(alert) || (!done.clears.any() && names(alert.when));
        });
    }

    void operator()(const Defect& /*defect*/) { after.groundings.push_back({when, entry.note, true}); }
    void operator()(const DefectClosed& /*closed*/) { end(true); }

    // It takes the place of an earlier one. Where nothing shows which came last, both hold.
    void operator()(const Deferral& deferral)
    {
        for (Grounding& defect : after.groundings) {
            if (defect.isDefect && names(defect.when)) {
                noteFreed(defect);
                const bool isLater = entry.when.earliest() > defect.deferredOn || entry.when.isNow();
                defect.deferral =
                    isLater || !defect.deferral ? deferral : stricterOf(*defect.deferral, deferral);
                defect.deferredOn = std::max(defect.deferredOn, entry.when.latest());
            }
        }
    }

    // Without its finding it does nothing, and it is for no more than that finding's size.
    void operator()(const Release& release)
    {
        std::optional<KnownCrack>& known = after.locations[basis.type.locationIndex(release.location)].known;
        double length = 0;
        for (const Measurement& finding : known.value_or(KnownCrack()).findings) {
            length =
                names(finding.when) ? std::max(length, std::min(finding.length, release.length)) : length;
        }
        if (length > 0) {
            known->permit = {length,
                             release.hours ? std::optional(when.hours + *release.hours) : std::nullopt,
                             release.by, release.reference, release.seen.value_or(CrackSeverity())};
        }
    }

    void operator()(const DescribedRepair& repair)
    {
        const std::size_t i = basis.type.locationIndex(repair.location);
        after.locations[i] = withDescribedRepair(basis, i, before.locations[i], repair, visitAt(i));
    }

    // It never puts off what is due sooner.
    void operator()(const OneOffInspection& order)
    {
        const std::size_t i = basis.type.locationIndex(order.location);
        LocationState& state = after.locations[i];
        const Limits limits(basis, i, state);
        const double left = order.partHours - limits.partHours();
        if (limits.equivalentHours() + left < state.dueEquivalentHours) {
            state.dueEquivalentHours = limits.equivalentHours() + left;
            state.oneOffReference = order.reference;
            if (left < 0 && limits.hasInspectionAhead()) {
                state.inspectionDueAt =
                    std::min(state.inspectionDueAt.value_or(when.hours), std::max(when.hours + left, 0.0));
            }
        }
    }

    void operator()(const UsedPart& part) { fit(part.location, conditionOf(basis, part), part.serial); }
    void operator()(const PartSwap& swap) { fit(swap.location, swap.received, swap.serial); }

    [[nodiscard]] bool names(const Occasion& news) const
    {
        return std::ranges::count(entry.answers, news.entry) > 0;
    }

    [[nodiscard]] Visit visitAt(std::size_t location) const
    {
        return {when, place.unanswered, mayEarnCreditAt(place, basis.type.locations[location]), before.doubts,
                place.openFlying};
    }

    void fit(const std::string& location, const PartCondition& part, const std::string& serial)
    {
        const std::size_t i = basis.type.locationIndex(location);
        after.locations[i] = withPart(basis, i, before.locations[i], part, serial, visitAt(i));
    }

    void noteFreed(const Grounding& grounding)
    {
        if (grounding.when.date && !grounding.deferral) {
            after.knownHours.groundings.push_back({*grounding.when.date, place.earliest});
        }
    }

    // The defects that it names, or else the groundings.
    void end(bool defects)
    {
        const auto isEnded = [&](const Grounding& open) {
            return open.isDefect == defects && names(open.when);
        };
        for (const Grounding& grounding : before.groundings) {
            if (isEnded(grounding)) {
                noteFreed(grounding);
            }
        }
        std::erase_if(after.groundings, isEnded);
    }

    void raise(const Alert& alert)
    {
        if (after.locations.empty()) {
            after.exceedances.push_back(alert);
        }
        for (LocationState& state : after.locations) {
            state.raise(alert);
        }
    }

    void grow(const std::function<Blocks(const Location&)>& cyclesAt)
    {
        for (std::size_t i = 0; i < after.locations.size(); ++i) {
            growBy(basis, i, after.locations[i], cyclesAt);
            notePassedLimits(basis, i, after.locations[i], when.hours);
        }
    }

    void takeExceedance(const Incident& incident)
    {
        for (std::size_t i = 0; i < after.locations.size() && incident.loadFactor; ++i) {
            LocationState& state = after.locations[i];
            const Location& location = basisOfPart(basis, i, state).type.locations[i];
            if (state.known && location.hasCrack() &&
                failsUnder(location.model.part, state.crack.state.crack,
                           cycleOf(incident, location).front().max)) {
                state.raise({Alert::Kind::Overstress, when});
            }
        }
        raise({incident.kind == Incident::Kind::OverG ? Alert::Kind::OverG : Alert::Kind::HardLanding, when,
               incident.loadFactor});
        if (incident.loadFactor) {
            grow([&](const Location& location) { return cycleOf(incident, location); });
        }
    }
};

// The locations or the task whose limits an entry renews.
StandingDoubt creditGivenBy(const DesignBasis& basis, const Entry& entry)
{
    StandingDoubt credit;
    if (const auto* done = entry.as<TaskDone>()) {
        credit.task = done->name;
    } else if (const auto* fitted = entry.as<ComponentFitted>()) {
        credit = {.task = fitted->serial, .isOfComponent = true};
    } else if (traitsOf(entry).has(EntryTraits::Structural)) {
        for (std::size_t i = 0; i < basis.type.locations.size(); ++i) {
            if (isAbout(entry, basis.type.locations[i].id)) {
                credit.locations.push_back(i);
            }
        }
    }
    return credit;
}

// A doubt about when credit counts lasts until later credit takes its place, and one about an answer while
// the bad news stands. One about hours lasts until they are corrected or confirmed.
void updateDoubts(const DesignBasis& basis, AircraftState& state, const Entry& entry, const EntryPlace& place,
                  double hours)
{
    const StandingDoubt credit = creditGivenBy(basis, entry);
    const auto isAboutCredit = [](Doubt kind) {
        return kind == Doubt::OrderOpen || kind == Doubt::BeforeJoining || kind == Doubt::WhichPart;
    };
    for (StandingDoubt& doubt : state.doubts) {
        std::erase_if(doubt.locations, [&](std::size_t i) {
            return !answersOnlyByName(entry) && std::ranges::count(credit.locations, i) > 0;
        });
        doubt.task = doubt.task == credit.task ? std::string() : doubt.task;
    }
    for (const Doubt kind : place.doubts) {
        StandingDoubt& doubt = state.doubts.emplace_back(isAboutCredit(kind) ? credit : StandingDoubt());
        doubt.kind = kind;
        doubt.when = {kind == Doubt::HoursJump ? entry.when.hours.value_or(hours) : hours, entry.when.date,
                      entry.id};
    }
    std::erase_if(state.doubts, [&](const StandingDoubt& doubt) {
        return isAboutCredit(doubt.kind)
                   ? doubt.locations.empty() && doubt.task.empty()
                   : doubt.kind == Doubt::MayBeAnswered && !state.awaitsAnswer(doubt.when.entry);
    });
}

Outcome applyEvent(const DesignBasis& basis, const AircraftState& before, const Entry& entry,
                   const EntryPlace& place)
{
    checkEntry(basis.type, entry);
    if (const auto* mission = entry.as<Mission>()) {
        const Occasion source{0, entry.when.date, entry.id};
        return before.hoursIntoFlight > 0 || !place.counts.empty()
                   ? judgeMission(basis, before, asCounted(*mission, place).after(before.hoursIntoFlight),
                                  entry.planned, source)
                   : judgeMission(basis, before, *mission, entry.planned, source);
    }
    Applier applier{basis, before, entry, place};
    if (entry.as<Inspection>() != nullptr || !place.has(Doubt::NotYetCounted)) {
        std::visit(applier, entry.event);
    }
    return {std::move(applier.after)};
}

void noteKnownHours(AircraftState& state, const Counters& before, const Entry& entry, const EntryPlace& place)
{
    const std::optional<Day> day = entry.when.date ? entry.when.date : entry.when.entered;
    const double flown = hoursFlownIn(entry);
    if (entry.as<PriorService>() != nullptr) {
        // With no date, any sortie that follows tells better.
        state.knownHours = {.asOf = day};
        if (entry.when.date) {
            state.knownHours.take(*day, countersOf(state), countersOf(state), 0);
        }
    } else if (day && ((flown > 0 && !place.doubtsMeter()) || place.tellsHours)) {
        state.knownHours.take(*day, before, countersOf(state), flown <= hoursInDay ? flown : 0);
    }
    state.meter = place.meterOffset ? place.meterOffset : state.meter;
}

} // namespace

Outcome applyEntry(const DesignBasis& basis, const AircraftState& before, const Entry& entry)
{
    // One whose day has passed cannot answer for what has happened since.
    EntryPlace place;
    const auto leaveLater = [&](const std::vector<Alert>& alerts) {
        for (const Alert& alert : alerts) {
            if (entry.when.date && alert.when.date > entry.when.date) {
                place.unanswered.push_back(alert.when.entry);
            }
        }
    };
    leaveLater(before.exceedances);
    for (const LocationState& state : before.locations) {
        leaveLater(state.alerts);
    }
    return applyEvent(basis, before, entry, place);
}

Outcome applyEntry(const DesignBasis& basis, const AircraftState& before, const Entry& entry,
                   const EntryPlace& place)
{
    // Until hours that jump are confirmed, credit counts at the lower and flying at the higher.
    const bool creditFirst = place.has(Doubt::HoursJump) && traitsOf(entry).has(EntryTraits::Credit);
    Outcome outcome = place.unloggedHours > 0 && !creditFirst
                          ? applyEvent(basis, withUnlogged(basis, before, place), entry, place)
                          : applyEvent(basis, before, entry, place);
    AircraftState& state = outcome.state;
    if (entry.as<TaskDone>() != nullptr && entry.when.hours) {
        outcome.signedAt = signedAtHours(state, creditFirst ? state.hours : *entry.when.hours);
    }
    if (!place.doubts.empty() || (!state.doubts.empty() && traitsOf(entry).has(EntryTraits::Credit))) {
        updateDoubts(basis, state, entry, place, outcome.counters().hours);
    }
    if (creditFirst) {
        state = withUnlogged(basis, state, place);
    }
    noteKnownHours(state, countersOf(before), entry, place);
    state.hoursIntoFlight = traitsOf(entry).has(EntryTraits::Flying) ? 0 : state.hoursIntoFlight;
    state.lastDay = std::max(state.lastDay, extentOf(entry).lastDay());
    return outcome;
}

AircraftState flownInto(const DesignBasis& basis, const AircraftState& before, const Entry& flight,
                        const EntryPlace& place, double hours)
{
    const auto* mission = flight.as<Mission>();
    AircraftState after =
        mission != nullptr
            ? judgeMission(basis, before,
                           asCounted(*mission, place).before(hours).after(before.hoursIntoFlight), false,
                           {0, flight.when.date, flight.id})
                  .state
            : throughPast(basis, before, *flight.as<PriorService>(), place, hours);
    after.hoursIntoFlight = hours;
    return after;
}

EntryPlace withoutCredit(const AircraftType& type, EntryPlace place)
{
    std::ranges::transform(type.locations, std::back_inserter(place.uncreditedAt), &Location::id);
    return place;
}

} // namespace sparwatch
