#pragma once

#include "core/fleet/outlook.h"
#include "ui/session/formdialog.h"

namespace sparwatch {

// Changes one mission to fly, or adds several alike.
class WantedDialog : public FormDialog {
    Q_OBJECT

public:
    WantedDialog(Session& session, const std::optional<WantedMission>& existing);

Q_SIGNALS:
    void entered(const std::vector<sparwatch::WantedMission>& missions);
};

} // namespace sparwatch
