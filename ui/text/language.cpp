#include "ui/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace sparwatch {
namespace {

void install(const QString& file, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(file, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

QStringList languageCodes()
{
    return {"en", "es", "pt"};
}

QString languageIn(const QStringList& arguments)
{
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        QString code = arguments[i] == "--lang" ? arguments.value(i + 1) : arguments[i].section("--lang=", 1);
        if (languageCodes().contains(code)) {
            return code;
        }
    }
    return {};
}

void useLanguage(const QString& code)
{
    const QLocale system = QLocale::system();
    const bool systemHasNone = system.language() == QLocale::C;
    const QString language =
        code.isEmpty() ? (systemHasNone ? "en" : system.name().section(u'_', 0, 0)) : code;
    // Where the system names no region for English, take one that writes dates as YYYY-MM-DD.
    const QLocale usual = language == "en" ? QLocale(QLocale::English, QLocale::Canada) : QLocale(language);
    QLocale::setDefault(system.name().startsWith(language) ? system : usual);

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    install("qtbase_" + QLocale(language).name(), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("sparwatch_" + language, ":/translations");
}

} // namespace sparwatch
