#pragma once

#include "core/tracking/replay.h"

#include <QCoreApplication>
#include <QLineEdit>

namespace sparwatch {

// A fatigue meter's levels and counts. The levels start as those that the aircraft last had.
class CountFields : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CountFields)

public:
    CountFields(const History& history, const LevelCounts& counts);

    // Of the levels that have one. Raises a problem for what is no number, and for a level given twice.
    [[nodiscard]] LevelCounts counts() const;

private:
    std::vector<std::pair<QLineEdit*, QLineEdit*>> m_columns;
};

} // namespace sparwatch
