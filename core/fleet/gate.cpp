#include "core/fleet/gate.h"

#include "core/fleet/componentfollowing.h"
#include "core/fleet/swapfollowing.h"

namespace sparwatch {
namespace {

// A retired aircraft flies no more than one that must not.
int rankOf(Readiness readiness)
{
    return static_cast<int>(readiness == Readiness::Retired ? Readiness::DoNotFly : readiness);
}

bool isSameMatter(const Reason& one, const Reason& other)
{
    const auto matter = [](const Reason& reason) {
        return std::tuple(reason.kind, reason.when.value_or(Occasion()).entry,
                          reason.task ? reason.task->task.id : 0,
                          reason.task ? reason.task->task.component : 0);
    };
    return matter(one) == matter(other);
}

} // namespace

const std::vector<ActionTraits>& actionTraits()
{
    static const std::vector<ActionTraits> actions{
        {"add-aircraft", Message::tr("Add aircraft")},
        {"change-aircraft", Message::tr("Change aircraft"), true},
        {"remove-aircraft", Message::tr("Remove aircraft"), true},
        {"plan-mission", Message::tr("Plan mission")},
        {"record-mission", Message::tr("Record mission")},
        {"plan-entry", Message::tr("Plan maintenance")},
        {"record-entry", Message::tr("Record maintenance")},
        {"read-meter", Message::tr("Record the hours")},
        {"choose-meter", Message::tr("Choose a meter"), true},
        {"correct-entry", Message::tr("Update entry"), true},
        {"remove-entry", Message::tr("Remove entry"), true},
        {"move-entry", Message::tr("Reorder entry")},
        {"split-mission", Message::tr("Split mission"), true},
        {"swap-parts", Message::tr("Swap parts")},
        {"import-log", Message::tr("Import logbook")},
        {"amend-by-log", Message::tr("Import logbook"), true},
        {"import-recording", Message::tr("Import recording")},
        {"import-tasks", Message::tr("Import due list"), true},
        {"allocate", Message::tr("Allocate missions")},
        {"save-task", Message::tr("Save task"), true},
        {"remove-task", Message::tr("Remove task"), true},
        {"close-review", Message::tr("Approve a fleet review")},
        {"adopt-baseline", Message::tr("Adopt a baseline")},
        {"describe-repair", Message::tr("Describe a repair")},
        {"save-component", Message::tr("Save component"), true},
        {"move-component", Message::tr("Fit or remove component")},
        {"forget-component", Message::tr("Delete component"), true},
        {"save-hangar-time", Message::tr("Book hangar time"), true},
        {"remove-hangar-time", Message::tr("Remove hangar time"), true},
        {"move-sortie", Message::tr("Move sortie")},
        {"cancel-day", Message::tr("Cancel a day")},
        {"place-again", Message::tr("Place sorties again")},
        {"name-operator", Message::tr("Name the operator")},
        {"save-type", Message::tr("Save aircraft type")},
        {"remove-type", Message::tr("Remove aircraft type")},
        {"upgrade", Message::tr("Upgrade to a new format")},
        {"restore", Message::tr("Restore from a backup"), true}};
    return actions;
}

Improvements improvements(const std::vector<AircraftSummary>& before,
                          const std::vector<AircraftSummary>& after)
{
    Improvements better;
    for (const AircraftSummary& old : before) {
        const auto now = std::ranges::find(after, old.row.id,
                                           [](const AircraftSummary& summary) { return summary.row.id; });
        if (now == after.end() || now->status.state.retired) {
            continue;
        }
        Reasons lost;
        std::ranges::copy_if(old.status.reasons, std::back_inserter(lost), [&](const Reason& reason) {
            return (reason.stops() || reason.kind == Reason::Kind::KnownCrack ||
                    reason.kind == Reason::Kind::Deferred) &&
                   std::ranges::none_of(now->status.reasons,
                                        [&](const Reason& other) { return isSameMatter(reason, other); });
        });
        const int gain = rankOf(old.status.readiness) - rankOf(now->status.readiness);
        if (gain > 0 || (gain == 0 && !lost.empty())) {
            better.push_back({old, now->status, std::move(lost)});
        }
    }
    return better;
}

void Gate::pass(bool needsConsent, const std::function<AuditRecord(FleetWriter&)>& work,
                Progress* progress) const
{
    m_fleet->prepareToEdit();
    Transaction transaction(*m_fleet->m_database, Transaction::Kind::Write);
    m_fleet->checkStillCurrent();
    FleetWriter writer(*m_fleet->m_database, m_fleet->environment().today(), progress);
    const std::vector<AircraftSummary> before =
        needsConsent ? writer.summaries() : std::vector<AircraftSummary>();
    const AuditRecord row = work(writer);
    followSwaps(writer);
    followComponents(writer);
    if (!writer.hasChanges() && row.step == AuditRecord::Step::Edit) {
        return;
    }
    refuseIfStale(writer, row);
    if (needsConsent && !m_consent(improvements(before, writer.summaries()))) {
        throw Failure({.kind = Problem::Kind::Cancelled});
    }
    m_fleet->commit(transaction, writer, row);
}

void Gate::refuseIfStale(FleetWriter& writer, const AuditRecord& row) const
{
    if (m_decidedOn == Revision::latest()) {
        return;
    }
    // After any other step, an undo would take back another; and after a restore, the rows are others.
    bool isStale = writer.audit().record(m_decidedOn.row).hash != m_decidedOn.hash ||
                   (row.step != AuditRecord::Step::Edit && row.id != m_decidedOn.row + 1);
    Footprint unseen;
    for (qint64 id = m_decidedOn.row + 1; id < row.id && !isStale; ++id) {
        for (const Change& change : writer.audit().changes(id)) {
            unseen.add(change);
        }
        isStale = writer.footprint().isUpsetBy(unseen);
    }
    if (isStale) {
        fail(Message::tr("The record has changed since you were shown it, perhaps in another window. Nothing "
                         "was changed now; look at it again, and then start again."));
    }
}

Result<> Gate::edit(const Action& action, const std::function<void(FleetWriter&)>& work,
                    Progress* progress) const
{
    const auto traits = std::ranges::find(actionTraits(), action.key.toStdString(), &ActionTraits::key);
    return attempt([&] {
        const auto withRow = [&](FleetWriter& writer) {
            work(writer);
            const qint64 id = writer.audit().head().id + 1;
            return AuditRecord{.id = id, .action = action.key, .subject = action.subject, .nextUndo = id};
        };
        pass(traits == actionTraits().end() || traits->rewrites, withRow, progress);
    });
}

Result<> Gate::rehearse(const std::function<void(FleetWriter&)>& work, Progress* progress) const
{
    return attempt([&] {
        Database& database = m_fleet->database();
        const Transaction neverCommitted(database, Transaction::Kind::Write);
        FleetWriter writer(database, m_fleet->environment().today(), progress);
        work(writer);
    });
}

Result<AuditRecord> Gate::undo(Progress* progress) const
{
    return revert(AuditRecord::Step::Undo, progress);
}

Result<AuditRecord> Gate::redo(Progress* progress) const
{
    return revert(AuditRecord::Step::Redo, progress);
}

// Each row points at the tops of the two stacks as it left them, so popping a row means taking the
// pointer of the row before it.
Result<AuditRecord> Gate::revert(AuditRecord::Step step, Progress* progress) const
{
    return attempt([&] {
        const bool undoing = step == AuditRecord::Step::Undo;
        AuditRecord target;
        const auto work = [&](FleetWriter& writer) {
            const AuditRecord head = writer.audit().head();
            target = writer.audit().record(undoing ? head.nextUndo : head.nextRedo);
            if (target.id == 0) {
                fail(undoing ? Message::tr("There is nothing to undo.")
                             : Message::tr("There is nothing to redo."));
            }
            for (const Change& change : inverted(writer.audit().changes(target.id))) {
                writer.apply(change);
            }
            const AuditRecord below = writer.audit().record(target.id - 1);
            const qint64 id = head.id + 1;
            return AuditRecord{.id = id,
                               .action = target.action,
                               .subject = target.subject,
                               .step = step,
                               .nextUndo = undoing ? below.nextUndo : id,
                               .nextRedo = undoing ? id : below.nextRedo};
        };
        pass(true, work, progress);
        return target;
    });
}

} // namespace sparwatch
