#include "ui/text/importwording.h"

#include "core/loads/rainflow.h"
#include "ui/text/reasonwording.h"

#include <QFileInfo>

namespace sparwatch {
namespace {

Cell optionalCell(std::optional<double> number)
{
    return number ? Cell(Formats::number(*number), *number) : Cell();
}

QString missionOf(const ImportedRow& imported)
{
    const QString type = text(imported.missionType);
    const QString& written = imported.row.mission;
    if (written.isEmpty() || type.isEmpty() || written.compare(type, Qt::CaseInsensitive) == 0) {
        return type.isEmpty() ? written : type;
    }
    return written.left(30) + " → " + type;
}

// A round step that gives about a dozen rows.
double matrixStep(double span)
{
    for (const double step : {0.05, 0.1, 0.2, 0.5, 1.0}) {
        if (span / step <= 12) {
            return step;
        }
    }
    return 2;
}

} // namespace

QString ImportWording::reading(const Reading& reading, const std::optional<LoadConvention>& convention)
{
    QStringList columns;
    for (const auto& [role, column, unit] : reading.columns) {
        const QString name = column.isEmpty() ? tr("none") : tr("“%1”").arg(column);
        columns.append(unit ? tr("%1: %2 (%3)").arg(translated(role.label), name, translated(unit->label))
                            : tr("%1: %2").arg(translated(role.label), name));
    }
    QStringList parts{reading.layout.isEmpty() ? QString()
                                               : tr("The layout is that of %1.").arg(reading.layout),
                      columns.isEmpty() ? QString() : columns.join("; ") + u'.',
                      convention ? translated(convention->choice().label) + u'.' : QString()};
    std::ranges::transform(reading.notes, std::back_inserter(parts), translated);
    return sentences(parts);
}

TextTable ImportWording::asWritten(const TableReader& table)
{
    constexpr std::size_t mostRows = 200;
    TextTable shown;
    for (std::size_t column = 0; column < table.width(); ++column) {
        shown.headings.append(RoleFinder::nameOf(table.headings(), column));
    }
    for (std::size_t row = table.firstDataRow();
         row < std::min(table.openingRowCount(), table.firstDataRow() + mostRows); ++row) {
        QStringList cells = table.openingRow(row);
        cells.resize(shown.headings.size());
        shown.rows.emplace_back(cells.begin(), cells.end());
    }
    return shown;
}

Message ImportWording::exceedance(double loadFactor)
{
    return Message::tr("An over-g of %1 g is recorded.").arg(loadFactor);
}

Message ImportWording::defect(const RowDefect& defect)
{
    const Message ofRemark = defect.isRaised ? Message::tr("The remark “%1” is raised as a defect.")
                                             : Message::tr("The remark “%1” is taken as no defect.");
    return (defect.isRemark ? ofRemark : Message::tr("A defect is raised: “%1”."))
        .arg(defect.text.toStdString());
}

TonedText ImportWording::fate(const ImportedRow& row)
{
    using Fate = ImportedRow::Fate;
    const QString reason = translated(row.row.fault.value_or(Message()));
    TonedText fate{row.settledPlan ? tr("New, and taken off the plan") : tr("New"), Tone::Good};
    if (row.fate == Fate::Skipped || row.fate == Fate::Queried) {
        fate = {(row.fate == Fate::Skipped ? tr("Skipped. %1") : tr("Queried. %1")).arg(reason),
                Tone::Warning};
    } else if (row.fate == Fate::Corrected) {
        fate = {sentences({translated(*row.correction), translated(row.caution.value_or(Message()))}),
                row.caution ? Tone::Warning : Tone::Notice};
    } else if (row.caution) {
        fate = {translated(*row.caution), Tone::Warning};
    } else if (row.fate == Fate::Known) {
        fate = {row.sortie != 0 || (row.row.hours == 0 && row.row.meters.empty())
                    ? tr("Already in the record")
                    : tr("Counted with another row of the same meter readings"),
                Tone::Muted};
    } else if (row.fate == Fate::GroundRun) {
        fate = {tr("A ground run: only its meter readings are kept"), Tone::Muted};
    } else if (row.fate == Fate::Counted) {
        fate.text = tr("A new reading of the fatigue meter");
    } else if (row.joinedRecording) {
        fate.text = tr("Joins its recorded flight");
    }
    QStringList news{row.exceedance ? translated(exceedance(*row.exceedance)) : QString()};
    for (const RowDefect& reported : row.defects) {
        news.append(reported.isRaised ? translated(defect(reported)) : QString());
    }
    const QString bad = sentences(news);
    return bad.isEmpty() ? fate
                         : TonedText{sentences({bad, fate.tone == Tone::Warning ? fate.text : QString()}),
                                     Tone::Danger};
}

TextTable ImportWording::rows(const std::vector<ImportedRow>& rows, const Formats& formats)
{
    // The levels stand once, in the heading, which leaves room for the result.
    LevelCounts levels;
    for (const ImportedRow& imported : rows) {
        addTo(levels, imported.row.counts);
    }
    const auto byLevel = [&levels](const auto& textAt) {
        QStringList parts;
        for (const auto& [level, sum] : levels) {
            parts.append(textAt(level));
        }
        return parts.join(" / ");
    };
    TextTable table{{tr("Line"), tr("Date"), tr("Tail"), tr("Mission"), tr("Hours"), tr("Landings"),
                     tr("Mass"),
                     tr("Counts at %1 g").arg(byLevel([](double level) { return Formats::exact(level); })),
                     tr("Result")}};
    for (const ImportedRow& imported : rows) {
        const LogbookRow& row = imported.row;
        table.rows.append(
            {Cell(QString::number(row.line), row.line), Formats::date(row.date), row.tail,
             missionOf(imported), row.hours != 0 ? Cell(Formats::hours(row.hours), row.hours) : Cell(),
             optionalCell(row.landings),
             row.mass ? Cell(formats.quantity(*row.mass, Dimension::Mass),
                             formats.inDisplayUnit(*row.mass, Dimension::Mass))
                      : Cell(),
             row.counts.empty() ? QString() : byLevel([&](double level) {
                 return row.counts.contains(level) ? Formats::exact(row.counts.at(level)) : QString("–");
             }),
             fate(imported)});
    }
    table.dropIfBlank(table.headings.size() - 2);
    table.dropIfBlank(table.headings.indexOf(tr("Mass")));
    for (const QString& heading :
         levels.empty() ? QStringList() : QStringList{tr("Mission"), tr("Hours"), tr("Landings")}) {
        table.dropIfBlank(table.headings.indexOf(heading));
    }
    return table;
}

QString ImportWording::summary(const LogImport& result)
{
    using Fate = ImportedRow::Fate;
    QStringList parts{
        tr("New flights: %1, with %2. Already in the record: %3. Skipped: %4.")
            .arg(QString::number(result.count(Fate::Added)), Formats::hours(result.hoursAdded()),
                 QString::number(result.count(Fate::Known)), QString::number(result.count(Fate::Skipped)))};
    if (const int corrected = result.count(Fate::Corrected); corrected > 0) {
        parts.append(tr("Corrected: %1.").arg(corrected));
    }
    if (const int queried = result.count(Fate::Queried); queried > 0) {
        parts.append(tr("Queried: %1. You will be asked about those.").arg(queried));
    }
    if (const auto readings = std::ranges::count_if(result.rows, &ImportedRow::reading); readings > 0) {
        parts.append(tr("New readings of a fatigue meter: %1.").arg(readings));
    }
    if (const auto warned = std::ranges::count_if(
            result.rows,
            [](const ImportedRow& imported) { return imported.caution && !imported.row.counts.empty(); });
        warned > 0) {
        parts.append(tr("Rows of counts with a warning: %1.").arg(warned));
    }
    if (const int runs = result.count(Fate::GroundRun); runs > 0) {
        parts.append(tr("Ground runs: %1.").arg(runs));
    }
    qsizetype defects = 0;
    for (const ImportedRow& imported : result.rows) {
        defects += std::ranges::count(imported.defects, true, &RowDefect::isRaised);
    }
    if (defects > 0) {
        parts.append(tr("New defects: %1.").arg(defects));
    }
    if (!result.gone.empty()) {
        parts.append((result.removedGone ? tr("Sorties that had gone from the sheet were removed: %1.")
                                         : tr("Sorties on record that have gone from the sheet: %1."))
                         .arg(result.gone.size()));
    }
    QStringList grounded;
    QStringList unlogged;
    for (const AircraftSummary& aircraft : result.aircraft) {
        if (aircraft.status.readiness >= Readiness::KnownCrack) {
            grounded.append(aircraft.row.tail);
        }
        if (const double hours = aircraft.status.state.unloggedHours; hours > 0) {
            unlogged.append(QString("%1 (%2)").arg(aircraft.row.tail, Formats::hours(hours)));
        }
    }
    if (!grounded.isEmpty()) {
        parts.append(tr("These then need attention before they fly: %1.").arg(grounded.join(", ")));
    }
    if (!unlogged.isEmpty()) {
        parts.append(tr("Hours that no row accounts for count as flown until their sorties are entered: %1.")
                         .arg(unlogged.join(", ")));
    }
    if (std::ranges::any_of(
            result.rows, [](const ImportedRow& imported) { return imported.row.hoursByMeter.size() > 1; })) {
        parts.append(tr("An aircraft that has a chosen meter takes that one's hours."));
    }
    if (!result.addedAircraft.isEmpty()) {
        parts.append(tr("New aircraft: %1. They count as unflown before their first row, so record any hours "
                        "flown before joining.")
                         .arg(result.addedAircraft.size()));
    }
    const auto first = std::ranges::find_if(result.rows, [](const ImportedRow& imported) {
        return imported.fate == Fate::Added && imported.row.mission.isEmpty();
    });
    if (first != result.rows.end()) {
        parts.append(tr("Rows that name no mission count as %1.").arg(text(first->missionType)));
    }
    return parts.join(u' ');
}

TextTable ImportWording::flights(const RecordingImport& result)
{
    const QList<TonedText> fates{{tr("New"), Tone::Good},
                                 {tr("Joins a logged sortie"), Tone::Good},
                                 {tr("Counted already"), Tone::Muted}};
    TextTable table{{tr("File"), tr("Date"), tr("In the air"), tr("Lowest g"), tr("Highest g"),
                     tr("Touch-and-goes"), tr("Result")}};
    for (const ImportedFlight& flight : result.flights) {
        const std::vector<double> points = flight.recording.peaks();
        const auto extreme = [&](double value) { return Cell(Formats::fixed(value, 2), value); };
        TonedText fate = fates[static_cast<int>(flight.fate)];
        if (flight.pastLimits) {
            fate = {tr("%1, past the type's limits").arg(fate.text), Tone::Danger};
        }
        if (flight.touchdowns.hardest) {
            fate = {tr("%1, with a hard landing of %2 g")
                        .arg(fate.text, Formats::fixed(*flight.touchdowns.hardest, 1)),
                    Tone::Danger};
        }
        const int touchAndGoes = flight.touchdowns.touchAndGoes;
        table.rows.append(
            {text(flight.recording.file), Formats::date(flight.date),
             Cell(Formats::hours(flight.recording.airborneHours), flight.recording.airborneHours),
             points.empty() ? Cell() : extreme(std::ranges::min(points)),
             points.empty() ? Cell() : extreme(std::ranges::max(points)),
             optionalCell(touchAndGoes > 0 ? std::optional<double>(touchAndGoes) : std::nullopt), fate});
    }
    return table;
}

QString ImportWording::summary(const RecordingImport& result, std::span<const RecorderLog> logs)
{
    const auto passedOver =
        std::ranges::count_if(logs, [](const RecorderLog& log) { return log.problem.has_value(); });
    const AircraftStatus& status = result.aircraft.status;
    return sentences(
        {tr("Flights found: %1. Hours added: %2.")
             .arg(QString::number(result.flights.size()), Formats::hours(result.hoursAdded)),
         passedOver > 0 ? tr("Files that could not be read: %1.").arg(passedOver) : QString(),
         status.severity ? tr("Severity of all its measured flying: %1 of the design usage.")
                               .arg(Formats::percent(*status.severity))
                         : QString(),
         ReasonWording(*result.aircraft.basis, status.state, {}).measured(),
         status.canFly()
             ? QString()
             : tr("These then need attention before they fly: %1.").arg(result.aircraft.row.tail)});
}

QStringList ImportWording::notes(std::span<const RecorderLog> logs, const RecordingImport& result)
{
    QStringList notes;
    for (std::size_t i = 0; i < logs.size(); ++i) {
        if (logs[i].problem) {
            notes.append(tr("Skipped. %1").arg(Formats().problem(*logs[i].problem)));
            continue;
        }
        QStringList parts{QFileInfo(logs[i].path).fileName() + u'.',
                          reading(logs[i].reading, logs[i].convention)};
        for (const ImportedFlight& flight : result.flights) {
            if (flight.log == i) {
                std::ranges::transform(flight.warnings, std::back_inserter(parts), translated);
            }
        }
        parts.removeDuplicates();
        notes.append(parts.join(u' '));
    }
    return notes;
}

TextTable ImportWording::rainflowMatrix(std::span<const Recording> recordings)
{
    std::vector<CountedCycle> cycles;
    for (const Recording& recording : recordings) {
        std::ranges::copy(rainflowCycles(recording.loadFactors.values(), false), std::back_inserter(cycles));
        for (const PooledCycles& small : recording.loadFactors.history().pooled) {
            cycles.push_back({small.max, small.min, std::round(small.count)});
        }
    }
    if (cycles.empty()) {
        return {};
    }
    const double step = matrixStep(std::ranges::max(cycles, {}, &CountedCycle::range).range());
    std::map<long, std::map<long, double>> byMean;
    long lastRange = 0;
    for (const CountedCycle& cycle : cycles) {
        const auto range = static_cast<long>(cycle.range() / step);
        byMean[std::lround(cycle.mean() / step)][range] += cycle.count;
        lastRange = std::max(lastRange, range);
    }
    const auto level = [step](long index) { return Formats::number(static_cast<double>(index) * step); };
    TextTable table{{tr("Range (g)")}};
    for (long range = 0; range <= lastRange; ++range) {
        table.rows.append({tr("%1 to %2").arg(level(range), level(range + 1))});
    }
    for (const auto& [mean, counts] : byMean) {
        table.headings.append(tr("Mean %1").arg(level(mean)));
        for (long range = 0; range <= lastRange; ++range) {
            table.rows[range].append(
                optionalCell(counts.contains(range) ? std::optional(counts.at(range)) : std::nullopt));
        }
    }
    return table;
}

} // namespace sparwatch
