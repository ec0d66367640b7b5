#include "core/fracture/interaction/overloadmemory.h"
#include "core/fracture/interaction/recipes.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

// A model that slows each cycle whose plastic zone lies within that of an earlier overload.
class YieldZoneModel : public Interaction {
public:
    YieldZoneModel(const CrackedPart& part, const Values& values, const LoadMemory& memory)
        : Interaction(part), m_memory(values.number("alpha") * part.material.yield.value_or(0), memory)
    {
    }

    [[nodiscard]] PerTip rate(const LoadBlock& block, const Crack& crack, double /*position*/) const final
    {
        if (block.max <= 0) {
            return {};
        }
        const PerTip perStress = geometry().intensityPerStress(crack);
        const auto at = [&](Tip tip) {
            return rateAtTip(crack, tip, block.max * atTip(perStress, tip),
                             block.min * atTip(perStress, tip));
        };
        return {at(Tip::Length), crack.depth > 0 ? at(Tip::Depth) : 0};
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& /*crack*/,
                                       double /*position*/) const override
    {
        return std::max(block.min, 0.0);
    }

    void remember(const LoadBlock& block, const Crack& crack, double /*position*/) final
    {
        m_memory.remember(geometry(), block, crack);
    }

    [[nodiscard]] LoadMemory memory() const final
    {
        LoadMemory saved;
        m_memory.appendTo(saved);
        return saved;
    }

    [[nodiscard]] bool drivesMany(const Crack& /*crack*/) const final { return true; }

    void drive(DrivingCycles& cycles) const final
    {
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float low = cycles.low[i];
            cycles.range[i] = cycles.high[i] - std::max(low, 0.0F);
        }
    }

    void rememberShielding(const Shielding& shielding) final { m_memory.remember(shielding); }

protected:
    [[nodiscard]] virtual double rateAtTip(const Crack& crack, Tip tip, double kMax, double kMin) const = 0;
    [[nodiscard]] const OverloadMemory& overloads() const { return m_memory; }

    [[nodiscard]] double plainRate(const Crack& crack, Tip tip, double kMax, double kMin) const
    {
        return tipRate(crack, tip, kMax, kMin, kMax - std::max(kMin, 0.0));
    }

private:
    OverloadMemory m_memory;
};

// Domínguez and Zapatero, eq. 5: the rate is multiplied by (r/(zone left))^exponent.
class Wheeler final : public YieldZoneModel {
public:
    Wheeler(const CrackedPart& part, const Values& values, const LoadMemory& memory)
        : YieldZoneModel(part, values, memory), m_exponent(values.number("exponent"))
    {
    }

    void shield(TipCycles& cycles, Shielding& shielding) const override
    {
        VectorColumn share;
        VectorColumn left;
        overloads().zonesLeft(cycles, shielding, share, left);
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            share[i] /= left[i];
        }
        multiplyPowers(shielding.factor, cycles.rows, 1, {{&share, m_exponent}});
    }

private:
    [[nodiscard]] double rateAtTip(const Crack& crack, Tip tip, double kMax, double kMin) const override
    {
        const Overload* overload = overloads().shielding(tip, atTip(crack, tip), kMax);
        const double factor =
            overload != nullptr
                ? std::pow(overloads().zone(kMax) / (overload->reach() - atTip(crack, tip)), m_exponent)
                : 1;
        return factor * plainRate(crack, tip, kMax, kMin);
    }

    double m_exponent;
};

// Domínguez and Zapatero, eqs. 6 to 8: φ·(K_ol·√(zone left/r_ol) − K_max) is taken from K_max and K_min.
// φ is 1 in the original model, and (1 − K_th/K_max)/(shut_off − 1) in the generalised one.
class Willenborg final : public YieldZoneModel {
public:
    Willenborg(const CrackedPart& part, const Values& values, const LoadMemory& memory)
        : YieldZoneModel(part, values, memory), m_shutOff(values.optionalNumber("shut_off")),
          m_threshold(values.number("threshold"))
    {
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& crack,
                                       double /*position*/) const override
    {
        const double perStress = geometry().intensityPerStress(crack).length;
        return std::max({block.min,
                         block.max > 0 ? reduction(crack, Tip::Length, block.max * perStress) / perStress : 0,
                         0.0});
    }

    // A zone goes as K², so K_ol·√(zone left/r_ol) is K_max·√(zone left/r).
    void shield(TipCycles& cycles, Shielding& shielding) const override
    {
        VectorColumn column;
        VectorColumn left;
        overloads().zonesLeft(cycles, shielding, column, left);
        const auto threshold = static_cast<float>(m_threshold);
        const float unshielded = m_shutOff ? threshold : 0;
        const auto scale = static_cast<float>(m_shutOff ? 1 / (*m_shutOff - 1) : 1);
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float kMax = cycles.kMax[i];
            const float taken = scale * (kMax - unshielded) * (std::sqrt(left[i] / column[i]) - 1);
            const float kMin = cycles.kMin[i] - taken;
            const float lowered = kMax > 0 && kMax >= threshold ? kMax - taken : 0;
            cycles.kMax[i] = lowered;
            cycles.kMin[i] = kMin;
            cycles.deltaK[i] = lowered - std::max(kMin, 0.0F);
        }
    }

private:
    [[nodiscard]] double reduction(const Crack& crack, Tip tip, double kMax) const
    {
        const Overload* overload = overloads().shielding(tip, atTip(crack, tip), kMax);
        if (overload == nullptr) {
            return 0;
        }
        const double phi = m_shutOff ? (1 - m_threshold / kMax) / (*m_shutOff - 1) : 1;
        return phi *
               (overload->kMax * std::sqrt((overload->reach() - atTip(crack, tip)) / overload->zone) - kMax);
    }

    [[nodiscard]] double rateAtTip(const Crack& crack, Tip tip, double kMax, double kMin) const override
    {
        if (kMax < m_threshold) {
            return 0;
        }
        const double taken = reduction(crack, tip, kMax);
        return plainRate(crack, tip, kMax - taken, kMin - taken);
    }

    std::optional<double> m_shutOff;
    double m_threshold;
};

InteractionModel makeWillenborg(const Values& values)
{
    InteractionModel model = retardingModel<Willenborg>(values);
    // The original model is the generalised one with a shut-off ratio of 2.
    if (values.optionalNumber("shut_off").value_or(2) <= 2) {
        model.cautions.push_back(overstatesLife(Message::tr("a shut-off ratio of 3")));
    }
    return model;
}

} // namespace

ModelRecipe<InteractionModel> wheelerRecipe()
{
    return {{"wheeler",
             Message::tr("Wheeler"),
             {Field::number("exponent", Message::tr("Wheeler exponent"))
                  .within(0, 20)
                  .explained(Message::tr("Fitted to tests. 0 gives no retardation.")),
              constraintField()}},
            retardingModel<Wheeler>};
}

ModelRecipe<InteractionModel> willenborgRecipe()
{
    return {{"willenborg",
             Message::tr("Willenborg"),
             {Field::number("shut_off", Message::tr("Shut-off ratio"))
                  .within(1.01, 100)
                  .optional()
                  .startingAt(saferShutOff)
                  .explained(Message::tr("The overload ratio that stops the crack, in the generalised model. "
                                         "Left empty, the original model is used.")),
              Field::quantity("threshold", Message::tr("Threshold K_max"), Dimension::StressIntensity)
                  .within(0, 1e3)
                  .byDefault(0.0),
              constraintField()}},
            makeWillenborg};
}

} // namespace sparwatch
