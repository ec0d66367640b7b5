#pragma once

#include "core/io/logbook/logbookfile.h"
#include "core/io/logbook/sheet.h"

namespace sparwatch {

const std::vector<Choice>& massUnitChoices();

// The aircraft's mass on each sortie. Raises a question where neither the heading nor the cells give its
// unit.
void readMasses(const Sheet& sheet, RoleFinder& finder, std::vector<LogbookRow>& rows);

} // namespace sparwatch
