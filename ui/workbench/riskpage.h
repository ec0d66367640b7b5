#pragma once

#include "ui/forms/fieldform.h"
#include "ui/plots/outlookcharts.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/chartstack.h"
#include "ui/widgets/tableview.h"
#include "ui/workbench/analysispage.h"

#include <QTabWidget>

namespace sparwatch {

// The probability of failure of an open study or of a tail. Runs on one subject stay, for comparison.
class RiskPage : public AnalysisPage {
    Q_OBJECT

public:
    RiskPage(Session& session, std::function<QList<QJsonObject>()> openStudies);

    void exportReport() override;

protected:
    void refresh() override;
    void showEvent(QShowEvent* event) override;

private:
    enum class Search { None, Interval, Methods };

    struct Subject {
        QString name;
        QJsonObject study;
        QString tail;
        std::size_t location = 0;

        bool operator==(const Subject&) const = default;
    };

    void listSubjects();
    void clear();
    void run(Search search);
    void addRun(OutlookCharts::RiskRun made, QJsonObject assumed);

    std::function<QList<QJsonObject>()> m_openStudies;
    std::vector<Subject> m_subjects;
    std::vector<OutlookCharts::RiskRun> m_runs;
    // What all those runs share.
    QJsonObject m_assumed;
    // Empty for a study.
    QString m_tailOfRuns;
    // Of the last run.
    std::vector<MethodRisk> m_methods;
    ChoiceBox* m_subject;
    FieldForm* m_form;
    QTabWidget* m_views;
    ChartStack* m_charts;
    TableView* m_comparison;
    QLabel* m_assumptions;
    Banner* m_state;
};

} // namespace sparwatch
