#pragma once

#include "core/base/days.h"
#include "core/io/table/reading.h"
#include "core/io/table/tablereader.h"
#include "core/loads/levelcounts.h"
#include "core/record/meter.h"

namespace sparwatch {

const std::vector<Role>& logbookRoles();
// For rows that may be totals of others, where the sheet does not settle it.
const Ruling& totalRowRuling();

struct LogbookRow {
    int line = 0;
    std::optional<Day> date;
    // Of the take-off, or else of the departure.
    std::optional<double> startSeconds;
    QString tail;
    QString mission;
    double hours = 0;
    std::optional<double> landings;
    std::optional<double> flights;
    // The readings before and after, of each meter that has both. A ground run has these, and no hours.
    std::vector<MeterStretch> meters;
    // What each named meter ran, by its readings or in a column of its own. An aircraft that goes by one of
    // them takes that in place of `hours`. Empty where the user has said which columns give the hours.
    std::map<Meter, double> hoursByMeter;
    // Set where `hours` is what a meter ran. Of a tach and a Hobbs, it is the one with more hours in the
    // sheet.
    std::optional<Meter> timedBy;
    // For a row with no take-off time and no meter: a digest of each other cell that holds words, such as the
    // student, under a digest of its heading. Both are the same in every release.
    std::map<std::uint16_t, std::uint16_t> otherCells;
    QString remarks;
    // From a column of defects or squawks; empty where that reports nothing.
    QString defect;
    // Its remarks stand in a column that is for defects too.
    bool remarksMayBeDefect = false;
    bool isSimulated = false;
    // As a g meter showed them.
    std::vector<double> loadFactors;
    // Of a fatigue meter: in this row's flying, or running totals.
    LevelCounts counts;
    bool countsAreTotals = false;
    // The aircraft's, in kg.
    std::optional<double> mass;
    // Why the row cannot be used.
    std::optional<Message> fault;
    // Why it may be wrong, so that someone must say whether to use it.
    std::optional<Message> doubt;
    // What of it could not be read, though the rest can be used.
    std::optional<Message> caution;
};

struct Logbook {
    QString path;
    Headings headings;
    // What it was read with.
    TableOptions options;
    Reading reading;
    // A glider and its tug have a row each, with the same line.
    std::vector<LogbookRow> rows;
    // Where the dates themselves show it.
    TableOptions::DateOrder shownDateOrder = TableOptions::DateOrder::Unknown;
};

// What an aircraft's record says that tells counts by sortie from running totals.
struct CountedRecord {
    std::map<Day, double> hoursByDay;
    LevelCounts lastTotals;
};

// What is known before the file is read.
struct LogbookSetting {
    QStringList tails;
    // False where a row may hold any number of hours.
    bool rowsAreSorties = true;
    // What was answered for the last sheet with these headings. What this one shows goes before it.
    TableOptions usual;
    // By tail; empty for one that the fleet lacks.
    std::function<CountedRecord(const QString&)> recordOf;
};

// Finds the flights in a sheet that may hold titles and other tables too. False where it has none.
bool startAtFlights(TableReader& table);

// A bad row is kept, with its fault. Raises a question where the checks do not settle what a column means.
Logbook readLogbook(TableReader& table, const LogbookSetting& setting = {});

} // namespace sparwatch
