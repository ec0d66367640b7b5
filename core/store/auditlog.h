#pragma once

#include "core/store/change.h"

#include <QDateTime>

namespace sparwatch {

struct AuditRecord {
    enum class Step { Edit, Undo, Redo };

    qint64 id = 0;
    QDateTime time;
    QString user;
    // A key such as "assign", and the tail or type that it was done to.
    QString action;
    QString subject;
    Step step = Step::Edit;
    // The rows that an undo and a redo would revert next; 0 for none.
    qint64 nextUndo = 0;
    qint64 nextRedo = 0;
    // Of this row and, through the one before it, of all the trail so far.
    QString hash;
};

// The same, exactly as it is stored and hashed.
struct AuditRow {
    qint64 id = 0;
    QString time;
    QString user;
    QString action;
    QString subject;
    QString step;
    QByteArray changes;
    qint64 nextUndo = 0;
    qint64 nextRedo = 0;
    QString hash;
};

// The append-only trail. Rows are numbered from 1 without gaps.
class AuditLog {
public:
    explicit AuditLog(Database& database) : m_database(&database) {}

    // A row that does not exist reads as an empty record.
    AuditRecord record(qint64 id);
    AuditRecord head();
    AuditRecord withHash(const QString& start);
    qint64 lastId();
    // Newest first.
    std::vector<AuditRecord> records();
    std::vector<Change> changes(qint64 id);
    // Returns the new row's hash.
    QString append(const AuditRecord& record, const QByteArray& changesText);

    // Those after this one, oldest first.
    void forEachRow(const std::function<void(const AuditRow&)>& visit, qint64 after = 0);
    void insert(const AuditRow& row);
    // What the row's hash should be.
    QString hashOf(const AuditRow& row, const QString& hashBefore);

private:
    std::vector<AuditRecord> select(const QString& rest, const QVariantList& values);

    Database* m_database;
};

} // namespace sparwatch
