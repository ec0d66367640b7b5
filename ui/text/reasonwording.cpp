#include "ui/text/reasonwording.h"

#include "ui/text/repairwording.h"
#include "ui/text/taskwording.h"

#include <cmath>

namespace sparwatch {
namespace {

using Kind = Reason::Kind;

// Null unless the reason is about one.
const KnownCrack* crackBehind(const Reason& reason, const AircraftState& state)
{
    const bool isAboutCrack = reason.kind == Kind::KnownCrack || reason.kind == Kind::NearCritical ||
                              reason.kind == Kind::CrackNotReleased || reason.kind == Kind::ReleaseEnded;
    return isAboutCrack && state.locations[reason.locations.front()].known
               ? &*state.locations[reason.locations.front()].known
               : nullptr;
}

} // namespace

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u' ');
}

QString ReasonWording::when(const Occasion& occasion)
{
    return !occasion.date ? Formats::hours(occasion.hours)
                          : Formats::date(occasion.date) + ", " + Formats::hours(occasion.hours);
}

QString ReasonWording::places(const Reason& reason) const
{
    QStringList names;
    for (const std::size_t location : reason.locations) {
        names.append(text(m_basis->type.locations[location].name));
    }
    return names.join(", ");
}

QString ReasonWording::exceedance(const Reason& reason) const
{
    return sentences(
        {QString("%1 (%2).").arg(brief(reason), when(*reason.when)),
         reason.locations.empty()
             ? tr("It must not fly until the sign-off of an inspection answers this.")
             : tr("Before it flies, these need an inspection that earns credit: %1.").arg(places(reason))});
}

QString ReasonWording::knownCrack(const Reason& reason, const KnownCrack& known) const
{
    const RepairWording wording(m_formats);
    const auto largest = std::ranges::find(known.findings, known.length, &Measurement::length);
    const QString size = largest != known.findings.end()
                             ? wording.measured(known.length, largest->depth, largest->hole)
                             : m_formats.length(known.length);
    const QString found =
        sentences({tr("A crack of %1 was found at the %2 (%3).").arg(size, places(reason), when(known.found)),
                   wording.growth(known)});
    const QString remedy = tr("It must be repaired, or released by an engineer, before the aircraft flies.");
    if (reason.kind == Kind::NearCritical) {
        return sentences({found,
                          m_basis->type.locations[reason.locations.front()].hasCrack()
                              ? tr("It is too near its critical size to fly, or past it.")
                              : tr("That ends its life."),
                          tr("Repair it or replace the part.")});
    }
    if (reason.kind == Kind::CrackNotReleased) {
        return sentences(
            {found, known.permit ? tr("The last release does not cover it.") : QString(), remedy});
    }
    if (reason.kind == Kind::ReleaseEnded) {
        return sentences(
            {found, tr("Its release ran out at %1.").arg(Formats::dueHours(reason.when->hours)), remedy});
    }
    if (!known.permit) {
        return sentences({found, tr("It is inspected at shorter intervals until it is repaired.")});
    }
    const KnownCrack::Permit& permit = *known.permit;
    return sentences(
        {found,
         permit.untilHours
             ? tr("Released by %1 (%2) up to %3, or until it is repaired.")
                   .arg(text(permit.by), text(permit.reference), Formats::dueHours(*permit.untilHours))
             : tr("Released by %1 (%2) until it is repaired.").arg(text(permit.by), text(permit.reference))});
}

// "Sign-off of 100-hour (3 March)".
QString ReasonWording::creditOf(const Reason& reason) const
{
    QString what = reason.note.empty() ? tr("Work at the %1").arg(places(reason))
                                       : tr("Sign-off of %1").arg(text(reason.note));
    what = reason.component.empty() ? what : tr("The fitting of %1").arg(text(reason.component));
    return QString("%1 (%2)").arg(what, reason.when->date ? Formats::date(reason.when->date) : tr("no date"));
}

QString ReasonWording::hoursToCheck(const Reason& reason) const
{
    const QString probable = Formats::hours(std::ceil(*reason.value));
    const QString limit = reason.task ? TaskWording::shortName(*reason.task) : places(reason);
    return sentences({reason.when->date
                          ? tr("Since %1 it has probably flown about %2, which passes a limit: %3.")
                                .arg(Formats::date(reason.when->date), probable, limit)
                          : tr("Plans for about %1 have passed their day, and that passes a limit: %2.")
                                .arg(probable, limit),
                      tr("Import its sheets, read its meter, or record that nothing was flown.")});
}

QString ReasonWording::onMeter(const AircraftState& state, std::optional<double> hours)
{
    if (!state.meter || !hours || !std::isfinite(*hours) || *hours + state.meter->hours < 0) {
        return {};
    }
    // Rounded down, like any due hour.
    const double tenths = std::floor(10 * (*hours + state.meter->hours) + hourTolerance) / 10;
    return translated(meterName(state.meter->meter)) + QChar::Nbsp + Formats::fixed(tenths, 1);
}

QString ReasonWording::hoursKnown() const
{
    if (!m_state->knownHours.asOf) {
        return {};
    }
    const QString day = Formats::date(m_state->knownHours.asOf);
    return m_state->meter ? tr("The hours are those of %1 (%2).").arg(day, onMeter(*m_state, m_state->hours))
                          : tr("The hours are those of %1.").arg(day);
}

QString ReasonWording::sentence(const Reason& reason) const
{
    if (const KnownCrack* known = crackBehind(reason, *m_state)) {
        return knownCrack(reason, *known);
    }
    const QString where = places(reason);
    const QString since = when(reason.when.value_or(Occasion()));
    const QString hour = Formats::dueHours(reason.when.value_or(Occasion()).hours);
    switch (reason.kind) {
    case Kind::Grounded:
        return sentences({QString("%1 (%2).").arg(brief(reason), since),
                          tr("It stays on the ground until that is lifted.")});
    case Kind::OverG:
    case Kind::HardLanding: return exceedance(reason);
    case Kind::Overstress:
        return tr("A mission took K at the %1 past the toughness (%2). Inspect it before the next flight.")
            .arg(where, since);
    case Kind::CriticalSize:
        return tr("The calculated crack at the %1 is too large for the loads (%2). Inspect it before the "
                  "next flight.")
            .arg(where, since);
    case Kind::LifeEnded:
    case Kind::NearCritical:
        return sentences(
            {(m_basis->programmes[reason.locations.front()].repeats
                  ? tr("The life of the %1 ended at %2. Replace the part or retire the aircraft.")
                  : tr("The life of the %1 ended at %2. Repair it or retire the aircraft."))
                 .arg(where, hour),
             m_state->locations[reason.locations.front()].leftRange
                 ? tr("The crack has passed the geometry's range, so its true size is not known.")
                 : QString()});
    case Kind::ServiceLifeEnded:
        return tr("The service life of the %1 ended at %2. Replace the part or retire the aircraft.")
            .arg(where, hour);
    case Kind::FastGrowth:
        return tr("The calculated crack at the %1 grew faster than its limit twice running, so it fell due "
                  "for "
                  "inspection at %2.")
            .arg(where, hour);
    case Kind::InspectionOutstanding:
        return tr("The %1 fell due for inspection at %2. It needs one that earns credit before it flies.")
            .arg(where, hour);
    case Kind::InspectionNear: return tr("The %1 is due for inspection at %2.").arg(where, hour);
    case Kind::EndNear:
        return tr("The %1 may fly only up to %2, unless it is repaired or replaced.").arg(where, hour);
    case Kind::UnderReview:
        return tr("A crack of %1 at the %2 of %3 (%4) beat its prediction. That location is under review "
                  "until an "
                  "engineer closes it, which does not stop this aircraft.")
            .arg(m_formats.length(*reason.value), where, text(reason.note),
                 reason.when->date ? Formats::date(reason.when->date) : tr("no date"));
    case Kind::OneOffInspection:
        return tr("The review %1 calls for a one-off inspection of the %2 by %3.")
            .arg(text(reason.note), where, hour);
    case Kind::UndescribedRepair:
        return tr("The repair of the %1 (%2) is not described, so until an engineer describes it, it earns "
                  "at most a repeat interval, and no more than the least ream would.")
            .arg(where, since);
    case Kind::NeverInspected:
        return tr("The threshold lies past the service life, so this is never inspected: %1.").arg(where);
    case Kind::RefusedPlans:
        return tr("Planned missions that no longer pass: %1.").arg(Formats::number(*reason.value));
    case Kind::CountsRanBackwards:
    case Kind::CountsOutOfOrder:
    case Kind::CountsTooFew:
        return tr("%1 That flying (%2) takes the harsher of its counts and the assumed loads. Check the "
                  "figures, "
                  "and the meter.")
            .arg(translated(causeOf(m_state->countsDoubt)), since);
    case Kind::ClippedRecording:
        return tr("A recording was clipped (%1), so it may hide an over-g. Ask the pilot; this stands until "
                  "the next "
                  "inspection.")
            .arg(since);
    case Kind::OutrunsTable:
        return tr("The calculation reaches a limit sooner than the manufacturer's table, which gives the due "
                  "hour. Go by the forecast: %1.")
            .arg(where);
    case Kind::MethodEarnsNothing:
        return tr("The usual method earns nothing here, so only another one will do: %1.").arg(where);
    case Kind::LowReserve:
        return tr("With plasticity, the reserve factor of the %1 is %2, which is below 1.")
            .arg(where, Formats::reserve(*reason.value));
    case Kind::StressesLeftBehind:
        return tr("The type's tables of stresses were written for another stress at 1 g, so these due hours "
                  "are in doubt: %1. Settle them in the Library.")
            .arg(where);
    case Kind::PastSafeLife:
        return tr("Past its safe life, and so relying on the inspections: %1.").arg(where);
    case Kind::AnyMethodCredited:
        return tr("The type gives no method with a detectable size, so an inspection is taken at its word: "
                  "%1. Add them "
                  "in the Library.")
            .arg(where);
    case Kind::Advisory:
        return tr("By the advisory analysis, the %1 passed a limit at %2. That does not stop the aircraft.")
            .arg(where, hour);
    case Kind::CheckHours: return hoursToCheck(reason);
    case Kind::UnloggedFlying:
        return tr("Its meter or its stated hours show %1 that no sortie explains. They count as flown until "
                  "those "
                  "sorties are entered.")
            .arg(Formats::hours(*reason.value));
    case Kind::MeterBreak:
        return tr("A meter reading (%1) does not follow on from those before it, and proves no hours. If the "
                  "meter was "
                  "replaced, record that; otherwise correct the reading.")
            .arg(since);
    case Kind::MeterJump:
        return tr("The meter (%1) reads far more than can have been flown since the reading before. If it "
                  "was replaced, "
                  "record that; otherwise correct the entry's date or readings.")
            .arg(since);
    case Kind::OrderOpen:
        return tr("%1 counts at %2, ahead of flying that may have come first. Give its airframe hours to "
                  "settle that.")
            .arg(creditOf(reason), hour);
    case Kind::BeforeJoining:
        return tr("%1 may be from before the aircraft joined, so it counts ahead of all those hours. Give "
                  "its airframe hours to settle that.")
            .arg(creditOf(reason));
    case Kind::WhichPart:
        return tr("%1 may have been done before or after the part was changed, so it credits neither part. "
                  "Give both a time to settle that.")
            .arg(creditOf(reason));
    case Kind::MayBeAnswered:
        return tr("Work on record may have come after what was reported at %1, but nothing shows that. If it "
                  "did, give both a time, or correct that work and tick what it answers.")
            .arg(since);
    case Kind::HoursAgainstDate:
        return tr("An entry (%1) has fewer hours than the record has by its date. It counts at the lower. "
                  "Correct it, or confirm its hours.")
            .arg(since);
    case Kind::HoursJump:
        return tr("An entry (%1) has more hours than can have been flown by its date. They count as flown, "
                  "but earn no credit. Correct it, or confirm its hours.")
            .arg(since);
    case Kind::NotYetCounted:
        return tr("Work that is dated %1 counts from that day.").arg(Formats::date(reason.when->date));
    case Kind::Defect:
    case Kind::Deferred:
    case Kind::DeferralEnded:
    case Kind::ComponentMissing:
    case Kind::InHangar:
    case Kind::TaskOutstanding:
    case Kind::TaskPassed:
    case Kind::TaskNear: return TaskWording::sentence(reason);
    case Kind::Retired: return tr("The aircraft is retired.");
    // These always have a crack behind them.
    case Kind::CrackNotReleased:
    case Kind::ReleaseEnded:
    case Kind::KnownCrack: break;
    }
    return {};
}

QString ReasonWording::brief(const Reason& reason) const
{
    const QString where = places(reason);
    if (const KnownCrack* known = crackBehind(reason, *m_state)) {
        return tr("Crack of %1, %2").arg(m_formats.length(known->length), where);
    }
    const auto withLoadFactor = [&](const QString& what) {
        return reason.value ? tr("%1 of %2 g").arg(what, Formats::number(*reason.value)) : what;
    };
    switch (reason.kind) {
    case Kind::Grounded:
        return reason.note.empty() ? tr("Grounded") : tr("Grounded: %1").arg(text(reason.note));
    case Kind::OverG: return withLoadFactor(tr("Over-g"));
    case Kind::HardLanding: return withLoadFactor(tr("Hard landing"));
    case Kind::Overstress:
    case Kind::CriticalSize: return tr("Overstressed, %1").arg(where);
    case Kind::LifeEnded:
    case Kind::NearCritical:
    case Kind::ServiceLifeEnded: return tr("Life ended, %1").arg(where);
    case Kind::InspectionOutstanding:
    case Kind::InspectionNear: return tr("Inspection, %1").arg(where);
    case Kind::FastGrowth: return tr("Fast growth, %1").arg(where);
    case Kind::EndNear:
        return (m_state->locations[reason.locations.front()].known ? tr("Repair soon, %1")
                                                                   : tr("End of life, %1"))
            .arg(where);
    case Kind::UnderReview: return tr("Review, %1").arg(where);
    case Kind::OneOffInspection: return tr("One-off inspection, %1").arg(where);
    case Kind::UndescribedRepair: return tr("Repair not described, %1").arg(where);
    case Kind::StressesLeftBehind: return tr("The type's stresses are in doubt");
    case Kind::RefusedPlans: return tr("Plans refused: %1").arg(Formats::number(*reason.value));
    case Kind::Advisory: return tr("Advisory: %1").arg(where);
    case Kind::CountsRanBackwards:
    case Kind::CountsOutOfOrder:
    case Kind::CountsTooFew: return tr("Fatigue meter in doubt");
    case Kind::ClippedRecording: return tr("Clipped recording");
    case Kind::OutrunsTable: return tr("Due sooner: see the forecast");
    case Kind::CheckHours:
        return reason.when->date ? tr("No hours since %1").arg(Formats::date(reason.when->date))
                                 : tr("No hours yet");
    case Kind::MeterBreak:
    case Kind::MeterJump: return tr("Meter in doubt");
    case Kind::UnloggedFlying: return tr("%1 unlogged").arg(Formats::hours(*reason.value));
    case Kind::HoursAgainstDate:
    case Kind::HoursJump: return tr("Hours in doubt");
    case Kind::MayBeAnswered: return tr("Order in doubt");
    case Kind::Defect:
    case Kind::Deferred:
    case Kind::DeferralEnded:
    case Kind::ComponentMissing:
    case Kind::InHangar:
    case Kind::TaskOutstanding:
    case Kind::TaskPassed:
    case Kind::TaskNear: return TaskWording::brief(reason);
    case Kind::CrackNotReleased:
    case Kind::ReleaseEnded:
    case Kind::KnownCrack:
    case Kind::Retired:
    case Kind::OrderOpen:
    case Kind::BeforeJoining:
    case Kind::WhichPart:
    case Kind::NotYetCounted:
    case Kind::MethodEarnsNothing:
    case Kind::NeverInspected:
    case Kind::LowReserve:
    case Kind::PastSafeLife:
    case Kind::AnyMethodCredited: break;
    }
    return {};
}

QString ReasonWording::brief(const Reasons& reasons) const
{
    // What has happened leads, since a due hour has its own columns.
    Reasons ordered = reasons;
    std::ranges::stable_partition(ordered, [](const Reason& reason) {
        return reason.kind != Kind::InspectionOutstanding && reason.kind != Kind::InspectionNear &&
               reason.kind != Kind::EndNear && reason.kind != Kind::UnderReview;
    });
    QStringList parts;
    for (const Reason& reason : ordered) {
        parts.append(brief(reason));
    }
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join("; ");
}

QStringList ReasonWording::notes(const Reasons& reasons) const
{
    QStringList all;
    for (const Reason& reason : reasons) {
        if (reason.readiness == Readiness::Fit && reason.kind != Kind::RefusedPlans) {
            all.append(sentence(reason));
        }
    }
    return all;
}

QString ReasonWording::measured() const
{
    return m_state->recordedHours > 0
               ? tr("Loads measured: %1, of which %2 earned credit.")
                     .arg(Formats::hours(m_state->recordedHours), Formats::hours(m_state->creditedHours))
               : QString();
}

} // namespace sparwatch
