#pragma once

#include "ui/plots/aircraftcharts.h"
#include "ui/session/session.h"

#include <QToolButton>

namespace sparwatch {

// Picks other aircraft of the same type, to draw on one aircraft's plots.
class CompareButton : public QToolButton {
    Q_OBJECT

public:
    explicit CompareButton(Session& session);

    void setAircraft(const AircraftRow& row) { m_shown = row; }
    // What those that are picked have flown, as the fleet now has it.
    [[nodiscard]] std::map<QString, TraceCurves> traces(std::size_t location) const;

Q_SIGNALS:
    void picked();

private:
    [[nodiscard]] std::vector<AircraftRow> others(FleetReader& reader) const;
    void offer();

    Session* m_session;
    AircraftRow m_shown;
    QSet<QString> m_tails;
};

} // namespace sparwatch
