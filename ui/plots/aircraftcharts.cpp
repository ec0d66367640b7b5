#include "ui/plots/aircraftcharts.h"

#include "core/tracking/designflight.h"
#include "core/tracking/entrytrace.h"
#include "core/tracking/inspection.h"
#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"
#include "ui/plots/modelcharts.h"

namespace sparwatch {

namespace {

// The loads of more entries than this would run together into a blot.
constexpr std::size_t mostDrawnSingly = 60;

// Between the lowest and the highest in each of some tens of spans.
void makeEnvelope(Series& series)
{
    constexpr int spans = 40;
    const Curve all = std::exchange(series.points, {});
    const double width = (all.back().x - all.front().x) / spans;
    for (auto first = all.begin(); first != all.end();) {
        const auto last = std::find_if(std::next(first), all.end(),
                                       [&](const Point& point) { return point.x > first->x + width; });
        const auto [low, high] = std::ranges::minmax_element(first, last, {}, &Point::y);
        for (const double x : {first->x, std::prev(last)->x}) {
            series.points.push_back({x, high->y});
            series.otherEdge.push_back({x, low->y});
        }
        first = last;
    }
    series.style = Series::Style::Band;
    series.ink = Ink::First;
}

} // namespace

TraceCurves::TraceCurves(const GrowthTrace& trace)
    : crack(trace.crack.points()), maxIntensity(trace.maxIntensity.points()),
      checkIntensity(trace.checkIntensity.points()), openingStress(trace.openingStress.points())
{
    for (const StrengthSample& sample : trace.strength.points()) {
        if (!strengthBySize.empty() && sample.length < strengthBySize.back().x) {
            strengthBySize.clear();
        }
        // A crack that breaks through may leave the part stronger than it was just before. That earns no
        // credit.
        const double held =
            strengthBySize.empty() ? sample.strength : std::min(sample.strength, strengthBySize.back().y);
        strength.push_back({sample.hours, held});
        strengthBySize.push_back({sample.length, held});
    }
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

double AircraftCharts::lastHour() const
{
    const DesignBasis& basis = *m_history->basis;
    const DueAction next = nextAction(basis, m_end, m_location);
    const double life = part().curves[m_location].life();
    const double end =
        basis.programmes[m_location].repeats
            ? std::min(endAction(basis, m_end, m_location).designHours, m_end.hours + 1.5 * life)
            : m_end.locations[m_location].designOffsetHours + life;
    double hours = m_end.hours;
    for (const auto& [tail, other] : m_traces->others) {
        hours = other.crack.empty() ? hours : std::max(hours, other.crack.back().x);
    }
    constexpr double margin = 1.06;
    return margin * std::max({hours, next.hours, m_span == Span::WholeLife ? end : next.designHours});
}

const DesignBasis& AircraftCharts::part() const
{
    return basisOfPart(*m_history->basis, m_location, m_end.locations[m_location]);
}

// Empty for an entry that did nothing to this location.
QString AircraftCharts::labelOf(std::size_t index) const
{
    const AircraftType& type = m_history->basis->type;
    const Entry& entry = m_history->entries[index];
    const std::string& id = type.locations[m_location].id;
    if (const auto* inspection = entry.as<Inspection>()) {
        const QString label = inspection->restarts() ? tr("Repair") : tr("Inspection");
        return appliesTo(*inspection, type, m_history->stateBefore(index), m_location) ? label : QString();
    }
    if (const auto* incident = entry.as<Incident>();
        incident != nullptr && incident->kind <= Incident::Kind::HardLanding) {
        return translated(incidentKinds()[static_cast<std::size_t>(incident->kind)].label);
    }
    if (entry.as<DescribedRepair>() != nullptr && isAbout(entry, id)) {
        return translated(traitsOf(entry).label);
    }
    const bool isNewPart = (entry.as<UsedPart>() != nullptr && entry.as<UsedPart>()->location == id) ||
                           (entry.as<PartSwap>() != nullptr && entry.as<PartSwap>()->location == id);
    return isNewPart ? tr("Other part") : QString();
}

Chart AircraftCharts::frame(const QString& quantity, Dimension dimension) const
{
    Chart chart{.title =
                    QString("%1, %2").arg(quantity, text(m_history->basis->type.locations[m_location].name)),
                .xLabel = tr("Flight hours"),
                .yLabel = m_formats.withUnit(quantity, dimension),
                .xRange = std::pair(0.0, lastHour())};
    for (std::size_t i = 0; i < m_history->entries.size(); ++i) {
        if (const QString label = labelOf(i); !label.isEmpty()) {
            const double hours = m_history->outcomes[i].state.hours;
            std::erase_if(chart.events, [&](const Guide& earlier) { return earlier.at == hours; });
            chart.events.push_back({label, hours, Ink::Second});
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
            if (look.thin && &trace == &m_traces->flown && m_history->recordedCount() > mostDrawnSingly) {
                makeEnvelope(series);
            }
        }
    };
    add(m_traces->flown, tr("Flown"), Ink::First, Series::Style::Solid);
    add(m_traces->planned, tr("Planned"), Ink::First, Series::Style::Dashed);
    add(m_traces->preview, tr("This mission"), Ink::Third, Series::Style::Dashed);
}

void AircraftCharts::addOthers(Chart& chart, Curve TraceCurves::* curve, double scale) const
{
    // The first three inks are this aircraft's. The others share three more, in each of three styles.
    constexpr std::size_t inks = 3;
    std::size_t count = 0;
    for (const auto& [tail, other] : m_traces->others) {
        chart.series.push_back({.name = tail,
                                .points = withScaledY(other.*curve, scale),
                                .ink = seriesInk(inks + count % inks),
                                .style = static_cast<Series::Style>(count / inks % 3)});
        ++count;
    }
}

// A tooth for each inspection that has been made, then those that the programme has to come. It starts again
// with each other part.
Curve AircraftCharts::sawTooth() const
{
    const DesignBasis& basis = *m_history->basis;
    Curve curve;
    LocationState tooth = newLocation(basis, m_location, 0);
    const auto followUntil = [&](double hours) {
        forgetKnownCrack(basis, m_location, tooth);
        tooth.expiredAt.reset();
        std::ranges::copy(programmePath(basis, m_location, tooth, hours), std::back_inserter(curve));
    };
    for (std::size_t i = 0; i < m_history->entries.size(); ++i) {
        const Entry& entry = m_history->entries[i];
        const LocationState& state = m_history->outcomes[i].state.locations[m_location];
        const auto* inspection = entry.as<Inspection>();
        const bool isVisit = inspection != nullptr && !inspection->restarts();
        if (entry.as<PriorService>() == nullptr &&
            (entry.as<Incident>() != nullptr || labelOf(i).isEmpty() || (isVisit && state.known))) {
            continue;
        }
        isVisit ? followUntil(state.designOffsetHours + Limits(basis, m_location, state).equivalentHours())
                : curve.clear();
        tooth = state;
    }
    followUntil(lastHour());
    return curve;
}

Curve AircraftCharts::measuredCracks() const
{
    const std::string& id = m_history->basis->type.locations[m_location].id;
    Curve points;
    for (std::size_t i = 0; i < m_history->recordedCount(); ++i) {
        if (const auto* inspection = m_history->entries[i].as<Inspection>();
            inspection != nullptr && inspection->finding == Inspection::Finding::Crack &&
            inspection->covers(id)) {
            points.push_back({m_history->outcomes[i].state.hours, inspection->foundLength});
        }
    }
    return points;
}

// It starts again at the latest repair.
Curve AircraftCharts::designCurve() const
{
    if (m_history->basis->programmes[m_location].repeats) {
        return sawTooth();
    }
    constexpr int steps = 200;
    const DesignCurve& design = part().curves[m_location];
    Curve curve;
    for (int step = 0; step <= steps; ++step) {
        const double hours = design.life() * step / steps;
        curve.push_back({m_end.locations[m_location].designOffsetHours + hours, design.sizeAt(hours)});
    }
    return curve;
}

Chart AircraftCharts::crack() const
{
    const DesignCurve& design = part().curves[m_location];
    const bool cracked = m_history->basis->type.locations[m_location].hasCrack();
    const double scale = cracked ? m_formats.inDisplayUnit(1, Dimension::Length) : 100;
    Chart chart = frame(cracked ? tr("Crack size") : tr("Life used"), Dimension::Length);
    chart.yLabel = cracked ? chart.yLabel : tr("Life used (%)");
    chart.series.push_back(
        {.name = tr("Design curve"), .points = withScaledY(designCurve(), scale), .ink = Ink::Reference});
    addOthers(chart, &TraceCurves::crack, scale);
    addTraces(chart, &TraceCurves::crack, scale, {});
    if (const Curve measured = measuredCracks(); cracked && !measured.empty()) {
        chart.series.push_back({.name = tr("Measured"),
                                .points = withScaledY(measured, scale),
                                .ink = Ink::Limit,
                                .style = Series::Style::Marker});
    }
    const auto addLevel = [&](const QString& label, double size, Ink ink) {
        chart.levels.push_back(
            {label.arg(cracked ? m_formats.length(size) : Formats::percent(size)), scale * size, ink});
    };
    const Programme& programme = part().programmes[m_location];
    // Only whole stages are known in advance.
    LocationState state = m_end.locations[m_location];
    const bool hasStages =
        !programme.repeats && !state.known && programme.usualInterval() == design.interval();
    for (const Limits limits(*m_history->basis, m_location, state);
         limits.hasInspectionAhead() && (hasStages || chart.levels.empty());
         state.dueEquivalentHours += design.interval()) {
        addLevel(tr("Inspect at %1"), limits.inspectionSize(), Ink::Caution);
    }
    const QString last = programme.repeats ? tr("Critical size %1") : tr("Final size %1");
    addLevel(cracked ? last : tr("End of life, %1"), design.finalSize(), Ink::Limit);
    chart.levels.front().keptInView = true;
    return chart;
}

Chart AircraftCharts::intensity() const
{
    const GrowthModel& model = part().type.locations[m_location].model;
    const DesignCurve& design = part().curves[m_location];
    Curve designIntensity = designCurve();
    for (Point& point : designIntensity) {
        const Crack crack = design.crackAt(model.geometry(), design.equivalentHours(point.y));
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
    const auto addToughness = [&](const QString& label, double toughness) {
        chart.levels.push_back({label.arg(m_formats.quantity(toughness, Dimension::StressIntensity)),
                                m_formats.inDisplayUnit(toughness, Dimension::StressIntensity), Ink::Limit,
                                chart.levels.empty()});
    };
    if (const double first = model.part.toughnessAt(model.initialCrack); first < model.material().toughness) {
        addToughness(tr("Toughness while part-through %1"), first);
    }
    addToughness(tr("Toughness %1"), model.material().toughness);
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

Chart AircraftCharts::strength() const
{
    const double scale = m_formats.inDisplayUnit(1, Dimension::Stress);
    Chart chart = frame(tr("Residual strength"), Dimension::Stress);
    chart.levels = ModelCharts(m_formats).strengthFrame(part().curves[m_location].checkStress()).levels;
    addOthers(chart, &TraceCurves::strength, scale);
    addTraces(chart, &TraceCurves::strength, scale, {});
    return chart;
}

Chart AircraftCharts::strengthBySize() const
{
    Chart chart = ModelCharts(m_formats).strengthAlong(part(), m_location);
    chart.series.resize(part().programmes[m_location].repeats ? chart.series.size() : 1);
    for (Series& design : chart.series) {
        design.name = tr("Design curve: %1").arg(design.name);
        design.ink = Ink::Reference;
    }
    const std::size_t own = chart.series.size();
    addTraces(chart, &TraceCurves::strengthBySize, m_formats.inDisplayUnit(1, Dimension::Stress), {});
    for (Series& series : std::span(chart.series).subspan(own)) {
        series.points = withDisplayX(std::move(series.points), m_formats, Dimension::Length);
    }
    return chart;
}

} // namespace sparwatch
