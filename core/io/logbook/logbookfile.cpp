#include "core/io/logbook/logbookfile.h"

#include "core/io/files/files.h"
#include "core/io/logbook/aircraftcolumn.h"
#include "core/io/logbook/asabove.h"
#include "core/io/logbook/countcolumns.h"
#include "core/io/logbook/datecolumn.h"
#include "core/io/logbook/defectreports.h"
#include "core/io/logbook/flighttimes.h"
#include "core/io/logbook/landings.h"
#include "core/io/logbook/masscolumn.h"
#include "core/io/logbook/othercells.h"
#include "core/io/logbook/pilotreports.h"
#include "core/io/logbook/timeheadings.h"
#include "core/io/logbook/timesearch.h"
#include "core/io/logbook/totalrows.h"
#include "core/io/logbook/tugs.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

const Vocabulary& vocabulary()
{
    static const Vocabulary words("logbook");
    return words;
}

void readMissions(const Sheet& sheet, RoleFinder& finder, std::vector<LogbookRow>& rows)
{
    Columns columns = finder.find("mission", [&](const Words& words, std::size_t column) {
        return (words.has("mission") || (words.has("flight") && words.has("type"))) &&
               words.within({"mission", "flight", "type"}) && !sheet.isBlank(column);
    });
    // A column of names goes before one of numbers, such as "Mission no.".
    std::ranges::stable_partition(columns, [&](std::size_t column) { return !sheet.holdsNumbers(column); });
    columns.resize(std::min<std::size_t>(columns.size(), 1));
    for (std::size_t row = 0; row < rows.size() && !columns.empty(); ++row) {
        rows[row].mission = sheet.text(row, columns.front());
    }
    finder.use("mission", columns);
}

void readFlights(Sheet& sheet, RoleFinder& finder, std::vector<LogbookRow>& rows)
{
    Columns columns = finder.find("flights", [](const Words& words, std::size_t /*column*/) {
        return words.has("flights") && words.within({"flights", "flight"});
    });
    if (!columns.empty()) {
        columns.resize(finder.stated("flights") ? columns.size() : 1);
        const RowValues flights = sheet.numbers(columns);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            rows[row].flights = flights[row];
        }
        finder.use("flights", columns);
    }
}

// A second table below the first would be read by the wrong headings, or given to the wrong aircraft.
void checkIsOneTable(const Sheet& sheet, const RoleFinder& finder, const QStringList& fleet,
                     const std::vector<LogbookRow>& rows)
{
    const TableReader& table = sheet.table();
    const QStringList headings = table.headings().texts();
    const bool hasTails = !finder.reading().columnOf("tail").isEmpty();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        int moved = 0;
        bool namesTail = false;
        for (std::size_t column = 0; column < table.width() && !rows[row].date; ++column) {
            const QString cell = sheet.text(row, column);
            moved += !cell.isEmpty() && cell != headings.value(static_cast<qsizetype>(column)) &&
                             headings.contains(cell)
                         ? 1
                         : 0;
            namesTail = namesTail || fleet.contains(cell, Qt::CaseInsensitive);
        }
        if (moved > 1 || (namesTail && !hasTails)) {
            failInFile(table.path(),
                       Message::tr("Another table starts here, with other columns or another aircraft. "
                                   "Import each on its own."),
                       sheet.line(row));
        }
    }
}

// Which flight each row is of, before its time is known.
KeyColumns readKeys(Sheet& sheet, RoleFinder& finder, const TimeSources& sources,
                    const LogbookSetting& setting, Logbook& logbook)
{
    std::vector<LogbookRow>& rows = logbook.rows;
    KeyColumns keys{dateColumn(sheet, finder, sources.starts)};
    logbook.shownDateOrder = readDates(sheet, finder, keys.date, setting.usual.dateOrder, rows);
    readStarts(sheet, finder, sources.starts, rows);
    readMissions(sheet, finder, rows);
    readRemarks(sheet, finder, rows);
    readFlights(sheet, finder, rows);
    keys.tail = readTails(sheet, finder, setting.tails, rows);
    checkIsOneTable(sheet, finder, setting.tails, rows);
    if (setting.rowsAreSorties) {
        fillDatesDown(sheet, keys, sources, rows);
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (!rows[row].date) {
            sheet.giveFault(row, Message::tr("It has no date."));
        }
    }
    if (!setting.rowsAreSorties) {
        checkStarts(sheet, sources.starts, rows);
    }
    return keys;
}

// The readings of a row that is no sortie, such as a total, are no stretch that was flown.
void takeFaults(const Sheet& sheet, std::vector<LogbookRow>& rows)
{
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (const std::optional<Message> fault = sheet.fault(row)) {
            rows[row].fault = fault;
            rows[row].meters.clear();
        }
    }
}

void readSheet(Sheet& sheet, RoleFinder& finder, const LogbookSetting& setting, Logbook& logbook)
{
    std::vector<LogbookRow>& rows = logbook.rows;
    checkNoLinesAreJoined(sheet);
    const std::map<std::size_t, double> levels = findCountColumns(sheet, finder);
    readMasses(sheet, finder, rows);
    std::optional<TugColumns> tug = setTugApart(sheet, finder, setting.tails);
    TimeSources sources = findTimeSources(sheet, finder);
    const KeyColumns keys = readKeys(sheet, finder, sources, setting, logbook);
    // Beside a tug, a blank says that there was no glider.
    if (setting.rowsAreSorties && !tug) {
        fillTailsDown(sheet, keys, sources, rows);
    }
    Timing timing{sheet,          finder,      setting, rows, neighboursByTail(rows), std::move(sources.all),
                  sources.starts, sources.ends};
    const bool isOfReadings = !levels.empty() && timing.sources.empty();
    const RowValues landings =
        isOfReadings ? RowValues(rows.size()) : readLandings(sheet, finder, timing.before);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row].landings = landings[row];
    }
    if (isOfReadings) {
        finder.note(Message::tr(
            "There is no flight time, so the rows are readings of the fatigue meter, and add no hours."));
    } else {
        readFlightTimes(timing);
        if (setting.rowsAreSorties) {
            markTotalRows(sheet, finder, keys, rows);
        }
        explainFlightTimes(timing);
    }
    readLoadFactors(sheet, finder, rows);
    queryUnflown(sheet, finder, rows);
    takeFaults(sheet, rows);
    readCounts(sheet, finder, levels, setting, rows);
    markSimulators(sheet, finder, setting.tails, rows);
    noteWhatWasFilled(sheet, finder, keys, rows);
    digestOtherCells(sheet, finder, rows);
    // After the digests, which fleets have stored with this column among them.
    readDefects(sheet, finder, rows);
    if (tug) {
        addTows(sheet, finder, std::move(*tug), setting, rows);
    } else {
        noteUntimedTugs(sheet, finder);
    }
}

} // namespace

const std::vector<Role>& logbookRoles()
{
    static const std::vector<Role> roles{
        {"date", Message::tr("Date")},
        {"tail", Message::tr("Tail")},
        {"mission", Message::tr("Mission")},
        {"hours", Message::tr("Hours"), durationUnitChoices()},
        {"minutes",
         Message::tr("And minutes"),
         {{"minutes", Message::tr("minutes")}, {"tenths", Message::tr("tenths of an hour")}}},
        {"landings", Message::tr("Landings")},
        {"flights", Message::tr("Flights")},
        {"start", Message::tr("Take-off time")},
        {"end", Message::tr("Landing time")},
        {"meter-start", Message::tr("Meter before")},
        {"meter-end", Message::tr("Meter after")},
        {"max-g", Message::tr("Peak g")},
        {"counts", Message::tr("Meter counts"), countKinds()},
        {"mass", Message::tr("Mass"), massUnitChoices()},
        {"simulator", Message::tr("Simulator")},
        {"remarks", Message::tr("Remarks")},
        {"defects", Message::tr("Defects")},
        {"tug", Message::tr("Tug")},
        {"tug-hours", Message::tr("Tug's hours"), durationUnitChoices()}};
    return roles;
}

bool startAtFlights(TableReader& table)
{
    const TableOptions& options = table.options();
    const auto isNamed = [&](const char* role) {
        return options.columns.value(role).contains(QRegularExpression(R"(\D)"));
    };
    struct Named {
        bool date = false;
        bool time = false;
        bool tail = false;
    };
    const auto rolesIn = [&](const Headings& headings) {
        if (headings.all.size() < 2 || !RoleFinder::hasStated(headings, options) ||
            std::ranges::any_of(headings.texts(), isWrittenDate)) {
            return Named();
        }
        Named named{isNamed("date"), isNamed("hours"), isNamed("tail")};
        for (const Heading& heading : headings.all) {
            const Words words = vocabulary().wordsOf(heading.text);
            named.date = named.date || namesDate(words);
            named.time = named.time || (namesTime(words) && !namesDate(words));
            named.tail = named.tail || (words.hasAny({"tail", "aircraft", "glider"}) &&
                                        words.within({"tail", "aircraft", "glider", "id"}));
        }
        return named;
    };
    const auto startsAt = [&](bool (*isEnough)(Named)) {
        return table.startAtHeadings([&](const Headings& headings) { return isEnough(rolesIn(headings)); });
    };
    const auto isFlight = [](const QStringList& cells) {
        return cells.size() - cells.count(QString()) > 1 && std::ranges::any_of(cells, isWrittenDate);
    };
    const auto startsAtSureHeadings = [&] {
        return startsAt([](Named named) { return named.date && named.time; }) ||
               startsAt([](Named named) { return named.date && named.tail; });
    };
    // The surest sign first.
    return table.startInAnySheet(startsAtSureHeadings, isFlight) ||
           table.startInAnySheet([&] { return table.startAtData(isFlight); }, isFlight) ||
           startsAt([](Named named) { return named.date || (named.time && named.tail); });
}

Logbook readLogbook(TableReader& table, const LogbookSetting& setting)
{
    if (!startAtFlights(table)) {
        table.failHere(
            Message::tr("No row holds a date, and none has a heading for one. Is this a logbook?"));
    }
    RoleFinder finder(table, vocabulary(), logbookRoles());
    Sheet sheet(table);
    table.checkMinuteTimes();
    Logbook logbook{table.path(), table.headings(), table.options()};
    for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
        logbook.rows.push_back({.line = sheet.line(row)});
    }
    if (!logbook.rows.empty()) {
        readSheet(sheet, finder, setting, logbook);
    }
    if (table.cutLine() != 0) {
        logbook.rows.push_back({.line = table.cutLine(), .fault = Message::tr("The last row is cut short.")});
    }
    logbook.reading = finder.reading();
    return logbook;
}

} // namespace sparwatch
