#pragma once

#include "core/io/json/objectreader.h"
#include "core/record/entry.h"

namespace sparwatch {

// Adds `source`, and the line of text `origin` that says the same to other programs. A typed entry has
// neither.
void putOrigin(QJsonObject& json, const Entry& entry);
// Up to format 4 an entry had only the text, which is read for those alone.
Origin readOrigin(ObjectReader& reader);

} // namespace sparwatch
