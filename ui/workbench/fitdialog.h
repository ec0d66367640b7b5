#pragma once

#include "core/io/json/studyfile.h"
#include "ui/session/formdialog.h"

namespace sparwatch {

// A fitted law over its data, with its limits and scatter.
class FitDialog : public FormDialog {
    Q_OBJECT

public:
    FitDialog(Session& session, const StudyFit& fit);
};

} // namespace sparwatch
