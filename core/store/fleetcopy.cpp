#include "core/store/fleetcopy.h"

#include "core/store/fleetstore.h"

namespace sparwatch {
namespace {

struct CopiedTable {
    QString name;
    // The key comes first.
    QStringList columns;
    // The one that may be large, if any.
    QString large;
    // So that no more than a few megabytes are held.
    int rowsAtOnce = 1000;
    bool largeIsText = true;
};

void copyTable(const CopiedTable& table, Database& source, Database& target, Progress* progress)
{
    const QString columns = table.columns.join(", ");
    const QString insert = QString("INSERT INTO %1 ( %2) VALUES (%3)")
                               .arg(table.name, columns, QStringList(table.columns.size(), "?").join(", "));
    const qsizetype large = table.columns.indexOf(table.large);
    QStringList selected = table.columns;
    if (large >= 0) {
        selected[large] = QString("CAST(%1 AS BLOB)").arg(table.large);
    }
    for (QVariantList after;;) {
        stopIfCancelled(progress);
        const Database::Rows rows =
            source.rows(QString("SELECT %1 FROM %2 %3 ORDER BY 1 LIMIT %4")
                            .arg(selected.join(", "), table.name,
                                 after.isEmpty() ? "" : "WHERE " + table.columns.front() + " > ?")
                            .arg(table.rowsAtOnce),
                        after);
        if (rows.empty()) {
            return;
        }
        for (QVariantList row : rows) {
            if (large >= 0 && table.largeIsText) {
                row[large] = row[large].toString();
            }
            target.run(insert, row);
        }
        after = {rows.back().front()};
    }
}

} // namespace

void copyRows(Database& source, Database& target, Progress* progress)
{
    const std::vector<CopiedTable> tables{
        {"type_revision", {"id", "definition"}, "definition", 20},
        {"aircraft_type", {"id", "revision"}},
        {"aircraft", {"id", "tail", "folded_tail", "type"}},
        {"entry", {"id", "aircraft", "position", "planned", "kind", "day", "record", "outcome"}, "record"},
        {"audit",
         {"id", "time", "user", "action", "subject", "step", "changes", "next_undo", "next_redo", "hash"},
         "changes",
         100},
        {"fact", {"key", "value"}},
        {"attachment", {"sha256", "contents"}, "contents", 4, false}};
    for (const CopiedTable& table : tables) {
        copyTable(table, source, target, progress);
    }
    FleetStore from(source);
    FleetStore to(target);
    to.setLastId(from.lastId());
    for (const QJsonObject preferences = from.preferences(); const QString& key : preferences.keys()) {
        to.setPreference(key, preferences[key].toObject());
    }
    if (from.cachesAreCurrent()) {
        to.markCachesCurrent();
    }
}

} // namespace sparwatch
