#include "core/fleet/fleet.h"
#include "core/fleet/recordcheck.h"
#include "core/io/files/files.h"
#include "core/store/backups.h"
#include "core/store/fleetcopy.h"
#include "core/store/fleetfile.h"

#include <QTimeZone>

// The members of Fleet that copy it whole: its backups and its move.

namespace sparwatch {

Result<> Fleet::backUpTo(const QString& target)
{
    return attempt([&] {
        followReplacement();
        refuseMistypedAddress(target);
        if (isServerAddress(target)) {
            fail(Message::tr("A backup is a file, and cannot be on a server."));
        }
        if (file() != nullptr) {
            copyFleetFile(*file(), target);
        } else {
            const Transaction oneView(*m_database, Transaction::Kind::Read);
            makeFleetFile(target, [this](Database& copy) { copyRows(*m_database, copy); });
            // The server's own rights end here, so the file starts as its maker's alone.
            makeOwnCopyWritable(target);
        }
        warnIfUnsound();
    });
}

// The lock is held throughout, so that no edit is left behind.
Result<AuditRecord> Fleet::moveTo(const QString& target, Progress* progress)
{
    return attempt([&] {
        prepareToEdit();
        Transaction transaction(*m_database, Transaction::Kind::Write);
        checkStillCurrent();
        if (role() != LoginRole::Engineer) {
            fail(Message::tr("Only an engineer may move the fleet."));
        }
        FleetStore(*m_database)
            .setNewHome(withoutLogin(absoluteNameOfFleet(m_surroundings.passwords->takeOutOf(target))));
        const AuditRecord head = AuditLog(*m_database).head();
        makeFleet(target, m_surroundings, [&](Database& copy) {
            copyRows(*m_database, copy, progress);
            FleetReader reader(copy, m_surroundings.today());
            const RecordCheck check = checkRecord(reader, progress);
            if (!check.faults.empty()) {
                failInFile(path(), Message::tr("The record fails its check, so it was not moved. %1")
                                       .arg(check.faults.front()));
            }
        });
        if (const Result<> marked = attempt([&] { transaction.commit(); }); !marked) {
            Problem problem = marked.problem();
            problem.cause = Message::tr("The fleet is whole in its new place, but this one may not be marked "
                                        "as moved. Stop using it. %1")
                                .arg(problem.cause);
            throw Failure(problem);
        }
        return head;
    });
}

bool Fleet::warnIfUnsound()
{
    const RecordCheck check = read([](FleetReader& reader) { return checkRecord(reader); }).orFail();
    if (!check.faults.empty()) {
        m_surroundings.warn(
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
    const QDateTime now = m_surroundings.now();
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
            backups.add(*file(), Backup::Kind::Automatic, m_surroundings.now());
            // Copies of a bad record must not push out the good ones.
            if (!warnIfUnsound()) {
                backups.rotate();
            }
        }
    });
    if (!done) {
        m_surroundings.warn(
            {.cause = Message::tr("The automatic backup was not made. %1").arg(done.problem().cause),
             .file = done.problem().file});
    }
}

} // namespace sparwatch
