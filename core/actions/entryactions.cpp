#include "core/actions/entryactions.h"

#include "core/record/days.h"

#include <ranges>

namespace sparwatch {
namespace {

using Position = std::vector<Entry>::iterator;

// The order decides what an inspection answers for, so it must not contradict the dates.
void swapPlaces(const AircraftType& type, Position first, Position second)
{
    if (!second->planned && first->as<Inspection>() != nullptr && isBadNews(type, *second) &&
        (first->date.empty() || second->date.empty())) {
        fail(Message::tr("Give both entries a date, to show that the inspection came afterwards."));
    }
    if (!second->planned && first->as<TaskDone>() != nullptr && second->as<Mission>() != nullptr &&
        (first->date.empty() || second->date.empty())) {
        fail(Message::tr("Give both entries a date, to show that the inspection came afterwards."));
    }
    if (!second->planned && !first->date.empty() && first->date < second->date) {
        fail(Message::tr("%1 cannot come after %2. To move the entry there, correct its date.")
                 .arg(first->date)
                 .arg(second->date));
    }
    std::iter_swap(first, second);
}

Position positionOf(History& history, const QString& tail, qint64 id)
{
    const auto position = std::ranges::find(history.entries, id, &Entry::id);
    if (position == history.entries.end()) {
        fail(Message::tr("That entry is no longer in the record of %1.").arg(tail.toStdString()));
    }
    return position;
}

// `change` gets a copy of the record, and the place of the entry in it.
Result<> editEntry(Fleet& fleet, const Action& action, qint64 id,
                   const std::function<void(History&, Position)>& change)
{
    return fleet.edit(action, [&](FleetWriter& writer) {
        Aircraft aircraft = writer.aircraft(action.subject);
        History copy = aircraft.history;
        change(copy, positionOf(copy, action.subject, id));
        writer.setEntries(aircraft, std::move(copy.entries));
    });
}

void refuseIfChanged(const History& history, const AsShown& asShown, qint64 corrected = 0)
{
    const auto matters =
        std::views::filter([=](const Entry& entry) { return !entry.planned || entry.id == corrected; });
    if (asShown && !std::ranges::equal(history.entries | matters, *asShown | matters)) {
        fail(Message::tr(
            "Someone else has changed this aircraft's record meanwhile. Nothing was changed; cancel, "
            "look at the record, and start again."));
    }
}

bool isIncident(const Entry& entry, Incident::Kind kind)
{
    return entry.as<Incident>() != nullptr && entry.as<Incident>()->kind == kind;
}

// A lifting ends the latest grounding that stands, so without its own it would end an earlier one.
void refuseIfLifted(History& history, Position position)
{
    int standing = isIncident(*position, Incident::Kind::Grounded) ? 1 : 0;
    for (auto later = std::next(position); standing > 0 && later != history.entries.end(); ++later) {
        if (isIncident(*later, Incident::Kind::Grounded)) {
            ++standing;
        } else if (isIncident(*later, Incident::Kind::Lifted) && --standing == 0) {
            fail(Message::tr("This grounding has been lifted. Remove its lifting first, which could "
                             "otherwise lift another."));
        }
    }
}

void correct(History& history, Position position, Entry corrected, const std::string& today)
{
    if (position->as<PartSwap>() != nullptr && position->date != corrected.date) {
        fail(Message::tr(
            "A swap has one date in two records. To change it, remove the swap and enter it again."));
    }
    if (!isIncident(corrected, Incident::Kind::Grounded)) {
        refuseIfLifted(history, position);
    }
    const auto* signOff = position->as<TaskDone>();
    const bool hasOtherHours = signOff != nullptr && corrected.as<TaskDone>() != nullptr &&
                               signOff->atHours != corrected.as<TaskDone>()->atHours;
    if (position->event != corrected.event || position->date != corrected.date ||
        position->planned != corrected.planned) {
        checkIsDate(corrected.date);
        corrected = checkedSignOff(history, corrected);
    }
    if (position->planned == corrected.planned && position->startMinute == corrected.startMinute &&
        !hasOtherHours && (position->date == corrected.date || corrected.date.empty())) {
        *position = corrected;
        return;
    }
    history.entries.erase(position);
    insertInOrder(history, corrected, today);
}

QString additionKey(const Entry& entry)
{
    return QString(entry.planned ? "plan-" : "record-") +
           (entry.as<Mission>() != nullptr ? "mission" : "entry");
}

void replaceByPieces(History& history, Position position, std::vector<Entry> pieces)
{
    // Between them the pieces answer for one row of a logbook, and no piece for another.
    for (Entry& piece : pieces) {
        piece.origin = position->planned ? "" : "split";
    }
    Entry& first =
        *std::ranges::find_if(pieces, [](const Entry& piece) { return piece.as<Mission>() != nullptr; });
    first.id = position->id;
    first.origin = position->origin;
    history.entries.insert(history.entries.erase(position), pieces.begin(), pieces.end());
}

} // namespace

Result<Addition> addEntry(Fleet& fleet, const QString& tail, const Entry& entry, const AddOptions& options)
{
    const auto judged = [&](const Aircraft& aircraft) {
        checkDate(entry, fleet.environment().today());
        return Addition{propose(aircraft.history, entry, options.split, fleet.environment().isoToday())};
    };
    if (options.dryRun) {
        return fleet.read([&](FleetReader& reader) { return judged(reader.aircraftToTake(tail, entry)); });
    }
    Addition addition;
    const Result<> edited = fleet.edit({additionKey(entry), tail}, [&](FleetWriter& writer) {
        Aircraft aircraft = options.asShown ? writer.aircraft(tail) : writer.aircraftToTake(tail, entry);
        refuseIfChanged(aircraft.history, options.asShown);
        addition = judged(aircraft);
        if (!addition.proposal.refused()) {
            writer.setEntries(aircraft, addition.proposal.history.entries);
            addition.proposal.history.entries = std::move(aircraft.history.entries);
            addition.stored = true;
        }
    });
    return edited ? Result(std::move(addition)) : edited.problem();
}

Result<> correctEntry(Fleet& fleet, const QString& tail, const Entry& corrected, const AsShown& asShown)
{
    return editEntry(fleet, {"correct-entry", tail}, corrected.id, [&](History& history, Position position) {
        refuseIfChanged(history, asShown, corrected.id);
        correct(history, position, corrected, fleet.environment().isoToday());
    });
}

Result<qint64> saveVisit(Fleet& fleet, const QString& tail, std::vector<Entry> entries,
                         const AsShown& asShown)
{
    const bool corrects = entries.front().id != 0;
    const Action action{corrects ? "correct-entry" : additionKey(entries.front()), tail};
    const Result<> done = fleet.edit(action, [&](FleetWriter& writer) {
        Aircraft aircraft = writer.aircraft(tail);
        History history = aircraft.history;
        Entry& first = entries.front();
        checkDate(first, fleet.environment().today());
        refuseIfChanged(history, asShown, first.id);
        if (corrects) {
            correct(history, positionOf(history, tail, first.id), first, fleet.environment().isoToday());
        } else {
            first.id = writer.store().newId();
            insertInOrder(history, first, fleet.environment().isoToday());
        }
        for (Entry& entry : std::span(entries).subspan(1)) {
            entry.id = writer.store().newId();
        }
        history.entries.insert(std::next(positionOf(history, tail, first.id)), std::next(entries.begin()),
                               entries.end());
        writer.setEntries(aircraft, std::move(history.entries));
    });
    return done ? Result<qint64>(entries.back().id) : done.problem();
}

Result<> removeEntry(Fleet& fleet, const QString& tail, qint64 id)
{
    return editEntry(fleet, {"remove-entry", tail}, id, [](History& history, Position position) {
        refuseIfLifted(history, position);
        history.entries.erase(position);
    });
}

Result<> moveEntry(Fleet& fleet, const QString& tail, qint64 id, Direction direction)
{
    return editEntry(fleet, {"move-entry", tail}, id, [&](History& history, Position position) {
        const bool earlier = direction == Direction::Earlier;
        if (earlier ? position == history.entries.begin() : std::next(position) == history.entries.end()) {
            return;
        }
        const auto first = earlier ? std::prev(position) : position;
        // A release's hours count from its place.
        if (fleet.role() != LoginRole::Engineer &&
            (first->as<Release>() != nullptr || std::next(first)->as<Release>() != nullptr)) {
            fail(Message::tr("Only an engineer may change the place of a release."));
        }
        swapPlaces(history.basis->type, first, std::next(first));
    });
}

Result<> splitAtInspection(Fleet& fleet, const QString& tail, qint64 id)
{
    return editEntry(fleet, {"split-mission", tail}, id, [](History& history, Position position) {
        const auto place = static_cast<std::size_t>(position - history.entries.begin());
        const bool plannedMission = position->planned && position->as<Mission>() != nullptr;
        const std::vector<Entry> pieces =
            plannedMission ? piecesAt(history, place, *position) : std::vector<Entry>();
        if (pieces.size() < 2) {
            fail(Message::tr("This is not a planned mission in which an inspection falls due."));
        }
        replaceByPieces(history, position, pieces);
    });
}

Result<> splitMission(Fleet& fleet, const QString& tail, qint64 id, double hours)
{
    return editEntry(fleet, {"split-mission", tail}, id, [&](History& history, Position position) {
        const auto* mission = position->as<Mission>();
        if (mission == nullptr || !(hours > 0 && hours < mission->hours())) {
            fail(Message::tr("A mission can only be split at an hour that lies inside it."));
        }
        const auto piece = [&](Mission part) {
            return Entry{.event = std::move(part),
                         .planned = position->planned,
                         .date = position->date,
                         .note = position->note};
        };
        replaceByPieces(history, position, {piece(mission->before(hours)), piece(mission->after(hours))});
    });
}

} // namespace sparwatch
