#pragma once

#include "core/io/logbook/logbookfile.h"
#include "core/tracking/replay.h"

#include <set>

namespace sparwatch {

// The load factor of a logbook's row that lies past the type's limits, if there is one.
std::optional<double> exceedanceIn(const AircraftType& type, const LogbookRow& row);

// The over-g entries that an import adds to one record. Each that the record has can answer for one row.
class LoggedExceedances {
public:
    explicit LoggedExceedances(const History& history);

    // The entry for the row's over-g, if it has one that the record lacks. `dayIsKnown` says that the file
    // and the record agree on the sorties of the row's day.
    std::optional<Entry> take(const LogbookRow& row, bool dayIsKnown);

private:
    std::optional<OverGMark> markIfNew(const LogbookRow& row, double excess, bool dayIsKnown);

    BasisPointer m_basis;
    Day m_today;
    std::multiset<OverGMark> m_marks;
};

} // namespace sparwatch
