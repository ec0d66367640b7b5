#pragma once

#include "core/io/json/objectreader.h"
#include "core/record/entry.h"

// What a swapped part takes with it, as entryjson.h stores it.

namespace sparwatch {

QJsonObject conditionToJson(const PartCondition& part);
PartCondition readCondition(ObjectReader& reader);

} // namespace sparwatch
