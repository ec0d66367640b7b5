#pragma once

#include "core/imports/importrulings.h"
#include "core/imports/logbookmemory.h"

namespace sparwatch {

struct LogImportOptions {
    // A mission's name in the file or a pattern of them, by missionKey(), and the type that it stands for.
    QMap<QString, QString> missions;
    // For rows that name no mission, or one that is not known. Left empty, the first take the aircraft's
    // first mission type, and the others are skipped.
    QString otherMission;
    // For a file with no tail column.
    QString tail;
    bool addsAircraft = false;
    QString typeId = "trainer";
    // Flown hours come off the earliest plan of their type, and not only off one of the same date.
    bool settlesAnyPlan = false;
    bool dryRun = false;
    // Its rulings.
    TableOptions answers;
    // For a preview: a row that would raise a question is only marked.
    bool marksQueries = false;
    // For scripts, which cannot date an aircraft's joining: rows that may lie before an undated one go in
    // with a caution. Hours counted twice only bring its inspections forward.
    bool cautionsOfUndatedJoining = false;
};

struct ImportedRow {
    enum class Fate { Added, Known, Corrected, Queried, Skipped };

    LogbookRow row;
    Fate fate = Fate::Skipped;
    bool settledPlan = false;
    bool joinedRecording = false;
    std::string missionType;
    // The entry of its sortie, once it has one.
    EntryId sortie = 0;
    // As the record had it, where the row corrects it.
    std::shared_ptr<const Segment> corrects;
    // A load factor past the type's limits that the record did not know of.
    std::optional<double> exceedance;
    std::optional<Message> caution;
    // Hours that the meter ran before this row, and that no other row accounts for.
    std::optional<double> meterGap;
};

struct LogImport {
    // In the order of the file.
    std::vector<ImportedRow> rows;
    QStringList addedAircraft;
    // The aircraft whose records change, as they then stand.
    std::vector<AircraftSummary> aircraft;

    [[nodiscard]] int count(ImportedRow::Fate fate) const;
    // Of the new rows.
    [[nodiscard]] double hoursAdded() const;
};

// What a row changes in its sortie.
Message correctionIn(const ImportedRow& imported);

// One transaction and one undo. It also remembers what was stated of columns, units and missions.
Result<LogImport> importLog(const Gate& gate, Logbook logbook, const LogImportOptions& options,
                            Progress* progress = nullptr);

} // namespace sparwatch
