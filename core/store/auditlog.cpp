#include "core/store/auditlog.h"

namespace sparwatch {
namespace {

const QStringList& stepKeys()
{
    static const QStringList keys{"edit", "undo", "redo"};
    return keys;
}

} // namespace

std::vector<AuditRecord> AuditLog::select(const QString& rest, const QVariantList& values)
{
    std::vector<AuditRecord> records;
    QSqlQuery query = m_database->run(
        "SELECT id, time, user, action, subject, step, next_undo, next_redo FROM audit " + rest, values);
    while (m_database->next(query)) {
        const qsizetype step = stepKeys().indexOf(query.value(5).toString());
        if (step < 0) {
            failAsDamaged(m_database->path(), "audit " + query.value(0).toString());
        }
        records.push_back(
            {query.value(0).toLongLong(), QDateTime::fromString(query.value(1).toString(), Qt::ISODate),
             query.value(2).toString(), query.value(3).toString(), query.value(4).toString(),
             static_cast<AuditRecord::Step>(step), query.value(6).toLongLong(), query.value(7).toLongLong()});
    }
    return records;
}

AuditRecord AuditLog::record(qint64 id)
{
    const auto found = select("WHERE id = ?", {id});
    return found.empty() ? AuditRecord() : found.front();
}

AuditRecord AuditLog::head()
{
    return record(m_database->value("SELECT max(id) FROM audit").toLongLong());
}

std::vector<AuditRecord> AuditLog::records()
{
    return select("ORDER BY id DESC", {});
}

std::vector<Change> AuditLog::changes(qint64 id)
{
    return changesFromText(m_database->value("SELECT changes FROM audit WHERE id = ?", {id}).toString());
}

void AuditLog::append(const AuditRecord& record, const std::vector<Change>& changes)
{
    // Qt binds a null string as NULL.
    const auto text = [](const QString& value) { return value.isNull() ? QString("") : value; };
    m_database->run("INSERT INTO audit (id, time, user, action, subject, step, changes, next_undo, "
                    "next_redo) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    {record.id, record.time.toUTC().toString(Qt::ISODate), text(record.user), record.action,
                     text(record.subject), stepKeys()[static_cast<int>(record.step)], changesToText(changes),
                     record.nextUndo, record.nextRedo});
}

} // namespace sparwatch
