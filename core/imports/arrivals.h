#pragma once

#include "core/imports/loggedcounts.h"
#include "core/imports/loggedexceedances.h"
#include "core/imports/logimport.h"
#include "core/imports/sortiematcher.h"

#include <unordered_map>

// A logbook's rows between the file and the record.

namespace sparwatch {

// A sound row on its way in.
struct Arrival {
    ImportedRow* imported = nullptr;
    // With no hours for a ground run.
    Segment segment;
    SortieAccount account;
    SortieMatch match;
    // It takes landings, mass or counts away from its sortie, or hours that no other reading would show to be
    // missing.
    bool lowers = false;
    // All that it corrects is its sortie's mass or counts.
    bool onlyMeasures = false;

    [[nodiscard]] bool isNew() const
    {
        return imported->fate == ImportedRow::Fate::Added || imported->fate == ImportedRow::Fate::GroundRun;
    }
    [[nodiscard]] bool corrects() const { return imported->fate == ImportedRow::Fate::Corrected; }
};

// One aircraft, and what is to join its record.
struct ImportTarget {
    explicit ImportTarget(Aircraft loaded);

    Aircraft aircraft;
    SortieMatcher matcher;
    LoggedExceedances exceedances;
    LoggedCounts counts;
    // The one that gives its hours, and whether this import is what chooses it.
    std::optional<Meter> meter;
    bool choosesMeter = false;
    std::vector<Arrival> arrivals;
    std::vector<std::pair<const ImportedRow*, Entry>> overGs;
    std::vector<Entry> defects;
    std::vector<EntryId> removals;
    // The last of a row that was skipped, where nothing else shows that the meter got so far.
    std::optional<Entry> reading;

    [[nodiscard]] bool isNew() const { return aircraft.row.id == 0; }
    [[nodiscard]] const Entry& entry(EntryId id) const { return aircraft.history.entries[m_indices.at(id)]; }
    [[nodiscard]] bool changes() const;

    // Takes a sound row, with its mission type. Raises a problem if it cannot be a sortie.
    void admit(ImportedRow& imported, Day today);
    // Holds all its rows against the record. With `keepsHigher`, no row that is known by its meter lowers
    // anything.
    void recognise(bool keepsHigher);
    // After that, takes what the meter of a skipped row proves.
    void keepReadingOf(const LogbookRow& row);
    // Adds all that is to join the record, and lets go of it. New rows are marked as being of this sheet.
    void mergeInto(Record& record, std::int64_t sheet, const LogImportOptions& options);

private:
    void takeAsCorrection(Arrival& arrival, bool keepsHigher) const;
    // For the row of a known sortie, whose mass or counts may be new.
    void takeMeasurements(Arrival& arrival, bool keepsHigher) const;
    // Whether a reading of the record or of the rows passes the test, apart from those of this entry.
    [[nodiscard]] bool
    anyReading(EntryId but, const std::function<bool(const MeterStretch&, std::optional<Day>)>& test) const;
    [[nodiscard]] bool losesReadings(const Arrival& arrival) const;
    [[nodiscard]] bool addsToItsSortie(const Arrival& arrival) const;

    std::unordered_map<EntryId, std::size_t> m_indices;
    // Someone has said which meter gives the hours, and has not only read one.
    bool m_hasChoice = false;
    bool m_hasToldOfChoice = false;
    bool m_hasToldOfMass = false;
};

} // namespace sparwatch
