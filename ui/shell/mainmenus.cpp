#include "ui/aircraft/aircraftscreen.h"
#include "ui/record/recorddialogs.h"
#include "ui/report/fleetreports.h"
#include "ui/session/compliancedialog.h"
#include "ui/session/formdialog.h"
#include "ui/shell/mainwindow.h"
#include "ui/shell/theme.h"
#include "ui/text/language.h"
#include "ui/usage/usageview.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/workbenchscreen.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QTabWidget>

namespace sparwatch {
namespace {

void addChoices(QMenu& menu, const QString& name, const QStringList& labels, int current,
                const std::function<void(int)>& choose)
{
    auto* group = new QActionGroup(&menu);
    for (int i = 0; i < labels.size(); ++i) {
        QAction* action = group->addAction(
            makeAction(&menu, name + QString::number(i), labels[i], [choose, i] { choose(i); }));
        action->setCheckable(true);
        action->setChecked(i == current);
        menu.addAction(action);
    }
}

} // namespace

QList<QAction*> MainWindow::makeFileMenu()
{
    QAction* demo =
        makeAction(this, "openDemo", tr("Open the school demo"), [this] { m_files.openDemo(Demo::School); });
    QAction* thesis = makeAction(this, "openThesisDemo", tr("Open the thesis demo"),
                                 [this] { m_files.openDemo(Demo::Thesis); });
    QAction* create =
        makeAction(this, "newFleet", tr("New fleet…"), [this] { m_files.create(); }, QKeySequence::New);
    QAction* open = makeAction(
        this, "openFleet", tr("Open a fleet…"), [this] { m_files.chooseAndOpen(); }, QKeySequence::Open);
    demo->setIcon(lineIcon("aircraft"));
    create->setIcon(lineIcon("add"));
    open->setIcon(lineIcon("open"));
    demo->setStatusTip(
        tr("Ten made-up trainers with a year of flying, to try everything on. Changes are not kept."));
    create->setStatusTip(
        tr("One file holds the fleet's whole record. Every change is saved as you make it."));
    open->setStatusTip(tr("Carry on with a fleet file. For one on a server, use the File menu."));
    QAction* workbench = makeAction(this, "openWorkbench", tr("Open the Workbench"),
                                    [this] { m_screens->setCurrentWidget(m_workbench); });
    workbench->setIcon(lineIcon("workbench"));
    workbench->setStatusTip(tr("Model your own part, compare models and fit test data. It needs no fleet."));
    m_needFleet = {

        makeAction(
            this, "closeFleet", tr("Close fleet"), [this] { m_files.close(); }, QKeySequence(tr("Ctrl+W")))};

    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addActions({create, open, demo, thesis});
    menu->addSeparator();
    menu->addAction(
        makeAction(this, "newOnServer", tr("New fleet on a server…"), [this] { m_files.createOnServer(); }));
    menu->addAction(makeAction(this, "openOnServer", tr("Open a fleet on a server…"),
                               [this] { m_files.openOnServer(); }));
    menu->addSeparator();
    menu->addMenu(tr("Import"))->addActions(m_imports);
    menu->addAction(makeAction(
        this, "exportReport", tr("Export PDF report…"), [this] { exportReport(); }, QKeySequence::Print));
    m_statusPage.addActionsTo(*menu);
    menu->addActions(m_needFleet);
    for (QAction* action : m_imports) {
        m_session.forEditing(action);
    }
    addChoices(*menu->addMenu(tr("Report paper")), "paper", {tr("A4"), tr("Letter")},
               static_cast<int>(Session::paper()),
               [](int paper) { Session::setPaper(static_cast<Paper>(paper)); });
    menu->addSeparator();
    menu->addAction(makeAction(this, "quit", tr("Quit"), [this] { close(); }, QKeySequence(tr("Ctrl+Q"))));
    return {demo, create, open, workbench};
}

void MainWindow::makeEditMenu()
{
    m_undo = makeAction(this, "undo", {}, [this] { revert(AuditRecord::Step::Undo); }, QKeySequence::Undo);
    m_redo = makeAction(this, "redo", {}, [this] { revert(AuditRecord::Step::Redo); }, QKeySequence::Redo);
    menuBar()->addMenu(tr("&Edit"))->addActions({m_undo, m_redo});
    m_undo->setIconText(tr("Undo"));
    m_redo->setIconText(tr("Redo"));
    auto* corner = new QWidget;
    corner->setLayout(row({buttonFor(m_undo, "undo"), buttonFor(m_redo, "redo")}));
    corner->layout()->setContentsMargins(0, 0, 9, 2);
    m_screens->setCornerWidget(corner);
}

void MainWindow::makeRecordMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Record"));
    const auto addForFleet = [&](const char* name, const QString& label, void (*open)(Session&)) {
        m_needFleet.append(makeAction(this, name, label, [this, open] { open(m_session); }));
        menu->addAction(m_needFleet.back());
    };
    addForFleet("showAuditTrail", tr("Audit trail"), RecordDialogs::showAuditTrail);
    addForFleet("checkRecord", tr("Check the record"), RecordDialogs::check);
    addForFleet("showFleetUsage", tr("Usage of the fleet…"),
                [](Session& session) { UsageView::open(session); });
    m_needFleet.append(makeAction(this, "complianceList", tr("Compliance list…"), [this] {
        ComplianceDialog::open(m_session,
                               m_screens->currentWidget() == m_aircraft ? m_aircraft->tail() : QString());
    }));
    menu->addAction(m_needFleet.back());
    menu->addSeparator();
    addForFleet("backUp", tr("Back up…"), RecordDialogs::backUp);
    menu->addAction(makeAction(this, "restore", tr("Restore a backup…"), [this] { m_files.restore(); }));
    menu->addSeparator();
    m_toServer = makeAction(this, "moveToServer", tr("Move the fleet to a server…"),
                            [this] { m_files.moveToServer(); });
    m_toFile =
        makeAction(this, "moveToFile", tr("Move the fleet to a file…"), [this] { m_files.moveToFile(); });
    menu->addActions({m_toServer, m_toFile});
    menu->addSeparator();
    addForFleet("exportFleet", tr("Export the whole fleet as JSON…"), RecordDialogs::exportAll);
    menu->addAction(makeAction(this, "importFleet", tr("New fleet from a JSON export…"),
                               [this] { m_files.importExport(); }));
}

void MainWindow::makeViewMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    for (int i = 0; i < m_screens->count(); ++i) {
        const auto show = [this, i] {
            if (m_screens->isTabEnabled(i)) {
                m_screens->setCurrentIndex(i);
            }
        };
        menu->addAction(makeAction(this, "screen" + QString::number(i), m_screens->tabText(i), show,
                                   QKeySequence(tr("Ctrl+%1").arg(i + 1))));
    }
    menu->addSeparator();
    addChoices(*menu->addMenu(tr("Units")), "units", {tr("SI (mm, MPa)"), tr("US (in, ksi)")},
               static_cast<int>(m_session.formats().units),
               [this](int units) { m_session.setUnits(static_cast<UnitSystem>(units)); });
    addChoices(*menu->addMenu(tr("Theme")), "theme", {tr("As the system"), tr("Light"), tr("Dark")},
               static_cast<int>(savedTheme()), [](int theme) { useTheme(static_cast<Theme>(theme)); });
    // Each language is named in itself, for someone who cannot read the present one.
    addChoices(*menu->addMenu(tr("Language")), "language",
               {tr("As the system"), "English", "Español", "Português (Brasil)"},
               static_cast<int>(languageCodes().indexOf(QSettings().value("language").toString()) + 1),
               [this](int choice) {
                   QSettings().setValue("language", languageCodes().value(choice - 1));
                   showInDialog(m_session, "languageDialog", tr("Language"),
                                plainLabel(tr("The language changes when Sparwatch is next started.")))
                       ->adjustSize();
               });
}

void MainWindow::makeHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(makeAction(this, "showManual", tr("Manual"), [this] { showManual(); }, Qt::Key_F1));
    menu->addAction(makeAction(this, "about", tr("About Sparwatch"), [this] {
        QMessageBox::about(this, tr("About Sparwatch"),
                           QStringList{"Sparwatch " SPARWATCH_VERSION, FleetReports::disclaimer(),
                                       tr("Free software under the GNU General Public License, version 3 or "
                                          "later. It comes with no warranty.")}
                               .join("\n\n"));
    }));
}

} // namespace sparwatch
