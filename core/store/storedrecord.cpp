#include "core/store/storedrecord.h"

#include "core/io/json/entryjson.h"
#include "core/store/database.h"
#include "core/store/outcomecache.h"

#include <QJsonDocument>

namespace sparwatch {

StoredRecord StoredRecord::of(const History& history, qint64 revision, std::size_t first, std::size_t omitted)
{
    StoredRecord stored{.first = first + omitted};
    for (const Entry& entry : std::span(history.entries).subspan(first)) {
        stored.rows.push_back({entry.id, storedForm(entry), {}, EntryColumns::of(entry)});
    }
    const std::size_t lasting = std::min(history.outcomes.size(), history.firstPending());
    stored.setOutcomes(revision,
                       std::span(history.outcomes).first(lasting).subspan(std::min(first, lasting)));
    return stored;
}

std::vector<Entry> StoredRecord::entries() const
{
    std::vector<Entry> all;
    all.reserve(rows.size());
    for (const Row& row : rows) {
        Result<Entry> entry =
            attempt([&] { return entryFromJson(QJsonDocument::fromJson(row.entry).object()); });
        if (!entry) {
            failAsDamaged(path, QString("entry %1").arg(row.id));
        }
        all.push_back(std::move(*entry));
    }
    return all;
}

std::vector<Outcome> StoredRecord::outcomes(qint64 revision) const
{
    std::vector<Outcome> all;
    for (const Row& row : rows) {
        std::optional<Outcome> outcome =
            decodeOutcome(row.outcome, {revision, first + all.size(), row.entry});
        if (!outcome) {
            break;
        }
        all.push_back(std::move(*outcome));
    }
    return all;
}

void StoredRecord::setOutcomes(qint64 revision, std::span<const Outcome> outcomes)
{
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].outcome = i < outcomes.size()
                              ? encodeOutcome(outcomes[i], {revision, first + i, rows[i].entry})
                              : QByteArray("");
    }
}

QByteArray storedForm(const Entry& entry)
{
    return QJsonDocument(entryToJson(entry)).toJson(QJsonDocument::Compact);
}

} // namespace sparwatch
