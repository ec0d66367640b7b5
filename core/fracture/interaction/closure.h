#pragma once

#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

ModelRecipe<InteractionModel> closureRecipe();

} // namespace sparwatch
