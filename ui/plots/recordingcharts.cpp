#include "ui/plots/recordingcharts.h"

#include "core/loads/signal.h"
#include "core/types/missionloads.h"

namespace sparwatch {
namespace {

template <typename Number>
Curve evenlySpaced(std::span<const Number> values, double step)
{
    constexpr std::size_t mostPoints = 40000;
    ThinnedCurve curve(mostPoints);
    for (std::size_t i = 0; i < values.size(); ++i) {
        curve.add({static_cast<double>(i) * step, values[i]});
    }
    return curve.points();
}

// The logged signal stands pale behind the filtered one, if they differ.
void addBoth(Chart& chart, std::span<const float> raw, std::span<const float> filtered,
             const std::function<Curve(std::span<const float>)>& curveOf)
{
    const bool differ = !std::ranges::equal(raw, filtered);
    chart.series.push_back({.name = RecordingCharts::tr("As logged"),
                            .points = curveOf(raw),
                            .ink = differ ? Ink::Faint : Ink::First,
                            .thin = true,
                            .inLegend = differ});
    if (differ) {
        chart.series.push_back(
            {.name = RecordingCharts::tr("Filtered"), .points = curveOf(filtered), .thin = true});
    }
}

// Two branches, one to each side of 1 g. Like a fatigue meter, it counts a peak only if the load has come at
// least halfway back, so that buffet in a turn is not taken for many turns.
void addExceedances(Chart& chart, Series series, const Blocks& loadFactors)
{
    constexpr double rarestShown = 1e-4;
    constexpr double leastIncrement = 0.1;
    for (const double sign : {1.0, -1.0}) {
        std::map<double, double, std::greater<>> peaks;
        for (const LoadBlock& cycle : loadFactors) {
            if (const double increment = sign * ((sign > 0 ? cycle.max : cycle.min) - 1);
                increment >= leastIncrement && 2 * cycle.range() >= increment) {
                peaks[increment] += cycle.cycles;
            }
        }
        series.points.clear();
        double passed = 0;
        for (const auto& [increment, count] : peaks) {
            passed += count;
            if (passed >= rarestShown) {
                series.points.push_back({1 + sign * increment, passed});
            }
        }
        if (!series.points.empty()) {
            std::ranges::sort(series.points, {}, &Point::x);
            chart.series.push_back(series);
            if (series.points.size() == 1) {
                chart.series.back().style = Series::Style::Ring;
            }
            series.inLegend = false;
        }
    }
}

} // namespace

Chart RecordingCharts::loadFactorFrame(const QString& xLabel, const AircraftType& type)
{
    Chart chart{.title = tr("Load factor"), .xLabel = xLabel, .yLabel = tr("Load factor (g)")};
    for (const std::optional<double>& limit : {type.highestLoadFactor, type.lowestLoadFactor}) {
        if (limit) {
            chart.levels.push_back({tr("Limit %1 g").arg(Formats::number(*limit)), *limit, Ink::Limit});
        }
    }
    return chart;
}

Chart RecordingCharts::trace(std::span<const float> raw, std::span<const float> filtered, double seconds,
                             const AircraftType& type)
{
    Chart chart = loadFactorFrame(tr("Minutes from take-off"), type);
    addBoth(chart, raw, filtered, [&](std::span<const float> values) {
        return evenlySpaced(values, seconds / 60 / static_cast<double>(values.size()));
    });
    return chart;
}

Chart RecordingCharts::turningPoints(const Recording& recording, const AircraftType& type)
{
    Chart chart = loadFactorFrame(recording.loadFactors.history().pooled.empty()
                                      ? tr("Peaks and valleys, in order")
                                      : tr("The largest peaks and valleys, in order"),
                                  type);
    chart.series.push_back({.name = text(recording.file),
                            .points = evenlySpaced<double>(recording.loadFactors.values(), 1),
                            .thin = true});
    return chart;
}

Chart RecordingCharts::density(std::span<const float> raw, std::span<const float> filtered, double rateHertz)
{
    Chart chart{.title = tr("Power spectral density"),
                .xLabel = tr("Frequency (Hz)"),
                .yLabel = tr("PSD (g²/Hz)"),
                .logY = true};
    addBoth(chart, raw, filtered,
            [&](std::span<const float> values) { return powerSpectralDensity(values, rateHertz); });
    return chart;
}

Chart RecordingCharts::exceedances(const AircraftType& type, const std::string& missionType,
                                   const Blocks& recorded, const LevelCounts& counted)
{
    Chart chart{.title = tr("Exceedances, %1").arg(text(missionType)),
                .xLabel = tr("Load factor (g)"),
                .yLabel = tr("Times passed in a flight hour"),
                .logY = true};
    addExceedances(chart, {.name = tr("Design"), .ink = Ink::Reference},
                   assumedLoadFactors(type, {.type = missionType, .hours = 1, .isDesign = true}));
    if (type.missionType(missionType).baseline) {
        addExceedances(chart,
                       {.name = tr("Baseline in force"), .ink = Ink::Third, .style = Series::Style::Dashed},
                       assumedLoadFactors(type, {missionType, 1}));
    }
    addExceedances(chart, {.name = tr("Recorded")}, recorded);
    Series meter{.name = tr("Counted"), .ink = Ink::Second, .style = Series::Style::Marker};
    for (const auto& [level, count] : counted) {
        if (count > 0) {
            meter.points.push_back({level, count});
        }
    }
    if (!meter.points.empty()) {
        chart.series.push_back(meter);
    }
    for (const std::optional<double>& limit : {type.highestLoadFactor, type.lowestLoadFactor}) {
        if (limit) {
            chart.events.push_back({tr("Limit %1 g").arg(Formats::number(*limit)), *limit, Ink::Limit});
        }
    }
    return chart;
}

} // namespace sparwatch
