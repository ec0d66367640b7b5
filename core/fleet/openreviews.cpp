#include "core/fleet/openreviews.h"

#include "core/fleet/fleetreplay.h"

namespace sparwatch {

std::map<QString, std::vector<UnreviewedFinding>> unreviewedFindings(FleetReader& reader,
                                                                     const BasisPointer& proposed)
{
    std::map<QString, std::vector<UnreviewedFinding>> byType;
    std::map<QString, std::pair<qint64, BasisPointer>> types;
    std::map<qint64, History> uncached;
    const Day until = reader.looksBack() ? reader.today() : lastKnownDay;
    for (const auto& [row, stored] : reader.store().findings()) {
        auto& [revision, basis] = types[row.typeId];
        const bool isProposed = proposed && proposed->type.id == row.typeId.toStdString();
        if (!basis) {
            revision = reader.revisionOf(row.typeId);
            basis = isProposed ? proposed : reader.basis(revision);
        }
        const Entry entry = stored.entries().front();
        if (entry.when.earliest() > until) {
            continue;
        }
        std::vector<Outcome> outcome = isProposed ? std::vector<Outcome>() : stored.outcomes(revision);
        if (outcome.empty()) {
            History& history = uncached[row.id];
            if (!history.basis) {
                history = replayedUnder(basis, row.tail, reader.store().record(row.id).entries());
            }
            outcome.push_back(history.outcomes.at(history.indexOf(entry.id)));
        }
        const Inspection& found = *entry.as<Inspection>();
        for (std::size_t i = 0; i < basis->type.locations.size(); ++i) {
            const Location& place = basis->type.locations[i];
            if (found.covers(place.id) &&
                outcome.front().state.locations[i].known->findings.back().predicted > 0 &&
                !place.hasReviewed({entry.id, found.foundLength, found.foundDepth}, until)) {
                byType[row.typeId].push_back(
                    {row.id, row.tail.toStdString(), i, found.foundLength, entry.when.date});
            }
        }
    }
    return byType;
}

std::vector<Upkeep> upkeepsUnder(FleetReader& reader, const BasisPointer& proposed,
                                 std::span<const AircraftRow> rows)
{
    const std::vector<UnreviewedFinding> findings =
        unreviewedFindings(reader, proposed)[QString::fromStdString(proposed->type.id)];
    std::vector<Upkeep> upkeeps;
    for (const AircraftRow& row : rows) {
        upkeeps.emplace_back(reader.upkeepOf(row)).noteFindingsOfOthers(row.id, findings);
    }
    return upkeeps;
}

} // namespace sparwatch
