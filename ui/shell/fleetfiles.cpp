#include "ui/shell/fleetfiles.h"

#include "core/demos/schooldemo.h"
#include "core/safekeeping/fleetcopies.h"
#include "core/safekeeping/fleetexport.h"
#include "core/safekeeping/fleetmove.h"
#include "core/store/backups.h"
#include "ui/record/recorddialogs.h"
#include "ui/record/serverdialog.h"
#include "ui/report/statuspagesetting.h"
#include "ui/text/recordwording.h"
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
        adopt(Fleet::create(path, m_session->environment()), true);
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
    if (!mayLeave()) {
        return;
    }
    const Result<> opened = attempt([&] { take(path, Fleet::open); });
    if (opened) {
        return;
    }
    const Problem& problem = opened.problem();
    const auto agrees = [&](const QString& verb) {
        return m_session->prompts().confirm(m_session->window(), m_session->formats().problem(problem), verb);
    };
    if (const QString home = newHomeIn(problem); !home.isEmpty()) {
        if (agrees(tr("Open it there"))) {
            isServerAddress(home) ? openOnServer(home) : open(home);
        }
    } else if (asksForPassword(problem)) {
        openOnServer(QString::fromStdString(problem.file));
    } else if (tellsOfDamage(problem) && !isServerAddress(path) && !Backups(path).list().empty()) {
        if (agrees(tr("Restore a backup…"))) {
            offerBackups(path);
        }
    } else {
        m_session->complain(problem);
    }
}

// An older file is upgraded on opening, which can take a while, so that is first done in the background.
void FleetFiles::take(const QString& path, Opening first)
{
    Environment environment = m_session->environment();
    // A password is kept only while its fleet is open.
    environment.passwords = std::make_shared<Passwords>();
    m_session
        ->inBackground(tr("Opening the fleet…"),
                       [&](Progress& progress) {
                           return attempt([&] { first(path, environment.under(progress)).orFail(); });
                       })
        .orFail();
    adopt(Fleet::open(path, environment).orFail(), true);
}

void FleetFiles::openOnServer(QString address)
{
    if (const Fleet* fleet = m_session->fleet(); address.isEmpty() && fleet != nullptr && fleet->outage()) {
        const QString home = newHomeIn({*fleet->outage()});
        address = isServerAddress(home) ? home : QString();
    }
    (new ServerDialog(*m_session, ServerDialog::Purpose::Open, address, [this](const QString& typed) {
        leaveOrCancel();
        take(typed, Fleet::open);
    }))->open();
}

void FleetFiles::createOnServer()
{
    (new ServerDialog(*m_session, ServerDialog::Purpose::Create, {}, [this](const QString& typed) {
        leaveOrCancel();
        take(typed, Fleet::create);
    }))->open();
}

void FleetFiles::moveToServer()
{
    (new ServerDialog(*m_session, ServerDialog::Purpose::Move, {}, [this](const QString& typed) {
        move(typed);
    }))->open();
}

void FleetFiles::moveToFile()
{
    const QString path = m_session->prompts().fileToSave(
        m_session->window(), tr("Move the fleet to a file"),
        // Its plain name is likely to be that of the file which it left behind.
        stemOfFleet(m_session->fleet()->path()) + u'-' + text(isoDate(m_session->environment().today())) +
            ".sparwatch",
        RecordDialogs::fleetFilter());
    if (!path.isEmpty()) {
        m_session->succeeded(attempt([&] { move(path); }));
    }
}

void FleetFiles::move(const QString& target)
{
    leaveOrCancel();
    const QString left = absoluteNameOfFleet(m_session->fleet()->path());
    m_session
        ->withFleetInBackground(
            tr("Moving the fleet…"),
            [&](Fleet& fleet, Progress& progress) { return moveFleet(fleet, target, &progress); })
        .orFail();
    QStringList paths = recent();
    paths.removeIf([&](const QString& path) { return absoluteNameOfFleet(path) == left; });
    QSettings().setValue("recentFiles", paths);
    handOnStatusPage(left, target);
    take(target, Fleet::open);
    Q_EMIT m_session->announced(RecordWording::moved(m_session->fleet()->path()));
}

void FleetFiles::leaveOrCancel()
{
    if (!mayLeave()) {
        throw Failure({.cause = Message::tr("Cancelled."), .kind = Problem::Kind::Cancelled});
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
                    return createDemoFleet(path, demo, m_session->environment(), &progress);
                }))) {
            adopt(Fleet::open(path, m_session->environment()), false);
            // The folder lasts until the file is closed, since Windows would not remove it sooner.
            if (Fleet* fleet = m_session->fleet(); fleet != nullptr && fleet->path() == path) {
                connect(fleet, &QObject::destroyed, [folder] {});
            }
            if (demo == Demo::School) {
                m_session->setDraft("allocation",
                                    WantedList::draftOf(schoolDemoWeek(m_session->environment().today())));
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
            return importFleet(exportPath, path, m_session->environment(), &progress);
        }))) {
        open(path);
    }
}

void FleetFiles::restore()
{
    if (m_session->fleet() != nullptr && isServerAddress(m_session->fleet()->path())) {
        m_session->complain({Message::tr("A fleet on a server is never replaced. Open the backup, and move "
                                         "it to a new, empty database.")});
        return;
    }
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
                           [this, path] { adopt(Fleet::open(path, m_session->environment()), true); });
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
    paths.removeIf([](const QString& path) { return !isServerAddress(path) && !QFileInfo::exists(path); });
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
        QString path = (*fleet)->path();
        if (!isServerAddress(path)) {
            path = QFileInfo(path).absoluteFilePath();
            Prompts::startBeside(path);
        }
        QStringList paths = QStringList{path} + recent();
        paths.removeDuplicates();
        QSettings().setValue("recentFiles", paths.mid(0, mostRecent));
    }
    m_session->setFleet(std::move(*fleet), m_isDemo);
}

} // namespace sparwatch
