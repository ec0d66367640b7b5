#pragma once

#include "core/io/json/objectreader.h"
#include "core/types/designbasis.h"

#include <QJsonObject>

namespace sparwatch {

inline constexpr int typeFormat = 1;

// A definition is kept as the JSON that its author wrote, so units and digits survive every edit.
// These two raise problems that name the field.
AircraftType readAircraftType(const QJsonObject& definition, Inputs* inputs = nullptr);
BasisPointer basisOf(const QJsonObject& definition, Progress* progress = nullptr);

void checkIdentifier(const std::string& id);

Result<QJsonObject> importTypeFile(const QString& path, Progress* progress = nullptr);
Result<> exportTypeFile(const QString& path, const QJsonObject& definition);

// By identifier.
const std::map<QString, QJsonObject>& bundledTypes();
// Raises a problem that lists the types.
QJsonObject definitionOf(const std::map<QString, QJsonObject>& types, const QString& id);

} // namespace sparwatch
