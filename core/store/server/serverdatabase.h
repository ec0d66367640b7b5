#pragma once

#include "core/base/progress.h"
#include "core/store/server/lostcommit.h"

#include <QDeadlineTimer>

namespace sparwatch {

// Runs a wait for a slow server, which ends early if it is cancelled. A window keeps itself alive meanwhile.
using Waiter = std::function<void(const std::function<void(Progress&)>& wait)>;

void waitPlainly(const std::function<void(Progress&)>& wait);

// Whether the server would not let the login in without a password.
bool asksForPassword(const Problem& problem);

// A fleet on PostgreSQL. A lost connection ends the transaction, and the next one connects again. Once
// mayHaveChanged() is in use, that does the connecting, and nothing else waits for it.
class ServerDatabase final : public Database {
public:
    struct Helpers {
        std::shared_ptr<Passwords> passwords = std::make_shared<Passwords>();
        Waiter wait = waitPlainly;
        std::function<void(const Problem&)> warn = [](const Problem&) {};
    };

    ServerDatabase(const QString& address, Helpers helpers);
    // To the same fleet, for the calling thread.
    ServerDatabase(const ServerDatabase& first, Waiter wait);
    ~ServerDatabase() override;
    Q_DISABLE_COPY_MOVE(ServerDatabase)

    void run(const QString& sql, const QVariantList& values = {}) override;
    Rows rows(const QString& sql, const QVariantList& values = {}) override;
    bool isFree() override;
    bool mayHaveChanged() override;
    // The server keeps its own references, and checks its pages as it reads them.
    QStringList structuralFaults() override { return {}; }
    [[nodiscard]] const QString& path() const override { return m_address; }
    [[nodiscard]] LoginRole role() const override { return m_role; }

    [[nodiscard]] const QString& login() const { return m_login; }
    // Why there is no connection; empty while there is one.
    [[nodiscard]] const std::optional<Message>& outage() const { return m_outage; }

private:
    // What the connections to one fleet leave for each other to clear up.
    struct Leftovers {
        std::mutex guard;
        QStringList lostLinks;
        std::vector<LostCommit> inDoubt;
    };
    // What has been sent without waiting.
    struct Errand {
        std::future<ServerReply> reply;
        QDeadlineTimer until;
    };

    void begin(Transaction::Kind kind) override;
    void commit() override;
    void rollBack() override;

    void hold(const QString& sql, const QVariantList& values);
    Rows sendHeld();
    ServerReply exchange(std::vector<Statement> statements, qint64 bytes = 0);
    ServerReply await(std::future<ServerReply> reply, qint64 bytesSent = 0);
    void wait(const std::function<void(Progress&)>& work);

    [[nodiscard]] std::unique_ptr<ServerLink> newLink() const;
    [[nodiscard]] Statement greetingStatement() const;
    void takeGreeting(const ServerReply& reply);
    void connect();
    void loseLink();
    void keepInTouch();
    void recover(const LostCommit& commit);
    void tellOfDoubts();

    void refuseWhileWaiting() const;
    [[noreturn]] void raise(const ServerReply& reply) const;
    [[noreturn]] void failWith(Message cause) const;

    QString m_address;
    Helpers m_helpers;
    std::shared_ptr<Leftovers> m_leftovers = std::make_shared<Leftovers>();
    std::unique_ptr<ServerLink> m_link;
    std::optional<Message> m_outage = Message();
    QString m_login;
    LoginRole m_role = LoginRole::Reader;

    // Statements that give no rows go with the next that does.
    std::vector<Statement> m_held;
    qint64 m_bytesHeld = 0;
    QHash<QString, QString> m_translations;
    Transaction::Kind m_kind = Transaction::Kind::Read;
    // What ended this transaction.
    std::optional<ServerReply> m_failure;
    bool m_hasStored = false;

    bool m_isWaiting = false;
    bool m_watches = false;
    Errand m_errand;
    // What the last heartbeat found, and whether that is yet to be told of.
    QVariantList m_lastHead;
    bool m_heardNews = false;
};

} // namespace sparwatch
