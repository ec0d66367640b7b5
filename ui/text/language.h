#pragma once

#include <QStringList>

namespace sparwatch {

QStringList languageCodes();

// The value of --lang, which is needed before the rest can be parsed; empty if it is absent or unknown.
QString languageIn(const QStringList& arguments);

// Installs the translations and the locale of "en", "es" or "pt"; an empty code follows the system.
// A phrase with no translation stays in English.
void useLanguage(const QString& code);

} // namespace sparwatch
