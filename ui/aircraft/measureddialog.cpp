#include "ui/aircraft/measureddialog.h"

#include "core/actions/typeactions.h"
#include "core/io/json/recordedmission.h"
#include "core/tracking/recordedloads.h"
#include "ui/plots/recordingcharts.h"
#include "ui/text/importwording.h"
#include "ui/widgets/exportablechart.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/tableview.h"
#include "ui/widgets/widgets.h"

#include <QTabWidget>

namespace sparwatch {

MeasuredDialog::MeasuredDialog(Session& session, const Aircraft& aircraft)
    : FormDialog(session, "measuredDialog", tr("Recorded flights – %1").arg(aircraft.row.tail),
                 tr("Save as a mission type"))
{
    const std::vector<Recording> recordings = recordingsIn(aircraft.history);
    const AircraftStatus status = statusOf(aircraft.history);
    auto* severity = new Banner("severity");
    severity->display(
        {tr("Severity %1").arg(status.severity ? Formats::percent(*status.severity) : QString("–")),
         status.severity > 1 ? Tone::Warning : Tone::Muted},
        tr("Crack growth an hour over %1 of recorded flight, against the design usage's flight loads. "
           "Landings are in neither.")
            .arg(Formats::hours(status.state.recordedHours)));

    auto* exceedances = new ExportableChart(session, "exceedanceChart");
    exceedances->setChart(RecordingCharts::exceedances(aircraft.basis(), recordings, session.formats()));
    auto* matrix = new TableView(session, "rainflowMatrix");
    matrix->setAccessibleName(tr("Rainflow matrix"));
    matrix->setTable(ImportWording::rainflowMatrix(recordings));
    auto* flights = new QWidget;
    auto* flight = new ChoiceBox("recordedFlight");
    auto* trace = new ExportableChart(session, "traceChart");
    flights->setLayout(new QVBoxLayout);
    flights->layout()->addWidget(flight);
    flights->layout()->addWidget(trace);
    connect(flight, &QComboBox::currentIndexChanged, trace, [=, basis = aircraft.history.basis](int index) {
        trace->setChart(RecordingCharts::turningPoints(recordings[index], basis->type));
    });
    for (const Recording& recording : recordings) {
        flight->addItem(QString("%1, %2").arg(text(recording.file), Formats::hours(recording.airborneHours)));
    }
    auto* views = new QTabWidget;
    views->addTab(exceedances, tr("Against the design spectrum"));
    views->addTab(matrix, tr("Rainflow matrix"));
    views->addTab(flights, tr("Each flight"));
    views->setMinimumSize(900, 400);

    QLineEdit* id = lineEdit("missionId");
    auto* like = new ChoiceBox("missionLike");
    for (const MissionType& type : aircraft.type().missionTypes) {
        like->addItem(text(type.id));
    }
    form().addRow(severity);
    form().addRow(views);
    form().addRow(row({plainLabel(tr("To plan with these loads, name a new mission type:")), id,
                       plainLabel(tr("with the landings of")), like}));
    onSubmit([=, this, &session, typeId = aircraft.row.typeId] {
        const QJsonObject definition =
            withRecordedMissionType(session.fleet()->types().orFail().at(typeId), id->text().trimmed(),
                                    like->currentText(), recordings)
                .orFail();
        session
            .editInBackground(
                tr("Replaying the fleet…"), revision(),
                [&](const Gate& gate, Progress& progress) { return saveType(gate, definition, &progress); })
            .orFail();
    });
}

} // namespace sparwatch
