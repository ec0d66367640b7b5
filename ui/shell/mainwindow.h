#pragma once

#include "ui/shell/fleetfiles.h"
#include "ui/shell/statuspagekeeper.h"

#include <QMainWindow>

class QTabWidget;

namespace sparwatch {

class AircraftScreen;
class Banner;
class FleetScreen;
class LibraryScreen;
class OutlookScreen;
class ReviewScreen;
class StartScreen;
class WeekScreen;
class WorkbenchScreen;

// Holds the screens and the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Prompts& prompts, Environment environment = {});
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    FleetFiles& files() { return m_files; }
    Session& session() { return m_session; }
    // A fleet or its export, a study, an aircraft type, a logbook or recorder logs, by what is in them.
    void openFiles(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QList<QAction*> makeFileMenu();
    void makeEditMenu();
    void makeRecordMenu();
    void makeViewMenu();
    void makeHelpMenu();
    void showFleet();
    void showAvailability();
    void showTitle();
    void showUndoState();
    void revert(AuditRecord::Step step);
    void showManual();
    void exportReport();
    [[nodiscard]] QString tailOnShow() const;

    Session m_session;
    FleetFiles m_files;
    StatusPageKeeper m_statusPage;
    QList<QAction*> m_imports;
    QTabWidget* m_screens;
    StartScreen* m_start = nullptr;
    FleetScreen* m_fleet;
    WeekScreen* m_week;
    AircraftScreen* m_aircraft;
    OutlookScreen* m_outlook;
    LibraryScreen* m_library;
    WorkbenchScreen* m_workbench;
    ReviewScreen* m_review;
    Banner* m_outage;
    // The screen that an outage has taken off show.
    QWidget* m_interrupted = nullptr;
    QAction* m_toServer = nullptr;
    QAction* m_toFile = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    // What Undo and Redo would take back, each with its name, as of one revision.
    std::array<std::pair<AuditRecord, QString>, 2> m_revertible;
    Revision m_revertibleAsOf;
    QList<QAction*> m_needFleet;
};

} // namespace sparwatch
