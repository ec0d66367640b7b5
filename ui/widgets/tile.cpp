#include "ui/widgets/tile.h"

#include "ui/plots/colours.h"
#include "ui/widgets/icons.h"

#include <QPainter>

namespace sparwatch {
namespace {

constexpr int tileMargin = 14;
constexpr int iconSide = 30;

} // namespace

Tile::Tile(const QString& name, Tone tone) : m_tone(tone)
{
    setObjectName(name);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void Tile::display(qsizetype count, const QString& caption)
{
    m_count = count;
    m_caption = caption;
    setAccessibleName(QString("%1: %2").arg(caption, QString::number(count)));
    update();
}

QFont Tile::largeFont() const
{
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(2.4 * large.pointSizeF());
    return large;
}

QSize Tile::sizeHint() const
{
    return {0, QFontMetrics(largeFont()).height() + tileMargin};
}

void Tile::paintEvent(QPaintEvent* /*event*/)
{
    const bool dark = isDark(palette());
    const Tone tone = m_count > 0 ? m_tone : Tone::Muted;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneBackground(tone, dark));
    painter.drawRoundedRect(rect(), 8, 8);
    painter.setOpacity(m_count > 0 ? 1 : 0.35);
    paintToneIcon(painter, QRectF(tileMargin, (height() - iconSide) / 2.0, iconSide, iconSide), tone, dark);
    painter.setOpacity(1);
    painter.setPen(palette().color(QPalette::Text));
    painter.setFont(largeFont());
    QRect number;
    painter.drawText(rect().adjusted(iconSide + 2 * tileMargin, 0, 0, 0), Qt::AlignVCenter,
                     QString::number(m_count), &number);
    painter.setFont(font());
    painter.drawText(rect().adjusted(number.right() + tileMargin, 0, -tileMargin, 0),
                     Qt::AlignVCenter | Qt::TextWordWrap, m_caption);
}

} // namespace sparwatch
