#pragma once

#include "core/base/result.h"

#include <QVariant>

namespace sparwatch {

[[noreturn]] void failAsDamaged(const QString& path, const QString& detail);
[[noreturn]] void failAsForeign(const QString& path);
// Whether it says that a fleet is damaged, so that a backup is the remedy.
bool tellsOfDamage(const Problem& problem);

// Each may do what the one before it may. Whoever can write a file is its engineer.
enum class LoginRole { Reader, Planner, Engineer };

class Database;

// Rolls back unless committed. A Read inside another transaction joins it.
class Transaction {
public:
    // Create is for a database that has no tables yet.
    enum class Kind { Read, Write, Create };

    Transaction(Database& database, Kind kind);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    Database* m_database;
    bool m_open = false;
};

// One connection to a fleet's file or server, for one thread. Statements are written for SQLite, and every
// error is raised as a problem that names the fleet.
class Database {
public:
    using Rows = std::vector<QVariantList>;

    Database() = default;
    virtual ~Database() = default;
    Q_DISABLE_COPY_MOVE(Database)

    // A value that may be large is read as CAST(column AS BLOB), which a server sends in pieces.
    // Users' text only ever travels in `values`. Within a transaction, an error may be raised only by a later
    // statement or the commit.
    virtual void run(const QString& sql, const QVariantList& values = {}) = 0;
    virtual Rows rows(const QString& sql, const QVariantList& values = {}) = 0;
    // The first column of the first row; null when there is no row.
    QVariant value(const QString& sql, const QVariantList& values = {});

    // Whether an edit could start now. It does not wait for another.
    virtual bool isFree() = 0;
    // Whether it is worth looking for another connection's changes now. It never waits.
    virtual bool mayHaveChanged() = 0;
    // What the database itself finds wrong with its pages, indexes and references.
    virtual QStringList structuralFaults() = 0;

    // A file's path, or a server's address without its password.
    [[nodiscard]] virtual const QString& path() const = 0;
    [[nodiscard]] virtual LoginRole role() const = 0;
    [[nodiscard]] bool isReadOnly() const { return role() == LoginRole::Reader; }

protected:
    static constexpr int waitForWriterMilliseconds = 30000;

    // A writer takes the lock before it reads, so it never judges against a stale state.
    virtual void begin(Transaction::Kind kind) = 0;
    virtual void commit() = 0;
    virtual void rollBack() = 0;
    [[nodiscard]] bool isInTransaction() const { return m_inTransaction; }

private:
    friend class Transaction;
    bool m_inTransaction = false;
};

} // namespace sparwatch
