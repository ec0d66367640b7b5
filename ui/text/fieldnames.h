#pragma once

#include <QString>

namespace sparwatch {

// What the forms call a key of a study or an aircraft type. A key that they call by several names, or by
// none, is only spaced out.
QString nameOfField(const QString& key);

} // namespace sparwatch
