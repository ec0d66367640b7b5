#pragma once

#include "ui/session/formdialog.h"

namespace sparwatch {

// Offers a mission that one tail refuses to those that can fly it.
class OtherTailsDialog : public FormDialog {
    Q_OBJECT

public:
    OtherTailsDialog(Session& session, const Entry& mission);
};

} // namespace sparwatch
