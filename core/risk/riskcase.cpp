#include "core/risk/riskcase.h"

#include "core/risk/detectioncurves.h"
#include "core/risk/fleetprior.h"
#include "core/risk/partlives.h"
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
                     const Message& rateSource, const Message& source)
    {
        m_risk->model.scatter = {
            scatter("flaw_sigma",
                    Message::tr("Flaw of median %1").arg(m_risk->model.medianFlaw, Dimension::Length),
                    uncertainty.initialCrack, flawSource),
            scatter("rate_sigma", Message::tr("Growth rate"), uncertainty.growthRate, rateSource),
            scatter("toughness_sigma",
                    Message::tr("Toughness of median %1").arg(material.toughness, Dimension::StressIntensity),
                    uncertainty.toughness, source),
            scatter("peak_sigma", Message::tr("Factor on a flight's highest load in the spectrum"),
                    uncertainty.peakStress, source)};
    }

    // A study has no sizes of its own, as in a location that is left empty.
    void takeInspections(double ownInterval, const Location& place)
    {
        for (const Choice& method : detectionCurves()) {
            m_risk->detections[method.key] = detectionAt(place, method.key);
        }
        const Detection usual = detectionAt(place, m_settings->text("method"));
        const Detection detection{m_settings->optionalNumber("a50").value_or(usual.medianLength),
                                  m_settings->optionalNumber("detection_sigma").value_or(usual.sigma),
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
        Message source = m_settings->has("a50") ? Message::tr("a₅₀ as set, and σ assumed")
                                                : sourceOfDetection(place, m_settings->text("method"));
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

// A smaller flaw is taken as this large, which errs on the safe side and adds next to nothing.
double smallestFlaw(const RiskModel& model)
{
    return std::min(model.medianFlaw, model.medianNewFlaw) * std::exp(-3 * model.scatter.initialCrack) / 2;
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
    const Crack flaw = growth.geometry().resized(growth.initialCrack, model.medianNewFlaw);
    const double intensity = growth.geometry().peakIntensity(flaw, highest);
    constexpr double sigmasThatMatter = 4;
    if (intensity >
        growth.part.criticalIntensity(flaw) *
            std::exp(-sigmasThatMatter * std::hypot(model.scatter.toughness, model.scatter.peakStress))) {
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
        const Limits limits(basis, i, state);
        const Limits::End end = limits.end();
        const bool byCrack = end.cause == Limits::Ending::NearCritical;
        // Another location's crack can be repaired, and this one flies on.
        if (i == location || !state.known) {
            hours = std::min(hours, (byCrack ? limits.curve().life() : end.hours) - limits.equivalentHours());
        }
    }
    const Limits limits(basis, location, status.state.locations[location]);
    const Programme& programme = limits.programme();
    return programme.outlivesCrack()
               ? std::min({hours, limits.curve().life(), mostInspections * programme.usualInterval()})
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

// The flaws and rates of parts at this location: by the last approved review, or else as assumed.
struct PartPopulation {
    Lognormal flaw{FleetPrior().medianFlaw, FleetPrior().flawSigma};
    Lognormal rate{1, FleetPrior().rateSigma};
    Message flawSource = Message::tr("assumed, from P-3C data");
    Message rateSource = Message::tr("assumed");
};

PartPopulation populationAt(const Location& place)
{
    if (!place.reviews.empty()) {
        const ClosedReview& review = place.reviews.back();
        const Message source = Message::tr("from the review %1").arg(review.reference);
        return {review.flaw, review.rate, source, source};
    }
    PartPopulation assumed;
    if (const std::optional<double> fitted = place.model.material().rateScatter) {
        assumed.rate.sigma = *fitted;
        assumed.rateSource = Message::tr("the material's scatter");
    }
    return assumed;
}

// Those since the part came to this aircraft, and since it was last modified: the risk has one curve.
void takeCleanInspections(RiskCase& risk, const History& history, std::size_t location)
{
    const History* only = &history;
    const PartLife life = partLives({&only, 1}, location).back();
    for (const PartEvent& event : life.events) {
        if (event.kind == PartEvent::Kind::Clean) {
            const Detection detection{event.detection.medianLength, event.detection.sigma,
                                      risk.plan.detection.chanceDone};
            risk.model.cleanInspections.push_back({std::min(event.hours, risk.model.age), detection});
        } else {
            risk.model.cleanInspections.clear();
        }
    }
    risk.assumptions.push_back(
        Message::tr("Past inspections of this part that found nothing, and are credited: %1.")
            .arg(static_cast<double>(risk.model.cleanInspections.size())));
}

// The age at which a part that had always been as it is now would be as worn. After a doubler that is more
// than its hours.
double ageOnOwnCurve(const DesignBasis& basis, std::size_t location, const LocationState& state)
{
    const Limits limits(basis, location, state);
    double shortestLife = limits.curve().life();
    for (auto repair = state.repairs.rbegin(); repair != state.repairs.rend() && !repair->restartedCrack;
         ++repair) {
        const Configuration before =
            std::next(repair) != state.repairs.rend() ? std::next(repair)->configuration : Configuration();
        shortestLife = std::min(shortestLife, basis.ofPart(location, before).curves[location].life());
    }
    return (limits.partHours() - state.hoursBeforeRepair) * limits.curve().life() / shortestLife;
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
    const Message source = Message::tr("from the study");
    Uncertainty scatter = study.uncertainty;
    const std::optional<double> fitted =
        scatter.growthRate == 0 ? study.model.material().rateScatter : std::nullopt;
    scatter.growthRate = fitted.value_or(scatter.growthRate);
    assumptions.takeScatter(scatter, study.model.material(), source,
                            fitted ? Message::tr("the material's scatter") : source, source);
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
    risk.model.curve = masterCurve(study.model, segments, cycles * flight / cyclesPerFlight,
                                   smallestFlaw(risk.model), flaw, progress);
    risk.model.toughness = study.model.material().toughness;
    noteStaticRisk(risk, study.model);
    return risk;
}

RiskCase riskOfTail(const History& history, std::size_t location, const Values& settings, Progress* progress)
{
    constexpr double toughnessSigma = 0.1;
    constexpr double sizingError = 0.2;
    const Location& drawn = history.basis->type.locations[location];
    const AircraftStatus status = statusOf(history);
    if (!drawn.hasCrack()) {
        fail(Message::tr("The location “%1” is not tracked by a crack, so it has no risk curve.")
                 .arg(drawn.id));
    }
    const LocationState& state = status.state.locations[location];
    const Limits limits(*history.basis, location, state);
    const PartPopulation parts = populationAt(drawn);
    // A pace is a multiple of the growth with its approved factor, and a review's rate one of the growth
    // without.
    const double rate =
        std::max(parts.rate.median, state.pace() > 1 ? state.pace() * drawn.growthFactor() : 0);
    const DesignBasis& basis =
        history.basis->ofPart(location, state.configuration(), rate / drawn.growthFactor());
    const Location& place = basis.type.locations[location];
    const bool known = state.known.has_value();
    const double newFlaw =
        settings.optionalNumber("flaw").value_or(parts.flaw.median * flawRatio(basis, location));
    RiskCase risk{.model = {.medianFlaw = known ? state.crack.length() : newFlaw,
                            .medianNewFlaw = newFlaw,
                            .toughness = place.model.material().toughness,
                            .age = known ? 0 : ageOnOwnCurve(basis, location, state),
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
    Assumptions assumptions(settings, risk);
    assumptions.takeScatter(
        {known ? sizingError : parts.flaw.sigma, parts.rate.sigma, toughnessSigma}, place.model.material(),
        known ? Message::tr("a crack that was found, with an assumed sizing error") : parts.flawSource,
        parts.rateSource, Message::tr("assumed"));
    if (rate != 1) {
        risk.assumptions.push_back(
            Message::tr("The median growth is %1 times the design rate (%2).")
                .arg(rate)
                .arg(rate > parts.rate.median ? Message::tr("the crack's own pace") : parts.rateSource));
    }
    const double interval = limits.programme().usualInterval();
    assumptions.takeInspections(interval, place);
    // Negative before a threshold that is longer than the interval.
    risk.plan.sinceLast = interval - std::min(state.dueEquivalentHours - limits.equivalentHours(),
                                              std::max(risk.model.horizon, interval));
    if (settings.has("interval")) {
        risk.plan.sinceLast = std::max(risk.plan.sinceLast, 0.0);
    }
    if (known) {
        risk.assumptions.push_back(
            Message::tr("The next inspection that finds the crack is taken to end in a repair."));
    } else {
        takeCleanInspections(risk, history, location);
    }
    risk.assumptions.push_back(Message::tr("The flying to come is the design usage."));

    std::vector<Blocks> loads;
    double flights = 0;
    for (const Segment& segment : basis.type.designUsage.segments) {
        loads.push_back(spectrumBlocks(basis.type, location, segment));
        flights += flightsIn(basis.type, segment);
    }
    risk.model.flightDuration = basis.type.designUsage.hours() / flights;
    takeFlight(risk.model, loads, flights);
    risk.model.curve =
        masterCurve(basis, location, smallestFlaw(risk.model), risk.model.medianFlaw, progress);
    noteStaticRisk(risk, place.model);
    return risk;
}

std::vector<MethodRisk> compareMethods(const RiskCase& risk, Progress* progress)
{
    const Sampling quick{risk.sampling.seed, risk.sampling.samples / 4};
    std::vector<MethodRisk> methods;
    for (const Choice& method : detectionCurves()) {
        InspectionPlan plan = risk.plan;
        plan.detection = risk.detections.at(method.key);
        plan.detection.chanceDone = risk.plan.detection.chanceDone;
        methods.push_back({method.key, plan.detection,
                           riskCurve(risk.model, plan, quick, progress).worstFlight().perFlight,
                           longestInterval(risk.model, plan, risk.limit, quick, progress)});
    }
    return methods;
}

} // namespace sparwatch
