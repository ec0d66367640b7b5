#pragma once

#include "ui/session/session.h"

namespace sparwatch {

// The dialogs that show and guard the record as a whole.
class RecordDialogs {
    Q_DECLARE_TR_FUNCTIONS(RecordDialogs)

public:
    static void statusChanges(Session& session, const std::vector<StatusChange>& changes);
    static void showAuditTrail(Session& session);
    static void check(Session& session);
    static void backUp(Session& session);
    static void exportAll(Session& session);
    // The fleet at `path` need not be open, or sound. `restored` is called once it has been replaced.
    static void restore(Session& session, const QString& path, const std::function<void()>& restored);

    static QString fleetFilter();
    static QString exportFilter();
};

} // namespace sparwatch
