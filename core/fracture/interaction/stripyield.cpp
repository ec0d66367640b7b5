#include "core/base/thinnedcurve.h"
#include "core/fracture/interaction/recipes.h"
#include "core/fracture/interaction/yieldstrip.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace sparwatch {
namespace {

constexpr double unreached = std::numeric_limits<double>::max();
constexpr double untried = std::numeric_limits<double>::quiet_NaN();

struct StressRange {
    double low = unreached;
    double high = -unreached;

    [[nodiscard]] StressRange with(const StressRange& other) const
    {
        return {std::min(low, other.low), std::max(high, other.high)};
    }
};

// Takes S_op from a YieldStrip that has the same K as the real crack, at each cycle's own valley. Solving the
// strip is slow, so cycles are gathered until the crack has grown by a small share of its plastic zone, or a
// load goes beyond those last solved for.
class StripYield final : public Interaction {
public:
    StripYield(const CrackedPart& part, const Values& values, std::span<const double> memory)
        : Interaction(part), m_strip(part.material.flowStress().value_or(0), values.number("alpha"),
                                     static_cast<int>(values.number("elements"))),
          m_stepShare(values.number("step")),
          m_mostStress(0.95 * values.number("alpha") * part.material.flowStress().value_or(0))
    {
        m_openings.fill(untried);
        if (memory.empty()) {
            return;
        }
        std::array<double, savedNumbers> saved{};
        std::ranges::copy(memory.first(savedNumbers), saved.begin());
        m_last = std::bit_cast<Solution>(saved);
        m_gathered = {memory[savedNumbers], memory[savedNumbers + 1]};
        const auto count = static_cast<std::size_t>(memory[savedNumbers + 2]);
        for (memory = memory.subspan(savedNumbers + 3); m_pending.size() < count;
             memory = memory.subspan(4)) {
            m_pending.push_back({memory[0], memory[1], memory[2], memory[3] != 0});
        }
        m_strip.restore(memory);
    }

    [[nodiscard]] PerTip rate(const LoadBlock& block, const Crack& crack, double position) const override
    {
        const double low = openingStress(block, crack, position);
        return lawRate(crack, block.max, low, block.max - low);
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& /*crack*/,
                                       double /*position*/) const override
    {
        return m_last.tip > 0 ? std::max(openingAfter(block.min), block.min) : block.min;
    }

    [[nodiscard]] double longestStep(const LoadBlock& block, const Crack& crack,
                                     const PerTip& rate) const override
    {
        if (goesBeyondSolved(block)) {
            return 1;
        }
        return rate.length > 0 ? std::max(std::ceil((m_last.dueTip - tipOf(crack)) / rate.length), 1.0)
                               : std::numeric_limits<double>::infinity();
    }

    void remember(const LoadBlock& block, const Crack& crack, double /*position*/) override
    {
        // Compression alone flattens the wake, once there is one.
        if (!block.leavesMemory() || (m_last.tip == 0 && block.max <= 0)) {
            return;
        }
        gather(block, tipOf(crack));
        const bool due = tipOf(crack) >= m_last.dueTip && block.max > 0;
        if (due) {
            // Cycles end a step in proportion to the growth that they give, so this one is a fair sample.
            m_last.usualPeak = block.max;
        }
        if (due || goesBeyondSolved(block)) {
            solve(crack, due || block.max > m_last.loads.high);
            m_last.loads = due ? m_gathered : m_last.loads.with(m_gathered);
        }
        if (due) {
            m_last.dueTip =
                m_last.tip + m_stepShare * m_strip.plasticZone(m_last.tip, inStrip(m_gathered.high));
            m_gathered = {};
        }
    }

    [[nodiscard]] LoadMemory memory() const override
    {
        const auto last = std::bit_cast<std::array<double, savedNumbers>>(m_last);
        LoadMemory saved(last.begin(), last.end());
        saved.insert(saved.end(), {m_gathered.low, m_gathered.high, static_cast<double>(m_pending.size())});
        for (const StripCycle& cycle : m_pending) {
            saved.insert(saved.end(), {cycle.valley, cycle.peak, cycle.tip, cycle.standsForMany ? 1.0 : 0.0});
        }
        m_strip.appendTo(saved);
        return saved;
    }

private:
    struct Solution {
        // 0 until there is one.
        double tip = 0;
        double dueTip = 0;
        double beta = 1;
        double usualPeak = 0;
        StressRange loads{0, 0};
    };

    static constexpr std::size_t savedNumbers = sizeof(Solution) / sizeof(double);
    static constexpr int valleySteps = 8;

    [[nodiscard]] double tipOf(const Crack& crack) const { return crack.length + geometry().sizeOffset(); }

    // The strip has no solution at α·σ₀, so its stress stops just short of that.
    [[nodiscard]] double inStrip(double stress) const { return std::min(stress * m_last.beta, m_mostStress); }

    [[nodiscard]] bool goesBeyondSolved(const LoadBlock& block) const
    {
        const auto [low, high] = m_last.loads;
        const double margin = 0.02 * (high - low);
        return block.max > high + margin || (m_last.tip > 0 && block.min < low - margin);
    }

    // A peak wipes out the lower ones before it, so only a falling row of peaks is kept.
    void gather(const LoadBlock& block, double tip)
    {
        StripCycle cycle{block.min, block.max, tip, block.cycles > 1 && m_stepShare > 0};
        for (; !m_pending.empty() && m_pending.back().peak <= block.max; m_pending.pop_back()) {
            cycle.valley = std::min(cycle.valley, m_pending.back().valley);
            cycle.standsForMany = true;
        }
        m_pending.push_back(cycle);
        m_gathered = m_gathered.with({block.min, block.max});
    }

    void solve(const Crack& crack, bool moveTip)
    {
        // A bar cannot be cut so thin that its ends are one number, and thin ones only cost time.
        constexpr double leastCut = 1e-9;
        constexpr double leastShare = 0.1;
        constexpr double shareAtEnd = 0.02;
        m_last.beta = geometry().beta(crack);
        const double from = m_last.tip > 0 ? m_last.tip : tipOf(crack);
        const double to = moveTip && tipOf(crack) - from > leastCut * from ? tipOf(crack) : from;
        m_last.tip = from;
        for (StripCycle& cycle : m_pending) {
            if (to - cycle.tip <= shareAtEnd * (to - from)) {
                m_last.tip = to;
            } else if (cycle.tip - m_last.tip > leastShare * (to - from)) {
                m_last.tip = cycle.tip;
            }
            cycle = {inStrip(cycle.valley), inStrip(cycle.peak), m_last.tip, cycle.standsForMany};
        }
        m_strip.advance(from, m_pending, inStrip(m_last.usualPeak));
        m_pending.clear();
        m_openings.fill(untried);
        m_lastTried = {untried, 0};
    }

    // On straight lines between valleys at even steps over the loads solved for, each tried when it is
    // needed.
    [[nodiscard]] double openingAfter(double valley) const
    {
        const double spacing = (m_last.loads.high - m_last.loads.low) / valleySteps;
        const double steps = (valley - m_last.loads.low) / spacing;
        if (m_stepShare == 0 || !(steps >= 0 && steps < valleySteps)) {
            m_lastTried = {valley, valley == m_lastTried.x ? m_lastTried.y : tryValley(valley)};
            return m_lastTried.y;
        }
        const auto valleyAt = [&](int step) { return m_last.loads.low + step * spacing; };
        const auto at = [&](int step) {
            return m_openings[step] =
                       std::isnan(m_openings[step]) ? tryValley(valleyAt(step)) : m_openings[step];
        };
        const auto below = static_cast<int>(steps);
        // A crack that stays open at one valley does so at any higher one.
        if (steps == below || at(below) <= valleyAt(below)) {
            return at(below);
        }
        return at(below) + (steps - below) * (at(below + 1) - at(below));
    }

    [[nodiscard]] double tryValley(double valley) const
    {
        return valley + (m_strip.openingAfter(inStrip(valley), m_last.tip) - inStrip(valley)) / m_last.beta;
    }

    YieldStrip m_strip;
    double m_stepShare;
    double m_mostStress;
    Solution m_last;
    // Since the last solution, and since the last that fell due.
    std::vector<StripCycle> m_pending;
    StressRange m_gathered;
    mutable std::array<double, valleySteps + 1> m_openings{};
    mutable Point m_lastTried{untried, 0};
};

InteractionModel makeStripYield(const Values& values)
{
    InteractionModel model = retardingModel<StripYield>(values);
    model.modelsClosure = true;
    if (values.number("alpha") < saferConstraint) {
        model.cautions.push_back(overstatesLife(Message::verbatim("α = 2")));
    }
    // S_op then hangs on the order of single cycles, and gathering them errs by up to 7 % either way.
    if (values.flag("refines") && values.number("step") > 0) {
        Values everyCycle = values;
        everyCycle.set("step", 0.0);
        model.underFrequentOverloads = std::make_shared<InteractionModel>(makeStripYield(everyCycle));
    }
    return model;
}

} // namespace

ModelRecipe<InteractionModel> stripYieldRecipe()
{
    return {{"strip-yield",
             Message::tr("Strip-yield"),
             {constraintField().startingAt(saferConstraint),
              Field::number("elements", Message::tr("Elements in the plastic zone"))
                  .within(5, 80)
                  .byDefault(10.0)
                  .explained(Message::tr("More elements also make the wake finer.")),
              Field::number("step", Message::tr("Growth between solutions"))
                  .within(0, 0.2)
                  .byDefault(0.01)
                  .explained(
                      Message::tr("As a share of the plastic zone. 0 solves the strip after every cycle.")),
              Field::flag("refines", Message::tr("Every cycle under frequent overloads"))
                  .byDefault(true)
                  .explained(Message::tr(
                      "Slower, but without it a study's life under such loads may be 7 % off."))}},
            makeStripYield};
}

} // namespace sparwatch
