#include "core/study/lawfit.h"

#include "core/study/growthrates.h"

#include <Eigen/Dense>
#include <boost/math/distributions/students_t.hpp>

#include <numeric>

namespace sparwatch {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

struct Observation {
    TipCycle cycle;
    double rate = 0;
    // The cycles that it took; 0 for a rate that was given as such.
    double duration = 0;
};

using Observations = std::vector<Observation>;

// Stands in for the law, to learn what cycle the study's interaction would hand to it.
class CycleRecorder final : public GrowthLaw {
public:
    CycleRecorder(TipCycle& seen, std::optional<double> zoneShare) : m_seen(&seen), m_zoneShare(zoneShare) {}

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        *m_seen = cycle;
        return 0;
    }

    [[nodiscard]] double exponent() const override { return 0; }
    [[nodiscard]] std::optional<double> zoneShare() const override { return m_zoneShare; }

private:
    TipCycle* m_seen;
    std::optional<double> m_zoneShare;
};

Observations ratesFromLengths(const Study& study, const Specimen& specimen, LawFit& fit)
{
    const GrowthModel& model = study.model;
    if (!study.loading.isConstant() || model.initialCrack.depth > 0 || model.interaction.retards) {
        fail(Message::tr("Fitting crack lengths needs a study with a through crack under constant amplitude, "
                         "with no load memory."));
    }
    TipCycle seen;
    const CrackedPart part{model.part.geometry,
                           {.law = std::make_shared<CycleRecorder>(seen, model.material().law->zoneShare()),
                            .yield = model.material().yield,
                            .ultimate = model.material().ultimate}};
    const std::unique_ptr<Interaction> interaction = model.interaction.start(part, {}, Pass::Refined);
    const auto cycleAt = [&](double length) {
        static_cast<void>(interaction->rate(study.loading.missions[0][0], {length}, 0));
        if (seen.deltaK <= 0) {
            fail(Message::tr("The study's loading does not open the crack."));
        }
        return seen;
    };
    const GrowthRates reduced =
        growthRatesOf(specimen.lengths, [&](double length) { return cycleAt(length).deltaK; });
    fit.pooledPoints += reduced.pooled;
    fit.smoothedSpecimens += reduced.isSmoothed ? 1 : 0;
    Observations observations;
    for (const GrowthRate& point : reduced.rates) {
        observations.push_back({cycleAt(point.length), point.rate, point.cycles});
    }
    return observations;
}

Observations givenRates(const Study& study, const Specimen& specimen)
{
    const LoadBlock& block = study.loading.missions[0][0];
    Observations observations;
    for (const MeasuredRate& measured : specimen.rates) {
        if (!measured.ratio && !(study.loading.isConstant() && block.max > 0)) {
            fail(Message::tr(
                "The data have no column R, so the study must give it, with a constant amplitude."));
        }
        // As in ASTM E647, ΔK is K_max where R is negative.
        const double ratio = measured.ratio.value_or(block.min / block.max);
        const double kMax = measured.deltaK / (1 - std::max(ratio, 0.0));
        constexpr double longCrack = 1;
        observations.push_back({{kMax, ratio * kMax, measured.deltaK, longCrack}, measured.rate});
    }
    return observations;
}

double standardDeviation(const VectorXd& values)
{
    return values.size() < 2 ? 0
                             : std::sqrt((values.array() - values.mean()).square().sum() /
                                         static_cast<double>(values.size() - 1));
}

// Least squares on ln(da/dN), by Gauss-Newton. The parameters are ln C, then the other constants.
class Fitter {
public:
    Fitter(const ModelRecipe<LawPointer>& recipe, Values held, std::vector<std::string> keys)
        : m_recipe(&recipe), m_held(std::move(held)), m_keys(std::move(keys))
    {
    }

    [[nodiscard]] VectorXd start() const
    {
        VectorXd parameters(m_keys.size());
        for (Index i = 0; i < parameters.size(); ++i) {
            parameters[i] = i == 0 ? std::log(m_held.number(m_keys[0])) : m_held.number(m_keys[i]);
        }
        return parameters;
    }

    [[nodiscard]] LawPointer law(const VectorXd& parameters) const
    {
        Values values = m_held;
        for (Index i = 0; i < parameters.size(); ++i) {
            values.set(m_keys[i], i == 0 ? std::exp(parameters[0]) : parameters[i]);
        }
        return m_recipe->make(values);
    }

    [[nodiscard]] VectorXd residuals(const VectorXd& parameters,
                                     std::span<const Observations> specimens) const
    {
        const LawPointer pointer = law(parameters);
        std::vector<double> all;
        for (const Observations& specimen : specimens) {
            for (const Observation& point : specimen) {
                all.push_back(std::log(point.rate / pointer->rate(point.cycle)));
                if (!std::isfinite(all.back())) {
                    fail(Message::tr("At ΔK = %1 the law gives no finite growth. Check the threshold and the "
                                     "Kc that it holds fixed.")
                             .arg(point.cycle.deltaK, Dimension::StressIntensity));
                }
            }
        }
        return Eigen::Map<VectorXd>(all.data(), std::ssize(all));
    }

    [[nodiscard]] MatrixXd jacobian(const VectorXd& parameters, std::span<const Observations> specimens) const
    {
        constexpr double h = 1e-6;
        const VectorXd here = residuals(parameters, specimens);
        MatrixXd slopes(here.size(), parameters.size());
        for (Index i = 0; i < parameters.size(); ++i) {
            slopes.col(i) =
                (here - residuals(parameters + h * VectorXd::Unit(parameters.size(), i), specimens)) / h;
        }
        return slopes;
    }

    // ln of the factor on C that gives a specimen its measured life, or else its mean rate.
    [[nodiscard]] double offset(const VectorXd& parameters, const Observations& specimen) const
    {
        const VectorXd xd = residuals(parameters, {&specimen, 1});
        double measured = 0;
        double predicted = 0;
        for (Index i = 0; i < xd.size(); ++i) {
            measured += specimen[i].duration;
            predicted += specimen[i].duration * std::exp(xd[i]);
        }
        return measured > 0 ? std::log(predicted / measured) : xd.mean();
    }

    [[nodiscard]] VectorXd offsets(const VectorXd& parameters, std::span<const Observations> specimens) const
    {
        VectorXd all(specimens.size());
        std::ranges::transform(specimens, all.begin(),
                               [&](const Observations& specimen) { return offset(parameters, specimen); });
        return all;
    }

    [[nodiscard]] VectorXd fit(VectorXd parameters, std::span<const Observations> specimens) const
    {
        constexpr int mostIterations = 50;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            Eigen::ColPivHouseholderQR<MatrixXd> solver(jacobian(parameters, specimens));
            solver.setThreshold(1e-6);
            if (solver.rank() < parameters.size()) {
                fail(Message::tr("The data do not span enough of ΔK to settle the constants."));
            }
            const VectorXd step = solver.solve(residuals(parameters, specimens));
            parameters += step;
            if (step.norm() < 1e-7) {
                // Slow stretches weigh most in a life, so C is set last, to match the lives.
                parameters[0] += specimens[0][0].duration > 0 ? offsets(parameters, specimens).mean() : 0;
                return parameters;
            }
        }
        fail(Message::tr("The fit did not settle. Give constants nearer to the data."));
    }

private:
    const ModelRecipe<LawPointer>* m_recipe;
    Values m_held;
    std::vector<std::string> m_keys;
};

double studentFactor(Index freedom)
{
    return quantile(boost::math::students_t(static_cast<double>(freedom)), 0.975);
}

// Half widths of the 95 % limits. The points of one specimen err together, so with three specimens or more
// the limits come from leaving out one specimen at a time (the jackknife), and otherwise from the points.
VectorXd confidence(const Fitter& fitter, const VectorXd& best, const std::vector<Observations>& specimens,
                    Progress* progress)
{
    const auto count = std::ssize(specimens);
    MatrixXd without(count, best.size());
    const Result<> jackknifed = attempt([&] {
        for (Index i = 0; i < count && count >= 3; ++i) {
            std::vector<Observations> others = specimens;
            others.erase(others.begin() + i);
            without.row(i) = fitter.fit(best, others);
            report(progress, static_cast<double>(i) / static_cast<double>(count));
        }
    });
    report(progress, 1);
    // It fails where one specimen alone settles a constant, such as the only one at another R.
    if (count >= 3 && jackknifed) {
        const VectorXd squares = (without.rowwise() - without.colwise().mean()).colwise().squaredNorm();
        return studentFactor(count - 1) *
               (squares * static_cast<double>(count - 1) / static_cast<double>(count)).cwiseSqrt();
    }
    const MatrixXd slopes = fitter.jacobian(best, specimens);
    const Index freedom = slopes.rows() - slopes.cols();
    const double variance = fitter.residuals(best, specimens).squaredNorm() / static_cast<double>(freedom);
    return studentFactor(freedom) *
           (variance * (slopes.transpose() * slopes).inverse().diagonal()).cwiseSqrt();
}

LifeCheck checkLives(const std::vector<Observations>& specimens, const VectorXd& offsets)
{
    VectorXd measured(specimens.size());
    std::ranges::transform(specimens, measured.begin(), [](const Observations& specimen) {
        return std::transform_reduce(specimen.begin(), specimen.end(), 0.0, std::plus{},
                                     std::mem_fn(&Observation::duration));
    });
    return {measured.mean(), standardDeviation(measured), (measured.array() * offsets.array().exp()).mean()};
}

} // namespace

LawFit fitLaw(const Study& study, const ModelRecipe<LawPointer>& recipe, const Values& start,
              const std::vector<Specimen>& specimens, Progress* progress)
{
    if (!start.has("C")) {
        fail(Message::tr("A table has no constants to fit. Choose another law."), "material.law");
    }
    LawFit fit;
    std::vector<Observations> observed;
    for (const Specimen& specimen : specimens) {
        observed.push_back(specimen.lengths.empty() ? givenRates(study, specimen)
                                                    : ratesFromLengths(study, specimen, fit));
        if (observed.back().empty()) {
            fail(Message::tr("Specimen “%1” shows no growth: it needs two readings with a longer crack in "
                             "the later one.")
                     .arg(specimen.name));
        }
        for (const Observation& point : observed.back()) {
            fit.cycles.push_back(point.cycle);
            fit.rates.push_back(point.rate);
        }
    }
    std::vector<std::string> keys{"C", "m"};
    const auto [least, most] = std::ranges::minmax(fit.cycles, {}, &TipCycle::ratio);
    if (start.has("gamma") && most.ratio() - std::max(least.ratio(), 0.0) > 0.05) {
        keys.emplace_back("gamma");
    } else {
        fit.heldGamma = start.optionalNumber("gamma");
    }
    if (fit.rates.size() <= keys.size()) {
        fail(
            Message::tr("The fit needs at least %1 growth rates.").arg(static_cast<double>(keys.size() + 1)));
    }
    const Fitter fitter(recipe, start, keys);
    const VectorXd best = fitter.fit(fitter.start(), observed);
    const VectorXd margin = confidence(fitter, best, observed, progress);
    for (Index i = 0; i < best.size(); ++i) {
        const auto shown = [i](double value) { return i == 0 ? std::exp(value) : value; };
        fit.constants.push_back(
            {keys[i], shown(best[i]), shown(best[i] - margin[i]), shown(best[i] + margin[i])});
        const Field& field = *std::ranges::find(recipe.kind.fields, keys[i], &Field::key);
        if (!attempt([&] { field.checkRange(shown(best[i])); })) {
            fail(Message::tr(
                     "The data give %1 = %2, which is not a usable law. Check the columns and their units.")
                     .arg(keys[i])
                     .arg(shown(best[i])));
        }
    }
    const bool fromLengths = !specimens.front().lengths.empty();
    const bool effective = fromLengths && study.model.interaction.modelsClosure;
    const VectorXd offsets = fitter.offsets(best, observed);
    fit.law = fitter.law(best);
    fit.basis = effective ? RangeBasis::Effective : RangeBasis::Applied;
    fit.specimens = specimens.size();
    fit.pointScatter = standardDeviation(fitter.residuals(best, observed));
    fit.specimenScatter = specimens.size() > 1 ? std::optional(standardDeviation(offsets)) : std::nullopt;
    fit.lives = fromLengths ? std::optional(checkLives(observed, offsets)) : std::nullopt;
    return fit;
}

} // namespace sparwatch
