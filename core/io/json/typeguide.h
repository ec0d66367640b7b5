#pragma once

#include "core/base/fields.h"

#include <QJsonObject>

// The few questions that make a whole type. The answers are one object: the aircraft's, with "missions" by
// identifier, a list of "locations" and a "policy".

namespace sparwatch::guide {

Fields aircraftFields();
// TRA, FOR and NAV, each with its own defaults.
std::vector<ModelKind> missions();
// What is asked of each geometry. A through crack is asked its thickness too, for the toughness.
std::vector<ModelKind> geometries();
// The choice of material which says that it stands under "typed_material".
inline constexpr const char* typedMaterial = "(typed)";
// Beside "geometry". The other materials are those of the library that lack nothing.
Fields locationFields(const std::map<QString, QJsonObject>& materials);
Fields programmeFields();
// By method, for the answers about a location or for a location of a type. Empty where none apply.
QJsonObject publishedSizesFor(const QJsonObject& location);

// These raise a problem that names the answer.
QJsonObject typeWithoutLocations(const QJsonObject& answers);
QJsonObject typeFrom(const QJsonObject& answers, const std::map<QString, QJsonObject>& materials);

} // namespace sparwatch::guide
