#pragma once

#include "ui/session/screen.h"

namespace sparwatch {

// One kind of analysis in the Workbench.
class AnalysisPage : public Screen {
    Q_OBJECT

public:
    using Screen::Screen;

    virtual bool mayDiscardEdits() { return true; }
    virtual void exportReport() = 0;
};

} // namespace sparwatch
