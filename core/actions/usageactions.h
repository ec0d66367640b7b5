#pragma once

#include "core/actions/typeactions.h"
#include "core/tracking/usagepool.h"

namespace sparwatch {

// What has been measured on one aircraft, or on all of a type.
struct Usage {
    BasisPointer basis;
    std::vector<AircraftSummary> aircraft;
    std::vector<UsagePool> pools;
    // Of one aircraft only.
    std::vector<Recording> recordings;

    // Null where it has no measured flying that earned credit.
    [[nodiscard]] const UsagePool* poolOf(const std::string& missionType) const;
};

// With no tail, of the whole type. Raises a problem for a type with no aircraft in this fleet.
Usage usageOf(FleetReader& reader, const QString& typeId, const QString& tail = {},
              Progress* progress = nullptr);

struct Signature {
    std::string by;
    std::string reference;
};

// The type's definition with the pools of these mission types as their baselines; with none named, all that
// can be adopted. Raises a problem for one that cannot, and where there is none.
QJsonObject definitionAdopting(FleetReader& reader, const Usage& usage,
                               const std::vector<std::string>& missionTypes, const Signature& signature);

// Puts that in force, in one edit. Returns the usage that it was decided on.
Result<Usage> adoptBaseline(const Gate& gate, const QString& typeId,
                            const std::vector<std::string>& missionTypes, const Signature& signature,
                            Progress* progress = nullptr);

// The definition with one more mission type: a copy of `like`, with the pool of that as its baseline. Raises
// a problem unless that pool could be adopted.
QJsonObject definitionWithMeasuredType(FleetReader& reader, const Usage& usage, const QString& id,
                                       const std::string& like);

} // namespace sparwatch
