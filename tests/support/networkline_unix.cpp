#include "tests/support/networkline.h"
#include "tests/support/testserver.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QtEndian>

namespace sparwatch::testing {

class NetworkLine::Call : public QObject {
public:
    Call(NetworkLine& line, QTcpSocket* program) : QObject(line.m_context), m_line(&line), m_program(program)
    {
        program->setParent(this);
        m_server.connectToHost(QHostAddress::LocalHost, static_cast<quint16>(TestServer::port()));
        if (!m_server.waitForConnected()) {
            program->abort();
        }
        for (QTcpSocket* end : {program, &m_server}) {
            end->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            connect(end, &QTcpSocket::disconnected, this, [this] { hangUp(); }, Qt::QueuedConnection);
        }
        connect(program, &QTcpSocket::readyRead, this, [this] { passQuestion(); });
        connect(&m_server, &QTcpSocket::readyRead, this, [this] { passAnswer(); });
        enter(line.m_state);
    }

    void enter(State state)
    {
        m_isDead = m_isDead || state != State::Whole;
        if (state == State::Cut) {
            m_program->abort();
        }
    }

private:
    void hangUp()
    {
        if (!m_isDead) {
            m_program->disconnectFromHost();
            m_server.disconnectFromHost();
        }
    }

    void passQuestion()
    {
        const QByteArray bytes = m_program->readAll();
        if (m_isDead) {
            return;
        }
        // Nobody waits for an answer to a goodbye, and it may get here after the program has ended.
        const bool isGoodbye = bytes == QByteArray("X\0\0\0\4", 5);
        m_line->m_roundTrips += !isGoodbye && std::exchange(m_isAnswered, false) ? 1 : 0;
        if (!m_line->m_break.text.isEmpty() && bytes.contains(m_line->m_break.text)) {
            m_break = std::exchange(m_line->m_break, {});
        }
        if (m_break && m_break->moment == Moment::BeforeItArrives) {
            breakOff(*m_break);
        } else {
            m_server.write(bytes);
            m_server.flush();
        }
    }

    void passAnswer()
    {
        const QByteArray bytes = m_server.readAll();
        m_isAnswered = true;
        measure(bytes);
        if (!m_isDead && m_break) {
            breakOff(*m_break);
        } else if (!m_isDead) {
            m_program->write(bytes);
            m_program->flush();
        }
    }

    // A message is a letter, and then its length in four bytes that count themselves.
    void measure(const QByteArray& bytes)
    {
        m_unread += bytes;
        QByteArrayView rest = m_unread;
        while (rest.size() >= 5 && rest.size() > qFromBigEndian<qint32>(rest.data() + 1)) {
            const qint64 length = qFromBigEndian<qint32>(rest.data() + 1);
            m_line->m_longestMessage = std::max<qint64>(m_line->m_longestMessage, length);
            rest = rest.sliced(length + 1);
        }
        m_unread.remove(0, m_unread.size() - rest.size());
    }

    void breakOff(const Break& how)
    {
        if (how.then) {
            how.then();
        }
        enter(State::Cut);
        m_line->enter(how.after);
    }

    NetworkLine* m_line;
    QTcpSocket* m_program;
    QTcpSocket m_server;
    std::optional<Break> m_break;
    QByteArray m_unread;
    bool m_isAnswered = true;
    bool m_isDead = false;
};

NetworkLine::NetworkLine()
{
    m_context->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_context, &QObject::deleteLater);
    m_thread.start();
    inThread([this] {
        auto* listener = new QTcpServer(m_context);
        listener->listen(QHostAddress::LocalHost);
        m_port = listener->serverPort();
        QObject::connect(listener, &QTcpServer::newConnection, listener,
                         [this, listener] { new Call(*this, listener->nextPendingConnection()); });
    });
}

NetworkLine::~NetworkLine()
{
    m_thread.quit();
    m_thread.wait();
}

QString NetworkLine::address(const QString& database, const QString& login) const
{
    return TestServer::addressAt(m_port, database, login) + "?sslmode=disable";
}

void NetworkLine::setState(State state)
{
    inThread([&] { enter(state); });
}

void NetworkLine::breakAt(const QByteArray& text, Moment moment, State after,
                          const std::function<void()>& then)
{
    inThread([&] { m_break = {text, moment, after, then}; });
}

void NetworkLine::inThread(const std::function<void()>& work)
{
    QMetaObject::invokeMethod(m_context, work, Qt::BlockingQueuedConnection);
}

void NetworkLine::enter(State state)
{
    m_state = state;
    for (QObject* child : m_context->children()) {
        if (auto* call = dynamic_cast<Call*>(child)) {
            call->enter(state);
        }
    }
}

} // namespace sparwatch::testing
