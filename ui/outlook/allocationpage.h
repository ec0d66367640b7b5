#pragma once

#include "core/fleet/outlook.h"
#include "ui/session/screen.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/tableview.h"

#include <QPushButton>
#include <QSpinBox>

namespace sparwatch {

// A list of missions to fly, and the tails that are proposed for them.
class AllocationPage : public Screen {
    Q_OBJECT

public:
    explicit AllocationPage(Session& session);

protected:
    void refresh() override;

private:
    QLayout* makeListTools();
    QLayout* makeSettings();
    // A row of the list, or −1 for new ones.
    void editMission(int index);
    void readList(const TableInput& input);
    void togglePin();
    Result<FleetAllocation> run(const std::vector<WantedMission>& wanted, bool dryRun);
    void apply();
    void showChosen();

    std::vector<WantedMission> m_wanted;
    std::optional<FleetAllocation> m_proposal;
    QSpinBox* m_places;
    QSpinBox* m_days;
    ChoiceBox* m_preference;
    TableView* m_table;
    Banner* m_state;
    QPushButton* m_apply;
    QList<QAction*> m_needRow;
};

} // namespace sparwatch
