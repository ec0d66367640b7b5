#include "ui/forms/geometrysketch.h"

#include "ui/plots/geometrydrawing.h"

#include <QPainter>

namespace sparwatch {

GeometrySketch::GeometrySketch()
{
    setObjectName("geometrySketch");
    setAccessibleName(tr("Sketch of the geometry"));
    setFixedHeight(160);
    setMinimumWidth(320);
}

QPixmap GeometrySketch::thumbnail(const QString& kind, const QWidget& shownOn)
{
    constexpr double scale = 0.4;
    const QSizeF size = scale * QSizeF(280, 140);
    QPixmap picture((size * shownOn.devicePixelRatioF()).toSize());
    picture.setDevicePixelRatio(shownOn.devicePixelRatioF());
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF({}, size).center());
    painter.scale(scale, scale);
    GeometryDrawing::draw(painter, shownOn.palette(), {{"kind", kind}}, false);
    return picture;
}

void GeometrySketch::depict(const QJsonObject& geometry)
{
    m_geometry = geometry;
    update();
}

void GeometrySketch::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(width() / 2.0, 70);
    GeometryDrawing::draw(painter, palette(), m_geometry);
}

} // namespace sparwatch
