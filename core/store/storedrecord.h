#pragma once

#include "core/tracking/replay.h"

#include <QByteArray>
#include <QString>

namespace sparwatch {

// What the store's queries go by, so that they need not look inside an entry.
struct EntryColumns {
    bool planned = false;
    const char* kind = "";
    std::optional<Day> day;

    static EntryColumns of(const Entry& entry)
    {
        return {entry.planned, traitsOf(entry).key, entry.when.date};
    }
};

// An aircraft's entries as the file holds them. It needs no connection, so any thread can work on it.
struct StoredRecord {
    struct Row {
        qint64 id = 0;
        QByteArray entry;
        QByteArray outcome;
        // Only of a row that is to be written.
        EntryColumns columns;
    };

    QString path;
    // The position of the first row.
    std::size_t first = 0;
    std::vector<Row> rows;

    // From its entry `first` on, with those outcomes that hold on any day. In the file, `omitted` more stand
    // before that one.
    static StoredRecord of(const History& history, qint64 revision, std::size_t first,
                           std::size_t omitted = 0);

    // Raises a problem for a row that cannot be read.
    [[nodiscard]] std::vector<Entry> entries() const;
    // From the first row on, as many as the cache can vouch for under this revision of the type.
    [[nodiscard]] std::vector<Outcome> outcomes(qint64 revision) const;
    // From the first row on. The rest get none.
    void setOutcomes(qint64 revision, std::span<const Outcome> outcomes);
};

QByteArray storedForm(const Entry& entry);

} // namespace sparwatch
