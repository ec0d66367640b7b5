#pragma once

#include "core/io/table/rowsource.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/exportablechart.h"
#include "ui/widgets/tableview.h"
#include "ui/workbench/analysispage.h"
#include "ui/workbench/studyform.h"
#include "ui/workbench/studylist.h"

#include <QStackedWidget>

namespace sparwatch {

// Crack-growth studies: edit one, run several, and compare them.
class GrowthPage : public AnalysisPage {
    Q_OBJECT

public:
    explicit GrowthPage(Session& session);

    void openStudy(const QString& path) { m_list->open(path); }
    void runStudy(const QJsonObject& study);
    [[nodiscard]] QList<QJsonObject> openStudies() const { return m_list->definitions(); }
    bool mayDiscardEdits() override { return m_list->mayDiscardEdits(); }
    void exportReport() override;

Q_SIGNALS:
    void locationWanted(const QJsonObject& study);

protected:
    void refresh() override;

private:
    QLayout* makeTools();
    QWidget* makeWelcome();
    void addExamples(const QStringList& files);
    void showCurrent();
    void takeEdit();
    bool runTicked();
    void fit(const TableInput& input);
    void showProblem(const OpenStudy& study, const Problem& problem);
    [[nodiscard]] std::vector<const StudyResults*> shownResults() const;

    StudyList* m_list;
    StudyForm* m_form;
    Banner* m_state;
    QTabWidget* m_plots;
    ChoiceBox* m_time;
    QList<ExportableChart*> m_charts;
    TableView* m_results;
    QStackedWidget* m_pages;
    QList<QAction*> m_needStudy;
};

} // namespace sparwatch
