#include "core/risk/risk.h"

#include "core/base/parallel.h"
#include "core/base/search.h"
#include "core/risk/risksampling.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace sparwatch {
namespace {

// Each is sampled apart, and their spread gives the error bars.
constexpr std::size_t replicates = 8;
constexpr double studentAt95 = 2.365;

struct Step {
    double time = 0;
    bool inspects = false;
};

// Closer together towards each inspection, where the risk peaks.
std::vector<Step> stepsOver(double horizon, double first, double interval)
{
    const double spans = 1 + std::max(std::ceil((horizon - first) / interval), 0.0);
    const int inSpan = static_cast<int>(std::clamp(240 / spans, 8.0, 40.0));
    std::vector<Step> steps;
    // Rounding must not leave a last span of no length.
    const double lastVisit = horizon * (1 - 1e-9);
    for (int span = 0; steps.empty() || steps.back().inspects; ++span) {
        const double from = steps.empty() ? 0 : steps.back().time;
        const double to = first + span * interval;
        for (int i = 1; i <= inSpan; ++i) {
            const double left = std::pow(1 - static_cast<double>(i) / inSpan, 1.3);
            steps.push_back(
                {std::lerp(to < lastVisit ? to : horizon, from, left), i == inSpan && to < lastVisit});
        }
    }
    return steps;
}

// For each step, the chances that a part fails in it, and that it is repaired at its end.
struct Fates {
    std::vector<double> failed;
    std::vector<double> repaired;
};

class Population {
public:
    Population(const RiskModel& model, const PeakLoads& peaks, const Detection& detection, double medianFlaw,
               double age)
        : m_model(&model), m_peaks(&peaks), m_detection(detection), m_medianFlaw(medianFlaw), m_age(age)
    {
    }

    [[nodiscard]] Fates fates(const std::vector<Step>& steps, std::size_t count, std::uint64_t seed) const
    {
        Fates fates{std::vector<double>(steps.size()), std::vector<double>(steps.size())};
        double gone = 0;
        for (const RiskSample& sample : riskSamples(*m_model, m_medianFlaw, count, seed)) {
            gone += follow(sample, steps, fates);
        }
        if (gone > 0.999) {
            fail(Message::tr("By these distributions the part would almost surely have failed already."));
        }
        for (std::size_t i = 0; i < steps.size(); ++i) {
            fates.failed[i] /= 1 - gone;
            fates.repaired[i] /= 1 - gone;
        }
        return fates;
    }

private:
    // Returns the chance that it failed or was found before now, which is known not to have happened.
    double follow(const RiskSample& sample, const std::vector<Step>& steps, Fates& fates) const
    {
        const double start = m_model->curve.timeAt(sample.logFlaw);
        std::size_t cursor = 0;
        double alive = sample.weight;
        double time = 0;
        double hazard = 0;
        double logLength = 0;
        const auto failingUntil = [&](double next) {
            const auto crack = m_model->curve.at(start + sample.rateFactor * next, cursor);
            const double before =
                std::exchange(hazard, crack ? m_peaks->hazard(sample.logToughness - crack->logIntensity)
                                            : PeakLoads::certain);
            const double flights = (next - std::exchange(time, next)) / m_model->flightDuration;
            logLength = crack ? crack->logLength : 0;
            if (hazard == 0) {
                return 0.0;
            }
            // The hazard rises about exponentially within a step.
            const double mean = before > 0 && before != hazard ? (hazard - before) / std::log(hazard / before)
                                                               : (before + hazard) / 2;
            const double failing =
                hazard >= PeakLoads::certain && flights > 0 ? alive : -alive * std::expm1(-flights * mean);
            alive -= failing;
            return failing;
        };
        constexpr int pastSteps = 16;
        double gone = failingUntil(0);
        auto inspection = m_model->cleanInspections.begin();
        for (int i = 1; i <= pastSteps && m_age > 0; ++i) {
            const double until = m_age * i / pastSteps;
            for (; inspection != m_model->cleanInspections.end() && inspection->age <= until; ++inspection) {
                gone += failingUntil(std::max(inspection->age, time));
                const double found = alive * inspection->detection.chance(logLength);
                gone += found;
                alive -= found;
            }
            gone += failingUntil(until);
        }
        for (std::size_t i = 0; i < steps.size() && alive > 0; ++i) {
            fates.failed[i] += failingUntil(m_age + steps[i].time);
            const double found = steps[i].inspects ? alive * m_detection.chance(logLength) : 0;
            fates.repaired[i] += found;
            alive -= found;
        }
        return gone;
    }

    const RiskModel* m_model;
    const PeakLoads* m_peaks;
    Detection m_detection;
    double m_medianFlaw;
    double m_age;
};

// A part that is repaired at one inspection fares as a new one does from the first. The last span may be cut
// short, so its failures are read off the new part's curve by time.
std::vector<double> withRenewals(Fates fates, const std::vector<Step>& steps, const Fates& fresh,
                                 const std::vector<Step>& freshSteps)
{
    std::vector<double> failedBy(fresh.failed.size());
    std::partial_sum(fresh.failed.begin(), fresh.failed.end(), failedBy.begin());
    const auto freshFailedBy = [&](double time) {
        const std::size_t i =
            std::ranges::lower_bound(freshSteps.begin(), freshSteps.end() - 1, time, {}, &Step::time) -
            freshSteps.begin();
        const double from = i > 0 ? freshSteps[i - 1].time : 0;
        return (i > 0 ? failedBy[i - 1] : 0) + fresh.failed[i] * (time - from) / (freshSteps[i].time - from);
    };
    for (std::size_t at = 0; at < steps.size(); ++at) {
        auto nextVisit = freshSteps.begin();
        for (std::size_t i = at + 1; i < steps.size() && fates.repaired[at] > 0; ++i) {
            fates.failed[i] +=
                fates.repaired[at] * std::max(freshFailedBy(steps[i].time - steps[at].time) -
                                                  freshFailedBy(steps[i - 1].time - steps[at].time),
                                              0.0);
            nextVisit = std::ranges::find_if(nextVisit, freshSteps.end(), &Step::inspects);
            if (steps[i].inspects && nextVisit != freshSteps.end()) {
                fates.repaired[i] += fates.repaired[at] * fresh.repaired[nextVisit++ - freshSteps.begin()];
            }
        }
    }
    return fates.failed;
}

Probability estimateFrom(const std::array<double, replicates>& values)
{
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / replicates;
    double squares = 0;
    for (const double value : values) {
        squares += std::pow(value - mean, 2);
    }
    return {std::min(mean, 1.0), studentAt95 * std::sqrt(squares / (replicates * (replicates - 1)))};
}

} // namespace

double Detection::chance(double logLength) const
{
    return chanceDone * normalBelow((logLength - std::log(medianLength)) / sigma);
}

const RiskPoint& RiskCurve::worstFlight() const
{
    return *std::ranges::max_element(points, {},
                                     [](const RiskPoint& point) { return point.perFlight.value; });
}

RiskCurve riskCurve(const RiskModel& model, const InspectionPlan& plan, const Sampling& sampling,
                    Progress* progress)
{
    if (model.horizon / plan.interval > mostInspections * (1 + 1e-9)) {
        fail(Message::tr("That would be more than %1 inspections.").arg(mostInspections), "interval");
    }
    const double interval = std::min(plan.interval, 2 * (model.horizon + plan.sinceLast));
    // An inspection that is already due comes after one more flight.
    const std::vector<Step> steps =
        stepsOver(model.horizon,
                  std::max(interval - plan.sinceLast, std::min(model.flightDuration, interval)), interval);
    const std::vector<Step> freshSteps = stepsOver(model.horizon, interval, interval);
    const PeakLoads peaks(model.flight, model.scatter.peakStress);
    const bool isNew = model.age == 0 && plan.sinceLast == 0 && model.medianFlaw == model.medianNewFlaw;
    std::array<std::vector<double>, replicates> failed;
    inParallel(replicates, [&](std::size_t i) {
        report(progress, static_cast<double>(i) / replicates);
        const std::size_t count = sampling.samples / replicates;
        const std::uint64_t seed = sampling.seed * replicates + i;
        const Fates fates =
            Population(model, peaks, plan.detection, model.medianFlaw, model.age).fates(steps, count, seed);
        failed.at(i) = withRenewals(fates, steps,
                                    isNew ? fates
                                          : Population(model, peaks, plan.detection, model.medianNewFlaw, 0)
                                                .fates(freshSteps, count, seed),
                                    freshSteps);
    });

    RiskCurve curve;
    std::array<double, replicates> cumulative{};
    for (std::size_t step = 0; step < steps.size(); ++step) {
        const double from = step > 0 ? steps[step - 1].time : 0;
        const double flights = (steps[step].time - from) / model.flightDuration;
        std::array<double, replicates> perFlight{};
        for (std::size_t i = 0; i < replicates; ++i) {
            const double share =
                failed.at(i)[step] / std::max(1 - cumulative.at(i), std::numeric_limits<double>::min());
            perFlight.at(i) =
                share >= 1 || cumulative.at(i) >= 1 ? 1 : -std::expm1(std::log1p(-share) / flights);
            cumulative.at(i) += failed.at(i)[step];
        }
        curve.points.push_back({from, steps[step].time, estimateFrom(cumulative), estimateFrom(perFlight)});
        if (steps[step].inspects) {
            curve.inspections.push_back(steps[step].time);
        }
    }
    return curve;
}

std::optional<double> longestInterval(const RiskModel& model, InspectionPlan plan, double limit,
                                      const Sampling& sampling, Progress* progress)
{
    const auto holds = [&](double logInterval) {
        plan.interval = std::exp(logInterval);
        return riskCurve(model, plan, sampling, progress).worstFlight().perFlight.value <= limit;
    };
    if (holds(GrowthLimits::none)) {
        return GrowthLimits::none;
    }
    const double shortest = std::log(model.horizon / mostInspections);
    if (!holds(shortest)) {
        return {};
    }
    constexpr double tolerance = 0.02;
    return std::exp(narrow({shortest, std::log(model.horizon + plan.sinceLast)}, tolerance, holds).holds);
}

} // namespace sparwatch
