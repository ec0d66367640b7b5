#include "ui/widgets/exportablechart.h"

#include "ui/plots/chartexport.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

ExportableChart::ExportableChart(UiContext& context, const QString& name) : ChartView(name)
{
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(makeAction(this, name + "Png", tr("Export as PNG…"), [this, &context] {
        context.saveAs(tr("Export plot"), chart().title + ".png", tr("PNG images (*.png)"),
                       [this](const QString& path) { return exportChartPng(path, chartAsSeen()); });
    }));
    addAction(makeAction(this, name + "Csv", tr("Export as CSV…"), [this, &context] {
        context.saveAs(
            tr("Export plot"), chart().title + ".csv", tr("CSV tables (*.csv)"),
            [this](const QString& path) { return writeCsv(path, chart().toCsvRows(), QLocale()); });
    }));
    addAction(makeAction(this, name + "Reset", tr("Reset view"), [this] { resetView(); }));
}

} // namespace sparwatch
