#include "ui/plots/fonts.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>

namespace sparwatch {

void useOwnFonts()
{
    static const QStringList families = [] {
        QStringList all;
        for (const QFileInfo& file :
             QDir(QApplication::applicationDirPath() + "/fonts").entryInfoList({"*.ttf"})) {
            all += QFontDatabase::applicationFontFamilies(QFontDatabase::addApplicationFont(file.filePath()));
        }
        return all;
    }();
    if (!families.isEmpty()) {
        QApplication::setFont(QFont(families.front(), QApplication::font().pointSize()));
    }
}

} // namespace sparwatch
