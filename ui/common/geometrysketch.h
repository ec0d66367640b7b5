#pragma once

#include <QWidget>

namespace sparwatch {

// Shows which dimension of a geometry is which. It is not to scale.
class GeometrySketch : public QWidget {
    Q_OBJECT

public:
    GeometrySketch();

    void setGeometryKind(const QString& kind, bool twoCracks);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_kind;
    bool m_twoCracks = false;
};

} // namespace sparwatch
