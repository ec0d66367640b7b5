#pragma once

#include "core/store/database.h"
#include "core/store/server/serveraddress.h"

#include <future>

class QThread;

namespace sparwatch {

struct Statement {
    QString sql;
    QVariantList values;
};

struct ServerReply {
    // Of the last statement that gives any.
    Database::Rows rows;
    // Empty if all went well. `code` is the SQLSTATE.
    QString error;
    QString code;
    bool isLost = false;
};

// One connection to PostgreSQL. Qt's driver waits for as long as the network does, so it has a thread of its
// own, and nothing here waits for the server.
class ServerLink {
public:
    explicit ServerLink(ServerSettings settings);
    ~ServerLink();
    Q_DISABLE_COPY_MOVE(ServerLink)

    // In one round trip, after those sent before. The first error ends them.
    std::future<ServerReply> send(std::vector<Statement> statements);
    // It rises while a long reply arrives.
    [[nodiscard]] qint64 rowsReceived() const;

    // Whether the channel has been notified since the last call. The first call starts to listen, and that
    // counts as a notice too.
    bool takeNotice(const QString& channel);

    // Its application_name, by which the server tells it from every other.
    [[nodiscard]] const QString& name() const { return m_name; }
    // The server may never answer, so its end must not be waited for.
    void abandon() { m_isAbandoned = true; }

private:
    class Worker;

    QString m_name;
    QThread* m_thread;
    Worker* m_worker;
    bool m_listens = false;
    bool m_isAbandoned = false;
};

} // namespace sparwatch
