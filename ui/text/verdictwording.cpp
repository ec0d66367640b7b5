#include "ui/text/verdictwording.h"

#include "core/tracking/inspection.h"
#include "core/tracking/limits.h"
#include "ui/text/entrywording.h"
#include "ui/text/reasonwording.h"
#include "ui/text/repairwording.h"
#include "ui/text/taskwording.h"

#include <cmath>

namespace sparwatch {

QString VerdictWording::key(Decision decision)
{
    return QStringList{"accept", "inspect", "retire", "reschedule", "blocked"}.at(static_cast<int>(decision));
}

TonedText VerdictWording::word(Decision decision)
{
    switch (decision) {
    case Decision::Accept: return {tr("Accept"), Tone::Good};
    case Decision::Inspect: return {tr("Inspect"), Tone::Warning};
    case Decision::Retire: return {tr("Retire"), Tone::Danger};
    case Decision::Reschedule: return {tr("Reschedule"), Tone::Danger};
    case Decision::Blocked: break;
    }
    return {tr("Blocked"), Tone::Danger};
}

TonedText VerdictWording::word(const Verdict& verdict, bool planned)
{
    if (planned || !verdict.refuses()) {
        return word(verdict.decision());
    }
    if (verdict.ground == Ground::Stopped ||
        std::ranges::count(verdict.holds, Readiness::DoNotFly, &Reason::readiness) > 0) {
        return {tr("Flown while stopped"), Tone::Danger};
    }
    return {verdict.ground == Ground::InspectionOutstanding || decisionFor(verdict.ground) < Decision::Retire
                ? tr("Flown overdue")
                : tr("Past limits"),
            Tone::Danger};
}

TonedText VerdictWording::word(Readiness readiness)
{
    switch (readiness) {
    case Readiness::Retired: return {tr("Retired"), Tone::Muted};
    case Readiness::Fit: return {tr("Can fly"), Tone::Good};
    case Readiness::UnderReview: return {tr("Under review"), Tone::Notice};
    case Readiness::InspectionSoon: return {tr("Inspection soon"), Tone::Notice};
    case Readiness::RetirementSoon: return {tr("Near retirement"), Tone::Notice};
    case Readiness::Restricted: return {tr("Can fly, restricted"), Tone::Notice};
    case Readiness::KnownCrack: return {tr("Known crack"), Tone::Warning};
    case Readiness::CheckHours: return {tr("Check the hours"), Tone::Warning};
    case Readiness::InHangar: return {tr("In the hangar"), Tone::Muted};
    case Readiness::InspectionDue: return {tr("Inspection due"), Tone::Warning};
    case Readiness::Overdue: return {tr("Overdue"), Tone::Danger};
    case Readiness::DoNotFly: break;
    }
    return {tr("Do not fly"), Tone::Danger};
}

QString VerdictWording::word(DueAction::Kind kind)
{
    return QStringList{tr("Inspect"), tr("Retire"), tr("Repair"), tr("Replace")}.at(static_cast<int>(kind));
}

QString VerdictWording::shift(const DueAction& action)
{
    if (action.unscheduled) {
        return {};
    }
    const double hours = std::round(action.shift());
    if (hours == 0) {
        return tr("on schedule");
    }
    return (hours < 0 ? tr("%1 earlier") : tr("%1 later")).arg(Formats::hours(std::abs(hours)));
}

QString VerdictWording::name(std::size_t location) const
{
    return text(m_basis->type.locations[location].name);
}

QString VerdictWording::action(const DueAction& action) const
{
    const double moved = std::round(action.shift());
    const QString movedHours = Formats::hours(std::abs(moved));
    QString against = tr("on the design schedule");
    if (moved != 0) {
        against = (moved < 0 ? tr("%1 before the design schedule") : tr("%1 after the design schedule"))
                      .arg(movedHours);
    }
    const QString location = name(action.location);
    const QString hour = Formats::dueHours(action.hours);
    const QStringList byKind{
        action.unscheduled ? tr("Inspect the %1 at %2.").arg(location, hour)
                           : tr("Inspect the %1 at %2, %3.").arg(location, hour, against),
        tr("Repair the %1 or retire the aircraft at %2, %3.").arg(location, hour, against),
        tr("Repair the crack at the %1 by %2.").arg(location, hour),
        tr("Replace the %1 or retire the aircraft at %2, %3.").arg(location, hour, against)};
    // With no crack to mend, a repair does not renew such a part.
    const bool needsNewPart =
        action.kind == DueAction::Kind::Retire && m_basis->programmes[action.location].repeats;
    return sentences(
        {action.advisory ? tr("Advisory:") : QString(),
         byKind.at(static_cast<int>(needsNewPart ? DueAction::Kind::Replace : action.kind)),
         action.plannedAt ? tr("It is planned at %1.").arg(Formats::hours(*action.plannedAt)) : QString()});
}

// Unless a reason already tells of it.
QString VerdictWording::taskBeforeNext(const AircraftStatus& status)
{
    const TaskStatus* first = status.tasks.empty() ? nullptr : &status.tasks.front();
    if (first == nullptr || !first->expected ||
        (status.governing && !status.next()->advisory &&
         first->expected->day > status.locations[*status.governing].expectedDay) ||
        std::ranges::any_of(
            status.reasons,
            [&](const Reason& reason) { return reason.task && reason.task->task == first->state.task; }) ||
        (first->tied && first->tied->analysis.hours < first->tied->approvedHours)) {
        return {};
    }
    return TaskWording::sentence({.kind = Reason::Kind::TaskNear, .task = first->state});
}

QString VerdictWording::requiredAction(const AircraftStatus& status) const
{
    using Kind = Reason::Kind;
    const ReasonWording wording(*m_basis, status.state, m_formats);
    const DueAction next = status.next() != nullptr ? *status.next() : DueAction();
    QStringList parts{status.readiness == Readiness::Overdue ? tr("Do not fly before the inspection.")
                                                             : QString()};
    QString plans;
    const auto isItsTask = [&](const TaskStatus& task) {
        return task.tied && task.tied->location == next.location && next.hours < task.tied->analysis.hours;
    };
    bool toldOfNext = status.state.retired || next.hours <= status.state.hours ||
                      std::ranges::any_of(status.tasks, isItsTask);
    if (!status.governing && status.tasks.empty() && !status.state.retired) {
        parts.append(tr("It has no tasks yet, so nothing can fall due. Import its due list, or add them."));
    }
    for (const ComponentStatus& fitted : status.components) {
        if (std::ranges::count(status.tasks, fitted.component.id,
                               [](const TaskStatus& task) { return task.state.task.component; }) == 0) {
            parts.append(TaskWording::untracked(fitted.component));
        }
    }
    for (const Reason& reason : status.reasons) {
        const bool isDueHour = reason.kind == Kind::InspectionOutstanding ||
                               reason.kind == Kind::InspectionNear || reason.kind == Kind::EndNear;
        if (isDueHour && reason.locations.front() == next.location && reason.when->hours == next.hours) {
            parts.append(action(next));
            toldOfNext = true;
        } else if (reason.kind == Kind::RefusedPlans) {
            plans = wording.sentence(reason);
        } else if (reason.readiness != Readiness::Fit) {
            parts.append(wording.sentence(reason));
        }
    }
    return sentences(parts << taskBeforeNext(status) << (toldOfNext ? QString() : action(next)) << plans);
}

QString VerdictWording::stops(const AircraftState& state, Ground least) const
{
    QStringList parts;
    for (const Reason& stop : stopsOf(*m_basis, state)) {
        if (stop.traits().blocksAs >= least) {
            parts.append(ReasonWording(*m_basis, state, m_formats).sentence(stop));
        }
    }
    return sentences(parts);
}

QString VerdictWording::knownCracks(const AircraftState& state) const
{
    QStringList parts;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        if (const std::optional<KnownCrack>& known = state.locations[i].known) {
            parts << tr("The %1 has a known crack, measured at %2.")
                         .arg(name(i), m_formats.length(known->length))
                  << RepairWording(m_formats).growth(*known);
        }
    }
    return sentences(parts);
}

QString VerdictWording::firstDue(const AircraftState& state) const
{
    const std::optional<DueAction> first = firstAction(*m_basis, state);
    return first ? action(*first) : QString();
}

QString VerdictWording::uncredited(const Entry& entry, const AircraftState& state) const
{
    const auto* inspection = entry.as<Inspection>();
    QStringList names;
    for (std::size_t i = 0; i < state.locations.size() && inspection != nullptr && !inspection->restarts();
         ++i) {
        if (inspection->covers(m_basis->type.locations[i].id) &&
            !programmeAt(*m_basis, state, i).earnsCredit(inspection->method)) {
            names.append(name(i));
        }
    }
    return names.isEmpty() ? QString()
                           : tr("This method has no detectable size below the critical one, so it earns "
                                "nothing, and what "
                                "was due stays due: %1.")
                                 .arg(names.join(", "));
}

QString VerdictWording::refusal(const AircraftState& state, const Verdict& verdict) const
{
    if (verdict.locations.empty()) {
        return stops(state, Ground::Stopped);
    }
    const QString location = name(verdict.location);
    const LocationState& locationState = state.locations[verdict.location];
    const LocationVerdict& found = verdict.locations[verdict.location];
    switch (verdict.ground) {
    case Ground::Toughness:
        return tr("At the %1, K reaches %2 under the check stress of %3, above the toughness of %4.")
            .arg(location, m_formats.quantity(found.check.intensity, Dimension::StressIntensity),
                 m_formats.quantity(found.check.stress, Dimension::Stress),
                 m_formats.quantity(found.check.criticalIntensity, Dimension::StressIntensity));
    case Ground::GeometryRange:
        return tr("The crack at the %1 grows beyond the range of its geometry.").arg(location);
    case Ground::CriticalSize:
        return tr("The crack at the %1 grows too large for a stress of %2.")
            .arg(location, m_formats.quantity(found.check.stress, Dimension::Stress));
    case Ground::ReleaseRunsOut:
        return tr("The release of the crack at the %1 runs out at %2.")
            .arg(location, Formats::dueHours(locationState.known->permit->untilHours.value_or(state.hours)));
    case Ground::Exceedance:
    case Ground::Stopped: return stops(state, Ground::Stopped);
    case Ground::FinalSize:
        if (locationState.known) {
            return tr("The known crack at the %1 comes too near its critical size.").arg(location);
        }
        if (!m_basis->type.locations[verdict.location].hasCrack() ||
            endAction(*m_basis, state, verdict.location).kind == DueAction::Kind::Replace) {
            return tr("The life of the %1 runs out.").arg(location);
        }
        return tr("The crack at the %1 passes its final size of %2.")
            .arg(location,
                 m_formats.length(Limits(*m_basis, verdict.location, locationState).curve().finalSize()));
    case Ground::TooLong:
        return tr("A mission may be at most %1, a tenth of the shortest life. Split it.")
            .arg(Formats::dueHours(m_basis->longestMission()));
    case Ground::InspectionOutstanding:
        return tr("The %1 is due for inspection at %2, and none is recorded or planned by then.")
            .arg(location, Formats::dueHours(locationState.inspectionDueAt.value_or(state.hours)));
    case Ground::Overstressed:
        return tr("An earlier mission loaded the %1 past its residual strength, and no inspection follows "
                  "it.")
            .arg(location);
    case Ground::LifeExpired:
        return tr("The life of the %1 ends at %2, and no repair follows.")
            .arg(location, Formats::dueHours(locationState.expiredAt.value_or(state.hours)));
    default: return tr("The aircraft is retired.");
    }
}

QString VerdictWording::advice(const AircraftState& state, const Verdict& verdict) const
{
    if (verdict.decision() == Decision::Blocked || verdict.ground == Ground::TooLong ||
        verdict.locations.empty()) {
        return {};
    }
    constexpr double leastWorthFlying = 0.1;
    QStringList types;
    for (const std::string& type : verdict.milderTypes) {
        types.append(text(type));
    }
    const QString hours =
        verdict.decision() == Decision::Retire ? tr("%1 remain.") : tr("The first %1 would pass.");
    return sentences(
        {verdict.passingHours < leastWorthFlying ? tr("No part of this mission would pass.")
                                                 : hours.arg(Formats::dueHours(verdict.passingHours)),
         types.isEmpty()
             ? tr("No milder mission type would pass whole.")
             : tr("With their usual flights and landings, these types would pass: %1.").arg(types.join(", ")),
         state.locations[verdict.location].expiredAt ? action(nextAction(*m_basis, state, verdict.location))
                                                     : QString()});
}

QString VerdictWording::heldBy(const Verdict& verdict)
{
    QStringList parts;
    for (const Reason& hold : verdict.holds) {
        if (!verdict.refuses() || hold.kind != Reason::Kind::TaskNear) {
            parts.append(TaskWording::sentence(hold));
        }
    }
    return sentences(parts);
}

QString VerdictWording::outcome(const Outcome& outcome, bool planned) const
{
    const AircraftState& state = outcome.state;
    if (!outcome.verdict) {
        const QString stopped = stops(state, Ground::InspectionOutstanding);
        return stopped.isEmpty() ? sentences({knownCracks(state), firstDue(state)}) : stopped;
    }
    const Verdict& verdict = *outcome.verdict;
    const QString holds = heldBy(verdict);
    if (verdict.refuses()) {
        const bool byStructure = decisionFor(verdict.ground) >= Decision::Retire;
        return sentences({byStructure ? refusal(state, verdict) : QString(), holds,
                          planned ? advice(state, verdict) : tr("It stays on record as flown.")});
    }
    if (verdict.decision() == Decision::Accept) {
        const bool reintegrated = std::ranges::any_of(verdict.locations, &LocationVerdict::reintegrated);
        return sentences({reintegrated ? tr("Accepted after re-integration.") : tr("Accepted."), holds,
                          knownCracks(state), firstDue(state)});
    }
    QStringList parts{holds, knownCracks(state)};
    for (std::size_t i = 0; i < verdict.locations.size(); ++i) {
        if (verdict.locations[i].ground == Ground::GrowthRate) {
            parts.append(
                tr("The calculated crack at the %1 grew faster than its limit twice running.").arg(name(i)));
        }
        if (verdict.locations[i].ground != Ground::WithinLimits) {
            parts.append(action(nextAction(*m_basis, state, i)));
        }
    }
    return sentences(parts);
}

// An entry is judged at its place in the record, and that need not be how the aircraft stands today.
QString VerdictWording::standing(const Proposal& proposal) const
{
    const History& history = proposal.history;
    if (history.entries[proposal.first].planned) {
        if (proposal.refused()) {
            return {};
        }
        const AircraftState flown = history.flownState();
        QStringList parts{
            isStopped(history)
                ? tr("This counts on work that is only planned. Until that is recorded, the aircraft must "
                     "not fly.")
                : QString()};
        for (const Reason& reason : reasonsToCheckHours(history)) {
            parts.append(ReasonWording(*m_basis, flown, m_formats).sentence(reason));
        }
        return sentences(parts);
    }
    return proposal.last < history.recordedCount()
               ? tr("Later entries follow it. After them, the status is: %1.")
                     .arg(word(statusOf(history).readiness).text)
               : QString();
}

QString VerdictWording::creditOfRepair(const History& history, std::size_t index) const
{
    const Entry& entry = history.entries[index];
    const AircraftState before =
        kindOf(entry) == EntryKind::Repair ? history.stateAt(index) : AircraftState();
    QStringList sound;
    QStringList cracked;
    for (std::size_t i = 0; i < before.locations.size(); ++i) {
        if (appliesTo(*entry.as<Inspection>(), m_basis->type, before, i) && m_basis->programmes[i].repeats) {
            (before.locations[i].known ? cracked : sound).append(name(i));
        }
    }
    return sentences({sound.isEmpty()
                          ? QString()
                          : tr("With no crack on record to mend, the repair earns only what an inspection "
                               "by its method earns: %1.")
                                .arg(sound.join(", ")),
                      cracked.isEmpty()
                          ? QString()
                          : tr("Until an engineer describes it, the repair earns only a repeat interval: %1.")
                                .arg(cracked.join(", "))});
}

QString VerdictWording::signOff(const Proposal& proposal)
{
    const History& history = proposal.history;
    const Entry& entry = history.entries[proposal.first];
    const TaskLedger ledger = history.ledgerBefore(entry.planned ? proposal.last : history.recordedCount());
    const TaskDone& done = *entry.as<TaskDone>();
    QStringList parts;
    for (const TaskState& task : ledger.tasks()) {
        const bool isSigned = task.isSignedBy(done) || (task.done && task.done->through == done.name);
        if (isSigned && !task.unknown && !TaskWording::limits(task).isEmpty()) {
            parts.append(
                tr("%1 is next due %2.").arg(TaskWording::shortName(task), TaskWording::limits(task)));
        }
        if (isSigned && task.unknown) {
            parts.append(TaskWording::sentence({.kind = Reason::Kind::TaskOutstanding, .task = task}));
        }
        if (isSigned && task.isClosed() && !entry.planned) {
            parts.append(tr("%1 falls once, and is now closed.").arg(TaskWording::shortName(task)));
        }
        if (isSigned && !task.task.location.empty() && !entry.planned) {
            parts.append(
                tr("The location that it inspects earns credit only from a stated method and result."));
        }
    }
    return sentences(parts << tr("The status is: %1.").arg(word(statusOf(history).readiness).text));
}

// An outcome knows only the analysis, and must not leave its hour standing for that of a directive.
QString VerdictWording::approvedFirst(const Proposal& proposal) const
{
    const Outcome& outcome = proposal.outcome();
    const std::optional<DueAction> first = firstAction(*m_basis, outcome.state);
    const Reasons holds = outcome.verdict ? outcome.verdict->holds : Reasons();
    const TaskLedger ledger = proposal.history.ledgerBefore(proposal.last);
    QStringList parts;
    for (const TaskState& task : ledger.tasks()) {
        const std::optional<double> due =
            task.task.location.empty() ? std::nullopt : task.hoursLimitOn(ledger.day());
        const auto tellsOfIt = [&](const Reason& hold) { return hold.task && hold.task->task == task.task; };
        if (due && first && *due < first->hours && std::ranges::none_of(holds, tellsOfIt)) {
            parts.append(tr("The approved programme comes first: %1 is due %2.")
                             .arg(TaskWording::name(task), TaskWording::limits(task)));
        }
    }
    return sentences(parts);
}

QString VerdictWording::meterReading(const Proposal& proposal) const
{
    const History& history = proposal.history;
    const EntryPlace& place = history.places[proposal.first];
    const AircraftStatus status = statusOf(history);
    const bool isFirst =
        history.entries[proposal.first].readsMeter() && !place.tellsHours && place.doubts.empty();
    return sentences(
        {isFirst ? tr("This is the meter's first reading, so it is taken to stand for the %1 on record, and "
                      "proves nothing. If sorties are missing, give the airframe hours with it.")
                       .arg(Formats::hours(proposal.outcome().state.hours))
                 : QString(),
         tr("The aircraft has %1.").arg(Formats::hours(status.state.hours)),
         tr("The status is: %1.").arg(word(status.readiness).text), requiredAction(status)});
}

QString VerdictWording::proposal(const Proposal& proposal) const
{
    const std::size_t added = proposal.last - proposal.first;
    const auto refused = static_cast<std::size_t>(&proposal.outcome() - proposal.history.outcomes.data());
    QString split = added > 1 ? tr("Split into %1 entries.").arg(added) : QString();
    if (proposal.refused()) {
        const double passing =
            proposal.history.stateBefore(refused).hours - proposal.history.stateBefore(proposal.first).hours;
        split = passing > 0 ? tr("The pieces pass for %1. Of the next piece:").arg(Formats::dueHours(passing))
                            : QString();
    }
    const Entry& entry = proposal.history.entries[proposal.first];
    if (entry.as<TaskDone>() != nullptr && added == 1) {
        return signOff(proposal);
    }
    if (entry.as<MeterReading>() != nullptr) {
        return meterReading(proposal);
    }
    if (entry.as<Deferral>() != nullptr || entry.as<DefectClosed>() != nullptr) {
        const AircraftStatus status = statusOf(proposal.history);
        return sentences({tr("The status is: %1.").arg(word(status.readiness).text), requiredAction(status)});
    }
    return sentences({split, EntryWording(m_basis->type, m_formats).answered(entry, proposal.history.entries),
                      uncredited(entry, proposal.outcome().state),
                      creditOfRepair(proposal.history, proposal.first),
                      outcome(proposal.outcome(), entry.planned), approvedFirst(proposal), standing(proposal),
                      proposal.plansSpoiled > 0
                          ? tr("Later plans that would then be refused: %1.").arg(proposal.plansSpoiled)
                          : QString(),
                      proposal.plansPushed > 0
                          ? tr("Later plans that would then pass a limit: %1.").arg(proposal.plansPushed)
                          : QString()});
}

} // namespace sparwatch
