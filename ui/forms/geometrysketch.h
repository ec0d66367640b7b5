#pragma once

#include <QJsonObject>
#include <QWidget>

namespace sparwatch {

// Shows which dimension of a geometry is which. It is not to scale.
class GeometrySketch : public QWidget {
    Q_OBJECT

public:
    GeometrySketch();

    // Small, and with no dimensions.
    static QPixmap thumbnail(const QString& kind, const QWidget& shownOn);

    void depict(const QJsonObject& geometry);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QJsonObject m_geometry;
};

} // namespace sparwatch
