#pragma once

#include "core/actions/usageactions.h"
#include "ui/session/session.h"

namespace sparwatch {

// The two ways in which measured flying becomes the loads of a mission type. The usage is as of `shown`.
class BaselineDialogs {
    Q_DECLARE_TR_FUNCTIONS(BaselineDialogs)

public:
    static void adopt(Session& session, const Usage& usage, const Revision& shown);
    static void saveAsMissionType(Session& session, const Usage& usage, const Revision& shown);
};

} // namespace sparwatch
