#include "core/fleet/typeidentity.h"

#include "core/io/files/jsonfile.h"
#include "core/store/server/serveraddress.h"

#include <QCryptographicHash>

namespace sparwatch {

TypeIdentity TypeIdentity::of(const QJsonObject& definition)
{
    return {QString::fromLatin1(
        QCryptographicHash::hash(compactJson(definition).toUtf8(), QCryptographicHash::Sha256).toHex())};
}

Result<TypeIdentity> TypeIdentity::of(Fleet& fleet, const QJsonObject& definition)
{
    return fleet.read([&](FleetReader& reader) {
        TypeIdentity identity = of(definition);
        const std::map<QString, qint64> inForce = reader.store().typeRevisions();
        if (const auto found = inForce.find(definition["id"].toString());
            found != inForce.end() && reader.store().definition(found->second) == definition) {
            identity.fleetName = nameOfFleet(fleet.path());
            identity.revision = found->second;
        }
        return identity;
    });
}

} // namespace sparwatch
