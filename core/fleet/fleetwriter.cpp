#include "core/fleet/fleetwriter.h"

#include "core/base/parallel.h"
#include "core/io/json/typefile.h"
#include "core/record/oldrecord.h"
#include "core/tracking/proposal.h"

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

qint64 FleetWriter::newId()
{
    m_lastId = (m_lastId ? *m_lastId : store().lastId()) + 1;
    return *m_lastId;
}

QString FleetWriter::finish(const AuditRecord& row)
{
    if (m_lastId) {
        store().setLastId(*m_lastId);
    }
    return audit().append(row, m_changesText.append(']'));
}

void FleetWriter::apply(const Change& change)
{
    std::visit([this](const auto& kind) { write(kind); }, change);
    if (!std::holds_alternative<TimelineChange>(change)) {
        list(changeToText(change));
        m_footprint.add(change);
        m_touchedAll = true;
        forgetFindings();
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

Record FleetWriter::recordOf(const Aircraft& aircraft)
{
    return aircraft.history.toRecord([this] { return newId(); });
}

Record FleetWriter::recordOf(const Excerpt& excerpt)
{
    return recordOf(excerpt.partial);
}

void FleetWriter::save(Aircraft& aircraft, const Record& record)
{
    write(Splice::of(aircraft, committed(aircraft.history, record), 0, m_progress));
    m_touched.insert(aircraft.row.id);
}

// What comes after all that has happened changes no part that was swapped.
void FleetWriter::save(Excerpt& excerpt, const Record& record)
{
    write(Splice::of(excerpt.partial, committed(excerpt.history(), record), excerpt.omitted, m_progress));
}

void FleetWriter::saveMany(std::size_t count,
                           const std::function<std::pair<Aircraft, Record>(std::size_t)>& next,
                           const std::function<void(const Aircraft&)>& done)
{
    struct Item {
        Aircraft aircraft;
        std::optional<Record> record;
        Splice splice;
    };
    std::vector<Item> items(count);
    const auto load = [&](std::size_t i) { std::tie(items[i].aircraft, items[i].record) = next(i); };
    const auto compute = [&](std::size_t i) {
        Item& item = items[i];
        Timeline timeline = committed(item.aircraft.history, *std::exchange(item.record, {}));
        item.splice = Splice::of(item.aircraft, std::move(timeline), 0, nullptr);
    };
    const auto finishOne = [&](std::size_t i) {
        const Item item = std::exchange(items[i], {});
        write(item.splice);
        m_touched.insert(item.aircraft.row.id);
        done(item.aircraft);
    };
    inPipeline(count, 2 * threadCount(), {load, compute, finishOne}, m_progress);
}

void FleetWriter::saveOldEntries(const AircraftRow& row, std::vector<Entry> stored, std::vector<Entry> old)
{
    const qint64 revision = revisionOf(row.typeId);
    Aircraft aircraft{
        row, revision, {.basis = basis(revision), .entries = std::move(stored), .upkeep = upkeepOf(row)}};
    Timeline timeline = inOrder(
        aircraft.type(), withImpliedFacts(std::move(old), [this](EntryId id) { return dayEntered(id); }));
    write(Splice::of(aircraft, std::move(timeline), 0, m_progress));
    m_touched.insert(row.id);
}

Day FleetWriter::dayEntered(EntryId id)
{
    if (!m_daysEntered) {
        m_daysEntered.emplace();
        audit().forEachRow([this](const AuditRow& row) {
            const Day day = dayIfValid(QDateTime::fromString(row.time, Qt::ISODate).toLocalTime().date())
                                .value_or(today());
            for (const Change& change : changesFromText(row.changes)) {
                const auto* timeline = std::get_if<TimelineChange>(&change);
                for (std::size_t i = 0; timeline != nullptr && i < timeline->after.size(); ++i) {
                    if (!timeline->after[i].planned) {
                        m_daysEntered->emplace(timeline->after[i].id, std::min(day, today()));
                    }
                }
            }
        });
    }
    return m_daysEntered->try_emplace(id, today()).first->second;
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
    Aircraft loaded = aircraft(store().aircraft(change.aircraft));
    std::vector<Entry> stored = loaded.asStored.empty() ? loaded.history.entries : loaded.asStored;
    std::vector<Entry> entries = stored;
    if (change.predatesUpgrade) {
        // The upgrade may have stamped and moved its entries, so they go by their identifiers.
        std::set<EntryId> replaced;
        std::ranges::transform(change.before, std::inserter(replaced, replaced.end()), &Entry::id);
        std::erase_if(entries, [&](const Entry& entry) { return replaced.contains(entry.id); });
        entries.insert(entries.begin() +
                           static_cast<std::ptrdiff_t>(std::min(change.position, entries.size())),
                       change.after.begin(), change.after.end());
        saveOldEntries(loaded.row, std::move(stored), std::move(entries));
        return;
    }
    if (!spliced(entries, change.position, change.before, change.after)) {
        fail(Message::tr("The record of %1 does not match the audit trail.")
                 .arg(loaded.row.tail.toStdString()));
    }
    write(Splice::of(loaded, inOrder(loaded.type(), std::move(entries)), 0, m_progress));
}

void FleetWriter::write(const FactChange& change)
{
    store().setFact(change.key, change.after);
    forgetFacts();
}

FleetWriter::Splice FleetWriter::Splice::of(Aircraft& aircraft, Timeline timeline, std::size_t omitted,
                                            Progress* progress)
{
    History& history = aircraft.history;
    TimelineChange change = difference(
        aircraft.row.id, aircraft.asStored.empty() ? history.entries : aircraft.asStored, timeline.entries);
    const std::size_t replayed = history.adopt(std::move(timeline), progress);
    StoredRecord stored = StoredRecord::of(
        history, aircraft.revision, std::min({change.position, replayed, aircraft.cachedCount}), omitted);
    aircraft.cachedCount = history.firstPending();
    aircraft.asStored.clear();
    change.position += omitted;
    QByteArrayList after;
    for (const StoredRecord::Row& row :
         std::span(stored.rows).subspan(change.position - stored.first, change.after.size())) {
        after.append(row.entry);
    }
    QByteArray text = changeToText(change, after);
    return {std::move(change), std::move(stored), std::move(text)};
}

void FleetWriter::write(const Splice& splice)
{
    const TimelineChange& change = splice.change;
    const auto isFinding = [](const StoredRecord::Row& row) {
        return row.columns.kind == traitsOf(EntryKind::Finding).key;
    };
    if (std::ranges::any_of(splice.rows.rows, isFinding) ||
        std::ranges::count(change.before, EntryKind::Finding, kindOf) > 0) {
        forgetFindings();
    }
    if (change.before.empty() && change.after.empty()) {
        store().saveOutcomes(splice.rows);
        return;
    }
    store().spliceEntries(change.aircraft, splice.rows, change.position, change.before.size(),
                          change.after.size());
    list(splice.changeText);
    m_footprint.add(change);
    for (const Entry& entry : change.before) {
        if (const auto* swap = entry.as<PartSwap>()) {
            m_touched.insert(swap->otherAircraft);
        }
        m_touchedComponents = m_touchedComponents || entry.as<ComponentFitted>() != nullptr;
    }
    for (const Entry& entry : change.after) {
        for (const Attachment& file : entry.paperwork.attachments) {
            if (file.contents) {
                store().addAttachment(QByteArray::fromStdString(*file.contents));
            }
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
        const History history = replayedUnder(typeBasis, rows[i].tail, record.entries());
        const bool isInOrder =
            std::ranges::equal(record.rows, history.entries, {}, &StoredRecord::Row::id, &Entry::id);
        record.setOutcomes(revision,
                           std::span(history.outcomes).first(isInOrder ? history.outcomes.size() : 0));
    };
    forEachRecord(store(), rows,
                  {replay, [this](std::size_t, const StoredRecord& record) { store().saveOutcomes(record); }},
                  m_progress);
}

} // namespace sparwatch
