#pragma once

#include "ui/plots/chartview.h"
#include "ui/widgets/uicontext.h"

namespace sparwatch {

// A chart whose context menu resets the view and exports it. Its actions are named after it.
class ExportableChart : public ChartView {
    Q_OBJECT

public:
    ExportableChart(UiContext& context, const QString& name);
};

} // namespace sparwatch
