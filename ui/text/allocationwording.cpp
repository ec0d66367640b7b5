#include "ui/text/allocationwording.h"

#include "ui/text/entrywording.h"
#include "ui/text/reasonwording.h"
#include "ui/text/taskwording.h"
#include "ui/text/verdictwording.h"

#include <cmath>

namespace sparwatch {

QString AllocationWording::reason(const FleetAllocation& result, const Placement& placement,
                                  bool pinned) const
{
    if (!placement.booking) {
        const QStringList causes{tr("Busy then: %1."),
                                 tr("Due for inspection, with no hangar place in time: %1."),
                                 tr("Would be refused, or would still pass an inspection: %1."),
                                 tr("Without this mission type: %1."),
                                 tr("Would spoil a later plan: %1."),
                                 tr("Must not fly, for the reasons on the Fleet screen: %1."),
                                 tr("In the hangar: %1."),
                                 tr("Of another aircraft type: %1.")};
        QStringList parts;
        for (const auto& [obstacle, tails] : placement.obstacles) {
            parts.append(causes[static_cast<int>(obstacle)].arg(tails));
        }
        if (result.tails.isEmpty()) {
            return tr("The fleet has no aircraft yet.");
        }
        return parts.isEmpty() ? tr("Left out, since flying it would cost another mission or an inspection.")
                               : (pinned ? tr("Its pinned tail cannot fly it.") : tr("No tail can fly it.")) +
                                     u' ' + parts.join(u' ');
    }
    const Booking& booking = *placement.booking;
    const DesignBasis& basis = *result.bases[booking.tail];

    const bool past = booking.entries.back().when.date < result.today;
    QStringList work;
    for (const Entry& entry : std::span(booking.entries).first(booking.entries.size() - 1)) {
        work.append(EntryWording(basis.type, m_formats).entry(entry));
    }
    const QString why =
        booking.visitsFirst()
            ? tr("First, on %1: %2.").arg(Formats::date(booking.entries.front().when.date), work.join("; "))
            : tr("Free, and needs no inspection first.");
    const bool accepted = booking.outcome.verdict && booking.outcome.verdict->decision() == Decision::Accept;
    const QString left =
        std::isfinite(booking.hoursLeft)
            ? tr("Then %1 are left to its next action.").arg(Formats::dueHours(booking.hoursLeft))
            : QString();
    QStringList parts{past ? tr("Its date is already past.") : QString(), why,
                      accepted ? left : VerdictWording(basis, m_formats).outcome(booking.outcome, true)};
    for (const Reason& hold : accepted ? booking.outcome.verdict->holds : Reasons()) {
        parts.append(hold.deferral ? TaskWording::brief(hold) + u'.' : QString());
    }
    return sentences(parts);
}

TextTable AllocationWording::table(const std::vector<WantedMission>& wanted,
                                   const FleetAllocation* result) const
{
    TextTable rows{{tr("Date"), tr("Start"), tr("Mission"), tr("Hours"), tr("Landings"), tr("Tail"),
                    tr("Verdict"), tr("Why"), tr("Note")}};
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const WantedMission& mission = wanted[i];
        const bool pinned = !mission.tail.isEmpty();
        QList<Cell> row{
            Formats::date(mission.date),
            mission.startMinute ? Formats::clock(*mission.startMinute) : QString(),
            mission.aircraftType.isEmpty() ? mission.type
                                           : tr("%1, on %2").arg(mission.type, mission.aircraftType),
            Cell(Formats::hours(mission.hours), mission.hours),
            mission.landings ? Cell(Formats::number(*mission.landings), *mission.landings) : Cell(),
            pinned ? tr("%1 (pinned)").arg(mission.tail) : QString(),
            Cell(),
            Cell(),
            mission.note};
        if (result != nullptr) {
            const Placement& placement = result->allocation.placements[i];
            row[6] = Cell(tr("Not placed"), Tone::Danger);
            row[7] = reason(*result, placement, pinned);
            if (const std::optional<Booking>& booking = placement.booking) {
                row[5] = pinned ? row[5] : result->tails[static_cast<qsizetype>(booking->tail)];
                row[6] = VerdictWording::word(booking->outcome.verdict.value_or(Verdict()).decision());
            }
        }
        rows.rows.append(row);
    }
    rows.dropIfBlank(rows.headings.size() - 1);
    return rows;
}

QString AllocationWording::summary(const FleetAllocation& result)
{
    const Allocation& allocation = result.allocation;
    QStringList toCheck;
    for (const Placement& placement : allocation.placements) {
        if (placement.booking && result.tailsToCheck.contains(placement.booking->tail)) {
            toCheck.append(result.tails[static_cast<qsizetype>(placement.booking->tail)]);
        }
    }
    toCheck.removeDuplicates();
    return sentences(
        {tr("Placed: %1 of %2. Structural inspections added: %3.")
             .arg(allocation.placed)
             .arg(allocation.placements.size())
             .arg(allocation.inspections),
         allocation.tasks > 0 ? tr("Tasks added: %1.").arg(allocation.tasks) : QString(),
         toCheck.isEmpty() ? QString()
                           : tr("Check the hours of these before they fly: %1.").arg(toCheck.join(", ")),
         gain(result), allocation.provenBest ? tr("No other choice of tails is better.") : QString()});
}

QString AllocationWording::summary(const Replacing& result, const QString& tail)
{
    return sentences(
        {tr("Sorties of %1 given to other tails: %2 of %3.")
             .arg(tail, QString::number(result.placed), QString::number(result.stranded)),
         result.workAdded > 0 ? tr("Inspections and tasks added: %1.").arg(result.workAdded) : QString(),
         result.placed < result.stranded
             ? tr("No other tail of its type can take the rest. Move them, or remove them.")
             : QString()});
}

TextTable AllocationWording::availableTails(const std::vector<AvailableTail>& tails) const
{
    TextTable rows{{tr("Tail"), tr("Verdict"), tr("Then")}};
    for (const auto& [tail, basis, outcome] : tails) {
        rows.rows.append({tail, VerdictWording::word(outcome.verdict.value_or(Verdict()).decision()),
                          VerdictWording(*basis, m_formats).outcome(outcome, true)});
    }
    return rows;
}

QString AllocationWording::gain(const FleetAllocation& result)
{
    if (!result.gain) {
        return {};
    }
    const AllocationGain& gain = *result.gain;
    const auto tenths = [](double hours) { return Formats::hours(std::round(10 * hours) / 10); };
    const bool differs = gain.placedInTurn != result.allocation.placed ||
                         gain.inspectionsInTurn != result.allocation.inspections;
    return sentences(
        {tenths(gain.hours) == tenths(gain.hoursInTurn)
             ? QString()
             : tr("The most worn tail, %1, uses %2 of its life, against %3 if the tails took turns.")
                   .arg(result.tails[static_cast<qsizetype>(gain.mostWorn)], tenths(gain.hours),
                        tenths(gain.hoursInTurn)),
         differs ? tr("Taking turns would place %1, with inspections: %2.")
                       .arg(gain.placedInTurn)
                       .arg(gain.inspectionsInTurn)
                 : QString()});
}

std::pair<TonedText, QString> AllocationWording::move(const Move& move) const
{
    const Verdict& verdict = *move.proposal.outcome().verdict;
    if (move.clashes) {
        return {{tr("Busy"), Tone::Danger},
                tr("That tail is flying, being turned round or being inspected then.")};
    }
    if (move.worsens > 0 && verdict.decision() == Decision::Accept) {
        return {{tr("Spoils a plan"), Tone::Danger},
                tr("Later sorties that would then pass a limit: %1.").arg(move.worsens)};
    }
    return {VerdictWording::word(verdict.decision()),
            VerdictWording(*move.proposal.history.basis, m_formats).proposal(move.proposal)};
}

} // namespace sparwatch
