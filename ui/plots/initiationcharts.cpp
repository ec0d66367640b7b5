#include "ui/plots/initiationcharts.h"

namespace sparwatch {

Chart InitiationCharts::snCurve(const SafeLife& curve) const
{
    Chart chart{.title = tr("S-N curve"),
                .xLabel = tr("Cycles to failure"),
                .yLabel = m_formats.withUnit(tr("Maximum stress"), Dimension::Stress),
                .logX = true};
    constexpr int steps = 400;
    for (const double ratio : {-1.0, 0.0, 0.5}) {
        Curve points;
        for (int step = steps; step >= 0 && curve; --step) {
            // From 3 GPa down to 3 MPa, of which the part with a plausible life is drawn.
            const double stress = 3 * std::pow(1000, static_cast<double>(step) / steps);
            if (const double cycles = curve.cyclesToFailure(stress, ratio * stress);
                cycles >= 1e3 && cycles <= 1e9) {
                points.push_back({cycles, stress});
            }
        }
        chart.series.push_back({.name = "R = " + Formats::number(ratio),
                                .points = withDisplayY(points, m_formats, Dimension::Stress),
                                .ink = seriesInk(chart.series.size())});
    }
    return chart;
}

Chart InitiationCharts::damageBySource(const AircraftType& type, const SafeLifeResult& result)
{
    const QString name = text(type.locations[result.location].name);
    Chart chart{.title = tr("Damage by source, %1").arg(name),
                .xLabel = tr("Source"),
                .yLabel = tr("Share of the damage (%)")};
    Series bars{.name = name, .style = Series::Style::Bars};
    for (std::size_t i = 0; i < type.givenSpectra().size(); ++i) {
        chart.categories.append(text(type.spectra[i].name).replace(u' ', u'\n').replace(u'-', "-\n"));
        bars.points.push_back({static_cast<double>(i),
                               result.damage > 0 ? 100 * result.damageBySpectrum[i] / result.damage : 0});
    }
    chart.series.push_back(bars);
    return chart;
}

std::vector<Chart> InitiationCharts::wingLoads(const Wing& wing) const
{
    const auto plot = [&, sections = wing.alongSpan()](const QString& name, double SectionLoads::* load,
                                                       Dimension dimension) {
        Curve curve;
        for (const SectionLoads& section : sections) {
            curve.push_back({100 * section.station / sections.back().station,
                             m_formats.inDisplayUnit(section.*load, dimension)});
        }
        return Chart{.title = name,
                     .xLabel = tr("Half span (%)"),
                     .yLabel = m_formats.withUnit(name, dimension),
                     .series = {{.name = name, .points = curve, .inLegend = false}}};
    };
    return {plot(tr("Shear per g"), &SectionLoads::shear, Dimension::Force),
            plot(tr("Bending per g"), &SectionLoads::bending, Dimension::Moment),
            plot(tr("Torsion per g"), &SectionLoads::torsion, Dimension::Moment)};
}

Chart InitiationCharts::loadFactors(std::span<const double> turningPoints)
{
    Series series{.name = tr("Load factor"), .thin = true, .inLegend = false};
    for (const double point : turningPoints) {
        series.points.push_back({static_cast<double>(series.points.size()), point});
    }
    return {.title = tr("Load factor"),
            .xLabel = tr("Peaks and valleys, after the filter and the gate"),
            .yLabel = tr("Load factor (g)"),
            .series = {series}};
}

Chart InitiationCharts::damageMap(const NucleationResults& results)
{
    const auto& [name, critical, highest] = results.ranking.front();
    ColourMap map{tr("Share of the worst damage (%)"), results.map, NucleationResults::mapStep};
    for (auto& row : map.rows) {
        for (double& damage : row) {
            damage = critical.damage > 0 ? 100 * damage / critical.damage : 0;
        }
    }
    return {.title = tr("Damage over the planes at “%1”").arg(text(name)),
            .xLabel = tr("Azimuth of the normal about x, from y (°)"),
            .yLabel = tr("Tilt of the normal from x (°)"),
            .series = {{.name = tr("Critical plane at “%1”").arg(text(name)),
                        .points = {{critical.plane.azimuth(), critical.plane.tilt()}},
                        .ink = Ink::Limit,
                        .style = Series::Style::Marker}},
            .map = map};
}

} // namespace sparwatch
