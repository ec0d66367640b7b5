#pragma once

#include "core/fracture/laws/law.h"

namespace sparwatch {

// The units, C and m, followed by a law's own constants.
Fields powerLawFields(const Fields& own = {});

ModelRecipe<LawPointer> parisRecipe();
ModelRecipe<LawPointer> walkerRecipe();
ModelRecipe<LawPointer> formanRecipe();
ModelRecipe<LawPointer> klesnilLukasRecipe();
ModelRecipe<LawPointer> nasgroRecipe();
ModelRecipe<LawPointer> rateTableRecipe();

template <typename Law>
LawPointer makeLaw(const Values& values)
{
    return std::make_shared<Law>(values);
}

} // namespace sparwatch
