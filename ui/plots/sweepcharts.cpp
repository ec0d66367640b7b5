#include "ui/plots/sweepcharts.h"

namespace sparwatch {

Chart SweepCharts::lives(const SweepWording& wording, const std::vector<Run>& runs)
{
    Chart chart{.title = tr("Life"), .xLabel = wording.heading(runs, 0), .yLabel = wording.lifeHeading()};
    const Setting& first = runs.front().settings.front();
    const bool areNumbers = std::ranges::all_of(
        runs, [&](const Run& run) { return wording.value(run.settings.front(), first).number.has_value(); });
    double least = std::numeric_limits<double>::infinity();
    double most = 0;
    for (const Run& run : runs) {
        const Cell across = wording.value(run.settings.front(), first);
        if (!areNumbers && !chart.categories.contains(across.text)) {
            chart.categories << across.text;
        }
        const QString name = run.settings.size() > 1 ? wording.value(run.settings.back()) : chart.title;
        auto series = std::ranges::find(chart.series, name, &Series::name);
        if (series == chart.series.end()) {
            series =
                chart.series.insert(series, {.name = name,
                                             .ink = seriesInk(chart.series.size()),
                                             .style = areNumbers && runs.size() > 1 ? Series::Style::Solid
                                                                                    : Series::Style::Marker,
                                             .inLegend = run.settings.size() > 1});
        }
        if (run.life && std::isfinite(run.life->value)) {
            series->points.push_back({areNumbers ? across.number.value_or(0)
                                                 : static_cast<double>(chart.categories.indexOf(across.text)),
                                      run.life->value});
            least = std::min(least, run.life->value);
            most = std::max(most, run.life->value);
        }
    }
    for (Series& series : chart.series) {
        std::ranges::sort(series.points, {}, &Point::x);
    }
    constexpr double mostOnLinearAxis = 30;
    chart.logY = least > 0 && most > mostOnLinearAxis * least;
    if (!runs.empty() && runs.front().settings.size() > 1) {
        QString& name = chart.series.front().name;
        name = tr("%1: %2").arg(wording.name(runs.front().settings.back().key), name);
    }
    return chart;
}

Chart SweepCharts::tornado(const SweepWording& wording, const Sensitivity& ranking)
{
    constexpr std::size_t mostBars = 12;
    Chart chart{.title = tr("Effect on the life"), .xLabel = tr("Change of the life (%)")};
    const QString share = Formats::percent(ranking.share);
    Series lower{
        .name = tr("Input %1 lower").arg(share), .ink = Ink::First, .style = Series::Style::SideBars};
    Series higher{
        .name = tr("Input %1 higher").arg(share), .ink = Ink::Caution, .style = Series::Style::SideBars};
    // The first row is the lowest.
    for (std::size_t i = std::min(ranking.effects.size(), mostBars); i-- > 0;) {
        const auto add = [&](Series& series, const Run& run) {
            if (run.life && std::isfinite(run.life->value)) {
                series.points.push_back({100 * (run.life->value / ranking.asItStands.value - 1),
                                         static_cast<double>(chart.rowNames.size())});
            }
        };
        add(lower, ranking.effects[i].lower);
        add(higher, ranking.effects[i].higher);
        chart.rowNames << wording.name(ranking.effects[i].key);
    }
    chart.series = {lower, higher};
    return chart;
}

} // namespace sparwatch
