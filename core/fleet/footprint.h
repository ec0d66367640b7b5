#pragma once

#include "core/store/change.h"

#include <set>

namespace sparwatch {

// What some changes bear on.
class Footprint {
public:
    void add(const Change& change);
    void add(const TimelineChange& change);

    // Whether these, decided without knowing of `unseen`, may have been decided wrongly. Another's plan for
    // the same aircraft is no such news, since a plan is judged again as it is stored.
    [[nodiscard]] bool isUpsetBy(const Footprint& unseen) const;

private:
    std::set<qint64> m_aircraft;
    // Those of which more than the plan changed.
    std::set<qint64> m_records;
    std::set<EntryId> m_plans;
    std::set<QString> m_facts;
    bool m_changesType = false;
};

} // namespace sparwatch
