#pragma once

#include "core/record/entry.h"

#include <QJsonObject>

namespace sparwatch {

// An entry as the fleet file and its audit trail hold it. Numbers read back to the last bit.
QJsonObject entryToJson(const Entry& entry);
Entry entryFromJson(const QJsonValue& json);

} // namespace sparwatch
