#pragma once

#include "ui/session/formdialog.h"

namespace sparwatch {

// Asks for a fleet's address on a server, and for the login's password.
class ServerDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(ServerDialog)

public:
    enum class Purpose { Open, Create, Move };

    // The action may raise a problem. The address that it gets holds the password, and must not be shown.
    ServerDialog(Session& session, Purpose purpose, const QString& address,
                 const std::function<void(const QString& address)>& action);

private:
    struct Words {
        QString title;
        QString verb;
        QString note;
    };
    static Words wordsFor(Purpose purpose);
};

} // namespace sparwatch
