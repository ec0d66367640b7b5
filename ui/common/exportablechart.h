#pragma once

#include "ui/common/session.h"
#include "ui/plots/chartview.h"

namespace sparwatch {

// A chart whose context menu resets the view and exports it. Its actions are named after it.
class ExportableChart : public ChartView {
    Q_OBJECT

public:
    ExportableChart(Session& session, const QString& name);
};

} // namespace sparwatch
