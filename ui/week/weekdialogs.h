#pragma once

#include "ui/session/formdialog.h"

namespace sparwatch {

// The Week screen's small dialogs.
class WeekDialogs {
    Q_DECLARE_TR_FUNCTIONS(WeekDialogs)

public:
    // Books it (identifier 0), or changes it.
    static void hangarTime(Session& session, const QString& tail, const HangarTime& time);
    // Asks for a tail and a day. The action may raise a problem.
    static void tailAndDay(Session& session, const QString& title, const QString& tail, QDate date,
                           const std::function<void(const QString&, QDate)>& action);
};

} // namespace sparwatch
