#pragma once

#include "ui/text/tone.h"

#include <QIcon>

namespace sparwatch {

// One of resources/icons/line, in the colour of the text around it.
QIcon lineIcon(const QString& name);
// Each tone has a shape of its own.
void paintToneIcon(QPainter& painter, const QRectF& area, Tone tone, bool dark);

} // namespace sparwatch
