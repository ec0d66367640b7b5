#pragma once

#include "ui/session/session.h"
#include "ui/text/duetables.h"
#include "ui/widgets/tableview.h"

namespace sparwatch {

// What is due on one aircraft, and the ways to plan it, print it and sign it off.
class DuePanel : public QWidget {
    Q_OBJECT

public:
    explicit DuePanel(Session& session);

    // The aircraft must stay as it is until the next call.
    void setAircraft(const Aircraft* aircraft, const AircraftStatus& status);

private:
    [[nodiscard]] const Limit* chosen() const;
    // The entry of the plan that meets the chosen limit, or else a new one that would.
    [[nodiscard]] Entry work() const;
    void showChosen();
    void removeChosenTask();

    Session* m_session;
    const Aircraft* m_aircraft = nullptr;
    AircraftStatus m_status;
    std::vector<Limit> m_limits;
    TableView* m_table;
    QAction* m_done;
    QAction* m_plan;
    QAction* m_card;
    QAction* m_change;
    QAction* m_remove;
};

} // namespace sparwatch
