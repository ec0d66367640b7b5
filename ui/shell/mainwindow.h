#pragma once

#include "ui/shell/fleetfiles.h"

#include <QMainWindow>

class QTabWidget;

namespace sparwatch {

class AircraftScreen;
class FleetScreen;
class LibraryScreen;
class StartScreen;
class WorkbenchScreen;

// Holds the screens and the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Prompts& prompts, Surroundings surroundings = {});
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    FleetFiles& files() { return m_files; }
    Session& session() { return m_session; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QList<QAction*> makeFileMenu();
    void makeEditMenu();
    void makeViewMenu();
    void makeHelpMenu();
    void showFleet();
    void showUndoState();
    void showAuditTrail();
    void exportReport();

    Session m_session;
    FleetFiles m_files;
    QTabWidget* m_screens;
    StartScreen* m_start = nullptr;
    FleetScreen* m_fleet;
    AircraftScreen* m_aircraft;
    LibraryScreen* m_library;
    WorkbenchScreen* m_workbench;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    QList<QAction*> m_needFleet;
};

} // namespace sparwatch
