#pragma once

#include "ui/session/formdialog.h"

namespace sparwatch {

// A tail's recorded flights against the design spectrum. They can be saved as a new mission type.
class MeasuredDialog : public FormDialog {
    Q_OBJECT

public:
    MeasuredDialog(Session& session, const Aircraft& aircraft);
};

} // namespace sparwatch
