#pragma once

#include "core/base/result.h"

#include <QSqlDatabase>
#include <QSqlQuery>

namespace sparwatch {

[[noreturn]] void failAsDamaged(const QString& path, const QString& detail);

// One SQLite connection, for one thread. Every error is raised as a problem that names the file.
class Database {
public:
    Database(const QString& path, bool readOnly);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    // Users' text only ever travels in `values`.
    QSqlQuery run(const QString& sql, const QVariantList& values = {});
    QSqlQuery prepare(const QString& sql);
    void run(QSqlQuery& prepared, const QVariantList& values);
    // Unlike QSqlQuery::next, does not pass off a failed read as the end of the rows.
    bool next(QSqlQuery& query);
    // The first column of the first row; null when there is no row.
    QVariant value(const QString& sql, const QVariantList& values = {});

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool isReadOnly() const { return m_readOnly; }

private:
    friend class Transaction;
    [[noreturn]] void raise(const QSqlError& error) const;

    struct Registration {
        Registration();
        ~Registration();
        Q_DISABLE_COPY_MOVE(Registration)
        QString name;
    };

    QString m_path;
    bool m_readOnly;
    Registration m_registration;
    QSqlDatabase m_connection;
    bool m_inTransaction = false;
};

// Rolls back unless committed. A Read inside another transaction joins it.
class Transaction {
public:
    enum class Kind { Read, Write };

    Transaction(Database& database, Kind kind);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    Database* m_database;
    bool m_open = false;
};

} // namespace sparwatch
