#include "app/cli/command.h"
#include "core/base/names.h"
#include "core/loads/rainflow.h"
#include "ui/text/importwording.h"

#include <QJsonArray>

#include <charconv>
#include <ostream>

namespace sparwatch {
namespace {

RecorderOptions recorderOptions(const Invocation& call)
{
    RecorderOptions options{.column = call.text("--column"), .rateHertz = call.number("--rate")};
    if (call.has("--convention")) {
        QStringList keys;
        for (const Choice& choice : LoadConvention::choices()) {
            keys.append(text(choice.key));
        }
        options.convention = LoadConvention::fromKey(call.oneOf("--convention", keys).toStdString());
    }
    return options;
}

// To fifteen digits, which hides what a subtraction does to the last bits.
void append(std::string& json, const char* before, double number)
{
    constexpr int digits = 15;
    std::array<char, 32> buffer{};
    json.append(before).append(
        buffer.data(),
        std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::general, digits).ptr);
}

// Millions of cycles would not fit in memory as a JSON tree.
void streamCycles(std::ostream& out, std::span<const double> points, bool repeating)
{
    constexpr std::size_t chunk = 1 << 16;
    std::string json;
    bool first = true;
    countRainflow(points, repeating, [&](const CountedCycle& cycle, std::size_t /*peak*/) {
        append(json, std::exchange(first, false) ? "\n        {\"range\": " : ",\n        {\"range\": ",
               cycle.range());
        append(json, ", \"mean\": ", cycle.mean());
        append(json, ", \"count\": ", cycle.count);
        json += '}';
        if (json.size() > chunk) {
            out << json;
            json.clear();
        }
    });
    out << json;
}

Reply count(const Invocation& call)
{
    TableReader table({call.text("FILE")}, call.tableOptions());
    auto [series, convention] = readSeriesToCount(table, recorderOptions(call));
    const bool repeating = call.has("--repeating");
    const auto [lowest, highest] = std::ranges::minmax(series.turningPoints);
    if (!std::isfinite(highest - lowest)) {
        table.failHere(Message::tr("The range of the values is too large to be written as a number."));
    }
    auto points = std::make_shared<std::vector<double>>(repeating ? closedLoop(series.turningPoints)
                                                                  : std::move(series.turningPoints));

    constexpr int classes = 10;
    std::array<double, classes> counts{};
    double total = 0;
    countRainflow(
        *points, repeating, [&, span = highest - lowest](const CountedCycle& cycle, std::size_t /*peak*/) {
            counts.at(std::min(static_cast<int>(cycle.range() / span * classes), classes - 1)) += cycle.count;
            total += cycle.count;
        });
    TextTable histogram{{Cli::tr("Range up to"), Cli::tr("Cycles")}};
    for (int i = 0; i < classes && total > 0; ++i) {
        const double top = (highest - lowest) / classes * (i + 1);
        histogram.rows.append(
            {Cell(Formats::number(top), top), Cell(Formats::fixed(counts.at(i), 1), counts.at(i))});
    }
    const QString summary =
        Cli::tr("Samples: %1, from %2 to %3. Cycles: %4.")
            .arg(Formats::fixed(static_cast<double>(series.samples), 0), Formats::number(lowest),
                 Formats::number(highest), Formats::fixed(total, 1));
    QJsonObject json{{"samples", static_cast<qint64>(series.samples)},
                     {"min", lowest},
                     {"max", highest},
                     {"total_cycles", total}};
    if (convention) {
        json["convention"] = text(convention->choice().key);
    }
    return {.text =
                paragraphs({summary, convention ? translated(convention->choice().label) + u'.' : QString(),
                            total > 0 ? histogram.toPlainText() : QString()}),
            .json = json,
            .longList = {"cycles",
                         [points, repeating](std::ostream& out) { streamCycles(out, *points, repeating); }}};
}

QMap<QString, QString> pairsIn(const Invocation& call, const QString& option)
{
    QMap<QString, QString> pairs;
    for (const QString& pair : call.list(option)) {
        if (!pair.contains(u'=')) {
            fail(Message::tr("“%1” is not of the form NAME=VALUE.").arg(pair.toStdString()),
                 option.toStdString());
        }
        pairs[simplifiedName(pair.section(u'=', 0, 0))] = pair.section(u'=', 1);
    }
    return pairs;
}

QString storedOrNot(const Invocation& call)
{
    return call.has("--dry-run") ? Cli::tr("Not stored.") : QString();
}

Reply importLogCommand(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const ColumnMapping columns = pairsIn(call, "--column");
    for (const QString& role : columns.keys()) {
        withinField("--column", [&] {
            indexOfName(logbookRoles(), &Choice::key, role.toStdString(),
                        Message::tr("“%1” is not one of the choices: %2."));
        });
    }
    const Logbook logbook = openLogbook(*fleet, {call.text("FILE")}, call.tableOptions(), columns).orFail();
    const LogImport imported =
        importLog(*fleet, logbook,
                  {pairsIn(call, "--map"), call.text("--mission"), call.text("--tail"),
                   call.has("--add-aircraft"), call.text("--type", LogImportOptions().typeId),
                   call.has("--settle"), call.has("--dry-run")})
            .orFail();
    using Fate = ImportedRow::Fate;
    QJsonArray skipped;
    QStringList complaints;
    for (const auto& [row, fate, type, settled, joined] : imported.rows) {
        if (fate == Fate::Skipped) {
            skipped.append(
                QJsonObject{{"line", row.line}, {"reason", translated(row.fault.value_or(Message()))}});
            complaints.append(Formats().problem({.cause = row.fault.value_or(Message()),
                                                 .file = logbook.path.toStdString(),
                                                 .line = row.line}));
        }
    }
    const bool nothingUsable = !skipped.isEmpty() && skipped.size() == std::ssize(imported.rows);
    return {.text = paragraphs({ImportWording::summary(imported), storedOrNot(call)}),
            .json = {{"imported", imported.count(Fate::Added)},
                     {"hours", imported.hoursAdded()},
                     {"duplicates", imported.count(Fate::Known)},
                     {"skipped", skipped},
                     {"added_aircraft", QJsonArray::fromStringList(imported.addedAircraft)}},
            .status = nothingUsable ? BadInput : Success,
            .warnings = complaints};
}

Reply importRecordingCommand(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const std::vector<RecorderLog> logs =
        readRecorderLogs(call.list("FILE"), call.tableOptions(), recorderOptions(call)).orFail();
    const RecordingImportOptions options{call.text("--mission"),
                                         {call.number("--low-pass"), call.number("--gate").value_or(0)},
                                         call.text("--date").toStdString(),
                                         call.has("--dry-run")};
    const RecordingImport imported = importRecordings(*fleet, call.text("TAIL"), logs, options).orFail();
    QJsonArray flights;
    for (const ImportedFlight& flight : imported.flights) {
        flights.append(QJsonObject{
            {"file", text(flight.recording.file)},
            {"date", text(flight.date)},
            {"hours", flight.recording.airborneHours},
            {"result", QStringList{"added", "joined", "duplicate"}[static_cast<int>(flight.fate)]},
            {"past_limits", flight.pastLimits},
            {"convention", text(logs[flight.log].convention.choice().key)}});
    }
    const QStringList notes = ImportWording::notes(logs, imported);
    return {paragraphs({ImportWording::summary(imported),
                        flights.isEmpty() ? QString() : ImportWording::flights(imported).toPlainText(),
                        notes.join(u'\n'), storedOrNot(call)}),
            {{"flights", flights},
             {"hours", imported.hoursAdded},
             {"severity", orNull(imported.aircraft.status.severity)},
             {"notes", QJsonArray::fromStringList(notes)}}};
}

} // namespace

std::vector<Command> importCommands()
{
    using Kind = Argument::Kind;
    const Argument column{"--column", Kind::Optional, Cli::tr("The column to read, by heading or number")};
    const Argument convention{
        "--convention", Kind::Optional,
        Cli::tr("How the load factor is written: included, subtracted, inverted or inverted-subtracted")};
    return {
        {"count", Cli::tr("Count the cycles in a column by rainflow"),
         withTableArguments(
             {{"FILE", Kind::Required, Cli::tr("A recorder log, or any table")},
              column,
              convention,
              {"--repeating", Kind::Flag, Cli::tr("The history repeats, so every cycle closes")}}),
         count},
        {"import-log", Cli::tr("Import a logbook as flown missions"),
         withTableArguments(
             {fleetArgument(),
              {"FILE", Kind::Required, Cli::tr("A squadron's sheet or a ForeFlight export")},
              {"--add-aircraft", Kind::Flag, Cli::tr("Add the aircraft that the fleet lacks")},
              {"--type", Kind::Optional, Cli::tr("The aircraft type; trainer by default")},
              {"--mission", Kind::Optional,
               Cli::tr("The mission type of rows that name none, or an unknown one")},
              {"--map", Kind::Repeatable, Cli::tr("NAME=TYPE: what a mission's name in the file stands for")},
              {"--column", Kind::Repeatable,
               Cli::tr("ROLE=HEADING, for date, tail, mission, hours, landings, flights or start")},
              {"--tail", Kind::Optional, Cli::tr("The aircraft, for a file with no tail column")},
              {"--settle", Kind::Flag, Cli::tr("Take flown hours off plans of other dates too")},
              dateOrderArgument(),
              dryRunArgument()}),
         importLogCommand},
        {"import-recording", Cli::tr("Import recorder logs as flown missions"),
         withTableArguments(
             {fleetArgument(),
              {"TAIL", Kind::Required, Cli::tr("The tail number")},
              {"FILE", Kind::OneOrMore, Cli::tr("The logs")},
              {"--mission", Kind::Optional, Cli::tr("The mission type, which gives the landings")},
              {"--low-pass", Kind::Optional, Cli::tr("The cut-off of a low-pass filter, in Hz")},
              {"--gate", Kind::Optional, Cli::tr("Drop reversals smaller than this, in g")},
              {"--rate", Kind::Optional, Cli::tr("The sample rate in Hz, in place of a time column")},
              {"--date", Kind::Optional, Cli::tr("YYYY-MM-DD, for a log with no date")},
              column,
              convention,
              dateOrderArgument(),
              dryRunArgument()}),
         importRecordingCommand}};
}

} // namespace sparwatch
