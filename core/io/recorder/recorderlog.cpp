#include "core/io/recorder/recorderlog.h"

#include "core/io/files/files.h"
#include "core/io/recorder/recorderclock.h"
#include "core/io/recorder/sensorrest.h"
#include "core/io/recorder/trackchannels.h"
#include "core/loads/channelquality.h"
#include "core/loads/rainflow.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <cmath>

namespace sparwatch {
namespace {

// Gives each of a log's rows to `take`, after the load factor has had it.
template <typename Take>
LoadFactors readRows(TableReader& table, RoleFinder& finder, std::vector<LoadCandidate> candidates,
                     RowLines& lines, const Take& take)
{
    const Columns sensor = finder.stated("sensor").value_or(Columns());
    std::optional<std::string> firstSensor;
    bool hasOtherSensors = false;
    while (table.next()) {
        // A Garmin repeats its headings in short form, below the long ones.
        if (lines.count() == 0 &&
            mayBeLoadFactor(recorderWords().wordsOf(table.text(candidates.front().axes.front().column)))) {
            continue;
        }
        const std::string_view sensorName = sensor.empty() ? std::string_view() : table.cell(sensor.front());
        if (!firstSensor) {
            firstSensor = sensorName;
        } else if (sensorName != *firstSensor) {
            hasOtherSensors = true;
            continue;
        }
        table.checkAligned();
        lines.add(table.line());
        for (LoadCandidate& candidate : candidates) {
            for (Channel& axis : candidate.axes) {
                axis.takeRow(table);
            }
        }
        take();
    }
    if (hasOtherSensors) {
        finder.note(Message::tr("The log has several sensors, and only the rows of number %1 were read.")
                        .arg(*firstSensor));
    }
    if (table.legendHasNumbers() && lines.count() > 0) {
        finder.note(
            Message::tr("The rows of numbers above line %1 start with a word, and were taken for a legend.")
                .arg(std::to_string(lines.lineOf(0))));
    }
    if (table.cutLine() != 0) {
        finder.note(Message::tr("The last row is cut short."));
    }
    return settleLoadFactors(finder, std::move(candidates), lines);
}

class LogReader {
public:
    LogReader(TableReader& table, const RecorderSetting& setting)
        : m_finder(table, recorderWords(), recorderRoles())
    {
        std::vector<LoadCandidate> candidates = findLoadCandidates(m_finder);
        m_clock.emplace(m_finder, setting.rateHertz);
        for (const std::string& name : setting.otherChannels) {
            if (const std::optional<std::size_t> column =
                    table.headings().find({QString::fromStdString(name)})) {
                m_others[name].column = *column;
            }
        }
        TrackChannels channels(m_finder);
        m_load = readRows(table, m_finder, std::move(candidates), m_lines, [&] {
            m_clock->takeRow();
            channels.takeRow();
            for (auto& [name, channel] : m_others) {
                channel.takeRow(table);
            }
        });
        m_track = std::move(channels).settle();
    }

    RecorderLog run() &&
    {
        if (m_clock->runsBackwards()) {
            m_clock->reverse();
            m_track.reverse();
            m_lines.reverse();
            std::ranges::reverse(m_load.values);
            for (auto& [name, channel] : m_others) {
                std::ranges::reverse(channel.values);
            }
            m_finder.note(Message::tr("Its newest row is first, so it was read from the end."));
        }
        m_clock->settle(m_track.speed().empty() ? std::vector<bool>() : m_track.fastRows(m_lines.count()),
                        m_lines);
        const TableReader& table = m_finder.table();
        RecorderLog log{table.path(),    {}, m_load.convention, m_load.hasClippedAxis, m_load.isGravityOnly,
                        table.aircraft()};
        for (const FlightSpan& span : checkedFlights()) {
            log.flights.push_back(flightIn(span));
        }
        if (m_track.speed().empty()) {
            m_finder.note(Message::tr("There is no airspeed, so each unbroken stretch of the log counts as "
                                      "a flight, with any time on the ground."));
        }
        if (log.flights.empty()) {
            m_finder.note(
                Message::tr("There is no flight in it, only time on the ground, so it adds no hours."));
        }
        log.reading = m_finder.reading();
        return log;
    }

private:
    // The highest row of the first load that only a wing can hold for so long, outside these flights.
    [[nodiscard]] std::optional<std::size_t> manoeuvreOutside(const std::vector<FlightSpan>& flights) const
    {
        constexpr double leastLoad = 1.4;
        constexpr double leastSeconds = 2;
        const std::vector<double>& elapsed = m_clock->elapsed();
        auto next = flights.begin();
        for (std::size_t row = 0, start = 0; row < elapsed.size(); ++row) {
            if (next != flights.end() && row == next->first) {
                row = next++->last;
                start = row + 1;
            } else if (!(m_load.values[row] > leastLoad)) {
                start = row + 1;
            } else if (row > start + 1 && elapsed[row] - elapsed[start] >= leastSeconds) {
                return row;
            }
        }
        return {};
    }

    // A speed that has failed must not lose a flight, nor the over-g in it.
    std::vector<FlightSpan> checkedFlights()
    {
        std::vector<FlightSpan> flights = findFlights(m_track, m_clock->elapsed(), m_clock->breaks());
        const std::optional<std::size_t> manoeuvre =
            m_track.speed().empty() ? std::nullopt : manoeuvreOutside(flights);
        const bool isDead = flights.empty() && !m_track.speed().empty() &&
                            std::ranges::none_of(m_track.speed(), [](double knots) { return knots > 1; });
        if (isDead && manoeuvre) {
            m_finder.note(Message::tr("The speed is dead, though the loads are those of a flight."));
            m_track = {};
            return findFlights(m_track, m_clock->elapsed(), m_clock->breaks());
        }
        if ((manoeuvre || (isDead && isInRoughAir())) &&
            m_finder.table().options().ruledOn(groundLoadRuling()).empty()) {
            ask(m_finder.table().path(),
                Message::tr("The loads are those of a flight, but the speed says that the aircraft is on the "
                            "ground."),
                {{"column", "speed=", Message::tr("The speed is wrong: count all of the log")},
                 groundLoadRuling().answers().front()},
                manoeuvre ? m_lines.lineOf(*manoeuvre) : 0);
        }
        return flights;
    }

    [[nodiscard]] bool isInRoughAir() const { return medianDistance(m_load.values, 1) > 0.04; }

    void settleSpikes(LoggedFlight& flight, std::span<double> values, std::size_t firstRow) const
    {
        const Spikes spikes = findSpikes(values, flight.samples.rateHertz());
        const auto described = [&](const std::vector<std::size_t>& rows) {
            const std::size_t worst =
                std::ranges::max(rows, {}, [&](std::size_t row) { return std::abs(values[row] - 1); });
            return std::pair(
                Message::tr("Single samples stand far off their neighbours: %1, the furthest at %2 g.")
                    .arg(static_cast<double>(rows.size()))
                    .arg(std::round(1e3 * values[worst]) / 1e3),
                m_lines.lineOf(firstRow + worst));
        };
        if (!spikes.lone.empty()) {
            flight.doubts.push_back(Message::tr("%1 They were kept.").arg(described(spikes.lone).first));
        }
        if (spikes.unreal.empty()) {
            return;
        }
        const auto [cause, line] = described(spikes.unreal);
        const std::string ruled = m_finder.table().options().ruledOn(spikeRuling());
        if (ruled.empty()) {
            ask(m_finder.table().path(), Message::tr("%1 They look like faults of the recorder.").arg(cause),
                spikeRuling().answers(), line);
        }
        flight.doubts.push_back(
            (ruled == "drop" ? Message::tr("%1 They were dropped.") : Message::tr("%1 They were kept."))
                .arg(cause));
        for (const std::size_t row : ruled == "drop" ? spikes.unreal : std::vector<std::size_t>()) {
            values[row] = std::nan("");
        }
    }

    LoggedFlight flightIn(const FlightSpan& span)
    {
        const std::vector<double>& elapsed = m_clock->elapsed();
        const std::span values = std::span(m_load.values).subspan(span.first, span.last - span.first + 1);
        LoggedFlight flight{
            {{}, elapsed[span.last] - elapsed[span.first], values.size(), m_clock->secondsMissing(span)},
            m_clock->takeOffOf(span),
            takeTouchdowns(m_track, span, elapsed, m_load.values)};
        if (m_load.doubt) {
            flight.doubts.push_back(*m_load.doubt);
        }
        settleSpikes(flight, values, span.first);
        constexpr double longestCalmSeconds = 120;
        if (const double seconds =
                static_cast<double>(longestStuckRun(values)) / std::max(flight.samples.rateHertz(), 1.0);
            seconds > longestCalmSeconds) {
            flight.doubts.push_back(
                Message::tr("The channel is stuck at one value for %1 s.").arg(std::round(seconds)));
        }
        // It may be one axis of a phone's gravity vector.
        if (std::ranges::none_of(values, [](double value) { return value > 1 + gravityTolerance; })) {
            flight.doubts.push_back(
                Message::tr("The load factor never rises above 1 g, as that of any flight does."));
        }
        for (const auto& [name, channel] : m_others) {
            FlightSamples& samples = flight.otherChannels[name] = flight.samples;
            for (const double value : std::span(channel.values).subspan(span.first, values.size())) {
                if (!std::isnan(value)) {
                    samples.values.push_back(static_cast<float>(value));
                }
            }
        }
        flight.samples.values.reserve(values.size());
        const LoadConvention& convention = m_load.convention;
        for (const double value : values) {
            // Rounded as it was written, since its digest tells a flight that an earlier release imported.
            if (const auto written = static_cast<float>((value - convention.offset) * convention.sign);
                !std::isnan(value)) {
                flight.samples.values.push_back(static_cast<float>(convention.loadFactor(written)));
            }
        }
        return flight;
    }

    RoleFinder m_finder;
    std::optional<RecorderClock> m_clock;
    RowLines m_lines;
    LoadFactors m_load;
    Track m_track;
    std::map<std::string, Channel> m_others;
};

} // namespace

const Ruling& groundLoadRuling()
{
    static const Ruling ruling{"ground-loads", {{"ignore", Message::tr("It was on the ground")}}};
    return ruling;
}

bool startAtLoadFactor(TableReader& table)
{
    const auto hasWords = [](const Headings& headings, const auto& fits) {
        return std::ranges::any_of(headings.all, [&](const Heading& heading) {
            return fits(recorderWords().wordsOf(heading.text));
        });
    };
    const bool isNamed = table.options().columns.value("load").contains(QRegularExpression(R"([^\d+ ])"));
    // A G1000's row of units has a "G" in it, and a title may speak of acceleration.
    for (const bool needsTime : {true, false}) {
        if (table.startAtHeadings([&](const Headings& headings) {
                return RoleFinder::hasStated(headings, table.options()) &&
                       (!needsTime ||
                        hasWords(headings, [](const Words& words) { return words.has("time"); })) &&
                       (isNamed || hasWords(headings, mayBeLoadFactor) ||
                        (needsTime && findLayout("recorder", headings)));
            })) {
            table.passLegend();
            table.admitUnheadedCells();
            return true;
        }
    }
    return false;
}

void startAtSamples(TableReader& table)
{
    if (!table.startInAnySheet([&] { return startAtLoadFactor(table); })) {
        table.startAtNumbers();
    }
}

RecorderLog readRecorderLog(TableReader& table, const RecorderSetting& setting)
{
    startAtSamples(table);
    return LogReader(table, setting).run();
}

QStringList filesOfLogs(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        QStringList names;
        for (QDirIterator inside(path,
                                 {"*.csv", "*.tsv", "*.txt", "*.dat", "*.log", "*.xlsx", "*.ods", "*.igc"},
                                 QDir::Files, QDirIterator::Subdirectories);
             QFileInfo(path).isDir() && inside.hasNext();) {
            names.append(inside.next());
        }
        names.sort();
        if (names.isEmpty() && QFileInfo(path).isDir()) {
            failInFile(path, Message::tr("The folder has no tables in it."));
        }
        files += names.isEmpty() ? QStringList{path} : names;
    }
    return files;
}

Result<std::vector<RecorderLog>> readRecorderLogs(const QStringList& paths, const TableOptions& options,
                                                  const RecorderSetting& setting, Progress* progress)
{
    return attempt([&] {
        std::vector<RecorderLog> logs;
        for (const QString& path : filesOfLogs(paths)) {
            bool isLog = true;
            Result<RecorderLog> log = attempt([&] {
                TableReader table({path}, options, progress);
                isLog = startAtLoadFactor(table);
                return readRecorderLog(table, setting);
            });
            const bool stopsAll =
                !log && (paths.contains(path) || log.problem().kind == Problem::Kind::Cancelled ||
                         (isLog && !log.problem().answers.empty()));
            logs.push_back(log || stopsAll ? std::move(log).orFail()
                                           : RecorderLog{.path = path, .problem = log.problem()});
        }
        if (std::ranges::all_of(logs, [](const RecorderLog& log) { return log.problem.has_value(); })) {
            throw Failure(*logs.front().problem);
        }
        return logs;
    });
}

CountedSeries readSeriesToCount(TableReader& table)
{
    const TableOptions& options = table.options();
    const QString named = options.columns.value("load");
    const bool mayBeLoad = named.isEmpty() || !options.ruledOn(conventionRuling()).empty() ||
                           options.units.contains("load") || mayBeLoadFactor(recorderWords().wordsOf(named));
    if (!mayBeLoad || !startAtLoadFactor(table)) {
        return {readSeries(table, named)};
    }
    RoleFinder finder(table, recorderWords(), recorderRoles());
    RowLines lines;
    const LoadFactors load = readRows(table, finder, findLoadCandidates(finder), lines, [] {});
    TurningPoints points;
    std::size_t samples = 0;
    for (const double value : load.values) {
        if (!std::isnan(value)) {
            points.add(value);
            ++samples;
        }
    }
    if (samples == 0) {
        table.failHere(Message::tr("The column has no numbers in it."));
    }
    if (load.doubt) {
        finder.note(*load.doubt);
    }
    return {{samples, std::move(points).points(), "g"}, load.convention, finder.reading()};
}

} // namespace sparwatch
