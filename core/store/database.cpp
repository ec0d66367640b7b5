#include "core/store/database.h"

#include "core/io/files.h"

#include <QFileInfo>
#include <QSqlError>
#include <QUuid>

namespace sparwatch {
namespace {

// SQLite's primary result codes.
enum Code {
    Busy = 5,
    Locked = 6,
    ReadOnly = 8,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26,
    Generic = 1
};

constexpr int waitForWriterMilliseconds = 30000;

Message readOnlyMessage()
{
    return Message::tr("The fleet file, or its folder, is read-only. Nothing was changed.");
}

} // namespace

Database::Registration::Registration() : name(QUuid::createUuid().toString()) {}

Database::Registration::~Registration()
{
    QSqlDatabase::removeDatabase(name);
}

Database::Database(const QString& path, bool readOnly)
    : m_path(path), m_readOnly(readOnly),
      m_connection(QSqlDatabase::addDatabase("QSQLITE", m_registration.name))
{
    if (!m_connection.isValid()) {
        throw Failure(
            {.cause = Message::tr("Qt's SQLite driver is not installed."), .kind = Problem::Kind::System});
    }
    // An absolute path cannot be taken for ":memory:" or a URI.
    m_connection.setDatabaseName(QFileInfo(path).absoluteFilePath());
    m_connection.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1%2")
                                       .arg(waitForWriterMilliseconds)
                                       .arg(readOnly ? ";QSQLITE_OPEN_READONLY" : ""));
    if (!m_connection.open()) {
        raise(m_connection.lastError());
    }
    run("PRAGMA foreign_keys = ON");
    // Up to 128 MB. A write that outgrows the cache has to sync its journal over and over, and locks readers
    // out.
    run("PRAGMA cache_size = -131072");
}

Database::~Database() = default;

QSqlQuery Database::run(const QString& sql, const QVariantList& values)
{
    QSqlQuery query = prepare(sql);
    run(query, values);
    return query;
}

QSqlQuery Database::prepare(const QString& sql)
{
    QSqlQuery query(m_connection);
    query.setForwardOnly(true);
    if (!query.prepare(sql)) {
        raise(query.lastError());
    }
    return query;
}

void Database::run(QSqlQuery& prepared, const QVariantList& values)
{
    for (int i = 0; i < values.size(); ++i) {
        prepared.bindValue(i, values[i]);
    }
    if (!prepared.exec()) {
        raise(prepared.lastError());
    }
}

bool Database::next(QSqlQuery& query)
{
    const bool hasRow = query.next();
    if (!hasRow && query.lastError().isValid()) {
        raise(query.lastError());
    }
    return hasRow;
}

QVariant Database::value(const QString& sql, const QVariantList& values)
{
    QSqlQuery query = run(sql, values);
    return next(query) ? query.value(0) : QVariant();
}

void failAsDamaged(const QString& path, const QString& detail)
{
    failInFile(path, Message::tr("The fleet file is damaged (%1). It was left as it is; restore a copy.")
                         .arg(detail.toStdString()));
}

void Database::raise(const QSqlError& error) const
{
    constexpr int primaryCode = 0xff;
    const std::string detail = error.databaseText().toStdString();
    Message cause = Message::tr("The fleet file could not be used: %1. Nothing was changed.").arg(detail);
    switch (error.nativeErrorCode().toInt() & primaryCode) {
    case NotADatabase:
        failInFile(m_path, Message::tr("This is not a Sparwatch fleet file, or its start is damaged."));
    case Generic: // Our statements are fixed, so it is the schema that is wrong.
    case Corrupt: failAsDamaged(m_path, error.databaseText());
    case ReadOnly: failInFile(m_path, readOnlyMessage());
    case CannotOpen: failInFile(m_path, cause);
    case Busy:
    case Locked:
        cause =
            Message::tr("Someone else is still writing to the fleet file. Nothing was changed; try again.");
        break;
    case Full: cause = Message::tr("The disk is full. Nothing was changed."); break;
    default: break;
    }
    throw Failure({.cause = cause, .file = m_path.toStdString(), .kind = Problem::Kind::System});
}

Transaction::Transaction(Database& database, Kind kind) : m_database(&database)
{
    if (kind == Kind::Read && database.m_inTransaction) {
        return;
    }
    if (kind == Kind::Write && database.isReadOnly()) {
        failInFile(database.path(), readOnlyMessage());
    }
    // A writer takes the lock before it reads, so it never judges against a stale state.
    database.run(kind == Kind::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    m_open = database.m_inTransaction = true;
}

Transaction::~Transaction()
{
    if (m_open) {
        m_database->m_connection.rollback();
        m_database->m_inTransaction = false;
    }
}

void Transaction::commit()
{
    m_database->run("COMMIT");
    m_open = m_database->m_inTransaction = false;
}

} // namespace sparwatch
