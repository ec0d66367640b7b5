#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

// What tells one state of a type from any other.
struct TypeIdentity {
    // SHA-256 of its definition as compact JSON with sorted keys, in hexadecimal.
    QString hash;
    // Where it is in force in a fleet: that fleet's name, and its revision there. Otherwise 0.
    QString fleetName;
    qint64 revision = 0;

    static TypeIdentity of(const QJsonObject& definition);
    static Result<TypeIdentity> of(Fleet& fleet, const QJsonObject& definition);
};

} // namespace sparwatch
