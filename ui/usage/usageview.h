#pragma once

#include "core/actions/usageactions.h"
#include "ui/session/session.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/exportablechart.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/tableview.h"

#include <QPushButton>
#include <QTabWidget>

namespace sparwatch {

// How an aircraft, or all of a type, has really been flown, and the baseline that this supports.
class UsageView : public QWidget {
    Q_OBJECT

public:
    // With no tail, it starts with the whole of a type.
    static void open(Session& session, const QString& tail = {});

private:
    UsageView(Session& session, const QString& tail);

    void listSubjects(const QString& tail);
    QWidget* makeViews();
    void load();
    void showMissionType();
    void showFlight();

    Session* m_session;
    std::optional<Usage> m_usage;
    Revision m_revision;
    ChoiceBox* m_subject;
    ChoiceBox* m_missionType;
    ChoiceBox* m_flight;
    Banner* m_summary;
    QTabWidget* m_views;
    ExportableChart* m_exceedances;
    ExportableChart* m_trace;
    TableView* m_aircraft;
    TableView* m_pools;
    TableView* m_matrix;
    QLabel* m_origins;
    QPushButton* m_adopt;
    QPushButton* m_save;
};

} // namespace sparwatch
