#include "core/fracture/interaction/yieldstrip.h"

#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;
using std::numbers::pi;

// The elastic plate around a slit of half length d, at the middle of each bar. A face opens by
//   S·√(d² − x²) − Σ σ_j·(G(x) + G(−x)),   G = (H(b₂) − H(b₁))/π over bar j,
//   H(b) = (b − x)·acosh((d² − b·x)/(d·|b − x|)) + √(d² − x²)·asin(b/d).
struct Plate {
    explicit Plate(const std::vector<double>& ends)
        : openingPerStress(std::ssize(ends)), closingPerBar(std::ssize(ends), std::ssize(ends))
    {
        const double d = ends.back();
        const auto count = std::ssize(ends);
        const Eigen::ArrayXd b = Eigen::Map<const Eigen::ArrayXd>(ends.data(), count);
        const Eigen::ArrayXd rootB = ((d - b) * (d + b)).sqrt();
        const Eigen::ArrayXd angle = (b / d).asin();
        for (Index i = 0; i < count; ++i) {
            const double x = ((i > 0 ? b[i - 1] : 0) + b[i]) / 2;
            const double rootX = std::sqrt((d - x) * (d + x));
            // acosh as a logarithm, in a form that keeps its digits when b and x are both close to d.
            const Eigen::ArrayXd near = (d * (d - x) + x * (d - b) + rootX * rootB) / (d * (b - x).abs());
            const Eigen::ArrayXd far = (d * d + b * x + rootX * rootB) / (d * (b + x));
            const Eigen::ArrayXd h = ((b - x) * near.log() + (b + x) * far.log() + 2 * rootX * angle) / pi;
            openingPerStress[i] = rootX;
            closingPerBar(i, 0) = h[0];
            closingPerBar.row(i).tail(count - 1) = h.tail(count - 1) - h.head(count - 1);
        }
    }

    VectorXd openingPerStress;
    MatrixXd closingPerBar;
};

// Finds the bars' stresses under one remote stress. A bar that fits the opening carries what it must; one
// that cannot is held at a limit. Bars swap between the two by block pivoting, one at a time if that stalls.
class Contact {
public:
    Contact(const Plate& plate, VectorXd tensileLimits, double flow)
        : m_plate(&plate), m_upper(std::move(tensileLimits)), m_flow(flow)
    {
    }

    // Also gives yielded bars their new lengths.
    VectorXd solve(double remote, VectorXd& lengths)
    {
        constexpr int patience = 3;
        const Index count = lengths.size();
        m_hold.assign(count, Hold::Upper);
        VectorXd stress;
        VectorXd gap;
        std::size_t fewest = count + 1;
        for (Index round = 0, stalled = 0; round < 20 * count; ++round) {
            stress = stresses(remote, lengths);
            gap = remote * m_plate->openingPerStress - m_plate->closingPerBar * stress - lengths;
            std::vector<std::pair<Index, Hold>> swaps = misfits(stress, gap);
            if (swaps.empty()) {
                break;
            }
            stalled = swaps.size() < fewest ? 0 : stalled + 1;
            fewest = std::min(fewest, swaps.size());
            for (const auto& [bar, hold] : std::span(swaps).last(stalled > patience ? 1 : swaps.size())) {
                m_hold[bar] = hold;
            }
        }
        for (Index i = 0; i < count; ++i) {
            if (m_hold[i] == Hold::Lower || (m_hold[i] == Hold::Upper && m_upper[i] > 0)) {
                lengths[i] += gap[i];
            }
        }
        return stress;
    }

private:
    enum class Hold { Free, Upper, Lower };

    [[nodiscard]] VectorXd stresses(double remote, const VectorXd& lengths) const
    {
        VectorXd stress = VectorXd::Zero(lengths.size());
        std::vector<Index> free;
        for (Index i = 0; i < stress.size(); ++i) {
            if (m_hold[i] == Hold::Free) {
                free.push_back(i);
            } else {
                stress[i] = m_hold[i] == Hold::Upper ? m_upper[i] : -m_flow;
            }
        }
        if (!free.empty()) {
            const VectorXd excess =
                remote * m_plate->openingPerStress - m_plate->closingPerBar * stress - lengths;
            const VectorXd found =
                MatrixXd(m_plate->closingPerBar(free, free)).partialPivLu().solve(VectorXd(excess(free)));
            stress(free) = found;
        }
        return stress;
    }

    [[nodiscard]] std::vector<std::pair<Index, Hold>> misfits(const VectorXd& stress,
                                                              const VectorXd& gap) const
    {
        const double slack = 1e-7 * m_flow;
        std::vector<std::pair<Index, Hold>> swaps;
        for (Index i = 0; i < stress.size(); ++i) {
            const double pull = gap[i] / m_plate->closingPerBar(i, i);
            if (m_hold[i] == Hold::Free && (stress[i] > m_upper[i] + slack || stress[i] < -m_flow - slack)) {
                swaps.emplace_back(i, stress[i] > m_upper[i] ? Hold::Upper : Hold::Lower);
            } else if ((m_hold[i] == Hold::Upper && pull < -slack) ||
                       (m_hold[i] == Hold::Lower && pull > slack)) {
                swaps.emplace_back(i, Hold::Free);
            }
        }
        return swaps;
    }

    const Plate* m_plate;
    VectorXd m_upper;
    double m_flow;
    std::vector<Hold> m_hold;
};

} // namespace

double YieldStrip::plasticZone(double halfLength, double stress) const
{
    return halfLength * (1 / std::cos(pi / 2 * stress / (m_alpha * m_flow)) - 1);
}

double YieldStrip::advance(double from, double to, const StripLoads& loads)
{
    const double zone = plasticZone(from, loads.high);
    remesh(from, to, std::max({m_bars.empty() ? 0 : m_bars.back().end, from + zone, to + zone / 2}));

    std::vector<double> ends;
    VectorXd lengths(m_bars.size());
    for (const Bar& bar : m_bars) {
        lengths[std::ssize(ends)] = bar.length;
        ends.push_back(bar.end);
    }
    const Plate plate(ends);
    const auto withTipAt = [&](double tip) {
        const auto intact = Eigen::Map<const Eigen::ArrayXd>(ends.data(), std::ssize(ends)) > tip;
        return Contact(plate, intact.cast<double>() * m_alpha * m_flow, m_flow);
    };
    Contact uncut = withTipAt(from);
    uncut.solve(loads.lowBefore, lengths);
    uncut.solve(loads.high, lengths);
    const VectorXd stress = withTipAt(to).solve(loads.lowAfter, lengths);

    // The rise in remote stress whose K cancels that of the contact:  −Σ (2σ_j/π)·(asin(b₂/c) − asin(b₁/c)).
    double opening = loads.lowAfter;
    for (Index i = 0; i < lengths.size(); ++i) {
        m_bars[i].length = lengths[i];
        if (ends[i] <= to) {
            opening -=
                2 / pi * stress[i] * (std::asin(ends[i] / to) - std::asin(i > 0 ? ends[i - 1] / to : 0));
        }
    }
    return opening;
}

// The zone is graded afresh from the tip, finest where the stresses reverse.
void YieldStrip::remesh(double from, double to, double zoneEnd)
{
    std::vector<double> ends = wakeEnds(from, to);
    if (to > from) {
        ends.push_back(to);
    }
    for (int i = 1; i <= m_zoneElements; ++i) {
        const double share = static_cast<double>(i) / m_zoneElements;
        ends.push_back(std::lerp(to, zoneEnd, share * (0.05 + 0.95 * share * share)));
    }
    std::vector<Bar> bars;
    for (const double end : ends) {
        bars.push_back({end, meanLength(bars.empty() ? 0 : bars.back().end, end)});
    }
    m_bars = std::move(bars);
}

// Wake bars are lumped in pairs once they are narrow beside their distance from the tip.
std::vector<double> YieldStrip::wakeEnds(double from, double to) const
{
    const double widthPerDistance = 5.0 / m_zoneElements;
    std::vector<double> backwards{from};
    if (m_bars.empty()) {
        // A new crack has no wake, but its faces still meet under compression.
        constexpr double firstWidth = 1e-3;
        for (double distance = firstWidth * from; distance < from;) {
            backwards.push_back(from - distance);
            distance *= 1 + widthPerDistance;
        }
    }
    for (std::size_t i = m_bars.size(); i-- > 0;) {
        const double start = i > 0 ? m_bars[i - 1].end : 0;
        if (m_bars[i].end < from && backwards.back() - start > widthPerDistance * (to - backwards.back())) {
            backwards.push_back(m_bars[i].end);
        }
    }
    return {backwards.rbegin(), backwards.rend()};
}

double YieldStrip::meanLength(double from, double to) const
{
    double area = 0;
    auto bar = std::ranges::upper_bound(m_bars, from, {}, &Bar::end);
    for (double start = from; bar != m_bars.end() && start < to; start = bar++->end) {
        area += bar->length * (std::min(bar->end, to) - start);
    }
    return area / (to - from);
}

void YieldStrip::appendTo(std::vector<double>& memory) const
{
    for (const Bar& bar : m_bars) {
        memory.insert(memory.end(), {bar.end, bar.length});
    }
}

void YieldStrip::restore(std::span<const double> saved)
{
    m_bars.clear();
    for (std::size_t i = 0; i + 1 < saved.size(); i += 2) {
        m_bars.push_back({saved[i], saved[i + 1]});
    }
}

} // namespace sparwatch
