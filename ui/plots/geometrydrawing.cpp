#include "ui/plots/geometrydrawing.h"

#include "ui/plots/colours.h"

#include <QPainterPath>

namespace sparwatch {
namespace {

class Draughtsman {
public:
    Draughtsman(QPainter& painter, const QPalette& palette, bool labels)
        : m_painter(&painter), m_labels(labels), m_ink(palette.color(QPalette::Text)),
          m_paper(palette.color(QPalette::Window)), m_metal(toneBackground(Tone::Muted, isDark(palette))),
          m_crack(inkColour(Ink::Limit, isDark(palette)))
    {
    }

    // Seen from the face, pulled up and down.
    void plate()
    {
        shape(m_metal).drawRect(QRectF(-halfWidth, -45, 2 * halfWidth, 90));
        for (const double x : {-80.0, 0.0, 80.0}) {
            arrow({x, -46}, {x, -62});
            arrow({x, 46}, {x, 62});
        }
        label({12, -58}, "S");
    }

    // Cut through the crack; the load is normal to the page.
    void section()
    {
        shape(m_metal).drawRect(QRectF(-halfWidth, -30, 2 * halfWidth, 60));
        dimension({halfWidth + 14, -30}, {halfWidth + 14, 30}, "t");
    }

    void lug()
    {
        QPainterPath outline({56, 62});
        outline.arcTo(-56, -56, 112, 112, 0, 180);
        outline.lineTo(-56, 62);
        outline.closeSubpath();
        shape(m_metal).drawPath(outline);
        hole(22, 22);
        pull({0, -8}, {0, -44});
        dimension({-56, 80}, {56, 80}, "W");
    }

    // The load line is at x = −60.
    void compactSpecimen()
    {
        shape(m_metal).drawRect(QRectF(-90, -50, 150, 112));
        shape(m_paper).drawPolygon(QPolygonF{{-90, -3}, {-40, -3}, {-32, 0}, {-40, 3}, {-90, 3}});
        for (const double side : {-1.0, 1.0}) {
            shape(m_paper).drawEllipse(QPointF(-60, 30 * side), 9, 9);
            pull({-60, 30 * side}, {-60, 66 * side + 4});
        }
        dimension({-60, 86}, {60, 86}, "W");
    }

    void pull(QPointF from, QPointF to)
    {
        arrow(from, to);
        label(to + QPointF(12, to.y() < from.y() ? 4 : -16), "P");
    }

    void width() { dimension({-halfWidth, 80}, {halfWidth, 80}, "W"); }
    void hole(double along, double across, double centre = 0)
    {
        shape(m_paper).drawEllipse(QPointF(centre, 0), along, across);
    }
    void bore(double radius) { shape(m_paper).drawRect(QRectF(-radius, -30, 2 * radius, 60)); }

    void throughCrack(double from, double to)
    {
        m_painter->setPen(QPen(m_crack, m_labels ? 3 : 7, Qt::SolidLine, Qt::RoundCap));
        m_painter->drawLine(QPointF(from, 0), QPointF(to, 0));
    }

    // Part of an ellipse that hangs from the top face.
    void partThroughCrack(double centre, double length, double depth, int fromDegrees, int degrees)
    {
        constexpr int sixteenths = 16;
        shape(m_crack).drawPie(QRectF(centre - length, -30 - depth, 2 * length, 2 * depth),
                               fromDegrees * sixteenths, degrees * sixteenths);
    }

    void dimension(QPointF from, QPointF to, const QString& name)
    {
        if (!m_labels) {
            return;
        }
        arrow(from, to);
        arrow(to, from);
        const bool level = from.y() == to.y();
        label((from + to) / 2 +
                  (level ? QPointF(0, -9)
                         : QPointF(6 + m_painter->fontMetrics().horizontalAdvance(name) / 2.0, 0)),
              name);
    }

    void label(QPointF at, const QString& text)
    {
        m_painter->setPen(m_ink);
        m_painter->drawText(QRectF(at, at).adjusted(-150, -10, 150, 10), Qt::AlignCenter,
                            m_labels ? text : QString());
    }

    static constexpr double halfWidth = 130;

private:
    QPainter& shape(const QColor& fill)
    {
        m_painter->setPen(m_ink);
        m_painter->setBrush(fill);
        return *m_painter;
    }

    void arrow(QPointF from, QPointF to)
    {
        const QPointF back = 6 * (from - to) / QLineF(from, to).length();
        const QPointF side(-back.y() / 3, back.x() / 3);
        shape(m_ink).drawLine(from, to);
        m_painter->drawPolygon(QPolygonF{to, to + back + side, to + back - side});
    }

    QPainter* m_painter;
    bool m_labels;
    QColor m_ink;
    QColor m_paper;
    QColor m_metal;
    QColor m_crack;
};

void drawPartThrough(Draughtsman& draw, bool atHole, bool twoCracks)
{
    const double start = atHole ? 24 : 0;
    draw.section();
    draw.width();
    if (atHole) {
        draw.bore(start);
        draw.dimension({-start, 16}, {start, 16}, "D");
        draw.dimension({0, 54}, {Draughtsman::halfWidth, 54}, "B");
    }
    draw.partThroughCrack(start, 48, 34, atHole ? 270 : 180, atHole ? 90 : 180);
    if (atHole && twoCracks) {
        draw.partThroughCrack(-start, 48, 34, 180, 90);
    }
    draw.dimension({start, -40}, {start + 48, -40}, GeometryDrawing::tr("crack"));
    draw.dimension({start + 56, -30}, {start + 56, 4}, GeometryDrawing::tr("depth"));
}

void drawThrough(Draughtsman& draw, const QString& kind, bool twoCracks)
{
    constexpr double edge = Draughtsman::halfWidth;
    const bool elliptical = kind == "elliptical-hole";
    double start = kind == "centre-crack" ? 0 : -edge;
    draw.plate();
    if (elliptical) {
        start = 50;
        draw.hole(start, 16);
        draw.dimension({0, 36}, {start, 36}, "R");
        draw.dimension({0, -16}, {0, 0}, "b");
        draw.dimension({0, 80}, {edge, 80}, "W");
    } else if (kind == "table") {
        draw.label({40, 0}, "K = β·S·√(π·" + GeometryDrawing::tr("crack") + ")");
    } else {
        draw.width();
    }
    if (kind == "hole-crack") {
        start = 24;
        draw.hole(start, start);
        draw.dimension({-start, 0}, {start, 0}, "D");
        draw.dimension({0, 37}, {edge, 37}, "B");
    }
    draw.throughCrack(start, start + 46);
    if (start == 0 || elliptical || (kind == "hole-crack" && twoCracks)) {
        draw.throughCrack(-start, -start - 46);
    }
    draw.dimension({start, -10}, {start + 46, -10}, GeometryDrawing::tr("crack"));
}

void drawRow(Draughtsman& draw)
{
    constexpr double pitch = 86;
    constexpr double radius = 14;
    draw.plate();
    for (const double centre : {-pitch, 0.0, pitch}) {
        draw.hole(radius, radius, centre);
        draw.throughCrack(centre + radius, centre + radius + 18);
        draw.throughCrack(centre - radius, centre - radius - 18);
    }
    draw.dimension({-radius, 0}, {radius, 0}, "D");
    draw.dimension({0, 37}, {pitch, 37}, "p");
    draw.dimension({radius, -18}, {radius + 18, -18}, GeometryDrawing::tr("crack"));
}

void drawGeometry(Draughtsman& draw, const QJsonObject& geometry)
{
    const QString kind = geometry["kind"].toString();
    const bool twoCracks = geometry["cracks"] == 2;
    if (kind == "surface-crack" || kind == "corner-crack") {
        drawPartThrough(draw, kind == "corner-crack", twoCracks);
    } else if (kind == "part-through-table") {
        draw.section();
        draw.partThroughCrack(-Draughtsman::halfWidth, 70, 36, 270, 90);
        draw.dimension({-Draughtsman::halfWidth, -40}, {70 - Draughtsman::halfWidth, -40},
                       GeometryDrawing::tr("crack") + ", c");
        draw.dimension({-50, -30}, {-50, 6}, GeometryDrawing::tr("depth") + ", a");
    } else if (kind == "hole-row") {
        drawRow(draw);
    } else if (kind == "lug") {
        draw.lug();
        draw.throughCrack(22, 40);
        draw.dimension({-22, 44}, {22, 44}, "D");
        draw.label({96, 0}, GeometryDrawing::tr("crack"));
        draw.label({-112, 0}, "S = P/(D·t)");
    } else if (kind == "compact-tension") {
        draw.compactSpecimen();
        draw.throughCrack(-32, 10);
        draw.dimension({-60, -11}, {10, -11}, GeometryDrawing::tr("crack"));
    } else {
        drawThrough(draw, kind, twoCracks);
    }
}

} // namespace

void GeometryDrawing::draw(QPainter& painter, const QPalette& palette, const QJsonObject& geometry,
                           bool labels)
{
    Draughtsman draughtsman(painter, palette, labels);
    drawGeometry(draughtsman, geometry);
}

} // namespace sparwatch
