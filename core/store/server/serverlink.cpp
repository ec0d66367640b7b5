#include "core/store/server/serverlink.h"

#include "core/store/driverconnection.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QThread>

namespace sparwatch {
namespace {

QString quotedSetting(QString value)
{
    return u'\'' + value.replace(u'\\', R"(\\)").replace(u'\'', R"(\')") + u'\'';
}

// One line, without the "ERROR:" before it and the code that Qt puts after it. libpq gives a line to each
// address of a host, so the first at which a server answered is taken, or else the first of all.
QString detailOf(const QSqlError& error)
{
    static const QRegularExpression answered(":  |fe_sendauth");
    const QStringList lines = error.databaseText().split(u'\n');
    const QString line = lines.filter(answered).value(0, lines.front());
    const QString detail = line.section(":  ", -1).simplified();
    return detail.isEmpty() ? error.driverText() : detail;
}

} // namespace

class ServerLink::Worker : public QObject {
public:
    void open(ServerSettings settings)
    {
        QSqlDatabase& connection = m_connection.emplace("QPSQL");
        // Qt would cut any other setting at a semicolon.
        connection.setPassword(settings.take("password"));
        QStringList options;
        for (const auto& [key, value] : settings.asKeyValueRange()) {
            options.append(key + u'=' + quotedSetting(value));
        }
        connection.setConnectOptions(options.join(u';'));
        if (!connection.open()) {
            m_lastError = detailOf(connection.lastError());
        }
    }

    ServerReply answer(const std::vector<Statement>& statements)
    {
        if (!m_connection->isOpen()) {
            return {.error = m_lastError, .isLost = true};
        }
        ServerReply reply;
        QSqlQuery query(*m_connection);
        query.setForwardOnly(true);
        for (bool more = query.exec(textOf(statements)); more;
             more = !query.lastError().isValid() && query.nextResult()) {
            if (query.isSelect()) {
                reply.rows.clear();
                forEachRowOf(query, [&](QVariantList row) {
                    reply.rows.push_back(std::move(row));
                    ++rowsReceived;
                });
            }
        }
        const QSqlError error = query.lastError();
        // This reads on to the end, and so finds out whether the server has hung up.
        query.clear();
        if (error.isValid()) {
            m_lastError = detailOf(error);
            reply = {{}, m_lastError, error.nativeErrorCode(), !m_connection->isOpen()};
        }
        return reply;
    }

    void listen(const QString& channel)
    {
        connect(m_connection->driver(), &QSqlDriver::notification, this, [this] { hasNotice = true; });
        // A link that cannot hear of changes must not pass for a good one.
        if (m_connection->isOpen() && !m_connection->driver()->subscribeToNotification(channel)) {
            m_connection->close();
        }
        hasNotice = true;
    }

    std::atomic<qint64> rowsReceived = 0;
    std::atomic<bool> hasNotice = false;

private:
    // Qt's prepared statements are also sent as text, quoted by this same function, but take three round
    // trips each.
    [[nodiscard]] QString textOf(const std::vector<Statement>& statements) const
    {
        QString text;
        for (const auto& [sql, values] : statements) {
            qsizetype from = 0;
            for (const QVariant& value : values) {
                QSqlField field({}, value.metaType());
                field.setValue(value);
                const qsizetype mark = sql.indexOf(u'?', from);
                text.append(QStringView(sql).sliced(from, mark - from));
                text.append(m_connection->driver()->formatValue(field));
                from = mark + 1;
            }
            text.append(QStringView(sql).sliced(from)).append(u';');
        }
        return text;
    }

    std::optional<DriverConnection> m_connection;
    QString m_lastError = "the connection is closed";
};

ServerLink::ServerLink(ServerSettings settings)
    : m_name("Sparwatch " + QUuid::createUuid().toString(QUuid::Id128)), m_thread(new QThread),
      m_worker(new Worker)
{
    settings["application_name"] = m_name;
    m_worker->moveToThread(m_thread);
    QObject::connect(m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    m_thread->start();
    QMetaObject::invokeMethod(m_worker, [worker = m_worker, settings] { worker->open(settings); });
}

ServerLink::~ServerLink()
{
    constexpr int longestWaitMilliseconds = 2000;
    constexpr int momentMilliseconds = 50;
    m_thread->quit();
    if (m_thread->wait(m_isAbandoned ? momentMilliseconds : longestWaitMilliseconds)) {
        delete m_thread;
    } else {
        m_thread->moveToThread(QCoreApplication::instance()->thread());
        QObject::connect(m_thread, &QThread::finished, m_thread, &QObject::deleteLater);
    }
}

std::future<ServerReply> ServerLink::send(std::vector<Statement> statements)
{
    const auto task = std::make_shared<std::packaged_task<ServerReply()>>(
        [worker = m_worker, batch = std::move(statements)] { return worker->answer(batch); });
    std::future<ServerReply> reply = task->get_future();
    QMetaObject::invokeMethod(m_worker, [task] { (*task)(); });
    return reply;
}

qint64 ServerLink::rowsReceived() const
{
    return m_worker->rowsReceived;
}

bool ServerLink::takeNotice(const QString& channel)
{
    if (!std::exchange(m_listens, true)) {
        QMetaObject::invokeMethod(m_worker, [worker = m_worker, channel] { worker->listen(channel); });
    }
    return m_worker->hasNotice.exchange(false);
}

} // namespace sparwatch
