#include "core/scheduling/roster.h"

#include "core/tracking/limits.h"

#include <cmath>
#include <utility>

namespace sparwatch {
namespace {

// The locations that are due before the mission, or would pass their inspection size in it.
Inspection inspectionFor(const AircraftType& type, const Outcome& outcome)
{
    Inspection inspection;
    for (std::size_t i = 0; i < type.locations.size() && outcome.verdict; ++i) {
        const Ground ground = outcome.verdict->locations[i].ground;
        if (ground == Ground::InspectionSize || ground == Ground::InspectionOutstanding ||
            ground == Ground::Overstressed || ground == Ground::CriticalSize) {
            inspection.locations.push_back(type.locations[i].id);
        }
    }
    return inspection;
}

// Only sorties with their type's own landings can be compared by their hours.
bool isUsual(const Demand& demand)
{
    return !demand.landings && !demand.flights;
}

bool atLeast(const std::map<std::string, double>& hoursByType, const Demand& demand)
{
    const auto found = hoursByType.find(demand.type);
    return isUsual(demand) && found != hoursByType.end() && demand.hours >= found->second;
}

void remember(std::map<std::string, double>& hoursByType, const Demand& demand)
{
    if (isUsual(demand)) {
        hoursByType[demand.type] = demand.hours;
    }
}

std::optional<Obstacle> obstacleOfType(const AircraftType& type, const Demand& demand)
{
    if (!demand.aircraftType.empty() && demand.aircraftType != type.id) {
        return Obstacle::OtherType;
    }
    return std::ranges::count(type.missionTypes, demand.type, &MissionType::id) == 0
               ? std::optional(Obstacle::LacksType)
               : std::nullopt;
}

// Those that no visit which it could plan would lift.
std::optional<Obstacle> obstacleAmong(const Reasons& holds)
{
    using Kind = Reason::Kind;
    if (std::ranges::count(holds, Kind::InHangar, &Reason::kind) > 0) {
        return Obstacle::InHangar;
    }
    const auto needsPerson = [](const Reason& hold) {
        return !hold.task || hold.kind == Kind::DeferralEnded || hold.task->unknown ||
               (hold.task->task.isOverhaul && hold.kind != Kind::TaskNear);
    };
    return std::ranges::any_of(holds, needsPerson) ? std::optional(Obstacle::Stopped) : std::nullopt;
}

std::vector<std::string> nextToInspect(const DesignBasis& basis, const AircraftState& state)
{
    const std::optional<DueAction> due = firstAction(basis, state);
    return due && !due->advisory ? std::vector{basis.type.locations[due->location].id}
                                 : std::vector<std::string>();
}

bool spoilsPlan(const History& record, std::size_t first, AircraftState state, TaskLedger ledger)
{
    for (std::size_t i = first; i < record.entries.size(); ++i) {
        const Entry& entry = record.entries[i];
        Outcome outcome = applyEntry(*record.basis, state, entry);
        if (outcome.verdict) {
            outcome.verdict->holds = ledger.holdsOn(entry, countersOf(state), countersOf(outcome.state));
            if (outcome.verdict->decision() > record.outcomes[i].verdict->decision()) {
                return true;
            }
        }
        state = std::move(outcome.state);
        ledger.take(entry, countersOf(state));
    }
    return false;
}

} // namespace

Entry Demand::entry() const
{
    return {.event = Mission{{{type, hours, flights, landings}}},
            .planned = true,
            .when = {day, startMinute},
            .note = note};
}

double hoursToNearestLimit(const DesignBasis& basis, const AircraftState& state, const TaskLedger& ledger)
{
    const std::optional<DueAction> action = firstAction(basis, state);
    double due = action && !action->advisory ? action->hours : std::numeric_limits<double>::infinity();
    for (const TaskState& task : ledger.tasks()) {
        due = std::min(due, task.unknown ? state.hours : task.hoursLimitOn(ledger.day()).value_or(due));
    }
    for (const Reason& defect : ledger.deferrals()) {
        due = std::min(due, defect.task->dueHours.value_or(due));
    }
    return due - state.hours;
}

void Roster::Tail::moveTo(AircraftState next)
{
    const DesignBasis& basis = *record->basis;
    state = std::move(next);
    needsInspection.clear();
    refused.clear();
    standing = {
        .hoursLeft = mostHoursInMission, .shareLeft = 1, .hours = state.hours, .retired = state.retired};
    if (const std::optional<DueAction> due = firstAction(basis, state); due && !due->advisory) {
        standing.hoursLeft = due->hours - state.hours;
        standing.shareLeft = standing.hoursLeft / programmeAt(basis, state, due->location).usualInterval();
    } else {
        standing.hoursLeft = std::min(standing.hoursLeft, hoursToNearestLimit(basis, state, ledger));
        standing.shareLeft = std::min(standing.hoursLeft / usualTaskHours, 1.0);
    }
    if (basis.curves.empty()) {
        // With no life to wear, even wear is an even share of the flying that is still to come.
        constexpr double nominalLifeHours = 10000;
        standing.wear = (state.hours - flownHours) / nominalLifeHours;
    }
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        // Inspections cut the assumed crack back, and not the wear.
        const Limits limits(basis, i, state.locations[i]);
        const double worn =
            limits.programme().outlivesCrack() ? limits.partHours() : limits.equivalentHours();
        if (const double wear = worn / limits.curve().life(); wear > standing.wear) {
            standing.wear = wear;
            standing.wornHours = worn;
        }
    }
}

void Roster::Tail::followPlanUntil(Day day, std::optional<int> minute, const Facilities& facilities)
{
    for (; nextEntry < record->entries.size(); ++nextEntry) {
        const Entry& entry = record->entries[nextEntry];
        const std::optional<Day> dated = entry.when.date;
        if (dated > day || (dated == day && minute && entry.when.minute > minute)) {
            return;
        }
        // Its day has passed and it is still only a plan, so it cannot be counted on.
        if (dated && *dated < facilities.firstDay && entry.isVisit()) {
            continue;
        }
        if (const auto* mission = entry.as<Mission>(); dated) {
            idleFrom =
                std::max(idleFrom, mission != nullptr
                                       ? Slot{*dated, entry.when.minute, mission->hours()}.lastDay() + Days(1)
                                       : *dated + Days(facilities.daysPerVisit));
        }
        AircraftState next = applyEntry(*record->basis, state, entry).state;
        ledger.take(entry, countersOf(next));
        moveTo(std::move(next));
    }
}

bool Roster::Tail::isInHangar(Day day) const
{
    return std::ranges::any_of(record->upkeep.hangar,
                               [day](const HangarTime& time) { return time.touches(day, day); });
}

std::optional<Obstacle> Roster::Tail::obstacleTo(const Demand& demand, const DayRules& rules) const
{
    if (!diary.hasRoom(demand.slot(), rules) ||
        (!demand.pinnedTail && !reserved.hasRoom(demand.slot(), rules))) {
        return Obstacle::Busy;
    }
    if (state.retired || demand.hours > record->basis->longestMission() || atLeast(refused, demand)) {
        return Obstacle::Refused;
    }
    return {};
}

Roster::Roster(std::span<const History> records, Facilities facilities) : m_facilities(facilities)
{
    for (const History& record : records) {
        const std::size_t recorded = record.recordedCount();
        Tail& tail = m_tails.emplace_back(Tail{.record = &record,
                                               .ledger = record.ledgerBefore(recorded),
                                               .diary = Diary(record, facilities.daysPerVisit),
                                               .nextEntry = recorded});
        tail.flownHours = record.flownState().hours;
        tail.moveTo(record.flownState());
        tail.followPlanUntil(facilities.firstDay - Days(1), {}, facilities);
        for (const HangarTime& time : record.upkeep.hangar) {
            for (Day day = std::max(time.from, facilities.firstDay); day <= time.to; day += Days(1)) {
                ++m_placesTaken[day];
            }
        }
        std::optional<Day> counted;
        for (const Entry& entry : std::span(record.entries).subspan(recorded)) {
            // Several entries of one day are one visit.
            if (const std::optional<Day> day = entry.when.date;
                day && entry.isVisit() && std::exchange(counted, day) != day) {
                occupyHangar(tail, *day);
            }
        }
    }
}

void Roster::reserve(const Demand& demand)
{
    if (demand.pinnedTail) {
        m_tails[*demand.pinnedTail].reserved.add(demand.slot());
    }
}

void Roster::occupyHangar(const Tail& tail, Day day)
{
    for (Day taken = day; taken < day + Days(m_facilities.daysPerVisit); taken += Days(1)) {
        m_placesTaken[taken] += tail.isInHangar(taken) ? 0 : 1;
    }
}

// The earliest, which leaves the later places to the later missions. Empty with none.
std::optional<Day> Roster::hangarDate(const Tail& tail, Day missionDay) const
{
    int freeDays = 0;
    for (Day day = std::max(tail.idleFrom, m_facilities.firstDay); day < missionDay; day += Days(1)) {
        const auto taken = m_placesTaken.find(day);
        const bool hasPlace =
            (taken != m_placesTaken.end() ? taken->second : 0) < m_facilities.hangarPlaces ||
            tail.isInHangar(day);
        freeDays = hasPlace ? freeDays + 1 : 0;
        if (freeDays == m_facilities.daysPerVisit) {
            return day + Days(1 - freeDays);
        }
    }
    return {};
}

// Holds a booking that the structure passes to the tasks, and to the rest of the plan.
std::variant<Booking, Obstacle> Roster::completed(const Tail& tail, Booking booking)
{
    TaskLedger ledger = tail.ledger;
    const Counters before = countersOf(tail.state);
    const Counters after = countersOf(booking.outcome.state);
    for (const Entry& entry : std::span(booking.entries).first(booking.entries.size() - 1)) {
        ledger.take(entry, before);
    }
    Reasons& holds = booking.outcome.verdict->holds = ledger.holdsOn(booking.entries.back(), before, after);
    if (decisionFor(holds) != Decision::Accept) {
        return Obstacle::Refused;
    }
    ledger.take(booking.entries.back(), after);
    if (spoilsPlan(*tail.record, tail.nextEntry, booking.outcome.state, ledger)) {
        return Obstacle::SpoilsPlan;
    }
    booking.hoursLeft = hoursToNearestLimit(*tail.record->basis, booking.outcome.state, ledger);
    return booking;
}

std::variant<Booking, Obstacle> Roster::offer(std::size_t index, const Demand& demand, Inspecting inspecting)
{
    Tail& tail = m_tails[index];
    const DesignBasis& basis = *tail.record->basis;
    if (const std::optional<Obstacle> obstacle = obstacleOfType(basis.type, demand)) {
        return *obstacle;
    }
    if (demand.barredTail == index) {
        return Obstacle::Refused;
    }
    tail.followPlanUntil(demand.day, demand.startMinute, m_facilities);
    if (const std::optional<Obstacle> obstacle = tail.obstacleTo(demand, m_facilities.flying)) {
        return *obstacle;
    }

    const Entry mission = demand.entry();
    const Counters before = countersOf(tail.state);
    const Counters after = countersAfter(basis.type, before, *mission.as<Mission>());
    const Reasons holds = tail.ledger.holdsOn(mission, before, after);
    if (const std::optional<Obstacle> obstacle = obstacleAmong(holds)) {
        return *obstacle;
    }
    std::vector<TaskDone> tasks = tasksInTheWay(holds);
    if (m_facilities.taskLeadHours > 0 && hangarDate(tail, demand.day)) {
        const double times = 1 + m_facilities.taskLeadHours / demand.hours;
        const Counters ahead =
            after.after(m_facilities.taskLeadHours, (times - 1) * (after.landings - before.landings));
        tasks = tasksInTheWay(tail.ledger.holdsOn(mission, before, ahead));
    }
    const std::optional<Day> visit =
        inspecting != Inspecting::Never || !tasks.empty() ? hangarDate(tail, demand.day) : std::nullopt;
    const bool mayInspect = visit && inspecting != Inspecting::Never;
    if ((!visit && !tasks.empty()) || (!mayInspect && atLeast(tail.needsInspection, demand))) {
        return Obstacle::NoHangarPlace;
    }

    // With its length checked above, that is the verdict on a plan, without the slow advice for a refusal.
    const auto judge = [&](const AircraftState& state) {
        return judgeMission(basis, state, *mission.as<Mission>(), false);
    };
    Booking booking{index, tail.nextEntry, tail.bookings, {}, judge(tail.state)};
    // What these need is for a person to decide.
    if (booking.outcome.verdict->ground == Ground::Stopped) {
        return Obstacle::Stopped;
    }
    Inspection inspection = inspectionFor(basis.type, booking.outcome);
    if (!inspection.locations.empty()) {
        remember(tail.needsInspection, demand);
    } else if (inspecting == Inspecting::AheadOfNeed) {
        inspection.locations = nextToInspect(basis, tail.state);
    }
    if (!inspection.locations.empty()) {
        if (!mayInspect) {
            return Obstacle::NoHangarPlace;
        }
        booking.entries.push_back({.event = inspection, .planned = true, .when = {visit}});
        booking.outcome = judge(applyEntry(basis, tail.state, booking.entries.front()).state);
    }
    if (booking.outcome.isRefused() || !inspectionFor(basis.type, booking.outcome).locations.empty()) {
        remember(tail.refused, demand);
        return Obstacle::Refused;
    }
    for (const TaskDone& task : tasks) {
        booking.entries.push_back({.event = task, .planned = true, .when = {visit}});
    }
    booking.entries.push_back(mission);
    return completed(tail, std::move(booking));
}

void Roster::book(const Booking& booking, const Demand& demand)
{
    Tail& tail = m_tails[booking.tail];
    for (const Entry& entry : booking.entries) {
        tail.ledger.take(entry, countersOf(entry.isVisit() ? tail.state : booking.outcome.state));
    }
    if (booking.visitsFirst()) {
        occupyHangar(tail, *booking.entries.front().when.date);
    }
    tail.moveTo(booking.outcome.state);
    tail.diary.add(demand.slot());
    tail.idleFrom = std::max(tail.idleFrom, demand.slot().lastDay() + Days(1));
    ++tail.bookings;
}

std::vector<Roster::Standing> Roster::finalStandings() const
{
    std::vector<Standing> standings;
    for (Tail tail : m_tails) {
        tail.followPlanUntil(lastKnownDay, {}, m_facilities);
        standings.push_back(tail.standing);
    }
    return standings;
}

} // namespace sparwatch
