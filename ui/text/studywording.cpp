#include "ui/text/studywording.h"

namespace sparwatch {
namespace {

QString cycles(double count)
{
    constexpr int digits = 6;
    return count >= 100 ? Formats::fixed(count, 0) : Formats::number(count, digits);
}

QString reserve(const std::optional<Assessment>& assessment)
{
    if (!assessment) {
        return StudyWording::tr("needs a yield strength and a tensile stress");
    }
    return StudyWording::tr("%1 (K_r %2, S_r %3)")
        .arg(Formats::number(assessment->reserveFactor), Formats::fixed(assessment->fractureRatio, 3),
             Formats::fixed(assessment->collapseRatio, 3));
}

} // namespace

QString StudyWording::key(Stop stop)
{
    return QStringList{"end-of-loading", "crack",          "depth",  "cycles",
                       "fracture",       "geometry-limit", "arrest", "link-up"}
        .at(static_cast<int>(stop));
}

QString StudyWording::key(Estimate::Method method)
{
    return QStringList{"equivalent_range", "rms_range", "rms_peaks", "mean_rate"}.at(
        static_cast<int>(method));
}

TonedText StudyWording::headline(Stop stop)
{
    switch (stop) {
    case Stop::EndOfLoading: return {tr("End of the loading"), Tone::Muted};
    case Stop::CrackLength: return {tr("Size reached"), Tone::Muted};
    case Stop::CrackDepth: return {tr("Depth reached"), Tone::Muted};
    case Stop::Cycles: return {tr("Cycles reached"), Tone::Muted};
    case Stop::Fracture: return {tr("Fracture"), Tone::Warning};
    case Stop::LinkUp: return {tr("Link-up"), Tone::Warning};
    case Stop::GeometryLimit: return {tr("Geometry's limit"), Tone::Notice};
    case Stop::Arrest: break;
    }
    return {tr("Crack arrested"), Tone::Good};
}

QString StudyWording::outcome(const StudyResults& results) const
{
    const StudyRun& run = results.run;
    QString sentence =
        tr("The crack is %1 after %2 cycles.").arg(m_formats.length(run.crack.length), cycles(run.cycles));
    if (const std::optional<double> hours = results.hours()) {
        sentence += u' ' + tr("That is %1 of flying.").arg(Formats::dueHours(*hours));
    }
    if (run.stop == Stop::LinkUp) {
        return sentence + u' ' + tr("The plastic zones of neighbouring cracks touch.");
    }
    if (run.stop == Stop::GeometryLimit) {
        return sentence + u' ' + tr("The solution does not hold beyond this, so the life is not known.");
    }
    return run.stop == Stop::Arrest ? sentence + u' ' + tr("This loading grows it no further.") : sentence;
}

QStringList StudyWording::cautions(const StudyResults& results) const
{
    QStringList all;
    for (const Message& caution : results.cautions) {
        all.append(m_formats.message(caution));
    }
    return all;
}

QString StudyWording::bounds(const StudyResults& results) const
{
    if (!results.bounds) {
        return m_formats.message(results.bounds.problem().cause);
    }
    const Point lower = results.bounds->lower.back();
    const Point upper = results.bounds->upper.back();
    if (upper.x < results.run.cycles * (1 - 1e-9)) {
        return tr("under %1 up to %2 cycles").arg(m_formats.length(upper.y), cycles(std::floor(upper.x)));
    }
    return tr("%1 to %2").arg(m_formats.length(lower.y), m_formats.length(upper.y));
}

QList<std::pair<QString, QString>> StudyWording::rows(const StudyResults& results) const
{
    const StudyRun& run = results.run;
    const std::optional<double> hours = results.hours();
    const bool partThrough = results.study.model.initialCrack.depth > 0;
    const QString depth = run.crack.depth > 0 ? m_formats.length(run.crack.depth) : tr("through");
    QList<std::pair<QString, QString>> all{
        {tr("Stopped by"), headline(run.stop).text},
        {tr("Cycles"), cycles(run.cycles)},
        {tr("Flight hours"), hours ? Formats::dueHours(*hours) : QString()},
        {tr("Last crack"), m_formats.length(run.crack.length)},
        {tr("Last depth"), partThrough ? depth : QString()},
        {tr("Critical size"),
         run.criticalLength ? m_formats.length(*run.criticalLength) : tr("beyond the geometry")},
        {tr("Toughness"),
         m_formats.quantity(results.study.model.part.toughnessAt(run.crack), Dimension::StressIntensity)},
        {tr("K at link-up"), run.stop == Stop::LinkUp
                                 ? m_formats.quantity(results.study.model.part.criticalIntensity(run.crack),
                                                      Dimension::StressIntensity)
                                 : QString()},
        {tr("Reserve factor, first crack"), reserve(results.firstAssessment)},
        {tr("Reserve factor, last crack"), reserve(results.lastAssessment)},
        {tr("Fast Crack Bounds"), results.study.loading.isConstant() ? bounds(results) : QString()}};
    const QStringList names{tr("Cycles by equivalent range"), tr("Cycles by RMS range (Barsom)"),
                            tr("Cycles by RMS peaks (Hudson)"), tr("Cycles by mean rate")};
    for (int i = 0; i < names.size(); ++i) {
        QString estimate;
        if (i < std::ssize(results.estimates)) {
            const std::optional<double> estimated = results.estimates[i].cycles;
            estimate =
                estimated
                    ? tr("%1 (× %2)").arg(cycles(*estimated), Formats::number(*estimated / run.cycles, 3))
                    : tr("no growth");
        }
        all.append({names[i], estimate});
    }
    return all;
}

TextTable StudyWording::comparison(const std::vector<const StudyResults*>& studies) const
{
    TextTable table{{tr("Result")}};
    for (const StudyResults* results : studies) {
        table.headings.append(text(results->study.name));
        const auto ofStudy = rows(*results);
        for (int i = 0; i < ofStudy.size(); ++i) {
            if (i == table.rows.size()) {
                table.rows.append({ofStudy[i].first});
            }
            table.rows[i].append(ofStudy[i].second);
        }
    }
    table.rows.removeIf([](const QList<Cell>& row) {
        return std::ranges::all_of(row.mid(1), [](const Cell& cell) { return cell.text.isEmpty(); });
    });
    return table;
}

QList<QVariantList> StudyWording::traceRows(const StudyRun& run)
{
    QList<QVariantList> rows{{"cycles", "crack_mm", "depth_mm", "max_mpa", "min_mpa", "opening_mpa",
                              "k_max_mpa_sqrt_m", "rate_mm_per_cycle"}};
    for (const GrowthSample& sample : run.trace) {
        rows.append({sample.cycles, sample.crack.length / millimetre,
                     sample.crack.depth > 0 ? QVariant(sample.crack.depth / millimetre) : QVariant(),
                     sample.block.max, sample.block.min, sample.openingStress, sample.maxIntensity(),
                     sample.rate / millimetre});
    }
    return rows;
}

TextTable StudyWording::constants(const LawFit& fit)
{
    TextTable table{{tr("Constant"), tr("Value"), tr("Lower 95 % limit"), tr("Upper 95 % limit")}};
    for (const auto& [key, value, low, high] : fit.constants) {
        table.rows.append({text(key), Cell(Formats::number(value), value), Cell(Formats::number(low), low),
                           Cell(Formats::number(high), high)});
    }
    return table;
}

TextTable StudyWording::fitSummary(const LawFit& fit)
{
    TextTable table;
    table.rows = {{tr("Specimens"), QString::number(fit.specimens)},
                  {tr("Growth rates"), Formats::fixed(static_cast<double>(fit.rates.size()), 0)},
                  {tr("Fitted to"), fit.basis == RangeBasis::Effective ? QString("ΔK_eff") : QString("ΔK")},
                  {tr("Scatter of the points (s.d. of ln)"), Formats::number(fit.pointScatter, 3)}};
    if (fit.heldGamma) {
        table.rows.append({tr("γ, held since the data have one R"), Formats::number(*fit.heldGamma)});
    }
    if (fit.specimenScatter) {
        table.rows.append(
            {tr("Scatter of the specimens (s.d. of ln C)"), Formats::number(*fit.specimenScatter, 3)});
    }
    if (fit.lives) {
        table.rows.append(
            {tr("Mean life, measured"),
             tr("%1 (s.d. %2)").arg(cycles(fit.lives->meanMeasured), cycles(fit.lives->deviationMeasured))});
        table.rows.append({tr("Mean life, by the fitted law"), cycles(fit.lives->meanPredicted)});
    }
    if (fit.smoothedSpecimens > 0) {
        table.rows.append(
            {tr("Specimens with close readings, smoothed"), QString::number(fit.smoothedSpecimens)});
    }
    if (fit.pooledPoints > 0) {
        table.rows.append({tr("Readings with no growth, pooled"), QString::number(fit.pooledPoints)});
    }
    return table;
}

} // namespace sparwatch
