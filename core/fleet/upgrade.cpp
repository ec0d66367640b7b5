#include "core/fleet/upgrade.h"

#include "core/fleet/swapfollowing.h"
#include "core/store/outcomecache.h"
#include "core/store/schema.h"
#include "core/tracking/inspection.h"
#include "core/types/loadcredit.h"

namespace sparwatch {
namespace {

struct Former {
    std::optional<AircraftStatus> status;
    bool predatesFormat3 = false;
};

bool retards(const AircraftType& type)
{
    return std::ranges::any_of(type.locations,
                               [](const Location& location) { return location.model.interaction.retards; });
}

// From the results that the earlier release cached. `history` has the entries as they are stored.
Former formerStatus(History history, const StoredRecord& stored, qint64 revision)
{
    Former former;
    for (const StoredRecord::Row& row : stored.rows) {
        std::optional<FormerOutcome> cached =
            decodeFormerOutcome(row.outcome, {revision, history.outcomes.size(), row.entry});
        if (!cached || cached->outcome.state.locations.size() != history.basis->type.locations.size()) {
            return former;
        }
        former.predatesFormat3 = cached->predatesFormat3;
        When& when = history.entries[history.outcomes.size()].when;
        // No credit waited for its day there.
        when.notAfter = firstKnownDay;
        Outcome& outcome = history.outcomes.emplace_back(std::move(cached->outcome));
        // Nor did hours grow old.
        outcome.state.knownHours.asOf = history.upkeep.today;
        outcome.signedAt =

            when.hours ? std::optional(Counters{*when.hours, outcome.state.landings}) : std::nullopt;
    }
    if (!former.predatesFormat3) {
        former.status = statusOf(history);
        return former;
    }
    // There an overstress stopped the aircraft, and left its due hour as it was.
    const bool overstressed = std::ranges::any_of(
        history.flownState().locations, [](const LocationState& state) { return !state.alerts.empty(); });
    for (Outcome& outcome : history.outcomes) {
        for (LocationState& location : outcome.state.locations) {
            location.alerts.clear();
        }
    }
    // With retardation the design curve has moved too, so the old state no longer gives the old status.
    if (!retards(history.basis->type)) {
        former.status = statusOf(history);
        former.status->readiness = overstressed ? Readiness::DoNotFly : former.status->readiness;
    }
    return former;
}

void addCauses(std::vector<Message>& causes, const AircraftType& type, const Mission& mission)
{
    for (const Segment& segment : mission.segments) {
        for (const Recording& recording : segment.recordings) {
            causes.push_back(
                exceedanceIn(type, recording)
                    ? Message::tr("A recorded load factor past the limits now stops the aircraft.")
                    : Message::tr("A recording of unknown rate no longer replaces the assumed loads."));
        }
    }
}

void addCauses(std::vector<Message>& causes, const DesignBasis& basis, const AircraftState& before,
               const Inspection& inspection)
{
    if (inspection.finding == Inspection::Finding::Crack) {
        causes.push_back(Message::tr("A finding is now a known crack until it is repaired."));
    }
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        if (!inspection.covers(basis.type.locations[i].id)) {
            continue;
        }
        if (!appliesTo(inspection, basis.type, before, i)) {
            causes.push_back(Message::tr("A repair that names no location now mends only the known cracks."));
        } else if (!inspection.restarts() && !inspection.method.empty() &&
                   !basis.programmes[i].methods.empty()) {
            causes.push_back(Message::tr("An inspection now earns only what its method can find."));
        }
    }
}

void addCausesOfFormat3(std::vector<Message>& causes, const History& history)
{
    if (retards(history.basis->type)) {
        causes.push_back(
            Message::tr("Retardation no longer depends on how the flying is cut, or counts on rare loads."));
    }
    for (std::size_t i = 0; i < history.entries.size(); ++i) {
        if (const auto* mission = history.entries[i].as<Mission>()) {
            addCauses(causes, history.basis->type, *mission);
        } else if (const auto* inspection = history.entries[i].as<Inspection>()) {
            addCauses(causes, *history.basis, history.stateBefore(i), *inspection);
        }
    }
}

std::vector<Message> causesIn(const History& history, bool predatesFormat3)
{
    std::vector<Message> all;
    if (predatesFormat3) {
        addCausesOfFormat3(all, history);
    }
    for (std::size_t i = 0; i < history.recordedCount(); ++i) {
        const Entry& entry = history.entries[i];
        const EntryPlace& place = history.places[i];
        const auto hasCrack = [](const LocationState& state) { return state.known.has_value(); };
        if (kindOf(entry) == EntryKind::Repair &&
            std::ranges::any_of(history.basis->programmes, &Programme::repeats) &&
            std::ranges::none_of(history.stateBefore(i).locations, hasCrack)) {
            all.push_back(
                Message::tr("A repair with no crack to mend now earns only what its inspection earns."));
        }
        if (place.unloggedHours > 0) {
            all.push_back(
                entry.when.hours
                    ? Message::tr("Hours that a sign-off states ahead of the record now count as flown.")
                    : Message::tr("Hours that a meter ran between two sorties now count as flown."));
        }
        if (!place.doubts.empty() || (answersOnlyByName(entry) && entry.answers.empty())) {
            all.push_back(Message::tr("Work now counts only for what it is known to have come after."));
        }
    }
    std::vector<Message> distinct;
    for (const Message& cause : all) {
        if (std::ranges::count(distinct, std::string_view(cause.phrase()), &Message::phrase) == 0) {
            distinct.push_back(cause);
        }
    }
    return distinct;
}

void addCausesOfFindings(std::vector<Message>& causes, const AircraftStatus& status)
{
    if (std::ranges::any_of(status.state.locations,
                            [](const LocationState& state) { return state.pace() > 1; })) {
        causes.push_back(Message::tr("A known crack now grows at the pace that its measurements show."));
    }
    if (std::ranges::count(status.reasons, Reason::Kind::UndescribedRepair, &Reason::kind) > 0) {
        causes.push_back(Message::tr("A repair that is not described now earns only a repeat interval."));
    }
    if (status.readiness == Readiness::UnderReview) {
        causes.push_back(Message::tr("A finding that beats its prediction now opens a review of the fleet."));
    }
}

// Earlier releases let one first due stand for all of a task's limits, and took off only a tolerance that was
// used.
bool fallsDueSoonerNow(const TaskStatus& line)
{
    const TaskState& state = line.state;
    const Task& task = state.task;
    const std::optional<Counters> at = state.done ? state.done->at : std::nullopt;
    if (!state.done) {
        return task.hasFirstDue() && ((task.everyHours && !task.firstHours) || task.everyLandings ||
                                      (task.everyMonths && !task.firstDate));
    }
    const auto isSooner = [](std::optional<double> due, std::optional<double> every, double start) {
        return due && every && *due < start + *every - loggedRounding;
    };
    return (task.firstDate && state.dueDay == task.firstDate) ||
           (at && (isSooner(state.dueHours, task.everyHours, at->hours - task.toleranceHours) ||
                   isSooner(state.dueLandings, task.everyLandings, at->landings - task.toleranceLandings)));
}

std::optional<std::size_t> locationChanged(const AircraftStatus& before, const AircraftStatus& after)
{
    constexpr double loggedHours = 0.05;
    const auto moved = [&](std::size_t i) {
        const DueAction& old = before.locations[i].next;
        return old.kind != after.locations[i].next.kind ||
               std::abs(old.hours - after.locations[i].next.hours) > loggedHours;
    };
    for (std::size_t i = 0; i < after.locations.size(); ++i) {
        if (moved(i)) {
            return moved(after.governing.value_or(i)) ? after.governing : i;
        }
    }
    const bool tasksMoved = !std::ranges::is_permutation(
        before.tasks, after.tasks, [](const TaskStatus& one, const TaskStatus& other) {
            const auto limits = [](const TaskState& task) {
                return std::tuple(task.task.id, task.unknown, task.dueDay,
                                  std::lround(10 * task.dueHours.value_or(0)));
            };
            return limits(one.state) == limits(other.state);
        });
    return before.readiness != after.readiness || tasksMoved ? after.governing : std::nullopt;
}

} // namespace

std::vector<StatusChange> upgradeRecords(Database& database, const Environment& environment)
{
    FleetWriter writer(database, environment.today(), nullptr);
    const std::vector<AircraftRow> rows = writer.store().allAircraft();
    std::vector<Former> formers;
    for (const AircraftRow& row : rows) {
        const qint64 revision = writer.revisionOf(row.typeId);
        const StoredRecord stored = writer.store().record(row.id);
        const History history{
            .basis = writer.basis(revision), .entries = stored.entries(), .upkeep = writer.upkeepOf(row)};
        formers.push_back(formerStatus(history, stored, revision));
        for (const Entry& entry : history.entries) {
            writer.store().rewriteEntry(entry);
        }
        writer.saveOldEntries(row, history.entries, history.entries);
    }
    followSwaps(writer);
    writer.store().markCachesCurrent();
    if (writer.hasChanges()) {
        const auto* server = dynamic_cast<ServerDatabase*>(&database);
        const AuditRecord head = writer.audit().head();
        // Undo passes over it.
        writer.finish({.id = head.id + 1,
                       .time = environment.now(),
                       .user = server != nullptr ? server->login() : environment.user,
                       .action = "upgrade",
                       .subject = QString::number(formatOfWhen),
                       .nextUndo = head.nextUndo,
                       .nextRedo = head.nextRedo});
    }
    std::vector<StatusChange> changes;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const History history = writer.aircraft(rows[i]).history;
        std::optional<AircraftStatus> before = formers[i].status;
        const AircraftStatus after = statusOf(history);
        std::vector<Message> causes = causesIn(history, formers[i].predatesFormat3);
        if (after.readiness == Readiness::CheckHours) {
            causes.push_back(Message::tr("Hours that are too old to go by must now be checked."));
        }
        addCausesOfFindings(causes, after);
        if (std::ranges::any_of(after.tasks, fallsDueSoonerNow)) {
            // No file holds what the old rules made of a task.
            before.reset();
            causes.push_back(Message::tr("Each limit of a task now has its own first due, and what was "
                                         "overflown comes off the next interval."));
        }
        const std::optional<std::size_t> location =
            before ? locationChanged(*before, after) : after.governing;
        if (location && !after.state.retired && (before || !causes.empty())) {
            changes.push_back({rows[i].tail, history.basis, before, after, *location, causes});
        }
    }
    return changes;
}

} // namespace sparwatch
