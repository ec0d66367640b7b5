#pragma once

#include "core/io/logbook/logbookfile.h"
#include "core/tracking/replay.h"

// What makes a logbook's row hard to believe, beside the rest of the file and of the record.

namespace sparwatch {

// How long this fleet's sorties are.
class UsualSorties {
public:
    void add(const LogbookRow& row);
    void add(const History& history);

    // After the last of those.
    void settle();
    [[nodiscard]] std::optional<Message> doubtOf(const LogbookRow& row) const;

private:
    std::vector<double> m_hours;
    double m_usual = 0;
    bool m_hasImpossibleRows = false;
};

// Empty unless the row's hours may be among those that the aircraft had when it joined.
std::optional<Message> doubtOfJoining(const History& history, std::optional<Day> date);

} // namespace sparwatch
