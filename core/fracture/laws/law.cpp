#include "core/fracture/laws/law.h"

#include "core/fracture/laws/recipes.h"

#include <cmath>

namespace sparwatch {
namespace {

// It stands for infinity in single precision.
constexpr double unstableRate = 1e35;

class FasterLaw final : public GrowthLaw {
public:
    FasterLaw(LawPointer law, double factor) : m_law(std::move(law)), m_factor(factor) {}

    [[nodiscard]] double rate(const TipCycle& cycle) const override { return m_factor * m_law->rate(cycle); }
    void rates(const TipCycles& cycles, VectorColumn& result) const override
    {
        m_law->rates(cycles, result);
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            result[i] = static_cast<float>(std::min(m_factor * result[i], unstableRate));
        }
    }
    [[nodiscard]] double exponent() const override { return m_law->exponent(); }
    [[nodiscard]] double instability() const override { return m_law->instability(); }
    [[nodiscard]] bool includesClosure() const override { return m_law->includesClosure(); }
    [[nodiscard]] std::optional<double> zoneShare() const override { return m_law->zoneShare(); }
    [[nodiscard]] std::optional<Message> caution() const override { return m_law->caution(); }

private:
    LawPointer m_law;
    double m_factor;
};

} // namespace

Field LawUnits::field()
{
    return Field::choice("units", Message::tr("Units of the constants"),
                         {{"m,MPa", Message::tr("m/cycle and MPa√m")},
                          {"mm,MPa", Message::tr("mm/cycle and MPa√mm")},
                          {"in,ksi", Message::tr("in/cycle and ksi√in")}})
        .explained(Message::tr(
            "Those of da/dN and ΔK in the source of C. The wrong choice changes the life many times over."));
}

LawUnits LawUnits::in(const Values& values)
{
    const std::string key = values.text("units");
    if (key == "in,ksi") {
        return {inch, ksiRootInch};
    }
    return key == "mm,MPa" ? LawUnits{millimetre, std::sqrt(millimetre)} : LawUnits{1, 1};
}

double LawUnits::coefficient(double written, double power) const
{
    return written * length / std::pow(intensity, power);
}

void GrowthLaw::rates(const TipCycles& cycles, VectorColumn& result) const
{
    for (std::size_t i = 0; i < cycles.rows; ++i) {
        result[i] = cycles.kMax[i] > 0 && cycles.deltaK[i] > 0
                        ? static_cast<float>(std::min(
                              rate({cycles.kMax[i], cycles.kMin[i], cycles.deltaK[i], cycles.crackSize[i]}),
                              unstableRate))
                        : 0;
    }
}

LawPointer fasterLaw(LawPointer law, double factor)
{
    return std::make_shared<FasterLaw>(std::move(law), factor);
}

const Catalogue<LawPointer>& lawCatalogue()
{
    static const Catalogue<LawPointer> catalogue{parisRecipe(),  walkerRecipe(),
                                                 formanRecipe(), klesnilLukasRecipe(),
                                                 nasgroRecipe(), parisWithInstabilityRecipe(),
                                                 deltaJRecipe(), rateTableRecipe()};
    return catalogue;
}

} // namespace sparwatch
