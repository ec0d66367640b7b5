#include "app/cli/progressline.h"
#include "app/cli/tablearguments.h"
#include "core/imports/missionnames.h"
#include "core/io/recorder/gpsweeks.h"
#include "core/loads/rainflow.h"
#include "ui/text/importwording.h"

#include <QJsonArray>

#include <charconv>
#include <cmath>
#include <ostream>

namespace sparwatch {
namespace {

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

// From 0. A range on the top of a class belongs to it, whatever a subtraction did to its last bits.
int classOf(double shareOfSpan, int classes)
{
    constexpr double lastBits = 1e-9;
    return std::clamp(static_cast<int>(std::ceil(shareOfSpan * classes - lastBits)) - 1, 0, classes - 1);
}

Reply count(const Invocation& call)
{
    TableReader table({call.text("FILE")}, tableOptionsOf(call, "load"));
    auto [series, convention, reading] = readSeriesToCount(table);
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
    countRainflow(*points, repeating,
                  [&, span = highest - lowest](const CountedCycle& cycle, std::size_t /*peak*/) {
                      counts.at(classOf(cycle.range() / span, classes)) += cycle.count;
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
        json = withReading(json, reading);
    }
    return {.text = paragraphs({summary, convention ? ImportWording::reading(reading, convention) : QString(),
                                total > 0 ? histogram.toPlainText() : QString()}),
            .json = json,
            .longList = {"cycles",
                         [points, repeating](std::ostream& out) { streamCycles(out, *points, repeating); }}};
}

QMap<QString, QString> missionsIn(const Invocation& call)
{
    QMap<QString, QString> missions;
    for (const QString& pair : call.list("--map")) {
        if (!pair.contains(u'=')) {
            fail(Message::tr("“%1” is not of the form NAME=VALUE.").arg(pair.toStdString()), "--map");
        }
        missions[missionKey(pair.section(u'=', 0, -2))] = pair.section(u'=', -1);
    }
    return missions;
}

QString storedOrNot(const Invocation& call)
{
    return call.has("--dry-run") ? Cli::tr("Not stored.") : QString();
}

// Scripts were never asked these. Where the answer that can only bring an inspection forward, or that leaves
// a sheet as it was read before, is also the likely one, it is taken, with a warning.
template <typename Read>
auto withSaferAnswers(TableOptions& options, QStringList& warnings, const Read& read,
                      bool asksOfLoads = false)
{
    std::set<std::pair<std::string, std::string>> safer{{totalRowRuling().option, "keep"},
                                                        {gpsDateRuling().option, "rollover"}};
    if (!asksOfLoads) {
        safer.insert({{"unit", "counts=each"}, {"unit", "mass=unread"}});
    }
    for (;;) {
        auto result = read();
        const std::vector<Answer> answers = result ? std::vector<Answer>() : result.problem().answers;
        if (answers.size() < 2 || !safer.contains({answers[0].option, answers[0].value})) {
            return std::move(result).orFail();
        }
        options.take(answers[0]);
        warnings.append(
            Formats().problem(result.problem()) + u' ' +
            Cli::tr("The answer taken was: %1. For the other, undo the import and repeat it with --%2 %3.")
                .arg(translated(answers[0].label), text(answers[1].option), text(answers[1].value)));
    }
}

// How to give the other answer to the questions that took the safer one.
QStringList adviceOn(const std::vector<const Ruling*>& open)
{
    const std::vector<std::pair<const Ruling*, QString>> all{
        {&beforeJoiningRuling(),
         Cli::tr("Rows that may be from before joining count as extra hours. If they are "
                 "counted already, undo the import and repeat it with --before-joining skip.")},
        {&meterRuling(),
         Cli::tr("To choose the meter, repeat the import with --meter tach or --meter hobbs.")},
        {&correctionRuling(),
         Cli::tr("To take the lower figures, repeat the import with --corrections apply.")},
        {&similarRowRuling(),
         Cli::tr("If they are the same sorties, undo the import and repeat it with --similar-rows same.")},
        {&goneRowRuling(),
         Cli::tr("Sorties that have gone from a sheet still count. To remove them, repeat the import "
                 "with --gone-rows remove.")}};
    QStringList advice;
    for (const auto& [ruling, sentence] : all) {
        if (std::ranges::count(open, ruling) > 0) {
            advice.append(sentence);
        }
    }
    return advice;
}

Reply importSheet(const Invocation& call, bool isOfCounts)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    TableOptions options = tableOptionsOf(call);
    QStringList remarks;
    Logbook logbook = withSaferAnswers(
        options, remarks, [&] { return openLogbook(*fleet, {call.text("FILE")}, options); }, isOfCounts);
    if (isOfCounts && logbook.reading.columnOf("counts").isEmpty()) {
        throw Failure({.cause = Message::tr(
                           "No column holds counts. Each needs its level in its heading, such as 2.5 g."),
                       .file = logbook.path.toStdString(),
                       .option = "column counts"});
    }
    const std::string path = logbook.path.toStdString();
    const Reading reading = logbook.reading;
    ProgressLine line(Cli::tr("Importing…"));
    const LogImport imported =
        importLog(call.gate(*fleet), std::move(logbook),
                  {missionsIn(call), call.text("--mission"), call.text("--tail"), call.has("--add-aircraft"),
                   call.text("--type", LogImportOptions().typeId), call.has("--settle"),
                   call.has("--dry-run"), options, /*marksQueries=*/false, /*takesSaferAnswers=*/true},
                  line.progress())
            .orFail();
    using Fate = ImportedRow::Fate;
    QJsonArray skipped;
    QJsonArray corrected;
    QJsonArray exceedances;
    QJsonArray defects;
    QJsonArray cautions;
    std::vector<const Ruling*> open;
    for (const ImportedRow& row : imported.rows) {
        const auto tell = [&](QJsonArray& list, const Message& cause) {
            list.append(QJsonObject{{"line", row.row.line}, {"reason", translated(cause)}});
            remarks.append(Formats().problem({.cause = cause, .file = path, .line = row.row.line}));
        };
        if (row.fate == Fate::Skipped || row.fate == Fate::Corrected) {
            row.fate == Fate::Skipped ? tell(skipped, row.row.fault.value_or(Message()))
                                      : tell(corrected, *row.correction);
        }
        if (row.exceedance) {
            tell(exceedances, ImportWording::exceedance(*row.exceedance));
        }
        for (const RowDefect& defect : row.defects) {
            tell(defect.isRaised ? defects : cautions, ImportWording::defect(defect));
        }
        if (row.caution && row.fate != Fate::Skipped) {
            tell(cautions, *row.caution);
            open.push_back(row.settledBy);
        }
    }
    QJsonArray gone;
    for (const GoneSortie& sortie : imported.gone) {
        gone.append(QJsonObject{{"tail", sortie.tail},
                                {"entry", static_cast<qint64>(sortie.entry)},
                                {"date", text(isoDate(sortie.date))},
                                {"hours", sortie.hours},
                                {"removed", imported.removedGone}});
        remarks.append(Formats().problem({.cause = sortie.description(), .file = path}));
        open.push_back(options.ruledOn(goneRowRuling()).empty() ? &goneRowRuling() : nullptr);
    }
    remarks += adviceOn(open);
    const bool nothingUsable = !skipped.isEmpty() && skipped.size() == std::ssize(imported.rows) &&
                               exceedances.isEmpty() && defects.isEmpty() &&
                               std::ranges::count(options.rulings, "skip") == 0;
    return {
        .text = paragraphs(
            {ImportWording::summary(imported), ImportWording::reading(reading), storedOrNot(call)}),
        .json = withReading(
            {{"imported", imported.count(Fate::Added)},
             {"hours", imported.hoursAdded()},
             {"duplicates", imported.count(Fate::Known)},
             {"skipped", skipped},
             {"corrected", corrected},
             {"exceedances", exceedances},
             {"defects", defects},
             {"cautions", cautions},
             {"gone", gone},
             {"ground_runs", imported.count(Fate::GroundRun)},
             {"readings", static_cast<qint64>(std::ranges::count_if(imported.rows, &ImportedRow::reading))},
             {"added_aircraft", QJsonArray::fromStringList(imported.addedAircraft)}},
            reading),
        .status = nothingUsable ? BadInput : Success,
        .warnings = remarks};
}

Reply importRecordingCommand(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const TableOptions answers = tableOptionsOf(call, "load");
    const std::vector<RecorderLog> logs =
        readRecorderLogs(call.list("FILE"), answers,
                         {call.number("--rate"), fleet->read(boundChannels).orFail()})
            .orFail();
    RecordingImportOptions options{call.text("--mission"),
                                   {call.number("--low-pass"), call.number("--gate").value_or(0)},
                                   call.day("--date"),
                                   call.has("--dry-run"),
                                   answers};
    QStringList warnings;
    const RecordingImport imported = withSaferAnswers(options.answers, warnings, [&] {
        return importRecordings(call.gate(*fleet), call.text("TAIL"), logs, options);
    });
    QJsonArray flights;
    for (const ImportedFlight& flight : imported.flights) {
        flights.append(QJsonObject{
            {"file", text(flight.recording.file)},
            {"date", text(isoDate(flight.date))},
            {"hours", flight.recording.airborneHours},
            {"result", QStringList{"added", "joined", "duplicate"}[static_cast<int>(flight.fate)]},
            {"past_limits", flight.pastLimits},
            {"touch_and_goes", flight.touchdowns.touchAndGoes},
            {"hard_landing_g", orNull(flight.touchdowns.hardest)},
            {"convention", text(logs[flight.log].convention.choice().key)}});
    }
    QJsonArray files;

    for (const RecorderLog& log : logs) {
        if (log.problem) {
            warnings.append(Formats().problem(*log.problem));
        }
        files.append(withReading(
            {{"file", log.path}, {"skipped", log.problem ? QJsonValue(warnings.back()) : QJsonValue()}},
            log.reading));
    }
    QStringList notes = ImportWording::notes(logs, imported);
    const QString noteLines = notes.join(u'\n');
    if (options.date && std::ranges::any_of(imported.flights, [&](const ImportedFlight& flight) {
            return logs[flight.log].flights[flight.flight].takeOff.date.isValid();
        })) {
        notes.append(Cli::tr("--date was ignored for the flights whose log has its own dates."));
        warnings.append(notes.back());
    }
    return {.text =
                paragraphs({ImportWording::summary(imported, logs),
                            flights.isEmpty() ? QString() : ImportWording::flights(imported).toPlainText(),
                            noteLines, storedOrNot(call)}),
            .json = {{"flights", flights},
                     {"files", files},
                     {"hours", imported.hoursAdded},
                     {"severity", orNull(imported.aircraft.status.severity)},
                     {"notes", QJsonArray::fromStringList(notes)}},
            .warnings = warnings};
}

std::vector<Argument> sheetArguments(const QString& file)
{
    using Kind = Argument::Kind;
    return withTableArguments(
        {fleetArgument(),
         {"FILE", Kind::Required, file},
         {"--add-aircraft", Kind::Flag, Cli::tr("Add the aircraft that the fleet lacks")},
         {"--type", Kind::Optional, Cli::tr("The aircraft type; trainer by default")},
         {"--mission", Kind::Optional, Cli::tr("The mission type of rows that name none, or an unknown one")},
         {"--map", Kind::Repeatable,
          Cli::tr("NAME=TYPE: what a mission's name in the file stands for. In a name, * stands for "
                  "anything")},
         {"--tail", Kind::Optional, Cli::tr("The aircraft, for a file with no tail column")},
         {"--settle", Kind::Flag, Cli::tr("Take flown hours off plans of other dates too")},
         dryRunArgument()},
        logbookRoles(),
        {&dateOrderRuling(), &totalRowRuling(), &doubtfulRowRuling(), &strayExceedanceRuling(),
         &strayDefectRuling(), &beforeJoiningRuling(), &correctionRuling(), &similarRowRuling(),
         &goneRowRuling(), &meterRuling(), &otherDateRuling(), &minuteTimeRuling()});
}

} // namespace

std::vector<Command> importCommands()
{
    using Kind = Argument::Kind;
    return {{"count", Cli::tr("Count the cycles in a column by rainflow"),
             withTableArguments(
                 {{"FILE", Kind::Required, Cli::tr("A recorder log, or any table")},
                  {"--repeating", Kind::Flag, Cli::tr("The history repeats, so every cycle closes")}},
                 {recorderRoles().front()}, {&conventionRuling(), &spikeRuling(), &gravityRuling()}),
             count},
            {"import-log", Cli::tr("Import a logbook as flown missions"),
             sheetArguments(Cli::tr("A school's sheet, or the export of a logbook program")),
             [](const Invocation& call) { return importSheet(call, false); }},
            {"import-counts", Cli::tr("Import a fatigue meter's counts, alone or with their sorties"),
             sheetArguments(
                 Cli::tr("A table with the date, the tail and a column for each level, such as 2.5 g")),
             [](const Invocation& call) { return importSheet(call, true); }},
            {"import-recording", Cli::tr("Import recorder logs as flown missions"),
             withTableArguments(
                 {fleetArgument(),
                  {"TAIL", Kind::Required, Cli::tr("The tail number")},
                  {"FILE", Kind::OneOrMore, Cli::tr("The logs, or folders of them")},
                  {"--mission", Kind::Optional, Cli::tr("The mission type, which gives the landings")},
                  {"--low-pass", Kind::Optional, Cli::tr("The cut-off of a low-pass filter, in Hz")},
                  {"--gate", Kind::Optional, Cli::tr("Drop reversals smaller than this, in g")},
                  {"--rate", Kind::Optional, Cli::tr("The sample rate in Hz, in place of a time column")},
                  {"--date", Kind::Optional, Cli::tr("YYYY-MM-DD, for a log with no date")},
                  dryRunArgument()},
                 recorderRoles(),
                 {&dateOrderRuling(), &conventionRuling(), &spikeRuling(), &groundLoadRuling(),
                  &gravityRuling(), &gpsDateRuling(), &otherDateRuling()}),
             importRecordingCommand}};
}

} // namespace sparwatch
