#pragma once

#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

// ΔK = K_max − max(K_min, 0), or the full range as in Godoy's elastic model.
InteractionModel noInteraction(bool fullRange = false);

ModelRecipe<InteractionModel> noInteractionRecipe();

} // namespace sparwatch
