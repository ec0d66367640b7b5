#include "ui/workbench/fitdialog.h"

#include "ui/forms/materialform.h"
#include "ui/plots/studycharts.h"
#include "ui/text/importwording.h"
#include "ui/text/studywording.h"
#include "ui/widgets/chartstack.h"
#include "ui/widgets/tableview.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

FitDialog::FitDialog(Session& session, const StudyFit& fit)
    : FormDialog(session, "fitDialog", tr("Fitted law"), tr("Use in this study"))
{
    auto* charts = new ChartStack(session, "fitChart", {}, 2);
    charts->setCharts(StudyCharts::fit(fit, session.formats()));
    charts->setMinimumSize(980, 330);
    auto* constants = new TableView(session, "fitConstants");
    constants->setAccessibleName(tr("Fitted constants"));
    constants->setTable(StudyWording::constants(fit.fit));
    auto* summary = new TableView(session, "fitSummary");
    summary->setAccessibleName(tr("Fit"));
    summary->setTable(StudyWording::fitSummary(fit.fit));
    summary->setMinimumHeight(190);
    QPushButton* save =
        makeButton(this, "saveFit", tr("Save as a material…"),
                   [&session, material = fit.material] { MaterialForm::saveToLibrary(session, material); });
    save->setAutoDefault(false);

    form().addRow(charts);
    form().addRow(row({constants, summary}));
    form().addRow(noteLabel(ImportWording::reading(fit.reading), "fitReading"));
    QHBoxLayout* last =
        row({noteLabel(tr("The constants are in the law's units (%1). Its other constants were held. "
                          "The law is known only over the ΔK that was tested.")
                           .arg(fit.material["law"]["units"].toString())),
             save});
    last->setStretch(0, 1);
    form().addRow(last);
}

} // namespace sparwatch
