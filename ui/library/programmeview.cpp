#include "ui/library/programmeview.h"

#include "ui/plots/modelcharts.h"
#include "ui/report/programmereport.h"
#include "ui/session/reportexport.h"
#include "ui/text/programmetables.h"
#include "ui/widgets/exportablechart.h"
#include "ui/widgets/tableview.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

ProgrammeView::ProgrammeView(Session& session, const BasisPointer& basis, const QJsonObject& definition)
{
    const ProgrammeTables tables(*basis, session.formats());
    auto* table = new TableView(session, "programmeTable");
    table->setAccessibleName(tr("Inspection programme"));
    table->setTable(tables.programme());
    auto* chart = new ExportableChart(session, "programmeChart");
    chart->setChart(ModelCharts(session.formats()).designCurves(*basis, {}));
    const auto writePdf = [&session, basis, definition] {
        ReportExport::preview(session, tr("%1 programme").arg(text(basis->type.id)),
                              ProgrammeReport::compose(*basis, definition, session.reportOptions()));
    };
    QHBoxLayout* top =
        row({noteLabel(tables.summary(), "programmeSummary"), buttonFor(table->actions().front()),
             buttonFor(makeAction(this, "programmeReport", tr("Report…"), writePdf))});
    top->setStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(table, 2);
    layout->addWidget(chart, 3);
}

} // namespace sparwatch
