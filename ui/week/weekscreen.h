#pragma once

#include "ui/session/screen.h"
#include "ui/week/boardpanel.h"

#include <QPushButton>
#include <QTabWidget>

namespace sparwatch {

// Which tail flies what, and who is in the hangar.
class WeekScreen : public Screen {
    Q_OBJECT

public:
    explicit WeekScreen(Session& session);

    void exportReport();

protected:
    void refresh() override;

private:
    QLayout* makeTools();
    void showWeek(QDate first);

    void planVisit(bool isTask);
    void apply();

    QDate m_first;
    std::vector<Aircraft> m_fleet;
    std::optional<FleetAllocation> m_proposal;
    WantedList* m_list;
    BoardPanel* m_board;
    QTabWidget* m_views;
    QLabel* m_title;
    Banner* m_state;
    QPushButton* m_apply;
    QList<QAction*> m_planning;
};

} // namespace sparwatch
