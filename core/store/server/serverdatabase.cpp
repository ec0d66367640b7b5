#include "core/store/server/serverdatabase.h"

#include "core/io/files/files.h"
#include "core/store/server/largevalues.h"
#include "core/store/server/serverschema.h"

#include <QScopeGuard>
#include <QThread>

#include <ranges>

namespace sparwatch {
namespace {

using namespace std::chrono_literals;

constexpr auto channel = "sparwatch";
constexpr auto lockIsTaken = "55P03";

// The first let the server drop a computer that has died with the lock. Every query follows an index, and the
// last ones keep it so before there are statistics.
constexpr std::array connectionSettings{"tcp_keepalives_idle = 10",
                                        "tcp_keepalives_interval = 5",
                                        "tcp_keepalives_count = 3",
                                        "tcp_user_timeout = '25s'",
                                        "idle_in_transaction_session_timeout = '10min'",
                                        "search_path = public",
                                        "client_min_messages = error",
                                        "bytea_output = hex",
                                        "lock_timeout = '5s'",
                                        "jit = off",
                                        "enable_seqscan = off",
                                        "enable_bitmapscan = off",
                                        "enable_hashjoin = off",
                                        "enable_mergejoin = off"};

// A login that may not end its own lost connections leaves them to the server's timeouts.
constexpr auto greeting = R"sql(
select set_config('sparwatch.lost', ?, true);
do $$ begin
    perform pg_terminate_backend(pid) from pg_stat_activity where usename = session_user
        and application_name = any(string_to_array(current_setting('sparwatch.lost'), ','));
exception when insufficient_privilege then null; end $$;
select session_user, has_table_privilege(to_regclass('audit'), 'insert'),
    has_table_privilege(to_regclass('aircraft_type'), 'update'))sql";

// What any change to a fleet changes: the head of its audit trail, or the marks of a move.
constexpr auto heartbeat = R"sql(
select (select hash from public.audit order by id desc limit 1),
    (select string_agg(value, ' ' order by key) from public.setting where key in ('moved_to', 'moving_to')))sql";

constexpr auto longestSilence = 30s;

// `scope` is "session" or "local". A pooler such as PgBouncer gives each transaction another session, so each
// states its settings again.
QString settingsFor(const QString& scope)
{
    QString sql;
    for (const char* setting : connectionSettings) {
        sql += "set " + scope + u' ' + setting + u';';
    }
    return sql;
}

// Only those who may write can take it, and readers never wait for it.
QString takeLock()
{
    return "begin isolation level read committed;" + settingsFor("local") +
           "lock table setting in exclusive mode";
}

Message passwordMessage()
{
    return Message::tr("The server asks for a password. Type it at a terminal, or put it in PGPASSWORD or "
                       "in libpq's password file.");
}

Message lossMessage()
{
    return Message::tr("The connection to the server was lost.");
}

Message troubleIn(const ServerReply& greeted)
{
    // libpq never translates this one.
    return greeted.error.contains("no password supplied")
               ? passwordMessage()
               : Message::tr("Sparwatch could not log in to the server (%1).")
                     .arg(greeted.error.toStdString());
}

bool hasCome(const std::future<ServerReply>& reply, std::chrono::milliseconds within = {})
{
    return reply.wait_for(within) == std::future_status::ready;
}

bool isCancelled(Progress& progress)
{
    return !attempt([&] { stopIfCancelled(&progress); });
}

// Each row that arrives is a sign of life. A server that is only slow gets a moment even once the user has
// cancelled, so that cancelling long work does not cut the line.
ServerReply replyWithin(std::chrono::milliseconds silence, const ServerLink& link,
                        std::future<ServerReply> reply, Progress& progress)
{
    QDeadlineTimer until(silence);
    for (qint64 seen = link.rowsReceived(); !hasCome(reply, 20ms);) {
        if (std::exchange(seen, link.rowsReceived()) != link.rowsReceived()) {
            until.setRemainingTime(silence);
        }
        if (until.hasExpired() || (silence - until.remainingTimeAsDuration() > 2s && isCancelled(progress))) {
            return {.error = "timeout expired", .isLost = true};
        }
    }
    return reply.get();
}

} // namespace

void waitPlainly(const std::function<void(Progress&)>& wait)
{
    Progress neverCancelled;
    wait(neverCancelled);
}

bool asksForPassword(const Problem& problem)
{
    return problem.cause.phrase() == passwordMessage().phrase();
}

ServerDatabase::ServerDatabase(const QString& address, Helpers helpers)
    : m_address(helpers.passwords->takeOutOf(address)), m_helpers(std::move(helpers))
{
    Result<> connected = attempt([this] { connect(); });
    if (!connected && asksForPassword(connected.problem())) {
        if (const QString typed = m_helpers.passwords->ask(m_address); !typed.isEmpty()) {
            m_helpers.passwords->keep(m_address, typed);
            connected = attempt([this] { connect(); });
        }
    }
    std::move(connected).orFail();
}

ServerDatabase::ServerDatabase(const ServerDatabase& first, Waiter wait)
    : m_address(first.m_address), m_helpers{first.m_helpers.passwords, std::move(wait), first.m_helpers.warn},
      m_leftovers(first.m_leftovers)
{
    connect();
}

ServerDatabase::~ServerDatabase()
{
    if (m_outage && m_link) {
        m_link->abandon();
    }
}

std::unique_ptr<ServerLink> ServerDatabase::newLink() const
{
    // A line that has gone dead shows within half a minute, unless the address says otherwise.
    ServerSettings settings{{"connect_timeout", qEnvironmentVariable("PGCONNECT_TIMEOUT", "10")},
                            {"keepalives_idle", "10"},
                            {"keepalives_interval", "5"},
                            {"keepalives_count", "3"}};
    settings.insert(settingsIn(m_address));
    settings.insert(m_helpers.passwords->of(m_address));
    return std::make_unique<ServerLink>(settings);
}

// It also ends what the server still keeps of the links that were lost, which may hold the lock.
Statement ServerDatabase::greetingStatement() const
{
    const std::scoped_lock lock(m_leftovers->guard);
    return {settingsFor("session") + greeting, {m_leftovers->lostLinks.join(u',')}};
}

void ServerDatabase::takeGreeting(const ServerReply& reply)
{
    // A database that has been made anew is no use until a backup is restored into it.
    const bool isEmptied = m_watches && reply.error.isEmpty() && reply.rows.front()[1].isNull();
    if (!reply.error.isEmpty() || isEmptied) {
        m_link->abandon();
        m_link.reset();
        m_outage = isEmptied ? Message::tr("This database holds no Sparwatch fleet.") : troubleIn(reply);
        return;
    }
    const QVariantList& row = reply.rows.front();
    m_login = row[0].toString();
    m_role =
        row[1].toBool() ? (row[2].toBool() ? LoginRole::Engineer : LoginRole::Planner) : LoginRole::Reader;
    m_outage.reset();
}

void ServerDatabase::connect()
{
    refuseWhileWaiting();
    if (m_outage && !m_watches) {
        m_link = newLink();
        takeGreeting(await(m_link->send({greetingStatement()})));
    }
    if (m_outage) {
        failWith(*m_outage);
    }
}

void ServerDatabase::loseLink()
{
    const std::scoped_lock lock(m_leftovers->guard);
    m_leftovers->lostLinks.append(m_link->name());
    m_link->abandon();
    m_link.reset();
    m_outage = lossMessage();
    m_errand = {};
}

void ServerDatabase::wait(const std::function<void(Progress&)>& work)
{
    m_isWaiting = true;
    const auto done = qScopeGuard([this] { m_isWaiting = false; });
    m_helpers.wait(work);
}

// A window's events go on while it waits, and must not come between the statements of a transaction.
void ServerDatabase::refuseWhileWaiting() const
{
    if (m_isWaiting) {
        throw Failure({.cause = Message::tr("Cancelled."), .kind = Problem::Kind::Cancelled});
    }
}

ServerReply ServerDatabase::await(std::future<ServerReply> reply, qint64 bytesSent)
{
    if (hasCome(reply, 100ms)) {
        return reply.get();
    }
    constexpr qint64 leastBytesInSecond = 100000;
    ServerReply late;
    wait([&](Progress& progress) {
        late = replyWithin(longestSilence + 1s * (bytesSent / leastBytesInSecond), *m_link, std::move(reply),
                           progress);
    });
    return late;
}

ServerReply ServerDatabase::exchange(std::vector<Statement> statements, qint64 bytes)
{
    ServerReply reply = await(m_link->send(std::move(statements)), bytes);
    if (reply.isLost) {
        loseLink();
    }
    return reply;
}

void ServerDatabase::hold(const QString& sql, const QVariantList& values)
{
    refuseWhileWaiting();
    if (!isInTransaction()) {
        connect();
    }
    for (const QVariant& value : values) {
        const QString text = value.typeId() == QMetaType::QString ? value.toString() : QString();
        if (text.contains(u'\0')) {
            fail(Message::tr("A server cannot hold text that has a null character in it."));
        }
        m_bytesHeld +=
            text.size() + (value.typeId() == QMetaType::QByteArray ? 2 * value.toByteArray().size() : 0);
    }
    QString& translated = m_translations[sql];
    translated = translated.isEmpty() ? inServersDialect(sql) : translated;
    m_held.push_back({translated, values});
    m_bytesHeld += sql.size();
}

// After an error the server ignores the rest of a transaction, and so must we, even if a caller goes on.
Database::Rows ServerDatabase::sendHeld()
{
    std::vector<Statement> held = std::exchange(m_held, {});
    const qint64 bytes = std::exchange(m_bytesHeld, 0);
    ServerReply reply = m_failure ? *m_failure : exchange(std::move(held), bytes);
    if (!reply.error.isEmpty()) {
        m_failure = isInTransaction() ? std::optional(reply) : std::nullopt;
        raise(reply);
    }
    return std::move(reply.rows);
}

void ServerDatabase::run(const QString& sql, const QVariantList& values)
{
    constexpr qint64 mostBytesHeld = 1 << 20;
    hold(sql, values);
    if (!isInTransaction() || m_bytesHeld > mostBytesHeld) {
        sendHeld();
    }
}

Database::Rows ServerDatabase::rows(const QString& sql, const QVariantList& values)
{
    hold(sql, values);
    Rows all = sendHeld();
    for (QVariant& cell : std::views::join(all)) {
        if (const std::optional<Statement> query = queryForPieces(cell)) {
            hold(query->sql, query->values);
            QByteArray whole;
            for (const QVariantList& piece : sendHeld()) {
                whole += piece.front().toByteArray();
            }
            cell = whole;
        }
    }
    return all;
}

void ServerDatabase::begin(Transaction::Kind kind)
{
    refuseWhileWaiting();
    m_kind = kind;
    auto notBegun = qScopeGuard([this] { rollBack(); });
    connect();
    if (kind == Transaction::Kind::Write) {
        ServerReply reply = exchange({{takeLock()}});
        for (const QDeadlineTimer until(waitForWriterMilliseconds);
             reply.code == lockIsTaken && !until.hasExpired();) {
            reply = exchange({{"rollback"}, {takeLock()}});
        }
        if (!reply.error.isEmpty()) {
            raise(reply);
        }
    } else {
        hold((kind == Transaction::Kind::Read ? "begin isolation level repeatable read read only;"
                                              : "begin;") +
                 settingsFor("local"),
             {});
    }
    notBegun.dismiss();
}

// Nothing depends on its answer.
void ServerDatabase::rollBack()
{
    m_held.clear();
    m_bytesHeld = 0;
    m_failure.reset();
    m_kind = Transaction::Kind::Read;
    if (!m_outage) {
        m_link->send({{"rollback"}});
    }
}

void ServerDatabase::commit()
{
    // All that can be refused goes first, so that only the commit itself can be left in doubt.
    const QVariantList last =
        rows(QString("set constraints all immediate; notify %1; select set_config('synchronous_commit', "
                     "'on', true) "
                     "where current_setting('synchronous_commit') = 'off'; select "
                     "pg_current_xact_id()::text, id, hash "
                     "from (select) as one left join audit on id = (select max(id) from audit)")
                 .arg(channel))
            .front();
    const ServerReply reply = exchange({{"commit"}});
    if (reply.isLost) {
        recover({last[0].toString(), last[1].toLongLong(), last[2].toString()});
    } else if (!reply.error.isEmpty()) {
        raise(reply);
    }
    m_kind = Transaction::Kind::Read;
    m_hasStored = true;
}

bool ServerDatabase::isFree()
{
    if (m_outage || m_isWaiting || isInTransaction()) {
        return !isInTransaction();
    }
    const bool isTaken = exchange({{takeLock() + " nowait"}}).code == lockIsTaken;
    rollBack();
    return !isTaken;
}

void ServerDatabase::recover(const LostCommit& commit)
{
    std::optional<bool> stored;
    wait([&](Progress& progress) {
        for (const QDeadlineTimer until(20s);; QThread::msleep(200)) {
            const std::unique_ptr<ServerLink> link = newLink();
            link->send({greetingStatement()});
            stored = LostCommit::wasStored(replyWithin(10s, *link, link->send(commit.questions()), progress));
            if (stored) {
                return;
            }
            link->abandon();
            if (until.hasExpired() || isCancelled(progress)) {
                const std::scoped_lock lock(m_leftovers->guard);
                m_leftovers->inDoubt.push_back(commit);
                return;
            }
        }
    });
    const Problem news{
        .cause = commit.news(stored), .file = m_address.toStdString(), .kind = Problem::Kind::System};
    if (stored != true) {
        throw Failure(news);
    }
    m_helpers.warn(news);
}

bool ServerDatabase::mayHaveChanged()
{
    if (m_isWaiting || isInTransaction()) {
        return false;
    }
    m_watches = true;
    keepInTouch();
    if (!m_outage) {
        tellOfDoubts();
    }
    if (m_outage) {
        return false;
    }
    const bool isNotified = m_link->takeNotice(channel);
    return std::exchange(m_heardNews, false) || isNotified;
}

// Silence could be a cut line, and a pooler passes no notices on. So every second the server is asked how the
// fleet stands.
void ServerDatabase::keepInTouch()
{
    const bool isAnswered = m_errand.reply.valid() && hasCome(m_errand.reply);
    if (!isAnswered && !m_errand.until.hasExpired()) {
        return;
    }
    if (m_errand.reply.valid()) {
        const ServerReply reply =
            isAnswered ? m_errand.reply.get() : ServerReply{.error = "timeout expired", .isLost = true};
        if (m_outage) {
            takeGreeting(reply);
        } else if (reply.isLost) {
            loseLink();
        } else {
            // If the fleet cannot be read, that is news too.
            const QVariantList head = reply.error.isEmpty() ? reply.rows.front() : QVariantList{reply.error};
            m_heardNews = std::exchange(m_lastHead, head) != head;
        }
        m_errand = {.until = QDeadlineTimer(1s)};
    } else if (m_outage) {
        m_link = newLink();
        m_errand = {m_link->send({greetingStatement()}), QDeadlineTimer(15s)};
    } else {
        m_errand = {m_link->send({{heartbeat}}), QDeadlineTimer(4s)};
    }
}

void ServerDatabase::tellOfDoubts()
{
    std::unique_lock lock(m_leftovers->guard);
    if (m_leftovers->inDoubt.empty()) {
        return;
    }
    const LostCommit commit = m_leftovers->inDoubt.front();
    lock.unlock();
    m_link->send({greetingStatement()});
    if (const std::optional<bool> stored = LostCommit::wasStored(exchange(commit.questions()))) {
        m_helpers.warn({.cause = commit.news(stored), .file = m_address.toStdString()});
        lock.lock();
        m_leftovers->inDoubt.erase(m_leftovers->inDoubt.begin());
    }
}

void ServerDatabase::failWith(Message cause) const
{
    if (m_kind != Transaction::Kind::Read) {
        cause = Message::tr("%1 Nothing was changed.").arg(cause);
    } else if (m_hasStored && !m_watches) {
        cause = Message::tr("%1 The change before that was stored.").arg(cause);
    }
    Problem problem{.cause = cause, .file = m_address.toStdString()};
    problem.kind = asksForPassword(problem) ? Problem::Kind::BadInput : Problem::Kind::System;
    // Until the server has taken the options, one of them may be a password with its keyword mistyped.
    if (m_login.isEmpty() && !asksForPassword(problem)) {
        problem.file = m_address.section(u'?', 0, 0).toStdString();
    }
    throw Failure(problem);
}

void ServerDatabase::raise(const ServerReply& reply) const
{
    const std::string login = m_login.toStdString();
    if (reply.isLost) {
        failWith(lossMessage());
    }
    if (reply.code == "42501" && m_kind == Transaction::Kind::Read) {
        failInFile(m_address, Message::tr("The login “%1” has no role in this fleet.").arg(login));
    }
    if (reply.code == "42501" && m_kind == Transaction::Kind::Write) {
        failInFile(m_address,
                   (isInTransaction()
                        ? Message::tr("Only an engineer may change an aircraft's type, release a crack, "
                                      "describe a repair or close a review, and "
                                      "the login “%1” is not one. Nothing was changed.")
                        : Message::tr("The login “%1” may only read this fleet. Nothing was changed."))
                       .arg(login));
    }
    if (reply.code.startsWith("23")) {
        failInFile(m_address, Message::tr("The record cannot hold this: %1.").arg(reply.error.toStdString()));
    }
    failWith(reply.code == lockIsTaken
                 ? Message::tr("Someone else is still changing the fleet; try again.")
                 : Message::tr("The server refused (%1).").arg(reply.error.toStdString()));
}

} // namespace sparwatch
