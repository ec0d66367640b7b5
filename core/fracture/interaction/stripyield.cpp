#include "core/fracture/interaction/recipes.h"
#include "core/fracture/interaction/yieldstrip.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sparwatch {
namespace {

// Takes S_op from a YieldStrip that has the same K as the real crack. Solving the strip is slow, so S_op
// holds while the crack grows by a small share of its plastic zone, unless a load goes beyond those last
// solved for.
class StripYield final : public Interaction {
public:
    StripYield(const CrackedPart& part, const Values& values, const LoadMemory& memory)
        : Interaction(part), m_strip(part.material.flowStress().value_or(0), values.number("alpha"),
                                     static_cast<int>(values.number("elements"))),
          m_stepShare(values.number("step")),
          m_mostStress(0.95 * values.number("alpha") * part.material.flowStress().value_or(0))
    {
        if (memory.size() >= savedNumbers) {
            m_opening = memory[0];
            m_solvedLength = memory[1];
            m_solved = {memory[2], memory[3], memory[4]};
            m_pending = {memory[5], memory[6], memory[7]};
            m_dueLength = memory[8];
            m_strip.restore(std::span(memory).subspan(savedNumbers));
        }
    }

    [[nodiscard]] PerTip rate(const LoadBlock& block, const Crack& crack, double position) const override
    {
        const double low = openingStress(block, crack, position);
        return lawRate(crack, block.max, low, block.max - low);
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& /*crack*/,
                                       double /*position*/) const override
    {
        return std::max(m_opening, block.min);
    }

    [[nodiscard]] double longestStep(const LoadBlock& block, const Crack& crack,
                                     const PerTip& rate) const override
    {
        if (goesBeyondSolved(block) || block.max > m_pending.high) {
            return 1;
        }
        return rate.length > 0 ? std::max(std::ceil((m_dueLength - crack.length) / rate.length), 1.0)
                               : std::numeric_limits<double>::infinity();
    }

    void remember(const LoadBlock& block, const Crack& crack, double /*position*/) override
    {
        if (!block.surelyHappens()) {
            return;
        }
        if (block.max > m_pending.high) {
            m_pending = {std::min({m_pending.lowBefore, m_pending.lowAfter, block.min}), block.max,
                         block.min};
            m_dueLength =
                m_solvedLength + m_stepShare * m_strip.plasticZone(halfLength(crack.length),
                                                                   inStrip(std::max(block.max, 0.0), crack));
        }
        m_pending.lowAfter = std::min(m_pending.lowAfter, block.min);
        if (m_pending.high > 0 && (crack.length >= m_dueLength || goesBeyondSolved(block))) {
            solve(crack);
        } else if (goesBeyondSolved(block) && m_solvedLength > 0) {
            // Compression alone still flattens the wake.
            m_pending.high = 0;
            solve(crack);
        }
    }

    [[nodiscard]] LoadMemory memory() const override
    {
        LoadMemory saved{m_opening,      m_solvedLength,     m_solved.lowBefore,
                         m_solved.high,  m_solved.lowAfter,  m_pending.lowBefore,
                         m_pending.high, m_pending.lowAfter, m_dueLength};
        m_strip.appendTo(saved);
        return saved;
    }

private:
    static constexpr std::size_t savedNumbers = 9;
    static constexpr double unreached = std::numeric_limits<double>::max();
    static constexpr StripLoads nothingPending{unreached, -unreached, unreached};

    [[nodiscard]] double halfLength(double length) const { return length + geometry().sizeOffset(); }

    // The strip has no solution at α·σ₀, so its stress stops just short of that.
    [[nodiscard]] double inStrip(double stress, const Crack& crack) const
    {
        return std::min(stress * geometry().beta(crack), m_mostStress);
    }

    [[nodiscard]] bool goesBeyondSolved(const LoadBlock& block) const
    {
        const double margin = 0.02 * (m_solved.high - m_solved.lowAfter);
        return block.max > m_solved.high + margin ||
               (m_solvedLength > 0 && block.min < m_solved.lowAfter - margin);
    }

    void solve(const Crack& crack)
    {
        const double to = halfLength(crack.length);
        const double from = m_solvedLength > 0 ? halfLength(m_solvedLength) : to;
        const StripLoads loads{inStrip(m_pending.lowBefore, crack), inStrip(m_pending.high, crack),
                               inStrip(m_pending.lowAfter, crack)};
        // A bar cannot be cut so thin that its ends are one number.
        constexpr double leastCut = 1e-9;
        const bool cuts = to - from > leastCut * to;
        m_opening = m_strip.advance(from, cuts ? to : from, loads) / geometry().beta(crack);
        m_solvedLength = cuts || m_solvedLength == 0 ? crack.length : m_solvedLength;
        m_solved = std::exchange(m_pending, nothingPending);
    }

    YieldStrip m_strip;
    double m_stepShare;
    double m_mostStress;
    double m_opening = 0;
    // 0 until the first solution.
    double m_solvedLength = 0;
    double m_dueLength = 0;
    StripLoads m_solved;
    StripLoads m_pending = nothingPending;
};

InteractionModel makeStripYield(const Values& values)
{
    InteractionModel model = retardingModel<StripYield>(values);
    model.modelsClosure = true;
    return model;
}

} // namespace

ModelRecipe<InteractionModel> stripYieldRecipe()
{
    return {{"strip-yield",
             Message::tr("Strip-yield"),
             {constraintField(),
              Field::number("elements", Message::tr("Elements in the plastic zone"))
                  .within(5, 80)
                  .byDefault(10.0)
                  .explained(Message::tr("More elements also make the wake finer.")),
              Field::number("step", Message::tr("Growth between solutions"))
                  .within(0, 0.2)
                  .byDefault(0.01)
                  .explained(
                      Message::tr("As a share of the plastic zone. 0 solves the strip after every cycle."))}},
            makeStripYield};
}

} // namespace sparwatch
