#include "core/store/auditlog.h"

#include <QCryptographicHash>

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
        "SELECT id, time, user, action, subject, step, next_undo, next_redo, hash FROM audit " + rest,
        values);
    while (m_database->next(query)) {
        const qsizetype step = stepKeys().indexOf(query.value(5).toString());
        if (step < 0) {
            failAsDamaged(m_database->path(), "audit " + query.value(0).toString());
        }
        records.push_back({query.value(0).toLongLong(),
                           QDateTime::fromString(query.value(1).toString(), Qt::ISODate),
                           query.value(2).toString(), query.value(3).toString(), query.value(4).toString(),
                           static_cast<AuditRecord::Step>(step), query.value(6).toLongLong(),
                           query.value(7).toLongLong(), query.value(8).toString()});
    }
    return records;
}

AuditRecord AuditLog::record(qint64 id)
{
    const auto found = select("WHERE id = ?", {id});
    return found.empty() ? AuditRecord() : found.front();
}

qint64 AuditLog::lastId()
{
    return m_database->value("SELECT max(id) FROM audit").toLongLong();
}

AuditRecord AuditLog::withHash(const QString& start)
{
    const auto found = select("WHERE substr(hash, 1, ?) = ?", {start.size(), start});
    return found.empty() ? AuditRecord() : found.front();
}

std::vector<AuditRecord> AuditLog::records()
{
    return select("ORDER BY id DESC", {});
}

std::vector<Change> AuditLog::changes(qint64 id)
{
    return changesFromText(
        m_database->value("SELECT CAST(changes AS BLOB) FROM audit WHERE id = ?", {id}).toByteArray());
}

QString AuditLog::append(const AuditRecord& record, const QByteArray& changesText)
{
    AuditRow row{record.id,      record.time.toUTC().toString(Qt::ISODate), record.user, record.action,
                 record.subject, stepKeys()[static_cast<int>(record.step)], changesText, record.nextUndo,
                 record.nextRedo};
    row.hash = hashOf(row, head().hash);
    insert(row);
    return row.hash;
}

void AuditLog::insert(const AuditRow& row)
{
    // Qt binds a null string as NULL.
    const auto text = [](const QString& value) { return value.isNull() ? QString("") : value; };
    m_database->run(
        "INSERT INTO audit (id, time, user, action, subject, step, changes, next_undo, next_redo, hash) "
        "VALUES (?, ?, ?, ?, ?, ?, CAST(? AS TEXT), ?, ?, ?)",
        {row.id, text(row.time), text(row.user), text(row.action), text(row.subject), text(row.step),
         row.changes.isNull() ? QByteArray("") : row.changes, row.nextUndo, row.nextRedo, text(row.hash)});
}

void AuditLog::forEachRow(const std::function<void(const AuditRow&)>& visit, qint64 after)
{
    QSqlQuery query = m_database->run(
        "SELECT id, time, user, action, subject, step, CAST(changes AS BLOB), next_undo, next_redo, "
        "hash FROM audit WHERE id > ? OR ? = 0 ORDER BY id",
        {after, after});
    const auto text = [&](int column) { return query.value(column).toString(); };
    while (m_database->next(query)) {
        visit({query.value(0).toLongLong(), text(1), text(2), text(3), text(4), text(5),
               query.value(6).toByteArray(), query.value(7).toLongLong(), query.value(8).toLongLong(),
               text(9)});
    }
}

// Part of the file format: docs/reference.md states it, and it can never change.
QString AuditLog::hashOf(const AuditRow& row, const QString& hashBefore)
{
    QByteArrayList parts{hashBefore.toUtf8(),
                         QByteArray::number(row.id),
                         row.time.toUtf8(),
                         row.user.toUtf8(),
                         row.action.toUtf8(),
                         row.subject.toUtf8(),
                         row.step.toUtf8(),
                         row.changes,
                         QByteArray::number(row.nextUndo),
                         QByteArray::number(row.nextRedo)};
    for (const qint64 revision : revisionsPutInForce(row.changes)) {
        parts.append(m_database->value("SELECT definition FROM type_revision WHERE id = ?", {revision})
                         .toString()
                         .toUtf8());
    }
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QByteArray& bytes : parts) {
        hash.addData(QByteArray::number(bytes.size()) + ':');
        hash.addData(bytes);
    }
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace sparwatch
