#include "core/fleet/fleet.h"
#include "core/fleet/recordcheck.h"
#include "core/store/backups.h"
#include "core/store/filedatabase.h"

#include <QTimeZone>

// The members of Fleet that make its automatic backups.

namespace sparwatch {

bool Fleet::warnIfUnsound()
{
    const RecordCheck check = read([](FleetReader& reader) { return checkRecord(reader); }).orFail();
    if (!check.faults.empty()) {
        m_environment.warn(
            {.cause = Message::tr("The record fails its check, and so will this copy of it. %1")
                          .arg(check.faults.front()),
             .file = path().toStdString()});
    }
    return !check.faults.empty();
}

bool Fleet::backupIsDue()
{
    if (file() == nullptr) {
        return false;
    }
    const Result<AuditRecord> head = read([](FleetReader& reader) { return reader.audit().head(); });
    const QDateTime now = m_environment.now();
    return head && head->id != 0 && !isReadOnly() &&
           head->time.toTimeZone(now.timeZone()).date() != now.date() &&
           !Backups(path()).newestHolds(head->id);
}

void Fleet::backUp()
{
    if (file() == nullptr) {
        return;
    }
    const Result<> done = attempt([&] {
        followReplacement();
        const Backups backups(path());
        if (const qint64 row = AuditLog(*m_database).lastId();
            row != 0 && !isReadOnly() && !backups.newestHolds(row)) {
            backups.add(*file(), Backup::Kind::Automatic, m_environment.now());
            // Copies of a bad record must not push out the good ones.
            if (!warnIfUnsound()) {
                backups.rotate();
            }
        }
    });
    if (!done) {
        m_environment.warn(
            {.cause = Message::tr("The automatic backup was not made. %1").arg(done.problem().cause),
             .file = done.problem().file});
    }
}

} // namespace sparwatch
