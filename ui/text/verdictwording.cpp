#include "ui/text/verdictwording.h"

#include <cmath>

namespace sparwatch {
namespace {

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u' ');
}

} // namespace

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
    return {verdict.ground == Ground::InspectionOutstanding ? tr("Flown overdue") : tr("Past limits"),
            Tone::Danger};
}

TonedText VerdictWording::word(Readiness readiness)
{
    switch (readiness) {
    case Readiness::Retired: return {tr("Retired"), Tone::Muted};
    case Readiness::Fit: return {tr("Can fly"), Tone::Good};
    case Readiness::InspectionSoon: return {tr("Inspection soon"), Tone::Notice};
    case Readiness::RetirementSoon: return {tr("Near retirement"), Tone::Notice};
    case Readiness::InspectionDue: return {tr("Inspection due"), Tone::Warning};
    case Readiness::Overdue: return {tr("Overdue"), Tone::Danger};
    case Readiness::DoNotFly: break;
    }
    return {tr("Do not fly"), Tone::Danger};
}

QString VerdictWording::word(DueAction::Kind kind)
{
    return kind == DueAction::Kind::Inspect ? tr("Inspect") : tr("Retire");
}

QString VerdictWording::shift(const DueAction& action)
{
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
    const QString sentence = action.kind == DueAction::Kind::Inspect
                                 ? tr("Inspect the %1 at %2, %3.")
                                 : tr("Repair the %1 or retire the aircraft at %2, %3.");
    return sentences(
        {sentence.arg(name(action.location), Formats::dueHours(action.hours), against),
         action.plannedAt ? tr("It is planned at %1.").arg(Formats::hours(*action.plannedAt)) : QString()});
}

QString VerdictWording::requiredAction(const AircraftStatus& status) const
{
    const LocationState& state = status.state.locations[status.governing];
    const QString location = name(status.governing);
    const QString plans = status.refusedPlans > 0
                              ? tr("Planned missions that no longer pass: %1.").arg(status.refusedPlans)
                              : QString();
    switch (status.readiness) {
    case Readiness::Retired: return tr("The aircraft is retired.");
    case Readiness::DoNotFly:
        if (!state.expiredAt) {
            return tr("A mission took K at the %1 past the toughness. Inspect it before the next flight.")
                .arg(location);
        }
        return sentences(
            {tr("The life of the %1 ended at %2. Repair it or retire the aircraft.")
                 .arg(location, Formats::dueHours(*state.expiredAt)),
             state.leftRange ? tr("The crack has passed the geometry's range, so its true size is not known.")
                             : QString()});
    case Readiness::Overdue:
        return sentences({tr("Do not fly before the inspection."), action(status.next()), plans});
    default: return sentences({action(status.next()), plans});
    }
}

QString VerdictWording::refusal(const AircraftState& state, const Verdict& verdict) const
{
    const QString location = name(verdict.location);
    const LocationState& own = state.locations[verdict.location];
    const LocationVerdict& found = verdict.locations[verdict.location];
    const double toughness = m_basis->type.locations[verdict.location].toughness();
    switch (verdict.ground) {
    case Ground::Toughness:
        return tr("At the %1, K reaches %2 under the check stress of %3, above the toughness of %4.")
            .arg(location, m_formats.quantity(found.checkIntensity, Dimension::StressIntensity),
                 m_formats.quantity(found.checkStress, Dimension::Stress),
                 m_formats.quantity(toughness, Dimension::StressIntensity));
    case Ground::GeometryRange:
        return tr("The crack at the %1 grows beyond the range of its geometry.").arg(location);
    case Ground::FinalSize:
        if (!m_basis->type.locations[verdict.location].hasCrack()) {
            return tr("The life of the %1 runs out.").arg(location);
        }
        return tr("The crack at the %1 passes its final size of %2.")
            .arg(location, m_formats.length(m_basis->curves[verdict.location].finalSize()));
    case Ground::TooLong:
        return tr("A mission may be at most %1, a tenth of the shortest life. Split it.")
            .arg(Formats::dueHours(m_basis->longestMission()));
    case Ground::InspectionOutstanding:
        return tr("The %1 is due for inspection at %2, and none is recorded or planned by then.")
            .arg(location, Formats::dueHours(own.inspectionDueAt.value_or(state.hours)));
    case Ground::Overstressed:
        return tr("An earlier mission took K at the %1 past the toughness, and no inspection follows it.")
            .arg(location);
    case Ground::LifeExpired:
        return tr("The life of the %1 ends at %2, and no repair follows.")
            .arg(location, Formats::dueHours(own.expiredAt.value_or(state.hours)));
    default: return tr("The aircraft is retired.");
    }
}

QString VerdictWording::advice(const AircraftState& state, const Verdict& verdict) const
{
    if (verdict.decision() == Decision::Blocked || verdict.ground == Ground::TooLong) {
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

QString VerdictWording::outcome(const Outcome& outcome, bool planned) const
{
    const AircraftState& state = outcome.state;
    if (!outcome.verdict) {
        return state.retired ? tr("The aircraft is retired.") : action(nextAction(*m_basis, state));
    }
    const Verdict& verdict = *outcome.verdict;
    if (verdict.refuses()) {
        return sentences(
            {refusal(state, verdict), planned ? advice(state, verdict) : tr("It stays on record as flown.")});
    }
    if (verdict.decision() == Decision::Accept) {
        const bool reintegrated = std::ranges::any_of(verdict.locations, &LocationVerdict::reintegrated);
        return sentences({reintegrated ? tr("Accepted after re-integration.") : tr("Accepted."),
                          action(nextAction(*m_basis, state))});
    }
    QStringList parts;
    for (std::size_t i = 0; i < verdict.locations.size(); ++i) {
        if (verdict.locations[i].ground == Ground::GrowthRate) {
            parts.append(tr("The crack at the %1 grew faster than its limit twice running.").arg(name(i)));
        }
        if (verdict.locations[i].ground != Ground::WithinLimits) {
            parts.append(action(nextAction(*m_basis, state, i)));
        }
    }
    return sentences(parts);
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
    return sentences({split, outcome(proposal.outcome(), proposal.history.entries[proposal.first].planned),
                      proposal.plansSpoiled > 0
                          ? tr("Later plans that would then be refused: %1.").arg(proposal.plansSpoiled)
                          : QString()});
}

} // namespace sparwatch
