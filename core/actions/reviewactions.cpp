#include "core/actions/reviewactions.h"

#include "core/fleet/openreviews.h"
#include "core/io/json/repairjson.h"
#include "core/io/json/typefile.h"
#include "core/tracking/proposal.h"

namespace sparwatch {
namespace {

QString typeOf(const FleetReview& review)
{
    return QString::fromStdString(review.basis->type.id);
}

// By tail.
std::map<QString, Entry> oneOffInspections(const FleetReview& review, const ClosedReview& closed)
{
    std::map<QString, Entry> entries;
    for (const FleetReview::Part& part : review.parts) {
        if (part.isProposed()) {
            entries[QString::fromStdString(review.tails[part.aircraft])] = {
                .event = OneOffInspection{review.place().id, closed.by, closed.reference,
                                          part.partHours + part.openWithin},
                .when = {closed.day}};
        }
    }
    return entries;
}

QJsonObject definitionAfter(FleetReader& reader, const FleetReview& review, const ClosedReview& closed)
{
    return withReview(reader.store().definition(reader.revisionOf(typeOf(review))), review.location, closed);
}

DueChange changeAt(const FleetReview& review, const AircraftSummary& before, const AircraftStatus& after)
{
    return {before.row.tail,
            review.place().id,
            review.place().name,
            before.status.locations[review.location].next,
            after.locations[review.location].next,
            before.status.readiness,
            after.readiness};
}

} // namespace

FleetReview reviewOf(FleetReader& reader, const ReviewOrder& order, Progress* progress)
{
    const std::vector<AircraftRow> rows = aircraftOfTypeOrFail(reader, order.typeId);
    const std::vector<Excerpt> excerpts = reader.excerpts(rows, ExcerptScope::ForReview);
    std::vector<TailRecord> records;
    std::ranges::transform(excerpts, std::back_inserter(records), [](const Excerpt& excerpt) {
        return TailRecord{excerpt.partial.row.tail.toStdString(), &excerpt.history()};
    });
    return reviewFleet(records, excerpts.front().partial.type().locationIndex(order.location), order.settings,
                       progress);
}

Result<Approval> approveReview(const Gate& gate, const ReviewOrder& order, const std::string& by,
                               const std::string& reference, Progress* progress)
{
    Approval approval;
    const auto approve = [&](FleetWriter& writer) {
        if (isBlank(by) || isBlank(reference)) {
            fail(Message::tr("A review is closed by an engineer's name and a reference."));
        }
        const FleetReview& review = approval.review = reviewOf(writer, order, progress);
        const ClosedReview closed = review.closed(by, reference, writer.today());
        const std::vector<AircraftRow> rows = writer.store().aircraftOfType(order.typeId);
        const std::vector<AircraftSummary> before = writer.summaries(rows);
        writer.apply(TypeChange{order.typeId, writer.revisionOf(order.typeId),
                                writer.store().addRevision(definitionAfter(writer, review, closed))});
        for (const auto& [tail, entry] : oneOffInspections(review, closed)) {
            Aircraft aircraft = writer.aircraft(tail);
            Record record = writer.recordOf(aircraft);
            record.add(entry);
            writer.save(aircraft, record);
        }
        std::ranges::transform(before, writer.summaries(rows), std::back_inserter(approval.changes),
                               [&](const AircraftSummary& old, const AircraftSummary& now) {
                                   return changeAt(review, old, now.status);
                               });
    };
    const Result<> done = gate.edit(
        {"close-review", order.typeId + ", " + QString::fromStdString(order.location)}, approve, progress);
    return done ? Result(std::move(approval)) : done.problem();
}

std::vector<DueChange> previewApproval(FleetReader& reader, const FleetReview& review, Progress* progress)
{
    const ClosedReview closed = review.closed("-", "-", reader.today());
    const BasisPointer basis = sharedBasis(definitionAfter(reader, review, closed), progress);
    const std::map<QString, Entry> ordered = oneOffInspections(review, closed);
    const std::vector<AircraftRow> rows = reader.store().aircraftOfType(typeOf(review));
    const std::vector<AircraftSummary> before = reader.summaries(rows);
    const std::vector<Upkeep> upkeeps = upkeepsUnder(reader, basis, rows);
    std::vector<DueChange> changes(rows.size());
    const auto replay = [&](std::size_t i, const StoredRecord& record) {
        History history = replayedUnder(basis, rows[i].tail, record.entries(), upkeeps[i]);
        if (const auto order = ordered.find(rows[i].tail); order != ordered.end()) {
            history = propose(history, order->second).history;
        }
        changes[i] = changeAt(review, before[i], statusOf(history));
    };
    forEachRecord(reader.store(), rows, {replay}, progress);
    return changes;
}

} // namespace sparwatch
