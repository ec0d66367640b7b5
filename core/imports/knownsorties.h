#pragma once

#include "core/tracking/replay.h"

namespace sparwatch {

// What tells a logbook's row when it is imported again. It is kept as its entry's origin.
struct SortieMark {
    std::string date;
    long minutes = 0;
    // Empty where the file gave none.
    std::string type;
    // Of the day. Only with it can a changed row be told from a new one.
    std::optional<long> startMinute;
    // The row's landings and flights; −1 where it gave none.
    long landings = -1;
    long flights = -1;
    // In minutes, before and after. It tells two sorties of one length on one day apart.
    std::optional<std::pair<long, long>> meter;

    [[nodiscard]] std::string origin() const;
    // Empty for an entry that is no flown sortie.
    static std::optional<SortieMark> of(const Entry& entry);
    // Whether the two were in the air together for most of the shorter.
    [[nodiscard]] bool overlaps(const SortieMark& other) const;
};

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
    };

    explicit KnownSorties(const History& history);

    std::optional<Sortie> claim(const SortieMark& mark, Match match);
    [[nodiscard]] bool overlapsOne(const SortieMark& mark) const;
    [[nodiscard]] bool areAllClaimed(const std::string& date) const;
    void add(const SortieMark& mark) { m_byDate.emplace(mark.date, Sortie{mark, 0, true}); }

    [[nodiscard]] std::vector<std::pair<long, long>> meterReadings() const;

private:
    std::multimap<std::string, Sortie> m_byDate;
};

} // namespace sparwatch
