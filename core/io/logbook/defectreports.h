#pragma once

#include "core/io/logbook/logbookfile.h"
#include "core/io/logbook/sheet.h"

// What a logbook's words say is wrong with an aircraft. The words are in resources/imports/report-words.json.

namespace sparwatch {

// Gives each row what its column of defects or squawks reports. An alarm in a column that has no role joins
// the remarks.
void readDefects(const Sheet& sheet, RoleFinder& finder, std::vector<LogbookRow>& rows);

// Such as a dash, "nil" or "sin novedad".
bool reportsNothing(const QString& text);

// What the status column of a due list says.
enum class StatusWord { Usual, Stops, Unknown };
StatusWord statusWordIn(const QString& cell);

// What a remark speaks of.
struct RemarkAlarms {
    // A strike, a hard landing, a grounding or something unserviceable.
    bool damage = false;
    // An over-g, in words.
    bool overload = false;
    // As in "pulled 7g".
    std::vector<double> loadFactors;
    // Among the damage: it says outright that the aircraft must not fly.
    bool stop = false;
    // Also among the damage.
    bool hardLanding = false;

    static RemarkAlarms in(const QString& remark);
};

} // namespace sparwatch
