#include "ui/shell/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyle>
#include <QStyleOption>

namespace sparwatch {
namespace {

QPalette fixedPalette(bool dark)
{
    const QColor window = dark ? QColor(0x2b2f33) : QColor(0xf1f2f4);
    const QColor faded = dark ? QColor(0x8b9198) : QColor(0x7d838a);
    QPalette palette(dark ? QColor(0x383d42) : window, window);
    palette.setColor(QPalette::Base, dark ? QColor(0x1e2124) : QColor(Qt::white));
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x25292d) : QColor(0xf6f7f9));
    palette.setColor(QPalette::Highlight, QColor(0x2a72b5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, faded);
    palette.setColor(QPalette::Link, dark ? QColor(0x64b5f6) : QColor(0x0b62a4));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, faded);
    }
    return palette;
}

// Fusion outlines a check box in a darker shade of the window, which a dark window hides.
class DarkStyle : public QProxyStyle {
public:
    DarkStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) &&
            !option->state.testFlag(State_HasFocus)) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

} // namespace

Theme savedTheme()
{
    return static_cast<Theme>(
        std::clamp(QSettings().value("theme").toInt(), 0, static_cast<int>(Theme::Dark)));
}

void useTheme(Theme theme)
{
    static const QString systemStyle = QApplication::style()->name();
    static const QPalette systemPalette = QApplication::palette();
    QSettings().setValue("theme", static_cast<int>(theme));
    // Native styles ignore a palette; Fusion follows it everywhere.
    if (theme == Theme::Dark) {
        QApplication::setStyle(new DarkStyle);
    } else {
        QApplication::setStyle(theme == Theme::System ? systemStyle : "Fusion");
    }
    QApplication::setPalette(theme == Theme::System ? systemPalette : fixedPalette(theme == Theme::Dark));
}

} // namespace sparwatch
