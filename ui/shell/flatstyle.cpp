#include "ui/shell/flatstyle.h"

#include <QLabel>
#include <QPainter>
#include <QStyleOption>

namespace sparwatch {
namespace {

// See prominent().
bool isProminent(const QStyleOption& option, const QWidget* widget)
{
    return widget != nullptr && widget->property("prominent").toBool() &&
           option.state.testFlag(QStyle::State_Enabled);
}

void drawButton(QPainter& painter, const QStyleOption& option, const QWidget* widget)
{
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    const bool focused = option.state.testFlag(QStyle::State_HasFocus) &&
                         option.state.testFlag(QStyle::State_KeyboardFocusChange);
    const bool lit = enabled && (focused || option.state.testFlag(QStyle::State_MouseOver));
    QColor fill = isProminent(option, widget)
                      ? accent
                      : option.palette.color(enabled ? QPalette::Button : QPalette::Window);
    fill = option.state.testAnyFlags(QStyle::State_Sunken | QStyle::State_On) ? fill.darker(112) : fill;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(lit ? accent.darker(isProminent(option, widget) ? 170 : 100)
                       : option.palette.color(QPalette::Mid));
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.restore();
}

void underline(QPainter& painter, const QRect& area, int thickness, const QColor& colour)
{
    painter.fillRect(area.left(), area.bottom() + 1 - thickness, area.width(), thickness, colour);
}

} // namespace

// An underlined letter is measured with its kerning and drawn without, which would clip the label's end.
void FlatStyle::polish(QWidget* widget)
{
    if (auto* label = qobject_cast<QLabel*>(widget); label != nullptr && label->buddy() != nullptr) {
        label->setContentsMargins(0, 0, 3, 0);
    }
    QProxyStyle::polish(widget);
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    if (element == PE_PanelButtonCommand) {
        drawButton(*painter, *option, widget);
    } else if (element == PE_FrameTabBarBase) {
        underline(*painter, option->rect, 1, option->palette.color(QPalette::Mid));
    } else if (element != PE_FrameTabWidget) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
    // Fusion outlines a check box in a darker shade of the window, which a dark window hides.
    if ((element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) &&
        !option->state.testFlag(State_HasFocus)) {
        painter->save();
        painter->setPen(option->palette.color(QPalette::PlaceholderText));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
    if (element == CE_TabBarTabShape) {
        const bool chosen = option->state.testFlag(State_Selected);
        if (chosen || option->state.testFlags(State_MouseOver | State_Enabled)) {
            underline(*painter, option->rect, 3,
                      option->palette.color(QPalette::Active, chosen ? QPalette::Highlight : QPalette::Mid));
        }
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        painter->fillRect(option->rect, option->palette.color(QPalette::AlternateBase));
        underline(*painter, option->rect, 1, option->palette.color(QPalette::Mid));
    } else if (element == CE_PushButtonLabel && button != nullptr && isProminent(*option, widget)) {
        QStyleOptionButton onAccent = *button;
        onAccent.palette.setBrush(QPalette::ButtonText, option->palette.highlightedText());
        QProxyStyle::drawControl(element, &onAccent, painter, widget);
    } else if (element == CE_ToolButtonLabel && tool != nullptr &&
               tool->toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
        QStyleOptionToolButton inset = *tool;
        inset.rect.adjust(4, 0, 0, 0);
        QProxyStyle::drawControl(element, &inset, painter, widget);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const
{
    const QSize plain = QProxyStyle::sizeFromContents(type, option, size, widget);
    switch (type) {
    case CT_TabBarTab: return plain + QSize(4, 6);
    case CT_HeaderSection: return plain + QSize(0, 4);
    case CT_ToolButton: return (plain + QSize(4, 0)).expandedTo({0, option->fontMetrics.height() + 13});
    case CT_PushButton: return (plain + QSize(8, 0)).expandedTo({0, option->fontMetrics.height() + 13});
    default: return plain;
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* more) const
{
    return hint == SH_EtchDisabledText || hint == SH_DialogButtonBox_ButtonsHaveIcons
               ? 0
               : QProxyStyle::styleHint(hint, option, widget, more);
}

} // namespace sparwatch
