#pragma once

#include <QRectF>

#include <vector>

namespace sparwatch {

// A label for a line across a plot, in pixels.
struct LabelSpot {
    bool horizontal = true;
    double at = 0;
    QSizeF size;
};

// Beside its line, within the area and clear of the others; or a null rectangle where there is no such place.
// Horizontal ones choose first, and of the others the later.
std::vector<QRectF> placeApart(const std::vector<LabelSpot>& spots, const QRectF& area);

} // namespace sparwatch
