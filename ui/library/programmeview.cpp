#include "ui/library/programmeview.h"

#include "ui/plots/modelcharts.h"
#include "ui/report/substantiationreport.h"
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
        const Result<TypeIdentity> identity = session.fleet() != nullptr
                                                  ? TypeIdentity::of(*session.fleet(), definition)
                                                  : TypeIdentity::of(definition);
        if (session.succeeded(identity)) {
            ReportExport::preview(
                session, tr("%1 substantiation").arg(text(basis->type.id)),
                SubstantiationReport::compose(*basis, definition, *identity, session.reportOptions()));
        }
    };
    QHBoxLayout* top =
        row({noteLabel(tables.summary(), "programmeSummary"), buttonFor(table->actions().front()),
             buttonFor(makeAction(this, "programmeReport", tr("Substantiation report…"), writePdf))});
    top->setStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(table, 2);
    layout->addWidget(chart, 3);
}

} // namespace sparwatch
