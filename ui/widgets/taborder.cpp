#include "ui/widgets/taborder.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QFormLayout>
#include <QKeyEvent>
#include <QScrollArea>

namespace sparwatch {
namespace {

void gather(QWidget& widget, QList<QWidget*>& stops);

void gather(QLayoutItem* item, QList<QWidget*>& stops)
{
    if (item == nullptr) {
        return;
    }
    if (item->widget() != nullptr) {
        gather(*item->widget(), stops);
    } else if (const auto* form = qobject_cast<QFormLayout*>(item->layout())) {
        for (int row = 0; row < form->rowCount(); ++row) {
            gather(form->itemAt(row, QFormLayout::LabelRole), stops);
            gather(form->itemAt(row, QFormLayout::FieldRole), stops);
            gather(form->itemAt(row, QFormLayout::SpanningRole), stops);
        }
    } else if (const QLayout* layout = item->layout()) {
        for (int i = 0; i < layout->count(); ++i) {
            gather(layout->itemAt(i), stops);
        }
    }
}

void gather(QWidget& widget, QList<QWidget*>& stops)
{
    if (!widget.isVisible() || !widget.isEnabled()) {
        return;
    }
    if ((widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr) {
        if (!stops.contains(&widget)) {
            stops.append(&widget);
        }
        return;
    }
    if (widget.layout() != nullptr) {
        gather(widget.layout(), stops);
        return;
    }
    // Splitters, tabs and scroll areas place their children themselves.
    QList<QWidget*> children = widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    children.removeIf([](const QWidget* child) { return child->isWindow(); });
    std::ranges::stable_sort(children, {},
                             [](const QWidget* child) { return std::pair(child->y(), child->x()); });
    for (QWidget* child : children) {
        gather(*child, stops);
    }
}

// False where Tab means something else, as in the editor of a cell.
bool moveOn(QWidget& from, bool forwards)
{
    const auto* view = qobject_cast<QAbstractItemView*>(&from);
    QList<QWidget*> stops;
    gather(*from.window(), stops);
    const qsizetype index = stops.indexOf(&from);
    if (index < 0 || (view != nullptr && view->tabKeyNavigation()) ||
        from.window()->windowType() == Qt::Popup) {
        return false;
    }
    QWidget* next = stops[(index + (forwards ? 1 : stops.size() - 1)) % stops.size()];
    from.window()->setAttribute(Qt::WA_KeyboardFocusChange);
    next->setFocus(forwards ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    for (QWidget* parent = next->parentWidget(); parent != nullptr; parent = parent->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(parent)) {
            area->ensureWidgetVisible(next);
        }
    }
    return true;
}

} // namespace

TabOrder::TabOrder(QObject* owner) : QObject(owner)
{
    QCoreApplication::instance()->installEventFilter(this);
}

void TabOrder::focusFirst(QWidget& dialog)
{
    QList<QWidget*> stops;
    gather(dialog, stops);
    if (dialog.focusWidget() == nullptr && !stops.isEmpty()) {
        stops.front()->setFocus();
    }
}

bool TabOrder::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || !watched->isWidgetType()) {
        return false;
    }
    const auto* press = static_cast<QKeyEvent*>(event);
    return (press->key() == Qt::Key_Tab || press->key() == Qt::Key_Backtab) &&
           (press->modifiers() & ~Qt::ShiftModifier) == 0 &&
           moveOn(*static_cast<QWidget*>(watched),
                  (press->modifiers() & Qt::ShiftModifier) == 0 && press->key() == Qt::Key_Tab);
}

} // namespace sparwatch
