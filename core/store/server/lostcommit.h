#pragma once

#include "core/store/server/serverlink.h"

namespace sparwatch {

// A commit whose answer never came: its transaction, and the last row of the audit trail with it.
struct LostCommit {
    QString transaction;
    qint64 row = 0;
    QString hash;

    // For another link to ask.
    [[nodiscard]] std::vector<Statement> questions() const;
    // Empty while the reply to them cannot tell.
    static std::optional<bool> wasStored(const ServerReply& reply);
    [[nodiscard]] Message news(std::optional<bool> stored) const;
};

} // namespace sparwatch
