#include "core/fracture/interaction/equivalentstrip.h"
#include "core/fracture/interaction/recipes.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

// Strip-yield where S_op hangs on the order of single cycles. Each change of load is solved for at once. In a
// run of equal cycles S_op settles as the root of the growth since the run began, so the solutions there are
// ever further apart, and S_op follows that trend between them. It is for studies, and keeps no LoadMemory.
class StripInRuns final : public Interaction {
public:
    StripInRuns(const CrackedPart& part, const Values& values, std::span<const double> /*memory*/)
        : Interaction(part), m_strip(part, values), m_stepShare(values.number("step"))
    {
    }

    [[nodiscard]] PerTip rate(const LoadBlock& block, const Crack& crack, double position) const override
    {
        const double low = openingStress(block, crack, position);
        return lawRate(crack, block.max, low, block.max - low);
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& crack,
                                       double /*position*/) const override
    {
        const auto openingIn = [&](const EquivalentStrip& strip) {
            return strip.tip() > 0 ? std::max(strip.openingAfter(block.min), block.min) : block.min;
        };
        const double last = openingIn(m_strip);
        if (!m_earlier || m_strip.tipOf(crack) - m_lag <= m_strip.tip()) {
            return last;
        }
        constexpr double mostStepsAhead = 2;
        const auto root = [&](double tip) { return std::sqrt(std::max(tip - m_runStart, 0.0)); };
        const double stepsAhead =
            (root(std::min(m_strip.tipOf(crack) - m_lag, m_dueTip)) - root(m_strip.tip())) /
            (root(m_strip.tip()) - root(m_earlier->tip()));
        return std::max(last + std::min(stepsAhead, mostStepsAhead) * (last - openingIn(*m_earlier)),
                        block.min);
    }

    [[nodiscard]] double longestStep(const LoadBlock& block, const Crack& crack,
                                     const PerTip& rate) const override
    {
        if (!isInRun(block)) {
            return 1;
        }
        return rate.length > 0 ? std::max(std::ceil((m_dueTip - m_strip.tipOf(crack)) / rate.length), 1.0)
                               : std::numeric_limits<double>::infinity();
    }

    void remember(const LoadBlock& block, const Crack& crack, double position) override
    {
        // Compression alone flattens the wake, once there is one.
        if (!block.leavesMemory() || (m_strip.tip() == 0 && block.max <= 0)) {
            return;
        }
        const double tip = m_strip.tipOf(crack);
        if (!isInRun(block)) {
            if (m_unsolved) {
                solve(*m_unsolved);
            }
            m_run = block;
            m_runStart = m_dueTip = tip;
            m_earlier.reset();
            solve(crack);
        } else if (tip >= m_dueTip && tip > m_strip.tip()) {
            m_lag = cyclesBehind * rate(block, crack, position).length;
            m_earlier = m_strip;
            solve(crack);
            if (m_earlier->tip() >= m_strip.tip()) {
                m_earlier.reset();
            }
            m_dueTip = tip + std::min(tip - m_runStart, m_stepShare * m_strip.plasticZone(block.max));
        } else if (tip > m_strip.tip()) {
            m_unsolved = crack;
        }
    }

private:
    // A strip that is solved after every cycle has its tip this far behind the middle of the next.
    static constexpr double cyclesBehind = 1.5;

    [[nodiscard]] bool isInRun(const LoadBlock& block) const
    {
        return block.max == m_run.max && block.min == m_run.min;
    }

    void solve(const Crack& crack)
    {
        const double tip = m_strip.tipOf(crack);
        StripCycle cycle{m_run.min, m_run.max, tip, tip > m_runStart && tip - m_strip.tip() > m_lag};
        m_strip.advance(crack, true, {&cycle, 1}, m_run.max);
        m_unsolved.reset();
    }

    EquivalentStrip m_strip;
    // At the solution before the last, if that was in this run.
    std::optional<EquivalentStrip> m_earlier;
    double m_stepShare;
    LoadBlock m_run;
    double m_runStart = 0;
    double m_dueTip = 0;
    // The growth in `cyclesBehind`.
    double m_lag = 0;
    // The crack at the run's last cycle, unless the strip has come to it.
    std::optional<Crack> m_unsolved;
};

} // namespace

InteractionModel stripYieldInRuns(const Values& values)
{
    InteractionModel model = retardingModel<StripInRuns>(values);
    model.modelsClosure = true;
    return model;
}

} // namespace sparwatch
