#include "ui/shell/mainwindow.h"

#include "core/io/files/filekind.h"
#include "ui/aircraft/aircraftscreen.h"
#include "ui/fleet/fleetscreen.h"
#include "ui/imports/imports.h"
#include "ui/library/libraryscreen.h"
#include "ui/outlook/outlookscreen.h"
#include "ui/record/recorddialogs.h"
#include "ui/review/reviewscreen.h"
#include "ui/session/reportexport.h"
#include "ui/shell/manualwindow.h"
#include "ui/shell/startscreen.h"
#include "ui/text/recordwording.h"
#include "ui/week/weekscreen.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/taborder.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/workbenchscreen.h"

#include <QCloseEvent>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>

namespace sparwatch {

MainWindow::MainWindow(Prompts& prompts, Environment environment)
    : m_session(this, prompts, std::move(environment)),
      m_files(m_session, [this] { return m_library->mayDiscardEdits(); }), m_statusPage(m_session, m_files),
      m_imports(Imports::actions(m_session, this, [this] { return tailOnShow(); })),
      m_screens(new QTabWidget), m_fleet(new FleetScreen(m_session, m_imports)),
      m_week(new WeekScreen(m_session)), m_aircraft(new AircraftScreen(m_session)),
      m_outlook(new OutlookScreen(m_session)), m_library(new LibraryScreen(m_session)),
      m_workbench(new WorkbenchScreen(m_session)), m_review(new ReviewScreen(m_session)),
      m_outage(new Banner("outage"))
{
    setWindowIcon(QIcon(":/icons/sparwatch.png"));
    setAcceptDrops(true);
    new TabOrder(this);
    m_start = new StartScreen(makeFileMenu());
    m_screens->setObjectName("screens");
    m_screens->setDocumentMode(true);
    m_screens->setIconSize({20, 20});
    m_screens->addTab(m_start, lineIcon("home"), tr("Start"));
    m_screens->addTab(m_fleet, lineIcon("fleet"), tr("Fleet"));
    m_screens->addTab(m_week, lineIcon("week"), tr("Week"));
    m_screens->addTab(m_aircraft, lineIcon("aircraft"), tr("Aircraft"));
    m_screens->addTab(m_outlook, lineIcon("outlook"), tr("Outlook"));
    m_screens->addTab(m_library, lineIcon("library"), tr("Library"));
    m_screens->addTab(m_workbench, lineIcon("workbench"), tr("Workbench"));
    m_screens->addTab(m_review, lineIcon("review"), tr("Review"));
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->addWidget(m_outage);
    layout->addWidget(m_statusPage.banner());
    layout->addWidget(m_screens, 1);
    makeEditMenu();
    makeRecordMenu();
    makeViewMenu();
    makeHelpMenu();

    connect(m_start, &StartScreen::fileChosen, &m_files, &FleetFiles::open);
    connect(m_fleet, &FleetScreen::aircraftOpened, this, [this](const QString& tail) {
        m_aircraft->showAircraft(tail);
        m_screens->setCurrentWidget(m_aircraft);
    });
    connect(m_library, &LibraryScreen::studyWanted, this, [this](const QJsonObject& study) {
        m_screens->setCurrentWidget(m_workbench);
        m_workbench->runStudy(study);
    });
    connect(m_workbench, &WorkbenchScreen::locationWanted, this, [this](const QJsonObject& study) {
        if (m_session.fleet() == nullptr) {
            m_session.complain({Message::tr(
                "A location belongs to an aircraft type. First open a fleet, or make a new one.")});
            return;
        }
        m_screens->setCurrentWidget(m_library);
        m_library->takeStudy(study);
    });
    connect(&m_session, &Session::fleetReplaced, this, &MainWindow::showFleet);
    connect(&m_session, &Session::outageChanged, this, &MainWindow::showAvailability);
    connect(&m_session, &Session::changed, this, &MainWindow::showUndoState);
    connect(&m_session, &Session::upgraded, this, [this](const std::vector<StatusChange>& changes) {
        RecordDialogs::statusChanges(m_session, changes);
    });
    connect(&m_session, &Session::announced, statusBar(),
            [this](const QString& news) { statusBar()->showMessage(news, 10000); });

    resize(1340, 700);
    restoreGeometry(QSettings().value("window").toByteArray());
    showFleet();
    showUndoState();
}

// The screens use the session, so they go first.
MainWindow::~MainWindow()
{
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete m_screens;
}

void MainWindow::showFleet()
{
    m_screens->setCurrentWidget(m_start);
    m_interrupted = m_fleet;
    showAvailability();
    m_start->setRecentFiles(FleetFiles::recent());
}

// A status that cannot be kept up to date is not shown at all: another planner may have grounded the
// aircraft.
void MainWindow::showAvailability()
{
    const Fleet* fleet = m_session.fleet();
    const std::optional<Message> outage = fleet != nullptr ? fleet->outage() : std::nullopt;
    const bool available = fleet != nullptr && !outage;
    const QList<QWidget*> screens{m_fleet, m_week, m_aircraft, m_outlook, m_library, m_review};
    // Disabling the current tab would bring the next one on show.
    if (!available && screens.contains(m_screens->currentWidget())) {
        m_interrupted = m_screens->currentWidget();
        m_screens->setCurrentWidget(m_start);
    }
    for (QWidget* screen : screens) {
        m_screens->setTabEnabled(m_screens->indexOf(screen), available);
    }
    if (available && m_interrupted != nullptr && m_screens->currentWidget() == m_start) {
        m_screens->setCurrentWidget(std::exchange(m_interrupted, nullptr));
    }
    for (QAction* action : m_needFleet) {
        action->setEnabled(fleet != nullptr);
    }
    const bool movable = available && fleet->role() == LoginRole::Engineer;
    m_toServer->setEnabled(movable && !isServerAddress(fleet->path()));
    m_toFile->setEnabled(movable && isServerAddress(fleet->path()));
    m_outage->setVisible(outage.has_value());
    if (outage) {
        const QString remedy = newHomeIn({*outage}).isEmpty()
                                   ? tr("Sparwatch keeps trying, and what you were typing is kept.")
                                   : tr("Open it there from the File menu.");
        m_outage->display({tr("No status can be shown"), Tone::Danger}, translated(*outage) + u' ' + remedy);
    }
    showTitle();
}

void MainWindow::showTitle()
{
    const Fleet* fleet = m_session.fleet();
    QString name = fleet != nullptr ? nameOfFleet(fleet->path()) : QString();
    if (m_files.isDemo()) {
        name = tr("Demo fleet (changes are not kept)");
    } else if (fleet != nullptr && isServerAddress(fleet->path())) {
        const QStringList inOrderOfRole{tr("%1 (%2, reader)"), tr("%1 (%2, planner)"),
                                        tr("%1 (%2, engineer)")};
        name = inOrderOfRole[static_cast<int>(fleet->role())].arg(name, fleet->environment().user);
    } else if (fleet != nullptr && fleet->isReadOnly()) {
        name = tr("%1 (read-only)").arg(name);
    }
    setWindowTitle(name.isEmpty() ? "Sparwatch" : name + " – Sparwatch");
}

void MainWindow::showUndoState()
{
    m_revertible = {};
    if (m_session.fleet() != nullptr && !m_session.fleet()->outage()) {
        static_cast<void>(m_session.fleet()->read([this](FleetReader& reader) {
            const AuditRecord head = reader.audit().head();
            const auto named = [&](qint64 row) {
                const AuditRecord record = reader.audit().record(row);
                return std::pair(record, RecordWording::step(reader, record));
            };
            m_revertibleAsOf = Revision::of(head);
            m_revertible = {named(head.nextUndo), named(head.nextRedo)};
        }));
    }
    const auto show = [this](QAction& action, const std::pair<AuditRecord, QString>& step,
                             const QString& withName) {
        const QString label = step.first.id != 0 ? withName.arg(step.second) : action.iconText();
        action.setEnabled(step.first.id != 0 && m_session.canEdit());
        action.setText(withoutMnemonic(label));
        action.setToolTip(plainToolTip(label));
    };
    show(*m_undo, m_revertible[0], tr("Undo: %1"));
    show(*m_redo, m_revertible[1], tr("Redo: %1"));
}

void MainWindow::revert(AuditRecord::Step step)
{
    const bool undoing = step == AuditRecord::Step::Undo;
    const AuditRecord shown = m_revertible.at(undoing ? 0 : 1).first;
    const QString name = m_revertible.at(undoing ? 0 : 1).second;
    Question question{(undoing ? tr("Undo: %1") : tr("Redo: %1")).arg(name),
                      undoing ? tr("Undo") : tr("Redo"), shown.user != m_session.fleet()->environment().user};
    if (question.always) {
        const Result<QString> theirs = m_session.fleet()->read([&](FleetReader& reader) {
            return RecordWording::anothersStep(reader, shown, m_session.formats());
        });
        if (!m_session.succeeded(theirs)) {
            return;
        }
        question.text = *theirs + "\n\n" + tr("Reverse it?");
    }
    const auto work = [&](const Gate& gate, Progress& progress) {
        return undoing ? gate.undo(&progress) : gate.redo(&progress);
    };
    if (m_session.succeeded(m_session.editInBackground(tr("Replaying the fleet…"), Revision(m_revertibleAsOf),
                                                       work, question))) {
        Q_EMIT m_session.announced((undoing ? tr("Undone: %1") : tr("Redone: %1")).arg(name));
    }
}

// At the page for the screen on show.
void MainWindow::showManual()
{
    const QHash<QWidget*, QString> pages{{m_fleet, "docs/planning.md"},
                                         {m_week, "docs/planning.md#the-week"},
                                         {m_aircraft, "docs/planning.md#assigning-a-mission"},
                                         {m_outlook, "docs/planning.md#the-outlook-screen"},
                                         {m_library, "docs/engineering.md#your-own-aircraft-type"},
                                         {m_workbench, "docs/engineering.md"},
                                         {m_review, "docs/findings.md"}};
    auto* manual = findChild<ManualWindow*>();
    manual = manual != nullptr ? manual : new ManualWindow(this);
    manual->show();
    manual->raise();
    manual->showPage(pages.value(m_screens->currentWidget(), "README.md"));
}

void MainWindow::exportReport()
{
    if (m_screens->currentWidget() == m_workbench) {
        m_workbench->exportReport();
    } else if (m_screens->currentWidget() == m_review) {
        m_review->exportReport();
    } else if (m_screens->currentWidget() == m_week) {
        m_week->exportReport();
    } else if (m_screens->currentWidget() == m_outlook) {
        m_outlook->exportReport();
    } else if (m_screens->currentWidget() == m_aircraft && !m_aircraft->tail().isEmpty()) {
        ReportExport::aircraft(m_session, m_aircraft->tail());
    } else if (m_session.fleet() != nullptr) {
        m_fleet->exportReport();
    }
}

QString MainWindow::tailOnShow() const
{
    return m_screens->currentWidget() == m_aircraft ? m_aircraft->tail() : m_fleet->chosenTail();
}

void MainWindow::openFiles(const QStringList& paths)
{
    const FileKind kind = isServerAddress(paths.front()) ? FileKind::Fleet : kindOfFile(paths.front());
    if (kind == FileKind::Fleet) {
        m_files.open(paths.front());
    } else if (kind == FileKind::FleetExport) {
        m_files.importExport(paths.front());
    } else if (kind == FileKind::Study) {
        m_screens->setCurrentWidget(m_workbench);
        for (const QString& path : paths) {
            m_workbench->openStudy(path);
        }
    } else if (m_session.fleet() == nullptr) {
        m_session.complain(
            {.cause = Message::tr(
                 "This is not a fleet file or a study. To import it, first open or create a fleet."),
             .file = paths.front().toStdString()});
    } else if (kind == FileKind::AircraftType) {
        m_screens->setCurrentWidget(m_library);
        m_library->importType(paths.front());
    } else {
        Imports::startWithTables(m_session, paths, tailOnShow());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->hasUrls() &&
                       std::ranges::all_of(event->mimeData()->urls(), &QUrl::isLocalFile));
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        paths.append(url.toLocalFile());
    }
    // Later, so that the program that the files came from is not kept waiting on a dialog.
    if (!paths.isEmpty()) {
        QTimer::singleShot(0, this, [this, paths] { openFiles(paths); });
    }
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_workbench->mayDiscardEdits() && m_files.mayLeave());
    QSettings().setValue("window", saveGeometry());
}

} // namespace sparwatch
