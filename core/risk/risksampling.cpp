#include "core/risk/risksampling.h"

#include <boost/math/special_functions/erf.hpp>
#include <boost/random/sobol.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace sparwatch {
namespace {

using std::numbers::sqrt2;
using Triple = std::array<double, 3>;

constexpr double tableSigmas = 9;
constexpr int tableSteps = 600;

double hazardOf(double chance)
{
    return chance < 1 ? std::min(-std::log1p(-chance), PeakLoads::certain) : PeakLoads::certain;
}

// In standard deviations of a larger flaw, a faster rate and a lower toughness.
Triple steepestDirection(const RiskModel& model, double medianFlaw)
{
    const double logStress = std::log(std::max(stressReachedOnce(model.flight), 1e-9));
    const auto logLife = [&](double flawSigmas, double toughnessSigmas) {
        const double logCritical =
            std::log(model.toughness) - toughnessSigmas * model.scatter.toughness - logStress;
        const auto& samples = model.curve.samples;
        const auto critical =
            std::ranges::find_if(samples.begin(), samples.end() - 1,
                                 [&](const auto& sample) { return sample.logIntensity >= logCritical; });
        return std::log(std::max(critical->time - model.curve.timeAt(std::log(medianFlaw) +
                                                                     flawSigmas * model.scatter.initialCrack),
                                 1e-9));
    };
    // Looked at a little way out, where the failures are. The floor keeps every scattered quantity in play.
    constexpr double floor = 0.02;
    const Triple slopes{std::max((logLife(1, 1) - logLife(3, 1)) / 2, floor * model.scatter.initialCrack),
                        model.scatter.growthRate,
                        std::max((logLife(1, 1) - logLife(1, 3)) / 2, floor * model.scatter.toughness)};
    const double length = std::hypot(slopes[0], slopes[1], slopes[2]);
    return length > 0 ? Triple{slopes[0] / length, slopes[1] / length, slopes[2] / length} : Triple{1, 0, 0};
}

// The reflection that takes the first axis to −direction, negated.
Triple turnedTo(const Triple& direction, const Triple& point)
{
    const Triple mirror{direction[0] + 1, direction[1], direction[2]};
    const double along = (mirror[0] * point[0] + mirror[1] * point[1] + mirror[2] * point[2]) / mirror[0];
    return {along * mirror[0] - point[0], along * mirror[1] - point[1], along * mirror[2] - point[2]};
}

} // namespace

double normalBelow(double z)
{
    return std::erfc(-z / sqrt2) / 2;
}

PeakLoads::PeakLoads(Blocks flight, double sigma) : m_smooth(sigma > 0)
{
    std::erase_if(flight, [](const LoadBlock& block) { return block.max <= 0 || block.cycles <= 0; });
    std::ranges::sort(flight, std::greater{}, &LoadBlock::max);
    std::vector<double> levels;
    std::vector<double> chances;
    double reached = 0;
    for (const LoadBlock& block : flight) {
        if (reached < 1) {
            levels.push_back(std::log(block.max));
            chances.push_back(std::min(block.cycles, 1 - reached));
            reached = std::min(reached + block.cycles, 1.0);
            m_values.push_back(hazardOf(reached));
        }
    }
    m_logStresses = levels;
    if (!m_smooth || levels.empty()) {
        return;
    }
    m_logStresses.clear();
    m_values.clear();
    for (int step = 0; step <= tableSteps; ++step) {
        const double logStress =
            std::lerp(levels.front() + tableSigmas * sigma, levels.back() - tableSigmas * sigma,
                      static_cast<double>(step) / tableSteps);
        double chance = 0;
        for (std::size_t i = 0; i < levels.size(); ++i) {
            chance += chances[i] * normalBelow((levels[i] - logStress) / sigma);
        }
        m_logStresses.push_back(logStress);
        m_values.push_back(std::log(hazardOf(chance)));
    }
}

double PeakLoads::hazard(double logStress) const
{
    if (m_logStresses.empty() || logStress > m_logStresses.front()) {
        return 0;
    }
    if (!m_smooth) {
        return m_values[std::ranges::upper_bound(m_logStresses, logStress, std::greater{}) -
                        m_logStresses.begin() - 1];
    }
    const double place = std::min(tableSteps * (m_logStresses.front() - logStress) /
                                      (m_logStresses.front() - m_logStresses.back()),
                                  tableSteps - 1e-9);
    const auto index = static_cast<std::size_t>(place);
    return std::exp(std::lerp(m_values[index], m_values[index + 1], place - static_cast<double>(index)));
}

std::vector<RiskSample> riskSamples(const RiskModel& model, double medianFlaw, std::size_t count,
                                    std::uint64_t seed)
{
    constexpr double from = -5;
    constexpr double to = 8;
    // Across that direction the points are spread wider than the parts, since inspections shift the failures.
    const int scattered = static_cast<int>(model.scatter.initialCrack > 0) +
                          static_cast<int>(model.scatter.growthRate > 0) +
                          static_cast<int>(model.scatter.toughness > 0);
    const double widening = scattered > 1 ? 1.6 : 1;
    const Triple direction = steepestDirection(model, medianFlaw);
    std::mt19937_64 random(seed);
    const std::array shifts{random(), random(), random()};
    boost::random::sobol points(3);
    std::vector<RiskSample> samples;
    while (samples.size() < count) {
        Triple point{};
        for (std::size_t axis = 0; axis < point.size(); ++axis) {
            const double uniform = (static_cast<double>((points() ^ shifts.at(axis)) >> 12U) + 0.5) * 0x1p-52;
            point.at(axis) = axis == 0 ? std::lerp(from, to, uniform)
                                       : widening * sqrt2 * boost::math::erf_inv(2 * uniform - 1);
        }
        const double across = (point[1] * point[1] + point[2] * point[2]) * (1 - 1 / (widening * widening));
        const double weight = (to - from) * widening * widening *
                              std::exp(-(point[0] * point[0] + across) / 2) * std::numbers::inv_sqrtpi /
                              sqrt2;
        const Triple sigmas = turnedTo(direction, point);
        samples.push_back({std::log(medianFlaw) + sigmas[0] * model.scatter.initialCrack,
                           std::exp(sigmas[1] * model.scatter.growthRate),
                           std::log(model.toughness) - sigmas[2] * model.scatter.toughness, weight});
    }
    // Scaled to a sum of one, so that a failure that is certain comes out so.
    double total = 0;
    for (const RiskSample& sample : samples) {
        total += sample.weight;
    }
    for (RiskSample& sample : samples) {
        sample.weight /= total;
    }
    return samples;
}

} // namespace sparwatch
