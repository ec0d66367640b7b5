#pragma once

#include "core/io/json/nucleationfile.h"
#include "ui/forms/fieldform.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/chartstack.h"
#include "ui/widgets/tableview.h"
#include "ui/workbench/analysispage.h"

#include <QTabWidget>

namespace sparwatch {

// One nucleation study: from the wing, or from stresses, to the critical plane.
class NucleationPage : public AnalysisPage {
    Q_OBJECT

public:
    explicit NucleationPage(Session& session);

    void openStudy(const QString& path);
    bool mayDiscardEdits() override;
    void exportReport() override;

protected:
    void refresh() override;

private:
    struct Run {
        NucleationInputs inputs;
        NucleationResults results;
    };

    QLayout* makeTools();
    void addInputTabs();
    bool replaceStudy(const QJsonObject& definition);
    void save();
    void run();

    QJsonObject m_definition;
    QJsonObject m_saved;
    std::shared_ptr<const Run> m_run;
    FormGroup* m_form;
    QTabWidget* m_inputs;
    QTabWidget* m_views;
    ChartStack* m_map;
    ChartStack* m_wing;
    ChartStack* m_flight;
    TableView* m_ranking;
    Banner* m_state;
};

} // namespace sparwatch
