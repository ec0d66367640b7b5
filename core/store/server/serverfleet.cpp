#include "core/store/server/serverfleet.h"

#include "core/io/files/files.h"
#include "core/store/schema.h"
#include "core/store/server/serverschema.h"

namespace sparwatch {
namespace {

// What an extension has put there, as pg_stat_statements does, is in nobody's way.
void refuseUnlessEmpty(Database& database)
{
    const QVariantList found =
        database
            .rows(
                "select exists (select from pg_class where relnamespace = 'public'::regnamespace and relkind "
                "in "
                "('r', 'p', 'v', 'm', 'f', 'S') and oid not in (select objid from pg_depend where classid = "
                "'pg_class'::regclass and deptype = 'e')), "
                "current_setting('server_encoding') in ('UTF8', 'SQL_ASCII'), "
                "has_schema_privilege('public', 'create')")
            .front();
    if (found[0].toBool()) {
        failInFile(
            database.path(),
            Message::tr("A new fleet needs an empty database, and this one is not. It was left as it is."));
    }
    if (!found[1].toBool()) {
        failInFile(database.path(), Message::tr("The database must be made with the encoding UTF8."));
    }
    if (!found[2].toBool()) {
        failInFile(database.path(), Message::tr("Only the database's owner can make a fleet in it."));
    }
}

} // namespace

std::unique_ptr<ServerDatabase> openServerFleet(const QString& address,
                                                const ServerDatabase::Helpers& helpers,
                                                const RecordUpgrade& upgradeRecords)
{
    auto database = std::make_unique<ServerDatabase>(address, helpers);
    if (database->value("select to_regclass('fleet_format')::text").isNull()) {
        failInFile(database->path(), Message::tr("This database holds no Sparwatch fleet."));
    }
    if (checkFormat(*database) < currentFormatVersion()) {
        if (!database
                 ->value("select pg_has_role(relowner, 'usage') from pg_class where oid = 'entry'::regclass")
                 .toBool()) {
            failInFile(database->path(),
                       Message::tr("This fleet is in an earlier format, and only the database's owner can "
                                   "upgrade it. Ask them to open it once with this Sparwatch."));
        }
        migrate(*database, [&](Database& migrated) {
            upgradeServerGuards(migrated);
            upgradeRecords(migrated);
        });
    }
    return database;
}

void makeServerFleet(const QString& address, const ServerDatabase::Helpers& helpers,
                     const std::function<void(Database&)>& fill)
{
    ServerDatabase database(address, helpers);
    Transaction transaction(database, Transaction::Kind::Create);
    refuseUnlessEmpty(database);
    prepareServerSchema(database);
    makeSchema(database);
    fill(database);
    const bool hasRoles = guardServerSchema(database);
    transaction.commit();
    if (!hasRoles) {
        helpers.warn({.cause = Message::tr("Only this login can use the fleet so far, since it may not make "
                                           "roles. The server's administrator makes them by running “%1” in "
                                           "this database, and grants one to each login.")
                                   .arg("CALL grant_roles()"),
                      .file = database.path().toStdString()});
    }
}

} // namespace sparwatch
