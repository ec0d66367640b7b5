#include "ui/imports/recordingdialog.h"

#include "core/io/recorder/gpsweeks.h"
#include "ui/plots/recordingcharts.h"
#include "ui/session/tableimport.h"
#include "ui/text/importwording.h"
#include "ui/widgets/widgets.h"

#include <QPlainTextEdit>
#include <QTabWidget>

namespace sparwatch {

void RecordingDialog::start(Session& session, const QStringList& paths, const QString& tail)
{
    auto* dialog = new RecordingDialog(session, paths, tail);
    dialog->resize(1100, 660);
    dialog->read();
    dialog->open();
}

RecordingDialog::RecordingDialog(Session& session, QStringList paths, const QString& tail)
    : FormDialog(session, "recordingDialog", tr("Import recorder logs"), tr("Import")),
      m_paths(std::move(paths)), m_tail(new ChoiceBox("recordingTail")),
      m_mission(new ChoiceBox("recordingMission")),
      m_convention(new ChoiceBox("convention", LoadConvention::choices())),
      m_date(new DateEdit("recordingDate", session.environment().today(), tr("Date, if the log has none"))),
      m_rate(lineEdit("sampleRate")), m_cutOff(lineEdit("cutOff")), m_gate(lineEdit("gate")),
      m_flights(new TableView(session, "recordedFlights")),
      m_trace(new ExportableChart(session, "traceChart")),
      m_density(new ExportableChart(session, "densityChart")),
      m_exceedances(new ExportableChart(session, "exceedanceChart")),
      m_matrix(new TableView(session, "rainflowMatrix")),
      m_columns(new ColumnChoices(recorderRoles(), m_tableOptions, 7)), m_notes(new QPlainTextEdit),
      m_views(new QTabWidget), m_summary(new Banner("recordingSummary"))
{
    session.listTails(*m_tail);
    m_tail->setPlaceholderText(tr("Choose…"));
    m_tail->setCurrentIndex(m_tail->count() == 1 ? 0 : m_tail->findData(tail));
    m_convention->insertItem(0, tr("As the data show"), "");
    m_convention->setCurrentIndex(0);
    offerMissions();
    layOut();

    connect(m_tail, &QComboBox::activated, this, &RecordingDialog::offerMissions);
    for (const QComboBox* box : {m_tail, m_mission}) {
        connect(box, &QComboBox::activated, this, &RecordingDialog::preview);
    }
    connect(m_convention, &QComboBox::activated, this, [this] {
        m_tableOptions.take({conventionRuling().option, m_convention->key().toStdString()});
        read();
    });
    connect(m_columns, &ColumnChoices::edited, this, &RecordingDialog::read);
    connect(m_date, &DateEdit::edited, this, &RecordingDialog::preview);
    for (QLineEdit* edit : {m_rate, m_cutOff, m_gate}) {
        connect(edit, &QLineEdit::editingFinished, this, [this, edit] {
            if (edit->isModified()) {
                edit->setModified(false);
                edit == m_rate ? read() : preview();
            }
        });
    }
    connect(m_flights, &TableView::chosenRowChanged, this, &RecordingDialog::showFlight);
    // Enter in a box shows its effect; it must not import.
    findChild<QPushButton*>("submit")->setDefault(false);
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
    }
    onSubmit([this] { Q_EMIT this->session().announced(ImportWording::summary(run(false), m_logs)); });
}

void RecordingDialog::layOut()
{
    m_rate->setPlaceholderText(tr("from the time"));
    m_cutOff->setPlaceholderText(tr("none"));
    m_gate->setPlaceholderText(tr("none"));
    m_cutOff->setToolTip(plainToolTip(tr("Takes out vibration above this frequency. The PSD shows where the "
                                         "flight loads end and the noise begins.")));
    m_gate->setToolTip(plainToolTip(tr("Drops reversals smaller than this.")));
    m_mission->setToolTip(
        plainToolTip(tr("The mission type gives the landings, unless the log shows touch-and-goes.")));
    form().addRow(row(labelled(tr("Aircraft"), m_tail) + labelled(tr("Mission type"), m_mission) +
                      QList<QWidget*>{m_date, nullptr} + labelled(tr("Values"), m_convention)));
    form().addRow(row(labelled(tr("Low-pass filter (Hz)"), m_cutOff) + labelled(tr("Gate (g)"), m_gate) +
                      labelled(tr("Sample rate (Hz)"), m_rate)));
    m_flights->setAccessibleName(tr("Recorded flights"));
    m_flights->setFixedHeight(130);
    m_flights->setWideColumn(6);
    m_matrix->setAccessibleName(tr("Rainflow matrix"));
    m_notes->setObjectName("recordingNotes");
    m_notes->setAccessibleName(tr("Notes"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_columns->setContentsMargins(8, 8, 8, 8);
    m_views->setObjectName("recordingViews");
    m_views->addTab(m_trace, tr("Trace"));
    m_views->addTab(m_density, tr("PSD"));
    m_views->addTab(m_matrix, tr("Rainflow matrix"));
    m_views->addTab(m_exceedances, tr("Against the design spectrum"));
    m_views->addTab(m_columns, tr("Columns"));
    m_views->addTab(m_notes, tr("Notes"));
    m_views->setMinimumSize(980, 200);
    form().addRow(m_flights);
    form().addRow(m_views);
    form().addRow(m_summary);
}

void RecordingDialog::offerMissions()
{
    m_mission->clear();
    if (const Result<Aircraft> aircraft = session().fleet()->aircraft(m_tail->key())) {
        for (const MissionType& type : aircraft->type().missionTypes) {
            m_mission->addItem(text(type.id), text(type.id));
        }
    }
}

void RecordingDialog::read()
{
    m_logs.clear();
    const Result<> done = attempt([this] {
        const RecorderSetting setting{typedNumber(*m_rate), session().fleet()->read(boundChannels).orFail()};
        m_logs = TableImport::asking(session(), m_tableOptions, [&] {
                     return session().inBackground(tr("Reading the logs…"), [&](Progress& progress) {
                         return readRecorderLogs(m_paths, m_tableOptions, setting, &progress);
                     });
                 }).orFail();
    });
    m_convention->setKey(text(m_tableOptions.ruledOn(conventionRuling())));
    offerColumns();
    if (done) {
        preview();
        return;
    }
    showProblem(done.problem());
    m_views->setCurrentWidget(m_columns);
}

// Those of the first log.
void RecordingDialog::offerColumns()
{
    const auto first = std::ranges::find_if(m_logs, [](const RecorderLog& log) { return !log.problem; });
    const Result<TextTable> written = attempt([&] {
        TableReader table({first != m_logs.end() ? first->path : filesOfLogs(m_paths).front()},
                          {.sheet = m_tableOptions.sheet});
        startAtSamples(table);
        return ImportWording::asWritten(table);
    });
    m_columns->offer(written ? written->headings : QStringList(),
                     first != m_logs.end() ? first->reading : Reading());
}

RecordingImportOptions RecordingDialog::options() const
{
    return {m_mission->key(), {typedNumber(*m_cutOff), typedNumber(*m_gate).value_or(0)}, m_date->day()};
}

RecordingImport RecordingDialog::run(bool dryRun)
{
    if (m_logs.empty() || m_tail->key().isEmpty()) {
        fail(m_logs.empty() ? Message::tr("The logs could not be read.")
                            : Message::tr("Choose the aircraft that flew them."));
    }
    RecordingImportOptions chosen = options();
    chosen.dryRun = dryRun;
    chosen.answers = m_tableOptions;
    m_conditioning = chosen.conditioning;
    // A preview does not ask about the day before or after, and shows a flight on its own date.
    if (dryRun) {
        renewRevision();
        chosen.answers.take({otherDateRuling().option, "separate"});
    }
    const auto work = [&, tail = m_tail->key()] {
        return session().editInBackground(tr("Replaying the fleet…"), revision(),
                                          [&](const Gate& gate, Progress& progress) {
                                              return importRecordings(gate, tail, m_logs, chosen, &progress);
                                          });
    };
    Result<RecordingImport> imported = TableImport::asking(session(), chosen.answers, work);
    m_tableOptions.take({gpsDateRuling().option, chosen.answers.ruledOn(gpsDateRuling())});
    if (!imported && !dryRun && revision() != session().revision()) {
        preview();
    }
    return std::move(imported).orFail();
}

void RecordingDialog::preview()
{
    if (m_logs.empty()) {
        return;
    }
    Result<RecordingImport> previewed = attempt([this] { return run(true); });
    if (!previewed) {
        showProblem(previewed.problem());
        return;
    }
    const int chosen = std::max(m_flights->chosenRow(), 0);
    m_previewed = std::move(*previewed);
    m_flights->setTable(ImportWording::flights(*m_previewed));
    m_flights->chooseRow(chosen);
    showFlight();
    const bool warns =
        std::ranges::any_of(m_previewed->flights,
                            [](const ImportedFlight& flight) {
                                return flight.pastLimits || flight.touchdowns.hardest ||
                                       !flight.warnings.empty();
                            }) ||
        std::ranges::any_of(m_logs, [](const RecorderLog& log) { return log.flights.empty(); });
    const QStringList notes = ImportWording::notes(m_logs, *m_previewed);
    m_notes->setPlainText(notes.join("\n\n"));
    m_summary->display(
        {{}, warns ? Tone::Notice : Tone::Good},
        ImportWording::summary(*m_previewed, m_logs) + u'\n' +
            (notes.size() == 1 ? notes.front() : tr("The Notes tab says how each file was read.")));
}

void RecordingDialog::showProblem(const Problem& problem)
{
    m_previewed.reset();
    m_flights->setTable({});
    showFlight();
    m_summary->display({{}, Tone::Warning}, session().formats().problem(problem));
}

void RecordingDialog::showFlight()
{
    if (!m_previewed || m_flights->chosenRow() < 0) {
        for (ChartView* chart : {m_trace, m_density, m_exceedances}) {
            chart->setChart({});
        }
        m_matrix->setTable({});
        return;
    }
    const ImportedFlight& flight = m_previewed->flights[m_flights->chosenRow()];
    const LoggedFlight& logged = m_logs[flight.log].flights[flight.flight];
    const DesignBasis& basis = *m_previewed->aircraft.basis;
    // The preview has already passed with this conditioning.
    const std::vector<float> filtered = condition(m_logs[flight.log], logged, m_conditioning).filtered;
    m_trace->setChart(
        RecordingCharts::trace(logged.samples.values, filtered, logged.samples.seconds, basis.type));
    m_density->setChart(
        RecordingCharts::density(logged.samples.values, filtered, logged.samples.rateHertz()));
    constexpr double gridInG = 0.02;
    Blocks inOneHour = pooled(cyclesIn(flight.recording.loadFactors.history()), gridInG);
    for (LoadBlock& cycle : inOneHour) {
        cycle.cycles /= flight.recording.measuredHours;
    }
    m_exceedances->setChart(
        RecordingCharts::exceedances(basis.type, m_mission->key().toStdString(), inOneHour));
    m_matrix->setTable(ImportWording::rainflowMatrix({&flight.recording, 1}));
}

} // namespace sparwatch
