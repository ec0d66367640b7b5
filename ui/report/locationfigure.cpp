#include "ui/report/locationfigure.h"

#include "ui/plots/geometrydrawing.h"

namespace sparwatch {

Printout::Drawing sketchOf(const QJsonObject& geometry)
{
    return [geometry](QPainter& painter) {
        if (!geometry.isEmpty()) {
            QPalette paper(Qt::white, Qt::white);
            paper.setColor(QPalette::Text, Qt::black);
            painter.translate(figureSize.width() / 2, 62);
            painter.scale(0.85, 0.85);
            GeometryDrawing::draw(painter, paper, geometry);
        }
    };
}

Printout::Drawing drawingOf(const QJsonObject& location)
{
    const QImage picture =
        QImage::fromData(QByteArray::fromBase64(location["picture"].toString().toLatin1()));
    if (picture.isNull()) {
        return sketchOf(location["geometry"].toObject());
    }
    return [picture](QPainter& painter) {
        painter.drawImage(QRectF({}, QSizeF(picture.size()).scaled(figureSize, Qt::KeepAspectRatio)),
                          picture);
    };
}

} // namespace sparwatch
