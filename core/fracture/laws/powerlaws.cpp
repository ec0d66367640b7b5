#include "core/fracture/laws/recipes.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

// Paris: da/dN = C·ΔK^m.
class Paris : public GrowthLaw {
public:
    explicit Paris(const Values& values)
        : m_m(values.number("m")), m_c(LawUnits::in(values).coefficient(values.number("C"), m_m))
    {
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override { return at(cycle.deltaK); }
    [[nodiscard]] double exponent() const override { return m_m; }

    void rates(const TipCycles& cycles, VectorColumn& result) const override
    {
        multiplyPowers(result, cycles.rows, m_c, {{&cycles.deltaK, m_m}});
    }

protected:
    [[nodiscard]] double coefficient() const { return m_c; }
    [[nodiscard]] double at(double deltaK) const { return m_c * std::pow(deltaK, m_m); }

private:
    double m_m;
    double m_c;
};

// Walker: da/dN = C·(ΔK/(1 − R)^(1−γ))^m, with R held to 0…0.99.
class Walker final : public Paris {
public:
    explicit Walker(const Values& values) : Paris(values), m_gamma(values.number("gamma")) {}

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        return at(cycle.deltaK * std::pow(rangeShare(cycle.ratio()), m_gamma - 1));
    }

    void rates(const TipCycles& cycles, VectorColumn& result) const override
    {
        VectorColumn shares;
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            shares[i] = rangeShare(cycles.kMin[i] / cycles.kMax[i]);
        }
        multiplyPowers(result, cycles.rows, coefficient(),
                       {{&cycles.deltaK, exponent()}, {&shares, exponent() * (m_gamma - 1)}});
    }

private:
    template <typename Real>
    static Real rangeShare(Real ratio)
    {
        return 1 - std::min(std::max(ratio, Real(0)), Real(0.99));
    }

    double m_gamma;
};

// Forman: da/dN = C·ΔK^m/((1 − R)·Kc − ΔK). R is that of the range that counts, so it is unstable at K_max =
// Kc.
class Forman final : public Paris {
public:
    explicit Forman(const Values& values)
        : Paris(values), m_unit(LawUnits::in(values).intensity), m_kc(values.number("Kc") * m_unit)
    {
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        return nearingInstability(at(cycle.deltaK), cycle.peak(), cycle.deltaK / cycle.surfaceFactor);
    }

    void rates(const TipCycles& cycles, VectorColumn& result) const override
    {
        Paris::rates(cycles, result);
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            result[i] = static_cast<float>(nearingInstability(result[i], cycles.kMax[i], cycles.deltaK[i]));
        }
    }

    [[nodiscard]] double instability() const override { return m_kc; }

private:
    [[nodiscard]] double nearingInstability(double parisRate, double kMax, double deltaK) const
    {
        const double margin = deltaK * (m_kc / kMax - 1) / m_unit;
        return margin > 0 ? parisRate / margin : std::numeric_limits<double>::infinity();
    }

    double m_unit;
    double m_kc;
};

// The NASGRO equation for a closure model to drive, which takes the place of its own f. It has no threshold:
//   da/dN = C·ΔK^m/(1 − K_max/Kc)^q
class ParisWithInstability final : public Paris {
public:
    explicit ParisWithInstability(const Values& values)
        : Paris(values), m_kc(values.number("Kc") * LawUnits::in(values).intensity), m_q(values.number("q"))
    {
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        const double margin = 1 - cycle.peak() / m_kc;
        return margin > 0 ? at(cycle.deltaK) / (m_q == 1 ? margin : std::pow(margin, m_q))
                          : std::numeric_limits<double>::infinity();
    }

    void rates(const TipCycles& cycles, VectorColumn& result) const override
    {
        Paris::rates(cycles, result);
        VectorColumn margins;
        const auto perKc = static_cast<float>(1 / m_kc);
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            margins[i] = 1 - cycles.kMax[i] * perKc;
        }
        VectorColumn divisors = margins;
        if (m_q != 1) {
            multiplyPowers(divisors, cycles.rows, 1, {{&margins, m_q}});
        }
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float rate = result[i] / divisors[i];
            result[i] = margins[i] > 0 ? rate : std::numeric_limits<float>::infinity();
        }
    }

    [[nodiscard]] double instability() const override { return m_kc; }

private:
    double m_kc;
    double m_q;
};

// Klesnil and Lukáš: da/dN = C·(ΔK^m − ΔK_th^m), and nothing below the threshold.
class KlesnilLukas final : public Paris {
public:
    explicit KlesnilLukas(const Values& values)
        : Paris(values), m_atThreshold(at(values.number("dKth") * LawUnits::in(values).intensity))
    {
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        return std::max(at(cycle.deltaK) - m_atThreshold, 0.0);
    }

    void rates(const TipCycles& cycles, VectorColumn& result) const override
    {
        Paris::rates(cycles, result);
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            result[i] = std::max(result[i] - static_cast<float>(m_atThreshold), 0.0F);
        }
    }

private:
    double m_atThreshold;
};

} // namespace

Fields powerLawFields(const Fields& fields)
{
    return joined({LawUnits::field(),
                   Field::number("C", Message::tr("Coefficient C"))
                       .explained(Message::tr("Scales the growth in a cycle, as in da/dN = C·ΔK^m."))
                       .positive(1),
                   Field::number("m", Message::tr("Exponent m"))
                       .explained(Message::tr("The slope of log da/dN against log ΔK."))
                       .within(0.5, 20)},
                  fields);
}

Field instabilityField()
{
    return Field::number("Kc", Message::tr("Instability Kc"))
        .explained(Message::tr("The K_max at which the law gives unlimited growth."))
        .positive();
}

Field instabilityExponentField()
{
    return Field::number("q", Message::tr("Instability exponent q")).within(0, 10);
}

ModelRecipe<LawPointer> parisRecipe()
{
    return {{"paris", Message::tr("Paris"), powerLawFields()}, makeLaw<Paris>};
}

ModelRecipe<LawPointer> walkerRecipe()
{
    return {
        {"walker", Message::tr("Walker"),
         powerLawFields({Field::number("gamma", Message::tr("Walker exponent γ"))
                             .explained(Message::tr(
                                 "How much the mean stress matters: not at all at 1, and more towards 0."))
                             .within(0, 1)})},
        makeLaw<Walker>};
}

ModelRecipe<LawPointer> formanRecipe()
{
    return {{"forman", Message::tr("Forman"), powerLawFields({instabilityField()})}, makeLaw<Forman>};
}

ModelRecipe<LawPointer> parisWithInstabilityRecipe()
{
    return {{"paris-instability", Message::tr("Paris, with instability"),
             powerLawFields({instabilityExponentField(), instabilityField()})},
            makeLaw<ParisWithInstability>};
}

ModelRecipe<LawPointer> klesnilLukasRecipe()
{
    return {{"klesnil-lukas", Message::tr("Klesnil-Lukas"),
             powerLawFields({Field::number("dKth", Message::tr("Threshold ΔK_th"))
                                 .explained(Message::tr("Below this range the crack does not grow."))
                                 .within(0, 1e4)})},
            makeLaw<KlesnilLukas>};
}

} // namespace sparwatch
