#include "ui/plots/aircraftcharts.h"

namespace sparwatch {

TraceCurves::TraceCurves(const GrowthTrace& trace)
    : crack(trace.crack.points()), maxIntensity(trace.maxIntensity.points()),
      checkIntensity(trace.checkIntensity.points()), openingStress(trace.openingStress.points())
{
}

LocationTraces traceLocation(const History& history, std::size_t location)
{
    const std::size_t recorded = history.recordedCount();
    return {.flown = TraceCurves(traceEntries(history, location, 0, recorded)),
            .planned = TraceCurves(traceEntries(history, location, recorded, history.entries.size()))};
}

AircraftCharts::AircraftCharts(const History& history, std::size_t location, const LocationTraces& traces,
                               Formats formats, Span span)
    : m_history(&history), m_location(location), m_traces(&traces), m_formats(formats), m_span(span),
      m_end(history.stateBefore(history.entries.size()))
{
}

Chart AircraftCharts::frame(const QString& quantity, Dimension dimension) const
{
    const DesignBasis& basis = *m_history->basis;
    const DueAction next = nextAction(basis, m_end, m_location);
    const double life = m_end.locations[m_location].designOffsetHours + basis.curves[m_location].life();
    const double until =
        std::max({m_end.hours, next.hours, m_span == Span::WholeLife ? life : next.designHours});
    Chart chart{.title = QString("%1, %2").arg(quantity, text(basis.type.locations[m_location].name)),
                .xLabel = tr("Flight hours"),
                .yLabel = m_formats.withUnit(quantity, dimension),
                .xRange = std::pair(0.0, 1.06 * until)};
    for (std::size_t i = 0; i < m_history->entries.size(); ++i) {
        const auto* inspection = m_history->entries[i].as<Inspection>();
        if (inspection != nullptr && inspection->covers(basis.type.locations[m_location].id)) {
            const double hours = m_history->outcomes[i].state.hours;
            std::erase_if(chart.events, [&](const Guide& earlier) { return earlier.at == hours; });
            chart.events.push_back(
                {inspection->restarts() ? tr("Repair") : tr("Inspection"), hours, Ink::Second});
        }
    }
    return chart;
}

void AircraftCharts::addTraces(Chart& chart, Curve TraceCurves::* curve, double scale,
                               const Series& look) const
{
    const auto add = [&](const TraceCurves& trace, const QString& state, Ink ink, Series::Style style) {
        if (!(trace.*curve).empty()) {
            Series& series = chart.series.emplace_back(look);
            series.name = look.name.isEmpty() ? state : QString("%1 (%2)").arg(look.name, state);
            series.points = withScaledY(trace.*curve, scale);
            series.ink = look.ink == Ink::Faint ? look.ink : ink;
            series.style = style;
        }
    };
    add(m_traces->flown, tr("Flown"), Ink::First, Series::Style::Solid);
    add(m_traces->planned, tr("Planned"), Ink::First, Series::Style::Dashed);
    add(m_traces->preview, tr("This mission"), Ink::Third, Series::Style::Dashed);
}

// It starts again at the latest repair.
Curve AircraftCharts::designCurve() const
{
    constexpr int steps = 200;
    const DesignCurve& design = m_history->basis->curves[m_location];
    Curve curve;
    for (int step = 0; step <= steps; ++step) {
        const double hours = design.life() * step / steps;
        curve.push_back({m_end.locations[m_location].designOffsetHours + hours, design.sizeAt(hours)});
    }
    return curve;
}

Chart AircraftCharts::crack() const
{
    const DesignCurve& design = m_history->basis->curves[m_location];
    const bool cracked = m_history->basis->type.locations[m_location].hasCrack();
    const double scale = cracked ? m_formats.inDisplayUnit(1, Dimension::Length) : 100;
    Chart chart = frame(cracked ? tr("Crack size") : tr("Life used"), Dimension::Length);
    chart.yLabel = cracked ? chart.yLabel : tr("Life used (%)");
    chart.series.push_back(
        {.name = tr("Design curve"), .points = withScaledY(designCurve(), scale), .ink = Ink::Reference});
    addTraces(chart, &TraceCurves::crack, scale, {});
    const auto addLevel = [&](const QString& label, double size, Ink ink) {
        chart.levels.push_back(
            {label.arg(cracked ? m_formats.length(size) : Formats::percent(size)), scale * size, ink});
    };
    for (double due = m_end.locations[m_location].dueEquivalentHours; design.isInspection(due);
         due += design.interval()) {
        addLevel(tr("Inspect at %1"), design.sizeAt(due), Ink::Caution);
    }
    addLevel(cracked ? tr("Final size %1") : tr("End of life, %1"), design.finalSize(), Ink::Limit);
    chart.levels.front().keptInView = true;
    return chart;
}

Chart AircraftCharts::intensity() const
{
    const GrowthModel& model = m_history->basis->type.locations[m_location].model;
    const DesignCurve& design = m_history->basis->curves[m_location];
    Curve designIntensity = designCurve();
    for (Point& point : designIntensity) {
        const Crack crack =
            design.crackAt(model.geometry(), point.x - m_end.locations[m_location].designOffsetHours);
        point.y = model.geometry().peakIntensity(crack, design.checkStress());
    }
    Chart chart = frame(tr("K_max"), Dimension::StressIntensity);
    addTraces(chart, &TraceCurves::maxIntensity, m_formats.inDisplayUnit(1, Dimension::StressIntensity),
              {.name = tr("Each load"), .ink = Ink::Faint, .thin = true, .inLegend = false});
    chart.series.push_back({.name = tr("Design curve"),
                            .points = withDisplayY(designIntensity, m_formats, Dimension::StressIntensity),
                            .ink = Ink::Reference,
                            .inLegend = false});
    addTraces(chart, &TraceCurves::checkIntensity, m_formats.inDisplayUnit(1, Dimension::StressIntensity),
              {.name = tr("At the check stress"), .inLegend = false});
    const double toughness = model.material().toughness;
    chart.levels.push_back({tr("Toughness %1").arg(m_formats.quantity(toughness, Dimension::StressIntensity)),
                            m_formats.inDisplayUnit(toughness, Dimension::StressIntensity), Ink::Limit,
                            true});
    for (Guide& event : chart.events) {
        event.label.clear();
    }
    return chart;
}

Chart AircraftCharts::openingStress() const
{
    Chart chart = frame(tr("S_op"), Dimension::Stress);
    addTraces(chart, &TraceCurves::openingStress, m_formats.inDisplayUnit(1, Dimension::Stress),
              {.thin = true, .inLegend = false});
    chart.events.clear();
    return chart;
}

} // namespace sparwatch
