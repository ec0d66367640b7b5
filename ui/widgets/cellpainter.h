#pragma once

#include "ui/text/texttable.h"

#include <QStyleOptionViewItem>

namespace sparwatch {

// Draws a Cell of a table. A selection only tints the ground, so a status keeps its own colour.
class CellPainter {
public:
    CellPainter(const Cell& cell, const QStyleOptionViewItem& option) : m_cell(&cell), m_option(&option) {}

    static void paintGround(QPainter& painter, const QStyleOptionViewItem& option);
    static QColor quietColour(const QPalette& palette);

    void paint(QPainter& painter, Qt::Alignment side) const;
    [[nodiscard]] int naturalWidth() const;

private:
    [[nodiscard]] bool isPill() const
    {
        return m_cell->tone != Tone::Plain && !m_cell->bar && !m_cell->text.isEmpty();
    }
    [[nodiscard]] int iconWidth() const;
    [[nodiscard]] QFont mainFont() const;
    [[nodiscard]] QFont detailFont() const;
    void paintPill(QPainter& painter, QRect& line, Qt::Alignment side) const;
    void paintBar(QPainter& painter, const QRect& area) const;

    const Cell* m_cell;
    const QStyleOptionViewItem* m_option;
};

} // namespace sparwatch
