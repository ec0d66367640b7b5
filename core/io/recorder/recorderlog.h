#pragma once

#include "core/io/recorder/loadchannel.h"
#include "core/io/recorder/logdates.h"
#include "core/io/table/series.h"
#include "core/loads/touchdowns.h"

#include <set>

namespace sparwatch {

// For a manoeuvre in rows whose speed says that the aircraft was on the ground.
const Ruling& groundLoadRuling();

struct FlightSamples {
    // In load factor, with level flight at 1.
    std::vector<float> values;
    double seconds = 0;
    // The rows of the flight, including those with no value.
    std::size_t rows = 0;
    double secondsMissing = 0;

    [[nodiscard]] double rateHertz() const
    {
        return seconds > secondsMissing && rows > 1
                   ? static_cast<double>(rows - 1) / (seconds - secondsMissing)
                   : 0;
    }
};

struct LoggedFlight {
    FlightSamples samples;
    LogMoment takeOff;
    Touchdowns touchdowns;
    // Why its samples may not be what was flown.
    std::vector<Message> doubts;
    // By the names that were asked for, and as they were written.
    std::map<std::string, FlightSamples> otherChannels;
};

// The log of an avionics display, an autopilot, a simulator or a phone, or any table with a load factor.
struct RecorderLog {
    QString path;
    Reading reading;
    LoadConvention convention;
    bool hasClippedAxis = false;
    // It holds the direction of gravity, and no load.
    bool isGravityOnly = false;
    // Empty unless the file names it.
    QString aircraft;
    std::vector<LoggedFlight> flights;
    // Why a file of a folder was passed over.
    std::optional<Problem> problem;
};

// Starts the table at the headings of a log. False where no heading names a load factor.
bool startAtLoadFactor(TableReader& table);
// The same in any sheet, or else at the first numbers.
void startAtSamples(TableReader& table);

struct RecorderSetting {
    // It takes the place of any time column.
    std::optional<double> rateHertz;
    // The headings of further columns to read, where a log has them.
    std::set<std::string> otherChannels;
};

RecorderLog readRecorderLog(TableReader& table, const RecorderSetting& setting = {});

// A folder stands for the tables in it and below it.
QStringList filesOfLogs(const QStringList& paths);
Result<std::vector<RecorderLog>> readRecorderLogs(const QStringList& paths, const TableOptions& options,
                                                  const RecorderSetting& setting = {},
                                                  Progress* progress = nullptr);

struct CountedSeries {
    SeriesSummary series;
    // Set where the column is a load factor, which is then given with level flight at 1.
    std::optional<LoadConvention> convention;
    Reading reading;
};

// A whole column, flights or not: a recorder's load factor if there is one, or else as readSeries() finds it.
CountedSeries readSeriesToCount(TableReader& table);

} // namespace sparwatch
