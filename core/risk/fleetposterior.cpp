#include "core/risk/fleetposterior.h"

#include "core/base/monotonecurve.h"

#include <numbers>

namespace sparwatch {
namespace {

// In standard deviations. The grid reaches further upward, since that is where findings pull it.
constexpr double sigmasBelow = 4.5;
constexpr double flawSigmasAbove = 6;
constexpr double rateSigmasAbove = 10;
constexpr double scatterSigmas = 4;
// The logarithm of a weight that is as good as none. A product of three stays clear of denormal numbers,
// which are slow.
constexpr double negligible = -230;

Eigen::ArrayXd valuesOf(const GridAxis& axis)
{
    return Eigen::ArrayXd::LinSpaced(axis.count, axis.first, axis.at(static_cast<double>(axis.count - 1)));
}

Eigen::MatrixXd scatterBetween(const GridAxis& fleet, const GridAxis& part, double sigma)
{
    const Eigen::ArrayXXd distance =
        (valuesOf(part).transpose().replicate(fleet.count, 1).colwise() - valuesOf(fleet)) / sigma;
    return (-distance.square() / 2).max(negligible).exp() * part.step /
           (sigma * std::sqrt(2 * std::numbers::pi));
}

Eigen::MatrixXd weightsFrom(const Eigen::ArrayXXd& logDensity)
{
    const Eigen::MatrixXd weights = (logDensity - logDensity.maxCoeff()).max(negligible).exp();
    return weights / weights.sum();
}

// Much evidence leaves only a few cells with any weight, so the logarithm is interpolated between them.
Quantiles quantilesOf(const GridAxis& axis, const Eigen::VectorXd& weights)
{
    constexpr int slices = 16;
    Curve logDensity;
    for (std::ptrdiff_t i = 0; i < axis.count; ++i) {
        logDensity.push_back({axis.at(static_cast<double>(i)), std::log(weights[i])});
    }
    const MonotoneCurve density(std::move(logDensity));
    std::vector<double> below{0};
    for (std::ptrdiff_t i = 0; i < slices * (axis.count - 1); ++i) {
        below.push_back(below.back() +
                        std::exp(density.at(axis.at((static_cast<double>(i) + 0.5) / slices))));
    }
    const auto quantile = [&](double share) {
        const double wanted = share * below.back();
        const auto above = std::ranges::upper_bound(below, wanted);
        const double within = (wanted - *std::prev(above)) / (*above - *std::prev(above));
        return std::exp(axis.at((static_cast<double>(above - below.begin() - 1) + within) / slices));
    };
    return {quantile(0.05), quantile(0.5), quantile(0.95)};
}

Lognormal withScatter(const GridAxis& axis, const Eigen::VectorXd& weights, double sigma)
{
    const Eigen::ArrayXd values = valuesOf(axis);
    const double mean = (values * weights.array()).sum();
    return {std::exp(mean), std::sqrt(sigma * sigma + ((values - mean).square() * weights.array()).sum())};
}

} // namespace

FleetPosterior::FleetPosterior(const FleetPrior& prior, double largestFlaw)
    : m_flawSigma(prior.flawSigma), m_rateSigma(prior.rateSigma)
{
    const double flawStep = std::min({0.1, prior.flawSigma / 2, prior.fleetFlawSigma / 2});
    const double rateStep = std::min({0.05, prior.rateSigma / 2, prior.fleetRateSigma / 2});
    const double logFlaw = std::log(prior.medianFlaw);
    m_fleetFlaws = GridAxis::spanning(logFlaw - sigmasBelow * prior.fleetFlawSigma,
                                      logFlaw + flawSigmasAbove * prior.fleetFlawSigma, flawStep);
    const double highestRate = rateSigmasAbove * prior.fleetRateSigma;
    m_fleetRates = GridAxis::spanning(-sigmasBelow * prior.fleetRateSigma, highestRate, rateStep);
    m_flaws =
        GridAxis::spanning(m_fleetFlaws.first - scatterSigmas * m_flawSigma, std::log(largestFlaw), flawStep);
    m_rates = GridAxis::spanning(m_fleetRates.first - scatterSigmas * m_rateSigma,
                                 highestRate + scatterSigmas * m_rateSigma, rateStep);
    m_flawScatter = scatterBetween(m_fleetFlaws, m_flaws, m_flawSigma);
    m_rateScatter = scatterBetween(m_fleetRates, m_rates, m_rateSigma);
    const Eigen::ArrayXd ofFlaw = -((valuesOf(m_fleetFlaws) - logFlaw) / prior.fleetFlawSigma).square() / 2;
    const Eigen::ArrayXd ofRate = -(valuesOf(m_fleetRates) / prior.fleetRateSigma).square() / 2;
    m_logDensity = ofFlaw.replicate(1, m_fleetRates.count).rowwise() + ofRate.transpose();
}

Eigen::MatrixXd FleetPosterior::likelihoodOf(std::span<const LifeLikelihood::Patch> patches) const
{
    Eigen::MatrixXd likelihood = Eigen::MatrixXd::Zero(m_flaws.count, m_rates.count);
    for (const LifeLikelihood::Patch& patch : patches) {
        likelihood(patch.flaw, patch.rate) += patch.weight;
    }
    likelihood /= likelihood.maxCoeff();
    return (likelihood.array() < std::exp(negligible)).select(0, likelihood);
}

Eigen::ArrayXXd FleetPosterior::factorOf(const Eigen::MatrixXd& likelihood) const
{
    return (m_flawScatter * likelihood * m_rateScatter.transpose()).array().log();
}

Quantiles FleetPosterior::medianFlaw() const
{
    return quantilesOf(m_fleetFlaws, weightsFrom(m_logDensity).rowwise().sum());
}

Quantiles FleetPosterior::rateFactor() const
{
    return quantilesOf(m_fleetRates, weightsFrom(m_logDensity).colwise().sum());
}

Lognormal FleetPosterior::flawOfPart() const
{
    return withScatter(m_fleetFlaws, weightsFrom(m_logDensity).rowwise().sum(), m_flawSigma);
}

Lognormal FleetPosterior::rateOfPart() const
{
    return withScatter(m_fleetRates, weightsFrom(m_logDensity).colwise().sum(), m_rateSigma);
}

Eigen::MatrixXd FleetPosterior::partWeights(const Eigen::ArrayXXd* without) const
{
    return m_flawScatter.transpose() *
           weightsFrom(without != nullptr ? m_logDensity - *without : m_logDensity) * m_rateScatter;
}

} // namespace sparwatch
