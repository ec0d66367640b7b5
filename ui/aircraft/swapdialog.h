#pragma once

#include "ui/session/formdialog.h"

namespace sparwatch {

// Exchanges a part between this aircraft and another of its type.
class SwapDialog : public FormDialog {
    Q_OBJECT

public:
    SwapDialog(Session& session, const Aircraft& aircraft);

Q_SIGNALS:
    void saved(qint64 entryId);
};

} // namespace sparwatch
