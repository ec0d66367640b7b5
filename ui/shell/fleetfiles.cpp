#include "ui/shell/fleetfiles.h"

#include "core/fleet/demofleet.h"

#include <QFileInfo>
#include <QSettings>

namespace sparwatch {

void FleetFiles::create()
{
    const QString path = m_mayClose() ? m_session->prompts().fileToSave(m_session->window(), tr("New fleet"),
                                                                        tr("fleet") + ".sparwatch",
                                                                        tr("Fleet files (*.sparwatch)"))
                                      : QString();
    if (!path.isEmpty()) {
        adopt(Fleet::create(path, m_session->surroundings()), true);
    }
}

void FleetFiles::chooseAndOpen()
{
    const QString path = m_session->prompts().fileToOpen(m_session->window(), tr("Open fleet"),
                                                         tr("Fleet files (*.sparwatch)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

void FleetFiles::open(const QString& path)
{
    if (m_mayClose()) {
        adopt(Fleet::open(path, m_session->surroundings()), true);
    }
}

void FleetFiles::openDemo()
{
    if (m_mayClose()) {
        auto folder = std::make_unique<QTemporaryDir>();
        adopt(createDemoFleet(folder->filePath("demo.sparwatch"), m_session->surroundings()), false);
        m_demoFolder = std::move(folder);
    }
}

bool FleetFiles::isDemo() const
{
    return m_session->fleet() != nullptr && m_isDemo;
}

void FleetFiles::close()
{
    if (m_mayClose()) {
        m_session->setFleet({});
    }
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
        QSettings().setValue("recentFiles", paths.mid(0, mostRecent));
    }
    m_session->setFleet(std::move(*fleet));
}

} // namespace sparwatch
