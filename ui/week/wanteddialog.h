#pragma once

#include "core/actions/allocating.h"
#include "ui/session/formdialog.h"

namespace sparwatch {

// Changes one mission to fly, or adds several alike.
class WantedDialog : public FormDialog {
    Q_OBJECT

public:
    WantedDialog(Session& session, const WantedMission& start, bool existing);

Q_SIGNALS:
    void entered(const std::vector<sparwatch::WantedMission>& missions);
};

} // namespace sparwatch
