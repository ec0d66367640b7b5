#include "core/fracture/interaction/recipes.h"

#include <algorithm>

namespace sparwatch {
namespace {

class NoInteraction final : public Interaction {
public:
    NoInteraction(const CrackedPart& part, bool fullRange) : Interaction(part), m_fullRange(fullRange) {}

    [[nodiscard]] PerTip rate(const LoadBlock& block, const Crack& crack, double position) const override
    {
        return lawRate(crack, block.max, block.min, block.max - openingStress(block, crack, position));
    }

    [[nodiscard]] double openingStress(const LoadBlock& block, const Crack& /*crack*/,
                                       double /*position*/) const override
    {
        return m_fullRange ? block.min : std::max(block.min, 0.0);
    }

    [[nodiscard]] bool drivesMany(const Crack& /*crack*/) const override { return true; }

    void drive(DrivingCycles& cycles) const override
    {
        const float lowest = m_fullRange ? std::numeric_limits<float>::lowest() : 0;
        for (std::size_t i = 0; i < cycles.rows; ++i) {
            const float low = cycles.low[i];
            cycles.range[i] = cycles.high[i] - std::max(low, lowest);
        }
    }

private:
    bool m_fullRange;
};

} // namespace

InteractionModel noInteraction(bool fullRange)
{
    return {.start = [fullRange](const CrackedPart& part, const LoadMemory&, Pass) {
        return std::make_unique<NoInteraction>(part, fullRange);
    }};
}

ModelRecipe<InteractionModel> noInteractionRecipe()
{
    return {{"none",
             Message::tr("None"),
             {Field::flag("full_range", Message::tr("Count compression in ΔK"))
                  .explained(Message::tr("Otherwise the range counts only from zero stress up."))}},
            [](const Values& values) { return noInteraction(values.flag("full_range")); }};
}

} // namespace sparwatch
