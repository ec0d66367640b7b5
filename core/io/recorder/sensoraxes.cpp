#include "core/io/recorder/sensoraxes.h"

#include "core/loads/channelquality.h"

#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

class AxisCombiner {
public:
    AxisCombiner(RoleFinder& finder, LoadCandidate& candidate, const Rest& rest, double scale,
                 LoadFactors& result)
        : m_finder(&finder), m_candidate(&candidate), m_rest(&rest), m_scale(scale),
          m_rows(candidate.axes.front().values.size()), m_result(&result)
    {
    }

    Columns alongGravity()
    {
        // Within 8°, the main axis reads under 1 % low.
        constexpr double nearlyUpright = 0.99;
        if (level() < nearZero && m_candidate->axes.size() > 1) {
            return alongHardestPull();
        }
        const std::size_t main = m_rest->mainAxis();
        const double cosine = level() < nearZero ? 1 : std::abs(m_rest->axes[main]) / m_rest->level;
        const bool moved = m_candidate->axes.size() > 1 && hasMoved();
        if (cosine >= nearlyUpright && !moved) {
            m_result->values = std::move(m_candidate->axes[main].values);
            for (double& value : m_result->values) {
                value *= m_scale;
            }
            return {m_candidate->axes[main].column};
        }
        const double sign = m_rest->axes[main] < 0 ? -1 : 1;
        for (std::size_t row = 0; row < m_rows; ++row) {
            const auto [along, size] = vectorAt(row);
            m_result->values.push_back(sign * (moved && along > -size / 2 ? size : along));
        }
        m_result->hasClippedAxis = std::ranges::any_of(
            m_candidate->axes, [this](const Channel& axis) { return isAxisClipped(axis); });
        if (moved) {
            m_result->doubt = Message::tr(
                "The sensor did not stay in one position, so the size of its whole reading was taken.");
        } else {
            m_finder->note(Message::tr("The sensor is tilted by %1°, so its axes were combined.")
                               .arg(std::round(std::acos(cosine) * 180 / std::numbers::pi)));
        }
        return m_candidate->columns();
    }

private:
    [[nodiscard]] double level() const { return m_rest->level * m_scale; }

    // With gravity taken out, only the manoeuvres show which way is up.
    Columns alongHardestPull()
    {
        const auto productOf = [this](std::size_t row, std::size_t other) {
            double product = 0;
            for (const Channel& axis : m_candidate->axes) {
                product += axis.values[row] * axis.values[other] * m_scale * m_scale;
            }
            return product;
        };
        std::size_t hardest = 0;
        for (std::size_t row = 0; row < m_rows; ++row) {
            hardest =
                productOf(row, row) > productOf(hardest, hardest) || std::isnan(productOf(hardest, hardest))
                    ? row
                    : hardest;
        }
        const double size = std::max(std::sqrt(productOf(hardest, hardest)), 1e-9);
        for (std::size_t row = 0; row < m_rows; ++row) {
            m_result->values.push_back(productOf(row, hardest) / size);
        }
        m_result->doubt =
            Message::tr("The sensor has gravity taken out, so its largest reading was taken for a pull.");
        return m_candidate->columns();
    }

    // Its part along the direction of rest, and its size, in g.
    [[nodiscard]] std::pair<double, double> vectorAt(std::size_t row) const
    {
        double along = 0;
        double squares = 0;
        for (std::size_t i = 0; i < m_rest->axes.size(); ++i) {
            const double value = m_candidate->axes[i].values[row] * m_scale;
            const double score =
                std::isnan(value) && std::abs(m_rest->axes[i]) < 0.1 * m_rest->level ? 0 : value;
            along += score * m_rest->axes[i] / m_rest->level;
            squares += score * score;
        }
        return {along, std::sqrt(squares)};
    }

    // An aircraft's own loads stay within some 30° of its normal axis, but for moments.
    [[nodiscard]] bool hasMoved() const
    {
        constexpr double within30Degrees = 0.87;
        std::size_t astray = 0;
        for (std::size_t row = 0; row < m_rows; ++row) {
            const auto [along, size] = vectorAt(row);
            const bool isAstray = size > lowestRest && std::abs(along) < within30Degrees * size;
            // One hard pull in the wrong place is worth many quiet rows.
            astray += isAstray ? (size > 2 ? 10 : 1) : 0;
        }
        return 20 * astray > m_rows;
    }

    [[nodiscard]] bool isAxisClipped(const Channel& axis) const
    {
        const double rest = medianOf(axis.values);
        std::vector<float> shifted;
        for (const double value : axis.values) {
            if (!std::isnan(value)) {
                shifted.push_back(static_cast<float>(1 + (value - rest) * m_scale));
            }
        }
        return isClipped(shifted);
    }

    RoleFinder* m_finder;
    LoadCandidate* m_candidate;
    const Rest* m_rest;
    double m_scale;
    std::size_t m_rows;
    LoadFactors* m_result;
};

} // namespace

Columns takeAlongGravity(RoleFinder& finder, LoadCandidate& candidate, const Rest& rest, double scale,
                         LoadFactors& result)
{
    return AxisCombiner(finder, candidate, rest, scale, result).alongGravity();
}

} // namespace sparwatch
