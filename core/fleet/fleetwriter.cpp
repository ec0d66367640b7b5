#include "core/fleet/fleetwriter.h"

#include "core/io/json/typefile.h"
#include "core/tracking/days.h"

namespace sparwatch {
namespace {

TimelineChange difference(qint64 aircraft, const std::vector<Entry>& before, const std::vector<Entry>& after)
{
    const auto [beforeFirst, afterFirst] = std::ranges::mismatch(before, after);
    const auto [beforeLast, afterLast] =
        std::mismatch(before.rbegin(), std::make_reverse_iterator(beforeFirst), after.rbegin(),
                      std::make_reverse_iterator(afterFirst));
    return {aircraft,
            static_cast<std::size_t>(beforeFirst - before.begin()),
            {beforeFirst, beforeLast.base()},
            {afterFirst, afterLast.base()}};
}

} // namespace

void FleetWriter::apply(const Change& change)
{
    std::visit([this](const auto& own) { write(own); }, change);
    m_changes.push_back(change);
}

void FleetWriter::setFact(const FactChange& change)
{
    if (change.before != change.after) {
        apply(change);
    }
}

void FleetWriter::setEntries(Aircraft& aircraft, std::vector<Entry> entries, std::vector<Outcome> outcomes)
{
    if (!std::ranges::is_partitioned(entries, std::not_fn(&Entry::planned))) {
        fail(Message::tr("What has happened must stand before what is planned."));
    }
    const qint64 added = std::ranges::count(entries, 0, &Entry::id);
    qint64 nextId = added > 0 ? store().newId(added) : 0;
    for (Entry& entry : entries) {
        entry.id = entry.id == 0 ? nextId++ : entry.id;
    }
    TimelineChange change = difference(aircraft.row.id, aircraft.history.entries, entries);
    if (change.before.empty() && change.after.empty()) {
        return;
    }
    for (const Entry& entry : change.after) {
        checkDate(entry, today());
        for (const Attachment& file : entry.paperwork.attachments) {
            if (file.contents) {
                store().addAttachment(QByteArray::fromStdString(*file.contents));
            }
        }
    }
    splice(aircraft, change, std::move(outcomes));
    m_changes.emplace_back(std::move(change));
}

void FleetWriter::takeUpType(const QString& typeId)
{
    if (revisionOf(typeId) == 0) {
        apply(TypeChange{typeId, 0, store().addRevision(definitionOf(types(), typeId))});
    }
}

void FleetWriter::refreshCaches()
{
    for (const auto& [typeId, revision] : store().typeRevisions()) {
        replayWhole(store().aircraftOfType(typeId));
    }
    store().markCachesCurrent();
}

void FleetWriter::write(const TypeChange& change)
{
    store().setTypeRevision(change.typeId, change.after);
    replayWhole(store().aircraftOfType(change.typeId));
}

void FleetWriter::write(const AircraftChange& change)
{
    if (change.after) {
        store().saveAircraft(*change.after);
        if (change.before && change.before->typeId != change.after->typeId) {
            replayWhole({*change.after});
        }
    } else if (change.before) {
        store().removeAircraft(change.before->id);
    }
}

void FleetWriter::write(const TimelineChange& change)
{
    Aircraft own = aircraft(store().aircraft(change.aircraft));
    splice(own, change);
}

void FleetWriter::write(const FactChange& change)
{
    store().setFact(change.key, change.after);
    forgetFacts();
}

void FleetWriter::splice(Aircraft& aircraft, const TimelineChange& change, std::vector<Outcome> outcomes)
{
    std::vector<Entry>& entries = aircraft.history.entries;
    if (!spliced(entries, change.position, change.before, change.after)) {
        fail(Message::tr("The record of %1 does not match the audit trail.")
                 .arg(aircraft.row.tail.toStdString()));
    }
    const bool given = !outcomes.empty();
    if (given) {
        aircraft.history.outcomes = std::move(outcomes);
    }
    aircraft.history.replayFrom(given ? entries.size() : change.position, m_progress);
    const StoredRecord stored = StoredRecord::of(aircraft.history, aircraft.revision,
                                                 std::min(change.position, aircraft.cachedCount));
    store().spliceEntries(change.aircraft, stored, change.position, change.before.size(),
                          change.after.size());
    aircraft.cachedCount = entries.size();
}

void FleetWriter::replayWhole(const std::vector<AircraftRow>& rows)
{
    if (rows.empty()) {
        return;
    }
    const qint64 revision = revisionOf(rows.front().typeId);
    const BasisPointer own = basis(revision);
    const auto replay = [&](std::size_t i, StoredRecord& record) {
        record.setOutcomes(revision, replayedUnder(own, rows[i].tail, record.entries()).outcomes);
    };
    forEachRecord(store(), rows,
                  {replay, [this](std::size_t, const StoredRecord& record) { store().saveOutcomes(record); }},
                  m_progress);
}

void checkDate(const Entry& entry, QDate today)
{
    checkIsDate(entry.date);
    // A day's grace, for a log kept in UTC.
    if (!entry.planned && dayOf(entry.date) > dayOf(today) + 1) {
        fail(Message::tr("%1 is in the future, so this can only be planned, not recorded.").arg(entry.date));
    }
}

} // namespace sparwatch
