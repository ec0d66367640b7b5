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
    // For scripts. Where a question is one that an earlier release did not ask, the answer that counts more
    // hours is taken, with a caution.
    bool takesSaferAnswers = false;
    // By RowDefect::key: whether a remark is raised as a defect. Any other is, unless a planner has said no
    // before.
    QMap<QString, bool> raisesRemarks;
};

// What a row says is wrong, and the record does not know of.
struct RowDefect {
    QString text;
    // It is only a remark that sounds like a defect, so the planner may say that it is none.
    bool isRemark = false;
    bool isRaised = true;
    QString key;
};

struct ImportedRow {
    enum class Fate { Added, GroundRun, Counted, Known, Corrected, Queried, Skipped };

    LogbookRow row;
    Fate fate = Fate::Skipped;
    bool settledPlan = false;
    bool joinedRecording = false;
    std::string missionType;
    // The entry of its sortie, once it has one.
    EntryId sortie = 0;
    // That of its fatigue meter's reading, where that is new.
    EntryId reading = 0;
    // What it changes in its sortie.
    std::optional<Message> correction;
    // A load factor past the type's limits that the record did not know of.
    std::optional<double> exceedance;
    std::optional<Message> caution;
    // The option that settles that caution, if one does.
    const Ruling* settledBy = nullptr;
    std::vector<RowDefect> defects;
};

// A sortie whose row is no longer in the sheet that it came from.
struct GoneSortie {
    QString tail;
    EntryId entry = 0;
    std::optional<Day> date;
    double hours = 0;

    [[nodiscard]] Message description() const;
};

struct LogImport {
    // In the order of the file.
    std::vector<ImportedRow> rows;
    QStringList addedAircraft;
    std::vector<GoneSortie> gone;
    bool removedGone = false;
    // The aircraft whose records change, as they then stand.
    std::vector<AircraftSummary> aircraft;

    [[nodiscard]] int count(ImportedRow::Fate fate) const;
    // Of the new rows.
    [[nodiscard]] double hoursAdded() const;
};

// One transaction and one undo. It also remembers what was stated of columns, units and missions.
Result<LogImport> importLog(const Gate& gate, Logbook logbook, const LogImportOptions& options,
                            Progress* progress = nullptr);

} // namespace sparwatch
