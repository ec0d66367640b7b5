#include "core/fracture/interaction/stripcontact.h"

#include "core/base/vectormath.h"

#include <cmath>
#include <numbers>
#include <span>

namespace sparwatch {

using Eigen::ArrayXd;
using Eigen::Index;
using Eigen::VectorXd;
using std::numbers::pi;

// A face of a slit of half length d opens by
//   S·√(d² − x²) − Σ σ_j·(G(x) + G(−x)),   G = (H(b₂) − H(b₁))/π over bar j,
//   H(b) = (b − x)·acosh((d² − b·x)/(d·|b − x|)) + √(d² − x²)·asin(b/d).
StripContact::StripContact(ArrayXd ends, double flowStress, double alpha)
    : m_ends(std::move(ends)), m_flow(flowStress), m_alpha(alpha),
      m_closingPerBar(m_ends.size(), m_ends.size())
{
    const Index count = m_ends.size();
    const double d = m_ends[count - 1];
    ArrayXd x = m_ends / 2;
    x.tail(count - 1) += m_ends.head(count - 1) / 2;
    const ArrayXd rootX = ((d - x) * (d + x)).sqrt();
    m_openingPerStress = rootX;
    ArrayXd logs(2 * count);
    ArrayXd before = ArrayXd::Zero(count);
    ArrayXd h(count);
    for (Index j = 0; j < count; ++j) {
        const double b = m_ends[j];
        const double rootB = std::sqrt((d - b) * (d + b));
        // acosh as a logarithm, in a form that keeps its digits when b and x are both close to d.
        logs.head(count) = (d * (d - x) + x * (d - b) + rootX * rootB) / (d * (b - x).abs());
        logs.tail(count) = (d * d + b * x + rootX * rootB) / (d * (b + x));
        takeLogs({logs.data(), static_cast<std::size_t>(logs.size())});
        h = ((b - x) * logs.head(count) + (b + x) * logs.tail(count) + 2 * std::asin(b / d) * rootX) *
            (1 / pi);
        m_closingPerBar.col(j) = h - before;
        before.swap(h);
    }
}

// A bar that fits the opening carries what it must; one that cannot is held at a limit. Bars swap between the
// two by block pivoting, one at a time if that stalls.
double StripContact::load(double remote, double tip, State& state) const
{
    constexpr int patience = 3;
    const Index count = m_ends.size();
    const VectorXd upper = (m_ends > tip).cast<double>() * m_alpha * m_flow;
    const VectorXd room = remote * m_openingPerStress - state.lengths;
    VectorXd stress(count);
    VectorXd gap(count);
    std::size_t fewest = count + 1;
    for (Index round = 0, stalled = 0; round < 20 * count; ++round) {
        gap = room;
        balance(upper, state.holds, stress, gap);
        const Swaps swaps = misfits(stress, gap, upper, state.holds);
        if (swaps.empty()) {
            break;
        }
        stalled = swaps.size() < fewest ? 0 : stalled + 1;
        fewest = std::min(fewest, swaps.size());
        for (const auto& [bar, hold] : std::span(swaps).last(stalled > patience ? 1 : swaps.size())) {
            state.holds[bar] = hold;
        }
    }
    // The rise in remote stress whose K cancels that of the contact:  −Σ (2σ_j/π)·(asin(b₂/c) − asin(b₁/c)).
    double opening = remote;
    for (Index i = 0; i < count; ++i) {
        if (state.holds[i] == Hold::Lower || (state.holds[i] == Hold::Upper && upper[i] > 0)) {
            state.lengths[i] += gap[i];
        }
        if (m_ends[i] <= tip && stress[i] != 0) {
            opening -= 2 / pi * stress[i] *
                       (std::asin(m_ends[i] / tip) - std::asin(i > 0 ? m_ends[i - 1] / tip : 0));
        }
    }
    return opening;
}

void StripContact::balance(const VectorXd& upper, const std::vector<Hold>& holds, VectorXd& stress,
                           VectorXd& gap) const
{
    std::vector<Index> free;
    free.reserve(holds.size());
    for (Index i = 0; i < stress.size(); ++i) {
        if (holds[i] == Hold::Free) {
            free.push_back(i);
            continue;
        }
        stress[i] = holds[i] == Hold::Upper ? upper[i] : -m_flow;
        if (stress[i] != 0) {
            gap -= stress[i] * m_closingPerBar.col(i);
        }
    }
    const auto size = std::ssize(free);
    const std::span<const Index> bars(free);
    Eigen::MatrixXd system(paddedRows(free.size()), size + 1);
    system.bottomRows(system.rows() - size).setZero();
    system.topLeftCorner(size, size) = m_closingPerBar(bars, bars);
    system.col(size).head(size) = gap(bars);
    // The compliances of a plate need no pivoting, and at some thirty bars Eigen's LU is several times
    // slower.
    eliminate({system.data(), static_cast<std::size_t>(system.size())}, free.size());
    for (Index k = 0; k < size; ++k) {
        stress[free[k]] = system(k, size);
        gap -= system(k, size) * m_closingPerBar.col(free[k]);
    }
}

StripContact::Swaps StripContact::misfits(const VectorXd& stress, const VectorXd& gap, const VectorXd& upper,
                                          const std::vector<Hold>& holds) const
{
    const double slack = 1e-7 * m_flow;
    Swaps swaps;
    for (Index i = 0; i < stress.size(); ++i) {
        const double looseGap = slack * m_closingPerBar(i, i);
        if (holds[i] == Hold::Free && (stress[i] > upper[i] + slack || stress[i] < -m_flow - slack)) {
            swaps.emplace_back(i, stress[i] > upper[i] ? Hold::Upper : Hold::Lower);
        } else if ((holds[i] == Hold::Upper && gap[i] < -looseGap) ||
                   (holds[i] == Hold::Lower && gap[i] > looseGap)) {
            swaps.emplace_back(i, Hold::Free);
        }
    }
    return swaps;
}

} // namespace sparwatch
