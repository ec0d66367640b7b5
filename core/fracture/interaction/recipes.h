#pragma once

#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

// ΔK = K_max − max(K_min, 0), or the full range as in Godoy's elastic model.
InteractionModel noInteraction(bool fullRange = false);

// With these, the models come near a steel's test under periodic overloads: see docs/validation.md.
inline constexpr double saferConstraint = 2;
inline constexpr double saferShutOff = 3;
// The caution for settings that overstated that test's life.
Message overstatesLife(const Message& saferSettings);

// For a model that slows the crack after an overload. Its screening pass is no interaction at all.
template <typename Model>
InteractionModel retardingModel(const Values& values)
{
    const auto start = [values](const CrackedPart& part, const LoadMemory& memory,
                                Pass pass) -> std::unique_ptr<Interaction> {
        return pass == Pass::Screening ? noInteraction().start(part, {}, pass)
                                       : std::make_unique<Model>(part, values, memory);
    };
    return {.start = start, .needsYield = true, .retards = true};
}

// InteractionModel::byRuns, for strip-yield with these values.
InteractionModel stripYieldInRuns(const Values& values);

ModelRecipe<InteractionModel> noInteractionRecipe();
ModelRecipe<InteractionModel> closureRecipe();
ModelRecipe<InteractionModel> wheelerRecipe();
ModelRecipe<InteractionModel> willenborgRecipe();
ModelRecipe<InteractionModel> stripYieldRecipe();

} // namespace sparwatch
