#include "ui/week/weekboard.h"

#include "core/io/files/plaintext.h"
#include "ui/plots/colours.h"
#include "ui/widgets/cellpainter.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace sparwatch {
namespace {

constexpr int margin = 4;

class DayPainter : public QStyledItemDelegate {
public:
    explicit DayPainter(WeekBoard* board) : QStyledItemDelegate(board), m_board(board) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        m_board->paintCell(*painter, option, {index.row(), index.column() - 1});
    }

private:
    WeekBoard* m_board;
};

} // namespace

WeekBoard::WeekBoard() : QTableWidget(0, daysInWeek + 1)
{
    setObjectName("weekBoard");
    setAccessibleName(tr("Week"));
    setItemDelegate(new DayPainter(this));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setVerticalScrollMode(ScrollPerPixel);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    verticalHeader()->hide();
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Fixed);
    connect(this, &QTableWidget::currentCellChanged, this, [this] { choose(0); });
}

void WeekBoard::setSheet(WeekSheet sheet)
{
    m_pressedAt.reset();
    m_draggedTo.reset();
    m_over = {};
    const QSignalBlocker quiet(this);
    const std::optional<WeekSheet::Item> before =
        chosen() != nullptr ? std::optional(*chosen()) : std::nullopt;
    m_sheet = std::move(sheet);
    const TextTable words = m_sheet.table();
    setRowCount(static_cast<int>(m_sheet.rows.size()));
    setHorizontalHeaderLabels(words.headings);
    int widest = 0;
    for (int row = 0; row < rowCount(); ++row) {
        const WeekSheet::Row& sheetRow = m_sheet.rows[row];
        int height = 2 * itemHeight() + heightOf(sheetRow.restrictions);
        for (const WeekSheet::Item& restriction : sheetRow.restrictions) {
            widest = std::max(widest, fontMetrics().horizontalAdvance(restriction.label.text) + margin);
        }
        for (const WeekSheet::DayCell& day : sheetRow.days) {
            height = std::max(height,
                              heightOf(day.items) + (day.left.text.isEmpty() ? 0 : fontMetrics().height()));
        }
        setRowHeight(row, height + 2 * margin);
        widest = std::max({widest, fontMetrics().horizontalAdvance(sheetRow.status.text) + 12,
                           fontMetrics().horizontalAdvance(sheetRow.tail) * 6 / 5});
        // For screen readers, and for text that is cut short.
        for (int column = 0; column < columnCount(); ++column) {
            setItem(row, column, new QTableWidgetItem(words.rows[row][column].whole()));
            item(row, column)
                ->setToolTip(plainToolTip(words.rows[row][column].whole()).replace(u'\n', "<br>"));
        }
    }
    if (before) {
        follow(*before);
    }
    setColumnWidth(0, std::clamp(widest + 4 * margin, 80, 190));
    viewport()->update();
}

// The choice stays with its item wherever that has gone, and never passes to another.
void WeekBoard::follow(const WeekSheet::Item& before)
{
    const auto isSame = [&](const WeekSheet::Item& item) {
        return item.entry && before.entry && item.wanted == before.wanted &&
               item.entry->isVisit() == before.entry->isVisit() &&
               (item.wanted || item.entry->id == before.entry->id);
    };
    setCurrentIndex({});
    for (int row = 0; row < rowCount(); ++row) {
        for (int day = 0; day < daysInWeek; ++day) {
            const std::vector<WeekSheet::Item>& items = dayAt({row, day}).items;
            if (const auto found = std::ranges::find_if(items, isSame); found != items.end()) {
                setCurrentCell(row, day + 1);
                m_item = static_cast<std::size_t>(found - items.begin());
            }
        }
    }
}

const WeekSheet::Item* WeekBoard::chosen() const
{
    const Place place = chosenPlace();
    return place.isValid() && m_item < dayAt(place).items.size() ? &dayAt(place).items[m_item] : nullptr;
}

void WeekBoard::choose(std::size_t item)
{
    m_item = item;
    viewport()->update();
    Q_EMIT chosenChanged();
}

QRect WeekBoard::areaOf(Place place, std::size_t item) const
{
    const QRect cell = visualRect(model()->index(place.row, place.day + 1));
    const std::span items(dayAt(place).items);
    const std::size_t above = std::min(item, items.size());
    return {cell.left() + margin, cell.top() + margin + heightOf(items.first(above)),
            cell.width() - 2 * margin,
            (item < items.size() ? heightOf(items.subspan(item, 1)) : itemHeight()) - 2};
}

int WeekBoard::heightOf(std::span<const WeekSheet::Item> items) const
{
    int height = 0;
    for (const WeekSheet::Item& item : items) {
        height += itemHeight() + (item.note().isEmpty() ? 0 : QFontMetrics(smallFont()).height() - 2);
    }
    return height;
}

QFont WeekBoard::smallFont() const
{
    QFont small = font();
    small.setPointSizeF(0.88 * small.pointSizeF());
    return small;
}

WeekBoard::Place WeekBoard::placeAt(QPoint point) const
{
    return {rowAt(point.y()), columnAt(point.x()) - 1};
}

void WeekBoard::setDropTone(Tone tone)
{
    m_dropTone = tone;
    viewport()->update();
}

// What is only proposed is an outline.
void WeekBoard::paintItem(QPainter& painter, const QRect& area, const WeekSheet::Item& item,
                          bool isChosen) const
{
    const bool dark = isDark(palette());
    painter.setBrush(item.wanted ? palette().base() : toneBackground(item.label.tone, dark));
    painter.setPen(item.wanted ? QPen(toneColour(item.label.tone, dark), 1, Qt::DashLine) : QPen(Qt::NoPen));
    if (isChosen) {
        painter.setPen(QPen(palette().color(QPalette::Active, QPalette::Highlight), 2));
    }
    painter.drawRoundedRect(QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.setPen(palette().color(QPalette::Text));
    const QRect inner = area.adjusted(margin + 1, 0, -margin, -1);
    painter.setFont(font());
    painter.drawText(
        QRect(inner.topLeft(), QSize(inner.width(), itemHeight() - 2)), Qt::AlignVCenter | Qt::TextSingleLine,
        fontMetrics().elidedText(withoutControls(item.label.text), Qt::ElideRight, inner.width()));
    painter.setFont(smallFont());
    painter.drawText(
        inner, Qt::AlignBottom | Qt::TextSingleLine,
        painter.fontMetrics().elidedText(withoutControls(item.note()), Qt::ElideRight, inner.width()));
}

void WeekBoard::paintCell(QPainter& painter, const QStyleOptionViewItem& option, Place place) const
{
    const bool dark = isDark(palette());
    const WeekSheet::Row& row = m_sheet.rows.at(place.row);
    CellPainter::paintGround(painter, option);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (place.day < 0) {
        const QRect line(option.rect.left() + margin, option.rect.top() + margin,
                         option.rect.width() - 2 * margin, itemHeight() - 2);
        if (!row.status.text.isEmpty()) {
            paintItem(painter, line.translated(0, itemHeight()), {row.status}, false);
        }
        QRect below = line.translated(0, itemHeight());
        for (const WeekSheet::Item& restriction : row.restrictions) {
            below.translate(0, itemHeight());
            paintItem(painter, below, restriction, false);
        }
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(line.adjusted(margin, 0, 0, 0), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(withoutControls(row.tail), Qt::ElideRight,
                                                          line.width() - margin));
        painter.restore();
        return;
    }
    if (place == m_over) {
        painter.fillRect(option.rect, toneBackground(m_dropTone, dark));
    } else if (m_sheet.first.addDays(place.day) == m_sheet.today) {
        QColor tint = palette().color(QPalette::Active, QPalette::Highlight);
        tint.setAlpha(18);
        painter.fillRect(option.rect, tint);
    }
    painter.fillRect(option.rect.left(), option.rect.top(), 1, option.rect.height(),
                     toneBackground(Tone::Muted, dark));
    const WeekSheet::DayCell& day = dayAt(place);
    for (std::size_t i = 0; i < day.items.size(); ++i) {
        paintItem(painter, areaOf(place, i), day.items[i], &day.items[i] == chosen());
    }
    QFont small = smallFont();
    small.setBold(day.left.tone != Tone::Plain);
    painter.setFont(small);
    painter.setPen(small.bold() ? toneColour(day.left.tone, dark) : CellPainter::quietColour(palette()));
    painter.drawText(option.rect.adjusted(0, 0, -2 * margin, -margin), Qt::AlignRight | Qt::AlignBottom,
                     day.left.text);
    painter.restore();
}

void WeekBoard::paintEvent(QPaintEvent* event)
{
    QTableWidget::paintEvent(event);
    QPainter painter(viewport());
    if (m_sheet.rows.empty()) {
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         tr("This fleet has no aircraft yet. Add one on the Fleet screen."));
    } else if (m_draggedTo && chosen() != nullptr) {
        QRect area = areaOf(chosenPlace(), m_item);
        area.moveCenter(*m_draggedTo);
        painter.setRenderHint(QPainter::Antialiasing);
        paintItem(painter, area, *chosen(), true);
    }
}

void WeekBoard::mousePressEvent(QMouseEvent* event)
{
    QTableWidget::mousePressEvent(event);
    if (const Place place = placeAt(event->pos()); place.isValid()) {
        std::size_t item = 0;
        while (item < dayAt(place).items.size() && event->pos().y() >= areaOf(place, item + 1).top()) {
            ++item;
        }
        choose(item);
        const bool canDrag =
            event->button() == Qt::LeftButton && chosen() != nullptr && chosen()->isPlannedSortie();
        m_pressedAt = canDrag ? std::optional(event->pos()) : std::nullopt;
    }
}

void WeekBoard::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_pressedAt || (!m_draggedTo && (event->pos() - *m_pressedAt).manhattanLength() <
                                             QApplication::startDragDistance())) {
        return;
    }
    m_draggedTo = event->pos();
    // Past an edge it scrolls, to reach a tail that is out of view.
    const int y = event->pos().y();
    verticalScrollBar()->setValue(verticalScrollBar()->value() + std::min(y, 0) +
                                  std::max(y - viewport()->height(), 0));
    if (const Place place = placeAt(event->pos()); std::exchange(m_over, place) != place) {
        m_dropTone = Tone::Plain;
        Q_EMIT draggedOver(place);
    }
    viewport()->update();
}

void WeekBoard::endDrag(Place place)
{
    const bool wasDragging = std::exchange(m_draggedTo, {}).has_value();
    m_pressedAt.reset();
    m_over = {};
    viewport()->update();
    if (wasDragging) {
        Q_EMIT dropped(place);
    }
}

void WeekBoard::mouseReleaseEvent(QMouseEvent* event)
{
    endDrag(viewport()->rect().contains(event->pos()) ? placeAt(event->pos()) : Place());
}

void WeekBoard::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    Q_EMIT chosenActivated();
}

void WeekBoard::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape) {
        endDrag({});
    } else if (event->key() == Qt::Key_Space && chosenPlace().isValid()) {
        choose(m_item + 1 < dayAt(chosenPlace()).items.size() ? m_item + 1 : 0);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        Q_EMIT chosenActivated();
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

} // namespace sparwatch
