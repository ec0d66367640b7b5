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
    for (const QVariantList& row : m_database->rows(
             "SELECT id, time, user, action, subject, step, next_undo, next_redo, hash FROM audit " + rest,
             values)) {
        const qsizetype step = stepKeys().indexOf(row[5].toString());
        if (step < 0) {
            failAsDamaged(m_database->path(), "audit " + row[0].toString());
        }
        records.push_back({row[0].toLongLong(), QDateTime::fromString(row[1].toString(), Qt::ISODate),
                           row[2].toString(), row[3].toString(), row[4].toString(),
                           static_cast<AuditRecord::Step>(step), row[6].toLongLong(), row[7].toLongLong(),
                           row[8].toString()});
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
    const auto found = select("ORDER BY id DESC LIMIT 1", {});
    return found.empty() ? AuditRecord() : found.front();
}

qint64 AuditLog::lastId()
{
    return m_database->value("SELECT max(id) FROM audit").toLongLong();
}

AuditRecord AuditLog::withHash(const QString& start)
{
    const auto found = select("WHERE substr(hash, 1, ?) = ?", {static_cast<int>(start.size()), start});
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
    // A few at a time, since one may hold a whole logbook.
    for (after = after == 0 ? std::numeric_limits<qint64>::min() + 1 : after;;) {
        const Database::Rows rows = m_database->rows(
            "SELECT id, time, user, action, subject, step, CAST(changes AS BLOB), next_undo, next_redo, "
            "hash FROM audit WHERE id > ? ORDER BY id LIMIT 50",
            {after});
        if (rows.empty()) {
            return;
        }
        for (const QVariantList& row : rows) {
            after = row[0].toLongLong();
            visit({after, row[1].toString(), row[2].toString(), row[3].toString(), row[4].toString(),
                   row[5].toString(), row[6].toByteArray(), row[7].toLongLong(), row[8].toLongLong(),
                   row[9].toString()});
        }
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
        parts.append(
            m_database->value("SELECT CAST(definition AS BLOB) FROM type_revision WHERE id = ?", {revision})
                .toByteArray());
    }
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QByteArray& bytes : parts) {
        hash.addData(QByteArray::number(bytes.size()) + ':');
        hash.addData(bytes);
    }
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace sparwatch
