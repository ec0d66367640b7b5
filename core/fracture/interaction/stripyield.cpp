#include "core/fracture/interaction/equivalentstrip.h"
#include "core/fracture/interaction/recipes.h"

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

// Takes S_op from the strip at each cycle's own valley. Solving the strip is slow, so cycles are gathered
// until the crack has grown by a small share of its plastic zone, or a load goes beyond those last solved
// for.
class StripYield final : public Interaction {
public:
    StripYield(const CrackedPart& part, const Values& values, std::span<const double> memory)
        : Interaction(part), m_strip(part, values), m_stepShare(values.number("step"))
    {
        m_openings.fill(untried);
        if (memory.empty()) {
            return;
        }
        std::array<double, savedNumbers> saved{};
        std::ranges::copy(memory.first(savedNumbers), saved.begin());
        const auto solution = std::bit_cast<Saved>(saved);
        m_last = {solution.dueTip, solution.usualPeak, solution.loads};
        m_gathered = {memory[savedNumbers], memory[savedNumbers + 1]};
        const auto count = static_cast<std::size_t>(memory[savedNumbers + 2]);
        for (memory = memory.subspan(savedNumbers + 3); m_pending.size() < count;
             memory = memory.subspan(4)) {
            m_pending.push_back({memory[0], memory[1], memory[2], memory[3] != 0});
        }
        m_strip.restore(solution.tip, solution.beta, memory);
    }

    [[nodiscard]] PerTip rate(const LoadBlock& block, const Crack& crack, double position) const override
    {
        const double low = openingStress(block, crack, position);
        return lawRate(crack, block.max, low, block.max - low);
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& /*crack*/,
                                       double /*position*/) const override
    {
        return m_strip.tip() > 0 ? std::max(openingAfter(block.min), block.min) : block.min;
    }

    [[nodiscard]] double longestStep(const LoadBlock& block, const Crack& crack,
                                     const PerTip& rate) const override
    {
        if (goesBeyondSolved(block)) {
            return 1;
        }
        return rate.length > 0
                   ? std::max(std::ceil((m_last.dueTip - m_strip.tipOf(crack)) / rate.length), 1.0)
                   : std::numeric_limits<double>::infinity();
    }

    void remember(const LoadBlock& block, const Crack& crack, double /*position*/) override
    {
        // Compression alone flattens the wake, once there is one.
        if (!block.leavesMemory() || (m_strip.tip() == 0 && block.max <= 0)) {
            return;
        }
        gather(block, m_strip.tipOf(crack));
        const bool due = m_strip.tipOf(crack) >= m_last.dueTip && block.max > 0;
        if (due) {
            // Cycles end a step in proportion to the growth that they give, so this one is a fair sample.
            m_last.usualPeak = block.max;
        }
        if (due || goesBeyondSolved(block)) {
            solve(crack, due || block.max > m_last.loads.high);
            m_last.loads = due ? m_gathered : m_last.loads.with(m_gathered);
        }
        if (due) {
            m_last.dueTip = m_strip.tip() + m_stepShare * m_strip.plasticZone(m_gathered.high);
            m_gathered = {};
        }
    }

    [[nodiscard]] LoadMemory memory() const override
    {
        const auto last = std::bit_cast<std::array<double, savedNumbers>>(
            Saved{m_strip.tip(), m_last.dueTip, m_strip.beta(), m_last.usualPeak, m_last.loads});
        LoadMemory saved(last.begin(), last.end());
        saved.insert(saved.end(), {m_gathered.low, m_gathered.high, static_cast<double>(m_pending.size())});
        for (const StripCycle& cycle : m_pending) {
            saved.insert(saved.end(), {cycle.valley, cycle.peak, cycle.tip, cycle.standsForMany ? 1.0 : 0.0});
        }
        m_strip.appendBarsTo(saved);
        return saved;
    }

private:
    struct Solution {
        double dueTip = 0;
        double usualPeak = 0;
        StressRange loads{0, 0};
    };
    // The first numbers of its LoadMemory.
    struct Saved {
        double tip = 0;
        double dueTip = 0;
        double beta = 1;
        double usualPeak = 0;
        StressRange loads{0, 0};
    };

    static constexpr std::size_t savedNumbers = sizeof(Saved) / sizeof(double);
    static constexpr int valleySteps = 8;

    [[nodiscard]] bool goesBeyondSolved(const LoadBlock& block) const
    {
        const auto [low, high] = m_last.loads;
        const double margin = 0.02 * (high - low);
        return block.max > high + margin || (m_strip.tip() > 0 && block.min < low - margin);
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
        m_strip.advance(crack, moveTip, m_pending, m_last.usualPeak);
        m_pending.clear();
        m_openings.fill(untried);
    }

    // On straight lines between valleys at even steps over the loads solved for, each tried when it is
    // needed.
    [[nodiscard]] double openingAfter(double valley) const
    {
        const double spacing = (m_last.loads.high - m_last.loads.low) / valleySteps;
        const double steps = (valley - m_last.loads.low) / spacing;
        if (m_stepShare == 0 || !(steps >= 0 && steps < valleySteps)) {
            return m_strip.openingAfter(valley);
        }
        const auto valleyAt = [&](int step) { return m_last.loads.low + step * spacing; };
        const auto at = [&](int step) {
            return m_openings[step] =
                       std::isnan(m_openings[step]) ? m_strip.openingAfter(valleyAt(step)) : m_openings[step];
        };
        const auto below = static_cast<int>(steps);
        // A crack that stays open at one valley does so at any higher one.
        if (steps == below || at(below) <= valleyAt(below)) {
            return at(below);
        }
        return at(below) + (steps - below) * (at(below + 1) - at(below));
    }

    EquivalentStrip m_strip;
    double m_stepShare;
    Solution m_last;
    // Since the last solution, and since the last that fell due.
    std::vector<StripCycle> m_pending;
    StressRange m_gathered;
    mutable std::array<double, valleySteps + 1> m_openings{};
};

InteractionModel makeStripYield(const Values& values)
{
    InteractionModel model = retardingModel<StripYield>(values);
    model.modelsClosure = true;
    if (values.number("alpha") < saferConstraint) {
        model.cautions.push_back(overstatesLife(Message::verbatim("α = 2")));
    }
    // Gathering suits mixed loads. After an overload among equal cycles, it errs by a tenth or more either
    // way.
    if (values.flag("refines") && values.number("step") > 0) {
        model.byRuns = std::make_shared<InteractionModel>(stripYieldInRuns(values));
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
              Field::flag("refines", Message::tr("Follow each change of load"))
                  .byDefault(true)
                  .explained(Message::tr("For a study of overloads or of long blocks. Its life is then "
                                         "nearer to that with every cycle solved."))}},
            makeStripYield};
}

} // namespace sparwatch
