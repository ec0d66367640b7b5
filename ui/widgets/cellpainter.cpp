#include "ui/widgets/cellpainter.h"

#include "ui/plots/colours.h"
#include "ui/widgets/icons.h"

#include <QPainter>

namespace sparwatch {
namespace {

constexpr int cellMargin = 8;
constexpr int pillMargin = 7;
constexpr int barHeight = 6;
constexpr int narrowestBar = 96;

} // namespace

QColor CellPainter::quietColour(const QPalette& palette)
{
    return toneColour(Tone::Muted, isDark(palette));
}

void CellPainter::paintGround(QPainter& painter, const QStyleOptionViewItem& option)
{
    painter.fillRect(option.rect, option.palette.color(QPalette::Active, QPalette::Base));
    if (option.state.testFlag(QStyle::State_Selected)) {
        QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
        tint.setAlpha(isDark(option.palette) ? 90 : 45);
        painter.fillRect(option.rect, tint);
    }
    painter.fillRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1,
                     toneBackground(Tone::Muted, isDark(option.palette)));
}

QFont CellPainter::mainFont() const
{
    QFont font = m_option->font;
    font.setBold(m_cell->leads);
    return font;
}

QFont CellPainter::detailFont() const
{
    QFont font = m_option->font;
    font.setPointSizeF(0.88 * font.pointSizeF());
    return font;
}

int CellPainter::iconWidth() const
{
    return isPill() && m_cell->leads ? m_option->fontMetrics.height() + pillMargin : 0;
}

int CellPainter::naturalWidth() const
{
    const int main = QFontMetrics(mainFont()).horizontalAdvance(m_cell->text) +
                     (isPill() ? 2 * pillMargin + iconWidth() : 0);
    return 2 * cellMargin + 1 +
           std::max({main, QFontMetrics(detailFont()).horizontalAdvance(m_cell->detail),
                     m_cell->bar ? narrowestBar : 0});
}

// Leaves `line` as the room for the text within it.
void CellPainter::paintPill(QPainter& painter, QRect& line, Qt::Alignment side) const
{
    const bool dark = isDark(m_option->palette);
    const int width =
        std::min(QFontMetrics(mainFont()).horizontalAdvance(m_cell->text) + 2 * pillMargin + iconWidth() + 1,
                 line.width());
    const int rim = m_cell->leads ? 5 : 2;
    const QRect pill =
        QStyle::alignedRect(Qt::LeftToRight, side | Qt::AlignVCenter, {width, line.height() + 2 * rim}, line);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneBackground(m_cell->tone, dark));
    painter.drawRoundedRect(pill, 6, 6);
    if (m_cell->leads) {
        paintToneIcon(
            painter,
            QRectF(pill.left() + pillMargin - 1, line.top() - 1, line.height() + 2, line.height() + 2),
            m_cell->tone, dark);
    }
    line = pill.adjusted(pillMargin + iconWidth(), rim, -pillMargin, -rim);
}

void CellPainter::paintBar(QPainter& painter, const QRect& area) const
{
    const bool dark = isDark(m_option->palette);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneBackground(m_cell->tone == Tone::Good ? Tone::Muted : m_cell->tone, dark));
    painter.drawRoundedRect(area, 3, 3);
    painter.setBrush(toneColour(m_cell->tone, dark));
    painter.drawRoundedRect(QRectF(area.topLeft(), QSizeF(*m_cell->bar * area.width(), area.height())), 3, 3);
}

void CellPainter::paint(QPainter& painter, Qt::Alignment side) const
{
    paintGround(painter, *m_option);
    const QFontMetrics main(mainFont());
    const QFontMetrics small(detailFont());
    const QRect room = m_option->rect.adjusted(cellMargin, 0, -cellMargin, 0);
    const int bar = m_cell->bar ? barHeight + 4 : 0;
    const int detail = m_cell->detail.isEmpty() ? 0 : small.height();
    const int height = main.height() + bar + detail;
    QRect line(room.left(), room.top() + (room.height() - height) / 2, room.width(), main.height());
    const int below = line.bottom() + 1;

    painter.save();
    painter.setClipRect(m_option->rect);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool wraps = m_cell->detail.isEmpty() && !m_cell->bar && !m_cell->leads &&
                       room.height() >= 2 * main.height() && naturalWidth() > m_option->rect.width() + 1;
    if (isPill() && wraps) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(toneBackground(m_cell->tone, isDark(m_option->palette)));
        painter.drawRoundedRect(m_option->rect.adjusted(2, 2, -2, -2), 6, 6);
    } else if (isPill()) {
        paintPill(painter, line, side);
    } else if (m_cell->bar) {
        paintBar(painter, {room.left(), below + 2, room.width(), barHeight});
    }
    painter.setFont(mainFont());
    painter.setPen(m_option->palette.color(
        m_option->state.testFlag(QStyle::State_Enabled) ? QPalette::Active : QPalette::Disabled,
        QPalette::Text));
    if (wraps) {
        // Cut to what the lines will hold, since a line that is half shown cannot be read.
        QString shown = m_cell->text;
        for (int width = room.height() / main.height() * room.width();
             width > 0 && main.boundingRect(room, Qt::TextWordWrap, shown).height() > room.height();
             width -= cellMargin) {
            shown = main.elidedText(m_cell->text, Qt::ElideRight, width);
        }
        painter.drawText(room, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextWordWrap, shown);
    } else {
        painter.drawText(line,
                         static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine |
                             Qt::TextIncludeTrailingSpaces,
                         main.elidedText(m_cell->text, Qt::ElideRight, line.width() + 1));
    }
    painter.setFont(detailFont());
    painter.setPen(quietColour(m_option->palette));
    painter.drawText(QRect(room.left(), below + bar, room.width(), detail), static_cast<int>(side),
                     small.elidedText(m_cell->detail, Qt::ElideRight, room.width() + 1));
    painter.restore();
}

} // namespace sparwatch
