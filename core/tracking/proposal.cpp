#include "core/tracking/proposal.h"

#include "core/base/names.h"
#include "core/base/result.h"
#include "core/base/search.h"
#include "core/tracking/answers.h"
#include "core/tracking/repairs.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

// The first inspection to fall due, at a tenth of an hour that a logbook can hold.
std::optional<double> firstDueHour(const DesignBasis& basis, const AircraftState& state)
{
    std::optional<double> first;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        // An inspection that earns nothing is not worth planning.
        if (const std::optional<double> due = state.locations[i].inspectionDueAt;
            due && programmeAt(basis, state, i).earnsCredit({}) && binds(basis, state.locations[i])) {
            const double logged = std::floor(*due * 10) / 10;
            first = std::min(first.value_or(logged), logged);
        }
    }
    return first;
}

Inspection inspectionOfDue(const DesignBasis& basis, const AircraftState& state, double hour)
{
    Inspection inspection;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        const std::optional<double> due = state.locations[i].inspectionDueAt;
        if (due && *due <= hour + 0.1 + hourTolerance) {
            inspection.locations.push_back(basis.type.locations[i].id);
        }
    }
    return inspection;
}

// Those of the airframe, or those of a component that has been on it.
std::vector<Task> tasksFor(const Upkeep& upkeep, const std::vector<Entry>& entries, std::int64_t componentId)
{
    const Component* component = upkeep.stock->find(componentId);
    const bool hasBeenOn = std::ranges::any_of(entries, [&](const Entry& entry) {
        return entry.as<ComponentFitted>() != nullptr &&
               entry.as<ComponentFitted>()->component == componentId;
    });
    std::vector<Task> tasks = componentId == 0 ? upkeep.tasks : std::vector<Task>();
    if (component != nullptr && hasBeenOn) {
        std::ranges::copy_if(upkeep.stock->tasks, std::back_inserter(tasks),
                             [&](const Task& task) { return component->has(task); });
    }
    return tasks;
}

void checkSignOff(const History& history, const std::vector<Entry>& entries, const Entry& entry,
                  const TaskDone& done)
{
    const std::vector<Task> tasks = tasksFor(history.upkeep, entries, done.component);
    if (std::ranges::count(tasks, done.identity(), &Task::identity) == 0) {
        fail(Message::tr("This aircraft has no task “%1”. Its tasks are: %2.")
                 .arg(done.name)
                 .arg(listOfNames(tasks, &Task::name)));
    }
    if (!entry.planned && !entry.when.date && std::ranges::any_of(tasks, [&](const Task& task) {
            return task.identity() == done.identity() && task.countsDays();
        })) {
        fail(Message::tr("“%1” runs by the calendar, so give the date on which it was done.").arg(done.name));
    }
    for (const EntryId id : entry.answers) {
        if (const auto news = std::ranges::find(entries, id, &Entry::id);
            news != entries.end() && !mayClear(history, entry, *news)) {
            fail(Message::tr("“%1” cannot clear entry %2 (%3). That takes the task that is set for it, or an "
                             "inspection of every location.")
                     .arg(done.name)
                     .arg(std::to_string(id))
                     .arg(traitsOf(*news).label));
        }
    }
}

// As the changed record has it, just ahead of one of its entries.
LocationState locationBefore(History history, Timeline timeline, std::size_t index,
                             const std::string& location)
{
    timeline.entries.resize(timeline.places.size());
    history.adopt(std::move(timeline));
    return history.stateAt(index).locations[history.basis->type.locationIndex(location)];
}

void cutAtTasks(std::vector<Entry>& pieces, const AircraftType& type, TaskLedger& ledger, Counters& at,
                Entry rest)
{
    const auto part = [&rest](Mission mission) {
        Entry entry = rest;
        entry.event = std::move(mission);
        return entry;
    };
    const auto add = [&](const Entry& piece) {
        at = piece.as<Mission>() != nullptr ? countersAfter(type, at, *piece.as<Mission>()) : at;
        ledger.take(pieces.emplace_back(piece), at);
    };
    const auto inTheWay = [&](const Entry& piece) {
        return tasksInTheWay(ledger.holdsOn(piece, at, countersAfter(type, at, *piece.as<Mission>())));
    };
    for (bool justSigned = false; rest.as<Mission>() != nullptr && !inTheWay(rest).empty();
         justSigned = true) {
        const Mission whole = *rest.as<Mission>();
        const auto inTheWayOf = [&](double hours) { return inTheWay(part(whole.before(hours))); };
        const auto range =
            narrow({0, whole.hours()}, 1e-4, [&](double hours) { return inTheWayOf(hours).empty(); });
        const double tenths = std::floor(10 * range.holds + 0.01) / 10;
        if (tenths == 0 && justSigned) {
            break;
        }
        const std::vector<TaskDone> work = inTheWayOf(std::min(tenths + 0.1, whole.hours()));
        if (tenths > 0) {
            add(part(whole.before(tenths)));
            rest.when.minute.reset();
        }
        for (const TaskDone& done : work) {
            add({.event = done, .planned = true, .when = {rest.when.date}});
        }
        if (whole.after(tenths).segments.empty()) {
            return;
        }
        rest = part(whole.after(tenths));
    }
    add(rest);
}

} // namespace

const Outcome& Proposal::outcome() const
{
    const auto added = std::span(history.outcomes).subspan(first, last - first);
    const auto refusal = std::ranges::find_if(added, &Outcome::isRefused);
    return refusal != added.end() ? *refusal : added.back();
}

bool Proposal::refused() const
{
    return history.entries[first].planned && outcome().isRefused();
}

Proposal propose(const History& history, Record& record, const Entry& entry, bool split)
{
    checkEntry(history.basis->type, entry);
    const std::size_t recorded = history.recordedCount();
    const std::size_t inPlan = placeInPlan(record.plan(), entry.when);
    const bool splits = split && entry.planned && entry.as<Mission>() != nullptr;
    std::vector<EntryId> added;
    for (const Entry& piece : splits ? piecesAt(history, recorded + inPlan, entry) : std::vector{entry}) {
        added.push_back(piece.planned ? record.addToPlan(piece, inPlan + added.size()) : record.add(piece));
    }
    Proposal proposal{history};
    proposal.history.adopt(committed(history, record));
    const std::size_t place = proposal.first = proposal.history.indexOf(added.front());
    proposal.last = place + added.size();
    if (std::optional<Verdict>& verdict = proposal.history.outcomes[place].verdict;
        verdict && !entry.planned) {
        addScreening(*verdict, *history.basis, proposal.history.stateBefore(place),
                     *proposal.history.asCounted(place).as<Mission>());
    }
    for (std::size_t i = std::max(place, recorded); i < history.entries.size(); ++i) {
        const Decision before = history.outcomes[i].verdict.value_or(Verdict()).decision();
        const Decision after =
            proposal.history.outcomes[i + added.size()].verdict.value_or(Verdict()).decision();
        proposal.plansSpoiled += before < Decision::Retire && after >= Decision::Retire ? 1 : 0;
        proposal.plansPushed += before == Decision::Accept && after == Decision::Inspect ? 1 : 0;
    }
    return proposal;
}

Proposal propose(const History& history, const Entry& entry, bool split)
{
    Record record = draftOf(history);
    return propose(history, record, entry, split);
}

Record draftOf(const History& history)
{
    constexpr EntryId aboveAllStored = EntryId(1) << 50;
    EntryId last = aboveAllStored;
    for (const Entry& entry : history.entries) {
        last = std::max({last, entry.id, entry.when.sequence});
    }
    return history.toRecord([last]() mutable { return ++last; });
}

Timeline committed(const History& history, const Record& record)
{
    Timeline timeline = record.commit(history.basis->type);
    for (std::size_t i = 0; i < timeline.entries.size(); ++i) {
        Entry& entry = timeline.entries[i];
        if (const auto* done = entry.as<TaskDone>(); done != nullptr && record.isNew(entry.id)) {
            checkSignOff(history, timeline.entries, entry, *done);
        }
        if (const auto* repair = entry.as<DescribedRepair>(); repair != nullptr && record.isNew(entry.id)) {
            checkReam(*history.basis, locationBefore(history, timeline, i, repair->location), *repair);
        }
        if (auto* release = std::get_if<Release>(&entry.event);
            release != nullptr && !release->seen && record.isNew(entry.id)) {
            release->seen = locationBefore(history, timeline, i, release->location)
                                .known.value_or(KnownCrack())
                                .severity();
        }
    }
    return timeline;
}

std::vector<Entry> piecesAt(const History& history, std::size_t place, const Entry& mission)
{
    const AircraftState before = history.stateBefore(place);
    TaskLedger ledger = history.ledgerBefore(place);
    Counters at = countersOf(before);
    std::vector<Entry> pieces;
    std::vector<Entry> structural = splitToFit(*history.basis, before, mission);
    structural.front().when.minute = structural.front().isVisit() ? std::nullopt : mission.when.minute;
    for (const Entry& piece : structural) {
        cutAtTasks(pieces, history.basis->type, ledger, at, piece);
    }
    return pieces;
}

std::vector<Entry> splitToFit(const DesignBasis& basis, AircraftState state, const Entry& mission)
{
    std::vector<Entry> pieces;
    const auto add = [&](Entry::Event event) {
        const bool isMission = std::holds_alternative<Mission>(event);
        pieces.push_back({.event = std::move(event),
                          .planned = true,
                          .when = {mission.when.date},
                          .note = isMission ? mission.note : ""});
        state = applyEntry(basis, state, pieces.back()).state;
    };
    Mission rest = std::get<Mission>(mission.event);
    constexpr std::size_t mostPieces = 1000;
    while (!rest.segments.empty()) {
        const double count = std::ceil(rest.hours() / basis.longestMission());
        const double tenths = std::ceil(rest.hours() / count * 10) / 10;
        const double hours = count == 1 ? rest.hours() : std::min(tenths, basis.longestMission());
        const Outcome outcome = judgeMission(basis, state, rest.before(hours), true);
        const std::optional<double> due = firstDueHour(basis, outcome.state);
        // On threshold-repeat, an inspection in time keeps the crack from the size that would refuse the
        // piece.
        const bool savedByInspection = due && *due > state.hours &&
                                       outcome.verdict->decision() != Decision::Blocked &&
                                       programmeAt(basis, state, outcome.verdict->location).outlivesCrack() &&
                                       state.hours + outcome.verdict->passingHours > *due;
        if ((outcome.isRefused() && !savedByInspection) || pieces.size() >= mostPieces) {
            add(rest.before(hours));
            if (const Mission remainder = rest.after(hours); !remainder.segments.empty()) {
                add(remainder);
            }
            break;
        }
        // The growth-rate rule calls at the end of a mission, which needs no cut.
        const bool cuts = savedByInspection || (due && outcome.verdict->ground == Ground::InspectionSize);
        const double flown = cuts ? std::max(*due - state.hours, 0.0) : hours;
        if (const Mission piece = rest.before(flown); !piece.segments.empty()) {
            add(piece);
        }
        if (due) {
            add(inspectionOfDue(basis, outcome.state, *due));
        }
        rest = rest.after(flown);
    }
    return pieces;
}

} // namespace sparwatch
