#pragma once

#include "ui/forms/fieldform.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/chartstack.h"
#include "ui/widgets/tableview.h"
#include "ui/workbench/analysispage.h"

namespace sparwatch {

// The safe life of a type under its design usage, with S-N curves that can be tried out.
class SafeLifePage : public AnalysisPage {
    Q_OBJECT

public:
    explicit SafeLifePage(Session& session);

    void exportReport() override;

protected:
    void refresh() override;

private:
    void showType();
    void showLocation();
    void takeEdit();
    void showResults();

    std::map<QString, QJsonObject> m_types;
    // The chosen type, with the curves as they have been edited here.
    QJsonObject m_definition;
    ChoiceBox* m_type;
    ChoiceBox* m_location;
    ModelForm* m_curve;
    ChartStack* m_charts;
    TableView* m_damage;
    Banner* m_state;
};

} // namespace sparwatch
