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
};

// The append-only trail. Rows are numbered from 1 without gaps.
class AuditLog {
public:
    explicit AuditLog(Database& database) : m_database(&database) {}

    // A row that does not exist reads as an empty record.
    AuditRecord record(qint64 id);
    AuditRecord head();
    // Newest first.
    std::vector<AuditRecord> records();
    std::vector<Change> changes(qint64 id);
    void append(const AuditRecord& record, const std::vector<Change>& changes);

private:
    std::vector<AuditRecord> select(const QString& rest, const QVariantList& values);

    Database* m_database;
};

} // namespace sparwatch
