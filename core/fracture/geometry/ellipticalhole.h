#pragma once

#include "core/fracture/geometry/geometry.h"

namespace sparwatch {

ModelRecipe<GeometryPointer> ellipticalHoleRecipe();

} // namespace sparwatch
