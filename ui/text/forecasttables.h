#pragma once

#include "core/actions/outlook.h"
#include "core/io/files/calendarwriter.h"
#include "core/io/files/csvwriter.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

class ForecastTables {
    Q_DECLARE_TR_FUNCTIONS(ForecastTables)

public:
    using Forecasts = std::vector<TailForecast>;

    // Every action of every tail, by date.
    // After `lastDay`, only each tail's first structural one.
    static TextTable dueList(const Forecasts& forecasts,
                             double lastDay = std::numeric_limits<double>::infinity());
    // Inspections that could be brought forward into a visit, tail by tail.
    static TextTable offers(const Forecasts& forecasts);
    // The same for a spreadsheet, with one value to a cell.
    static CsvRows dueRows(const Forecasts& forecasts);
    // A row a tail and a column for each 1, 3 or 12 months of the calendar, with the fixed-hour schedule in
    // brackets.
    static TextTable calendar(const Forecasts& forecasts, QDate today, int monthsInColumn);
    static QString calendarKey();
    // What each tail's forecast assumes, and the inspections that it saves.
    static TextTable assumptions(const Forecasts& forecasts);
    static QString summary(const Forecasts& forecasts, double spread, const Formats& formats);
    // A column a forecast, headed by its `tail`.
    static TextTable sideBySide(const Forecasts& scenarios);
    static QList<CalendarEvent> events(const Forecasts& forecasts);
};

} // namespace sparwatch
