#pragma once

#include "core/fracture/geometry/geometry.h"

namespace sparwatch {

ModelRecipe<GeometryPointer> centreCrackRecipe();
ModelRecipe<GeometryPointer> edgeCrackRecipe();
ModelRecipe<GeometryPointer> holeCrackRecipe();
ModelRecipe<GeometryPointer> surfaceCrackRecipe();
ModelRecipe<GeometryPointer> cornerCrackRecipe();
ModelRecipe<GeometryPointer> lugRecipe();
ModelRecipe<GeometryPointer> holeRowRecipe();
ModelRecipe<GeometryPointer> compactTensionRecipe();
ModelRecipe<GeometryPointer> ellipticalHoleRecipe();
ModelRecipe<GeometryPointer> betaTableRecipe();
ModelRecipe<GeometryPointer> partThroughTableRecipe();

} // namespace sparwatch
