#include "ui/workbench/workbenchscreen.h"

#include "core/io/json/studyfile.h"
#include "ui/workbench/riskpage.h"
#include "ui/workbench/safelifepage.h"
#include "ui/workbench/sweeppage.h"

namespace sparwatch {

WorkbenchScreen::WorkbenchScreen(Session& session)
    : m_growth(new GrowthPage(session)), m_nucleation(new NucleationPage(session))
{
    setObjectName("analyses");
    setDocumentMode(true);
    addTab(m_growth, tr("Crack growth"));
    addTab(new SweepPage(session, [this] { return m_growth->openStudies(); }), tr("Sweeps"));
    addTab(new SafeLifePage(session), tr("Safe life"));
    addTab(m_nucleation, tr("Nucleation"));
    addTab(new RiskPage(session, [this] { return m_growth->openStudies(); }), tr("Risk"));
    connect(m_growth, &GrowthPage::locationWanted, this, &WorkbenchScreen::locationWanted);
}

void WorkbenchScreen::runStudy(const QJsonObject& study)
{
    setCurrentWidget(m_growth);
    m_growth->runStudy(study);
}

void WorkbenchScreen::openStudy(const QString& path)
{
    if (const Result<QJsonObject> study = openStudyDefinition(path);
        study && (study->contains("stresses") || study->contains("wing"))) {
        setCurrentWidget(m_nucleation);
        m_nucleation->openStudy(path);
        return;
    }
    setCurrentWidget(m_growth);
    m_growth->openStudy(path);
}

void WorkbenchScreen::exportReport()
{
    qobject_cast<AnalysisPage*>(currentWidget())->exportReport();
}

bool WorkbenchScreen::mayDiscardEdits()
{
    return std::ranges::all_of(findChildren<AnalysisPage*>(), &AnalysisPage::mayDiscardEdits);
}

} // namespace sparwatch
