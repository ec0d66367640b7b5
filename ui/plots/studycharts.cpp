#include "ui/plots/studycharts.h"

#include "ui/plots/modelcharts.h"

namespace sparwatch {

StudyCharts::StudyCharts(std::vector<const StudyResults*> studies, Formats formats, Time time)
    : m_studies(std::move(studies)), m_formats(formats),
      m_inHours(time == Time::Hours && haveHours(m_studies))
{
}

bool StudyCharts::haveHours(const std::vector<const StudyResults*>& studies)
{
    return !studies.empty() && std::ranges::all_of(studies, [](const StudyResults* results) {
        return results->hours().has_value();
    });
}

Curve StudyCharts::againstTime(std::size_t study, Curve curve) const
{
    for (Point& point : curve) {
        point.x /= m_inHours ? m_studies[study]->study.loading.cyclesPerHour.value_or(1) : 1;
    }
    return curve;
}

template <typename PointOf>
Series StudyCharts::traced(std::size_t study, const PointOf& pointOf) const
{
    Series series{.name = text(m_studies[study]->study.name), .ink = seriesInk(study)};
    std::ranges::transform(m_studies[study]->run.trace, std::back_inserter(series.points), pointOf);
    return series;
}

Chart StudyCharts::crack() const
{
    const double scale = m_formats.inDisplayUnit(1, Dimension::Length);
    Chart chart{.title = tr("Crack size"),
                .xLabel = timeLabel(),
                .yLabel = m_formats.withUnit(tr("Crack size"), Dimension::Length)};
    for (std::size_t i = 0; i < m_studies.size(); ++i) {
        const StudyResults& results = *m_studies[i];
        const QString name = text(results.study.name);
        const std::size_t firstSeries = chart.series.size();
        if (results.bounds) {
            chart.series.push_back(
                {.name = tr("%1: bounds").arg(name),
                 .points = withDisplayY(results.bounds->upper, m_formats, Dimension::Length),
                 .ink = seriesInk(i),
                 .style = Series::Style::Band,
                 .otherEdge = withDisplayY(results.bounds->lower, m_formats, Dimension::Length)});
        }
        chart.series.push_back(traced(i, [&](const GrowthSample& sample) {
            return Point{sample.cycles, scale * sample.crack.length};
        }));
        if (results.study.model.initialCrack.depth > 0) {
            Series& depth = chart.series.emplace_back(traced(i, [&](const GrowthSample& sample) {
                return Point{sample.cycles, scale * sample.crack.depth};
            }));
            std::erase_if(depth.points, [](const Point& point) { return point.y == 0; });
            depth.name = tr("%1: depth").arg(name);
            depth.style = Series::Style::Dashed;
        }
        for (Series& series : std::span(chart.series).subspan(firstSeries)) {
            series.points = againstTime(i, std::move(series.points));
            series.otherEdge = againstTime(i, std::move(series.otherEdge));
        }
        if (const auto critical = results.run.criticalLength; critical && m_studies.size() == 1) {
            chart.levels.push_back(
                {tr("Critical size %1").arg(m_formats.length(*critical)), scale * *critical, Ink::Limit});
        }
    }
    return chart;
}

Chart StudyCharts::growthRate() const
{
    Chart chart = ModelCharts(m_formats).growthRateFrame();
    for (std::size_t i = 0; i < m_studies.size(); ++i) {
        const Geometry& geometry = m_studies[i]->study.model.geometry();
        Series& series = chart.series.emplace_back(traced(i, [&](const GrowthSample& sample) {
            const double deltaK = (sample.block.max - std::max(sample.block.min, 0.0)) *
                                  geometry.intensityPerStress(sample.crack).length;
            return Point{m_formats.inDisplayUnit(deltaK, Dimension::StressIntensity),
                         m_formats.inDisplayUnit(sample.rate, Dimension::GrowthRate)};
        }));
        series.style = m_studies[i]->study.loading.isConstant() ? Series::Style::Solid : Series::Style::Dots;
    }
    return chart;
}

Chart StudyCharts::openingStress() const
{
    Chart chart{.title = tr("Opening stress"),
                .xLabel = timeLabel(),
                .yLabel = m_formats.withUnit("S_op", Dimension::Stress)};
    for (std::size_t i = 0; i < m_studies.size(); ++i) {
        Series& series = chart.series.emplace_back(traced(i, [&](const GrowthSample& sample) {
            return Point{sample.cycles, m_formats.inDisplayUnit(sample.openingStress, Dimension::Stress)};
        }));
        series.points = againstTime(i, std::move(series.points));
        constexpr std::size_t dense = 2000;
        series.thin = series.points.size() > dense;
    }
    return chart;
}

Chart StudyCharts::beta() const
{
    Chart chart{.title = tr("Geometry factor"),
                .xLabel = m_formats.withUnit(tr("Crack size"), Dimension::Length),
                .yLabel = "β"};
    for (std::size_t i = 0; i < m_studies.size(); ++i) {
        chart.series.push_back(traced(i, [&](const GrowthSample& sample) {
            return Point{m_formats.inDisplayUnit(sample.crack.length, Dimension::Length),
                         m_studies[i]->study.model.geometry().beta(sample.crack)};
        }));
    }
    return chart;
}

Chart StudyCharts::residualStrength() const
{
    Chart chart{.title = tr("Residual strength"),
                .xLabel = m_formats.withUnit(tr("Crack size"), Dimension::Length),
                .yLabel = m_formats.withUnit(tr("Residual strength"), Dimension::Stress),
                .logY = true};
    for (std::size_t i = 0; i < m_studies.size(); ++i) {
        const auto& [study, run] = std::tie(m_studies[i]->study, m_studies[i]->run);
        const double longest = std::min(1.3 * std::max(run.criticalLength.value_or(0), run.crack.length),
                                        study.model.geometry().longestCrack());
        std::vector<Crack> path{study.model.initialCrack};
        for (const GrowthSample& sample : run.trace) {
            if (constexpr double stride = 1.005; sample.crack.length > stride * path.back().length) {
                path.push_back(sample.crack);
            }
        }
        path.push_back(run.crack);
        const ResidualStrength strength = sparwatch::residualStrength(study.model.part, path, longest);
        const auto add = [&](const QString& label, const Curve& curve, Series::Style style) {
            chart.series.push_back(
                {.name = label.arg(text(study.name)), .ink = seriesInk(i), .style = style});
            chart.series.back().points =
                withDisplayY(withDisplayX(curve, m_formats, Dimension::Length), m_formats, Dimension::Stress);
        };
        add(tr("%1: fracture"), strength.fracture, Series::Style::Solid);
        if (!strength.combined.empty()) {
            add(tr("%1: with plasticity"), strength.combined, Series::Style::Dashed);
            add(tr("%1: collapse"), strength.collapse, Series::Style::Dotted);
        }
        const double highest = study.loading.highestStress();
        const Guide level{tr("Highest stress %1").arg(m_formats.quantity(highest, Dimension::Stress)),
                          m_formats.inDisplayUnit(highest, Dimension::Stress), Ink::Limit, true};
        if (highest > 0 && std::ranges::count(chart.levels, level.at, &Guide::at) == 0) {
            chart.levels.push_back(level);
        }
    }
    return chart;
}

Chart StudyCharts::assessmentDiagram()
{
    // The line falls almost vertically at S_r = 1, so the points crowd towards it.
    constexpr int steps = 120;
    Curve line;
    for (int step = steps; step >= 0; --step) {
        const double ratio = 1 - std::pow(static_cast<double>(step) / steps, 3);
        line.push_back({ratio, assessmentLine(ratio)});
    }
    return {.title = tr("Failure assessment diagram"),
            .xLabel = tr("S_r: stress over collapse stress"),
            .yLabel = tr("K_r: K over toughness"),
            .series = {{.name = tr("Failure line"), .points = line, .ink = Ink::Limit}}};
}

Chart StudyCharts::assessment() const
{
    Chart chart = assessmentDiagram();
    for (std::size_t i = 0; i < m_studies.size(); ++i) {
        const Study& study = m_studies[i]->study;
        if (const std::optional<Assessment>& last = m_studies[i]->lastAssessment) {
            const double highest = study.loading.highestStress();
            chart.series.push_back(traced(i, [&](const GrowthSample& sample) {
                const Assessment assessment =
                    assess(study.model.part, sample.crack, highest).value_or(Assessment());
                return Point{assessment.collapseRatio, assessment.fractureRatio};
            }));
            chart.series.push_back({.name = tr("%1: last crack").arg(text(study.name)),
                                    .points = {{last->collapseRatio, last->fractureRatio}},
                                    .ink = seriesInk(i),
                                    .style = Series::Style::Marker,
                                    .inLegend = false});
        }
    }
    return chart;
}

std::vector<Chart> StudyCharts::all() const
{
    return {crack(), growthRate(), openingStress(), beta(), residualStrength(), assessment()};
}

std::vector<Chart> StudyCharts::fit(const StudyFit& fit, const Formats& formats)
{
    Series measured{.name = tr("Measured"), .ink = Ink::Faint, .style = Series::Style::Dots};
    std::map<long, Curve> fittedByRatio;
    for (std::size_t i = 0; i < fit.fit.rates.size(); ++i) {
        const TipCycle& cycle = fit.fit.cycles[i];
        const double deltaK = formats.inDisplayUnit(cycle.deltaK, Dimension::StressIntensity);
        measured.points.push_back({deltaK, formats.inDisplayUnit(fit.fit.rates[i], Dimension::GrowthRate)});
        fittedByRatio[std::lround(20 * cycle.ratio())].push_back(
            {deltaK, formats.inDisplayUnit(fit.fit.law->rate(cycle), Dimension::GrowthRate)});
    }
    std::vector<Chart> charts{ModelCharts(formats).growthRateFrame()};
    charts[0].series.push_back(measured);
    for (auto& [twentieths, curve] : fittedByRatio) {
        std::ranges::sort(curve, {}, &Point::x);
        charts[0].series.push_back(
            {.name = tr("Fitted, R = %1").arg(Formats::number(static_cast<double>(twentieths) / 20)),
             .points = curve,
             .ink = seriesInk(charts[0].series.size() - 1)});
    }
    if (!fit.fittedRun) {
        return charts;
    }
    Chart& lives = charts.emplace_back(StudyCharts({}, formats).crack());
    for (const Specimen& specimen : fit.specimens) {
        Curve lengths = withDisplayY(specimen.lengths, formats, Dimension::Length);
        for (Point& point : lengths) {
            point.x -= specimen.lengths.front().x;
        }
        lives.series.push_back({.name = lives.series.empty() ? tr("Measured") : text(specimen.name),
                                .points = lengths,
                                .ink = Ink::Faint,
                                .thin = true,
                                .inLegend = lives.series.empty()});
    }
    Series& fitted = lives.series.emplace_back(Series{.name = tr("Fitted")});
    for (const GrowthSample& sample : fit.fittedRun->trace) {
        fitted.points.push_back(
            {sample.cycles, formats.inDisplayUnit(sample.crack.length, Dimension::Length)});
    }
    return charts;
}

} // namespace sparwatch
