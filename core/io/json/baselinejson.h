#pragma once

#include "core/io/json/objectreader.h"
#include "core/types/baseline.h"

// A mission type's "baseline".

namespace sparwatch {

Baseline readBaseline(ObjectReader& reader);

// The definition, with this baseline for one of its mission types; with none, that is withdrawn.
QJsonObject withBaseline(const QJsonObject& definition, const QString& missionType,
                         const std::optional<Baseline>& baseline);
// A new definition, with the baselines of the one that it replaces where it says nothing of them.
QJsonObject withBaselinesOf(const QJsonObject& former, const QJsonObject& definition);

} // namespace sparwatch
