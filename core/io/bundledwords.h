#pragma once

#include <QString>

namespace sparwatch {

// A name or note that comes with the bundled types, materials and examples, in the user's language. Any other
// text comes back as it is. Files always hold the English.
QString bundledWords(const QString& text);
std::string bundledWords(const std::string& text);

} // namespace sparwatch
