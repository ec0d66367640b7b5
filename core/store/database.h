#pragma once

#include "core/base/result.h"

#include <QSqlDatabase>
#include <QSqlQuery>

namespace sparwatch {

[[noreturn]] void failAsDamaged(const QString& path, const QString& detail);
// Whether it says that a fleet file is damaged, so that a backup is the remedy.
bool tellsOfDamage(const Problem& problem);

class Database;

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

// One SQLite connection, for one thread. Every error is raised as a problem that names the file.
class Database {
public:
    struct Source {
        QString path;
        bool readOnly = false;
        // A temporary copy that is read in the file's place, and what keeps it in being.
        QString standIn;
        std::shared_ptr<void> standInOwner;
    };

    explicit Database(Source source);
    Database(const QString& path, bool readOnly) : Database(Source{path, readOnly}) {}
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

    // Whether such a transaction could start now. It does not wait, or touch a file that was replaced.
    bool isFree(Transaction::Kind kind);
    // Whether another file has taken this one's name, as after a restore. The connection still sees the old
    // one.
    [[nodiscard]] bool wasReplaced() const;

    // Lets go of the file, so that the work can replace it. Nothing may use this connection meanwhile.
    void whileClosed(const std::function<void()>& work);

    [[nodiscard]] const Source& source() const { return m_source; }
    [[nodiscard]] const QString& path() const { return m_source.path; }
    [[nodiscard]] bool isReadOnly() const { return m_source.readOnly; }

private:
    friend class Transaction;
    void setUp();
    QSqlError tryToBegin(Transaction::Kind kind);
    void begin(Transaction::Kind kind);
    [[noreturn]] void raise(const QSqlError& error) const;

    struct Registration {
        Registration();
        ~Registration();
        Q_DISABLE_COPY_MOVE(Registration)
        QString name;
    };

    Source m_source;
    quint64 m_inode;
    Registration m_registration;
    QSqlDatabase m_connection;
    bool m_isSetUp = false;
    bool m_inTransaction = false;
};

} // namespace sparwatch
