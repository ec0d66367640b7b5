#pragma once

#include "ui/workbench/growthpage.h"
#include "ui/workbench/nucleationpage.h"

namespace sparwatch {

// An engineer's analyses. They need no fleet.
class WorkbenchScreen : public QTabWidget {
    Q_OBJECT

public:
    explicit WorkbenchScreen(Session& session);

    void openStudy(const QString& path);
    void exportReport();
    bool mayDiscardEdits();

private:
    GrowthPage* m_growth;
    NucleationPage* m_nucleation;
};

} // namespace sparwatch
