#include "core/risk/riskcase.h"

#include "core/risk/detectioncurves.h"
#include "core/study/studyrun.h"
#include "core/tracking/limits.h"
#include "core/types/missionloads.h"

namespace sparwatch {
namespace {

// Takes each scatter from the user, else from the subject, and says which.
class Assumptions {
public:
    Assumptions(const Values& settings, RiskCase& risk) : m_settings(&settings), m_risk(&risk) {}

    double scatter(const std::string& key, const Message& name, double fallback, const Message& source)
    {
        const double sigma = m_settings->optionalNumber(key).value_or(fallback);
        m_risk->assumptions.push_back(sigma > 0
                                          ? Message::tr("%1: lognormal, σ = %2 (%3).")
                                                .arg(name)
                                                .arg(sigma)
                                                .arg(m_settings->has(key) ? Message::tr("as set") : source)
                                          : Message::tr("%1: no scatter.").arg(name));
        return sigma;
    }

    void takeScatter(const Uncertainty& uncertainty, const Material& material, const Message& flawSource,
                     const Message& source, bool prefersFit)
    {
        const bool fitted = material.rateScatter && (prefersFit || uncertainty.growthRate == 0);
        m_risk->model.scatter = {
            scatter("flaw_sigma",
                    Message::tr("Flaw of median %1").arg(m_risk->model.medianFlaw, Dimension::Length),
                    uncertainty.initialCrack, flawSource),
            scatter("rate_sigma", Message::tr("Growth rate"),
                    fitted ? material.rateScatter.value_or(0) : uncertainty.growthRate,
                    fitted ? Message::tr("the material's scatter") : source),
            scatter("toughness_sigma",
                    Message::tr("Toughness of median %1").arg(material.toughness, Dimension::StressIntensity),
                    uncertainty.toughness, source),
            scatter("peak_sigma", Message::tr("Factor on a flight's highest load in the spectrum"),
                    uncertainty.peakStress, source)};
    }

    void takeInspections(double ownInterval, const std::string& ownMethod)
    {
        const std::string usual = ownMethod.empty() ? "eddy-current-high" : ownMethod;
        const Detection published =
            publishedDetection(m_settings->has("method") ? m_settings->text("method") : usual);
        const Detection detection{m_settings->optionalNumber("a50").value_or(published.medianLength),
                                  m_settings->optionalNumber("detection_sigma").value_or(published.sigma),
                                  m_settings->number("chance_done")};
        m_risk->plan.detection = detection;
        m_risk->plan.interval = m_settings->optionalNumber("interval").value_or(ownInterval);
        m_risk->limit = m_settings->number("limit");
        m_risk->sampling.seed = static_cast<std::uint64_t>(m_settings->number("seed"));
        if (!detection.findsCracks()) {
            m_risk->assumptions.push_back(
                Message::tr("Detection: there is no published curve for this method, "
                            "so its inspections find nothing. Give its a₅₀ and σ."));
            return;
        }
        Message source =
            m_settings->has("a50") ? Message::tr("a₅₀ as set, and σ assumed") : sourceOfPublishedDetection();
        if (m_settings->has("a50") && m_settings->has("detection_sigma")) {
            source = Message::tr("as set");
        }
        m_risk->assumptions.push_back(
            Message::tr(
                "Detection: a₅₀ = %1, σ = %2 (%3), with a chance of %4 that the inspection is really done.")
                .arg(detection.medianLength, Dimension::Length)
                .arg(detection.sigma)
                .arg(source)
                .arg(detection.chanceDone));
    }

private:
    const Values* m_settings;
    RiskCase* m_risk;
};

void takeCurve(RiskModel& model, const GrowthModel& growth, const std::vector<Blocks>& segments,
               double duration, Progress* progress)
{
    // A smaller flaw is taken as this large, which errs on the safe side and adds next to nothing.
    const double smallest =
        std::min(model.medianFlaw, model.medianNewFlaw) * std::exp(-3 * model.scatter.initialCrack) / 2;
    model.curve = masterCurve(growth, segments, duration, smallest, model.medianFlaw, progress);
    model.toughness = growth.material().toughness;
}

void takeFlight(RiskModel& model, const std::vector<Blocks>& segments, double flights)
{
    for (const Blocks& blocks : segments) {
        for (const LoadBlock& block : blocks) {
            model.flight.push_back({block.max, block.min, block.cycles / flights});
        }
    }
}

// Otherwise a high risk that no inspection lowers would be a puzzle.
void noteStaticRisk(RiskCase& risk, const GrowthModel& growth)
{
    const RiskModel& model = risk.model;
    const double highest = model.flight.empty() ? 0 : std::ranges::max(model.flight, {}, &LoadBlock::max).max;
    const Geometry& geometry = growth.geometry();
    const double intensity =
        geometry.peakIntensity(geometry.resized(growth.initialCrack, model.medianNewFlaw), highest);
    constexpr double sigmasThatMatter = 4;
    if (intensity > model.toughness * std::exp(-sigmasThatMatter * std::hypot(model.scatter.toughness,
                                                                              model.scatter.peakStress))) {
        risk.assumptions.insert(risk.assumptions.begin(),
                                Message::tr("The spectrum's highest load, %1, takes K to %2 even in a new "
                                            "part. Inspections cannot remove that part of the risk.")
                                    .arg(highest, Dimension::Stress)
                                    .arg(intensity, Dimension::StressIntensity));
    }
}

// Up to the aircraft's end; where nothing ends it, for one design life. A known crack is followed until it is
// critical.
double hoursToLookOver(const DesignBasis& basis, const AircraftStatus& status, std::size_t location)
{
    double hours = GrowthLimits::none;
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        const LocationState& state = status.state.locations[i];
        const Limits::End end = Limits(basis, i, state).end();
        const bool byCrack = end.cause == Limits::Ending::NearCritical;
        // Another location's crack can be repaired, and this one flies on.
        if (i == location || !state.known) {
            hours = std::min(hours, (byCrack ? basis.curves[i].life() : end.hours) -
                                        status.locations[i].equivalentHours);
        }
    }
    const Programme& programme = basis.programmes[location];
    return programme.outlivesCrack()
               ? std::min({hours, basis.curves[location].life(), mostInspections * programme.usualInterval()})
               : hours;
}

Message flawOfTail(const RiskModel& model, const std::optional<KnownCrack>& known)
{
    return known ? Message::tr("From the known crack, measured at %1 and now taken as %2.")
                       .arg(known->length, Dimension::Length)
                       .arg(model.medianFlaw, Dimension::Length)
                 : Message::tr("From an assumed flaw of median %1 in the new part, and not from the "
                               "programme's assumed crack.")
                       .arg(model.medianFlaw, Dimension::Length);
}

} // namespace

const Fields& riskFields()
{
    const auto sigma = [](const char* key, const Message& label) {
        return Field::number(key, label)
            .within(0, 3)
            .optional()
            .explained(Message::tr("The standard deviation of the logarithm."));
    };
    static const Fields fields{
        Field::choice("method", Message::tr("Detection curve"), detectionCurves())
            .orElse(Message::tr("The location's method, or eddy current")),
        Field::number("interval", Message::tr("Inspection interval"))
            .positive(1e15)
            .optional()
            .explained(Message::tr("In hours, or in cycles for a study with no hours. Left empty, a tail "
                                   "follows its type and a study is not inspected.")),
        Field::quantity("a50", Message::tr("Size found half the time"), Dimension::Length)
            .explained(Message::tr("a₅₀: the crack that the inspection finds with a probability of 50 %."))
            .positive()
            .optional(),
        Field::number("detection_sigma", Message::tr("σ of detection"))
            .explained(Message::tr("The width of the detection curve, as a standard deviation of ln size."))
            .positive(3)
            .optional(),
        Field::number("chance_done", Message::tr("Chance it is really done")).within(0, 1).byDefault(0.9),
        Field::number("limit", Message::tr("Limit a flight"))
            .explained(Message::tr("The highest probability of failure in one flight that you accept."))
            .within(1e-12, 0.1)
            .byDefault(1e-7),
        Field::quantity("flaw", Message::tr("Median initial flaw"), Dimension::Length).positive().optional(),
        sigma("flaw_sigma", Message::tr("σ of the flaw")),
        sigma("rate_sigma", Message::tr("σ of the growth rate")),
        sigma("toughness_sigma", Message::tr("σ of the toughness")),
        sigma("peak_sigma", Message::tr("σ of the peak stress")),
        Field::number("cycles_per_flight", Message::tr("Study: cycles a flight"))
            .within(1, 1e12)
            .optional()
            .explained(Message::tr("Left empty, a flight is one repetition of the loading.")),
        Field::number("hours_per_flight", Message::tr("Study: hours a flight"))
            .positive(1000)
            .optional()
            .explained(Message::tr("Left empty, time is counted in cycles.")),
        Field::number("seed", Message::tr("Seed")).within(0, 1e9).byDefault(1.0)};
    return fields;
}

RiskCase riskOfStudy(const Study& study, const Values& settings, Progress* progress)
{
    if (!study.loading.isConstant() && !study.loading.repeats) {
        fail(Message::tr("Risk needs a loading that repeats."), "loading.repeat");
    }
    std::vector<Blocks> segments;
    double cycles = 0;
    for (std::size_t i = 0; i < study.loading.missions.size(); ++i) {
        Blocks& blocks = segments.emplace_back(appliedBlocks(study, i, i));
        blocks.front().cycles = study.loading.isConstant() ? 1 : blocks.front().cycles;
        cycles += totalCycles(blocks);
    }
    const double cyclesPerFlight = settings.optionalNumber("cycles_per_flight").value_or(cycles);
    const double flight = settings.optionalNumber("hours_per_flight").value_or(cyclesPerFlight);
    const double flaw = settings.optionalNumber("flaw").value_or(study.model.initialCrack.length);
    RiskCase risk{.model = {.medianFlaw = flaw, .medianNewFlaw = flaw, .flightDuration = flight},
                  .inHours = settings.has("hours_per_flight")};
    Assumptions assumptions(settings, risk);
    assumptions.takeScatter(study.uncertainty, study.model.material(), Message::tr("from the study"),
                            Message::tr("from the study"), false);
    assumptions.takeInspections(GrowthLimits::none, {});
    risk.assumptions.push_back(Message::tr("Cycles in a flight: %1.").arg(cyclesPerFlight));

    double stop = study.stop.cycles;
    if (std::isinf(stop) || std::isfinite(std::min(study.stop.length, study.stop.depth))) {
        const StudyRun median = runStudy(study, Trace::Skip, progress);
        stop = median.stop == Stop::Arrest ? stop : median.cycles;
    }
    if (!(stop > 0 && std::isfinite(stop))) {
        fail(Message::tr("The median crack gives no life to look over. Give the cycles to stop at."), "stop");
    }
    risk.model.horizon = stop * flight / cyclesPerFlight;
    takeFlight(risk.model, segments, cycles / cyclesPerFlight);
    takeCurve(risk.model, study.model, segments, cycles * flight / cyclesPerFlight, progress);
    noteStaticRisk(risk, study.model);
    return risk;
}

RiskCase riskOfTail(const History& history, std::size_t location, const Values& settings, Progress* progress)
{
    // The P-3C data of Godoy 2011, §3.3.
    constexpr double fleetFlaw = 0.0421 * millimetre;
    constexpr Uncertainty assumed{.initialCrack = 0.595, .growthRate = 0.2, .toughness = 0.1};
    constexpr double sizingError = 0.2;
    const DesignBasis& basis = *history.basis;
    const Location& place = basis.type.locations[location];
    const AircraftStatus status = statusOf(history);
    if (!place.hasCrack()) {
        fail(Message::tr("The location “%1” is not tracked by a crack, so it has no risk curve.")
                 .arg(place.id));
    }
    const LocationState& state = status.state.locations[location];
    const double equivalent = status.locations[location].equivalentHours;
    const bool known = state.known.has_value();
    const double newFlaw = settings.optionalNumber("flaw").value_or(fleetFlaw);
    RiskCase risk{.model = {.medianFlaw = known ? state.crack.length() : newFlaw,
                            .medianNewFlaw = newFlaw,
                            .age = known ? 0 : equivalent + state.hoursOffCurve,
                            .horizon = hoursToLookOver(basis, status, location)},
                  .now = status.state.hours};
    risk.flaw = flawOfTail(risk.model, state.known);
    if (known && risk.model.horizon <= 0) {
        fail(
            Message::tr("The known crack at “%1” has reached its critical size, so failure must be expected.")
                .arg(place.id));
    }
    if (status.state.retired || risk.model.horizon <= 0) {
        fail(Message::tr("The aircraft has no life left to look over."));
    }
    Uncertainty scatter = assumed;
    scatter.initialCrack = known ? sizingError : assumed.initialCrack;
    Assumptions assumptions(settings, risk);
    assumptions.takeScatter(scatter, place.model.material(),
                            known ? Message::tr("a crack that was found, with an assumed sizing error")
                                  : Message::tr("assumed, from P-3C data"),
                            Message::tr("assumed"), true);
    const double interval = basis.programmes[location].usualInterval();
    assumptions.takeInspections(interval, place.method);
    // Negative before a threshold that is longer than the interval.
    risk.plan.sinceLast =
        interval - std::min(state.dueEquivalentHours - equivalent, std::max(risk.model.horizon, interval));
    if (settings.has("interval")) {
        risk.plan.sinceLast = std::max(risk.plan.sinceLast, 0.0);
    }
    if (known) {
        risk.assumptions.push_back(
            Message::tr("The next inspection that finds the crack is taken to end in a repair."));
    }
    risk.assumptions.push_back(Message::tr(
        "The flying to come is the design usage. Past inspections that found nothing earn no credit."));

    std::vector<Blocks> segments;
    std::vector<Blocks> loads;
    double flights = 0;
    for (SegmentLoads& segment : basis.loads[location].loadsOf(basis.type, basis.type.designUsage)) {
        segments.push_back(std::move(segment.blocks));
    }
    for (const Segment& segment : basis.type.designUsage.segments) {
        loads.push_back(spectrumBlocks(basis.type, location, segment));
        flights += flightsIn(basis.type, segment);
    }
    risk.model.flightDuration = basis.type.designUsage.hours() / flights;
    takeFlight(risk.model, loads, flights);
    takeCurve(risk.model, place.model, segments, basis.type.designUsage.hours(), progress);
    noteStaticRisk(risk, place.model);
    return risk;
}

std::vector<MethodRisk> compareMethods(const RiskCase& risk, Progress* progress)
{
    const Sampling quick{risk.sampling.seed, risk.sampling.samples / 4};
    std::vector<MethodRisk> methods;
    for (const Choice& method : detectionCurves()) {
        InspectionPlan plan = risk.plan;
        plan.detection = publishedDetection(method.key);
        plan.detection.chanceDone = risk.plan.detection.chanceDone;
        methods.push_back({method.key, plan.detection,
                           riskCurve(risk.model, plan, quick, progress).worstFlight().perFlight,
                           longestInterval(risk.model, plan, risk.limit, quick, progress)});
    }
    return methods;
}

} // namespace sparwatch
