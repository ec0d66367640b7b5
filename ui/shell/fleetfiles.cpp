#include "ui/shell/fleetfiles.h"

#include "core/fleet/fleetexport.h"
#include "core/fleet/schooldemo.h"
#include "core/store/backups.h"
#include "ui/record/recorddialogs.h"
#include "ui/week/wantedlist.h"

#include <QFileInfo>
#include <QSettings>
#include <QTemporaryDir>

namespace sparwatch {

void FleetFiles::create()
{
    const QString path =
        mayLeave() ? m_session->prompts().fileToSave(m_session->window(), tr("New fleet"),
                                                     tr("fleet") + ".sparwatch", RecordDialogs::fleetFilter())
                   : QString();
    if (!path.isEmpty()) {
        adopt(Fleet::create(path, m_session->surroundings()), true);
    }
}

void FleetFiles::chooseAndOpen()
{
    const QString path =
        m_session->prompts().fileToOpen(m_session->window(), tr("Open fleet"), RecordDialogs::fleetFilter());
    if (!path.isEmpty()) {
        open(path);
    }
}

void FleetFiles::open(const QString& path)
{
    if (mayLeave()) {
        // An older file is upgraded on opening, which can take a while.
        const Result<> opened = m_session->inBackground(tr("Opening the fleet…"), [&](Progress&) {
            return attempt([&] { Fleet::open(path, m_session->surroundings()).orFail(); });
        });
        if (!opened && tellsOfDamage(opened.problem()) && !Backups(path).list().empty()) {
            if (m_session->prompts().confirm(m_session->window(),
                                             m_session->formats().problem(opened.problem()),
                                             tr("Restore a backup…"))) {
                offerBackups(path);
            }
        } else if (m_session->succeeded(opened)) {
            adopt(Fleet::open(path, m_session->surroundings()), true);
        }
    }
}

void FleetFiles::reopenLast()
{
    if (const QStringList paths = recent(); !paths.isEmpty()) {
        open(paths.front());
    }
}

void FleetFiles::openDemo(Demo demo)
{
    if (mayLeave()) {
        const auto folder = std::make_shared<QTemporaryDir>();
        const QString path = folder->filePath("demo.sparwatch");
        if (m_session->succeeded(
                m_session->inBackground(tr("Flying the demo's sorties…"), [&](Progress& progress) {
                    return createDemoFleet(path, demo, m_session->surroundings(), &progress);
                }))) {
            adopt(Fleet::open(path, m_session->surroundings()), false);
            // The folder lasts until the file is closed, since Windows would not remove it sooner.
            if (Fleet* fleet = m_session->fleet(); fleet != nullptr && fleet->path() == path) {
                connect(fleet, &QObject::destroyed, [folder] {});
            }
            if (demo == Demo::School) {
                m_session->setDraft("allocation",
                                    WantedList::draftOf(schoolDemoWeek(m_session->surroundings().today())));
            }
        }
    }
}

bool FleetFiles::isDemo() const
{
    return m_session->fleet() != nullptr && m_isDemo;
}

void FleetFiles::close()
{
    if (mayLeave()) {
        m_session->setFleet({});
    }
}

void FleetFiles::importExport(QString exportPath)
{
    Prompts& prompts = m_session->prompts();
    if (exportPath.isEmpty()) {
        exportPath = prompts.fileToOpen(m_session->window(), tr("Import a whole fleet"),
                                        RecordDialogs::exportFilter());
    }
    const QString path = exportPath.isEmpty()
                             ? QString()
                             : prompts.fileToSave(m_session->window(), tr("New fleet"),
                                                  QFileInfo(exportPath).completeBaseName() + ".sparwatch",
                                                  RecordDialogs::fleetFilter());
    if (!path.isEmpty() &&
        m_session->succeeded(m_session->inBackground(tr("Importing…"), [&](Progress& progress) {
            return importFleet(exportPath, path, &progress);
        }))) {
        open(path);
    }
}

void FleetFiles::restore()
{
    const QString path = m_session->fleet() != nullptr && !isDemo()
                             ? m_session->fleet()->path()
                             : m_session->prompts().fileToOpen(
                                   m_session->window(), tr("The fleet file to be replaced by a backup"),
                                   RecordDialogs::fleetFilter());
    if (!path.isEmpty() && m_mayClose()) {
        offerBackups(path);
    }
}

void FleetFiles::offerBackups(const QString& path)
{
    RecordDialogs::restore(*m_session, path,
                           [this, path] { adopt(Fleet::open(path, m_session->surroundings()), true); });
}

bool FleetFiles::mayLeave()
{
    if (!m_mayClose()) {
        return false;
    }
    if (!isDemo()) {
        m_session->backUpIfChanged();
    }
    return true;
}

QStringList FleetFiles::recent()
{
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void FleetFiles::adopt(Result<std::unique_ptr<Fleet>> fleet, bool isUsersOwn)
{
    if (!m_session->succeeded(fleet)) {
        return;
    }
    m_isDemo = !isUsersOwn;
    if (isUsersOwn) {
        constexpr int mostRecent = 6;
        QStringList paths = QStringList{QFileInfo((*fleet)->path()).absoluteFilePath()} + recent();
        paths.removeDuplicates();
        Prompts::startBeside(paths.front());
        QSettings().setValue("recentFiles", paths.mid(0, mostRecent));
    }
    m_session->setFleet(std::move(*fleet), m_isDemo);
}

} // namespace sparwatch
