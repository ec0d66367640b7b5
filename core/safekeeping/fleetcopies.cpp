#include "core/safekeeping/fleetcopies.h"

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

} // namespace sparwatch
