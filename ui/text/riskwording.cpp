#include "ui/text/riskwording.h"

#include "core/risk/detectioncurves.h"
#include "ui/text/fleettables.h"

namespace sparwatch {
namespace {

bool tooNearToTell(const Probability& chance, double limit)
{
    return std::abs(chance.value - limit) <= chance.error;
}

} // namespace

QString RiskWording::time(double value) const
{
    return m_risk->inHours ? Formats::dueHours(value)
                           : tr("%1 cycles").arg(Formats::fixed(std::floor(value), 0));
}

QString RiskWording::probability(const Probability& chance)
{
    // The samples reach to 8σ, and say nothing beyond it.
    constexpr double leastResolved = 1e-14;
    return chance.value < leastResolved
               ? tr("below %1").arg(Formats::number(leastResolved))
               : QString("%1 ± %2").arg(Formats::number(chance.value, 3), Formats::number(chance.error, 1));
}

TonedText RiskWording::headline(const RiskCurve& curve) const
{
    const Probability worst = curve.worstFlight().perFlight;
    // One cycle is no flight, so staying under a flight's limit would prove nothing.
    if (!m_risk->inHours && m_risk->model.flightDuration == 1 && worst.value <= m_risk->limit) {
        return {tr("Per cycle only: give the cycles a flight"), Tone::Notice};
    }
    if (tooNearToTell(worst, m_risk->limit)) {
        return {tr("At the limit"), Tone::Notice};
    }
    return worst.value > m_risk->limit ? TonedText{tr("Over the limit"), Tone::Danger}
                                       : TonedText{tr("Within the limit"), Tone::Good};
}

QString RiskWording::outcome(const RiskCurve& curve) const
{
    const auto over = std::ranges::find_if(
        curve.points, [this](const RiskPoint& point) { return point.perFlight.value > m_risk->limit; });
    const QString sentence =
        (m_risk->flaw ? m_formats.message(*m_risk->flaw) + u' ' : QString()) +
        tr("By %1 the probability of failure is %2. In the worst flight it is %3. Inspections: %4.")
            .arg(time(m_risk->now + curve.points.back().time), probability(curve.points.back().cumulative),
                 probability(curve.worstFlight().perFlight), QString::number(curve.inspections.size()));
    return over == curve.points.end()
               ? sentence
               : sentence + u' ' +
                     tr("It first passes %1 a flight after %2.")
                         .arg(Formats::number(m_risk->limit), time(m_risk->now + over->from));
}

QStringList RiskWording::assumptions() const
{
    QStringList all;
    for (const Message& assumption : m_risk->assumptions) {
        all.append(m_formats.message(assumption));
    }
    return all << tr("A crack at the limit of its geometry counts as a failure. Error bars are 95 % limits "
                     "of the sampling alone.");
}

QString RiskWording::plan() const
{
    const InspectionPlan& plan = m_risk->plan;
    return std::isinf(plan.interval)
               ? tr("No inspections")
               : tr("Every %1, a₅₀ %2")
                     .arg(time(plan.interval), m_formats.length(plan.detection.medianLength));
}

QString RiskWording::interval(std::optional<double> length) const
{
    if (!length) {
        return tr("none is short enough");
    }
    return std::isinf(*length) ? tr("no inspection is needed") : time(*length);
}

QString RiskWording::longest(std::optional<double> length) const
{
    return tr("The longest interval that holds %1 a flight: %2.")
        .arg(Formats::number(m_risk->limit), interval(length));
}

TextTable RiskWording::methods(const std::vector<MethodRisk>& compared) const
{
    TextTable table{
        {tr("Detection curve"), "a₅₀", "σ", tr("Worst flight, as planned"), tr("Longest interval")}};
    table.meanings = {
        {3, tr("Figures within two standard errors of each other, or of the limit, cannot be told apart.")}};
    for (const auto& [method, detection, worst, length] : compared) {
        const bool undecided = tooNearToTell(worst, m_risk->limit);
        const Tone clear = worst.value > m_risk->limit ? Tone::Warning : Tone::Plain;
        table.rows.append(
            {labelOf(detectionCurves(), method),
             detection.findsCracks() ? m_formats.length(detection.medianLength) : tr("none published"),
             detection.findsCracks() ? Formats::number(detection.sigma) : QString(),
             undecided ? Cell(tr("%1: too near the limit to tell").arg(probability(worst)), Tone::Notice)
                       : Cell(probability(worst), clear),
             interval(length)});
    }
    return table;
}

} // namespace sparwatch
