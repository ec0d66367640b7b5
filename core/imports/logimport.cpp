#include "core/imports/logimport.h"

#include "core/actions/aircraftactions.h"
#include "core/imports/loggeddefects.h"
#include "core/imports/metercautions.h"
#include "core/imports/missionnames.h"
#include "core/imports/repeatedsheet.h"
#include "core/imports/sortiequeries.h"
#include "core/io/files/files.h"
#include "core/io/json/typefile.h"
#include "core/io/logbook/agreement.h"
#include "core/io/logbook/aircraftcolumn.h"

#include <QFileInfo>
#include <QSet>

namespace sparwatch {
namespace {

using Fate = ImportedRow::Fate;

class LogImporter {
public:
    LogImporter(FleetReader& reader, const LogImportOptions& options, const QMap<QString, QString>& missions)
        : m_reader(&reader), m_options(&options), m_missions(missions, options.otherMission),
          m_ruledMeter(meterWithKey(options.answers.ruledOn(meterRuling())))
    {
        for (const AircraftRow& row : reader.store().allAircraft()) {
            m_fleet.emplace(registrationKey(row.tail), row);
        }
    }

    // Takes the rows out of the logbook, and settles what becomes of each.
    LogImport judge(Logbook& logbook)
    {
        m_path = logbook.path;
        LogImport result;
        const std::vector<ImportedRow*> byDate = takeRows(logbook, result.rows);
        for (ImportedRow* imported : byDate) {
            if (const Result<> taken = attempt([&] { admit(*imported); }); !taken) {
                if (!taken.problem().file.empty()) {
                    throw Failure(taken.problem());
                }
                imported->row.fault = taken.problem().cause;
            }
        }
        for (auto& [key, target] : targets) {
            target.recognise(m_options->takesSaferAnswers && ruledOn(correctionRuling()).empty());
            queryMeter(target);
        }
        keepReadings(byDate);
        querySimilarRows();
        findGoneRows(result);
        query();
        LoggedDefects defects(m_reader->store(), *m_options, m_path);
        for (ImportedRow* imported : byDate) {
            takeCounts(*imported);
        }
        for (ImportedRow* imported : byDate) {
            takeLostCountsAsPeaks(*imported);
            noteExceedance(*imported);
            defects.take(*imported, [&]() -> ImportTarget& { return ownerOf(imported->row); });
        }
        std::erase_if(targets, [](const auto& item) { return !item.second.changes(); });
        return result;
    }

    std::map<QString, ImportTarget> targets;
    // What the new rows are marked with.
    std::int64_t sheet = 0;

private:
    [[nodiscard]] std::string ruledOn(const Ruling& ruling) const
    {
        return m_options->answers.ruledOn(ruling);
    }

    // Within a day too, the order of the file must not matter.
    std::vector<ImportedRow*> takeRows(Logbook& logbook, std::vector<ImportedRow>& rows)
    {
        m_hasTails = !logbook.reading.columnOf("tail").isEmpty();
        if (!m_hasTails && m_options->tail.isEmpty() && !logbook.rows.empty()) {
            throw Failure({.cause = Message::tr("There is no tail column, so the aircraft must be named."),
                           .file = logbook.path.toStdString(),
                           .option = "tail"});
        }
        rows.reserve(logbook.rows.size());

        std::vector<ImportedRow*> byDate;
        QSet<QString> sharedNames;
        for (LogbookRow& row : std::exchange(logbook.rows, {})) {
            m_usual.add(row);
            row.tail = m_hasTails ? row.tail : m_options->tail;
            row.mission = *sharedNames.insert(row.mission);
            byDate.push_back(&rows.emplace_back(ImportedRow{std::move(row)}));
        }
        std::ranges::stable_sort(byDate, {}, [](const ImportedRow* importedRow) {
            const LogbookRow& row = importedRow->row;
            return std::tie(row.date, row.startSeconds, row.hours, row.landings, row.mission);
        });
        return byDate;
    }

    // A registration with or without its hyphen is one aircraft, unless the fleet has both.
    ImportTarget& targetFor(const QString& tail, bool mayAdd)
    {
        if (const auto seen = m_bySpelling.find(tail); seen != m_bySpelling.end()) {
            return *seen->second;
        }
        std::optional<AircraftRow> row = m_reader->store().findAircraft(tail);
        if (const QString key = registrationKey(tail); !row && m_fleet.count(key) == 1) {
            row = m_fleet.find(key)->second;
        }
        const QString key = row ? foldedTail(row->tail) : registrationKey(tail);
        if (!targets.contains(key)) {
            if (!row && !mayAdd) {
                fail(Message::tr("There is no aircraft “%1” in this fleet.").arg(tail.toStdString()));
            }
            checkTail(tail);
            Aircraft aircraft =
                row ? m_reader->aircraft(*row)
                    : Aircraft{{0, tail, m_options->typeId},
                               0,
                               {sharedBasis(definitionOf(m_reader->types(), m_options->typeId)),
                                {},
                                {},
                                {.today = m_reader->today()}}};
            m_usual.add(aircraft.history);
            targets.emplace(key, std::move(aircraft));
        }
        return *(m_bySpelling[tail] = &targets.at(key));
    }

    // For what a row reports, even if it is no sortie.
    ImportTarget& ownerOf(const LogbookRow& row)
    {
        return targetFor(row.tail, m_options->addsAircraft && !row.tail.isEmpty() && !row.isSimulated);
    }

    static bool isOnlyReading(const LogbookRow& row)
    {
        return !row.counts.empty() && row.hours == 0 && row.meters.empty() && !row.tail.isEmpty() &&
               !row.fault;
    }

    // Whatever becomes of a row's sortie, what the fatigue meter counted must not be lost.
    void takeCounts(ImportedRow& imported)
    {
        LogbookRow& row = imported.row;
        const bool isAlone = isOnlyReading(row);
        Result<bool> isNew = false;
        if (isAlone || (row.countsAreTotals && row.date && !row.counts.empty())) {
            isNew = attempt([&] { return ownerOf(row).counts.take(imported); });
        }
        if (!isNew && !isNew.problem().file.empty()) {
            throw Failure(isNew.problem());
        }
        if (isAlone && !isNew) {
            row.fault = isNew.problem().cause;
        } else if (isAlone) {
            imported.fate = *isNew ? Fate::Counted : Fate::Known;
            imported.caution = row.doubt;
        }
    }

    // So that an over-g among them is kept all the same.
    void takeLostCountsAsPeaks(ImportedRow& imported)
    {
        LogbookRow& row = imported.row;
        if (row.counts.empty() || (!row.countsAreTotals && imported.fate < Fate::Queried &&
                                   (isOnlyReading(row) || row.hours > 0))) {
            return;
        }
        const Result<ImportTarget*> owner = attempt([&] { return &targetFor(row.tail, false); });
        for (const auto& [level, count] : row.counts) {
            // Just beyond the level, since that was passed.
            constexpr double beyond = 0.1;
            if (count > 0 &&
                !(row.countsAreTotals && owner && (*owner)->counts.hasRead(row.date, level, count))) {
                row.loadFactors.push_back(level + (level > 1 ? beyond : -beyond));
            }
        }
    }

    void admit(ImportedRow& imported)
    {
        LogbookRow& row = imported.row;
        if (row.fault || isOnlyReading(row)) {
            return;
        }
        if (row.tail.isEmpty() ||
            (row.hours == 0 && std::ranges::none_of(row.meters, &MeterStretch::hours))) {
            fail(row.tail.isEmpty() ? Message::tr("It names no aircraft.")
                                    : Message::tr("It has no flight time."));
        }
        ImportTarget& target = targetFor(row.tail, m_options->addsAircraft);
        row.tail = target.aircraft.row.tail;
        // Whatever a ground run is called, it is no mission.
        row.mission = row.hours > 0 ? row.mission : QString();
        imported.missionType = m_missions.typeFor(target.aircraft.type(), row.mission);
        if (m_ruledMeter && !target.meter && row.hoursByMeter.contains(*m_ruledMeter)) {
            target.meter = m_ruledMeter;
            target.choosesMeter = true;
        }
        target.admit(imported, m_reader->today());
    }

    // A row that cannot be a sortie, as for an unknown mission, still shows how far its meter has run.
    void keepReadings(const std::vector<ImportedRow*>& rows)
    {
        for (ImportedRow* imported : rows) {
            const LogbookRow& row = imported->row;
            if (imported->fate != Fate::Skipped || imported->sortie != 0 || row.meters.empty() || row.doubt) {
                continue;
            }
            if (const Result<ImportTarget*> found = attempt([&] { return &targetFor(row.tail, false); })) {
                (*found)->keepReadingOf(row);
            }
        }
    }

    void queryMeter(ImportTarget& target) const
    {
        const auto first = std::ranges::find_if(target.arrivals, [](const Arrival& arrival) {
            const LogbookRow& row = arrival.imported->row;
            return (arrival.match.kind != SortieMatch::Kind::Repeated || arrival.match.entry != 0) &&
                   row.hoursByMeter.contains(Meter::Tach) && row.hoursByMeter.contains(Meter::Hobbs) &&
                   (row.timedBy == Meter::Tach || row.timedBy == Meter::Hobbs);
        });
        if (target.meter || first == target.arrivals.end()) {
            return;
        }
        ImportedRow& imported = *first->imported;
        if (!m_options->takesSaferAnswers && !m_options->marksQueries) {
            std::vector<Answer> answers = meterRuling().answers();
            answers.resize(static_cast<std::size_t>(Meter::Air));
            ask(m_path,
                Message::tr("The sheet has both a tach and a Hobbs. Which gives the airframe hours of %1? "
                            "The answer is "
                            "kept for each aircraft in it that has no meter chosen yet.")
                    .arg(imported.row.tail.toStdString()),
                answers);
        }
        imported.caution = Message::tr("No meter is chosen for %1, so the one with more hours counts: %2.")
                               .arg(imported.row.tail.toStdString())
                               .arg(meterName(*imported.row.timedBy));
        imported.settledBy = &meterRuling();
    }

    void querySimilarRows()
    {
        const std::string ruled = ruledOn(similarRowRuling());
        rule(similarRowRuling(), [&](ImportTarget& target, const Arrival& arrival) -> std::optional<Message> {
            ImportedRow& imported = *arrival.imported;
            if (arrival.match.kind != SortieMatch::Kind::ButForOtherCells) {
                return {};
            }
            if (ruled == "same") {
                imported.fate = Fate::Known;
                imported.sortie = arrival.match.entry;
                return {};
            }
            if (ruled.empty() && !m_options->takesSaferAnswers) {
                return Message::tr(
                    "A sortie on record has the same date and length, and differs only in other cells, such "
                    "as the crew.");
            }
            target.matcher.release(arrival.match.entry);
            if (ruled.empty()) {
                imported.caution =
                    Message::tr("A sortie on record differs from it only in other cells, such as the crew. "
                                "Both count.");
                imported.settledBy = &similarRowRuling();
            }
            return {};
        });
    }

    void findGoneRows(LogImport& result)
    {
        RepeatedSheets sheets(result.rows);
        for (const auto& [key, target] : targets) {
            sheets.take(target);
        }
        // A row that has gone, or has been given another tail, may have been the only one of its aircraft.
        for (const auto& [key, row] : m_fleet) {
            if (m_hasTails && !targets.contains(foldedTail(row.tail)) && sheets.areAny()) {
                sheets.take(targetFor(row.tail, false));
            }
        }
        sheet = sheets.likeliest() != 0 ? sheets.likeliest() : m_reader->store().lastId() + 1;
        result.gone = sheets.gone();
        const std::string ruled = ruledOn(goneRowRuling());
        if (!result.gone.empty() && ruled.empty() && !m_options->takesSaferAnswers &&
            !m_options->marksQueries) {
            std::vector<Message> gone;
            std::ranges::transform(result.gone, std::back_inserter(gone), &GoneSortie::description);
            ask(m_path, listedQueries(gone.front(), std::span(gone).subspan(1)), goneRowRuling().answers());
        }
        result.removedGone = ruled == "remove";
        for (const GoneSortie& sortie : result.removedGone ? result.gone : std::vector<GoneSortie>()) {
            targetFor(sortie.tail, false).removals.push_back(sortie.entry);
        }
    }

    void query()
    {
        m_usual.settle();
        const bool cautions = m_options->takesSaferAnswers && ruledOn(beforeJoiningRuling()).empty();
        rule(beforeJoiningRuling(), [&](ImportTarget& target, const Arrival& arrival) {
            const History& history = target.aircraft.history;
            ImportedRow& imported = *arrival.imported;
            std::optional<Message> doubt =
                imported.fate == Fate::Added ? doubtOfJoining(history, imported.row.date) : std::nullopt;
            // A script cannot date an aircraft's joining.
            if (doubt && cautions && !history.joining()->when.date) {
                imported.caution = std::exchange(doubt, {});
                imported.settledBy = &beforeJoiningRuling();
            }
            return doubt;
        });
        rule(doubtfulRowRuling(), [this](ImportTarget& target, const Arrival& arrival) {
            const LogbookRow& row = arrival.imported->row;
            const SortieMark& mark = arrival.account.mark;
            std::optional<Message> doubt =
                row.doubt || row.hours == 0 || arrival.onlyMeasures ? row.doubt : m_usual.doubtOf(row);
            if (!doubt && arrival.imported->fate == Fate::Added && mark.startMinute) {
                if (target.matcher.overlapsOne(mark)) {
                    return std::optional(Message::tr(
                        "The aircraft has another sortie at that time, so it may be logged twice."));
                }
                target.matcher.add(
                    {.date = mark.date, .minutes = mark.minutes, .startMinute = mark.startMinute});
            }
            return doubt;
        });
        const std::string ruled = ruledOn(correctionRuling());
        if (!m_options->dryRun || !ruled.empty()) {
            rule(correctionRuling(), [&](ImportTarget& /*target*/, const Arrival& arrival) {
                const bool needsWord =
                    arrival.match.kind == SortieMatch::Kind::ByTakeOff || arrival.lowers || !ruled.empty();
                return arrival.corrects() && needsWord ? arrival.imported->correction : std::nullopt;
            });
        }
    }

    // Does with the rows that have a doubt what the user has ruled, or asks.
    void rule(const Ruling& ruling,
              const std::function<std::optional<Message>(ImportTarget&, const Arrival&)>& doubtOf)
    {
        const std::string ruled = ruledOn(ruling);
        std::multimap<int, Message> queries;
        for (auto& [key, target] : targets) {
            for (const Arrival& arrival : target.arrivals) {
                if (const std::optional<Message> doubt =
                        arrival.isNew() || arrival.corrects() ? doubtOf(target, arrival) : std::nullopt;
                    doubt && (ruled.empty() || ruled == "skip")) {
                    arrival.imported->fate = ruled.empty() ? Fate::Queried : Fate::Skipped;
                    arrival.imported->row.fault = doubt;
                    queries.emplace(arrival.imported->row.line, *doubt);
                }
            }
        }
        if (queries.empty() || !ruled.empty() || m_options->marksQueries) {
            return;
        }
        std::vector<Message> more;
        for (auto query = std::next(queries.begin()); query != queries.end(); ++query) {
            more.push_back(Message::tr("Line %1: %2").arg(std::to_string(query->first)).arg(query->second));
        }
        ask(m_path, listedQueries(queries.begin()->second, more), ruling.answers(), queries.begin()->first);
    }

    // Whatever becomes of its row, an over-g must not be lost.
    void noteExceedance(ImportedRow& imported)
    {
        const LogbookRow& row = imported.row;
        if (row.loadFactors.empty()) {
            return;
        }
        const Result<ImportTarget*> found = attempt([&] { return &ownerOf(row); });
        if (found) {
            ImportTarget& target = **found;
            if (std::optional<Entry> overG = target.exceedances.take(
                    row, imported.fate != Fate::Added && target.matcher.areAllClaimed(row.date))) {
                imported.exceedance = exceedanceIn(target.aircraft.type(), row);
                target.overGs.emplace_back(&imported, std::move(*overG));
            }
        } else if (exceedsAnyType(row)) {
            queryStrayExceedance(imported);
        }
    }

    bool exceedsAnyType(const LogbookRow& row)
    {
        if (m_typesInUse.empty()) {
            for (const auto& [id, revision] : m_reader->store().typeRevisions()) {
                m_typesInUse.push_back(m_reader->basis(revision));
            }
        }
        return std::ranges::any_of(
                   m_typesInUse,
                   [&](const BasisPointer& basis) { return exceedanceIn(basis->type, row).has_value(); }) ||
               std::ranges::any_of(targets, [&](const auto& item) {
                   return item.second.isNew() && exceedanceIn(item.second.aircraft.type(), row);
               });
    }

    void queryStrayExceedance(ImportedRow& imported) const
    {
        LogbookRow& row = imported.row;
        if (row.tail.isEmpty()) {
            failInFile(m_path, Message::tr("The row has an over-g, but names no aircraft. Fill that in."),
                       row.line);
        }
        row.fault = Message::tr("The row has an over-g, but there is no aircraft “%1” in this fleet. If that "
                                "is a slip, correct it.")
                        .arg(row.tail.toStdString());
        if (!m_options->marksQueries && ruledOn(strayExceedanceRuling()).empty()) {
            ask(m_path, *row.fault, strayExceedanceRuling().answers(), row.line);
        }
    }

    FleetReader* m_reader;
    const LogImportOptions* m_options;
    QString m_path;
    bool m_hasTails = false;
    MissionNames m_missions;
    std::optional<Meter> m_ruledMeter;
    UsualSorties m_usual;
    std::multimap<QString, AircraftRow> m_fleet;
    std::map<QString, ImportTarget*> m_bySpelling;
    std::vector<BasisPointer> m_typesInUse;
};

void storeTargets(FleetWriter& writer, LogImporter& importer, const LogImportOptions& options,
                  LogImport& result)
{
    std::vector<ImportTarget*> targets;
    for (auto& [key, target] : importer.targets) {
        if (target.isNew()) {
            result.addedAircraft.append(target.aircraft.row.tail);
            target.aircraft = addAircraft(writer, {target.aircraft.row.tail, options.typeId});
        }
        targets.push_back(&target);
    }
    std::map<qint64, std::vector<ImportedRow*>> added;
    std::map<qint64, std::vector<ImportedRow*>> counted;
    const auto next = [&](std::size_t i) {
        ImportTarget& target = *targets[i];
        for (const Arrival& arrival : target.arrivals) {
            if ((arrival.isNew() || arrival.corrects()) && !arrival.account.meters.empty()) {
                added[target.aircraft.row.id].push_back(arrival.imported);
            }
            if ((arrival.isNew() || arrival.corrects()) && arrival.segment.counts) {
                counted[target.aircraft.row.id].push_back(arrival.imported);
            }
        }
        std::ranges::copy(target.counts.rows(), std::back_inserter(counted[target.aircraft.row.id]));
        Record record = writer.recordOf(target.aircraft);
        target.mergeInto(record, importer.sheet, options);
        return std::pair(std::move(target.aircraft), std::move(record));
    };
    writer.saveMany(targets.size(), next, [&](const Aircraft& aircraft) {
        cautionOfMeters(aircraft.history, added[aircraft.row.id]);
        noteWhatCountsShow(aircraft.history, counted[aircraft.row.id]);
        result.aircraft.push_back({aircraft.row, aircraft.history.basis, statusOf(aircraft.history)});
    });
}

} // namespace

Message GoneSortie::description() const
{
    return Message::tr("The sortie of %1 on %2, of %3 h, is no longer in this sheet.")
        .arg(tail.toStdString())
        .arg(isoDate(date))
        .arg(inHundredths(hours));
}

int LogImport::count(Fate fate) const
{
    return static_cast<int>(std::ranges::count(rows, fate, &ImportedRow::fate));
}

double LogImport::hoursAdded() const
{
    double hours = 0;
    for (const ImportedRow& imported : rows) {
        hours += imported.fate == Fate::Added ? imported.row.hours : 0;
    }
    return hours;
}

Result<LogImport> importLog(const Gate& gate, Logbook logbook, const LogImportOptions& options,
                            Progress* progress)
{
    LogImport result;
    const auto work = [&](FleetWriter& writer) {
        QMap<QString, QString> missions = rememberedMissions(writer.store());
        missions.insert(options.missions);
        missions.removeIf([](const auto& item) { return item.value().isEmpty(); });
        LogImporter importer(writer, options, missions);
        result = importer.judge(logbook);
        storeTargets(writer, importer, options, result);
        rememberChoices(writer.store(), logbook, missions);
        rememberDismissals(writer.store(), result.rows);
    };
    // These can take hours off the record.
    const bool amends = options.answers.ruledOn(goneRowRuling()) == "remove" ||
                        !options.answers.ruledOn(meterRuling()).empty();
    const Result<> done =
        options.dryRun
            ? gate.rehearse(work, progress)
            : gate.edit({amends ? "amend-by-log" : "import-log", QFileInfo(logbook.path).fileName()}, work,
                        progress);
    return done ? Result(std::move(result)) : done.problem();
}

} // namespace sparwatch
