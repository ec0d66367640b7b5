#include "core/tracking/proposal.h"

#include "core/base/names.h"
#include "core/base/result.h"
#include "core/base/search.h"
#include "core/record/days.h"
#include "core/tracking/inspection.h"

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
            due && basis.programmes[i].earnsCredit({})) {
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

Entry completed(const AircraftType& type, const AircraftState& before, Entry entry)
{
    if (auto* release = std::get_if<Release>(&entry.event)) {
        const std::optional<KnownCrack>& known =
            before.locations[type.locationIndex(release->location)].known;
        if (!known) {
            fail(Message::tr("There is no known crack at “%1” to release by then.").arg(release->location));
        }
        release->length = known->length;
    }
    if (const auto* incident = entry.as<Incident>();
        incident != nullptr && incident->kind == Incident::Kind::Lifted && before.groundings.empty()) {
        fail(
            Message::tr("There is no grounding to lift by then. An exceedance is cleared by an inspection."));
    }
    return withRepairNamed(type, before, std::move(entry));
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
        const std::vector<std::string> names = inTheWayOf(std::min(tenths + 0.1, whole.hours()));
        if (tenths > 0) {
            add(part(whole.before(tenths)));
            rest.startMinute.reset();
        }
        for (const std::string& name : names) {
            add({.event = TaskDone{name}, .planned = true, .date = rest.date});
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

Proposal propose(const History& history, const Entry& entry, bool split, const std::string& today)
{
    checkEntry(history.basis->type, entry);
    const std::size_t place = history.placeFor(entry, today);

    const bool splits = split && entry.planned && entry.as<Mission>() != nullptr;
    const AircraftState before = history.stateBefore(place);
    const std::vector<Entry> added =
        splits ? piecesAt(history, place, entry)
               : std::vector{completed(history.basis->type, before, checkedSignOff(history, entry))};
    Proposal proposal{history, place, place + added.size()};
    std::vector<Entry>& entries = proposal.history.entries;
    entries.insert(entries.begin() + static_cast<std::ptrdiff_t>(place), added.begin(), added.end());
    proposal.history.replayFrom(place);
    if (std::optional<Verdict>& verdict = proposal.history.outcomes[place].verdict;
        verdict && !entry.planned) {
        addScreening(*verdict, *history.basis, before, std::get<Mission>(entry.event));
    }
    for (std::size_t i = std::max(place, history.recordedCount()); i < history.entries.size(); ++i) {
        proposal.plansSpoiled +=
            !history.outcomes[i].isRefused() && proposal.history.outcomes[i + added.size()].isRefused() ? 1
                                                                                                        : 0;
    }
    return proposal;
}

Entry checkedSignOff(const History& history, Entry entry)
{
    auto* done = std::get_if<TaskDone>(&entry.event);
    if (done == nullptr) {
        return entry;
    }
    const std::vector<Task>& tasks = history.upkeep.tasks;
    indexOfName(tasks, &Task::name, done->name,
                Message::tr("This aircraft has no task “%1”. Its tasks are: %2."));
    const auto any = [&](const auto& test) {
        return std::ranges::any_of(
            tasks, [&](const Task& task) { return task.name == done->name && std::invoke(test, task); });
    };
    if (entry.planned) {
        return entry;
    }
    if (entry.date.empty() && any([](const Task& task) { return task.everyMonths.has_value(); })) {
        fail(
            Message::tr("“%1” runs by the calendar, so give the date on which it was done.").arg(done->name));
    }
    if (const double flown = history.flownState().hours; done->atHours > flown + loggedRounding) {
        fail(Message::tr("The record has only %1 h. Enter the flying up to %2 h first.")
                 .arg(flown)
                 .arg(*done->atHours));
    }
    const std::size_t byDate = history.placeFor({.date = entry.date});
    const auto recorded = std::span(history.entries).first(history.recordedCount());
    // What was typed in today may stand for the flying of earlier days.
    const bool flewLater = std::ranges::any_of(recorded.subspan(byDate), [&](const Entry& other) {
        return other.as<Mission>() != nullptr && !other.date.empty() &&
               (!other.origin.empty() || dayOf(other.date) < history.upkeep.today);
    });
    if (const double then = history.stateBefore(byDate).hours;
        flewLater && done->atHours > then + loggedRounding) {
        fail(Message::tr("The record has %1 h by %2, and not %3 h. Check the date and the hours.")
                 .arg(then)
                 .arg(entry.date)
                 .arg(*done->atHours));
    }
    // Hours with no date before it may have been flown after an earlier day's sign-off.
    const auto earlier = recorded.first(byDate);
    const auto flying = std::find_if(earlier.rbegin(), earlier.rend(), [](const Entry& other) {
        return other.as<Mission>() != nullptr || other.as<PriorService>() != nullptr;
    });
    const bool isOld = !entry.date.empty() && dayOf(entry.date) < history.upkeep.today;
    done->hoursUnknown = !done->atHours && isOld && flying != earlier.rend() &&
                         (flying->date.empty() || flying->date > entry.date);
    if (done->hoursUnknown && any(&Task::countsFlying)) {
        fail(Message::tr("The record does not say how many hours the aircraft had on %1. Give the hours at "
                         "which “%2” was done.")
                 .arg(entry.date)
                 .arg(done->name));
    }
    return entry;
}

std::vector<Entry> piecesAt(const History& history, std::size_t place, const Entry& mission)
{
    const AircraftState before = history.stateBefore(place);
    TaskLedger ledger = history.ledgerBefore(place);
    Counters at = countersOf(before);
    std::vector<Entry> pieces;
    std::vector<Entry> structural = splitToFit(*history.basis, before, mission);
    structural.front().startMinute = structural.front().isVisit() ? std::nullopt : mission.startMinute;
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
                          .date = mission.date,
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
                                       basis.programmes[outcome.verdict->location].outlivesCrack() &&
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
