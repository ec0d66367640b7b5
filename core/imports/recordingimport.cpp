#include "core/imports/recordingimport.h"

#include "core/base/names.h"
#include "core/imports/usagemerge.h"
#include "core/io/recorder/gpsweeks.h"
#include "core/types/loadcredit.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

std::vector<ImportedFlight> flightsIn(std::span<const RecorderLog> logs,
                                      const RecordingImportOptions& options)
{
    std::vector<ImportedFlight> flights;
    for (std::size_t log = 0; log < logs.size(); ++log) {
        for (std::size_t flight = 0; flight < logs[log].flights.size(); ++flight) {
            const LoggedFlight& logged = logs[log].flights[flight];
            ConditionedFlight conditioned = condition(logs[log], logged, options.conditioning);
            flights.push_back(
                {.log = log,
                 .flight = flight,
                 .recording = std::move(conditioned.recording),
                 .date = logged.takeOff.date.isValid() ? dayOf(logged.takeOff.date) : options.date,
                 .minute = logged.takeOff.isUtc ? std::nullopt : logged.takeOff.minute,
                 .isUtc = logged.takeOff.isUtc,
                 .touchdowns = logged.touchdowns,
                 .warnings = std::move(conditioned.warnings)});
        }
    }
    return flights;
}

// A flight that the record has under its written date keeps it, or it would count twice.
void mendGpsDate(ImportedFlight& flight, const RecorderLog& log, const Record& record, Day today,
                 const TableOptions& answers)
{
    if (!log.flights[flight.flight].takeOff.date.isValid() ||
        entryWithFlight(record, flight.recording) != nullptr) {
        return;
    }
    const Days lost = daysLostToRollover(*flight.date, today, answers, log.path);
    *flight.date += lost;
    if (flight.recording.takeOff) {
        *flight.recording.takeOff += std::chrono::seconds(lost).count();
    }
}

// Recorders move between gliders and keep their settings, so this is no more than a warning.
void checkAircraft(ImportedFlight& flight, const RecorderLog& log, const QString& tail)
{
    if (const QString named = simplifiedName(log.aircraft);
        !named.isEmpty() && named != simplifiedName(tail)) {
        flight.warnings.push_back(
            Message::tr("The log says that it is of %1, and not of %2. Check the aircraft.")
                .arg(log.aircraft.toStdString())
                .arg(tail.toStdString()));
    }
}

// Of two logs of one flight, the one that measured more of it counts.
void markKnown(std::vector<ImportedFlight>& flights, const Record& record)
{
    const auto rank = [](const ImportedFlight& flight) {
        return std::tie(flight.recording.measuredHours, flight.recording.digest);
    };
    for (ImportedFlight& flight : flights) {
        const bool beaten = std::ranges::any_of(flights, [&](const ImportedFlight& other) {
            return other.recording.isSameFlightAs(flight.recording) &&
                   (rank(other) > rank(flight) || (rank(other) == rank(flight) && &other < &flight));
        });
        flight.fate = beaten || entryWithFlight(record, flight.recording) != nullptr
                          ? ImportedFlight::Fate::Known
                          : ImportedFlight::Fate::Added;
    }
}

// It holds the channels of every type in the fleet.
void keepBoundChannels(ImportedFlight& flight, const AircraftType& type)
{
    std::erase_if(flight.recording.otherChannels, [&](const Recording::OtherChannel& channel) {
        return std::ranges::none_of(type.spectra, [&](const Spectrum& spectrum) {
            return spectrum.channel && spectrum.channel->column == channel.column;
        });
    });
}

void noteOtherLoads(ImportedFlight& flight, const AircraftType& type, const Segment& segment)
{
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        if (overloads(type, flight.recording, i)) {
            flight.warnings.push_back(Message::tr("Another column of the log shows a stress past the limit "
                                                  "at: %1. That counts as an over-g there.")
                                          .arg(type.locations[i].name));
        }
    }
    for (const std::size_t index : type.spectraOf(segment)) {
        const Spectrum& spectrum = type.spectra[index];
        std::vector<std::string> unmeasured;
        for (std::size_t i = 0; i < type.locations.size() && spectrum.inFlight; ++i) {
            if (!spectrum.blocks[i].empty() && !spectrum.isDrivenAt[i] &&
                !measuresByChannel(flight.recording, spectrum, i)) {
                unmeasured.push_back(type.locations[i].name);
            }
        }
        if (!unmeasured.empty()) {
            flight.warnings.push_back(
                Message::tr("The recording does not measure “%1”, which stays assumed at: %2.")
                    .arg(spectrum.name)
                    .arg(listOfNames(unmeasured, std::identity{})));
        }
    }
}

void noteCredit(ImportedFlight& flight, const AircraftType& type, const Segment& segment)
{
    const Recording& recording = flight.recording;
    std::vector<std::size_t> kept;
    std::ranges::copy_if(type.spectraOf(segment), std::back_inserter(kept), [&](std::size_t index) {
        for (std::size_t i = 0; i < type.locations.size(); ++i) {
            if (isRecordable(type.spectra[index], i) && !replaces(recording, type.spectra[index], i)) {
                return true;
            }
        }
        return false;
    });
    if (kept.empty() || !recording.rateHertz || recording.doubt != Recording::Doubt::None) {
        return;
    }
    const Message warning =
        earnsCredit(type, segment, recording)
            ? Message::tr("At %1 Hz the sample rate is too low for these loads, which stay assumed and are "
                          "added to it: %2.")
            : Message::tr(
                  "At %1 Hz the sample rate is too low to earn credit. The flight takes the harsher of the "
                  "recording and these assumed loads: %2.");
    flight.warnings.push_back(
        warning.arg(std::round(10 * *recording.rateHertz) / 10).arg(listOfNames(kept, [&](std::size_t i) {
            return type.spectra[i].name;
        })));
}

void addIncident(Record& record, const ImportedFlight& flight, Incident incident,
                 const SeenByRecorder& origin)
{
    const Entry* sortie = entryWithFlight(record, flight.recording);
    incident.sortie = sortie != nullptr ? sortie->id : 0;
    record.add({.event = incident,
                .when = {flight.date, sortie != nullptr ? flight.minute : std::nullopt},
                .note = flight.recording.file,
                .origin = origin});
}

bool hasIncident(const Record& record, EntryKind kind, const SeenByRecorder& origin)
{
    return std::ranges::any_of(record.recorded(), [&](const Entry& entry) {
        return kindOf(entry) == kind && entry.origin == Origin(origin);
    });
}

// A second log of a flight adds no hours, but an over-g that only it saw must not be lost.
void keepExceedance(const AircraftType& type, Record& record, const ImportedFlight& flight)
{
    if (flight.fate != ImportedFlight::Fate::Known || !flight.pastLimits) {
        return;
    }
    const SeenByRecorder origin{flight.recording.digest};
    const auto tellsOfIt = [&](const Entry& entry) {
        const auto* mission = entry.as<Mission>();
        return mission != nullptr && std::ranges::any_of(mission->recordings(), [&](const Recording& known) {
                   return known.isSameFlightAs(flight.recording) && isPastLimits(type, known);
               });
    };
    if (!hasIncident(record, EntryKind::OverG, origin) &&
        std::ranges::none_of(record.recorded(), tellsOfIt)) {
        addIncident(record, flight, {Incident::Kind::OverG, exceedanceIn(type, flight.recording)}, origin);
    }
}

// Of a flight that is known, another display may have told already.
void keepHardLanding(Record& record, const ImportedFlight& flight)
{
    const SeenByRecorder origin{flight.date ? "" : flight.recording.digest, flight.date};
    if (flight.touchdowns.hardest && !(flight.fate == ImportedFlight::Fate::Known &&
                                       hasIncident(record, EntryKind::HardLanding, origin))) {
        addIncident(record, flight,
                    {Incident::Kind::HardLanding, std::round(100 * *flight.touchdowns.hardest) / 100},
                    origin);
    }
}

void enter(const AircraftType& type, Record& record, ImportedFlight& flight, const std::string& mission)
{
    const int touchAndGoes = flight.touchdowns.touchAndGoes;
    const Segment segment{mission,
                          flight.recording.airborneHours,
                          1,
                          touchAndGoes > 0 ? std::optional<double>(touchAndGoes + 1) : std::nullopt,
                          {flight.recording.inBrief()}};
    record.add({.event = Mission{{segment}},
                .when = {flight.date, flight.minute},
                .origin = RecordedFlight{flight.isUtc}});
    if (joinRecordings(type, record, flight.date) > 0) {
        flight.fate = ImportedFlight::Fate::JoinedSortie;
    } else {
        settlePlan(record, segment, flight.date, false);
    }
}

} // namespace

std::set<std::string> boundChannels(FleetReader& reader)
{
    std::set<std::string> columns;
    for (const auto& [id, definition] : reader.types()) {
        for (const QJsonValue spectrum : definition["spectra"].toArray()) {
            if (const QJsonValue column = spectrum["channel"]["column"]; column.isString()) {
                columns.insert(column.toString().toStdString());
            }
        }
    }
    return columns;
}

Result<RecordingImport> importRecordings(const Gate& gate, const QString& tail,
                                         std::span<const RecorderLog> logs,
                                         const RecordingImportOptions& options, Progress* progress)
{
    RecordingImport result;
    const auto work = [&](FleetWriter& writer) {
        Aircraft aircraft = writer.aircraft(tail);
        const AircraftType& type = aircraft.type();
        const std::string mission = options.mission.isEmpty()
                                        ? type.missionTypes.front().id
                                        : type.missionType(options.mission.toStdString()).id;
        const double hoursBefore = aircraft.history.flownState().hours;
        Record record = writer.recordOf(aircraft);
        result.flights = flightsIn(logs, options);
        for (ImportedFlight& flight : result.flights) {
            mendGpsDate(flight, logs[flight.log], record, writer.today(), options.answers);
            checkAircraft(flight, logs[flight.log], aircraft.row.tail);
        }
        std::ranges::stable_sort(result.flights, {}, [](const ImportedFlight& flight) {
            return std::tie(flight.date, flight.recording.takeOff);
        });
        markKnown(result.flights, record);
        for (ImportedFlight& flight : result.flights) {
            flight.pastLimits = isPastLimits(type, flight.recording);
            keepBoundChannels(flight, type);
            noteCredit(flight, type, {mission});
            noteOtherLoads(flight, type, {mission});
            if (flight.fate != ImportedFlight::Fate::Known) {
                enter(type, record, flight, mission);
            }
        }
        const std::vector<std::string> joined =
            settleDateClashes(type, record, aircraft.row.tail, options.answers);
        for (ImportedFlight& flight : result.flights) {
            if (std::ranges::count(joined, flight.recording.digest) > 0 &&
                flight.fate == ImportedFlight::Fate::Added) {
                flight.fate = ImportedFlight::Fate::JoinedSortie;
            }
            keepExceedance(type, record, flight);
            keepHardLanding(record, flight);
        }
        writer.save(aircraft, record);
        result.aircraft = {aircraft.row, aircraft.history.basis, statusOf(aircraft.history)};
        result.hoursAdded = result.aircraft.status.state.hours - hoursBefore;
    };
    const Result<> done = options.dryRun ? gate.rehearse(work, progress)
                                         : gate.edit({"import-recording", tail}, work, progress);
    return done ? Result(std::move(result)) : done.problem();
}

} // namespace sparwatch
