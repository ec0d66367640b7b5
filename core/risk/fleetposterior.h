#pragma once

#include "core/risk/lifelikelihood.h"

#include <Eigen/Core>

namespace sparwatch {

// The belief in the fleet's μ and ρ, on a grid. Each part's likelihood over (ln a₀, ln r), smoothed by the
// two scatters, is its factor over (μ, ρ). Nothing is random.
class FleetPosterior {
public:
    // With no evidence yet. No flaw above `largestFlaw` leaves a part whole.
    FleetPosterior(const FleetPrior& prior, double largestFlaw);

    [[nodiscard]] const GridAxis& flaws() const { return m_flaws; }
    [[nodiscard]] const GridAxis& rates() const { return m_rates; }

    // One part's likelihood in each cell, of which the highest is 1. It needs at least one patch.
    [[nodiscard]] Eigen::MatrixXd likelihoodOf(std::span<const LifeLikelihood::Patch> patches) const;
    // The logarithm of its factor.
    [[nodiscard]] Eigen::ArrayXXd factorOf(const Eigen::MatrixXd& likelihood) const;
    void take(const Eigen::ArrayXXd& factor) { m_logDensity += factor; }

    // Of e^μ and of e^ρ.
    [[nodiscard]] Quantiles medianFlaw() const;
    [[nodiscard]] Quantiles rateFactor() const;
    // Of any one part.
    [[nodiscard]] Lognormal flawOfPart() const;
    [[nodiscard]] Lognormal rateOfPart() const;
    // The weight of each cell of (ln a₀, ln r) for a part, by all the evidence but the factor given.
    [[nodiscard]] Eigen::MatrixXd partWeights(const Eigen::ArrayXXd* without = nullptr) const;

private:
    GridAxis m_fleetFlaws;
    GridAxis m_fleetRates;
    GridAxis m_flaws;
    GridAxis m_rates;
    double m_flawSigma;
    double m_rateSigma;
    // The chance of each cell of a part, for each value of the fleet.
    Eigen::MatrixXd m_flawScatter;
    Eigen::MatrixXd m_rateScatter;
    Eigen::ArrayXXd m_logDensity;
};

} // namespace sparwatch
