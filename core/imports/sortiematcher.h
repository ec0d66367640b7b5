#pragma once

#include "core/record/record.h"

#include <set>

// Whether two rows, or a row and a recording, are the same sortie. A stretch of a meter decides first, then
// the date and the take-off time, and last the date and the length.

namespace sparwatch {

// What a row, or an entry, tells of a sortie.
struct SortieAccount {
    SortieMark mark;
    std::vector<MeterStretch> meters;
    // Its lengths by the meters that did not time it.
    std::vector<long> otherMinutes;
};

struct SortieMatch {
    enum class Kind {
        New,
        Same,
        // Another row, or several, have told of its stretch of the meter.
        Repeated,
        // These correct their sortie.
        ByMeter,
        ByTakeOff,
        // It may be that sortie, or another just like it.
        ButForOtherCells,
    };

    Kind kind = Kind::New;
    EntryId entry = 0;
    // As its sortie was last imported, or was typed.
    SortieMark known;
    // Of a new row: the part of its stretch that nothing else has told of, as shares from 0 to 1.
    double firstShare = 0;
    double lastShare = 1;
};

// Each sortie of a record can answer for one row of an import. So two identical rows with no meter both
// count, and neither does the second time.
class SortieMatcher {
public:
    struct Sortie : SortieAccount {
        // 0 for a row of the import.
        EntryId entry = 0;
        bool claimed = false;
        // Of one that was typed. It may be only the time that was planned, so it is no part of the mark.
        std::optional<long> typedStart;
    };

    explicit SortieMatcher(std::span<const Entry> record);

    // One for each row, all of one import. Of rows that repeat each other, the first counts.
    std::vector<SortieMatch> match(std::span<const SortieAccount> rows);

    // Whether it was in the air with a sortie of the record, or one that has been added, for most of the
    // shorter.
    [[nodiscard]] bool overlapsOne(const SortieMark& mark) const;
    void add(const SortieMark& mark) { insert({{mark}, 0, true}); }
    // Takes back a match that the user has ruled against.
    void release(EntryId entry);
    [[nodiscard]] bool areAllClaimed(std::optional<Day> date) const;
    [[nodiscard]] std::span<const Sortie> sorties() const { return m_sorties; }

private:
    using Test = bool (*)(const SortieAccount&, const Sortie&);

    void insert(Sortie sortie);
    void index(std::size_t i);
    SortieMatch claim(std::size_t i, const SortieAccount& row, SortieMatch::Kind kind);
    SortieMatch claimOfItsDay(const SortieAccount& row, Test test, SortieMatch::Kind kind);
    SortieMatch claimByStretch(const SortieAccount& row, bool mayCorrect);
    SortieMatch claimByOneEnd(const SortieAccount& row);
    SortieMatch takeWhatIsNew(const SortieAccount& row);
    // Those whose meter may have run over the same readings.
    [[nodiscard]] std::vector<std::size_t> nearOnMeter(const SortieAccount& row) const;
    [[nodiscard]] bool showsAnotherMeter(const SortieAccount& row) const;

    std::vector<Sortie> m_sorties;
    std::multimap<std::optional<Day>, std::size_t> m_byDate;
    // So that a day with many rows alike is not searched from its start for each.
    std::set<std::pair<std::optional<Day>, std::size_t>> m_unclaimed;
    // By the minute on each of their meters at which they began.
    std::multimap<long, std::size_t> m_byReading;
    std::vector<Day> m_meterReplacedOn;
    bool m_trustsMeterAcrossDays = true;
};

// The logged sortie of the same date that has room for a recorded flight: the one of its time, or else the
// one whose unrecorded hours are nearest to the flight's. 0 for none.
EntryId sortieFor(const Record& record, const Entry& flight);

// A recorder-only flight, and a sortie of the day before or after that it would be if one of the two dates is
// local and the other in UTC.
struct DateClash {
    EntryId recorded = 0;
    EntryId sortie = 0;
};

// The first of which a side is not yet stored.
std::optional<DateClash> findDateClash(const Record& record);

// Whether the two have times, and the flight was in the air during the sortie.
bool timesAgree(const Entry& flight, const Entry& sortie);
// Null unless the entry is a mission of one segment.
const Segment* soleSegment(const Entry& entry);

} // namespace sparwatch
