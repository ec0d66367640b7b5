#include "ui/shell/theme.h"

#include "ui/plots/colours.h"
#include "ui/plots/fonts.h"
#include "ui/shell/flatstyle.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>

namespace sparwatch {
namespace {

QPalette fixedPalette(bool dark)
{
    const QColor window = dark ? QColor(0x2b2f33) : QColor(0xf4f6f9);
    const QColor faded = dark ? QColor(0x8b9198) : QColor(0x7d838a);
    QPalette palette(dark ? QColor(0x383d42) : QColor(Qt::white), window);
    palette.setColor(QPalette::Base, dark ? QColor(0x1e2124) : QColor(Qt::white));
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x25292d) : QColor(0xf6f7f9));
    palette.setColor(QPalette::Mid, dark ? QColor(0x50565d) : QColor(0xc9ced6));
    palette.setColor(QPalette::Highlight, QColor(0x2a72b5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, faded);
    palette.setColor(QPalette::Link, dark ? QColor(0x64b5f6) : QColor(0x0b62a4));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, faded);
    }
    return palette;
}

} // namespace

Theme savedTheme()
{
    return static_cast<Theme>(
        std::clamp(QSettings().value("theme").toInt(), 0, static_cast<int>(Theme::Dark)));
}

void useTheme(Theme theme)
{
    static const bool systemIsDark = isDark(QApplication::palette());
    QSettings().setValue("theme", static_cast<int>(theme));
    QApplication::setStyle(new FlatStyle);
    // A new style brings back the system's fonts for menus and tables.
    useOwnFonts();
    QApplication::setPalette(fixedPalette(theme == Theme::System ? systemIsDark : theme == Theme::Dark));
}

} // namespace sparwatch
