#include "core/store/filedatabase.h"

#include "core/io/files/fileaccess.h"
#include "core/io/files/files.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QRandomGenerator>
#include <QScopeGuard>
#include <QSqlError>
#include <QThread>

namespace sparwatch {
namespace {

// SQLite's primary result codes.
enum Code {
    Busy = 5,
    Locked = 6,
    ReadOnly = 8,
    InputOutput = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    Constraint = 19,
    NotADatabase = 26,
    Generic = 1
};

constexpr int primaryCode = 0xff;

bool isBusy(const QSqlError& error)
{
    return (error.nativeErrorCode().toInt() & primaryCode) == Busy;
}

Message replacedMessage()
{
    return Message::tr("The fleet file was moved or replaced just now. Nothing was changed.");
}

Message readOnlyMessage()
{
    return Message::tr("The fleet file, or its folder, is read-only. Nothing was changed.");
}

} // namespace

FileDatabase::FileDatabase(Source source) : m_source(std::move(source)), m_inode(identityOfFile(path()))
{
    if (!m_connection.isValid()) {
        throw Failure(
            {.cause = Message::tr("Qt's SQLite driver is not installed."), .kind = Problem::Kind::System});
    }
    // An absolute path cannot be taken for ":memory:" or a URI.
    m_connection.setDatabaseName(systemPath(m_source.standIn.isEmpty() ? path() : m_source.standIn));
    m_connection.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1%2")
                                       .arg(waitForWriterMilliseconds)
                                       .arg(isReadOnly() ? ";QSQLITE_OPEN_READONLY" : ""));
    if (!m_connection.open()) {
        raise(m_connection.lastError());
    }
}

void FileDatabase::whileClosed(const std::function<void()>& work)
{
    m_lastRun.reset();
    m_connection.close();
    m_isSetUp = false;
    // Opening would make an empty file in the place of one that has gone.
    const auto reopen = qScopeGuard([this] { return QFileInfo::exists(path()) && m_connection.open(); });
    work();
}

// Not on opening, since some of these wait for the file's lock.
void FileDatabase::setUp()
{
    if (std::exchange(m_isSetUp, true)) {
        return;
    }
    auto undone = qScopeGuard([this] { m_isSetUp = false; });
    run("PRAGMA foreign_keys = ON");
    // The journal mode stays SQLite's own, DELETE: docs/reference.md says why. EXTRA also syncs the folder,
    // so that a power cut cannot bring the journal back and undo a commit.
    run("PRAGMA synchronous = EXTRA");
    // Up to 16 MB. A write that outgrows the cache syncs its journal early, and locks readers out from then
    // on.
    run("PRAGMA cache_size = -16384");
    undone.dismiss();
}

// Takes the lock, without waiting, and leaves the transaction open if it could.
QSqlError FileDatabase::tryToBegin(Transaction::Kind kind)
{
    QSqlQuery query(m_connection);
    query.exec("PRAGMA busy_timeout = 0");
    const bool started = kind != Transaction::Kind::Read
                             ? query.exec("BEGIN IMMEDIATE")
                             : query.exec("BEGIN") && query.exec("PRAGMA schema_version");
    QSqlError error = query.lastError();
    if (!started) {
        query.exec("ROLLBACK");
    }
    query.exec(QString("PRAGMA busy_timeout = %1").arg(waitForWriterMilliseconds));
    return error;
}

// SQLite finds a journal by the file's name. Whenever it locks a file that has been replaced, it may play the
// new file's journal into the old one and delete it, which ruins both. So the waiting is done here, and not
// in SQLite, with a look at the name before every try.
void FileDatabase::begin(Transaction::Kind kind)
{
    if (kind != Transaction::Kind::Read && isReadOnly()) {
        failInFile(path(), readOnlyMessage());
    }
    for (const QDeadlineTimer deadline(waitForWriterMilliseconds);;
         QThread::msleep(QRandomGenerator::global()->bounded(1, 20))) {
        if (wasReplaced()) {
            failInFile(path(), replacedMessage());
        }
        setUp();
        const QSqlError error = tryToBegin(kind);
        if (!error.isValid()) {
            return;
        }
        if (!isBusy(error) || deadline.hasExpired()) {
            raise(error);
        }
    }
}

bool FileDatabase::couldBegin(Transaction::Kind kind)
{
    if (isInTransaction() || wasReplaced()) {
        return !isInTransaction();
    }
    const QSqlError error = tryToBegin(isReadOnly() ? Transaction::Kind::Read : kind);
    if (!error.isValid()) {
        QSqlQuery(m_connection).exec("ROLLBACK");
    }
    return !isBusy(error);
}

bool FileDatabase::wasReplaced() const
{
    const quint64 inode = identityOfFile(path());
    return !isInTransaction() && inode != 0 && m_inode != 0 && inode != m_inode;
}

void FileDatabase::run(const QString& sql, const QVariantList& values)
{
    if (values.isEmpty() || !m_lastRun || m_lastRun->lastQuery() != sql) {
        m_lastRun = prepare(sql);
    }
    const auto release = qScopeGuard([this] { m_lastRun->finish(); });
    execute(*m_lastRun, values);
}

Database::Rows FileDatabase::rows(const QString& sql, const QVariantList& values)
{
    QSqlQuery query = prepare(sql);
    execute(query, values);
    Rows all;
    forEachRowOf(query, [&](QVariantList row) { all.push_back(std::move(row)); });
    if (query.lastError().isValid()) {
        raise(query.lastError());
    }
    return all;
}

QSqlQuery FileDatabase::prepare(const QString& sql)
{
    setUp();
    QSqlQuery query(m_connection);
    query.setForwardOnly(true);
    if (!query.prepare(sql)) {
        raise(query.lastError());
    }
    return query;
}

void FileDatabase::execute(QSqlQuery& prepared, const QVariantList& values)
{
    for (int i = 0; i < values.size(); ++i) {
        prepared.bindValue(i, values[i]);
    }
    if (!prepared.exec()) {
        raise(prepared.lastError());
    }
}

QStringList FileDatabase::structuralFaults()
{
    QStringList faults;
    for (const QVariantList& row : rows("PRAGMA integrity_check(10)")) {
        faults.append(row[0].toString().simplified());
    }
    faults.removeAll("ok");
    for (const QVariantList& row : rows("SELECT * FROM pragma_foreign_key_check LIMIT 10")) {
        faults.append(QString("%1 %2 → %3").arg(row[0].toString(), row[1].toString(), row[2].toString()));
    }
    return faults;
}

void FileDatabase::raise(const QSqlError& error) const
{
    const std::string detail = error.databaseText().toStdString();
    Message cause = Message::tr("The fleet file could not be used: %1. Nothing was changed.").arg(detail);
    switch (error.nativeErrorCode().toInt() & primaryCode) {
    case NotADatabase: failAsForeign(path());
    case Generic: // Our statements are fixed, so it is the schema that is wrong.
    case Corrupt: failAsDamaged(path(), error.databaseText());
    case ReadOnly:
        failInFile(path(),
                   m_inode != 0 && identityOfFile(path()) != m_inode ? replacedMessage() : readOnlyMessage());
    case Constraint: failInFile(path(), Message::tr("The record cannot hold this: %1.").arg(detail));
    case CannotOpen: failIfHeld(path()); failInFile(path(), cause);
    case Busy:
    case Locked:
        cause = Message::tr("Someone else is still using the fleet file. Nothing was changed; try again.");
        break;
    case Full: cause = Message::tr("The disk is full. Nothing was changed."); break;
    case InputOutput:
        cause = Message::tr("The disk or the network failed, or there is no room left. Nothing was changed.");
        break;
    default: break;
    }
    throw Failure({.cause = cause, .file = path().toStdString(), .kind = Problem::Kind::System});
}

} // namespace sparwatch
