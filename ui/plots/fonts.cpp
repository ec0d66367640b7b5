#include "ui/plots/fonts.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>

namespace sparwatch {

void useOwnFonts()
{
    QStringList families;
    for (const QFileInfo& file :
         QDir(QApplication::applicationDirPath() + "/fonts").entryInfoList({"*.ttf"})) {
        families +=
            QFontDatabase::applicationFontFamilies(QFontDatabase::addApplicationFont(file.filePath()));
    }
    if (!families.isEmpty()) {
        QApplication::setFont(QFont(families.front(), QApplication::font().pointSize()));
    }
}

} // namespace sparwatch
