#include "core/fleet/fleetwriter.h"

#include "core/base/parallel.h"
#include "core/io/json/typefile.h"
#include "core/record/days.h"

namespace sparwatch {
namespace {

TimelineChange difference(qint64 aircraft, const std::vector<Entry>& before, std::vector<Entry> after)
{
    const auto [beforeFirst, afterFirst] = std::ranges::mismatch(before, after);
    const auto [beforeLast, afterLast] =
        std::mismatch(before.rbegin(), std::make_reverse_iterator(beforeFirst), after.rbegin(),
                      std::make_reverse_iterator(afterFirst));
    return {aircraft,
            static_cast<std::size_t>(beforeFirst - before.begin()),
            {beforeFirst, beforeLast.base()},
            {std::make_move_iterator(afterFirst), std::make_move_iterator(afterLast.base())}};
}

bool changesNothing(const TimelineChange& change)
{
    return change.before.empty() && change.after.empty();
}

} // namespace

void FleetWriter::apply(const Change& change)
{
    std::visit([this](const auto& kind) { write(kind); }, change);
    if (!std::holds_alternative<TimelineChange>(change)) {
        list(changeToText(change));
        m_touchedAll = true;
    }
}

void FleetWriter::list(const QByteArray& changeText)
{
    m_changesText.append(hasChanges() ? "," : "").append(changeText);
}

void FleetWriter::setFact(const FactChange& change)
{
    if (change.before != change.after) {
        apply(change);
    }
}

void FleetWriter::setEntries(Aircraft& aircraft, std::vector<Entry> entries)
{
    if (const TimelineChange change = changeTo(aircraft, std::move(entries)); !changesNothing(change)) {
        writeSplice(aircraft, change, Splice::of(aircraft, change, m_progress));
    }
}

void FleetWriter::setEntriesOfMany(
    std::size_t count, const std::function<std::pair<Aircraft, std::vector<Entry>>(std::size_t)>& next,
    const std::function<void(const Aircraft&)>& done)
{
    struct Item {
        Aircraft aircraft;
        TimelineChange change;
        Splice splice;
    };
    std::vector<Item> items(count);
    const auto load = [&](std::size_t i) {
        auto [aircraft, entries] = next(i);
        items[i].change = changeTo(aircraft, std::move(entries));
        items[i].aircraft = std::move(aircraft);
    };
    const auto compute = [&](std::size_t i) {
        items[i].splice = Splice::of(items[i].aircraft, items[i].change, nullptr);
    };
    const auto finish = [&](std::size_t i) {
        Item item = std::exchange(items[i], {});
        if (!changesNothing(item.change)) {
            writeSplice(item.aircraft, item.change, item.splice);
        }
        done(item.aircraft);
    };
    inPipeline(count, 2 * threadCount(), {load, compute, finish}, m_progress);
}

TimelineChange FleetWriter::changeTo(const Aircraft& aircraft, std::vector<Entry> entries)
{
    if (!std::ranges::is_partitioned(entries, std::not_fn(&Entry::planned))) {
        fail(Message::tr("What has happened must stand before what is planned."));
    }
    const qint64 added = std::ranges::count(entries, 0, &Entry::id);
    qint64 nextId = added > 0 ? store().newId(added) : 0;
    for (Entry& entry : entries) {
        entry.id = entry.id == 0 ? nextId++ : entry.id;
    }
    TimelineChange change = difference(aircraft.row.id, aircraft.history.entries, std::move(entries));
    for (const Entry& entry : change.after) {
        checkDate(entry, today());
        for (const Attachment& file : entry.paperwork.attachments) {
            if (file.contents) {
                store().addAttachment(QByteArray::fromStdString(*file.contents));
            }
        }
    }
    return change;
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
    Aircraft tail = aircraft(store().aircraft(change.aircraft));
    writeSplice(tail, change, Splice::of(tail, change, m_progress));
}

void FleetWriter::write(const FactChange& change)
{
    store().setFact(change.key, change.after);
    forgetFacts();
}

FleetWriter::Splice FleetWriter::Splice::of(Aircraft& aircraft, const TimelineChange& change,
                                            Progress* progress)
{
    if ((aircraft.omitted > 0 && change.position < aircraft.history.recordedCount()) ||
        !spliced(aircraft.history.entries, change.position, change.before, change.after)) {
        fail(Message::tr("The record of %1 does not match the audit trail.")
                 .arg(aircraft.row.tail.toStdString()));
    }
    aircraft.history.replayFrom(change.position, progress);
    StoredRecord stored = StoredRecord::of(aircraft.history, aircraft.revision,
                                           std::min(change.position, aircraft.cachedCount), aircraft.omitted);
    const std::size_t position = change.position + aircraft.omitted;
    QByteArrayList after;
    for (const StoredRecord::Row& row :
         std::span(stored.rows).subspan(position - stored.first, change.after.size())) {
        after.append(row.entry);
    }
    return {std::move(stored), changeToText({change.aircraft, position, change.before}, after)};
}

void FleetWriter::writeSplice(Aircraft& aircraft, const TimelineChange& change, const Splice& splice)
{
    store().spliceEntries(change.aircraft, splice.rows, change.position + aircraft.omitted,
                          change.before.size(), change.after.size());
    aircraft.cachedCount = aircraft.history.entries.size();
    list(splice.changeText);
    // What comes after all that has happened changes no part that was swapped.
    if (aircraft.omitted == 0) {
        m_touched.insert(change.aircraft);
    }
    for (const Entry& entry : change.before) {
        if (const auto* swap = entry.as<PartSwap>()) {
            m_touched.insert(swap->otherAircraft);
        }
    }
}

void FleetWriter::replayWhole(const std::vector<AircraftRow>& rows)
{
    if (rows.empty()) {
        return;
    }
    const qint64 revision = revisionOf(rows.front().typeId);
    const BasisPointer typeBasis = basis(revision);
    const auto replay = [&](std::size_t i, StoredRecord& record) {
        record.setOutcomes(revision, replayedUnder(typeBasis, rows[i].tail, record.entries()).outcomes);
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
