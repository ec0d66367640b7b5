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

    // The load factor, if the row has an over-g that the record lacks. `dayIsKnown` says that the file and
    // the record agree on the sorties of the row's day.
    std::optional<double> take(const LogbookRow& row, bool dayIsKnown, QDate today);

    std::vector<Entry> added;

private:
    std::optional<std::string> originIfNew(const LogbookRow& row, double excess, bool dayIsKnown);

    BasisPointer m_basis;
    std::multiset<std::string> m_origins;
};

} // namespace sparwatch
