#pragma once

#include "core/fleet/logimport.h"
#include "ui/common/formdialog.h"
#include "ui/common/inputs.h"
#include "ui/common/tableview.h"

namespace sparwatch {

// Maps a logbook's columns and mission names, and shows what each row will do before anything is stored.
class LogbookDialog : public FormDialog {
    Q_OBJECT

public:
    // Reads the table, asks what it must, and opens the dialog.
    static void start(Session& session, const TableInput& input);

private:
    LogbookDialog(Session& session, TableInput input);

    QLayout* makeColumnChoices();
    QLayout* makeOptions();
    // False when the user gave up at a question.
    bool read();
    void offerColumns(const QStringList& headings, const ColumnMapping& chosen);
    void offerMissions();
    Result<LogImport> run(bool dryRun);
    void preview();

    TableInput m_input;
    TableOptions m_tableOptions;
    ColumnMapping m_chosenColumns;
    std::optional<Logbook> m_logbook;
    QMap<QString, ChoiceBox*> m_columns;
    QMap<QString, ChoiceBox*> m_missions;
    QStringList m_missionTypes;
    QGridLayout* m_missionGrid;
    ChoiceBox* m_tail;
    QCheckBox* m_addsAircraft;
    ChoiceBox* m_type;
    QCheckBox* m_settles;
    QCheckBox* m_onlySkipped;
    TableView* m_rows;
    Banner* m_summary;
};

} // namespace sparwatch
