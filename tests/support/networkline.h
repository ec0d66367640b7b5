#pragma once

#include <QThread>

#include <atomic>
#include <functional>

namespace sparwatch::testing {

// What lies between a program and the test server, on loopback. It passes bytes on, counts them, and can
// fail.
class NetworkLine {
public:
    // A cut line closes its connections. A silent one keeps them, and carries nothing on them ever again.
    enum class State { Whole, Cut, Silent };
    enum class Moment { BeforeItArrives, BeforeItsAnswer };

    NetworkLine();
    ~NetworkLine();
    Q_DISABLE_COPY_MOVE(NetworkLine)

    // Without TLS, so that the line can read it.
    [[nodiscard]] QString address(const QString& database, const QString& login = "planner") const;
    // How often a program has spoken after hearing from the server, or first.
    [[nodiscard]] int roundTrips() const { return m_roundTrips; }
    // Of all that the server has sent, in bytes. A row of a reply is one message.
    [[nodiscard]] qint64 longestMessage() const { return m_longestMessage; }

    void setState(State state);
    // The next time that this text is sent, `then` is called and the program's end is closed. The server is
    // not told. From then on the line is in the state `after`.
    void breakAt(const QByteArray& text, Moment moment, State after = State::Whole,
                 const std::function<void()>& then = {});

private:
    struct Break {
        QByteArray text;
        Moment moment = Moment::BeforeItArrives;
        State after = State::Whole;
        std::function<void()> then;
    };
    class Call;

    void inThread(const std::function<void()>& work);
    void enter(State state);

    QThread m_thread;
    QObject* m_context = new QObject;
    int m_port = 0;
    std::atomic<int> m_roundTrips = 0;
    std::atomic<qint64> m_longestMessage = 0;
    State m_state = State::Whole;
    Break m_break;
};

} // namespace sparwatch::testing
