#pragma once

#include "core/fleet/fleetreader.h"

namespace sparwatch {

// The record as its audit trail tells it, up to some row. Entries are kept only as fingerprints.
//
// That of a large fleet is remembered, once it is verified, in the user's own cache. Whoever can change the
// fleet file behind Sparwatch's back cannot change that too.
struct AuditedRecord {
    qint64 row = 0;
    QString hash;
    std::map<QString, qint64> types;
    std::map<qint64, AircraftRow> aircraft;
    std::map<qint64, std::vector<quint64>> entries;
    std::map<QString, QJsonObject> facts;
    // Of the changes in those rows.
    qint64 bytes = 0;

    // Of an entry as storedForm() writes it.
    static quint64 fingerprintOf(const QByteArray& text);

    // Follows the trail on from its row to the last, and adds what is wrong with those rows.
    void follow(AuditLog& audit, std::vector<Message>& faults, Progress* progress);

    // At row 0 unless one is remembered whose row, and whose types, this file still has.
    static AuditedRecord lastVerified(FleetReader& reader);
    // Neither can fail: without the cache, a report only takes longer.
    void remember(FleetReader& reader) const;
    static void forget(FleetReader& reader);

private:
    // Each is false when the change does not start from what the rows before it left.
    bool apply(const TypeChange& change);
    bool apply(const AircraftChange& change);
    bool apply(const TimelineChange& change);
    bool apply(const FactChange& change);
    [[nodiscard]] QString digestOfTypes(FleetStore& store) const;
};

} // namespace sparwatch
