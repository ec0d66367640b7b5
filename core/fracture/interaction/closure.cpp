#include "core/fracture/interaction/closure.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

// Godoy 2011, §7.2 and §6.5.
constexpr double screeningOpenShare = 0.8;
constexpr double rampShare = 0.1;

struct ClosureOptions {
    std::optional<double> fixedOpenShare;
    bool spliced = true;
    bool plasticZone = false;
    double alpha = 1;
};

// Elber's closure with Newman's plastic-zone correction, as in Godoy 2011, eqs. 6.9 to 6.11.
class Closure final : public Interaction {
public:
    Closure(const CrackedPart& part, const ClosureOptions& options, const LoadMemory& memory, Pass pass)
        : Interaction(part), m_options(options), m_pass(pass)
    {
        if (!memory.empty()) {
            m_lastOpening = memory.front();
        }
    }

    void beginSegment(std::span<const LoadBlock> blocks) override
    {
        m_rampCycles = 0;
        if (m_options.spliced && m_lastOpening && !blocks.empty()) {
            m_rampCycles = rampShare * totalCycles(blocks);
            m_rampStart = std::min(*m_lastOpening, blocks.front().max);
        }
    }

    [[nodiscard]] PerTip rate(const LoadBlock& block, const Crack& crack, double position) const override
    {
        if (block.max <= 0) {
            return {};
        }
        const double opening = openingStress(block, crack, position);
        const double low = std::max(opening, block.min);
        const bool corrected = m_options.plasticZone && !block.withoutClosure;
        return lawRate(corrected ? withPlasticZone(crack, block.max, opening) : crack, block.max, low,
                       block.max - low);
    }

    // Over the first tenth of a segment S_op moves linearly from the last segment's to the block's own.
    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& /*crack*/,
                                       double position) const override
    {
        if (block.max <= 0 || block.withoutClosure) {
            return 0;
        }
        const double own = ownOpening(block);
        if (position >= m_rampCycles) {
            return own;
        }
        return std::min(block.max, std::lerp(m_rampStart, own, position / m_rampCycles));
    }

    [[nodiscard]] double transientCycles(double position) const override
    {
        return std::max(m_rampCycles - position, 0.0);
    }

    void remember(const LoadBlock& block, const Crack& crack, double position) override
    {
        m_lastOpening = openingStress(block, crack, position);
    }

    [[nodiscard]] LoadMemory memory() const override
    {
        return m_lastOpening ? LoadMemory{*m_lastOpening} : LoadMemory{};
    }

private:
    // S_op = S_max − U·S_max·(1 − R), with Schijve's U = 0.55 + 0.33 R + 0.12 R² for −1 ≤ R ≤ 1.
    [[nodiscard]] double ownOpening(const LoadBlock& block) const
    {
        const double r = std::max(block.min / block.max, -1.0);
        double u = m_options.fixedOpenShare.value_or(0.55 + 0.33 * r + 0.12 * r * r);
        if (m_pass == Pass::Screening) {
            u = std::max(u, screeningOpenShare);
        }
        return std::max(block.max * (1 - u * (1 - r)), 0.0);
    }

    // d = a + (1 − S_op/S_max)²·ρ/4, with Dugdale's ρ = a·(sec(π·S_max/(2·α·σ_y)) − 1).
    // ρ has no bound once S_max reaches α·σ_y; d never passes the geometry's limit.
    [[nodiscard]] Crack withPlasticZone(const Crack& crack, double max, double opening) const
    {
        const double load = max / (m_options.alpha * material().yield.value_or(max));
        if (load >= 1) {
            return {geometry().longestCrack(), 0};
        }
        const double open = 1 - opening / max;
        const double share = open * open * (1 / std::cos(std::numbers::pi / 2 * load) - 1) / 4;
        return geometry().heldInRange(
            {crack.length + share * (crack.length + geometry().sizeOffset()), crack.depth * (1 + share)});
    }

    ClosureOptions m_options;
    Pass m_pass;
    std::optional<double> m_lastOpening;
    double m_rampCycles = 0;
    double m_rampStart = 0;
};

InteractionModel makeClosure(const Values& values)
{
    const ClosureOptions options{.fixedOpenShare = values.optionalNumber("U"),
                                 .spliced = values.text("splice") == "ramp",
                                 .plasticZone = values.flag("plastic_zone"),
                                 .alpha = values.number("alpha")};
    return {.start = [options](const CrackedPart& part, const LoadMemory& memory,
                               Pass pass) { return std::make_unique<Closure>(part, options, memory, pass); },
            .needsYield = options.plasticZone,
            .modelsClosure = true};
}

} // namespace

ModelRecipe<InteractionModel> closureRecipe()
{
    return {
        {"closure",
         Message::tr("Crack closure"),
         {Field::choice("U", Message::tr("Open share U"), {{"schijve", Message::tr("Schijve")}})
              .orNumber()
              .positive(1)
              .byDefault("schijve")
              .explained(Message::tr("The share of a cycle's range over which the crack is open.")),
          Field::choice("splice", Message::tr("Splice of S_op"),
                        {{"ramp", Message::tr("Ramp over 10 % of a segment")}, {"none", Message::tr("None")}})
              .byDefault("ramp"),
          Field::flag("plastic_zone", Message::tr("Plastic-zone correction")), constraintField()}},
        makeClosure};
}

} // namespace sparwatch
