#include "ui/text/reviewwording.h"

#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/repairwording.h"

namespace sparwatch {
namespace {

Cell wholeHours(double hours)
{
    return {Formats::hours(std::floor(hours + hourTolerance)), hours};
}

} // namespace

QString ReviewWording::subject() const
{
    return text(m_review->basis->type.name) + ", " + text(m_review->place().name);
}

TonedText ReviewWording::headline() const
{
    if (m_review->isOpen) {
        return {tr("The review is open"), Tone::Warning};
    }
    return {m_review->place().reviews.empty()
                ? tr("No review is open")
                : tr("Closed by %1").arg(text(m_review->place().reviews.back().reference)),
            Tone::Good};
}

QString ReviewWording::estimates() const
{
    const auto size = [this](double length) {
        return Formats::number(m_formats.inDisplayUnit(length, Dimension::Length), 3);
    };
    const Quantiles& flaw = m_review->medianFlaw;
    const Quantiles& rate = m_review->rateFactor;
    return tr("By the evidence, the fleet's median flaw is %1 (%2 to %3), and its cracks grow %4 times as "
              "fast as "
              "designed (%5 to %6). The bounds are at 5 and 95 %.")
        .arg(size(flaw.median) + QChar::Nbsp + m_formats.unit(Dimension::Length), size(flaw.low),
             size(flaw.high), Formats::fixed(rate.median, 2), Formats::fixed(rate.low, 2),
             Formats::fixed(rate.high, 2));
}

QString ReviewWording::proposal() const
{
    const auto proposed = std::ranges::count_if(m_review->parts, &FleetReview::Part::isProposed);
    const double standing = m_review->place().growthFactor();
    const std::optional<double> factor = m_review->proposedFactor;
    QStringList outliers;
    for (const FleetReview::Finding& finding : m_review->findings) {
        if (finding.isOutlier) {
            outliers.append(tail(finding.event.aircraft));
        }
    }
    outliers.removeDuplicates();
    return sentences({proposed > 0 ? tr("One-off inspections proposed: %1.").arg(proposed) : QString(),
                      factor ? tr("A factor of %1 is proposed on the growth of every crack there.")
                                   .arg(Formats::number(*factor))
                             : QString(),
                      proposed == 0 && !factor ? tr("Nothing is proposed.") : QString(),
                      standing > 1 && !factor
                          ? tr("The approved factor of %1 stands.").arg(Formats::number(standing))
                          : QString(),
                      outliers.isEmpty() ? QString()
                                         : tr("Even so, the crack of %1 is far too large for its age: look "
                                              "for a cause that other parts may share.")
                                               .arg(outliers.join(", "))});
}

TextTable ReviewWording::parts() const
{
    TextTable table{{tr("Tail"), tr("Part's hours"), tr("Chance of a finding"), tr("Open within"),
                     tr("By the analysis"), tr("Proposal")}};
    table.meanings = {
        {1, tr("Equivalent hours since the part was new or repaired.")},
        {2, tr("That its usual method would find a crack now, given all the evidence.")},
        {3,
         tr("The equivalent hours within which its chance of reaching the critical size passes the limit.")},
        {4, tr("The hours to its next inspection by its crack alone. A release or a task may call sooner.")}};
    for (const FleetReview::Part& part : m_review->parts) {
        const QString cracked = part.pace > 1 ? tr("%1, known crack at a pace of %2")
                                                    .arg(tail(part.aircraft), Formats::number(part.pace, 3))
                                              : tr("%1, known crack").arg(tail(part.aircraft));
        const Cell standing = part.oneOffReference.empty()
                                  ? Cell(tr("None"), Tone::Muted)
                                  : Cell(tr("Ordered by %1").arg(text(part.oneOffReference)));
        table.rows.append(
            {part.hasKnownCrack ? Cell(cracked, Tone::Warning) : Cell(tail(part.aircraft)),
             wholeHours(part.age),
             Cell(Formats::fixed(100 * part.chanceOfFinding, 1) + QChar::Nbsp + u'%',
                  100 * part.chanceOfFinding),
             std::isfinite(part.openWithin) ? wholeHours(part.openWithin) : Cell(tr("no limit")),
             wholeHours(part.programmeHours),
             part.isProposed() ? Cell(tr("One-off inspection"), Tone::Warning) : standing});
    }
    return table;
}

TextTable ReviewWording::findings() const
{
    TextTable table{{tr("Tail"), tr("Date"), tr("Part's hours"), tr("Measured"), tr("Against the prediction"),
                     tr("Equivalent initial flaw")}};
    table.meanings = {{5, tr("The flaw in the new part that grows to this crack at the design rate.")}};
    for (const auto& [event, flaw, isOutlier] : m_review->findings) {
        const Measurement& measured = event.measured;
        table.rows.append({tail(event.aircraft), Formats::date(measured.when.date), wholeHours(event.hours),
                           RepairWording(m_formats).measured(measured.length, measured.depth, measured.hole),
                           measured.predicted > 0
                               ? Cell(tr("beats %1").arg(m_formats.length(measured.predicted)), Tone::Warning)
                               : Cell(measured.when.entry != 0 ? tr("within it") : tr("came with the part")),
                           flaw ? m_formats.length(*flaw) : tr("next to none")});
    }
    return table;
}

TextTable ReviewWording::evidence() const
{
    TextTable table{
        {tr("Last on"), tr("Part"), tr("Part's hours"), tr("Clean inspections, at"), tr("Findings, at")}};
    for (const PartLife& life : m_review->lives) {
        QStringList clean;
        QStringList found;
        for (const PartEvent& event : life.events) {
            if (event.kind != PartEvent::Kind::Modification) {
                (event.kind == PartEvent::Kind::Clean ? clean : found).append(wholeHours(event.hours).text);
            }
        }
        table.rows.append({tail(life.aircraft),
                           life.inService ? tr("in service") : tr("repaired, replaced or retired"),
                           wholeHours(life.hours), clean.join("; "), found.join("; ")});
    }
    return table;
}

TextTable ReviewWording::closedReviews() const
{
    TextTable table{
        {tr("Closed"), tr("Engineer"), tr("Reference"), tr("Growth factor"), tr("Findings weighed")}};
    for (const ClosedReview& review : m_review->place().reviews) {
        const auto count = static_cast<double>(review.findings.size());
        table.rows.append({Formats::date(review.day), text(review.by), text(review.reference),
                           Cell(Formats::number(review.growthFactor), review.growthFactor),
                           Cell(Formats::number(count), count)});
    }
    return table;
}

QStringList ReviewWording::assumptions() const
{
    QStringList all;
    for (const Message& assumption : m_review->assumptions) {
        all.append(m_formats.message(assumption));
    }
    return all;
}

TextTable ReviewWording::changes(std::vector<DueChange> changes)
{
    std::ranges::stable_partition(changes,
                                  [](const DueChange& change) { return !canFly(change.readinessAfter); });
    TextTable table = FleetTables::dueChanges(changes);
    // They are all at one location.
    for (QList<Cell>& row : table.rows) {
        row[1] = {};
    }
    table.dropIfBlank(1);
    return table;
}

QString ReviewWording::stopped(const std::vector<DueChange>& changes)
{
    QStringList tails;
    for (const DueChange& change : changes) {
        if (canFly(change.readinessBefore) && !canFly(change.readinessAfter)) {
            tails.append(change.tail);
        }
    }
    return tails.isEmpty() ? QString() : tr("The approval stops these aircraft: %1.").arg(tails.join(", "));
}

} // namespace sparwatch
