#pragma once

#include "ui/session/screen.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/tableview.h"

namespace sparwatch {

// What can fly, and what is due.
class FleetScreen : public Screen {
    Q_OBJECT

public:
    FleetScreen(Session& session, const QList<QAction*>& imports);

    [[nodiscard]] QString chosenTail() const;

    void addAircraft() { editAircraft({}); }

Q_SIGNALS:
    void aircraftOpened(const QString& tail);

protected:
    void refresh() override;

private:
    [[nodiscard]] const AircraftSummary* chosen() const;
    void choose(const QString& tail);
    void showChosen();
    void editAircraft(const std::optional<AircraftRow>& existing);
    void removeChosen();

    std::vector<AircraftSummary> m_summaries;
    QLabel* m_overview;
    TableView* m_table;
    Banner* m_action;
    QLabel* m_notices;
    QList<QAction*> m_needAircraft;
};

} // namespace sparwatch
