#pragma once

#include "core/io/files/qtdays.h"
#include "core/store/server/serverdatabase.h"

#include <QDateTime>

namespace sparwatch {

struct StatusChange;

QString systemUser();

// Who is editing, and what time it is. Tests put in their own.
struct Environment {
    std::function<QDateTime()> now = [] { return QDateTime::currentDateTime(); };
    // On a server, the login takes its place.
    QString user = systemUser();
    // For what the user should know although the work goes on. It may be called on any thread.
    std::function<void(const Problem&)> warn = [](const Problem&) {};
    // Likewise, when a fleet of an earlier format has been upgraded.
    std::function<void(const std::vector<StatusChange>&)> upgraded = [](const std::vector<StatusChange>&) {};
    std::shared_ptr<Passwords> passwords = std::make_shared<Passwords>();
    Waiter wait = waitPlainly;

    // For work in the background, whose cancelling also ends a wait for a server.
    [[nodiscard]] Environment under(Progress& progress) const;
    [[nodiscard]] Day today() const { return dayOf(now().date()); }
};

} // namespace sparwatch
