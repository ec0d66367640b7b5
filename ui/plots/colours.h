#pragma once

#include "ui/plots/chart.h"
#include "ui/text/tone.h"

#include <QPalette>

namespace sparwatch {

bool isDark(const QPalette& palette);

QColor inkColour(Ink ink, bool dark);
// The full colour, for an icon or a bar.
QColor toneColour(Tone tone, bool dark);
// A tint that ordinary text stays legible on; transparent for Tone::Plain.
QColor toneBackground(Tone tone, bool dark);

} // namespace sparwatch
