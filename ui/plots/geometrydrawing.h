#pragma once

#include <QCoreApplication>
#include <QJsonObject>
#include <QPainter>
#include <QPalette>

namespace sparwatch {

// Which dimension of a geometry is which. It is not to scale.
class GeometryDrawing {
    Q_DECLARE_TR_FUNCTIONS(GeometryDrawing)

public:
    // In a frame 360 wide and 170 high, about the painter's origin.
    static void draw(QPainter& painter, const QPalette& palette, const QJsonObject& geometry,
                     bool labels = true);
};

} // namespace sparwatch
