#pragma once

#include "core/fracture/laws/law.h"

namespace sparwatch {

// The units, C and m, followed by a law's own constants.
Fields powerLawFields(const Fields& fields = {});
Field instabilityField();
Field instabilityExponentField();

ModelRecipe<LawPointer> parisRecipe();
ModelRecipe<LawPointer> walkerRecipe();
ModelRecipe<LawPointer> formanRecipe();
ModelRecipe<LawPointer> parisWithInstabilityRecipe();
ModelRecipe<LawPointer> klesnilLukasRecipe();
ModelRecipe<LawPointer> nasgroRecipe();
ModelRecipe<LawPointer> deltaJRecipe();
ModelRecipe<LawPointer> rateTableRecipe();

template <typename Law>
LawPointer makeLaw(const Values& values)
{
    return std::make_shared<Law>(values);
}

} // namespace sparwatch
