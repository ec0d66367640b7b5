#include "ui/plots/modelcharts.h"

#include "core/fracture/residualstrength.h"
#include "core/tracking/designflight.h"

#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

constexpr int steps = 160;

double geometricStep(double from, double to, int step)
{
    return from * std::pow(to / from, static_cast<double>(step) / steps);
}

// The cracks of the design curve, from the first to the last.
std::vector<Crack> shapesAlong(const DesignBasis& basis, std::size_t location)
{
    const DesignCurve& curve = basis.curves[location];
    std::vector<Crack> shapes;
    for (int step = 0; step < steps; ++step) {
        const double length = geometricStep(curve.samples().front().y, curve.finalSize(), step);
        shapes.push_back(
            curve.crackAt(basis.type.locations[location].model.geometry(), curve.equivalentHours(length)));
    }
    shapes.push_back(curve.finalCrack());
    return shapes;
}

template <typename Order>
Curve cumulative(Blocks blocks, double LoadBlock::* stress, Order order)
{
    std::ranges::sort(blocks, order, stress);
    Curve curve;
    double count = 0;
    for (const LoadBlock& block : blocks) {
        count += block.cycles;
        curve.push_back({count, block.*stress});
    }
    return curve;
}

} // namespace

Chart ModelCharts::beta(const GrowthModel& model) const
{
    const Geometry& geometry = model.geometry();
    const double from = model.initialCrack.length;
    constexpr double mostGrowth = 200;
    Curve curve;
    for (int step = 0; step <= steps; ++step) {
        const double length = geometricStep(from, std::min(geometry.longestCrack(), mostGrowth * from), step);
        curve.push_back(
            {length, geometry.beta(geometry.heldInRange(geometry.resized(model.initialCrack, length)))});
    }
    return {
        .title = tr("Geometry factor"),
        .xLabel = m_formats.withUnit(tr("Crack size"), Dimension::Length),
        .yLabel = "β",
        .series = {
            {.name = "β", .points = withDisplayX(curve, m_formats, Dimension::Length), .inLegend = false}}};
}

Chart ModelCharts::betaAlong(const DesignBasis& basis, std::size_t location) const
{
    const Geometry& geometry = basis.type.locations[location].model.geometry();
    Series onFace{.name = "β_c"};
    Series inDepth{.name = "β_a", .ink = Ink::Second, .style = Series::Style::Dashed};
    for (const Crack& crack : shapesAlong(basis, location)) {
        const double length = m_formats.inDisplayUnit(crack.length, Dimension::Length);
        onFace.points.push_back({length, geometry.beta(crack)});
        if (crack.depth > 0) {
            inDepth.points.push_back({length, geometry.intensityPerStress(crack).depth /
                                                  std::sqrt(std::numbers::pi * crack.depth)});
        }
    }
    return {.title = tr("Geometry factor"),
            .xLabel = m_formats.withUnit(tr("Crack size"), Dimension::Length),
            .yLabel = "β",
            .series = inDepth.points.empty() ? std::vector{onFace} : std::vector{onFace, inDepth}};
}

Chart ModelCharts::strengthFrame(double checkStress) const
{
    return {.title = tr("Residual strength"),
            .xLabel = m_formats.withUnit(tr("Crack size"), Dimension::Length),
            .yLabel = m_formats.withUnit(tr("Residual strength"), Dimension::Stress),
            .levels = {{tr("Check stress %1").arg(m_formats.quantity(checkStress, Dimension::Stress)),
                        m_formats.inDisplayUnit(checkStress, Dimension::Stress), Ink::Limit, true}}};
}

Chart ModelCharts::strengthAlong(const DesignBasis& basis, std::size_t location) const
{
    const CrackedPart& part = basis.type.locations[location].model.part;
    const std::vector<Crack> shapes = shapesAlong(basis, location);
    Chart chart = strengthFrame(basis.curves[location].checkStress());
    const auto add = [&](const QString& name, const Curve& curve, Series::Style style) {
        chart.series.push_back({.name = name,
                                .points = withDisplayY(withDisplayX(curve, m_formats, Dimension::Length),
                                                       m_formats, Dimension::Stress),
                                .ink = seriesInk(chart.series.size()),
                                .style = style});
    };
    add(tr("Fracture"), residualStrength(part, shapes, 0).fracture, Series::Style::Solid);
    if (part.material.yield) {
        Curve net;
        std::ranges::transform(shapes, std::back_inserter(net), [&](const Crack& crack) {
            return Point{crack.length, part.netYieldStress(crack)};
        });
        add(tr("Net-section yield"), net, Series::Style::Dashed);
    }
    return chart;
}

Chart ModelCharts::growthRateFrame() const
{
    return {.title = tr("Growth rate"),
            .xLabel = m_formats.withUnit("ΔK", Dimension::StressIntensity),
            .yLabel = m_formats.withUnit("da/dN", Dimension::GrowthRate),
            .logX = true,
            .logY = true};
}

Chart ModelCharts::growthRate(const Material& material) const
{
    Chart chart = growthRateFrame();
    constexpr double longCrack = 0.01;
    constexpr double decades = 100;
    for (const double ratio : {0.5, 0.0}) {
        Curve curve;
        for (int step = 0; step < steps; ++step) {
            const double kMax = geometricStep(material.toughness / decades, material.toughness, step);
            const double deltaK = kMax * (1 - ratio);
            curve.push_back({deltaK, material.law->rate({kMax, ratio * kMax, deltaK, longCrack})});
        }
        std::erase_if(curve, [](const Point& point) { return !std::isfinite(point.y) || point.y <= 0; });
        chart.series.push_back(
            {.name = "R = " + Formats::number(ratio),
             .points = withDisplayY(withDisplayX(curve, m_formats, Dimension::StressIntensity), m_formats,
                                    Dimension::GrowthRate),
             .ink = ratio == 0 ? Ink::First : Ink::Second,
             .style = ratio == 0 ? Series::Style::Solid : Series::Style::Dashed});
    }
    return chart;
}

Chart ModelCharts::exceedances(const std::vector<std::pair<QString, Blocks>>& spectra,
                               const QString& per) const
{
    Chart chart{.title = tr("Exceedances"),
                .xLabel = per,
                .yLabel = m_formats.withUnit(tr("Stress"), Dimension::Stress),
                .logX = true};
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        const auto& [name, blocks] = spectra[i];
        const bool single = blocks.size() == 1;
        const auto add = [&](const QString& label, const Curve& curve, Series::Style style) {
            chart.series.push_back({.name = label.arg(name),
                                    .points = withDisplayY(curve, m_formats, Dimension::Stress),
                                    .ink = seriesInk(i),
                                    .style = single ? Series::Style::Marker : style});
        };
        add(tr("%1 max"), cumulative(blocks, &LoadBlock::max, std::greater{}), Series::Style::Solid);
        add(tr("%1 min"), cumulative(blocks, &LoadBlock::min, std::less{}), Series::Style::Dashed);
    }
    return chart;
}

Chart ModelCharts::designCurves(const DesignBasis& basis, std::optional<std::size_t> only) const
{
    const bool cracked = only ? basis.type.locations[*only].hasCrack()
                              : std::ranges::any_of(basis.type.locations, &Location::hasCrack);
    const double scale = cracked ? m_formats.inDisplayUnit(1, Dimension::Length) : 100;
    Chart chart{.title = tr("Design curve"),
                .xLabel = tr("Flight hours"),
                .yLabel =
                    cracked ? m_formats.withUnit(tr("Crack size"), Dimension::Length) : tr("Life used (%)")};
    for (std::size_t i = only.value_or(0); i < (only ? *only + 1 : basis.curves.size()); ++i) {
        if (basis.type.locations[i].hasCrack() != cracked) {
            continue;
        }
        const DesignCurve& design = basis.curves[i];
        Curve curve;
        for (int step = 0; step <= steps; ++step) {
            curve.push_back({design.life() * step / steps, design.sizeAt(design.life() * step / steps)});
        }
        const QString name = text(basis.type.locations[i].name);
        if (basis.programmes[i].repeats) {
            constexpr double livesShown = 2;
            const Curve teeth = programmePath(basis, i, newLocation(basis, i, 0), livesShown * design.life());
            chart.series.push_back({.name = tr("%1: inspected").arg(name),
                                    .points = withScaledY(teeth, scale),
                                    .ink = seriesInk(i)});
            chart.series.push_back({.name = tr("%1: never inspected").arg(name),
                                    .points = withScaledY(curve, scale),
                                    .ink = seriesInk(i),
                                    .style = Series::Style::Dotted});
            continue;
        }
        chart.series.push_back({.name = tr("%1: life %2").arg(name, Formats::dueHours(design.life())),
                                .points = withScaledY(curve, scale),
                                .ink = seriesInk(i)});
        chart.series.push_back({.name = tr("%1: inspections").arg(name),
                                .points = withScaledY(design.stageEnds(), scale),
                                .ink = seriesInk(i),
                                .style = Series::Style::Marker,
                                .inLegend = false});
    }
    return chart;
}

} // namespace sparwatch
