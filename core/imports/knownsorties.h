#pragma once

#include "core/tracking/replay.h"

namespace sparwatch {

// The flown sorties of a record, each of which can answer for one row of an import. So two identical rows in
// one file both count, and neither does the second time.
class KnownSorties {
public:
    // The surest first. All the rows of a file must be tried for one before any is tried for the next.
    enum class Match { Same, Corrected, Alike };

    struct Sortie {
        SortieMark mark;
        std::int64_t entry = 0;
        bool claimed = false;
        // Of one that was typed. It may be only the time that was planned, so it is no part of the mark.
        std::optional<long> typedStart;
    };

    explicit KnownSorties(const History& history);

    std::optional<Sortie> claim(const SortieMark& mark, Match match);
    [[nodiscard]] bool overlapsOne(const SortieMark& mark) const;
    [[nodiscard]] bool areAllClaimed(std::optional<Day> date) const;
    void add(const SortieMark& mark) { m_byDate.emplace(mark.date, Sortie{mark, 0, true}); }

    [[nodiscard]] std::vector<std::pair<long, long>> meterReadings() const;

private:
    std::multimap<std::optional<Day>, Sortie> m_byDate;
};

} // namespace sparwatch
