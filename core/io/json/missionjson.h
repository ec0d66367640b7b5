#pragma once

#include "core/io/json/objectreader.h"
#include "core/types/mission.h"

// A sortie and its measurements, as a record stores them.

namespace sparwatch {

QJsonObject missionToJson(const Mission& mission);
Mission readMission(ObjectReader& reader);

// Pairs of a level and its count, under "counts".
QJsonArray countsToJson(const LevelCounts& counts);
LevelCounts readCounts(ObjectReader& owner);

} // namespace sparwatch
