#include "ui/workbench/workbenchscreen.h"

namespace sparwatch {

WorkbenchScreen::WorkbenchScreen(Session& session) : m_growth(new GrowthPage(session))
{
    setObjectName("analyses");
    setDocumentMode(true);
    setTabBarAutoHide(true);
    addTab(m_growth, tr("Crack growth"));
}

void WorkbenchScreen::openStudy(const QString& path)
{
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
