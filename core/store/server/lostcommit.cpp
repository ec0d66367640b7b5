#include "core/store/server/lostcommit.h"

namespace sparwatch {

// After a crash the transaction's number may be given out again, and another planner may write the very same
// row. Both together are proof. The status is taken first, so that the row of a commit is there to be seen.
std::vector<Statement> LostCommit::questions() const
{
    return {{"set transaction isolation level read committed"},
            {"select set_config('sparwatch.status', pg_xact_status(?::xid8), true)", {transaction}},
            {"select current_setting('sparwatch.status'), "
             "? = 0 or exists (select from audit where id = ? and hash = ?)",
             {row, row, hash}}};
}

std::optional<bool> LostCommit::wasStored(const ServerReply& reply)
{
    constexpr auto numberNotGivenOut = "22023";
    if (!reply.error.isEmpty()) {
        return reply.code == numberNotGivenOut ? std::optional(false) : std::nullopt;
    }
    const QString status = reply.rows.front()[0].toString();
    return status == "in progress" ? std::nullopt
                                   : std::optional(status != "aborted" && reply.rows.front()[1].toBool());
}

Message LostCommit::news(std::optional<bool> stored) const
{
    constexpr int digitsShown = 16;
    if (!stored) {
        return Message::tr("The connection was lost as the change was being saved, and it is not yet known "
                           "whether it was stored. Do not enter it again before the server is back. It was "
                           "stored if the check of the record finds the hash %1.")
            .arg(hash.left(digitsShown).toStdString());
    }
    return *stored ? Message::tr("The connection was lost as the change was being saved, but it was stored.")
                   : Message::tr("The connection was lost as the change was being saved, and it was not "
                                 "stored. Enter it again.");
}

} // namespace sparwatch
