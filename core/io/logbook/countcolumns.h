#pragma once

#include "core/io/logbook/logbookfile.h"
#include "core/io/logbook/sheet.h"

// A fatigue meter's columns, one for each level, such as "2.5 g".

namespace sparwatch {

const std::vector<Choice>& countKinds();

// The level of each. They are reserved, so that nothing else is read from them.
std::map<std::size_t, double> findCountColumns(const Sheet& sheet, RoleFinder& finder);

// The rows must have their dates, tails and hours. Raises a question where the counts may be either kind.
void readCounts(const Sheet& sheet, RoleFinder& finder, const std::map<std::size_t, double>& levels,
                const LogbookSetting& setting, std::vector<LogbookRow>& rows);

} // namespace sparwatch
