#include "ui/plots/outlookcharts.h"

namespace sparwatch {
namespace {

void addWithErrorBand(Chart& chart, const OutlookCharts::RiskRun& run, Probability RiskPoint::* measure,
                      Ink ink)
{
    // Below this a curve is only the noise of the sampling.
    constexpr double leastDrawn = 1e-14;
    Series line{.name = run.name, .ink = ink, .inLegend = measure == &RiskPoint::perFlight};
    Series band{.name = OutlookCharts::tr("%1, 95 % limits").arg(run.name),
                .ink = ink,
                .style = Series::Style::Band,
                .thin = true,
                .inLegend = false};
    for (const RiskPoint& point : run.curve.points) {
        const auto [value, error] = point.*measure;
        const double time =
            run.risk.now + (measure == &RiskPoint::perFlight ? (point.from + point.time) / 2 : point.time);
        if (value >= leastDrawn) {
            line.points.push_back({time, value});
            band.points.push_back({time, std::min(value + error, 1.0)});
            band.otherEdge.push_back({time, std::max(value - error, leastDrawn)});
        }
    }
    chart.series.push_back(band);
    chart.series.push_back(line);
}

} // namespace

Chart OutlookCharts::scenarios(const std::vector<TailForecast>& forecasts, std::size_t location,
                               const Formats& formats)
{
    const DesignBasis& basis =
        basisOfPart(*forecasts.front().basis, location, forecasts.front().status.state.locations[location]);
    const bool cracked = basis.type.locations[location].hasCrack();
    const double scale = cracked ? formats.inDisplayUnit(1, Dimension::Length) : 100;
    Chart chart{.title = text(basis.type.locations[location].name),
                .xLabel = tr("Flight hours"),
                .yLabel =
                    cracked ? formats.withUnit(tr("Crack size"), Dimension::Length) : tr("Life used (%)"),
                .levels = {{basis.programmes[location].repeats ? tr("Critical size") : tr("End of life"),
                            scale * basis.curves[location].finalSize(), Ink::Limit}}};
    for (std::size_t i = 0; i < forecasts.size(); ++i) {
        const Curve curve = withScaledY(forecasts[i].forecast.curves[location], scale);
        Series inspections{.name = tr("%1: inspections").arg(forecasts[i].tail),
                           .ink = seriesInk(i),
                           .style = Series::Style::Marker,
                           .inLegend = false};
        for (const ForecastItem& item : forecasts[i].forecast.due) {
            if (item.action.location == location && item.action.kind == DueAction::Kind::Inspect) {
                inspections.points.push_back(*std::ranges::lower_bound(
                    curve.begin(), curve.end() - 1,
                    item.action.plannedAt.value_or(item.action.hours) - hourTolerance, {}, &Point::x));
            }
        }
        chart.series.push_back({.name = forecasts[i].tail, .points = curve, .ink = seriesInk(i)});
        chart.series.push_back(inspections);
    }
    return chart;
}

std::vector<Chart> OutlookCharts::risk(const std::vector<RiskRun>& runs)
{
    const RiskCase& last = runs.back().risk;
    Chart cumulative{.title = tr("Probability of failure"),
                     .xLabel = last.inHours ? tr("Flight hours") : tr("Cycles"),
                     .yLabel = tr("Cumulative"),
                     .logY = true,
                     .xRange = std::pair(last.now, last.now + last.model.horizon)};
    Chart perFlight = cumulative;
    perFlight.yLabel = tr("In one flight");
    perFlight.levels.push_back(
        {tr("Limit %1").arg(Formats::number(last.limit)), last.limit, Ink::Limit, true});
    for (std::size_t i = 0; i < runs.size(); ++i) {
        addWithErrorBand(perFlight, runs[i], &RiskPoint::perFlight, seriesInk(i));
        addWithErrorBand(cumulative, runs[i], &RiskPoint::cumulative, seriesInk(i));
    }
    for (const double time : runs.back().curve.inspections) {
        perFlight.events.push_back({{}, last.now + time, Ink::Reference});
    }
    return {perFlight, cumulative};
}

} // namespace sparwatch
