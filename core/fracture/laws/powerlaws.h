#pragma once

#include "core/fracture/laws/law.h"

namespace sparwatch {

// The units, C and m, followed by a law's own constants.
Fields powerLawFields(const Fields& own = {});

ModelRecipe<LawPointer> parisRecipe();

} // namespace sparwatch
