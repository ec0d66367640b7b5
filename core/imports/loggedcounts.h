#pragma once

#include "core/imports/logimport.h"

#include <set>

// The readings of a fatigue meter in a sheet: running totals, and counts in rows that are no sorties.

namespace sparwatch {

class LoggedCounts {
public:
    explicit LoggedCounts(const History& history);

    // Whether the row's counts make an entry of their own, and are not part of its sortie.
    static bool isReading(const LogbookRow& row);

    // False where the record has it already. Raises a problem if it cannot be real.
    bool take(ImportedRow& imported);
    // Whether a row's total at this level is on record, so that it tells of nothing new: in the last reading
    // up to its day or, where it has no day that can be, in the last of all.
    [[nodiscard]] bool hasRead(std::optional<Day> day, double level, double total) const;
    [[nodiscard]] bool areAny() const { return !m_rows.empty(); }
    [[nodiscard]] const std::vector<ImportedRow*>& rows() const { return m_rows; }
    void addTo(Record& record);

private:
    BasisPointer m_basis;
    Day m_today;
    std::multiset<std::tuple<std::optional<Day>, bool, LevelCounts>> m_known;
    // Those that are new.
    std::vector<ImportedRow*> m_rows;
};

// Tells these rows of the over-g and the doubts that their counts have brought to the saved record.
void noteWhatCountsShow(const History& saved, std::span<ImportedRow* const> rows);

} // namespace sparwatch
