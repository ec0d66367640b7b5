#include "core/base/result.h"
#include "core/fracture/laws/newmanopening.h"
#include "core/fracture/laws/recipes.h"

#include <cmath>

namespace sparwatch {
namespace {

constexpr double intrinsicSize = 0.0381 * millimetre;

auto asFloats(auto... numbers)
{
    return std::array{static_cast<float>(numbers)...};
}

// The NASGRO equation, on the full range ΔK = K_max − K_min, with Newman's f:
//   da/dN = C·((1 − f)/(1 − R)·ΔK)^m·(1 − ΔK_th/ΔK)^p/(1 − K_max/Kc)^q
//   ΔK_th = ΔK0·√(c/(c + 0.0381 mm))/[(1 − f)/((1 − A0)(1 − R))]^(1 + Cth·R)
class Nasgro final : public GrowthLaw {
public:
    explicit Nasgro(const Values& values)
        : m_opening(values.number("alpha"), values.number("smax_over_flow")), m_m(values.number("m")),
          m_p(values.number("p")), m_q(values.number("q")), m_cth(values.number("Cth")),
          m_cthBelowZero(values.optionalNumber("Cth_negative").value_or(m_cth))
    {
        const LawUnits units = LawUnits::in(values);
        m_c = units.coefficient(values.number("C"), m_m);
        m_kc = values.number("Kc") * units.intensity;
        if (values.has("dK0") == values.has("dK1")) {
            fail(Message::tr("Give the threshold either as ΔK0 or as ΔK1."), "dK0");
        }
        // Newer tables give ΔK1 = ΔK0·(1 − A0)^(1 + Cth), the threshold as R → 1.
        m_threshold = units.intensity *
                      (values.has("dK0") ? values.number("dK0")
                                         : values.number("dK1") / std::pow(1 - m_opening.at(0.0), 1 + m_cth));
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        if (cycle.peak() >= m_kc) {
            return std::numeric_limits<double>::infinity();
        }
        const double r = cycle.ratio();
        const double deltaK = cycle.kMax - cycle.kMin;
        const double open = (1 - m_opening.at(r)) / (1 - r);
        const double threshold =
            m_threshold * std::sqrt(cycle.crackSize / (cycle.crackSize + intrinsicSize)) /
            std::pow(open / (1 - m_opening.at(0.0)), 1 + (r < 0 ? m_cthBelowZero : m_cth) * r);
        if (!(deltaK > threshold)) {
            return 0;
        }
        return m_c * std::pow(open * deltaK, m_m) * std::pow(1 - threshold / deltaK, m_p) /
               std::pow(1 - cycle.peak() / m_kc, m_q);
    }

    void rates(const TipCycles& cycles, VectorColumn& result) const override
    {
        const NewmanOpening opening = m_opening;
        const auto [perOpenAtZero, threshold, cth, cthBelowZero, kc] =
            asFloats(1 / (1 - opening.at(0.0)), m_threshold, m_cth, m_cthBelowZero, m_kc);
        VectorColumn effective;
        VectorColumn relativeOpen;
        VectorColumn thresholdExponent;
        VectorColumn aboveThreshold;
        VectorColumn belowInstability;
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float kMax = cycles.kMax[i];
            const float r = cycles.kMin[i] / kMax;
            const float perRange = 1 / (kMax - cycles.kMin[i]);
            const float size = cycles.crackSize[i];
            effective[i] = (1 - opening.at(r)) * kMax;
            relativeOpen[i] = effective[i] * perRange * perOpenAtZero;
            thresholdExponent[i] = -1 - (r < 0 ? cthBelowZero : cth) * r;
            aboveThreshold[i] =
                threshold * perRange * std::sqrt(size / (size + static_cast<float>(intrinsicSize)));
            belowInstability[i] = (kc - kMax) * (1 / kc);
        }
        multiplyPowers(result, cycles.rows, 1, {{.bases = &relativeOpen, .exponents = &thresholdExponent}});
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            aboveThreshold[i] = 1 - aboveThreshold[i] * result[i];
        }
        multiplyPowers(result, cycles.rows, m_c,
                       {{&effective, m_m}, {&aboveThreshold, m_p}, {&belowInstability, -m_q}});
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float stable = result[i];
            result[i] = belowInstability[i] > 0 ? stable : std::numeric_limits<float>::infinity();
        }
    }

    [[nodiscard]] double exponent() const override { return m_m; }
    [[nodiscard]] double instability() const override { return m_kc; }
    [[nodiscard]] bool includesClosure() const override { return true; }

private:
    NewmanOpening m_opening;
    double m_m;
    double m_p;
    double m_q;
    double m_cth;
    double m_cthBelowZero;
    double m_c = 0;
    double m_kc = 0;
    double m_threshold = 0;
};

} // namespace

ModelRecipe<LawPointer> nasgroRecipe()
{
    return {
        {"nasgro", Message::tr("NASGRO"),
         powerLawFields(
             {Field::number("p", Message::tr("Threshold exponent p")).within(0, 10),
              instabilityExponentField(), instabilityField(),
              Field::number("dK0", Message::tr("Threshold ΔK0, at R = 0")).within(0, 1e4).optional(),
              Field::number("dK1", Message::tr("Threshold ΔK1, as R → 1"))
                  .within(0, 1e4)
                  .optional()
                  .explained(
                      Message::tr("Tables from NASGRO 4 on give ΔK1, which can be less than half of ΔK0.")),
              Field::number("Cth", Message::tr("Threshold constant Cth")).within(-10, 10),
              Field::number("Cth_negative", Message::tr("Cth below R = 0")).within(-10, 10).optional(),
              Field::number("alpha", Message::tr("Constraint α"))
                  .explained(Message::tr("1 for plane stress (thin sheet), up to 3 for plane strain."))
                  .within(1, 3),
              Field::number("smax_over_flow", Message::tr("S_max / flow stress"))
                  .explained(Message::tr("The flow stress is the mean of the yield and ultimate strengths."))
                  .within(0, 0.99)})},
        makeLaw<Nasgro>};
}

} // namespace sparwatch
