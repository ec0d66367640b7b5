#pragma once

#include "core/demos/demofleet.h"
#include "ui/session/session.h"

namespace sparwatch {

// Creates, opens and closes the session's fleet, and remembers the recent ones.
class FleetFiles : public QObject {
    Q_OBJECT

public:
    // `mayClose` is asked before an open fleet gives way to another.
    FleetFiles(Session& session, std::function<bool()> mayClose)
        : m_session(&session), m_mayClose(std::move(mayClose))
    {
    }

    void create();
    void chooseAndOpen();
    void reopenLast();
    void open(const QString& path);
    // These ask for the address.
    void openOnServer(QString address = {});
    void createOnServer();
    void moveToServer();
    void moveToFile();
    // A fresh demo each time, in a temporary folder.
    void openDemo(Demo demo);
    void close();
    // A new fleet file from an export. It asks for whatever path is not given.
    void importExport(QString exportPath = {});
    // Of the open fleet, or else of a file that the user picks.
    void restore();
    // Before the fleet gives way to another, or the window closes.
    bool mayLeave();

    [[nodiscard]] bool isDemo() const;
    static QStringList recent();

private:
    // These three may raise a problem.
    using Opening = Result<std::unique_ptr<Fleet>> (*)(const QString&, Environment);
    void take(const QString& path, Opening first);
    void move(const QString& target);
    void leaveOrCancel();

    void offerBackups(const QString& path);
    void adopt(Result<std::unique_ptr<Fleet>> fleet, bool isUsersOwn);

    Session* m_session;
    std::function<bool()> m_mayClose;

    bool m_isDemo = false;
};

} // namespace sparwatch
