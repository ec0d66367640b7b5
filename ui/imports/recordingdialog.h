#pragma once

#include "core/imports/recordingimport.h"
#include "ui/imports/columnchoices.h"
#include "ui/session/formdialog.h"
#include "ui/widgets/exportablechart.h"
#include "ui/widgets/tableview.h"

class QPlainTextEdit;
class QTabWidget;

namespace sparwatch {

// Shows the flights in recorder logs, and what filtering does to them, before anything is stored.
class RecordingDialog : public FormDialog {
    Q_OBJECT

public:
    // The tail may be empty, for the user to choose.
    static void start(Session& session, const QStringList& paths, const QString& tail);

private:
    RecordingDialog(Session& session, QStringList paths, const QString& tail);

    void layOut();
    void offerMissions();
    void read();
    void offerColumns();
    [[nodiscard]] RecordingImportOptions options() const;
    RecordingImport run(bool dryRun);
    void preview();
    void showFlight();
    void showProblem(const Problem& problem);

    QStringList m_paths;
    TableOptions m_tableOptions;
    std::vector<RecorderLog> m_logs;
    std::optional<RecordingImport> m_previewed;
    Conditioning m_conditioning;
    ChoiceBox* m_tail;
    ChoiceBox* m_mission;
    ChoiceBox* m_convention;
    DateEdit* m_date;
    QLineEdit* m_rate;
    QLineEdit* m_cutOff;
    QLineEdit* m_gate;
    TableView* m_flights;
    ExportableChart* m_trace;
    ExportableChart* m_density;
    ExportableChart* m_exceedances;
    TableView* m_matrix;
    ColumnChoices* m_columns;
    QPlainTextEdit* m_notes;
    QTabWidget* m_views;
    Banner* m_summary;
};

} // namespace sparwatch
