#include "core/fracture/interaction/overloadmemory.h"
#include "core/fracture/interaction/recipes.h"
#include "core/fracture/laws/newmanopening.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

// Godoy 2011, §7.2 and §6.5.
constexpr double screeningOpenShare = 0.8;
constexpr double rampShare = 0.1;

struct ClosureOptions {
    enum class Rule { Schijve, Elber, Newman, Fixed };

    Rule rule = Rule::Schijve;
    double fixedOpenShare = 1;
    bool spliced = true;
    bool plasticZone = false;
    bool overloadMemory = false;
    double relaxationExponent = 1;
    double alpha = 1;
};

// Elber's closure with Newman's plastic-zone correction, as in Godoy 2011, eqs. 6.9 to 6.11.
class Closure final : public Interaction {
public:
    Closure(const CrackedPart& part, const ClosureOptions& options, const LoadMemory& memory, Pass pass)
        : Interaction(part), m_options(options), m_pass(pass), m_gross(part.geometry->grossPerStress())
    {
        if (options.overloadMemory) {
            m_overloads.emplace(constrainedYield(), memory);
        } else if (!memory.empty()) {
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
        const auto rateWith = [&](double opening) {
            const double low = std::max(opening, block.min);
            const bool corrected = m_options.plasticZone && !block.withoutClosure;
            return lawRate(corrected ? withPlasticZone(crack, block.max, opening) : crack, block.max, low,
                           block.max - low);
        };
        PerTip rates = rateWith(openingAt(Tip::Length, block, crack, position));
        if (m_overloads && crack.depth > 0) {
            rates.depth = rateWith(openingAt(Tip::Depth, block, crack, position)).depth;
        }
        return rates;
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& crack,
                                       double position) const override
    {
        return openingAt(Tip::Length, block, crack, position);
    }

    [[nodiscard]] double transientCycles(double position) const override
    {
        return std::max(m_rampCycles - position, 0.0);
    }

    void remember(const LoadBlock& block, const Crack& crack, double position) override
    {
        if (!m_overloads) {
            m_lastOpening = openingStress(block, crack, position);
        } else if (block.max > 0 && !block.withoutClosure) {
            m_overloads->remember(geometry(), block, crack, ownOpening(block));
        }
    }

    [[nodiscard]] LoadMemory memory() const override
    {
        LoadMemory saved = m_lastOpening ? LoadMemory{*m_lastOpening} : LoadMemory{};
        if (m_overloads) {
            m_overloads->appendTo(saved);
        }
        return saved;
    }

    // A plastic zone would ask for K at another depth in each cycle.
    [[nodiscard]] bool drivesMany(const Crack& crack) const override
    {
        return !m_overloads && (crack.depth == 0 || !m_options.plasticZone);
    }

    void drive(DrivingCycles& cycles) const override
    {
        VectorColumn openings = ownOpenings(cycles);
        for (std::size_t i = 0; i < cycles.placedRows; ++i) {
            openings[i] = static_cast<float>(onRamp(openings[i], cycles.high[i], cycles.position[i]));
        }
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float opening = openings[i];
            openings[i] = cycles.high[i] > 0 ? opening : 0;
        }
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float opening = openings[i];
            openings[i] = cycles.withoutClosure[i] ? 0 : opening;
        }
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float low = cycles.low[i];
            cycles.low[i] = openings[i] > low ? openings[i] : low;
            cycles.range[i] = cycles.high[i] - cycles.low[i];
        }
        if (m_options.plasticZone) {
            setZones(cycles, openings);
        }
    }

private:
    using Rule = ClosureOptions::Rule;

    [[nodiscard]] double grossOverFlow() const { return m_gross / material().flowStress().value_or(0); }
    [[nodiscard]] double constrainedYield() const { return m_options.alpha * material().yield.value_or(0); }

    [[nodiscard]] double openingAt(Tip tip, const LoadBlock& block, const Crack& crack, double position) const
    {
        if (block.max <= 0 || block.withoutClosure) {
            return 0;
        }
        const double steady = ownOpening(block);
        if (m_overloads && m_pass == Pass::Refined) {
            return std::min(block.max, relaxed(tip, block, crack, steady));
        }
        return onRamp(steady, block.max, position);
    }

    // Over the first tenth of a segment S_op moves linearly from the last segment's to the block's own.
    [[nodiscard]] double onRamp(double steady, double max, double position) const
    {
        return position >= m_rampCycles
                   ? steady
                   : std::min(max, m_rampStart + (steady - m_rampStart) * (position / m_rampCycles));
    }

    // Bell and Wolfman, in Domínguez and Zapatero, eq. 15: S_op = S_op,ol − (S_op,ol − S_op,own)·(Δa/r_ol)^b.
    [[nodiscard]] double relaxed(Tip tip, const LoadBlock& block, const Crack& crack, double steady) const
    {
        const PerTip perStress = geometry().intensityPerStress(crack);
        const Overload* overload =
            m_overloads->shielding(tip, atTip(crack, tip), block.max * atTip(perStress, tip));
        if (overload == nullptr) {
            return steady;
        }
        const double crossed = std::max(atTip(crack, tip) - overload->crackSize, 0.0) / overload->zone;
        return std::lerp(overload->openingStress, steady, std::pow(crossed, m_options.relaxationExponent));
    }

    [[nodiscard]] double ownOpening(const LoadBlock& block) const
    {
        const double ratio = block.min / block.max;
        return openingFor(block.max, ratio,
                          m_options.rule == Rule::Newman
                              ? 1 - NewmanOpening(m_options.alpha, grossOverFlow() * block.max).at(ratio)
                              : openPart(ratio));
    }

    // Of no meaning where the peak is not above 0.
    [[nodiscard]] VectorColumn ownOpenings(const DrivingCycles& cycles) const
    {
        VectorColumn ratios;
        VectorColumn open;
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            ratios[i] = cycles.low[i] / cycles.high[i];
        }
        if (m_options.rule == Rule::Newman) {
            std::transform(
                cycles.high.begin(), cycles.high.begin() + cycles.rows, open.begin(),
                [scale = static_cast<float>(grossOverFlow())](float high) { return scale * high; });
            open = NewmanOpening::ofEach(m_options.alpha, open, ratios, cycles.rows);
            std::transform(open.begin(), open.begin() + cycles.rows, open.begin(),
                           [](float shut) { return 1 - shut; });
        } else {
            std::transform(ratios.begin(), ratios.begin() + cycles.rows, open.begin(),
                           [this](float ratio) { return openPart(ratio); });
        }
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            open[i] = openingFor(cycles.high[i], ratios[i], open[i]);
        }
        return open;
    }

    // S_op = S_max − U·S_max·(1 − R), and not below zero.
    template <typename Real>
    [[nodiscard]] Real openingFor(Real max, Real ratio, Real open) const
    {
        const auto leastShare = static_cast<Real>(m_pass == Pass::Screening ? screeningOpenShare : 0);
        return std::max(max * (1 - std::max(open, leastShare * (1 - std::max(ratio, Real(-1))))), Real(0));
    }

    // U·(1 − R), which is 1 − S_op/S_max, by a rule that takes only R.
    template <typename Real>
    [[nodiscard]] Real openPart(Real ratio) const
    {
        const Real r = std::max(ratio, Real(-1));
        if (m_options.rule == Rule::Elber) {
            // Measured for −0.1 ≤ R ≤ 0.7. Below that the parabola would turn up and shut the crack.
            const Real held = std::max(r, Real(-0.1));
            return Real(0.5) - Real(0.1) * held - Real(0.4) * held * held;
        }
        return (m_options.rule == Rule::Schijve ? Real(0.55) + Real(0.33) * r + Real(0.12) * r * r
                                                : static_cast<Real>(m_options.fixedOpenShare)) *
               (1 - r);
    }

    // d = a + (1 − S_op/S_max)²·ρ/4, with Dugdale's ρ = a·(sec(π·S_max/(2·α·σ_y)) − 1).
    // ρ has no bound once S_max reaches α·σ_y; d never passes the geometry's limit.
    template <typename Real>
    static Real zoneShare(Real max, Real opening, Real cosine)
    {
        const Real open = 1 - opening / max;
        return open * open * (1 / cosine - 1) / 4;
    }

    // The cosine is taken as a sine, which keeps its digits as it nears 0.
    void setZones(DrivingCycles& cycles, const VectorColumn& openings) const
    {
        constexpr float leastAngle = 1e-16F;
        const auto perYield = static_cast<float>(m_gross / constrainedYield());
        VectorColumn cosines;
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float angle = std::numbers::pi_v<float> / 2 * (1 - cycles.high[i] * perYield);
            cosines[i] = std::max(angle, leastAngle);
        }
        takeSines(cosines, cycles.rows);
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float share = zoneShare(cycles.high[i], openings[i], cosines[i]);
            cycles.zoneShare[i] = cycles.high[i] > 0 ? share : 0;
        }
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float share = cycles.zoneShare[i];
            cycles.zoneShare[i] = cycles.withoutClosure[i] ? 0 : share;
        }
        cycles.hasZones = true;
    }

    [[nodiscard]] Crack withPlasticZone(const Crack& crack, double max, double opening) const
    {
        const double load = std::min(m_gross * max / constrainedYield(), 1.0);
        return lengthened(crack, zoneShare(max, opening, std::cos(std::numbers::pi / 2 * load)));
    }

    ClosureOptions m_options;
    Pass m_pass;
    // Yielding goes by the stress on the section, which a pin or bending sets apart from the loading's.
    double m_gross;
    std::optional<OverloadMemory> m_overloads;
    std::optional<double> m_lastOpening;
    double m_rampCycles = 0;
    double m_rampStart = 0;
};

std::vector<Choice> ruleChoices()
{
    return {{"schijve", Message::tr("Schijve")},
            {"elber", Message::tr("Elber")},
            {"newman", Message::tr("Newman")}};
}

InteractionModel makeClosure(const Values& values)
{
    using Rule = ClosureOptions::Rule;
    const std::vector<Choice> rules = ruleChoices();
    // A number matches none of them, which is Rule::Fixed.
    const ClosureOptions options{
        .rule = static_cast<Rule>(std::ranges::find(rules, values.text("U"), &Choice::key) - rules.begin()),
        .fixedOpenShare = values.optionalNumber("U").value_or(1),
        .spliced = values.text("splice") == "ramp",
        .plasticZone = values.flag("plastic_zone"),
        .overloadMemory = values.flag("overload_memory"),
        .relaxationExponent = values.number("relaxation_exponent"),
        .alpha = values.number("alpha")};
    std::vector<Message> cautions;
    if (options.rule == Rule::Elber) {
        cautions.push_back(Message::tr(
            "Elber measured his S_op for R from −0.1 to 0.7. Below that range, its value at −0.1 is used."));
    }
    if (options.overloadMemory && (options.rule != Rule::Newman || options.alpha < saferConstraint)) {
        cautions.push_back(overstatesLife(Message::tr("Newman's U with α = 2")));
    }
    return {.start = [options](const CrackedPart& part, const LoadMemory& memory,
                               Pass pass) { return std::make_unique<Closure>(part, options, memory, pass); },
            .needsYield = options.plasticZone || options.overloadMemory || options.rule == Rule::Newman,
            .modelsClosure = true,
            .addsPlasticZone = options.plasticZone,
            .retards = options.overloadMemory,
            .cautions = cautions};
}

} // namespace

ModelRecipe<InteractionModel> closureRecipe()
{
    return {
        {"closure",
         Message::tr("Crack closure"),
         {Field::choice("U", Message::tr("Open share U"), ruleChoices())
              .orNumber()
              .positive(1)
              .byDefault("schijve")
              .startingAt("newman")
              .explained(Message::tr("The share of a cycle's range over which the crack is open: a formula, "
                                     "or a number that you type.")),
          Field::choice("splice", Message::tr("Splice of S_op"),
                        {{"ramp", Message::tr("Ramp over 10 % of a segment")}, {"none", Message::tr("None")}})
              .explained(Message::tr(
                  "How the crack-opening stress passes from the end of one mission segment into the next."))
              .byDefault("ramp"),
          Field::flag("plastic_zone", Message::tr("Plastic-zone correction"))
              .explained(
                  Message::tr("Works out K for a crack lengthened by part of the yielded zone at its tip.")),
          constraintField().startingAt(saferConstraint),
          Field::flag("overload_memory", Message::tr("Overload memory"))
              .explained(Message::tr("S_op relaxes from an overload's across its plastic zone (Bell and "
                                     "Wolfman). It takes the place of the splice.")),
          Field::number("relaxation_exponent", Message::tr("Its exponent b"))
              .within(0.1, 10)
              .byDefault(1.0)}},
        makeClosure};
}

} // namespace sparwatch
