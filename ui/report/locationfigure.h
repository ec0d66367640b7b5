#pragma once

#include "ui/report/printout.h"

#include <QJsonObject>

namespace sparwatch {

inline constexpr QSizeF figureSize(300, 146);

Printout::Drawing sketchOf(const QJsonObject& geometry);
// The type's own picture of the location, or else the sketch of its geometry.
Printout::Drawing drawingOf(const QJsonObject& location);

} // namespace sparwatch
