#pragma once

#include "core/base/days.h"
#include "core/io/table/reading.h"
#include "core/io/table/tablereader.h"

namespace sparwatch {

const std::vector<Role>& logbookRoles();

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
    // A Hobbs or tach meter's hours before and after.
    std::optional<std::pair<double, double>> meter;
    QString remarks;
    // As a g meter showed them.
    std::vector<double> loadFactors;
    // Why the row cannot be used.
    std::optional<Message> fault;
    // Why it may be wrong, so that someone must say whether to use it.
    std::optional<Message> doubt;
};

struct Logbook {
    QString path;
    Headings headings;
    // What it was read with.
    TableOptions options;
    Reading reading;
    std::vector<LogbookRow> rows;
};

// What is known before the file is read.
struct LogbookSetting {
    QStringList tails;
    // False where a row may hold any number of hours.
    bool rowsAreSorties = true;
};

// Finds the flights in a sheet that may hold titles and other tables too. False where it has none.
bool startAtFlights(TableReader& table);

// A bad row is kept, with its fault. Raises a question where the checks do not settle what a column means.
Logbook readLogbook(TableReader& table, const LogbookSetting& setting = {});

} // namespace sparwatch
