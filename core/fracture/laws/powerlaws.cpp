#include "core/fracture/laws/powerlaws.h"

#include <cmath>

namespace sparwatch {
namespace {

// Paris: da/dN = C·ΔK^m.
class Paris final : public GrowthLaw {
public:
    explicit Paris(const Values& values)
        : m_m(values.number("m")),
          m_c(LawUnits::fromKey(values.text("units")).coefficient(values.number("C"), m_m))
    {
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        return m_c * std::pow(cycle.deltaK, m_m);
    }
    [[nodiscard]] double exponent() const override { return m_m; }

private:
    double m_m;
    double m_c;
};

} // namespace

Fields powerLawFields(const Fields& own)
{
    Fields fields{LawUnits::field(), Field::number("C", Message::tr("Coefficient C")).positive(1),
                  Field::number("m", Message::tr("Exponent m")).within(0.5, 20)};
    fields.insert(fields.end(), own.begin(), own.end());
    return fields;
}

ModelRecipe<LawPointer> parisRecipe()
{
    return {{"paris", Message::tr("Paris"), powerLawFields()},
            [](const Values& values) -> LawPointer { return std::make_shared<Paris>(values); }};
}

} // namespace sparwatch
