#pragma once

#include "core/fleet/gate.h"
#include "core/imports/importrulings.h"
#include "core/io/recorder/conditioning.h"

namespace sparwatch {

struct RecordingImportOptions {
    // It gives the landings, unless the log shows touch-and-goes. The aircraft's first mission type by
    // default.
    QString mission;
    Conditioning conditioning;
    // For flights whose log has no date.
    std::optional<Day> date;
    bool dryRun = false;
    // Its rulings.
    TableOptions answers;
};

struct ImportedFlight {
    enum class Fate { Added, JoinedSortie, Known };

    // Into the logs that were given.
    std::size_t log = 0;
    std::size_t flight = 0;
    Recording recording;
    std::optional<Day> date;
    // Of its take-off, unless the clock is in UTC: other entries go by local time.
    std::optional<int> minute;
    bool isUtc = false;
    Touchdowns touchdowns;
    Fate fate = Fate::Added;
    bool pastLimits = false;
    std::vector<Message> warnings;
};

struct RecordingImport {
    std::vector<ImportedFlight> flights;
    double hoursAdded = 0;
    AircraftSummary aircraft;
};

// The columns that a spectrum of any of the fleet's types is bound to, for RecorderSetting.
std::set<std::string> boundChannels(FleetReader& reader);

// One transaction and one undo. A flight counts once, however many displays or logbooks have it.
Result<RecordingImport> importRecordings(const Gate& gate, const QString& tail,
                                         std::span<const RecorderLog> logs,
                                         const RecordingImportOptions& options, Progress* progress = nullptr);

} // namespace sparwatch
