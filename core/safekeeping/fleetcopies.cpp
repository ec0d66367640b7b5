#include "core/safekeeping/fleetcopies.h"

#include "core/fleet/recordcheck.h"
#include "core/io/files/files.h"
#include "core/store/fleetcopy.h"
#include "core/store/fleetfile.h"

namespace sparwatch {

Result<> backUpTo(Fleet& fleet, const QString& target)
{
    return attempt([&] {
        Database& database = fleet.database();
        refuseMistypedAddress(target);
        if (isServerAddress(target)) {
            fail(Message::tr("A backup is a file, and cannot be on a server."));
        }
        if (auto* file = dynamic_cast<FileDatabase*>(&database)) {
            copyFleetFile(*file, target);
        } else {
            const Transaction oneView(database, Transaction::Kind::Read);
            makeFleetFile(target, [&](Database& copy) { copyRows(database, copy); });
            // The server's own rights end here, so the file starts as its maker's alone.
            makeOwnCopyWritable(target);
        }
        fleet.warnIfUnsound();
    });
}

// The lock is held throughout, so that no edit is left behind.
Result<AuditRecord> moveFleet(Fleet& fleet, const QString& target, Progress* progress)
{
    return attempt([&] {
        fleet.prepareToEdit();
        Database& database = fleet.database();
        Transaction transaction(database, Transaction::Kind::Write);
        fleet.checkStillCurrent();
        if (fleet.role() != LoginRole::Engineer) {
            fail(Message::tr("Only an engineer may move the fleet."));
        }
        FleetStore(database).setNewHome(
            withoutLogin(absoluteNameOfFleet(fleet.environment().passwords->takeOutOf(target))));
        const AuditRecord head = AuditLog(database).head();
        makeFleet(target, fleet.environment(), [&](Database& copy) {
            copyRows(database, copy, progress);
            FleetReader reader(copy, fleet.environment().today());
            const RecordCheck check = checkRecord(reader, progress);
            if (!check.faults.empty()) {
                failInFile(fleet.path(), Message::tr("The record fails its check, so it was not moved. %1")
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

} // namespace sparwatch
